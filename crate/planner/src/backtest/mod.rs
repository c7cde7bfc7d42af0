//! Plans on the first part of the data, and prices those contracts on the rest.

mod judging;

use std::rc::Rc;

use evenkeel_model::request::{Family, FamilyKind};
use evenkeel_model::{
    ContractId, Error, Fault, Notice, OfferKey, Plan, Request, Result, Wanted, check,
};
use evenkeel_pricing::Checked;
use evenkeel_problem::Signed;
use serde::Deserialize;

use self::judging::{why_dearer, withhold_unseen_seasons};
use crate::job::Job;
use crate::part::{fix_walsh_grids, part, read_part};
use crate::search::{Orders, search};
use crate::what_if::unsearched;

/// Where a back-test splits the data.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct BacktestOptions {
    /// The share of the periods to plan on. Default 0.5.
    pub share: Option<f64>,
}

impl BacktestOptions {
    /// The share of the periods to plan on, if none is given.
    pub const DEFAULT_SHARE: f64 = 0.5;

    /// Sets `share`.
    #[must_use]
    pub fn share(mut self, share: f64) -> Self {
        self.share = Some(share);
        self
    }
}

/// How contracts fare on data that they were not planned on.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Backtest {
    /// The number of periods in the first part.
    pub split_at: usize,
    /// The plan for the first part, which knows nothing of the rest.
    pub earlier: Plan,
    /// Its recurrent contracts on the rest, with their fixed costs paid again.
    pub later: Plan,
    /// What did not carry over, and what the result cannot show.
    pub notices: Vec<Notice>,
}

/// Plans on the first part of the request's periods, and prices those contracts on the rest.
pub fn backtest(request: &Request, options: BacktestOptions) -> Result<Backtest> {
    start_backtest(request, options).map(Job::finish)
}

/// [`backtest`] as a job.
pub fn start_backtest(request: &Request, options: BacktestOptions) -> Result<Job<Backtest>> {
    Job::new(|channel| {
        let given = Checked::read(request)?;
        let periods = given.problem.periods();
        let split_at = split(options.share.unwrap_or(BacktestOptions::DEFAULT_SHARE), periods)?;
        let mut whole = request.clone();
        whole.keep = None;
        whole.exclude = None;
        fix_walsh_grids(&mut whole, split_at)?;

        let mut first = part(&whole, 0..split_at);
        let cautions = withhold_unseen_seasons(request, &mut first);
        let mut notices = carry_choices(request, &given, &mut first)?;
        let earlier = Rc::new(read_part(&first, &given)?);

        // The default target is the first part's mean, as it would have been at the time.
        if whole.capacity.is_none() {
            whole.target.get_or_insert(earlier.problem.horizon.target[0].into());
        }
        let mut later = read_part(&part(&whole, split_at..periods), &given)?;
        let end_dates: Vec<bool> = whole.families_on_offer().iter().map(has_last_day).collect();
        let whole = Checked::read(&whole)?;
        Ok(async move {
            let found = search(&earlier, Orders::as_asked(&earlier), &channel).await;
            let shape = |offer| whole.problem.offers.shape(offer).after(split_at);
            let carry = |&Signed { offer, volume }: &Signed| {
                let id = Some(earlier.catalogue.id(offer)).filter(is_recurrent)?;
                let offer = whole.catalogue.look_up(&id)?;
                // An offer whose last day is past has ended, as a one-shot has.
                let has_ended = end_dates[whole.problem.offers.family_index(offer)]
                    && shape(offer).is_never_on();
                (!has_ended).then_some(Signed { offer, volume })
            };
            let carried: Vec<Signed> = found.contracts.iter().filter_map(carry).collect();
            if let count @ 1.. = found.contracts.len() - carried.len() {
                notices.push(Notice::OneShotsDropped { count });
            }
            let mut verdict = unsearched(&later);
            verdict.notices.extend(offsetting_later(&whole, &earlier, &carried));
            let earlier = found.report(&earlier);
            // The capacity too was chosen without knowing what was to come.
            later.levels = earlier.capacity;
            let later = later.report_from(&whole.catalogue, &carried, shape, verdict);
            notices.extend(
                cautions.into_iter().chain(why_dearer(&earlier, &later)).map(Notice::Ahead),
            );
            Backtest { split_at, earlier, later, notices }
        })
    })
}

/// Contracts that never met in the first part may offset each other in the rest.
fn offsetting_later(whole: &Checked, earlier: &Checked, carried: &[Signed]) -> Option<Notice> {
    let id = |signed: &Signed| whole.catalogue.id(signed.offer);
    let is_bound = |signed: &Signed| {
        earlier
            .catalogue
            .look_up(&id(signed))
            .is_some_and(|it| earlier.problem.bans_offsetting_by(it))
    };
    let bound: Vec<Signed> = carried.iter().copied().filter(is_bound).collect();
    let [one, other] = whole.problem.banned_pair(&bound)?;
    Some(Notice::ContractsOffset(id(&one), id(&other)))
}

fn has_last_day(family: &Family) -> bool {
    matches!(&family.kind, FamilyKind::Custom(custom) if custom.last_day.is_some())
}

fn is_recurrent(id: &ContractId) -> bool {
    !matches!(id.key, OfferKey::OneShot { .. })
}

fn split(share: f64, periods: usize) -> Result<usize> {
    if !(share > 0.0 && share < 1.0) {
        Err(check::expected(Wanted::ProperShare, share, "share"))
    } else if periods < 2 {
        Err(Error::at("workload", Fault::OnePeriodToSplit))
    } else {
        Ok(((share * periods as f64).round() as usize).clamp(1, periods - 1))
    }
}

/// Keeps and excludes in `first` what `request` does, wherever an id names the same contract.
fn carry_choices(request: &Request, given: &Checked, first: &mut Request) -> Result<Vec<Notice>> {
    let part = Checked::read(first)?;
    let shares = |Checked { problem, catalogue, .. }: &Checked, id: &ContractId| {
        Some(problem.offers.shape(catalogue.look_up(id)?).shares(problem.periods()))
    };
    let mut lost = Vec::new();
    let mut carries = |id: &ContractId| {
        let both = shares(given, id).zip(shares(&part, id));
        let is_same = both.is_some_and(|(all, some)| all.starts_with(&some));
        lost.extend((!is_same).then(|| id.clone()));
        is_same
    };
    first.keep.clone_from(&request.keep);
    first.exclude.clone_from(&request.exclude);
    first.keep.iter_mut().for_each(|keep| keep.retain(|kept| carries(&kept.id)));
    first.exclude.iter_mut().for_each(|ids| ids.retain(&mut carries));
    Ok(if lost.is_empty() { Vec::new() } else { vec![Notice::ChoicesDropped(lost)] })
}

//! Plans on the first part of the data, and prices those contracts on the rest.

use std::ops::Range;
use std::rc::Rc;

use evenkeel_model::request::{Family, FamilyKind, OneOrEach, OneShot};
use evenkeel_model::{
    ContractId, Error, Fault, Field, Notice, OfferKey, Plan, Request, Result, Wanted, check,
};
use evenkeel_pricing::{Checked, read_grid};
use evenkeel_problem::Signed;
use serde::Deserialize;

use crate::job::Job;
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
    /// What did not carry over.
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

/// Makes the first part's choice of slots hold for the rest, so that each pattern goes on.
fn fix_walsh_grids(request: &mut Request, split_at: usize) -> Result<()> {
    let axis = request.dated_times().map(|times| times.slice(0..split_at));
    let mut families = request.families_on_offer().into_owned();
    for (index, family) in families.iter_mut().enumerate() {
        let FamilyKind::Walsh(walsh) = &mut family.kind else { continue };
        let grid =
            read_grid(walsh, split_at, axis.as_ref(), &Field::family(index), &mut Vec::new())?;
        walsh.slots = Some(grid.slots);
        walsh.slot_periods = Some(grid.slot_periods);
        if let Some(sequencies) = &mut walsh.sequencies {
            sequencies.retain(|&sequency| sequency < grid.slots);
        }
        if let Some(OneOrEach::Each(costs)) = &mut family.terms.fixed_cost {
            let dearest = costs.iter().copied().fold(0.0, f64::max);
            costs.resize(grid.slots, dearest);
        }
    }
    request.families = Some(families);
    Ok(())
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

/// The request for some of its periods alone.
fn part(request: &Request, periods: Range<usize>) -> Request {
    let mut part = request.slice(periods.clone());
    for family in part.families.iter_mut().flatten() {
        // A one-shot that is longer than the part cannot be on offer in it.
        if let FamilyKind::OneShot(runs) = &mut family.kind
            && runs.min_periods.is_some_and(|shortest| shortest > periods.len())
        {
            *runs = OneShot::default();
            family.terms.max_contracts = Some(0);
        }
    }
    part
}

/// Checks a part. A family that only the cut has closed is no news about the user's terms.
fn read_part(part: &Request, given: &Checked) -> Result<Checked> {
    let mut checked = Checked::read(part)?;
    let is_of_the_cut =
        |it: &Notice| matches!(it, Notice::FamilyClosed { .. }) && !given.notices.contains(it);
    checked.notices.retain(|notice| !is_of_the_cut(notice));
    Ok(checked)
}

//! Plans on the first part of the data, and prices those contracts on the rest.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::plan::solve_as_asked;
use crate::evaluate::{Verdict, report_deals};
use crate::job::Job;
use crate::offers::walsh::Grid;
use crate::plan::{Plan, Stopped};
use crate::problem::{Problem, Signed};
use crate::request::{Costs, Family, FamilyKind, OneOrEach, Request, Scenario, Spot};
use crate::solve::quick_bound;
use crate::timeline::Timeline;
use crate::{Error, Notice, Result, words};

/// Where a back-test splits the data.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default)]
pub struct BacktestOptions {
    /// The share of the periods to plan on. Default 0.5.
    pub share: Option<f64>,
}

/// How contracts fare on data that they were not planned on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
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
    Job::new(|pace| {
        let given = Problem::read(request)?;
        let periods = given.periods();
        let split_at = split(options.share.unwrap_or(0.5), periods)?;
        let mut whole = Request { keep: None, exclude: None, ..request.clone() };
        fix_walsh_grids(&mut whole, split_at)?;
        let mut first = part(&whole, 0..split_at);
        let mut notices = carry_choices(request, &mut first)?;
        let earlier = Rc::new(Problem::read(&first)?);

        // The default target is the first part's mean, as it would have been at the time.
        whole.target.get_or_insert(earlier.horizon.target[0].into());
        let later = Problem::read(&part(&whole, split_at..periods))?;
        let whole = Problem::read(&whole)?;
        Ok(async move {
            let found = solve_as_asked(&earlier, earlier.time_limit, &pace).await;
            let carry = |&Signed { offer, volume }: &Signed| {
                let family =
                    Some(earlier.offers.family(offer)).filter(|family| family.recurrent)?;
                Some(Signed {
                    offer: whole.offers.find(&family.id(offer), String::new).ok()?,
                    volume,
                })
            };
            let carried: Vec<Signed> = found.contracts.iter().filter_map(carry).collect();
            if carried.len() < found.contracts.len() {
                let count = words::counted(found.contracts.len() - carried.len(), "contract");
                let message =
                    format!("One-shots do not carry over: {count} ended with the first part.");
                notices.push(Notice::new("one-shots-dropped", message));
            }
            let shape = |offer| whole.offers.family(offer).shape(offer).after(split_at);
            let verdict = Verdict {
                stopped: Stopped::Evaluated,
                bound: quick_bound(&later),
                notices: Vec::new(),
            };
            let later = report_deals(&later, &whole.offers, &carried, shape, verdict);
            Backtest { split_at, earlier: found.report(&earlier), later, notices }
        })
    })
}

fn split(share: f64, periods: usize) -> Result<usize> {
    if !(share > 0.0 && share < 1.0) {
        return Err(Error::bad_field("share", format!("must be between 0 and 1, not {share}.")));
    } else if periods < 2 {
        return Err(Error::bad_field(
            "workload",
            "has one period, and a back-test needs two or more.",
        ));
    }
    Ok(((share * periods as f64).round() as usize).clamp(1, periods - 1))
}

/// Makes the first part's choice of slots hold for the rest, so that each pattern goes on.
fn fix_walsh_grids(request: &mut Request, split_at: usize) -> Result<()> {
    let timeline =
        Timeline::read(request.times.as_ref().map(|times| &times[..split_at]), split_at)?;
    let families = request.families.get_or_insert_with(|| vec![Family::of(FamilyKind::Walsh)]);
    for family in families.iter_mut().filter(|family| family.kind == FamilyKind::Walsh) {
        let given = (family.slots, family.slot_periods);
        let Grid { slots, slot_periods } =
            Grid::read(given, split_at, timeline.as_ref(), "", &mut Vec::new())?;
        (family.slots, family.slot_periods) = (Some(slots), Some(slot_periods));
        family.sequencies.iter_mut().for_each(|numbers| numbers.retain(|&number| number < slots));
        if let Some(OneOrEach::Each(costs)) = &mut family.fixed_cost {
            let dearest = costs.iter().copied().fold(0.0, f64::max);
            costs.resize(slots, dearest);
        }
    }
    Ok(())
}

/// Keeps and excludes in `first` what `request` does, wherever an id names the same contract.
fn carry_choices(request: &Request, first: &mut Request) -> Result<Vec<Notice>> {
    let (given, part) = (Problem::read(request)?, Problem::read(first)?);
    let shares = |problem: &Problem, id: &str| {
        let offer = problem.offers.find(id, String::new).ok()?;
        Some(problem.offers.family(offer).shape(offer).shares(problem.periods()))
    };
    let mut lost = Vec::new();
    let mut carries = |id: &str| {
        let same = shares(&given, id)
            .zip(shares(&part, id))
            .is_some_and(|(all, some)| all.starts_with(&some));
        lost.extend((!same).then(|| id.to_owned()));
        same
    };
    first.keep = request
        .keep
        .clone()
        .map(|keep| keep.into_iter().filter(|kept| carries(&kept.id)).collect());
    first.exclude =
        request.exclude.clone().map(|ids| ids.into_iter().filter(|id| carries(id)).collect());
    let message = format!(
        "Neither kept nor excluded, since the first part has no such contract: {}.",
        words::listed(&lost)
    );
    Ok(lost.first().map(|_| Notice::new("choices-dropped", message)).into_iter().collect())
}

/// The request for some of its periods alone.
fn part(request: &Request, periods: Range<usize>) -> Request {
    let cut = |values: &Vec<f64>| values[periods.clone()].to_vec();
    let cut_each = |given: &Option<OneOrEach>| match given {
        Some(OneOrEach::Each(values)) => Some(cut(values).into()),
        one => one.clone(),
    };
    let scenario = |each: &Scenario| Scenario {
        workload: cut(&each.workload),
        weight: each.weight,
        name: each.name.clone(),
    };
    let family = |family: &Family| {
        // A one-shot that is longer than the part cannot be on offer in it.
        let too_long = family.min_periods.is_some_and(|least| least > periods.len());
        let family = Family { shape: family.shape.as_ref().map(cut), ..family.clone() };
        if too_long {
            Family { min_periods: None, max_periods: None, max_contracts: Some(0), ..family }
        } else {
            family
        }
    };
    Request {
        workload: request.workload.as_ref().map(cut),
        scenarios: request.scenarios.as_ref().map(|all| all.iter().map(scenario).collect()),
        times: request.times.as_ref().map(|times| times[periods.clone()].to_vec()),
        target: cut_each(&request.target),
        costs: request
            .costs
            .as_ref()
            .map(|costs| Costs { idle: cut_each(&costs.idle), unmet: cut_each(&costs.unmet) }),
        families: request.families.as_ref().map(|all| all.iter().map(family).collect()),
        spot: request.spot.as_ref().map(|spot| Spot {
            buy_price: cut_each(&spot.buy_price),
            sell_price: cut_each(&spot.sell_price),
            ..*spot
        }),
        ..request.clone()
    }
}

//! One fold: a plan made from the history before it, and priced on what then happened.

use std::ops::Range;
use std::rc::Rc;

use evenkeel_model::ahead::DateRange;
use evenkeel_model::plan::{Contract, Imbalance, Status};
use evenkeel_model::request::{OneOrEach, Scenario};
use evenkeel_model::{Closure, ContractId, Notice, Plan, Request, Result, TimeAxis};
use evenkeel_pricing::Checked;
use jiff::civil::Date;
use serde::Serialize;

use super::choices::carry_choices;
use super::spans::Window;
use crate::ahead::{Future, History, Outlook};
use crate::columns::pick;
use crate::part::{fix_walsh_grids, part, without_shapes};
use crate::search::Found;
use crate::what_if::unsearched;

/// A plan that was made without knowing its dates, and how it then fared.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fold {
    /// Its week, month, quarter or year.
    pub dates: DateRange,
    /// What was signed. The shapes are left empty.
    pub contracts: Vec<Contract>,
    /// Whether the plan was proven the cheapest for its scenarios.
    pub status: Status,
    /// Whether the history before it had not seen all of its season.
    pub is_season_unseen: bool,
    /// What was claimed, and what was delivered.
    pub outcome: Outcome,
}

/// What plans claimed on their scenarios, and what they delivered on what happened.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "FoldFigures"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Outcome {
    /// What signing nothing would have cost.
    pub baseline: f64,
    /// What it cost with the contracts.
    pub cost: f64,
    /// `baseline` less `cost`.
    pub saving: f64,
    /// `saving` as a share of `baseline`; null unless that is above 0.
    #[cfg_attr(feature = "typescript", tsify(type = "number | null"))]
    pub saving_share: Option<f64>,
    /// The same share as it was expected on the scenarios.
    #[cfg_attr(feature = "typescript", tsify(type = "number | null"))]
    pub claimed_share: Option<f64>,
    /// Unmet work plus idle capacity, without the contracts and with them.
    pub imbalance: Imbalance,
    #[serde(skip)]
    claimed_baseline: f64,
    #[serde(skip)]
    claimed_cost: f64,
}

impl Outcome {
    fn of(claimed: &Plan, delivered: &Plan) -> Self {
        // From the scenarios, since the plan's own total holds what risk weighs, which nobody pays.
        let each = || claimed.scenarios.iter();
        Self::default().plus(&Self {
            baseline: delivered.baseline,
            cost: delivered.cost.total,
            imbalance: delivered.imbalance,
            claimed_baseline: each().map(|it| it.weight * it.baseline).sum(),
            claimed_cost: each().map(|it| it.weight * it.cost.total).sum(),
            ..Self::default()
        })
    }

    pub(super) fn plus(mut self, other: &Self) -> Self {
        let share = |baseline: f64, cost: f64| {
            Some((baseline - cost) / baseline).filter(|share| baseline > 0.0 && share.is_finite())
        };
        self.baseline += other.baseline;
        self.cost += other.cost;
        self.imbalance.baseline += other.imbalance.baseline;
        self.imbalance.left += other.imbalance.left;
        self.claimed_baseline += other.claimed_baseline;
        self.claimed_cost += other.claimed_cost;
        self.saving = self.baseline - self.cost;
        self.saving_share = share(self.baseline, self.cost);
        self.claimed_share = share(self.claimed_baseline, self.claimed_cost);
        self
    }
}

/// The whole history, from which the folds are taken.
pub(super) struct Past {
    pub request: Request,
    pub checked: Checked,
    pub axis: TimeAxis,
    pub workload: Vec<f64>,
    /// In order.
    pub holidays: Vec<Date>,
}

/// A fold that is ready to be planned.
pub(super) struct Trial {
    /// What was known before the fold.
    pub foreseen: Rc<Checked>,
    /// The same offers, with what then happened.
    happened: Checked,
    dates: DateRange,
    is_season_unseen: bool,
    /// The kept and excluded contracts that it has no match for.
    pub lost_choices: Vec<ContractId>,
}

impl Trial {
    pub fn new(past: &Past, window: &Window) -> Result<Self> {
        let periods = window.periods.clone();
        let history = History::read(&past.axis, periods.start, &past.holidays)?;
        let outlook = Outlook::new(&history, &past.axis.starts()[periods.clone()], &past.workload);
        let mut happened = bare_part(&past.request, periods.clone())?;

        let mut foreseen = happened.clone().scenarios(scenarios(past, &outlook));
        foreseen.workload = None;
        // No true price may stay behind, even where each scenario has its own in its place.
        let first = &outlook.futures[0].sources;
        (foreseen.costs, foreseen.spot) = (past.request.costs.clone(), past.request.spot.clone());
        travel(foreseen.costs.iter_mut().flat_map(|it| it.series_mut()).collect(), first);
        travel(foreseen.spot.iter_mut().flat_map(|it| it.series_mut()).collect(), first);
        if let Some(OneOrEach::Each(target)) = &past.request.target {
            foreseen.target = Some(outlook.target(target).into());
        }
        let lost_choices = carry_choices(&past.request, &past.checked, &mut foreseen, periods)?;
        let foreseen = Checked::read(&foreseen)?;

        // The default target is the scenarios' mean, as it would have been at the time.
        if happened.capacity.is_none() {
            happened.target.get_or_insert(foreseen.problem.horizon.target[0].into());
        }
        happened.risk = None;
        Ok(Self {
            foreseen: Rc::new(foreseen),
            happened: Checked::read(&happened)?,
            dates: window.dates,
            is_season_unseen: !outlook.unseen_months.is_empty(),
            lost_choices,
        })
    }

    /// Whether the family at this index has anything that delivers in the fold.
    pub fn offers(&self, family: usize) -> bool {
        let why = Closure::NeverDelivers;
        !self.foreseen.notices.contains(&Notice::FamilyClosed { family, why })
    }

    pub fn price(mut self, found: Found) -> Fold {
        let (foreseen, contracts) = (&self.foreseen, found.contracts.clone());
        let claimed = found.report(foreseen);
        // The capacity too was chosen without knowing what was to come.
        self.happened.levels = claimed.capacity;
        let shape = |offer| foreseen.problem.offers.shape(offer);
        let verdict = unsearched(&self.happened);
        let delivered = self.happened.report_from(&foreseen.catalogue, &contracts, shape, verdict);
        Fold {
            dates: self.dates,
            status: claimed.status,
            is_season_unseen: self.is_season_unseen,
            outcome: Outcome::of(&claimed, &delivered),
            contracts: without_shapes(claimed.contracts),
        }
    }
}

/// The request for these periods, with nothing kept or excluded.
fn bare_part(request: &Request, periods: Range<usize>) -> Result<Request> {
    let mut bare = part(request, periods.clone());
    (bare.keep, bare.exclude) = (None, None);
    fix_walsh_grids(&mut bare, periods.len())?;
    Ok(bare)
}

/// Each with the costs and the spot market of its own days, where those vary.
fn scenarios(past: &Past, outlook: &Outlook) -> Vec<Scenario> {
    let workload = outlook.levelled(&past.workload).values;
    let scenario = |Future { weight, sources, .. }: &Future| {
        let mut scenario = Scenario::new(pick(&workload, sources)).weight(*weight);
        let (mut costs, mut spot) = (past.request.costs.clone(), past.request.spot.clone());
        scenario.costs = costs.take_if(|it| travel(it.series_mut(), sources));
        scenario.spot = spot.take_if(|it| travel(it.series_mut(), sources));
        scenario
    };
    outlook.futures.iter().map(scenario).collect()
}

/// Gives these series of the history the values of the periods in `sources`. Says if there are any.
fn travel(mut series: Vec<&mut Vec<f64>>, sources: &[usize]) -> bool {
    series.iter_mut().for_each(|values| **values = pick(values, sources));
    !series.is_empty()
}

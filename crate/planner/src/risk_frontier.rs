//! The expected cost against the cost of the bad cases: what caution costs.

use std::rc::Rc;

use evenkeel_model::ahead::AheadFault;
use evenkeel_model::plan::{Contract, CostRange, Levels, Status};
use evenkeel_model::{Error, Fault, Request, Result, Wanted, check};
use evenkeel_pricing::Checked;
use serde::Deserialize;

use crate::job::Job;
use crate::part::without_shapes;
use crate::search::{Orders, search};

const DEFAULT_AVERSIONS: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];
/// Enough for every twentieth from 0 to 1.
const MOST_AVERSIONS: usize = 21;

/// Which points the risk frontier has.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct RiskFrontierOptions {
    /// Each from 0 to 1, in place of the request's `risk.aversion`. Default: 0, 0.25, 0.5, 0.75 and 1.
    pub aversions: Option<Vec<f64>>,
}

impl RiskFrontierOptions {
    /// Sets `aversions`.
    #[must_use]
    pub fn aversions(self, aversions: impl Into<Vec<f64>>) -> Self {
        Self { aversions: Some(aversions.into()) }
    }
}

/// The best plan that was found for one aversion to risk.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RiskPoint {
    /// How much the dear scenarios count.
    pub aversion: f64,
    /// What the plan costs over the scenarios.
    pub costs: CostRange,
    /// Whether it is proven the best for this aversion.
    pub status: Status,
    /// What it signs. The shapes are left empty.
    pub contracts: Vec<Contract>,
    /// Its levels, if the request has `capacity`.
    pub capacity: Option<Levels>,
}

impl RiskPoint {
    fn cost_at(&self, aversion: f64) -> f64 {
        self.costs.expected + aversion * (self.costs.tail_mean - self.costs.expected)
    }
}

/// The best plan for each aversion, in the order given. The request's time limit covers them all.
/// A job that is stopped gives the points that it has reached.
pub fn risk_frontier(request: &Request, options: &RiskFrontierOptions) -> Result<Vec<RiskPoint>> {
    start_risk_frontier(request, options).map(Job::finish)
}

/// [`risk_frontier`] as a job.
pub fn start_risk_frontier(
    request: &Request,
    options: &RiskFrontierOptions,
) -> Result<Job<Vec<RiskPoint>>> {
    let aversions = options.aversions.clone().unwrap_or(DEFAULT_AVERSIONS.into());
    Job::new(|channel| {
        check_aversions(&aversions)?;
        let mut request = request.clone();
        let mut read = move |aversion: f64| {
            request.risk.get_or_insert_default().aversion = Some(aversion);
            Checked::read(&request)
        };
        let first = read(aversions[0])?;
        if first.scenario_names.is_none() {
            return Err(Error::at("scenarios", Fault::Ahead(AheadFault::NeedsScenarios)));
        }
        let mut first = Some(first);
        Ok(async move {
            let (mut points, mut start) = (Vec::new(), Vec::new());
            for (done, &aversion) in aversions.iter().enumerate() {
                // A point that was never searched would say that caution changes nothing.
                if done > 0 && channel.pace.stop_asked() {
                    break;
                }
                // One at a time, since each holds all the scenarios.
                let Some(checked) = first.take().or_else(|| read(aversion).ok()) else { continue };
                let checked = Rc::new(checked);
                let deadline =
                    channel.begin_search(done, aversions.len(), checked.search.time_limit);
                let orders = Orders { deadline, start: &start, ..Orders::as_asked(&checked) };
                let found = search(&checked, orders, &channel).await;
                start.clone_from(&found.contracts);
                let plan = found.report(&checked);
                points.push(RiskPoint {
                    aversion,
                    costs: plan.spread.unwrap_or_default().plan,
                    status: plan.status,
                    contracts: without_shapes(plan.contracts),
                    capacity: plan.capacity,
                });
            }
            points.iter().map(|point| best_for(point, &points)).collect()
        })
    })
}

/// A search that ran out of time may be beaten by another point's plan, and caution would then
/// seem to come free.
fn best_for(point: &RiskPoint, points: &[RiskPoint]) -> RiskPoint {
    let RiskPoint { aversion, status, .. } = *point;
    let mut best = point;
    for other in points {
        if other.cost_at(aversion) < best.cost_at(aversion) {
            best = other;
        }
    }
    RiskPoint { aversion, status, ..best.clone() }
}

fn check_aversions(aversions: &[f64]) -> Result<()> {
    if !(1..=MOST_AVERSIONS).contains(&aversions.len()) {
        let fault = AheadFault::TooManyAversions { most: MOST_AVERSIONS };
        return Err(Error::at("aversions", Fault::Ahead(fault)));
    }
    match aversions.iter().position(|aversion| !(0.0..=1.0).contains(aversion)) {
        Some(at) => Err(check::expected(Wanted::Share, aversions[at], format!("aversions[{at}]"))),
        None => Ok(()),
    }
}

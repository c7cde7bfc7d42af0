//! The request as a whole.

use std::borrow::Cow;
use std::ops::Range;

use super::family::{CustomShape, Family, FamilyKind, Walsh};
use super::parts::{Capacity, Costs, Inventory, Per, Risk, Scenario, Signing, Solver};
use super::spot::Spot;
use super::values::OneOrEach;
use crate::id::ContractId;
use crate::time::TimeAxis;

/// A workload, what imbalance costs, and the contracts on offer.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Request {
    /// The work in each period. Give this or `scenarios`.
    pub workload: Option<Vec<f64>>,
    /// Several possible workloads, against which the contracts are signed once.
    pub scenarios: Option<Vec<Scenario>>,
    /// When the periods are.
    pub times: Option<TimeAxis>,
    /// The workload's unit, such as `MW`, for the contracts' descriptions.
    pub unit: Option<String>,
    /// The capacity to level to: one number, or one a period. Default: the mean workload.
    pub target: Option<OneOrEach>,
    /// What a unit of imbalance costs in a period.
    pub costs: Option<Costs>,
    /// The most contracts to sign, those in `keep` included. Default: no limit.
    pub max_contracts: Option<usize>,
    /// The contracts on offer. Default: one Walsh family.
    pub families: Option<Vec<Family>>,
    /// A store that carries work done early into later periods.
    pub inventory: Option<Inventory>,
    /// A market that takes or gives work period by period.
    pub spot: Option<Spot>,
    /// Contracts already signed: in every plan, at these volumes.
    pub keep: Option<Vec<Signing>>,
    /// Contracts that are not on offer after all.
    pub exclude: Option<Vec<ContractId>>,
    /// How long and how exactly to search.
    pub solver: Option<Solver>,
    /// What each cost and price of a unit is for. `"hour"` needs `times`. Default `"period"`.
    pub per: Option<Per>,
    /// An ISO 4217 code such as `EUR`, for words and exports only.
    pub currency: Option<String>,
    /// In place of `target`: the plan chooses the capacity, and pays for it.
    pub capacity: Option<Capacity>,
    /// Whether a period may have both an outsourcing and an insourcing contract on. Default: it may.
    pub offsetting: Option<bool>,
    /// How much the dear scenarios count. Default: only the expected cost does.
    pub risk: Option<Risk>,
}

setters!(Request {
    workload: impl Into<Vec<f64>>,
    scenarios: impl Into<Vec<Scenario>>,
    times: TimeAxis,
    unit: impl Into<String>,
    target: impl Into<OneOrEach>,
    costs: Costs,
    max_contracts: usize,
    families: impl Into<Vec<Family>>,
    inventory: Inventory,
    spot: Spot,
    keep: impl Into<Vec<Signing>>,
    exclude: impl Into<Vec<ContractId>>,
    solver: Solver,
    per: Per,
    currency: impl Into<String>,
    capacity: Capacity,
    offsetting: bool,
    risk: Risk,
});

impl Request {
    /// A request to level this workload, with every default.
    pub fn new(workload: impl Into<Vec<f64>>) -> Self {
        Self::default().workload(workload)
    }

    /// The families that were given, or the default one.
    pub fn families_on_offer(&self) -> Cow<'_, [Family]> {
        match &self.families {
            Some(families) => families.into(),
            None => vec![Family::new(Walsh::default())].into(),
        }
    }

    /// The times, if the periods have dates and not only labels.
    pub fn dated_times(&self) -> Option<&TimeAxis> {
        self.times.as_ref()?.dated()
    }

    /// The same request for some of its periods alone.
    ///
    /// # Panics
    /// If one of its lists is shorter than the range.
    #[must_use]
    pub fn slice(&self, periods: Range<usize>) -> Self {
        let mut part = self.clone();
        part.times = self.times.as_ref().map(|times| times.slice(periods.clone()));
        for series in part.series_mut() {
            *series = series[periods.clone()].to_vec();
        }
        part
    }

    /// The settings alone: no workload, scenarios or times.
    #[must_use]
    pub fn without_data(self) -> Self {
        Self { workload: None, scenarios: None, times: None, ..self }
    }

    /// Every list that has one number a period.
    pub fn series_mut(&mut self) -> Vec<&mut Vec<f64>> {
        // Without `..`, so that a new field cannot be forgotten here.
        let Self {
            workload,
            scenarios,
            target,
            costs,
            spot,
            families,
            times: _,
            unit: _,
            max_contracts: _,
            inventory: _,
            keep: _,
            exclude: _,
            solver: _,
            per: _,
            currency: _,
            capacity: _,
            offsetting: _,
            risk: _,
        } = self;
        let mut series: Vec<_> = workload.iter_mut().collect();
        for Scenario { workload, costs, spot, .. } in scenarios.iter_mut().flatten() {
            series.push(workload);
            series.extend(costs.iter_mut().flat_map(Costs::series_mut));
            series.extend(spot.iter_mut().flat_map(Spot::series_mut));
        }
        series.extend(target.as_mut().and_then(OneOrEach::each_mut));
        series.extend(costs.iter_mut().flat_map(Costs::series_mut));
        series.extend(spot.iter_mut().flat_map(Spot::series_mut));
        for family in families.iter_mut().flatten() {
            if let FamilyKind::Custom(custom) = &mut family.kind
                && let CustomShape::Shares(shares) = &mut custom.shape
            {
                series.push(shares);
            }
        }
        series
    }
}

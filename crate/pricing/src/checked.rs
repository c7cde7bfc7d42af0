//! A request, checked once into a problem that cannot be invalid.

use std::cell::OnceCell;

use evenkeel_model::plan::Levels;
use evenkeel_model::request::Signing;
use evenkeel_model::{Closure, Notice, Request, Result, TimeAxis, limits};
use evenkeel_problem::{Family, Problem, Rates, Signed};

use crate::catalogue::Catalogue;
use crate::choices;
use crate::fingerprint::Fingerprint;
use crate::read::{
    SearchSettings, check_currency, read_capacity, read_horizon, read_lengths, read_rates,
    read_risk, read_store,
};

/// The series that a plan lists for each scenario, and for their mean.
const SERIES_IN_PERIODS: usize = 9;

/// The problem that a request poses, and what it takes to answer in the request's own terms.
#[derive(Clone)]
pub struct Checked {
    pub problem: Problem,
    pub catalogue: Catalogue,
    pub search: SearchSettings,
    /// The scenarios' names, if the request spoke of scenarios, so that the plan should too.
    pub scenario_names: Option<Vec<Option<String>>>,
    /// Choices that were made for the user in reading it.
    pub notices: Vec<Notice>,
    /// Levels of capacity that were chosen beforehand, so that pricing may not choose them again.
    pub levels: Option<Levels>,
    /// The baseline's capacity above the lowest level, once a report has needed it.
    pub(crate) baseline_level: OnceCell<f64>,
    pub(crate) fingerprint: Fingerprint,
    /// When the periods are, if they have dates.
    pub(crate) times: Option<TimeAxis>,
}

impl Checked {
    pub fn read(request: &Request) -> Result<Self> {
        let mut horizon = read_horizon(request)?;
        let periods = horizon.periods();
        let lengths = read_lengths(request, periods)?;
        check_currency(request.currency.as_deref())?;
        let rates = read_rates(request, &mut horizon, &lengths)?;
        let mut problem = Problem::new(horizon, lengths, rates);
        problem.risk = read_risk(request.risk)?;
        problem.store = read_store(request.inventory.as_ref())?;
        read_capacity(request, &mut problem)?;

        // A volume that is out of range is refused below, under its own name.
        let kept_volumes = request.keep.iter().flatten().map(|kept| kept.volume);
        let kept_volumes: Vec<f64> =
            kept_volumes.filter(|it| it.abs() <= limits::MAGNITUDE).collect();
        let default_max = problem.default_max_volume(&kept_volumes);
        let mut notices = Vec::new();
        let mut catalogue = Catalogue::read(request, periods, default_max, &mut notices)?;
        let search = SearchSettings::read(request.solver.as_ref())?;

        problem.offers = catalogue.offers.clone();
        problem.may_offset = request.offsetting.unwrap_or(true);
        problem.max_contracts = request.max_contracts.unwrap_or(usize::MAX);
        problem.most_listed = limits::PLAN_NUMBERS / periods;
        choices::keep_and_exclude(&mut problem, &catalogue, request)?;
        problem.widen_default_limits();
        catalogue.offers = problem.offers.clone();
        for (index, family) in problem.offers.families.iter().enumerate() {
            let closed = closure(family, &problem.rates);
            notices.extend(closed.map(|why| Notice::FamilyClosed { family: index, why }));
        }
        problem.offer_capacity();
        let scenario_names =
            request.scenarios.as_ref().map(|all| all.iter().map(|it| it.name.clone()).collect());
        let fingerprint = Fingerprint::of(request);
        Ok(Self {
            problem,
            catalogue,
            search,
            scenario_names,
            notices,
            levels: None,
            baseline_level: OnceCell::new(),
            fingerprint,
            times: request.dated_times().cloned(),
        })
    }

    /// The same offers on the same terms, default limits included, for the scenarios' mean.
    #[must_use]
    pub fn for_mean_workload(&self) -> Self {
        let problem = self.problem.for_mean();
        Self { problem, scenario_names: None, baseline_level: OnceCell::new(), ..self.clone() }
    }

    /// Looks up a list of contracts, in its order. A volume may be 0.
    pub fn find_all(&self, given: &[Signing], field: &str) -> Result<Vec<Signed>> {
        choices::find_all(&self.problem, &self.catalogue, given, field)
    }

    /// A notice for each way in which these contracts are no lawful plan.
    pub fn breaches(&self, contracts: &[Signed]) -> Vec<Notice> {
        choices::breaches(&self.problem, &self.catalogue, contracts)
    }

    /// What a plan's `made_for` says if the plan was made for this request.
    pub fn made_for(&self) -> String {
        self.fingerprint.with_limit(self.problem.max_contracts)
    }

    /// The series that a plan lists beside its contracts' shapes.
    pub fn series_in_plan(&self) -> usize {
        SERIES_IN_PERIODS * (1 + self.scenario_names.as_ref().map_or(0, Vec::len))
    }
}

/// Why none of a family's contracts can be signed, if that is so.
fn closure(family: &Family, rates: &[Vec<Rates>]) -> Option<Closure> {
    let terms = &family.terms;
    let offers = &family.offers;
    if terms.max_contracts == 0 {
        Some(Closure::NoContractsAllowed)
    } else if offers.len() <= 1 && offers.clone().all(|it| family.shape(it).is_never_on()) {
        Some(Closure::NeverDelivers)
    } else if terms.can_sign() {
        None
    } else if !terms.max_is_default {
        Some(Closure::NoVolumeAllowed)
    } else {
        // On a workload that is level already, only some price could make a contract pay.
        let pays = |it: &Rates| it.idle.min(it.unmet) < 0.0 || it.buy.limit + it.sell.limit > 0.0;
        let is_priced = terms.outsource_price != 0.0 || terms.insource_price != 0.0;
        (is_priced || rates.iter().flatten().any(pays)).then_some(Closure::NoVolumeByDefault)
    }
}

//! Writes priced contracts out as a [`Plan`].

use evenkeel_model::plan::{
    Contract, Cost, DeliveryDays, Levels, Periods, Plan, ScenarioOutcome, Status, Stopped,
};
use evenkeel_model::{Notice, TimeAxis};
use evenkeel_problem::{
    CostParts, Deliveries, PeriodOutcome, Problem, Scenario, Shape, Signed, put_in_order,
};
use jiff::SignedDuration;

use crate::catalogue::Catalogue;
use crate::checked::Checked;
use crate::offsetting::offsetting_of;
use crate::spread::spread_of;

/// What is known of a plan beyond its cost.
#[derive(Clone)]
pub struct Verdict {
    pub stopped: Stopped,
    /// No plan of at most `max_contracts` costs less.
    pub bound: f64,
    pub max_contracts: usize,
    pub notices: Vec<Notice>,
}

impl Checked {
    /// The plan that signs exactly these contracts.
    pub fn report(&self, contracts: &[Signed], verdict: Verdict) -> Plan {
        let shape = |offer| self.problem.offers.shape(offer);
        self.report_from(&self.catalogue, contracts, shape, verdict)
    }

    /// As [`Checked::report`], for contracts from another `catalogue` that take this `shape` here.
    pub fn report_from(
        &self,
        catalogue: &Catalogue,
        contracts: &[Signed],
        shape: impl Fn(usize) -> Shape,
        verdict: Verdict,
    ) -> Plan {
        let problem = &self.problem;
        let mut contracts = contracts.to_vec();
        put_in_order(&mut contracts);
        let mut plan = Plan::default();
        let mut deliveries = Deliveries::none(problem);
        for &signed in &contracts {
            let shape = shape(signed.offer);
            deliveries.count(problem, catalogue.offers.family(signed.offer), signed, &shape, 1.0);
            let offer = catalogue.offer(signed.offer, shape.shares(problem.periods()));
            let mut contract = Contract::new(offer, signed.volume, problem.kept.contains(&signed));
            contract.days = self.times.as_ref().and_then(|times| days_of(&shape, times));
            plan.contracts.push(contract);
        }
        plan.offsetting = offsetting_of(&plan.contracts, &problem.lengths);
        let [deliveries, baseline] = self.at_levels(deliveries);
        self.settle(&deliveries, &baseline, &mut plan);

        plan.notices.clone_from(&self.notices);
        if let Some(capacity) = problem.capacity {
            let levels = plan.capacity.insert(Levels::default());
            levels.level = capacity.least + deliveries.extra_level;
            levels.baseline = capacity.least + baseline.extra_level;
        }
        plan.notices.extend(default_limit_notice(problem, catalogue, &contracts));
        self.judge(&mut plan, verdict);
        plan
    }

    /// The plan's deliveries and the baseline's, each with its best level of capacity or with the
    /// one that was chosen beforehand.
    fn at_levels(&self, deliveries: Deliveries) -> [Deliveries; 2] {
        let problem = &self.problem;
        let none = Deliveries::none(problem);
        let Some(capacity) = problem.capacity else { return [deliveries, none] };
        if let Some(Levels { level, baseline, .. }) = self.levels {
            let each = [(deliveries, level), (none, baseline)];
            return each.map(|(it, level)| it.with_extra_level(problem, level - capacity.least));
        }
        let extra =
            self.baseline_level.get_or_init(|| none.clone().at_best_level(problem).extra_level);
        [deliveries.at_best_level(problem), none.with_extra_level(problem, *extra)]
    }

    /// Fills in the plan's costs and periods.
    fn settle(&self, deliveries: &Deliveries, baseline: &Deliveries, plan: &mut Plan) {
        let problem = &self.problem;
        let price = |scenario: &Scenario| {
            let (cost, mut outcome) = outcome(problem, deliveries, scenario);
            let weighted =
                |period: usize, amount: f64| scenario.weight * problem.lengths[period] * amount;
            let left = outcome.periods.idle.iter().zip(&outcome.periods.unmet).enumerate();
            plan.imbalance.left +=
                left.map(|(at, (idle, unmet))| weighted(at, idle + unmet)).sum::<f64>();
            let record = |PeriodOutcome { period, settlement, .. }| {
                plan.imbalance.baseline += weighted(period, settlement.idle + settlement.unmet);
            };
            let of_nothing = baseline.settle(problem, scenario, record);
            outcome.baseline = of_nothing.total();
            (((scenario.weight, cost), (scenario.weight, of_nothing)), outcome)
        };
        let ((costs, baselines), mut outcomes): ((Vec<_>, Vec<_>), Vec<_>) =
            problem.horizon.scenarios.iter().map(price).unzip();
        plan.cost = cost_of(CostParts::over(problem, costs.into_iter()));
        let expected: f64 = outcomes.iter().map(|each| each.weight * each.baseline).sum();
        plan.set_baseline(expected + CostParts::over(problem, baselines.into_iter()).risk);
        match &self.scenario_names {
            None => plan.periods = outcomes.remove(0).periods,
            Some(names) => {
                outcomes.iter_mut().zip(names).for_each(|(each, name)| each.name.clone_from(name));
                plan.periods = mean_periods(&outcomes);
                plan.spread = Some(spread_of(&outcomes, &problem.risk));
                plan.scenarios = outcomes;
            }
        }
    }

    pub(crate) fn is_within_gap(&self, cost: f64, bound: f64) -> bool {
        cost - bound <= self.search.relative_gap * cost.abs().max(bound.abs())
    }

    /// Adds a verdict to a priced plan. It is a proof only if it holds on the reported figures.
    pub(crate) fn judge(&self, plan: &mut Plan, verdict: Verdict) {
        let cost = plan.cost.total;
        plan.bound = verdict.bound.min(cost);
        // The larger of the two keeps the share finite where the cost is near 0 and the bound is not.
        let scale = cost.abs().max(plan.bound.abs());
        plan.gap = if scale > 0.0 { (cost - plan.bound) / scale } else { 0.0 };
        let is_within_gap = self.is_within_gap(cost, plan.bound);
        (plan.status, plan.stopped) = match verdict.stopped {
            Stopped::Proven if is_within_gap => (Status::Optimal, Stopped::Proven),
            Stopped::Proven => (Status::Feasible, Stopped::Exhausted),
            stopped => (Status::Feasible, stopped),
        };
        plan.made_for = Some(self.fingerprint.with_limit(verdict.max_contracts));
        plan.notices.extend(verdict.notices);
    }
}

fn days_of(shape: &Shape, times: &TimeAxis) -> Option<DeliveryDays> {
    let mut on = shape.spans().iter().filter(|span| span.share > 0.0).map(|span| &span.periods);
    let first = on.next()?;
    let last = on.next_back().unwrap_or(first).end - 1;
    // A period that ends at midnight has nothing of the next day.
    let last_moment = times.end(last).saturating_sub(SignedDuration::from_secs(1));
    let last = last_moment.max(times.starts()[last]).date();
    Some(DeliveryDays { first: times.starts()[first.start].date(), last })
}

fn outcome(
    problem: &Problem,
    deliveries: &Deliveries,
    scenario: &Scenario,
) -> (CostParts, ScenarioOutcome) {
    let mut outcome = ScenarioOutcome::default();
    let periods = &mut outcome.periods;
    let record = |PeriodOutcome { period, settlement, stock }| {
        let lowest = problem.horizon.target[period];
        let target = lowest + deliveries.extra_level;
        periods.workload.push(scenario.workload[period]);
        periods.target.push(target);
        periods.fit.push(lowest + deliveries.by_period[period]);
        periods.balanced.push(target + settlement.unmet - settlement.idle);
        periods.idle.push(settlement.idle);
        periods.unmet.push(settlement.unmet);
        periods.inventory.push(stock);
        periods.bought.push(settlement.bought);
        periods.sold.push(settlement.sold);
    };
    let parts = deliveries.settle(problem, scenario, record);
    outcome.cost = cost_of(parts);
    outcome.weight = scenario.weight;
    (parts, outcome)
}

fn cost_of(parts: CostParts) -> Cost {
    let mut cost = Cost::default();
    cost.total = parts.total();
    CostParts {
        fixed: cost.fixed,
        idle: cost.idle,
        unmet: cost.unmet,
        holding: cost.holding,
        volume: cost.volume,
        spot: cost.spot,
        capacity: cost.capacity,
        backlog: cost.backlog,
        risk: cost.risk,
    } = parts;
    cost
}

fn default_limit_notice(
    problem: &Problem,
    catalogue: &Catalogue,
    contracts: &[Signed],
) -> Option<Notice> {
    let rests = |each: &&Signed| {
        catalogue.offers.family(each.offer).terms.rests_on_default_max(each.volume)
            && !problem.kept.contains(each)
    };
    let ids: Vec<_> = contracts.iter().filter(rests).map(|each| catalogue.id(each.offer)).collect();
    (!ids.is_empty()).then_some(Notice::RestsOnDefaultMaxVolume(ids))
}

fn mean_periods(scenarios: &[ScenarioOutcome]) -> Periods {
    let first = &scenarios[0].periods;
    let mean = |series: fn(&Periods) -> &Vec<f64>| {
        let mut mean = vec![0.0; first.target.len()];
        for each in scenarios {
            mean.iter_mut().zip(series(&each.periods)).for_each(|(sum, x)| *sum += each.weight * x);
        }
        mean
    };
    let mut periods = Periods::default();
    periods.target.clone_from(&first.target);
    periods.fit.clone_from(&first.fit);
    periods.workload = mean(|periods| &periods.workload);
    periods.balanced = mean(|periods| &periods.balanced);
    periods.idle = mean(|periods| &periods.idle);
    periods.unmet = mean(|periods| &periods.unmet);
    periods.inventory = mean(|periods| &periods.inventory);
    periods.bought = mean(|periods| &periods.bought);
    periods.sold = mean(|periods| &periods.sold);
    periods
}

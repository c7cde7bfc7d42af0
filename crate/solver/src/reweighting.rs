//! Searches under risk at any size, by way of ordinary problems with other weights.
//!
//! The cost that counts is the scenarios' mean under the dearest of a set of weights. So a problem
//! without risk at any weights of that set is a relaxation: its bound holds, and its best plans are
//! good ones. The weights are steered towards those that are hardest on the best plan.

use evenkeel_problem::{Deliveries, Problem, Risk, Signed, put_in_order};

use crate::assessment::with_kept;
use crate::branch_and_bound::{self, Columns};
use crate::instance::Instance;
use crate::pace::{Coroutine, pause, resume};
use crate::scenario_costs::ScenarioCosts;
use crate::shared::Shared;
use crate::subproblem::Subproblem;

/// The work of the first round beyond its first plan, and the most of any: about a hundredth of a
/// second, and two seconds. Each round that ends without a proof doubles it.
const FIRST_WORK: u64 = 20_000_000;
const MOST_WORK: u64 = 4_000_000_000;

/// Setting up a round takes the work of about so many evaluations.
const SET_UP: usize = 10;

/// The most contracts whose volumes are fitted to the true cost. Cuts converge slowly with more.
const LARGEST_CORE: usize = 48;

/// A search of a problem without risk.
pub type NeutralSearch = for<'a> fn(&'a Subproblem<'a>) -> Coroutine<'a, ()>;

pub struct Reweighting<'a> {
    whole: &'a Subproblem<'a>,
    costs: &'a ScenarioCosts<'a>,
    neutral: NeutralSearch,
    /// Of the likely scenarios, for the next round.
    weights: Vec<f64>,
    work: u64,
    rounds: u32,
}

impl<'a> Reweighting<'a> {
    pub fn new(
        whole: &'a Subproblem<'a>,
        costs: &'a ScenarioCosts<'a>,
        neutral: NeutralSearch,
    ) -> Self {
        let weights = dearest_weights(whole, &whole.shared.incumbent.contracts());
        Self { whole, costs, neutral, weights, work: FIRST_WORK, rounds: 0 }
    }

    pub fn weights(&self) -> &[f64] {
        &self.weights
    }

    /// Goes on for as long as it is resumed.
    pub async fn go_on(&mut self) {
        loop {
            self.round().await;
        }
    }

    /// Searches at the present weights, fits that plan to the true cost, and chooses new weights.
    pub async fn round(&mut self) {
        let Self { whole, costs, work, .. } = *self;
        let incumbent = &whole.shared.incumbent;
        let (plan, is_proven) = search_at(whole, &self.weights, work, self.neutral).await;
        incumbent.submit_at_best_level(plan.iter().copied());
        let own = offers_in(&[&plan]);
        improve_among(whole, costs, &own, work / 4).await;
        let core = offers_in(&[&plan, &incumbent.contracts()]);
        if core.len() > LARGEST_CORE {
            blend(whole, &core, &plan).await;
        } else if core != own {
            improve_among(whole, costs, &core, work / 4).await;
        }
        // The incumbent's own weights show which contracts would improve it. Going part of the way
        // to those of all the contracts in play raises the bound, and cannot cycle.
        let is_own_turn = self.rounds.is_multiple_of(2);
        let among = if is_own_turn { offers_in(&[&incumbent.contracts()]) } else { core };
        let (aim, step) = match weights_among(whole, costs, &among, work / 4).await {
            Some(aim) => (aim, if is_own_turn { 1.0 } else { 0.5 }),
            None => (dearest_weights(whole, &plan), 2.0 / (f64::from(self.rounds) + 3.0)),
        };
        for (now, aim) in self.weights.iter_mut().zip(aim) {
            *now = (1.0 - step) * *now + step * aim;
        }
        self.work = if is_proven { work } else { (2 * work).min(MOST_WORK) };
        self.rounds += 1;
    }
}

/// The weights of the likely scenarios under which their mean is this plan's cost.
fn dearest_weights(whole: &Subproblem, plan: &[Signed]) -> Vec<f64> {
    let problem = whole.instance.problem;
    let deliveries = Deliveries::of(problem, &with_kept(whole.instance, plan));
    let each = problem.likely_scenarios();
    let costs = each.map(|it| (it.weight, deliveries.settle(problem, it, |_| {}).total()));
    problem.risk.weights(&costs.collect::<Vec<_>>())
}

/// Searches at these weights from the incumbent, and passes its plans and bounds on. Gives its best
/// plan, and whether that is proven at these weights.
async fn search_at(
    whole: &Subproblem<'_>,
    weights: &[f64],
    most_work: u64,
    neutral: NeutralSearch,
) -> (Vec<Signed>, bool) {
    let outer = whole.shared;
    let mut problem = Problem { risk: Risk::NEUTRAL, ..whole.instance.problem.clone() };
    let likely = problem.horizon.scenarios.iter_mut().filter(|scenario| scenario.weight > 0.0);
    likely.zip(weights).for_each(|(scenario, &weight)| scenario.weight = weight);
    let instance = Instance::new(&problem, whole.instance.max_contracts);
    // A proof under risk needs a little more than the same gap at these weights would give.
    let shared = Shared::new(&instance, outer.incumbent.relative_gap() / 2.0);
    let part = Subproblem::whole(&instance, &shared);
    shared.incumbent.submit_at_best_level(outer.incumbent.contracts());
    outer.work.spend(SET_UP * instance.evaluation_work(0)).await;

    let mut search = neutral(&part);
    let (mut last_cost, mut counted, mut first_plan_work) = (shared.incumbent.cost(), 0, None);
    loop {
        let has_ended = resume(&mut search).is_ready() || shared.is_proven();
        let mut work =
            (shared.work.total() - std::mem::replace(&mut counted, shared.work.total())) as usize;
        if shared.incumbent.cost() < last_cost {
            last_cost = shared.incumbent.cost();
            outer.incumbent.submit(shared.incumbent.contracts());
            work += instance.evaluation_work(shared.incumbent.contract_count());
        }
        outer.lower_bound.raise(shared.bound());
        if has_ended || shared.has_first_plan.get() {
            outer.has_first_plan.set(true);
            if has_ended || counted - *first_plan_work.get_or_insert(counted) >= most_work {
                return (shared.incumbent.contracts(), shared.is_proven());
            }
        }
        outer.work.count(work);
        pause().await;
    }
}

/// Tries plans between the incumbent and this one, ever nearer the incumbent. The cost is convex in
/// the volumes, so two plans that are dear in different scenarios have a cheaper one between them.
async fn blend(whole: &Subproblem<'_>, core: &[usize], plan: &[Signed]) {
    const SHARES: [f64; 4] = [0.5, 0.2, 0.07, 0.02];
    let incumbent = &whole.shared.incumbent;
    let volume = |plan: &[Signed], offer| {
        plan.binary_search_by_key(&offer, |signed| signed.offer).map_or(0.0, |at| plan[at].volume)
    };
    for share in SHARES {
        let best = incumbent.contracts();
        incumbent.submit(core.iter().map(|&offer| Signed {
            offer,
            volume: (1.0 - share) * volume(&best, offer) + share * volume(plan, offer),
        }));
        whole.shared.work.spend(whole.instance.evaluation_work(core.len())).await;
    }
}

/// The contracts that any of these plans signs, in order.
fn offers_in(plans: &[&[Signed]]) -> Vec<usize> {
    let mut all = plans.concat();
    put_in_order(&mut all);
    all.dedup_by_key(|signed| signed.offer);
    all.iter().map(|signed| signed.offer).collect()
}

async fn columns_of<'a>(
    whole: &'a Subproblem<'a>,
    costs: &'a ScenarioCosts<'a>,
    core: &[usize],
) -> Option<Columns<'a>> {
    (core.len() <= LARGEST_CORE).then_some(())?;
    Columns::with_cuts(whole, costs, Some(core)).await
}

/// Runs `search` for this much work, or for enough to take some hundreds of tangents if that is more.
async fn run_briefly(whole: &Subproblem<'_>, search: Coroutine<'_, ()>, work: u64) {
    const EVALUATIONS: u64 = 50;
    let most = work.max(EVALUATIONS * whole.instance.evaluation_work(0) as u64);
    whole.shared.work.run_for(search, most).await;
}

/// Looks for the best plan of these contracts alone, at the true cost.
async fn improve_among(
    whole: &Subproblem<'_>,
    costs: &ScenarioCosts<'_>,
    core: &[usize],
    work: u64,
) {
    if let Some(columns) = columns_of(whole, costs, core).await {
        run_briefly(whole, Box::pin(branch_and_bound::prove(&columns)), work).await;
    }
}

/// The weights that are hardest on the best volumes of these contracts.
async fn weights_among(
    whole: &Subproblem<'_>,
    costs: &ScenarioCosts<'_>,
    core: &[usize],
    work: u64,
) -> Option<Vec<f64>> {
    let columns = columns_of(whole, costs, core).await?;
    let mut weights = None;
    let find = async { weights = branch_and_bound::relaxed_weights(&columns).await };
    run_briefly(whole, Box::pin(find), work).await;
    weights
}

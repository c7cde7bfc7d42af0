//! What must hold of the solver and its parts on a problem whose optimum is known.

use std::ops::Range;
use std::time::Duration;

use evenkeel_problem::{Deliveries, Problem, Signed};

use super::brute_force::Optimum;
use super::case::Case;
use crate::instance::Instance;
use crate::pace::{Coroutine, Pace, resume};
use crate::search::{Engine, Search, Solution, Termination};
use crate::shared::Shared;
use crate::solve::solve;
use crate::subproblem::Subproblem;

pub const USUAL_GAP: f64 = 1e-6;

/// A search is stopped after so many turns, some seconds' worth, and has then failed.
pub const MOST_TURNS: usize = 20_000;

pub fn seeds(usually: u64) -> Range<u64> {
    let count = std::env::var("EVENKEEL_PROBLEMS").map_or(usually, |count| count.parse().unwrap());
    0..count
}

/// Gives a search so many turns, or fewer if it ends.
pub fn run(turns: usize, search: impl Future<Output = ()>) {
    let mut search: Coroutine<()> = Box::pin(search);
    for _ in 0..turns {
        if resume(&mut search).is_ready() {
            return;
        }
    }
}

#[derive(Debug)]
pub struct Outcome {
    pub bound: f64,
    pub cost: f64,
    pub is_proven: bool,
}

/// Runs one part from no plan, so that no other part's plan can hide its faults.
pub fn alone(problem: &Problem, work: impl FnOnce(&Subproblem)) -> Outcome {
    let instance = Instance::new(problem, problem.max_contracts);
    let shared = Shared::new(&instance, USUAL_GAP);
    work(&Subproblem::whole(&instance, &shared));
    Outcome { bound: shared.bound(), cost: shared.incumbent.cost(), is_proven: shared.is_proven() }
}

pub struct Known {
    pub seed: u64,
    pub case: Case,
    pub problem: Problem,
    pub optimum: Optimum,
}

impl Known {
    /// A share of what the optimum pays and earns, and a billionth of the least real cost. The share
    /// allows for a shortfall that is the difference of terms a thousand times its size.
    pub fn rounding(&self) -> f64 {
        let terms = self.case.families.iter().map(|(_, terms)| terms);
        let prices = terms.flat_map(|terms| [terms.outsource_price, terms.insource_price]);
        let rates = self.case.rates.iter().flatten().flat_map(|rates| [rates.idle, rates.unmet]);
        let families = self.problem.offers.families.iter();
        let fixed_costs = families.flat_map(|family| family.terms.fixed_costs()).copied();
        let total_deviation = self.problem.horizon.largest_deviation() * self.case.periods() as f64;
        let costs = prices.chain(rates).map(|price| price.abs() * total_deviation.max(1.0));
        let least = costs.chain(fixed_costs).filter(|&cost| cost > 0.0).reduce(f64::min);
        3e-11 * self.optimum.gross
            + 1e-9 * least.unwrap_or(1.0)
            + self.last_digits()
            + self.of_windfalls()
    }

    /// The parts of a cost add up, so a scenario's vast earnings go into the expected cost and come
    /// out again with the risk, even where they count for nothing.
    fn of_windfalls(&self) -> f64 {
        let problem = &self.problem;
        let earned = |it| -Deliveries::none(problem).settle(problem, it, |_| {}).total();
        let most = problem.likely_scenarios().map(earned).fold(0.0, f64::max);
        if problem.weighs_risk() { 8.0 * f64::EPSILON * most } else { 0.0 }
    }

    /// Beside a vast workload a volume has no digits for the small ones, and a penalty that is paid
    /// shows that. It may never come to a tenth of the usual gap.
    fn last_digits(&self) -> f64 {
        let rates = self.problem.rates.iter().flatten().flat_map(|rates| [rates.idle, rates.unmet]);
        let of_a_volume = f64::EPSILON * self.problem.horizon.largest_deviation();
        let in_all = of_a_volume * rates.map(f64::abs).sum::<f64>();
        in_all.min(USUAL_GAP / 10.0 * self.optimum.gross)
    }

    pub fn require(&self, holds: bool, what: &str, outcome: &Outcome) {
        let Self { seed, optimum, case, .. } = self;
        assert!(holds, "seed {seed}: {what}: {outcome:?} against {optimum:?} in {case:?}");
    }

    /// No bound may pass the optimum, and no plan undercut it.
    pub fn check(&self, part: &str, outcome: &Outcome) {
        let holds = outcome.bound <= self.optimum.cost + self.rounding();
        self.require(holds, &format!("{part} has a false bound"), outcome);
        let holds = outcome.cost >= self.optimum.cost - self.rounding();
        self.require(holds, &format!("{part} has a false cost"), outcome);
    }

    pub fn is_reached_by(&self, outcome: &Outcome) -> bool {
        outcome.cost - self.optimum.cost <= USUAL_GAP * outcome.cost.abs() + self.rounding()
    }

    pub fn check_proof(&self, part: &str, outcome: &Outcome) {
        self.check(part, outcome);
        self.require(outcome.is_proven, &format!("{part} proves nothing"), outcome);
        self.require(self.is_reached_by(outcome), &format!("{part} proves a dear plan"), outcome);
    }

    /// Solves through the public entry, and checks every report on the way.
    pub fn solve(&self, engine: Engine, relative_gap: f64) -> Outcome {
        let search = Search {
            max_contracts: self.problem.max_contracts,
            relative_gap,
            engine,
            deadline: f64::INFINITY,
            start: &[],
            handover_seconds: &|_| 0.0,
        };
        let pace = Pace::new();
        pace.begin_slice(Duration::ZERO);
        let on_progress = |solution: Solution| _ = self.check_report(&solution, relative_gap);
        let mut solving: Coroutine<_> = Box::pin(solve(&self.problem, search, &pace, &on_progress));
        for turn in 0.. {
            if let std::task::Poll::Ready(solution) = resume(&mut solving) {
                return self.check_report(&solution, relative_gap);
            } else if turn == MOST_TURNS {
                pace.ask_to_stop();
            }
        }
        unreachable!()
    }

    fn offsets(&self, contracts: &[Signed]) -> bool {
        let goes = |period: usize, sign: f64| {
            contracts.iter().filter(|&&it| Some(it) != self.case.kept).any(|it| {
                let shares = self.problem.offers.shape(it.offer).shares(self.case.periods());
                shares[period] * it.volume * sign > 0.0
            })
        };
        (0..self.case.periods()).any(|period| goes(period, 1.0) && goes(period, -1.0))
    }

    fn check_report(&self, solution: &Solution, relative_gap: f64) -> Outcome {
        let problem = &self.problem;
        let outcome = Outcome {
            bound: solution.bound,
            cost: Deliveries::of(problem, &solution.contracts)
                .at_best_level(problem)
                .total(problem),
            is_proven: solution.termination == Termination::Proven,
        };
        self.check("a report", &outcome);
        let allowed = relative_gap * outcome.cost.abs().max(outcome.bound.abs());
        let is_within_gap = (0.0..=allowed).contains(&(outcome.cost - outcome.bound));
        self.require(is_within_gap || !outcome.is_proven, "a proof misses its gap", &outcome);
        let is_lawful = solution.contracts.len() <= problem.max_contracts
            && solution.contracts.is_sorted_by(|a, b| a.offer < b.offer)
            && solution.contracts.iter().all(|signed| {
                problem.offers.family(signed.offer).terms.breach(signed.volume).is_none()
            });
        self.require(is_lawful, "a plan breaks its terms", &outcome);
        let may_offset = self.case.may_offset;
        self.require(may_offset || !self.offsets(&solution.contracts), "a plan offsets", &outcome);
        outcome
    }
}

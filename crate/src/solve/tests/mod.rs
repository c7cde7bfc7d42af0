//! Each part of the solver on its own, and the whole, against brute force and against microlp.
//!
//! `EVENKEEL_PROBLEMS` sets how many random problems each test takes.

mod brute_force;
mod problems;

use std::time::Duration;

use super::context::Context;
use super::exact::{self, Columns};
use super::model::Model;
use super::{floor, general, last_place, local};
use crate::job::{Coroutine, resume};
use crate::plan::{Contract, Status};
use crate::problem::Problem;
use crate::request::{Engine, Request, Signing, Solver};

fn seeds(usually: u64) -> std::ops::Range<u64> {
    0..std::env::var("EVENKEEL_PROBLEMS").map_or(usually, |count| count.parse().unwrap())
}

/// Gives a search so many turns, or fewer if it ends.
fn run(turns: usize, search: impl Future<Output = ()>) {
    let mut search: Coroutine<()> = Box::pin(search);
    (0..turns).any(|_| resume(&mut search).is_ready());
}

/// A problem whose optimum is known.
struct Known {
    seed: u64,
    request: Request,
    problem: Problem,
    optimum: f64,
}

impl Known {
    /// No bound may pass the optimum and no plan undercut it. A proof must reach it.
    fn check(&self, part: &str, (bound, cost): (f64, f64), must_prove: bool) {
        let rounding = 1e-7 * (1.0 + self.optimum.abs());
        let is_sound = bound <= self.optimum + rounding && cost >= self.optimum - rounding;
        let is_proof = cost - bound <= 1e-6 * self.optimum.abs() + 2e-5;
        assert!(
            is_sound && (is_proof || !must_prove),
            "{part} gave {bound}..{cost} for {} on seed {}: {}",
            self.optimum,
            self.seed,
            serde_json::to_string(&self.request).unwrap()
        );
    }

    /// Runs one part from nothing, so that no other part's plan can hide its faults.
    fn alone(&self, part: &str, must_prove: bool, work: impl Fn(&Model)) {
        let context = Context::new(&self.problem, self.problem.places(self.problem.max_contracts));
        let model = Model::new(&context, context.open_families());
        work(&model);
        self.check(part, (context.bound(), context.cost()), must_prove);
    }

    fn check_own_parts(&self) {
        self.alone("the branch and bound", true, |model| {
            run(usize::MAX, async { exact::prove(&Columns::new(model).await.unwrap()).await });
        });
        self.alone("the rising bound", false, |model| {
            model.context.prove(floor::floor(model));
            run(8, async { exact::raise_bound(&Columns::new(model).await.unwrap()).await });
        });
        self.alone("the trial of every contract", false, |model| {
            if last_place::applies(model) {
                run(usize::MAX, last_place::prove(model));
                assert!(model.context.is_proven(), "seed {}", self.seed);
            }
        });
        self.alone("the local search and the floor", false, |model| {
            run(3, local::search(model));
            run(2, local::scout_by_squares(model));
            model.context.prove(floor::floor(model));
        });
    }

    fn check_whole(&self, engine: Engine) {
        let solver = Some(Solver { engine: Some(engine), time_limit: Some(600.0), gap: None });
        let request = Request { solver, ..self.request.clone() };
        let mut job = crate::start_plan(&request).unwrap();
        while !job.step(Duration::ZERO) {
            let report = job.progress().map(|progress| (progress.bound, progress.best.cost.total));
            report.into_iter().for_each(|report| self.check("a progress report", report, false));
        }
        let plan = job.finish();
        self.check("the plan", (plan.bound, plan.cost.total), true);
        assert_eq!(plan.status, Status::Optimal, "seed {}", self.seed);

        let signing = |each: &Contract| Signing { id: each.id.clone(), volume: each.volume };
        let again =
            crate::evaluate(&request, &plan.contracts.iter().map(signing).collect::<Vec<_>>())
                .unwrap();
        assert_eq!(again.cost, plan.cost, "seed {}", self.seed);
        assert!(
            again.notices.iter().all(|notice| notice.code != "breaks-terms"),
            "seed {}",
            self.seed
        );
        self.check("the evaluation", (again.bound, again.cost.total), false);
    }
}

fn with_microlp(context: &Context) {
    let milp = general::model(context, context.problem.max_contracts).unwrap();
    run(2_000, general::prove(context, &milp));
}

#[test]
fn both_engines_match_brute_force_on_tiny_problems() {
    for seed in seeds(500) {
        let request = problems::request(seed, 8, 6);
        let problem = Problem::read(&request).unwrap();
        let known = Known { seed, optimum: brute_force::optimum(&problem), request, problem };
        known.check_own_parts();
        known.alone("microlp", true, |model| with_microlp(model.context));
        known.check_whole(Engine::Auto);
        known.check_whole(Engine::Microlp);
    }
}

#[test]
fn our_engine_matches_microlp_on_larger_problems() {
    let mut unsolved = 0;
    for seed in seeds(200) {
        let request = problems::request(!seed, 14, 12);
        let problem = Problem::read(&request).unwrap();
        let context = Context::new(&problem, problem.places(problem.max_contracts));
        with_microlp(&context);
        let (bound, optimum) = (context.bound(), context.cost());
        if optimum - bound > 1e-6 * (1.0 + optimum.abs()) {
            unsolved += 1;
            continue;
        }
        let known = Known { seed, request, problem, optimum };
        known.check_own_parts();
        known.check_whole(Engine::Auto);
    }
    println!("microlp left {unsolved} problems unproven");
    assert!(unsolved <= seeds(200).end / 100);
}

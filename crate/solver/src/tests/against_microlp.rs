use super::brute_force::Optimum;
use super::checks::{Known, MOST_TURNS, USUAL_GAP, alone, run, seeds};
use super::random_cases::{Size, Spread, draw};
use crate::branch_and_bound::{self, Columns};
use crate::instance::Instance;
use crate::microlp_engine;
use crate::search::Engine;
use crate::shared::Shared;
use crate::subproblem::Subproblem;

const BEYOND_BRUTE_FORCE: Size = Size { periods: 14, offers: 12 };

/// microlp's turns are long, so it gets fewer.
const MICROLP_TURNS: usize = 400;

#[test]
fn our_engine_matches_microlp_on_larger_problems() {
    let mut unproven = 0;
    let mut unproven_by_us = 0;
    for seed in seeds(200) {
        let (case, problem) = draw(seed, Spread::Mild, BEYOND_BRUTE_FORCE);
        let instance = Instance::new(&problem, problem.max_contracts);
        let shared = Shared::new(&instance, 0.0);
        run(MICROLP_TURNS, microlp_engine::prove(&Subproblem::whole(&instance, &shared)));
        if !shared.is_proven() {
            unproven += 1;
            continue;
        }
        let best = shared.incumbent.assessment();
        let known =
            Known { seed, case, problem, optimum: Optimum { cost: best.cost, gross: best.gross } };
        let tree = alone(&known.problem, |whole| {
            let prove =
                async { branch_and_bound::prove(&Columns::new(whole).await.unwrap()).await };
            run(MOST_TURNS, prove);
        });
        known.check("the branch and bound", &tree);
        let whole = known.solve(Engine::Auto, USUAL_GAP);
        unproven_by_us += u64::from(!(tree.is_proven && whole.is_proven));
    }
    assert!(unproven <= seeds(200).end / 20, "microlp left {unproven} unproven");
    // Fine lots on contracts that offset each other can take longer than the turns allow.
    assert!(unproven_by_us <= seeds(200).end / 1_000, "we left {unproven_by_us} unproven");
}

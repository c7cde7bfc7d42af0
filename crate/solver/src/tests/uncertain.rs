//! Several scenarios, with rates of their own and with risk.

use super::against_brute_force::{solve_drawn, unproven_share};
use super::checks::{Known, MOST_TURNS, Outcome, USUAL_GAP, alone, run};
use super::random_cases::{Size, Spread, draw_uncertain};
use crate::branch_and_bound::{self, Columns};
use crate::reweighting::Reweighting;
use crate::scenario_costs::ScenarioCosts;
use crate::search::Engine;
use crate::{microlp_engine, strategy, uniform_bound};

const TINY: Size = Size { periods: 4, offers: 3 };

fn known_cases(spread: Spread, usually: u64) -> Vec<Known> {
    solve_drawn(usually, |seed| draw_uncertain(seed, spread, TINY))
}

fn by_cuts(known: &Known) -> Outcome {
    alone(&known.problem, |whole| {
        whole.shared.lower_bound.raise(uniform_bound::bound(whole));
        run(MOST_TURNS, async {
            let costs = ScenarioCosts::new(whole).await;
            branch_and_bound::prove(&Columns::with_cuts(whole, &costs, None).await.unwrap()).await;
        });
    })
}

/// By rows at the scenarios' own weights, in front of the cuts.
fn by_sieve(known: &Known) -> Outcome {
    alone(&known.problem, |whole| {
        run(MOST_TURNS, async {
            let costs = ScenarioCosts::new(whole).await;
            let exact = Columns::with_cuts(whole, &costs, None).await.unwrap();
            branch_and_bound::prove(&Columns::new(whole).await.unwrap().in_front_of(&exact)).await;
        });
    })
}

#[test]
fn each_method_alone_is_right_on_mild_problems() {
    let (mut at_risk, mut reached, mut proven) = (0, 0, 0);
    let cases = known_cases(Spread::Mild, 200);
    for known in &cases {
        for (part, outcome) in [("the cuts", by_cuts(known)), ("the sieve", by_sieve(known))] {
            known.check(part, &outcome);
            known.require(known.is_reached_by(&outcome), &format!("{part}: no optimum"), &outcome);
            proven += usize::from(outcome.is_proven);
        }
        let microlp = alone(&known.problem, |whole| run(MOST_TURNS, microlp_engine::prove(whole)));
        known.check_proof("microlp", &microlp);
        if known.problem.weighs_risk() {
            let reweighted = alone(&known.problem, |whole| {
                run(30, async {
                    let costs = ScenarioCosts::new(whole).await;
                    Reweighting::new(whole, &costs, |part| {
                        Box::pin(strategy::search(part, Engine::Auto))
                    })
                    .go_on()
                    .await;
                });
            });
            known.check("the search at other weights", &reweighted);
            at_risk += 1;
            reached += usize::from(known.is_reached_by(&reweighted));
        }
    }
    assert!(at_risk > cases.len() / 2 && reached >= at_risk * 95 / 100, "{reached} of {at_risk}");
    // Where the optimum is 0, what a bound gives up for rounding stands in the way.
    assert!(proven >= 2 * cases.len() * 98 / 100, "{proven} proven");
    assert_eq!(unproven_share(&cases, USUAL_GAP), 0.0);
}

#[test]
fn no_claim_is_false_whatever_the_numbers() {
    for (spread, most_unproven) in [(Spread::Penalties, 0.005), (Spread::Wide, 0.02)] {
        let cases = known_cases(spread, 120);
        cases.iter().for_each(|known| known.check("the cuts", &by_cuts(known)));
        cases.iter().for_each(|known| known.check("the sieve", &by_sieve(known)));
        let unproven = unproven_share(&cases, USUAL_GAP);
        assert!(unproven <= most_unproven, "{spread:?}: {unproven} unproven");
    }
}

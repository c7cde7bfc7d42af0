use evenkeel_problem::Problem;

use super::brute_force;
use super::case::Case;
use super::checks::{Known, MOST_TURNS, USUAL_GAP, alone, run, seeds};
use super::random_cases::{Size, Spread, draw};
use crate::branch_and_bound::{self, Columns};
use crate::search::Engine;
use crate::{enumeration, local_search, microlp_engine, uniform_bound};

const TINY: Size = Size { periods: 6, offers: 4 };

/// Cases with their optima. Brute force gives up on a few.
pub fn known_cases(spread: Spread, usually: u64) -> Vec<Known> {
    solve_drawn(usually, |seed| draw(seed, spread, TINY))
}

pub fn solve_drawn(usually: u64, draw: impl Fn(u64) -> (Case, Problem)) -> Vec<Known> {
    let solved = |seed| {
        let (case, problem) = draw(seed);
        Some(Known { seed, optimum: brute_force::optimum(&case)?, case, problem })
    };
    let known: Vec<Known> = seeds(usually).filter_map(solved).collect();
    assert!(known.len() as u64 >= seeds(usually).end * 95 / 100, "only {} solved", known.len());
    known
}

/// Whatever the spread, no part may claim anything false.
fn check_that_parts_are_sound(known: &Known) {
    let rising_bound = alone(&known.problem, |whole| {
        whole.shared.lower_bound.raise(uniform_bound::bound(whole));
        run(8, async { branch_and_bound::raise_bound(&Columns::new(whole).await.unwrap()).await });
    });
    known.check("the rising bound", &rising_bound);
    let uniform = alone(&known.problem, |whole| {
        run(3, local_search::main_search(whole));
        whole.shared.lower_bound.raise(uniform_bound::bound(whole));
    });
    known.check("the uniform bound", &uniform);
}

#[test]
fn each_exact_method_proves_mild_problems_alone() {
    for known in known_cases(Spread::Mild, 600) {
        check_that_parts_are_sound(&known);
        let tree = alone(&known.problem, |whole| {
            let prove =
                async { branch_and_bound::prove(&Columns::new(whole).await.unwrap()).await };
            run(MOST_TURNS, prove);
        });
        known.check_proof("the branch and bound", &tree);
        let microlp = alone(&known.problem, |whole| run(MOST_TURNS, microlp_engine::prove(whole)));
        known.check_proof("microlp", &microlp);

        let mut applies = false;
        let enumerated = alone(&known.problem, |whole| {
            applies = enumeration::applies(whole);
            run(if applies { MOST_TURNS } else { 0 }, enumeration::prove(whole));
        });
        if applies {
            known.check_proof("the enumeration", &enumerated);
        }
    }
}

#[test]
fn the_local_searches_alone_find_most_optima() {
    let mut worth_searching = 0;
    let mut found_exactly = 0;
    let mut improved_by_squares = 0;
    for known in known_cases(Spread::Mild, 600) {
        let nothing = alone(&known.problem, |_| {});
        let main = alone(&known.problem, |whole| run(10, local_search::main_search(whole)));
        known.check("the main search", &main);
        let squares =
            alone(&known.problem, |whole| run(3, local_search::least_squares_search(whole)));
        known.check("the least-squares search", &squares);
        if !known.is_reached_by(&nothing) {
            worth_searching += 1;
            found_exactly += u32::from(known.is_reached_by(&main));
            improved_by_squares += u32::from(squares.cost < nothing.cost);
        }
    }
    println!("of {worth_searching}: {found_exactly} found, {improved_by_squares} improved");
    assert!(worth_searching > 0);
    assert!(found_exactly >= worth_searching * 95 / 100);
    assert!(improved_by_squares >= worth_searching * 70 / 100);
}

/// Solves each case with both engines, and gives the share of those solves that prove nothing.
pub fn unproven_share(cases: &[Known], relative_gap: f64) -> f64 {
    let mut unproven = 0;
    for known in cases {
        for engine in [Engine::Auto, Engine::Microlp] {
            let outcome = known.solve(engine, relative_gap);
            if !outcome.is_proven {
                println!("seed {}, {engine:?}, gap {relative_gap}: {outcome:?}", known.seed);
                unproven += 1;
            }
        }
    }
    f64::from(unproven) / (2 * cases.len()) as f64
}

#[test]
fn every_mild_problem_is_proven() {
    let cases = known_cases(Spread::Mild, 600);
    assert_eq!(unproven_share(&cases, USUAL_GAP), 0.0);
    assert_eq!(unproven_share(&cases, 0.0), 0.0);
}

#[test]
fn every_problem_with_vast_penalties_is_proven() {
    let cases = known_cases(Spread::Penalties, 2_500);
    cases.iter().for_each(check_that_parts_are_sound);
    assert_eq!(unproven_share(&cases, USUAL_GAP), 0.0);
    // With no gap at all, a bound's last digits can stand in the way.
    assert!(unproven_share(&cases, 0.0) <= 0.001);
}

#[test]
fn with_any_numbers_no_claim_is_false_and_nearly_all_are_proven() {
    let cases = known_cases(Spread::Wide, 2_500);
    cases.iter().for_each(check_that_parts_are_sound);
    assert!(unproven_share(&cases, USUAL_GAP) <= 0.005);
    assert!(unproven_share(&cases, 0.0) <= 0.01);
}

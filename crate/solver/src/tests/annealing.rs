use std::rc::Rc;

use evenkeel_problem::shapes::{Shapes, Steps};
use evenkeel_problem::{Cover, Shape};

use super::against_brute_force::known_cases;
use super::case::Kind;
use super::checks::{alone, run};
use super::random_cases::Spread;
use crate::annealing;

/// Any shapes of 0 and 1, each a step from every other.
struct WithSteps(Rc<dyn Shapes>, Vec<usize>);

impl Shapes for WithSteps {
    fn count(&self) -> usize {
        self.0.count()
    }

    fn shape(&self, index: usize) -> Shape {
        self.0.shape(index)
    }

    fn labels(&self) -> Vec<u32> {
        self.0.labels()
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        self.0.correlate(periods, weights, sums);
    }

    fn sequency(&self, index: usize) -> Option<usize> {
        self.0.sequency(index)
    }

    fn steps(&self, periods: &[usize]) -> Option<Box<dyn Steps + '_>> {
        Some(Box::new(Self(self.0.clone(), periods.to_vec())))
    }
}

impl Steps for WithSteps {
    fn neighbour(&self, _: usize, draw: usize) -> usize {
        draw % self.count()
    }

    fn cover(&self, index: usize) -> Cover {
        Cover::of(&self.shares_at(index, &self.1), |&share| share > 0.0)
    }
}

#[test]
fn the_annealing_alone_suggests_lawful_plans_that_save_most_of_what_can_be_saved() {
    let (mut tried, mut close) = (0, 0);
    for mut known in known_cases(Spread::Mild, 2_000) {
        let is_on_or_off =
            matches!(known.case.families[..], [(Kind::OneShots { .. } | Kind::Walsh { .. }, _)]);
        if !is_on_or_off || known.case.store.is_some() {
            continue;
        }
        let shapes = &mut known.problem.offers.families[0].shapes;
        *shapes = Rc::new(WithSteps(shapes.clone(), Vec::new()));
        let problem = &known.problem;
        let nothing = alone(problem, |_| {});
        let mut applies = false;
        let annealed = alone(problem, |whole| {
            applies = whole.contract_families() == [0] && annealing::applies(whole);
            if applies {
                run(200, annealing::search(whole));
                let suggested = whole.shared.suggestion.take().expect("a run has ended");
                assert!(problem.banned_pair(&suggested).is_none(), "seed {}", known.seed);
                assert!(suggested.iter().all(|it| !problem.withdrawn.contains(&it.offer)));
            }
        });
        known.check("the annealing", &annealed);
        // Its grid ends near the furthest level that a period wants, and gains can lie beyond that.
        let (terms, rates) = (&known.case.families[0].1, &known.case.rates[0]);
        let only_levels = [terms.outsource_price, terms.insource_price] == [0.0; 2]
            && rates
                .iter()
                .all(|it| it.idle.min(it.unmet) > 0.0 && it.buy.limit + it.sell.limit == 0.0);
        if applies && only_levels && !known.is_reached_by(&nothing) {
            tried += 1;
            let saved = (nothing.cost - annealed.cost) / (nothing.cost - known.optimum.cost);
            close += u32::from(saved >= 0.9);
        }
    }
    println!("of {tried}: {close} within a tenth of the best saving");
    assert!(tried >= 20 && close >= tried * 90 / 100);
}

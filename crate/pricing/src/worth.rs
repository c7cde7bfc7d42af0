//! What each contract of a plan saves.

use evenkeel_problem::{Deliveries, Problem, Risk, Signed};

use crate::checked::Checked;

impl Checked {
    /// For each of these contracts, how much dearer they are without it, the others unchanged.
    pub fn worth(&self, contracts: &[Signed]) -> Vec<f64> {
        worth_in(&self.problem, contracts)
    }

    /// The same in what is expected to be paid, with no allowance for risk.
    pub fn expected_worth(&self, contracts: &[Signed]) -> Vec<f64> {
        match self.problem.weighs_risk() {
            true => worth_in(&Problem { risk: Risk::NEUTRAL, ..self.problem.clone() }, contracts),
            false => self.worth(contracts),
        }
    }
}

fn worth_in(problem: &Problem, contracts: &[Signed]) -> Vec<f64> {
    let signed: Vec<Signed> = contracts.iter().copied().filter(|it| it.volume != 0.0).collect();
    let all = Deliveries::of(problem, &signed);
    let total = all.clone().at_best_level(problem).total(problem);
    let worth = |&signed: &Signed| {
        if signed.volume == 0.0 {
            return 0.0;
        }
        let mut without = all.clone();
        let family = problem.offers.family(signed.offer);
        without.count(problem, family, signed, &family.shape(signed.offer), -1.0);
        without.at_best_level(problem).total(problem) - total
    };
    contracts.iter().map(worth).collect()
}

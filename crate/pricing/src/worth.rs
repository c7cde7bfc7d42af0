//! What each contract of a plan saves.

use evenkeel_problem::{Deliveries, Signed};

use crate::checked::Checked;

impl Checked {
    /// For each of these contracts, how much dearer they are without it, the others unchanged.
    pub fn worth(&self, contracts: &[Signed]) -> Vec<f64> {
        let problem = &self.problem;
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
}

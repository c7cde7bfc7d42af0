//! How much the dear scenarios count, by their conditional value at risk.

/// The cost that counts is the expected one, plus `aversion` times the way from there to the mean
/// of the dearest `tail` of the weight. That is the scenarios' mean under other weights: the
/// dearest of all those that [`Risk::most_weight`] allows.
#[derive(Clone, Copy, Debug)]
pub struct Risk {
    /// From 0 to 1.
    pub aversion: f64,
    /// Above 0, and at most 1.
    pub tail: f64,
}

impl Risk {
    /// Only the expected cost counts.
    pub const NEUTRAL: Self = Self { aversion: 0.0, tail: 1.0 };

    /// The largest share of the tail that a scenario of this weight can be.
    pub fn most_of_tail(&self, weight: f64) -> f64 {
        (weight / self.tail).min(1.0)
    }

    /// The most that a scenario of this weight can count.
    pub fn most_weight(&self, weight: f64) -> f64 {
        weight + self.aversion * (self.most_of_tail(weight) - weight)
    }

    /// Each scenario's share of the tail, given each one's weight and cost.
    fn shares_of_tail(&self, weighted: &[(f64, f64)]) -> Vec<f64> {
        let mut dearest_first: Vec<usize> = (0..weighted.len()).collect();
        dearest_first.sort_by(|&a, &b| weighted[b].1.total_cmp(&weighted[a].1));
        let mut shares = vec![0.0; weighted.len()];
        let mut left = 1.0;
        for index in dearest_first {
            shares[index] = self.most_of_tail(weighted[index].0).min(left);
            left -= shares[index];
        }
        shares
    }

    /// The weights under which the mean of these costs is the cost that counts.
    pub fn weights(&self, weighted: &[(f64, f64)]) -> Vec<f64> {
        if self.aversion == 0.0 {
            return weighted.iter().map(|&(weight, _)| weight).collect();
        }
        let each = weighted.iter().zip(self.shares_of_tail(weighted));
        each.map(|(&(weight, _), share)| (1.0 - self.aversion) * weight + self.aversion * share)
            .collect()
    }

    /// How far the tail's mean lies above the expected cost.
    pub fn tail_excess(&self, weighted: &[(f64, f64)]) -> f64 {
        // Measured from one of the costs, so that equal costs give exactly 0.
        let level = weighted.iter().find(|(weight, _)| *weight > 0.0).map_or(0.0, |it| it.1);
        let each = weighted.iter().zip(self.shares_of_tail(weighted));
        each.map(|(&(weight, cost), share)| (share - weight) * (cost - level)).sum::<f64>().max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tail_takes_a_part_of_the_scenario_at_its_edge() {
        let costs = [(0.5, 10.0), (0.25, 40.0), (0.0, 99.0), (0.25, 20.0)];
        let risk = Risk { aversion: 0.5, tail: 0.3125 };
        // The tail is 80% at 40 and 20% at 20, which is 36 against a mean of 20.
        assert!((risk.tail_excess(&costs) - 16.0).abs() < 1e-12);
        let weighed: f64 = risk.weights(&costs).iter().zip(costs).map(|(q, it)| q * it.1).sum();
        assert!((weighed - 28.0).abs() < 1e-12);
        assert_eq!(risk.tail_excess(&[(0.1, 0.7), (0.2, 0.7), (0.7, 0.7)]), 0.0);
    }
}

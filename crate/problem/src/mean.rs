//! The problem of a planner who takes the scenarios' mean for certain.

use crate::horizon::Scenario;
use crate::problem::Problem;
use crate::rates::{Quote, Rates};

impl Problem {
    /// The same offers on the same terms, with one scenario: the mean workload at the mean rates.
    #[must_use]
    pub fn for_mean(&self) -> Self {
        let mut mean = Self { rates: vec![self.expected_rates()], ..self.clone() };
        mean.horizon.scenarios = vec![Scenario::new(1.0, self.horizon.expected_workload())];
        mean
    }

    /// The weighted mean of the scenarios' rates, period by period.
    pub fn expected_rates(&self) -> Vec<Rates> {
        if let [only] = &self.rates[..] {
            return only.clone();
        }
        let ample = self.horizon.largest_deviation();
        let in_period = |period: usize| {
            let each = || self.likely_scenarios().map(|it| (it.weight, &self.rates_in(it)[period]));
            let mean = |of: fn(&Rates) -> f64| each().map(|(weight, it)| weight * of(it)).sum();
            let quote = |of: fn(&Rates) -> Quote| {
                mean_quote(&each().map(|(weight, it)| (weight, of(it))).collect::<Vec<_>>(), ample)
            };
            let (buy, mut sell) = (quote(|it| it.buy), quote(|it| it.sell));
            // The sides may be open in different scenarios, and their means must not cross.
            sell.price = if buy.limit > 0.0 { sell.price.min(buy.price) } else { sell.price };
            Rates { idle: mean(|it| it.idle), unmet: mean(|it| it.unmet), buy, sell }
        };
        (0..self.periods()).map(in_period).collect()
    }
}

/// The price is the mean where the side is open. Where only some scenarios have no limit, theirs
/// counts as `ample`, since a mean without a limit could make trading pay without end.
fn mean_quote(quotes: &[(f64, Quote)], ample: f64) -> Quote {
    let open = || quotes.iter().filter(|(_, quote)| quote.limit > 0.0);
    let weight: f64 = open().map(|(weight, _)| weight).sum();
    if weight == 0.0 {
        return Quote::default();
    }
    let price = open().map(|(weight, quote)| weight * quote.price).sum::<f64>() / weight;
    let finite = |limit: f64| if limit.is_finite() { limit } else { ample };
    let limit = match quotes.iter().all(|(_, quote)| quote.limit.is_infinite()) {
        true => f64::INFINITY,
        false => open().map(|(weight, quote)| weight * finite(quote.limit)).sum(),
    };
    Quote { price, limit }
}

//! The evaluator's price of a plan, and how much of that price may be rounding.

use evenkeel_problem::{CostParts, Deliveries, PeriodOutcome, Scenario, Signed, put_in_order};

use crate::instance::Instance;
use crate::scale::Scale;
use crate::tolerance;

/// Rounding is never taken to exceed this share of what a plan pays and earns. A plan that pays a
/// vast penalty on a sliver of a period has a price that is all rounding, and must not pass for
/// optimal on that account.
const LARGEST_ROUNDING: f64 = 1e-9;

/// Nor is it taken to exceed this share of the least that any choice costs, in a plan that pays next
/// to nothing. So no allowance can hide a contract, a lot or a period's imbalance.
const LARGEST_SHARE_OF_A_CHOICE: f64 = 1e-7;

/// Every field is in the request's units.
#[derive(Clone, Copy, Debug, Default)]
pub struct Assessment {
    /// The very number that the plan reports.
    pub cost: f64,
    /// All that the plan pays plus all that it earns, each scenario at the most that it can count.
    pub gross: f64,
    /// The part of `gross` that is not paid at penalty rates.
    pub ordinary: f64,
    /// The part of `gross` that is paid for slivers, which polishing may remove.
    pub slivers: f64,
    /// How far `cost` may be from a bound that equals it in exact arithmetic.
    pub rounding: f64,
}

/// The largest amount that may be left over from a simplex method's tolerances, with a margin.
pub fn sliver(scale: &Scale) -> f64 {
    const MARGIN: f64 = 100.0;
    MARGIN * (tolerance::PRIMAL * scale.volume + tolerance::ROUNDING * scale.largest_deviation)
}

/// The kept contracts and these, in the order in which a plan is priced.
pub fn with_kept(instance: &Instance, contracts: &[Signed]) -> Vec<Signed> {
    let mut all = [&instance.problem.kept, contracts].concat();
    put_in_order(&mut all);
    all
}

impl Assessment {
    /// Of the plan that signs these contracts beside the kept ones, at the problem's own rates.
    pub fn of(instance: &Instance, contracts: &[Signed]) -> Self {
        let problem = instance.problem;
        let scale = &instance.scale;
        let mut sums = Self::default();
        let mut deliveries = Deliveries::none(problem);
        sums.gross = deliveries.own_cost();
        for signed in with_kept(instance, contracts) {
            let family = problem.offers.family(signed.offer);
            let shape = family.shape(signed.offer);
            deliveries.count(problem, family, signed, &shape, 1.0);
            sums.gross += family.fixed_cost(signed.offer)
                + family.terms.delivery_cost(signed.volume, shape.delivery(&problem.lengths)).abs();
        }
        sums.ordinary = sums.gross;

        let sliver = sliver(scale);
        let ordinary_price = scale.ordinary_price;
        // An imbalance is a difference, so its rounding goes by the terms that it is made from.
        // Stock brings those of other periods.
        let other_terms = problem.store.map_or(scale.volume, |_| scale.total_deviation);
        let mut cancelled = 0.0;
        let settle = |scenario: &Scenario| {
            let (rates, weight) =
                (problem.rates_in(scenario), problem.risk.most_weight(scenario.weight));
            let record = |PeriodOutcome { period, settlement, stock }| {
                let rates = &rates[period];
                let length = problem.lengths[period];
                let stock_as_work = stock.abs() / length;
                let operands = deliveries.by_period[period].abs() + stock_as_work + other_terms;
                let mut pay = |amount: f64, rate: f64, is_at_limit: bool| {
                    if amount > 0.0 {
                        let price = weight * rate.abs();
                        let paid = price * amount;
                        sums.gross += paid;
                        sums.ordinary += if rate.abs() <= ordinary_price { paid } else { 0.0 };
                        sums.slivers += if amount <= sliver { paid } else { 0.0 };
                        // An amount that rests on a limit is that number, and no difference.
                        cancelled += if is_at_limit { 0.0 } else { price * operands };
                    }
                };
                pay(settlement.unmet, rates.unmet, false);
                pay(settlement.idle, rates.idle, false);
                if settlement.bought + settlement.sold > 0.0 {
                    pay(settlement.bought, rates.buy.price, settlement.bought == rates.buy.limit);
                    pay(settlement.sold, rates.sell.price, settlement.sold == rates.sell.limit);
                }
                if let Some(store) = &problem.store {
                    let (least, most) = store.range(period, problem.periods());
                    let rate = store.slope(stock) * length * length;
                    pay(stock_as_work, rate, stock == least || stock == most);
                }
            };
            (scenario.weight, deliveries.settle(problem, scenario, record))
        };
        let cost = CostParts::over(problem, problem.horizon.scenarios.iter().map(settle)).total();

        let share = rounding_share(problem.periods() * instance.demands.len());
        let most = LARGEST_ROUNDING * sums.gross;
        let in_cost = (share * (sums.gross + 2.0 * cancelled)).min(most);
        // A bound has terms of its own, which need not vanish where the cost does.
        let of_a_choice = LARGEST_SHARE_OF_A_CHOICE * scale.finest_price * scale.volume;
        let in_bound = (share * ordinary_price * scale.total_deviation).min(most.max(of_a_choice));
        Self { cost, rounding: in_cost.max(in_bound), ..sums }
    }
}

/// The rounding in a sum of so many terms, as a share of their sizes. Each term brings some from
/// the simplex method, and the additions' own grows as the root of their number.
fn rounding_share(terms: usize) -> f64 {
    tolerance::ROUNDING + 4.0 * tolerance::BOUND_ROUNDING * (terms as f64).sqrt()
}

//! Units in which a typical deviation and a typical cost are 1, so that no plan depends on the
//! request's units, and how far the problem's other costs lie from those.

use evenkeel_problem::{Problem, Quote, Rates};

use crate::tolerance;

/// Smaller sizes would underflow when squared, and count as 0.
const TINY: f64 = 1e-150;

/// A larger limit is a way to say "no limit", and tells nothing of the units.
const LARGEST_REAL_LIMIT: f64 = 1e18;

/// Prices up to this many times the finest are ordinary, and those above are penalties. Rounding at
/// an ordinary price stays a million times below the finest.
const ORDINARY_SPAN: f64 = 1e4;

/// Every field is in the request's units.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// A typical deviation.
    pub volume: f64,
    /// What a typical deviation costs in a period.
    pub cost: f64,
    /// The least that any choice can cost (a period's imbalance, a lot, signing), for each `volume`.
    pub finest_price: f64,
    /// The dearest price that is no penalty.
    pub ordinary_price: f64,
    /// The dearest idle or unmet cost.
    pub dearest_rate: f64,
    /// The least and the most that a unit of work can earn: infinite and 0 if none can.
    pub least_earning: f64,
    pub highest_earning: f64,
    /// The sum of the deviations' sizes over the horizon, and at least `volume`.
    pub total_deviation: f64,
    pub largest_deviation: f64,
}

impl Scale {
    /// `rates` are the problem's own, or stand in for them.
    pub fn of(problem: &Problem, rates: &[Vec<Rates>]) -> Self {
        let volume = typical_volume(problem);
        let larger_rates =
            || rates.iter().flatten().map(|rates| rates.idle.abs().max(rates.unmet.abs()));
        let typical_rate = median(larger_rates()).unwrap_or(1.0);

        let terms = || problem.offers.families.iter().map(|family| &family.terms);
        let fixed_costs = terms().flat_map(|terms| terms.fixed_costs()).filter(|&&it| it > TINY);
        let fixed_prices = fixed_costs.map(|cost| cost / volume);
        let finest_lot = terms().filter_map(|terms| terms.lot).fold(volume, f64::min);
        let cheapest_unit = unit_prices(problem, rates).reduce(f64::min);
        let cheapest = fixed_prices.clone().chain(cheapest_unit).reduce(f64::min);
        let cheapest = cheapest.unwrap_or(typical_rate);
        let cheapest_unit = cheapest_unit.unwrap_or(cheapest);
        let finest_price = cheapest.min(cheapest_unit * finest_lot / volume);
        let ordinary_price = unit_prices(problem, rates)
            .chain(fixed_prices)
            .filter(|&price| price <= ORDINARY_SPAN * finest_price)
            .fold(finest_price, f64::max);

        let horizon = &problem.horizon;
        let weighted_totals = horizon.scenarios.iter().map(|scenario| {
            scenario.weight * horizon.deviations(scenario).map(f64::abs).sum::<f64>()
        });
        Self {
            volume,
            cost: volume * typical_rate,
            finest_price,
            ordinary_price,
            dearest_rate: larger_rates().fold(0.0, f64::max),
            least_earning: earnings(problem, rates).fold(f64::INFINITY, f64::min),
            highest_earning: earnings(problem, rates).fold(0.0, f64::max),
            total_deviation: weighted_totals.sum::<f64>().max(volume),
            largest_deviation: horizon.largest_deviation(),
        }
    }

    /// A cost for each unit of volume, in the solver's units.
    pub fn price(&self, price: f64) -> f64 {
        price * self.volume / self.cost
    }
}

/// The typical size of a deviation, or of what else a plan could turn on.
pub fn typical_volume(problem: &Problem) -> f64 {
    let horizon = &problem.horizon;
    let sizes = || {
        let deviations = horizon.scenarios.iter().flat_map(|each| horizon.deviations(each));
        deviations.map(f64::abs)
    };
    // A deviation that may be rounding, here or in the user's spreadsheet, says nothing of the units.
    let rounding = tolerance::ROUNDING * horizon.target[0].abs().max(horizon.largest_deviation());
    let deviation = median(sizes().filter(|&size| size > rounding));
    deviation.or_else(|| smallest_amount(problem)).unwrap_or(1.0)
}

/// The median of the sizes above 0. One vast spike would drag a mean along.
fn median(sizes: impl Iterator<Item = f64>) -> Option<f64> {
    let mut sizes: Vec<f64> = sizes.filter(|&size| size > TINY).collect();
    let middle = sizes.len().checked_sub(1)? / 2;
    Some(*sizes.select_nth_unstable_by(middle, f64::total_cmp).1)
}

fn smallest_amount(problem: &Problem) -> Option<f64> {
    let terms = problem.offers.families.iter().map(|family| &family.terms);
    let volumes = terms.flat_map(|terms| [terms.min_volume, terms.max_volume]);
    let kept = problem.kept.iter().map(|kept| kept.volume.abs());
    let stocks = problem
        .store
        .iter()
        .flat_map(|it| [it.opening, it.closing.unwrap_or(0.0), it.capacity, it.backlog])
        .map(|stock| stock.abs() / problem.lengths.mean());
    let trades = [problem.rates[0][0].buy.limit, problem.rates[0][0].sell.limit];
    let amounts = volumes.chain(kept).chain(stocks).chain(trades);
    amounts.filter(|amount| (TINY..=LARGEST_REAL_LIMIT).contains(amount)).reduce(f64::min)
}

/// The rates, but for those that repeat the period before, as most do.
fn changing(rates: &[Vec<Rates>]) -> impl Iterator<Item = &Rates> {
    rates.iter().flat_map(|list| list.chunk_by(PartialEq::eq)).map(|run| &run[0])
}

/// The size of every price for a unit of work, other than 0.
fn unit_prices<'a>(
    problem: &'a Problem,
    rates: &'a [Vec<Rates>],
) -> impl Iterator<Item = f64> + 'a {
    let by_period = changing(rates).flat_map(|it| [it.idle, it.unmet, it.buy.price, it.sell.price]);
    let terms = problem.offers.families.iter().map(|family| &family.terms);
    let length = problem.lengths.mean();
    let by_family =
        terms.flat_map(move |it| [-1.0, 1.0].map(|sign| it.delivery_cost(sign, length)));
    let of_stock = problem.store.iter().flat_map(|store| [store.holding_cost, store.backlog_cost]);
    let holding = of_stock.map(move |cost| cost * length * length);
    by_period.chain(by_family).chain(holding).map(f64::abs).filter(|&price| price > TINY)
}

/// What a unit of work earns by each contract, trade or negative cost that earns anything.
fn earnings<'a>(problem: &'a Problem, rates: &'a [Vec<Rates>]) -> impl Iterator<Item = f64> + 'a {
    let if_open = |quote: Quote| if quote.limit > 0.0 { quote.price } else { 0.0 };
    let by_period = changing(rates)
        .flat_map(move |it| [-it.idle, -it.unmet, -if_open(it.buy), if_open(it.sell)]);
    let by_family = problem.offers.families.iter().flat_map(|family| {
        let signs = [-1.0, 1.0].into_iter().filter(|&sign| family.terms.allows_direction(sign));
        let lengths = [problem.lengths.shortest(), problem.lengths.longest()];
        signs.flat_map(move |sign| lengths.map(|length| -family.terms.delivery_cost(sign, length)))
    });
    by_period.chain(by_family).filter(|&earning| earning > 0.0)
}

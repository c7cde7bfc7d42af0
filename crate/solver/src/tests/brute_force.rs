//! The true optimum of a tiny case, in exact fractions: every choice of contracts and directions,
//! each as a linear program.
//!
//! It reads the stated terms by the rules of `docs/models.md`, and shares none with the product.

use std::ops::Range;

use dashu_ratio::RBig;
use evenkeel_problem::{FixedCost, Risk, StatedTerms};

use super::case::Case;
use super::exact_lp::{Column, exact, minimise, size};

/// Fine lots on contracts that offset each other can take millions of programs.
const MOST_PROGRAMS: usize = 1_500;

#[derive(Clone, Copy, Debug)]
pub struct Optimum {
    pub cost: f64,
    /// All that the optimal plan pays plus all that it earns.
    pub gross: f64,
}

/// `None` if it would take too long.
pub fn optimum(case: &Case) -> Option<Optimum> {
    let deviations = deviations(case);
    let mut search = BruteForce::new(case, &deviations);
    search
        .choose(&offers(case, &deviations), &mut Vec::from_iter(level(case, deviations.len())))?;
    let (cost, gross) = search.best.expect("signing nothing more is lawful");
    Some(Optimum { cost: cost.to_f64().value(), gross: gross.to_f64().value() })
}

fn sum(values: impl Iterator<Item = RBig>) -> RBig {
    values.fold(RBig::ZERO, |sum, value| sum + value)
}

fn weights(case: &Case) -> Vec<RBig> {
    let total = sum(case.scenarios.iter().map(|scenario| exact(scenario.weight)));
    case.scenarios.iter().map(|scenario| exact(scenario.weight) / &total).collect()
}

fn workloads(case: &Case) -> impl Iterator<Item = RBig> {
    case.scenarios.iter().flat_map(|scenario| &scenario.workload).map(|&work| exact(work))
}

fn length(case: &Case, row: usize) -> RBig {
    exact(case.lengths[row % case.periods()])
}

/// The work in the shortest period that would take the stock from its opening to its closing.
fn stock_change(case: &Case) -> RBig {
    let shortest = case.lengths.iter().map(|&length| exact(length)).min().unwrap();
    case.store.map_or(RBig::ZERO, |store| {
        size(&(exact(store.closing.unwrap_or(0.0)) - exact(store.opening))) / shortest
    })
}

/// The lowest and the highest level of own capacity, if there is a highest.
fn levels(case: &Case) -> Option<(RBig, Option<RBig>)> {
    let stated = case.capacity?;
    let lot = stated.lot.map(exact);
    let up = |level: RBig| lot.as_ref().map_or(level.clone(), |lot| (level / lot).ceil() * lot);
    let down = |level: RBig| lot.as_ref().map_or(level.clone(), |lot| (level / lot).floor() * lot);
    Some((up(exact(stated.min)), stated.max.map(|max| down(exact(max)))))
}

/// Own capacity, as a column of the whole level.
fn level(case: &Case, rows: usize) -> Option<Signing> {
    let (stated, (low, high)) = case.capacity.zip(levels(case))?;
    let cost = exact(stated.cost) * sum((0..case.periods()).map(|period| length(case, period)));
    let column = Column { cost, low, high, entries: vec![RBig::ONE; rows] };
    let lot = stated.lot.map(exact);
    Some(Signing { family: None, is_exempt: true, fixed_cost: RBig::ZERO, lot, column })
}

/// Scenario after scenario. Where the level is a column, they are the workload itself.
fn deviations(case: &Case) -> Vec<RBig> {
    let totals = case.scenarios.iter().map(|it| sum(it.workload.iter().map(|&work| exact(work))));
    let mean = sum(totals.zip(weights(case)).map(|(total, weight)| total * weight))
        / RBig::from(case.periods());
    let target = if case.capacity.is_some() { RBig::ZERO } else { case.target.map_or(mean, exact) };
    // A trace beyond the target's last digit is rounding, which costs nothing.
    let level = target.to_f64().value();
    let deviation = |&work: &f64| exact(if work + level == level { 0.0 } else { work }) - &target;
    case.scenarios.iter().flat_map(|scenario| &scenario.workload).map(deviation).collect()
}

/// One way to sign a contract: its column counts the size of the volume.
#[derive(Clone)]
struct Signing {
    /// Own capacity has none.
    family: Option<usize>,
    /// From a ban on offsetting.
    is_exempt: bool,
    fixed_cost: RBig,
    lot: Option<RBig>,
    column: Column,
}

/// For each contract, the ways to deal with it. `None` leaves it unsigned.
fn offers(case: &Case, deviations: &[RBig]) -> Vec<Vec<Option<Signing>>> {
    let mut offers = Vec::new();
    for (family, (kind, stated)) in case.families.iter().enumerate() {
        let shapes = kind.shapes(case.periods());
        let (least, most) = sizes(case, family, deviations);
        for index in 0..shapes.count() {
            let shares = ramped(&shapes.shape(index).shares(case.periods()), stated.ramp);
            let fixed_cost = match &stated.fixed_cost {
                FixedCost::Same(cost) => *cost,
                FixedCost::BySequency(costs) => costs[shapes.sequency(index).unwrap()],
            };
            let signing = |outsources: bool, low: &RBig, high: &RBig| {
                let sign = if outsources { RBig::ONE } else { RBig::NEG_ONE };
                let price = if outsources { stated.outsource_price } else { stated.insource_price };
                let every_scenario = shares.iter().cycle().take(deviations.len());
                let column = Column {
                    cost: exact(price)
                        * &sign
                        * sum(shares
                            .iter()
                            .enumerate()
                            .map(|(at, share)| share * length(case, at))),
                    low: low.clone(),
                    high: Some(high.clone()),
                    entries: every_scenario.map(|share| share * &sign).collect(),
                };
                let lot = stated.lot.map(exact);
                Some(Signing {
                    family: Some(family),
                    is_exempt: false,
                    fixed_cost: exact(fixed_cost),
                    lot,
                    column,
                })
            };
            let mut ways = vec![None];
            if let Some(kept) = case.kept.filter(|kept| kept.offer == offers.len()) {
                let size = exact(kept.volume.abs());
                let as_signed = signing(kept.volume > 0.0, &size, &size);
                ways = vec![as_signed.map(|signing| Signing {
                    lot: None,
                    is_exempt: true,
                    ..signing
                })];
            } else if case.excluded != Some(offers.len()) {
                ways.extend(stated.may_outsource.then(|| signing(true, &least, &most)));
                ways.extend(stated.may_insource.then(|| signing(false, &least, &most)));
            }
            offers.push(ways);
        }
    }
    offers
}

fn ramped(shares: &[f64], ramp: usize) -> Vec<RBig> {
    let mut run = 0;
    let ramped = |&share: &f64| {
        run = if share > 0.0 { run + 1 } else { 0 };
        exact(share) * RBig::from(run.min(ramp + 1)) / RBig::from(ramp + 1)
    };
    shares.iter().map(ramped).collect()
}

fn up_to_lots(volume: RBig, stated: &StatedTerms) -> RBig {
    let Some(lot) = stated.lot.map(exact) else { return volume };
    RBig::from((volume / &lot).ceil()).max(RBig::ONE) * lot
}

/// The least and the largest size of a family's volumes.
fn sizes(case: &Case, family: usize, deviations: &[RBig]) -> (RBig, RBig) {
    let least_of = |stated: &StatedTerms| up_to_lots(exact(stated.min_volume), stated);
    let stated = &case.families[family].1;
    let default_max = || {
        let ends = levels(case).map_or([RBig::ZERO, RBig::ZERO], |(lowest, highest)| {
            [
                lowest.clone(),
                workloads(case).max().into_iter().chain(highest).min().unwrap().max(lowest),
            ]
        });
        let gaps =
            ends.iter().flat_map(|level| deviations.iter().map(move |it| size(&(it - level))));
        let largest = gaps.max().unwrap();
        let kept = exact(case.kept.map_or(0.0, |kept| kept.volume.abs()));
        let others = case.families.iter().enumerate().filter(|(other, _)| *other != family);
        let open = others.map(|(_, (_, terms))| terms).filter(|terms| terms.max_contracts > 0);
        let to_offset = open.map(least_of).max().unwrap_or(RBig::ZERO);
        let with_offsets = &largest + kept + stock_change(case) + to_offset;
        let need = with_offsets.max(&largest * RBig::from(stated.ramp + 1));
        // Whole lots are counted later, which rounds this room down.
        let room_to_fit = largest * RBig::from(4);
        room_to_fit.max(up_to_lots(need.max(least_of(stated)), stated))
    };
    (least_of(stated), stated.max_volume.map_or_else(default_max, exact))
}

struct BruteForce<'a> {
    case: &'a Case,
    /// The columns of the periods' own variables, and what each row must come to.
    periods: Vec<Column>,
    right: Vec<RBig>,
    programs: usize,
    /// The lowest cost so far, and its gross.
    best: Option<(RBig, RBig)>,
}

impl<'a> BruteForce<'a> {
    fn new(case: &'a Case, deviations: &[RBig]) -> Self {
        let weights = weights(case);
        let mut right = deviations.to_vec();
        let Risk { aversion, tail } = case.risk;
        // With risk, each scenario has one more row: its cost less a threshold and its excess.
        let tails = if aversion > 0.0 { weights.len() } else { 0 };
        let rows = deviations.len() + tails;
        let mut slacks = Vec::new();
        let mut others = Vec::new();
        for row in 0..right.len() {
            let period = row % case.periods();
            let rates = &case.rates[case.scenarios[row / case.periods()].rate_list][period];
            let column = |entry: i8, price: f64, low: f64, high: f64| {
                let (mut entries, scenario) = (vec![RBig::ZERO; rows], row / case.periods());
                entries[row] = entry.into();
                let paid = exact(price) * length(case, row);
                let cost = &paid * &weights[scenario] * (RBig::ONE - exact(aversion));
                if tails > 0 {
                    entries[deviations.len() + scenario] = paid;
                }
                Column {
                    cost,
                    low: exact(low),
                    high: high.is_finite().then(|| exact(high)),
                    entries,
                }
            };
            slacks.push(column(1, rates.unmet, 0.0, f64::INFINITY));
            slacks.push(column(-1, rates.idle, 0.0, f64::INFINITY));
            others.push(column(1, rates.buy.price, 0.0, rates.buy.limit));
            others.push(column(-1, -rates.sell.price, 0.0, rates.sell.limit));
            let Some(store) = case.store else { continue };
            if period == 0 {
                right[row] -= exact(store.opening) / length(case, row);
            }
            let is_last = period + 1 == case.periods();
            let kinds =
                [(1, store.holding_cost, store.capacity), (-1, store.backlog_cost, store.backlog)];
            for (sign, price, limit) in kinds {
                let closing = store.closing.filter(|_| is_last);
                let fixed = closing.map(|stock| (f64::from(sign) * stock).max(0.0).abs());
                let mut stock = column(-sign, price, fixed.unwrap_or(0.0), fixed.unwrap_or(limit));
                stock.entries[row] /= length(case, row);
                if !is_last {
                    stock.entries[row + 1] = RBig::from(sign) / length(case, row + 1);
                }
                others.push(stock);
            }
        }
        let in_tails = |rows_in: Range<usize>, entry: i8, cost: RBig| {
            let entry_in = |row| if rows_in.contains(&row) { entry.into() } else { RBig::ZERO };
            Column { cost, low: RBig::ZERO, high: None, entries: (0..rows).map(entry_in).collect() }
        };
        for (row, weight) in (deviations.len()..rows).zip(&weights) {
            slacks.push(in_tails(row..row + 1, 1, RBig::ZERO));
            slacks.push(in_tails(row..row + 1, -1, exact(aversion) * weight / exact(tail)));
        }
        others.push(in_tails(deviations.len()..rows, -1, exact(aversion)));
        others.push(in_tails(deviations.len()..rows, 1, -exact(aversion)));
        right.resize(rows, RBig::ZERO);
        others.retain(|column| column.high != Some(RBig::ZERO));
        Self { case, periods: [slacks, others].concat(), right, programs: 0, best: None }
    }

    fn choose(&mut self, offers: &[Vec<Option<Signing>>], signed: &mut Vec<Signing>) -> Option<()> {
        let is_over_limit = |(family, (_, stated)): (usize, &(_, StatedTerms))| {
            signed.iter().filter(|signing| signing.family == Some(family)).count()
                > stated.max_contracts
        };
        let mut families = self.case.families.iter().enumerate();
        let contracts = signed.iter().filter(|signing| signing.family.is_some()).count();
        let goes = |row: usize, sign: RBig| {
            signed.iter().any(|it| !it.is_exempt && &it.column.entries[row] * &sign > RBig::ZERO)
        };
        let offsets = |row: usize| goes(row, RBig::ONE) && goes(row, RBig::NEG_ONE);
        let is_banned = !self.case.may_offset && (0..self.case.periods()).any(offsets);
        if is_banned || contracts > self.case.max_contracts || families.any(is_over_limit) {
            return Some(());
        }
        let Some((ways, rest)) = offers.split_first() else { return self.size(signed.clone()) };
        let count = signed.len();
        for way in ways {
            signed.extend(way.clone());
            self.choose(rest, signed)?;
            signed.truncate(count);
        }
        Some(())
    }

    /// Finds the best sizes of the signed contracts, branching on any that is between two lots.
    fn size(&mut self, signed: Vec<Signing>) -> Option<()> {
        let mut open = vec![signed];
        while let Some(signed) = open.pop() {
            if signed
                .iter()
                .any(|it| it.column.high.as_ref().is_some_and(|high| it.column.low > *high))
            {
                continue;
            }
            self.programs += 1;
            if self.programs > MOST_PROGRAMS {
                return None;
            }
            let mut columns = self.periods.clone();
            columns.extend(signed.iter().map(|signing| signing.column.clone()));
            columns.iter_mut().for_each(|it| it.entries.resize(self.right.len(), RBig::ZERO));
            let values = minimise(&columns, &self.right);
            let payments = columns.iter().zip(&values).map(|(column, value)| &column.cost * value);
            let payments = payments.chain(signed.iter().map(|signing| signing.fixed_cost.clone()));
            let cost = sum(payments.clone());
            if self.best.as_ref().is_some_and(|(best, _)| cost >= *best) {
                continue;
            }
            let sizes = &values[self.periods.len()..];
            let between_lots = signed.iter().zip(sizes).enumerate().find_map(|(at, (it, size))| {
                let lot = it.lot.as_ref()?;
                let below = RBig::from((size / lot).floor()) * lot;
                (below != *size).then(|| (at, &below + lot, below))
            });
            let Some((index, above, below)) = between_lots else {
                self.best = Some((cost, sum(payments.map(|payment| size(&payment)))));
                continue;
            };
            let mut more = signed.clone();
            more[index].column.low = above;
            let mut fewer = signed;
            fewer[index].column.high = Some(below);
            open.extend([more, fewer]);
        }
        Some(())
    }
}

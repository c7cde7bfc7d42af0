//! Seeded random cases with every term. Small round numbers make ties common.

use evenkeel_problem::shapes::{Grid, Phase};
use evenkeel_problem::{
    FixedCost, Problem, Quote, Rates, Risk, Scenario, Signed, StatedCapacity, StatedTerms, Store,
};
use fastrand::Rng;

use super::case::{Case, Kind};

/// How far apart a case's numbers are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spread {
    Mild,
    /// Idle, unmet or fixed costs of up to 10¹⁸, and all else mild.
    Penalties,
    /// Any cost, price, lot, limit or workload may be many powers of ten from the rest.
    Wide,
}

#[derive(Clone, Copy)]
pub struct Size {
    pub periods: usize,
    pub offers: usize,
}

const PENALTY_POWERS: [i32; 6] = [3, 6, 9, 12, 15, 17];
const COST_POWERS: [i32; 8] = [-9, -6, -3, 3, 6, 9, 12, 17];
const VOLUME_POWERS: [i32; 6] = [-9, -6, -2, 1, 2, 4];
/// One period far above the rest, or most of them far below.
const SPIKE_POWERS: [i32; 3] = [6, 9, 13];
const TRACE_POWERS: [i32; 3] = [-17, -12, -6];
const LIMIT_POWERS: [i32; 6] = [-6, -1, 3, 9, 15, 30];

/// The first case from this seed that would not be refused.
pub fn draw(seed: u64, spread: Spread, size: Size) -> (Case, Problem) {
    first_lawful(seed, spread, size, |dice| dice.case(size.offers))
}

/// Likewise, with several scenarios, which may have rates of their own, and mostly with risk.
pub fn draw_uncertain(seed: u64, spread: Spread, size: Size) -> (Case, Problem) {
    first_lawful(seed, spread, size, |dice| dice.uncertain_case(size.offers))
}

fn first_lawful(
    seed: u64,
    spread: Spread,
    size: Size,
    case: impl Fn(&mut Dice) -> Case,
) -> (Case, Problem) {
    let mut random = Rng::with_seed(seed);
    let periods = random.usize(1..=size.periods).max(random.usize(1..=size.periods));
    let mut dice = Dice { random, spread, periods };
    loop {
        let case = case(&mut dice);
        if let Some(problem) = case.problem() {
            return (case, problem);
        }
    }
}

/// The number that a planner would type for `value × 10^power`.
fn shifted(value: f64, power: i32) -> f64 {
    format!("{value}e{power}").parse().unwrap()
}

struct Dice {
    random: Rng,
    spread: Spread,
    periods: usize,
}

impl Dice {
    fn one_in(&mut self, times: u32) -> bool {
        self.random.u32(..times) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    /// One of the choices one time in so many.
    fn maybe<T: Copy>(&mut self, times: u32, choices: &[T]) -> Option<T> {
        self.one_in(times).then(|| self.pick(choices))
    }

    fn series(&mut self, choices: &[f64]) -> Vec<f64> {
        (0..self.periods).map(|_| self.pick(choices)).collect()
    }

    /// A power of ten, which only a wide case has now and then.
    fn power(&mut self, powers: &[i32]) -> i32 {
        if self.spread == Spread::Wide { self.maybe(4, powers).unwrap_or(0) } else { 0 }
    }

    fn penalty_power(&mut self, times: u32) -> i32 {
        match self.spread {
            Spread::Mild => 0,
            _ => self.maybe(times, &PENALTY_POWERS).unwrap_or_else(|| self.power(&COST_POWERS)),
        }
    }

    fn number(&mut self, choices: &[f64], powers: &[i32]) -> f64 {
        shifted(self.pick(choices), self.power(powers))
    }

    /// A number one time in so many.
    fn term(&mut self, times: u32, choices: &[f64], powers: &[i32]) -> Option<f64> {
        self.one_in(times).then(|| self.number(choices, powers))
    }

    fn workload(&mut self) -> Vec<f64> {
        let mut workload = self.mild_workload();
        match self.maybe(8, &[true, false]).filter(|_| self.spread == Spread::Wide) {
            Some(true) => workload[0] = shifted(1.0, self.pick(&SPIKE_POWERS)),
            Some(false) => {
                let trace = shifted(5.5, self.pick(&TRACE_POWERS));
                workload[self.periods / 3..].fill(trace);
            }
            None => {}
        }
        workload
    }

    fn mild_workload(&mut self) -> Vec<f64> {
        match self.random.u8(..8) {
            0 => self.series(&[7.0]),
            1..4 => self.series(&[0.0, 4.0, 8.0, 12.0]),
            4 => self.series(&[-3.0, 1.0, 5.0, 6.0, 90.0]),
            _ => (0..self.periods).map(|_| f64::from(self.random.i32(-30..170)) / 10.0).collect(),
        }
    }

    fn rates(&mut self) -> Vec<Rates> {
        let costs = |dice: &mut Self, choices: &[f64], times: u32| -> Vec<f64> {
            let cost = |dice: &mut Self| shifted(dice.pick(choices), dice.penalty_power(times));
            match dice.one_in(4) {
                true => (0..dice.periods).map(|_| cost(dice)).collect(),
                false => vec![cost(dice); dice.periods],
            }
        };
        let idle = costs(self, &[-0.5, 0.0, 0.0, 1.0, 1.0, 1.0, 4.0], 5);
        let unmet = costs(self, &[0.0, 0.5, 1.0, 1.0, 2.0, 3.0, 9.0], 2);
        let has_market = self.one_in(4);
        let limit = |dice: &mut Self| match dice.one_in(4) {
            true => f64::INFINITY,
            false => dice.number(&[0.0, 2.0, 3.0], &LIMIT_POWERS),
        };
        let buy_limit = if has_market { limit(self) } else { 0.0 };
        let sell_limit = if has_market { limit(self) } else { 0.0 };
        let rates = |(&idle, &unmet): (&f64, &f64)| {
            let mut quote = |choices: &[f64], limit: f64| match limit > 0.0 {
                true => Quote { price: self.number(choices, &COST_POWERS), limit },
                false => Quote::default(),
            };
            let buy = quote(&[-1.5, 0.0, 0.6, 0.7, 0.9, 4.0], buy_limit);
            let sell = quote(&[-2.0, -0.3, 0.0, 0.2], sell_limit);
            Rates { idle, unmet, buy, sell: Quote { price: sell.price.min(buy.price), ..sell } }
        };
        idle.iter().zip(&unmet).map(rates).collect()
    }

    fn store(&mut self) -> Store {
        let capacity = self.number(&[2.0, 5.0, 1000.0], &LIMIT_POWERS);
        let backlog = self.term(2, &[1.0, 4.0, 1000.0], &LIMIT_POWERS).unwrap_or(0.0);
        let capacity = if backlog > 0.0 && self.one_in(3) { 0.0 } else { capacity };
        let within = |stock: f64| stock.clamp(0.0 - backlog, capacity);
        let opening = within(self.maybe(2, &[1.0, 2.0, -1.0]).unwrap_or(0.0));
        Store {
            capacity,
            backlog,
            backlog_cost: self.number(&[0.0, 0.1, 0.35, 3.0], &COST_POWERS),
            holding_cost: self.term(2, &[0.1, 0.5, 3.0], &COST_POWERS).unwrap_or(0.0),
            opening,
            closing: self.pick(&[None, Some(opening), Some(within(1.5)), Some(within(-0.5))]),
        }
    }

    /// Mostly prices by the period, and otherwise by the hour with even or uneven periods.
    fn lengths(&mut self) -> Vec<f64> {
        let choices: [&[f64]; 5] = [&[0.25], &[0.1], &[24.0], &[0.5, 1.0, 2.0], &[672.0, 744.0]];
        let choices = self.maybe(3, &choices).unwrap_or(&[1.0]);
        self.series(choices)
    }

    fn capacity(&mut self) -> StatedCapacity {
        StatedCapacity {
            min: self.maybe(2, &[1.0, 4.0, 6.5]).unwrap_or(0.0),
            max: self.term(2, &[4.0, 7.0, 10.0, 99.0], &LIMIT_POWERS),
            lot: self.term(2, &[0.3, 1.0, 4.0], &VOLUME_POWERS),
            cost: self.number(&[0.0, 0.2, 0.5, 1.0], &COST_POWERS),
        }
    }

    /// Of at most `most` contracts.
    fn kind(&mut self, most: usize) -> Kind {
        if most < 2 || self.one_in(4) {
            let shares: &[f64] =
                self.pick(&[&[0.0][..], &[1.0], &[0.0, 1.0], &[0.0, 0.1, 0.5, 1.0]]);
            Kind::Custom(self.series(shares))
        } else if self.one_in(3) {
            // The k longest lengths make k(k + 1)/2 runs.
            let lengths = (1..=self.periods).rfind(|k| k * (k + 1) / 2 <= most).unwrap_or(1);
            Kind::OneShots { shortest: self.periods + 1 - lengths }
        } else {
            let covering = self.periods.next_power_of_two();
            let slots = self.pick(&[2, 4, 8, covering, covering]);
            let grid = Grid { slots, slot_periods: self.maybe(4, &[2, 3]).unwrap_or(1) };
            let mut sequencies: Vec<usize> =
                (0..most).map(|_| self.random.usize(..slots)).collect();
            sequencies.extend(self.maybe(2, &[0]));
            sequencies.sort_unstable();
            sequencies.dedup();
            sequencies.truncate(most);
            Kind::Walsh { grid, phase: self.pick(&[Phase::Up, Phase::Up, Phase::Down]), sequencies }
        }
    }

    fn terms(&mut self, kind: &Kind) -> StatedTerms {
        let is_by_sequency = self.one_in(5);
        let mut fixed_cost =
            || shifted(self.pick(&[0.0, 0.0, 0.0, 0.5, 2.0, 4.0, 9.0]), self.penalty_power(10));
        let fixed_cost = match kind {
            Kind::Walsh { grid, .. } if is_by_sequency => {
                FixedCost::BySequency((0..grid.slots).map(|_| fixed_cost()).collect())
            }
            _ => FixedCost::Same(fixed_cost()),
        };
        let only_outsources = self.maybe(4, &[true, true, false]);
        StatedTerms {
            fixed_cost,
            min_volume: self.term(3, &[1.0, 2.0, 4.0, 50.0], &VOLUME_POWERS).unwrap_or(0.0),
            max_volume: self.term(2, &[0.0, 4.0, 6.0, 6.0, 10.0, 10.0, 99.0], &LIMIT_POWERS),
            ramp: self.maybe(4, &[1, 2, 9]).unwrap_or(0),
            may_outsource: only_outsources != Some(false),
            may_insource: only_outsources != Some(true),
            outsource_price: self.term(4, &[-0.2, 0.3, 0.6, 1.0], &COST_POWERS).unwrap_or(0.0),
            insource_price: self.term(4, &[-0.4, 0.3, 0.5], &COST_POWERS).unwrap_or(0.0),
            lot: self.term(4, &[0.3, 2.0, 4.0, 50.0], &VOLUME_POWERS),
            max_contracts: self.maybe(4, &[0, 1, 1, 2]).unwrap_or(usize::MAX),
        }
    }

    fn uncertain_case(&mut self, most_offers: usize) -> Case {
        let mut case = self.case(most_offers);
        for _ in case.scenarios.len()..self.random.usize(2..=4) {
            let mut scenario =
                Scenario::new(self.pick(&[0.0, 1.0, 1.0, 1.0, 3.0]), self.workload());
            if self.one_in(2) {
                scenario.rate_list = case.rates.len();
                let mut rates = self.rates();
                // The market is not always there.
                rates.iter_mut().filter(|_| self.one_in(4)).for_each(|it| it.buy.limit = 0.0);
                case.rates.push(rates);
            }
            case.scenarios.push(scenario);
        }
        let aversion = self.pick(&[0.0, 0.25, 0.5, 0.75, 1.0, 1.0]);
        case.risk = Risk { aversion, tail: self.pick(&[0.0625, 0.25, 0.5, 0.5, 0.75]) };
        case
    }

    fn case(&mut self, most_offers: usize) -> Case {
        let count = self.pick(&[1, 1, 2, 2, 3]);
        let family = |_| {
            let kind = self.kind(most_offers / count);
            let terms = self.terms(&kind);
            (kind, terms)
        };
        let families: Vec<_> = (0..count).map(family).collect();
        let offers: usize =
            families.iter().map(|(kind, _)| kind.shapes(self.periods).count()).sum();
        let offer = self.random.usize(..offers);
        let kept = self.maybe(8, &[-4.0, 4.0, 100.0]).map(|volume| Signed { offer, volume });
        let mut scenarios = vec![Scenario::new(1.0, self.workload())];
        if let Some(weight) = self.maybe(4, &[0.0, 1.0, 2.0, 3.0]) {
            scenarios.push(Scenario::new(weight, self.workload()));
        }
        Case {
            scenarios,
            target: self.maybe(2, &[0.0, 6.0, 6.9]),
            rates: vec![self.rates()],
            risk: Risk::NEUTRAL,
            lengths: self.lengths(),
            capacity: self.one_in(4).then(|| self.capacity()),
            may_offset: !self.one_in(3),
            store: self.one_in(3).then(|| self.store()),
            families,
            max_contracts: self.maybe(2, &[0, 1, 1, 2, 2, 3, 3, 4]).unwrap_or(usize::MAX),
            kept,
            excluded: self.maybe(8, &[offer]).filter(|_| kept.is_none()),
        }
    }
}

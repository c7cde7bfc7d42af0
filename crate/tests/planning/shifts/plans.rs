//! Small requests with shift terms and the other terms, by both engines and by trying every plan.

use evenkeel::model::plan::Status;
use evenkeel::planner;
use fastrand::Rng;
use jiff::ToSpan;
use serde_json::{Value, json};

use super::by_the_rules::{Shift, ShiftTerms, random_days};
use super::read;
use crate::{clock, texts};

const MOST_LOTS: i32 = 2;
const MOST_CAPACITY: i32 = 4;

/// All amounts of work are whole, so the best stock is a whole number of them too.
struct Case {
    request: Value,
    shapes: Vec<Vec<f64>>,
}

/// Three hours either side of a Sunday's midnight, by the half hour.
fn random_case(random: &mut Rng) -> Case {
    let times = clock("2025-03-09T21:00", 30.minutes(), 12);
    let sunday = Shift { days: vec![6], opens: 30 * random.i64(42..45), length: 180 };
    let monday = Shift { days: vec![0], opens: 0, length: 30 * random.i64(2..6) };
    let terms = ShiftTerms {
        grid: 30,
        shortest: 60 * random.i64(1..3),
        longest: 30 * random.i64(4..6),
        day_sets: vec![vec![6], vec![0], random_days(random)],
        open: vec![sunday, monday],
        holidays: Vec::new(),
    };
    let mut shapes: Vec<Vec<f64>> =
        terms.on_offer(30).values().map(|shift| shift.shares(&times, &[])).collect();
    let night = Shift { days: vec![6], opens: 22 * 60 + 30, length: 240 };
    let mut after_midnight = night.shares(&times, &[]);
    after_midnight[..6].fill(0.0);
    shapes.push(after_midnight);

    let mut families = [
        terms.json(),
        json!({ "kind": "custom", "hours": night.json(), "firstDay": "2025-03-10" }),
    ];
    let (fixed_cost, price) = (random.u8(..3), random.u8(..3));
    for family in &mut families {
        let terms = json!({ "lotSize": 1, "maxVolume": MOST_LOTS, "fixedCost": fixed_cost, "outsourcePrice": price });
        *family = crate::with(family, terms);
    }
    let mut request = json!({
        "workload": times.iter().map(|_| random.u8(..6)).collect::<Vec<_>>(),
        "times": texts(&times),
        "costs": { "idle": random.u8(1..4), "unmet": random.u8(3..9) },
        "maxContracts": 2,
        "families": families,
        "offsetting": random.bool(),
        "per": if random.bool() { "hour" } else { "period" },
    });
    if random.bool() {
        request["capacity"] =
            json!({ "min": 1, "max": MOST_CAPACITY, "cost": random.u8(..3), "lotSize": 1 });
    } else {
        request["target"] = 2.into();
    }
    if random.bool() {
        request["inventory"] =
            json!({ "capacity": random.u8(..2), "holdingCost": 1, "backlog": 1, "backlogCost": 2 });
    }
    Case { request, shapes }
}

impl Case {
    fn number(&self, path: &str) -> f64 {
        self.request.pointer(path).and_then(Value::as_f64).unwrap_or(0.0)
    }

    fn cheapest(&self) -> f64 {
        let volumes = (-MOST_LOTS..=MOST_LOTS).filter(|&lots| lots != 0).map(f64::from);
        let each = |offer| volumes.clone().map(move |volume| (offer, volume));
        let contracts: Vec<(usize, f64)> = (0..self.shapes.len()).flat_map(each).collect();
        let mut plans = vec![Vec::new()];
        for &one in &contracts {
            plans.push(vec![one]);
            let others = contracts.iter().filter(|other| other.0 > one.0);
            plans.extend(
                others.filter(|&&other| self.may_pair(one, other)).map(|&other| vec![one, other]),
            );
        }
        let levels = if self.request["target"].is_null() { 1..=MOST_CAPACITY } else { 2..=2 };
        let cost = self.pricer();
        let best =
            |plan| levels.clone().map(|level| cost(plan, level.into())).fold(f64::MAX, f64::min);
        plans.iter().map(|plan| best(plan)).fold(f64::MAX, f64::min)
    }

    fn may_pair(&self, one: (usize, f64), other: (usize, f64)) -> bool {
        let overlap =
            self.shapes[one.0].iter().zip(&self.shapes[other.0]).any(|(a, b)| a * b > 0.0);
        self.request["offsetting"] == true || one.1 * other.1 > 0.0 || !overlap
    }

    /// The cost of some contracts at a level of capacity, over every path of the stock.
    fn pricer(&self) -> impl Fn(&[(usize, f64)], f64) -> f64 {
        let length = if self.request["per"] == "hour" { 0.5 } else { 1.0 };
        let [idle, unmet, fixed, price, wage, holding, late, store, backlog] = [
            "/costs/idle",
            "/costs/unmet",
            "/families/0/fixedCost",
            "/families/0/outsourcePrice",
            "/capacity/cost",
            "/inventory/holdingCost",
            "/inventory/backlogCost",
            "/inventory/capacity",
            "/inventory/backlog",
        ]
        .map(|path| self.number(path));
        let workload: Vec<f64> = serde_json::from_value(self.request["workload"].clone()).unwrap();
        // In the work of one unit for one period.
        let stocks = (-backlog / length) as i32..=(store / length) as i32;
        move |contracts, level| {
            let mut total = fixed * contracts.len() as f64;
            let mut paths = vec![(0, 0.0)];
            for (period, work) in workload.iter().enumerate() {
                let delivered =
                    contracts.iter().map(|&(offer, volume)| volume * self.shapes[offer][period]);
                total += length
                    * (wage * level + price * delivered.clone().map(|it| it.max(0.0)).sum::<f64>());
                let gap = work - level - delivered.sum::<f64>();
                let reach = |stock: i32| {
                    let held = length * f64::from(stock);
                    let from = |&(before, cost): &(i32, f64)| {
                        let left = gap + f64::from(stock - before);
                        cost + length
                            * ((unmet * left).max(-idle * left)
                                + (holding * held).max(-late * held))
                    };
                    (stock, paths.iter().map(from).fold(f64::MAX, f64::min))
                };
                paths = stocks.clone().map(reach).collect();
            }
            total + paths.iter().find(|path| path.0 == 0).unwrap().1
        }
    }
}

#[test]
fn both_engines_find_the_cheapest_of_all_plans() {
    let mut with_two_contracts = 0;
    for seed in 0..64 {
        let mut case = random_case(&mut Rng::with_seed(seed));
        let cheapest = case.cheapest();
        for engine in ["auto", "microlp"] {
            case.request["solver"] = json!({ "engine": engine, "timeLimit": 600, "gap": 0 });
            let plan = planner::plan(&read(&case.request).unwrap()).unwrap();
            let is_cheapest =
                (plan.cost.total - cheapest).abs() < 1e-6 && plan.status == Status::Optimal;
            assert!(
                is_cheapest,
                "{} ({:?}) is not {cheapest}: {}",
                plan.cost.total, plan.stopped, case.request
            );
            assert_eq!(plan.notices, [], "{}", case.request);
            with_two_contracts += usize::from(plan.contracts.len() == 2);
        }
    }
    assert!(with_two_contracts > 40, "{with_two_contracts}");
}

//! Seeded random requests with every term. Small whole numbers make ties common.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::input::from_json;
use crate::problem::Problem;
use crate::request::{Request, Signing};

struct Dice {
    random: Rng,
    periods: usize,
}

impl Dice {
    fn one_in(&mut self, times: u32) -> bool {
        self.random.u32(..times) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    /// One of the choices one time in so many, and otherwise nothing.
    fn maybe<T: Copy>(&mut self, times: u32, choices: &[T]) -> Option<T> {
        self.one_in(times).then(|| self.pick(choices))
    }

    fn series(&mut self, choices: &[f64]) -> Vec<f64> {
        (0..self.periods).map(|_| self.pick(choices)).collect()
    }

    fn workload(&mut self) -> Vec<f64> {
        match self.random.u8(..8) {
            0 => self.series(&[7.0]),
            1..4 => self.series(&[0.0, 4.0, 8.0, 12.0]),
            4 => self.series(&[-3.0, 1.0, 5.0, 6.0, 90.0]),
            _ => (0..self.periods).map(|_| 20.0 * self.random.f64() - 3.0).collect(),
        }
    }

    /// A family of at most `most` contracts.
    fn family(&mut self, most: usize) -> Value {
        let mut family = json!({
            "fixedCost": self.maybe(2, &[0.5, 2.0, 4.0, 9.0]),
            "minVolume": self.maybe(3, &[1.0, 2.0, 4.0]),
            "maxVolume": self.maybe(2, &[4.0, 6.0, 10.0]),
            "rampPeriods": self.maybe(4, &[1, 2, 9]),
            "direction": self.maybe(4, &["outsource", "insource"]),
            "outsourcePrice": self.maybe(4, &[-0.2, 0.3, 0.6, 1.0]),
            "insourcePrice": self.maybe(4, &[-0.4, 0.3, 0.5]),
            "lotSize": self.maybe(5, &[2.0, 4.0]),
            "maxContracts": self.maybe(4, &[0, 1, 1, 2]),
        });
        let shapes = if most < 2 || self.one_in(4) {
            let shares: &[f64] =
                self.pick(&[&[0.0][..], &[1.0], &[0.0, 1.0], &[0.0, 0.25, 0.5, 1.0]]);
            json!({ "kind": "custom", "shape": self.series(shares) })
        } else if self.one_in(3) {
            let length = (self.periods + 1).saturating_sub(most).max(1);
            json!({ "kind": "oneShot", "minPeriods": length })
        } else {
            let slots = self.pick(&[
                2,
                4,
                8,
                self.periods.next_power_of_two(),
                self.periods.next_power_of_two(),
            ]);
            if self.one_in(5) {
                family["fixedCost"] = (0..slots).map(|_| self.pick(&[0.0, 1.0, 5.0])).collect();
            }
            json!({
                "kind": "walsh",
                "slots": slots,
                "slotPeriods": self.maybe(4, &[2, 3]),
                "phase": self.maybe(3, &["down"]),
                "sequencies": (0..most).map(|_| self.random.usize(..slots)).collect::<Vec<_>>(),
            })
        };
        family.as_object_mut().unwrap().extend(shapes.as_object().unwrap().clone());
        family
    }
}

/// A request of up to `periods` periods and `offers` contracts on offer.
pub fn request(seed: u64, periods: usize, offers: usize) -> Request {
    let mut random = Rng::with_seed(seed);
    let mut dice =
        Dice { periods: random.usize(1..=periods).max(random.usize(1..=periods)), random };
    let count = dice.pick(&[1, 1, 2, 2, 3]);
    let mut request = json!({
        "target": dice.maybe(2, &[0.0, 6.0, 7.0]),
        "maxContracts": dice.maybe(2, &[0, 1, 2, 2, 3, 3, 4]),
        "families": (0..count).map(|_| dice.family(offers / count)).collect::<Vec<_>>(),
        "costs": match dice.random.u8(..4) {
            0 => json!({ "idle": dice.series(&[-0.5, 0.0, 1.0, 2.0]), "unmet": dice.series(&[0.5, 1.0, 3.0]) }),
            1 => json!({ "idle": dice.pick(&[0.0, 1.0, 4.0]), "unmet": dice.pick(&[0.0, 2.0, 50.0]) }),
            _ => Value::Null,
        },
    });
    if dice.one_in(4) {
        let scenario = |index| json!({ "workload": dice.workload(), "weight": dice.pick(&[index, 1, 3]) + u8::from(index == 0) });
        request["scenarios"] = (0..2).map(scenario).collect();
    } else {
        request["workload"] = dice.workload().into();
    }
    if dice.one_in(3) {
        request["inventory"] = json!({
            "capacity": dice.pick(&[2.0, 5.0, 1000.0]),
            "holdingCost": dice.maybe(2, &[0.1, 0.5, 3.0]),
            "opening": dice.maybe(2, &[1.0, 2.0]),
            "closing": ([Value::Null, json!("free"), json!(1.5)][dice.random.usize(..3)]),
        });
    }
    if dice.one_in(4) {
        let buy = dice.series(&[-1.5, 0.2, 0.6, 0.9, 4.0]);
        let sell: Vec<f64> = buy.iter().map(|price| price - dice.pick(&[0.0, 0.5])).collect();
        request["spot"] = match dice.random.u8(..3) {
            0 => json!({ "buyPrice": 0.7, "sellPrice": dice.maybe(2, &[-0.3, 0.0]) }),
            _ => {
                json!({ "buyPrice": buy, "sellPrice": sell, "buyLimit": dice.pick(&[0.0, 3.0]), "sellLimit": 2 })
            }
        };
    }
    let mut request: Request = from_json(&request, "request").unwrap();
    choose_ids(&mut request, &mut dice);
    request
}

/// Now and then keeps one contract, or excludes one.
fn choose_ids(request: &mut Request, dice: &mut Dice) {
    let problem = Problem::read(request).unwrap();
    let offer = dice.random.usize(..problem.offers.count());
    let family = problem.offers.family(offer);
    let volume = family.terms.nearest_lawful(dice.pick(&[-4.0, 4.0]));
    match (dice.random.u8(..8), volume) {
        (0, Some(volume)) if problem.max_contracts > 0 => {
            request.keep = Some(vec![Signing { id: family.id(offer), volume }]);
        }
        (1, _) => request.exclude = Some(vec![family.id(offer)]),
        _ => {}
    }
}

//! Small requests with every term, now and then with a value that is out of all proportion.

use serde_json::{Value, json};

use crate::choices::Choices;

const EXTREMES: [f64; 8] = [0.0, -1.0, 1e-9, 1e9, 1e17, 1e300, 5e-324, 0.1];

pub struct Requests<'a> {
    pub choices: Choices<'a>,
    periods: usize,
    /// The size of the workload's unit.
    scale: f64,
}

impl<'a> Requests<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let mut choices = Choices(bytes);
        Self {
            periods: 1 + choices.below(12),
            scale: choices.pick(&[1.0, 1.0, 1e-6, 1e9]),
            choices,
        }
    }

    pub fn request(&mut self) -> Value {
        let capacity = self.maybe(Self::capacity);
        let mut request = json!({
            "per": self.maybe(|_| "hour"),
            "offsetting": self.maybe(|_| false),
            "times": self.choices.one_in(2).then(|| self.times()),
            "target": self.maybe(|it| it.one_or_each(Self::amount)).filter(|_| capacity.is_none()),
            "capacity": capacity,
            "costs": self.maybe(Self::costs),
            "risk": self.choices.one_in(2).then(|| self.risk()),
            "maxContracts": self.choices.maybe(2, |choices| choices.below(5)),
            "families": self.several(3, Self::family),
            "inventory": self.maybe(Self::inventory),
            "spot": self.maybe(Self::spot),
            "keep": self.choices.one_in(6).then(|| self.signings()),
            "exclude": self.maybe(|it| [it.id()]),
            "solver": { "timeLimit": 0.02, "engine": self.choices.pick(&["auto", "auto", "microlp"]) },
        });
        match self.maybe(|it| it.several(4, Self::scenario)) {
            Some(scenarios) => request["scenarios"] = scenarios.into(),
            None => request["workload"] = self.each(Self::amount).into(),
        }
        request
    }

    pub fn signings(&mut self) -> Vec<Value> {
        self.several(
            2,
            |it| json!({ "id": it.id(), "volume": it.amount() * it.choices.pick(&[1.0, -1.0]) }),
        )
    }

    fn maybe<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.choices.one_in(4).then(|| make(self))
    }

    fn several(&mut self, most: usize, make: fn(&mut Self) -> Value) -> Vec<Value> {
        (0..=self.choices.below(most)).map(|_| make(self)).collect()
    }

    fn each(&mut self, make: fn(&mut Self) -> f64) -> Vec<f64> {
        (0..self.periods).map(|_| make(self)).collect()
    }

    fn one_or_each(&mut self, make: fn(&mut Self) -> f64) -> Value {
        if self.choices.one_in(3) { self.each(make).into() } else { make(self).into() }
    }

    fn number(&mut self, unit: f64) -> f64 {
        match self.choices.below(256) {
            choice @ 248.. => EXTREMES[choice - 248],
            choice => (1 + choice % 20) as f64 * unit,
        }
    }

    fn amount(&mut self) -> f64 {
        self.number(self.scale)
    }

    fn rate(&mut self) -> f64 {
        self.number(0.25)
    }

    fn count(&mut self) -> Option<u32> {
        self.maybe(|it| it.choices.pick(&[1, 2, 3, 4, 8, 0, 1, 2, u32::MAX]))
    }

    fn id(&mut self) -> String {
        let (first, second) = (self.choices.below(8), self.choices.below(8));
        self.choices.pick(&[format!("walsh:{first}"), format!("oneShot:{first}-{second}")])
    }

    /// Steps from a quarter of an hour to a month, which may be uneven or go back.
    fn times(&mut self) -> Vec<String> {
        let (field, mut count) = (self.choices.below(4), 0);
        let mut next = |choices: &mut Choices| {
            count += choices.pick(&[1, 1, 1, 1, 1, 0, 3, -1]);
            let count = i32::max(count, 0);
            match field {
                0 => format!("2024-10-27T{:02}:{:02}:00", count / 4, count % 4 * 15),
                1 => format!("2024-10-{}T{:02}:00:00", 25 + count / 6, count % 6 * 4),
                2 => format!("2024-{:02}-{:02}T00:00:00", 2 + count / 28, 1 + count % 28),
                _ => format!("{}-{:02}-01T00:00:00", 2024 + count / 12, 1 + count % 12),
            }
        };
        self.choices.list(self.periods, &mut next)
    }

    fn family(&mut self) -> Value {
        let mut family = match self.choices.below(4) {
            0 => {
                json!({ "kind": "walsh", "slots": self.count(), "slotPeriods": self.count(), "phase": self.choices.pick(&["up", "down"]) })
            }
            1 => {
                json!({ "kind": "oneShot", "minPeriods": self.count(), "maxPeriods": self.count() })
            }
            2 if self.choices.one_in(3) => {
                json!({ "kind": "custom", "hours": self.hours(), "firstDay": self.maybe(|_| "2024-10-26") })
            }
            2 => {
                json!({ "kind": "custom", "name": "Cover", "shape": self.each(|it| it.choices.pick(&[0.0, 1.0, 0.5, 1.0, 1e-9])) })
            }
            _ => {
                json!({ "kind": "calendar", "minHours": self.count(), "hourGrid": self.count(), "seasons": self.maybe(|_| true), "maxHours": self.count(), "minuteGrid": self.maybe(|it| it.choices.pick(&[15, 30])), "open": self.maybe(|it| [it.hours()]) })
            }
        };
        for term in ["fixedCost", "minVolume", "maxVolume", "lotSize"] {
            family[term] = self.maybe(Self::amount).into();
        }
        for term in ["outsourcePrice", "insourcePrice"] {
            family[term] = self.maybe(Self::rate).into();
        }
        for term in ["rampPeriods", "maxContracts"] {
            family[term] = self.count().into();
        }
        family["direction"] = self.maybe(|it| it.choices.pick(&["outsource", "insource"])).into();
        family
    }

    fn scenario(&mut self) -> Value {
        json!({ "workload": self.each(Self::amount), "weight": self.rate(), "costs": self.maybe(Self::costs), "spot": self.maybe(Self::spot) })
    }

    fn costs(&mut self) -> Value {
        json!({ "idle": self.one_or_each(Self::rate), "unmet": self.one_or_each(Self::rate) })
    }

    fn risk(&mut self) -> Value {
        json!({ "aversion": self.choices.pick(&[0.5, 1.0, 0.0, 1e-9]), "tail": self.choices.pick(&[0.3, 0.5, 1.0, 5e-324]) })
    }

    fn inventory(&mut self) -> Value {
        let closing =
            self.maybe(|it| if it.choices.one_in(2) { json!("free") } else { it.amount().into() });
        json!({ "capacity": self.amount(), "holdingCost": self.maybe(Self::rate), "opening": self.maybe(Self::amount), "closing": closing, "backlog": self.maybe(Self::amount), "backlogCost": self.maybe(Self::rate) })
    }

    fn capacity(&mut self) -> Value {
        json!({ "min": self.maybe(Self::amount), "max": self.maybe(Self::amount), "cost": self.rate(), "lotSize": self.maybe(Self::amount) })
    }

    fn hours(&mut self) -> Value {
        let [from, to] = [(); 2].map(|()| self.choices.below(49) as f64 / 2.0);
        json!({ "days": ["fri", "sat", "sun"], "from": from, "to": to })
    }

    fn spot(&mut self) -> Value {
        json!({
            "buyPrice": self.one_or_each(Self::rate),
            "sellPrice": self.maybe(|it| it.one_or_each(Self::rate)),
            "buyLimit": self.maybe(|it| it.one_or_each(Self::amount)),
            "sellLimit": self.maybe(Self::amount),
        })
    }
}

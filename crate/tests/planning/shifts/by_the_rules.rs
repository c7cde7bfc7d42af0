//! Shift terms read one period and one minute at a time, with none of the product's code.

use std::collections::BTreeMap;

use fastrand::Rng;
use jiff::ToSpan;
use jiff::civil::{Date, DateTime};
use serde_json::{Value, json};

const NAMES: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
pub const DAY: i64 = 1_440;

/// A window of `length` minutes that opens on some days, of which Monday is 0.
#[derive(Clone, Debug)]
pub struct Shift {
    pub days: Vec<usize>,
    pub opens: i64,
    pub length: i64,
}

fn weekday(date: Date) -> usize {
    date.weekday().to_monday_zero_offset() as usize
}

pub fn minute(time: DateTime) -> i64 {
    i64::from(time.hour()) * 60 + i64::from(time.minute())
}

fn names(days: &[usize]) -> Vec<&'static str> {
    days.iter().map(|&day| NAMES[day]).collect()
}

pub fn random_days(random: &mut Rng) -> Vec<usize> {
    let bits = [random.u8(1..128), random.u8(1..128), 31, 127][random.usize(..4)];
    (0..7).filter(|day| bits >> day & 1 == 1).collect()
}

impl Shift {
    pub fn random(random: &mut Rng, grid: i64) -> Self {
        let (opens, length) = (random.i64(0..DAY / grid) * grid, random.i64(1..=DAY / grid) * grid);
        Self { days: random_days(random), opens, length }
    }

    fn closes(&self) -> i64 {
        (self.opens + self.length - 1) % DAY + 1
    }

    pub fn json(&self) -> Value {
        let [from, to] = [self.opens, self.closes()].map(|minutes| minutes as f64 / 60.0);
        json!({ "days": names(&self.days), "from": from, "to": to })
    }

    pub fn id(&self) -> String {
        let names = names(&self.days);
        let is_run = self.days[self.days.len() - 1] - self.days[0] + 1 == self.days.len();
        let days = match names[..] {
            [_, _, _, _, _, _, _] => "daily".to_owned(),
            [first, .., last] if is_run => format!("{first}-{last}"),
            _ => names.join("+"),
        };
        let digits = if self.opens % 60 == 0 && self.length % 60 == 0 { 2 } else { 4 };
        let clock = |at: i64| format!("{:02}{:02}", at / 60, at % 60)[..digits].to_owned();
        format!("calendar:{days}:{}-{}", clock(self.opens), clock(self.closes()))
    }

    /// The date on which the window opened, if it holds `time`.
    pub fn opened(&self, time: DateTime, holidays: &[Date]) -> Option<Date> {
        let since = (minute(time) - self.opens).rem_euclid(DAY);
        let date = (time - since.minutes()).date();
        let works = match holidays.contains(&date) {
            true => self.days.contains(&5) && self.days.contains(&6),
            false => self.days.contains(&weekday(date)),
        };
        (since < self.length && works).then_some(date)
    }

    pub fn shares(&self, times: &[DateTime], holidays: &[Date]) -> Vec<f64> {
        times.iter().map(|&time| self.opened(time, holidays).is_some().into()).collect()
    }

    fn minutes_of_week(&self) -> impl Iterator<Item = usize> {
        let openings = self.days.iter().map(|&day| day as i64 * DAY + self.opens);
        openings.flat_map(|opens| opens..opens + self.length).map(|at| (at % (7 * DAY)) as usize)
    }
}

/// A calendar's terms. Lengths are in minutes.
#[derive(Clone, Debug)]
pub struct ShiftTerms {
    pub grid: i64,
    pub shortest: i64,
    pub longest: i64,
    pub day_sets: Vec<Vec<usize>>,
    pub open: Vec<Shift>,
    pub holidays: Vec<Date>,
}

impl ShiftTerms {
    pub fn json(&self) -> Value {
        let mut family = json!({
            "kind": "calendar",
            "minHours": self.shortest / 60,
            "maxHours": self.longest as f64 / 60.0,
            "days": self.day_sets.iter().map(|days| names(days)).collect::<Vec<_>>(),
            "holidays": self.holidays.iter().map(Date::to_string).collect::<Vec<_>>(),
        });
        match self.grid {
            ..60 => family["minuteGrid"] = self.grid.into(),
            _ => family["hourGrid"] = (self.grid / 60).into(),
        }
        if !self.open.is_empty() {
            family["open"] = self.open.iter().map(Shift::json).collect();
        }
        family
    }

    /// By their ids, on periods of `step` minutes that are counted from midnight.
    pub fn on_offer(&self, step: i64) -> BTreeMap<String, Shift> {
        let mut is_open = vec![self.open.is_empty(); 7 * DAY as usize];
        self.open.iter().flat_map(Shift::minutes_of_week).for_each(|at| is_open[at] = true);
        let is_edge =
            |at: i64| at % self.grid == 0 && (step <= self.grid.min(60) || at % step == 0);
        let mut offers = BTreeMap::new();
        for days in &self.day_sets {
            for opens in (0..DAY).filter(|&at| is_edge(at)) {
                for length in (self.shortest..=self.longest).filter(|&length| is_edge(length)) {
                    let shift = Shift { days: days.clone(), opens, length };
                    if (length < DAY || opens == 0) && shift.minutes_of_week().all(|at| is_open[at])
                    {
                        offers.insert(shift.id(), shift);
                    }
                }
            }
        }
        offers
    }
}

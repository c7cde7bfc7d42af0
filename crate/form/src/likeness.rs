//! How alike two workloads are, in each way that a setting can depend on.

use evenkeel_model::time::{DAY, WEEK};
use serde::Deserialize;
use serde_json::Value;

use super::clock::Clock;
use super::fields::Basis;

/// Within this ratio of typical values, lots and limits still make sense. Seasons and years of one
/// workload differ by less, and another unit differs by more.
const SAME_SIZE: f64 = 2.0;
/// By this share of the typical value, a target may lie further outside the new values than it lay
/// outside the old. It lets a capacity outlast some growth of a nearly flat workload.
const LEVEL_DRIFT: f64 = 0.25;

/// A workload, as far as the settings depend on it.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Series {
    /// The work in each period.
    #[serde(skip)]
    pub values: Vec<f64>,
    /// Its clock, if it has times.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Clock | undefined"))]
    pub clock: Option<Clock>,
    /// The start of its last period, if it has times.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "string | undefined"))]
    pub last: Option<String>,
    /// The unit that came with it.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub unit: Option<String>,
    /// The columns of numbers in its file.
    pub columns: Vec<String>,
}

impl Series {
    /// Whether any of it lies between these dates. Written as a request writes them, they sort as text.
    pub(super) fn reaches(&self, first: Option<&str>, last: Option<&str>) -> bool {
        let start = self.clock.as_ref().and_then(|clock| clock.start.split('T').next());
        overlap([start, self.last.as_deref()], first, last)
    }
}

/// Whether the stretch from `start` to `end` is known to meet the one from `first` to `last`.
pub(super) fn overlap(
    [start, end]: [Option<&str>; 2],
    first: Option<&str>,
    last: Option<&str>,
) -> bool {
    last.is_none_or(|last| start.is_some_and(|start| start <= last))
        && first.is_none_or(|first| end.is_some_and(|end| first <= end))
}

/// Where a workload's values lie.
struct Size {
    lowest: f64,
    highest: f64,
    /// The median size of those that are not 0, which neither a spike nor closed hours move.
    typical: f64,
}

impl Size {
    fn of(values: &[f64]) -> Self {
        let mut sizes: Vec<f64> = values.iter().map(|v| v.abs()).filter(|&v| v > 0.0).collect();
        let typical = match sizes.len() {
            0 => 0.0,
            count => *sizes.select_nth_unstable_by(count / 2, f64::total_cmp).1,
        };
        let lowest = values.iter().copied().fold(f64::INFINITY, f64::min);
        let highest = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        Self { lowest, highest, typical }
    }

    fn distance_to(&self, level: f64) -> f64 {
        (self.lowest - level).max(level - self.highest).max(0.0)
    }
}

pub(super) struct Likeness<'a> {
    new: &'a Series,
    sizes: [Size; 2],
    same_series: bool,
    same_unit: bool,
    same_horizon: bool,
    /// Whether a unit that was typed still names the values.
    pub keeps_unit: bool,
    pub same_size: bool,
    /// True too where either has no times to tell by.
    pub same_period_length: bool,
}

impl<'a> Likeness<'a> {
    /// `same_series` says that the two are stretches of one series, and so alike whatever their size.
    pub fn of(old: &Series, new: &'a Series, same_series: bool) -> Self {
        let sizes = [Size::of(&old.values), Size::of(&new.values)];
        let [was, is] = [sizes[0].typical, sizes[1].typical];
        let units = old.unit.as_ref().zip(new.unit.as_ref());
        let units_differ = units.is_some_and(|(old, new)| !old.eq_ignore_ascii_case(new));
        let (old_clock, new_clock) = (old.clock.as_ref(), new.clock.as_ref());
        let clocks = old_clock.zip(new_clock);
        let same_size = same_series || !units_differ && was.max(is) <= SAME_SIZE * was.min(is);
        Self {
            new,
            sizes,
            same_series,
            same_unit: old.unit == new.unit,
            same_horizon: old.values.len() == new.values.len()
                && Clock::in_step(old_clock, new_clock),
            keeps_unit: same_series || same_size && old.unit == new.unit,
            same_size,
            same_period_length: clocks.is_none_or(|(old, new)| old.has_step_of(new)),
        }
    }

    pub fn has_times(&self) -> bool {
        self.new.clock.is_some()
    }

    /// Whether the new workload is a rate if the old one was, and an amount if that was.
    pub fn measures_the_same(&self) -> bool {
        self.same_series || self.same_unit && (self.new.unit.is_some() || self.same_size)
    }

    /// Whether the new periods have times, and are shorter than `seconds`.
    pub fn is_finer_than(&self, seconds: i64) -> bool {
        self.new.clock.as_ref().is_some_and(|clock| clock.seconds < seconds as f64)
    }

    pub fn has_column(&self, column: &String) -> bool {
        self.new.columns.contains(column)
    }

    /// Whether a value that was entered for the old workload holds for the new one.
    pub fn holds(&self, basis: Basis, value: &Value) -> bool {
        match (basis, value) {
            (Basis::Nothing, _) | (_, Value::Null) => true,
            (Basis::UnitName, _) => self.keeps_unit,
            // Without times the calendar is set aside, and these wait with it.
            (Basis::TimeOfDay, _) => !self.has_times() || self.is_finer_than(DAY),
            (Basis::DayOfWeek, _) => !self.has_times() || self.is_finer_than(WEEK),
            (Basis::Level | Basis::Amount, Value::Array(_)) => self.same_horizon && self.same_size,
            (Basis::Horizon, _) | (_, Value::Array(_)) => self.same_horizon,
            (Basis::Contract | Basis::UnitAndPeriod | Basis::StockAndPeriod, _) => true,
            (Basis::PeriodLength, _) => self.same_period_length || value == 0,
            // Neither 0 nor a word such as "free" has a size.
            (Basis::Amount | Basis::Stock, _) => {
                self.same_size || value.as_f64().is_none_or(|size| size == 0.0)
            }
            (Basis::Level, _) => value.as_f64().is_none_or(|level| self.holds_level(level)),
        }
    }

    fn holds_level(&self, level: f64) -> bool {
        let [old, new] = &self.sizes;
        let drift = new.distance_to(level) - old.distance_to(level);
        self.same_series || self.same_size && drift <= LEVEL_DRIFT * new.typical
    }
}

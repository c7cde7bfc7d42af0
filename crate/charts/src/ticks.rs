//! Where an axis is labelled: round numbers, and the turns of the clock and the calendar.

use std::ops::Range;

use evenkeel_model::time::{DAY, TimeAxis};
use jiff::civil::DateTime;
use jiff::{SignedDuration, tz::Offset};
use serde::Serialize;

use super::frame::CHARACTER_WIDTH;
use super::{Frame, Tick};

/// Words for ticks, in the reader's locale.
pub trait Labels {
    /// `value` with exactly this many decimals.
    fn number(&self, value: f64, decimals: usize) -> String;
    /// A time by the local clock, in milliseconds as if that clock were UTC.
    fn time(&self, milliseconds: f64, label: TimeLabel) -> String;
}

/// The part of a time that a tick names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum TimeLabel {
    Clock,
    Weekday,
    Day,
    Month,
    Year,
}

/// A finite range around `low..high` with some air. plotters can hang or panic on any other.
pub(super) fn padded(low: f64, high: f64) -> Range<f64> {
    if !(2.0 * (high - low)).is_finite() {
        return 0.0..1.0;
    }
    let size = low.abs().max(high.abs());
    let air = match high - low {
        spread if spread > 1e-9 * size && spread > 1e-200 => 0.06 * spread,
        _ if size > 1e-200 => 0.1 * size,
        _ => return 0.0..1.0,
    };
    // Amounts that start from nothing stand on the axis.
    (if low == 0.0 { 0.0 } else { low - air })..high + air
}

/// The smallest of 1, 2 and 5 times a power of ten that is at least `least`.
pub(super) fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|m| m * power)
        .find(|&step| step >= least)
        .unwrap_or(10.0 * power)
}

/// Round values within `values`, for an axis `pixels` high.
pub(super) fn value_ticks(values: &Range<f64>, pixels: f64, labels: &dyn Labels) -> Vec<Tick> {
    let step = round_step((values.end - values.start) / (pixels / 26.0).clamp(4.0, 8.0));
    let decimals = (-(step.log10() + 1e-9).floor()).max(0.0) as usize;
    ((values.start / step).ceil() as i64..=(values.end / step).floor() as i64)
        .map(|multiple| multiple as f64 * step)
        .map(|at| Tick { at, label: labels.number(at, decimals) })
        .collect()
}

/// Round numbers under the middles of items, which are counted from `first`.
pub(super) fn count_ticks(frame: &Frame, first: usize, labels: &dyn Labels) -> Vec<Tick> {
    let room = (frame.span.end.max(10).ilog10() + 4) as f64 * CHARACTER_WIDTH;
    let step = round_step((frame.span.length() as f64 * room / frame.width()).max(1.0)) as usize;
    (frame.span.range().filter(|item| (item + first).is_multiple_of(step)))
        .map(|item| Tick { at: item as f64 + 0.5, label: labels.number((item + first) as f64, 0) })
        .collect()
}

#[derive(Clone, Copy)]
enum Stride {
    Minutes(i64),
    Days(i64),
    Months(i64),
}

use Stride::{Days, Minutes, Months};

#[rustfmt::skip]
const STRIDES: [Stride; 23] = [
    Minutes(1), Minutes(5), Minutes(15), Minutes(30), Minutes(60), Minutes(120), Minutes(180),
    Minutes(360), Minutes(720), Days(1), Days(2), Days(7), Days(14), Months(1), Months(2), Months(3),
    Months(6), Months(12), Months(24), Months(60), Months(120), Months(600), Months(6000),
];
/// The least room for a label such as "Mon 14 Jul", in CSS pixels.
const TIME_LABEL_ROOM: f64 = 62.0;

fn seconds(time: DateTime) -> i64 {
    Offset::UTC.to_timestamp(time).map_or(0, |stamp| stamp.as_second())
}

impl Stride {
    fn rough_seconds(self) -> i64 {
        match self {
            Minutes(count) => 60 * count,
            Days(count) => DAY * count,
            Months(count) => 30 * DAY * count,
        }
    }

    /// Which stride `time` lies in.
    fn number(self, time: DateTime) -> i64 {
        match self {
            // 1970 began on a Thursday, and weeks begin on Mondays.
            Minutes(_) | Days(_) => (seconds(time) + 3 * DAY).div_euclid(self.rough_seconds()),
            Months(count) => (12 * time.year() as i64 + time.month() as i64 - 1).div_euclid(count),
        }
    }

    /// The periods in `span` with which a stride opens.
    fn openings(self, times: &[DateTime], span: Range<usize>) -> impl Iterator<Item = usize> {
        let after = move |period: usize| {
            let number = self.number(times[period]);
            let rest = &times[period + 1..span.end];
            let next = period + 1 + rest.partition_point(|&time| self.number(time) <= number);
            (next < span.end).then_some(next)
        };
        let opens = self.number(time_before(times, span.start)) != self.number(times[span.start]);
        let first = if opens { Some(span.start) } else { after(span.start) };
        std::iter::successors(first, move |&period| after(period))
    }

    fn label(self, time: DateTime, before: DateTime) -> TimeLabel {
        match self {
            Minutes(_) if time.date() == before.date() => TimeLabel::Clock,
            Minutes(_) | Days(1 | 2) => TimeLabel::Weekday,
            Days(_) => TimeLabel::Day,
            Months(_) if time.year() == before.year() => TimeLabel::Month,
            Months(_) => TimeLabel::Year,
        }
    }
}

/// The start of the period before. The first period opens its day, whatever its hour.
fn time_before(times: &[DateTime], period: usize) -> DateTime {
    match period.checked_sub(1) {
        Some(before) => times[before],
        None => times[0].start_of_day().saturating_sub(SignedDuration::from_secs(1)),
    }
}

/// Ticks on the edges of periods. The axis counts periods, so nights without data take no room.
pub(super) fn time_ticks(frame: &Frame, axis: &TimeAxis, labels: &dyn Labels) -> Vec<Tick> {
    let (times, span) = (axis.starts(), frame.span.range());
    let most = (frame.width() / TIME_LABEL_ROOM) as usize + 1;
    let shortest_period = axis.lengths()[span.clone()].iter().copied().take(8).min().unwrap_or(DAY);
    // A stride shorter than a period would label months with their clock times.
    let suits = |stride: &Stride| 11 * stride.rough_seconds() >= 10 * shortest_period;
    let fits = |stride: &Stride| stride.openings(times, span.clone()).nth(most).is_none();
    let Some(stride) = STRIDES.into_iter().filter(suits).find(fits) else { return Vec::new() };

    let mut chosen: Vec<(usize, TimeLabel)> = Vec::new();
    for period in stride.openings(times, span) {
        let label = stride.label(times[period], time_before(times, period));
        let room = |other: usize| frame.x_of(period as f64) - frame.x_of(other as f64);
        match chosen.last_mut() {
            Some(last) if room(last.0) < 0.8 * TIME_LABEL_ROOM => {
                // Where two would touch, the date says more than the clock.
                if last.1 == TimeLabel::Clock && label != TimeLabel::Clock {
                    *last = (period, label);
                }
            }
            _ => chosen.push((period, label)),
        }
    }
    let tick = |(period, label): (usize, TimeLabel)| Tick {
        at: period as f64,
        label: labels.time(1000.0 * seconds(times[period]) as f64, label),
    };
    chosen.into_iter().map(tick).collect()
}

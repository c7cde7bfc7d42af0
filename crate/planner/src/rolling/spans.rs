//! The weeks, months, quarters or years of a history on which plans can be tested.

use std::ops::Range;

use evenkeel_model::TimeAxis;
use evenkeel_model::ahead::{DateRange, FoldSpan};
use evenkeel_model::time::DAY;
use jiff::civil::Date;

use crate::days::{days_after, days_between, first_of_month, month_number, weekday};

/// The longest first.
const SPANS: [FoldSpan; 4] = [FoldSpan::Year, FoldSpan::Quarter, FoldSpan::Month, FoldSpan::Week];
/// With fewer folds than this, the figure may owe much to chance.
pub(super) const ENOUGH_FOLDS: usize = 3;
/// The share of its days that a fold, or the history before it, must reach over.
const WHOLE: f64 = 0.9;
/// A closed weekend takes so many days off the ends of a span.
const WEEKEND: i32 = 2;

/// One span of the history.
#[derive(Clone)]
pub(super) struct Window {
    pub dates: DateRange,
    pub periods: Range<usize>,
}

/// In days, at the least.
fn length(span: FoldSpan) -> i32 {
    match span {
        FoldSpan::Week => 7,
        FoldSpan::Month => 28,
        FoldSpan::Quarter => 90,
        _ => 365,
    }
}

pub(super) fn holds_a_period(span: FoldSpan, axis: &TimeAxis) -> bool {
    let longest = length(span) + if span == FoldSpan::Week { 0 } else { 3 };
    axis.step().mean_seconds() <= i64::from(longest) * DAY
}

fn around(date: Date, span: FoldSpan) -> DateRange {
    let months = match span {
        FoldSpan::Week => {
            let first = days_after(date, -i32::from(weekday(date)));
            return DateRange { first, last: days_after(first, 6) };
        }
        FoldSpan::Month => 1,
        FoldSpan::Quarter => 3,
        _ => 12,
    };
    let first = month_number(date) / months * months;
    DateRange { first: first_of_month(first), last: days_after(first_of_month(first + months), -1) }
}

/// The whole spans that have as long a history before them, and two weeks at the least. In order.
pub(super) fn windows(axis: &TimeAxis, span: FoldSpan) -> Vec<Window> {
    let starts = axis.starts();
    let reaches = |periods: Range<usize>, days: i32| {
        let found = axis.end(periods.end - 1).duration_since(starts[periods.start]).as_secs();
        // The nights at its two ends may be closed too.
        let closed = if axis.is_unbroken() { 0 } else { WEEKEND + 1 };
        let least = (WHOLE * f64::from(days)).min(f64::from(days - closed));
        found as f64 >= least * DAY as f64
    };
    let (mut windows, mut start) = (Vec::new(), 0);
    while start < starts.len() {
        let dates = around(starts[start].date(), span);
        let end = starts.partition_point(|it| it.date() <= dates.last).max(start + 1);
        let has_history = start >= 2 && reaches(0..start, length(span).max(14));
        // Four weekly periods make a month, though they may not fill it.
        let days = days_between(dates.first, dates.last) + 1;
        if has_history && reaches(start..end, days) {
            windows.push(Window { dates, periods: start..end });
        }
        start = end;
    }
    windows
}

/// The span that is nearest in length to these dates.
pub(super) fn as_long_as(dates: DateRange) -> FoldSpan {
    match days_between(dates.first, dates.last) + 1 {
        ..=14 => FoldSpan::Week,
        15..=52 => FoldSpan::Month,
        53..=182 => FoldSpan::Quarter,
        _ => FoldSpan::Year,
    }
}

/// The longest span, up to `longest`, that has so many `folds`, or else the shortest that holds a period.
pub(super) fn longest_with(axis: &TimeAxis, longest: FoldSpan, folds: usize) -> FoldSpan {
    let possible = || SPANS.into_iter().filter(|&span| holds_a_period(span, axis));
    let suits =
        |&span: &FoldSpan| length(span) <= length(longest) && windows(axis, span).len() >= folds;
    possible().find(suits).or(possible().next_back()).unwrap_or(FoldSpan::Year)
}

pub(super) fn is_shorter(span: FoldSpan, than: FoldSpan) -> bool {
    length(span) < length(than)
}

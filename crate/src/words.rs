//! Numbers, lengths of time and dates, as they go into a contract's description.

use jiff::civil::{Date, DateTime};

use crate::timeline::{DAY, HOUR, Step, Timeline};

pub(crate) const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

pub(crate) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// A number to six digits, with no grouping, which readers in other countries would mistake.
pub(crate) fn number(value: f64) -> String {
    let whole_digits = if value == 0.0 { 1 } else { value.abs().log10().floor() as i32 + 1 };
    let decimals = (6 - whole_digits).max(0) as usize;
    let text = format!("{value:.decimals$}");
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

/// "1 hour", "3 hours".
pub(crate) fn counted(count: impl TryInto<i64>, noun: &str) -> String {
    match count.try_into().unwrap_or(i64::MAX) {
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}

/// "a", "a and b", "a, b and c".
pub(crate) fn listed(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// The length of so many periods, in real time where there is any.
pub(crate) fn span(periods: usize, timeline: Option<&Timeline>) -> String {
    let Some(timeline) = timeline.filter(|timeline| timeline.even) else {
        return counted(periods, "period");
    };
    let seconds = match timeline.step {
        Step::Months(months) => return counted(months * periods as i64, "month"),
        Step::Seconds(seconds) => seconds * periods as i64,
    };
    // With nights or weekends left out, 24 hours of periods are no day, and 7 days no week.
    let units = [(7 * DAY, "week"), (DAY, "day"), (HOUR, "hour"), (60, "minute"), (1, "second")];
    let usable = |&(length, _): &(i64, &str)| {
        timeline.unbroken || length <= HOUR || !timeline.finer_than(length)
    };
    let mut units = units.into_iter().filter(usable);
    let (length, noun) = units.find(|(length, _)| seconds % length == 0).unwrap_or((1, "second"));
    if length == 60 && seconds > 2 * HOUR {
        let minutes = counted(seconds % HOUR / 60, noun);
        return format!("{} {minutes}", counted(seconds / HOUR, "hour"));
    }
    counted(seconds / length, noun)
}

/// "Monday 1 July 2024".
pub(crate) fn date(date: Date) -> String {
    let weekday = WEEKDAYS[date.weekday().to_monday_zero_offset() as usize];
    format!("{weekday} {} {}", date.day(), month(date))
}

/// "July 2024".
pub(crate) fn month(date: Date) -> String {
    format!("{} {}", MONTHS[date.month() as usize - 1], date.year())
}

/// "17:00".
pub(crate) fn clock(time: DateTime) -> String {
    match time.second() {
        0 => format!("{:02}:{:02}", time.hour(), time.minute()),
        second => format!("{:02}:{:02}:{second:02}", time.hour(), time.minute()),
    }
}

/// A moment, as exactly as the periods call for.
pub(crate) fn moment(time: DateTime, timeline: &Timeline) -> String {
    match timeline.step {
        Step::Months(_) if time.day() == 1 => month(time.date()),
        _ if timeline.finer_than(DAY) => format!("{} at {}", date(time.date()), clock(time)),
        _ => date(time.date()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn volumes_keep_their_digits_in_any_unit() {
        let written =
            [420.0, 419.999_999_999, 0.000_012_5, 1_234_567.8, 100_000.0, 0.0].map(number);
        assert_eq!(written, ["420", "420", "0.0000125", "1234568", "100000", "0"]);
    }
}

//! How numbers and dates are written.

use jiff::civil::Date;

/// From Monday.
pub const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// From January.
pub const MONTHS: [&str; 12] = [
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

/// How much of a date to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateStyle {
    /// "Monday 1 July 2024".
    Full,
    /// "2024-07-01", as in a list or a message about a file.
    Short,
    /// "July 2024".
    Month,
}

/// One reader's forms for numbers and dates.
pub trait Forms {
    /// A finite number with all its digits. It has been rounded already.
    fn number(&self, value: f64) -> String;

    /// A contract's volume, if these forms round it in their own way. Otherwise it has six digits.
    fn volume(&self, _volume: f64) -> Option<String> {
        None
    }

    /// A number with exactly so many decimals. It has been rounded to them already.
    fn fixed(&self, value: f64, _decimals: usize) -> String {
        self.number(value)
    }

    /// As [`Forms::fixed`], for a sum in the currency with this ISO 4217 code.
    fn money(&self, value: f64, decimals: usize, currency: &str) -> String {
        format!("{} {currency}", self.fixed(value, decimals))
    }

    /// So many percent. It has been rounded already.
    fn percent(&self, percent: f64) -> String {
        format!("{}%", self.number(percent))
    }

    /// What stands for a currency beside a number, such as "€".
    fn currency_sign(&self, currency: &str) -> String {
        currency.to_owned()
    }

    /// What a currency is called, such as "Euro".
    fn currency_name(&self, currency: &str) -> String {
        currency.to_owned()
    }

    /// A date.
    fn date(&self, date: Date, style: DateStyle) -> String;
}

/// Forms that nobody mistakes: a decimal point, no grouping, and months by name or as in ISO 8601.
#[derive(Clone, Copy, Debug)]
pub struct Plain;

impl Forms for Plain {
    fn number(&self, value: f64) -> String {
        value.to_string()
    }

    fn fixed(&self, value: f64, decimals: usize) -> String {
        format!("{value:.decimals$}")
    }

    fn date(&self, date: Date, style: DateStyle) -> String {
        let month = format!("{} {}", MONTHS[date.month() as usize - 1], date.year());
        let weekday = WEEKDAYS[date.weekday().to_monday_zero_offset() as usize];
        match style {
            DateStyle::Full => format!("{weekday} {} {month}", date.day()),
            DateStyle::Short => date.to_string(),
            DateStyle::Month => month,
        }
    }
}

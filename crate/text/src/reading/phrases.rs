//! Places in a file, its names and its times, as they go into sentences.

use evenkeel_model::excerpt;
use evenkeel_model::reading::{DateOrder, Example, Places};
use jiff::civil::{DateTime, Time};

use crate::forms::DateStyle;
use crate::phrases::listed;
use crate::wording::Wording;

/// How many names or runs of lines a message lists before it counts the rest.
const MOST_LISTED: usize = 8;

/// A user's text in quotation marks, cut short if it is long.
pub(super) fn quote(text: &str) -> String {
    format!("\"{}\"", excerpt(text))
}

pub(super) fn date_order(order: DateOrder) -> &'static str {
    match order {
        DateOrder::DayFirst => "day first",
        DateOrder::MonthFirst => "month first",
        DateOrder::YearFirst => "year first",
    }
}

impl Wording {
    /// "a, b and c", or "a, b, c and 4 more" where `most` is 3.
    pub(super) fn first_few<T>(
        &self,
        items: &[T],
        most: usize,
        write: impl Fn(&T) -> String,
    ) -> String {
        self.and_more(
            items.iter().take(most).map(write).collect(),
            items.len().saturating_sub(most),
        )
    }

    fn and_more(&self, mut items: Vec<String>, more: usize) -> String {
        if more > 0 {
            items.push(format!("{} more", self.whole(more)));
        }
        if items.is_empty() { "none".to_owned() } else { listed(&items) }
    }

    /// `"North", "South" and 3 more`.
    pub(super) fn quoted(&self, names: &[String]) -> String {
        self.first_few(names, MOST_LISTED, |name| quote(name))
    }

    /// "line 7", or "lines 2 to 4, 9 and 30 more". A line's number is its name in an editor, so its
    /// digits are never grouped.
    pub(super) fn places(&self, places: &Places) -> String {
        let count = places.numbers().count();
        let (mut items, mut rest) = (Vec::new(), count);
        for run in places.runs.iter().take(MOST_LISTED) {
            let length = run.clone().count();
            match length {
                ..4 => items.extend(run.clone().map(|number| number.to_string())),
                _ => items.push(format!("{} to {}", run.start(), run.end())),
            }
            rest -= length;
        }
        let noun = if places.are_columns { "column" } else { "line" };
        format!("{noun}{} {}", if count == 1 { "" } else { "s" }, self.and_more(items, rest))
    }

    /// `"1,234" on line 7`.
    pub(super) fn example(&self, example: &Example) -> String {
        format!("{} on {}", quote(&example.text), self.places(&example.place))
    }

    /// "2024-07-01 17:00", or the date alone at midnight.
    pub(super) fn brief_time(&self, time: DateTime) -> String {
        let date = self.date(time.date(), DateStyle::Short);
        if time.time() == Time::MIN { date } else { format!("{date} {}", self.clock(time)) }
    }
}

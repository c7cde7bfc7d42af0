//! Makes a date of the numbers and names that a cell holds.

use evenkeel_model::reading::DateOrder;

use super::tokens::Token;
use super::vocabulary::Word;
use crate::calendar::{Grain, HOUR, date_of, day_from, full_year, week_start, weekday_of};

/// A date, or as much of one as a cell gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DatePart {
    /// The first day of a day, a week, a month or a quarter.
    Start(i64, Grain),
    Quarter(i64),
    Month(i64),
    Week(i64),
    /// From 0 for Monday.
    Weekday(i64),
    /// Such as `Jan-25`, where only the rest of the column tells a day from a year.
    MonthAnd {
        month: i64,
        number: i64,
        looks_like_year: bool,
    },
}

impl DatePart {
    /// The start of a range such as `30 Dec - 5 Jan 2025`, whose year only the end gives.
    pub(super) fn with_year_of(self, end: Self) -> Option<Self> {
        let (Self::MonthAnd { month, number, .. }, Self::Start(end, Grain::Day)) = (self, end)
        else {
            return None;
        };
        let end = date_of(end);
        let year = i64::from(end.year()) - i64::from(month > end.month().into());
        Some(Self::Start(day_from(year, month, number)?, Grain::Day))
    }
}

/// A number and its count of digits.
type Digits = (i64, u8);

/// The parts of a date in the order in which they came.
#[derive(Default)]
pub(super) struct Fields {
    numbers: [Digits; 3],
    length: usize,
    /// A month's name, and how many numbers came before it.
    month: Option<(i64, usize)>,
    /// A tag such as the W of a week, and how many numbers came before it.
    tag: Option<(Word, usize)>,
    weekday: Option<i64>,
}

impl Fields {
    pub fn count(&self) -> usize {
        self.length + usize::from(self.month.is_some())
    }

    pub fn has_any(&self) -> bool {
        self.count() > 0 || self.weekday.is_some() || self.tag.is_some()
    }

    pub fn is_whole_day(&self) -> bool {
        // `mar 04/03/2025` starts with a Tuesday, so a third number may still come.
        let may_be_weekday =
            self.month == Some((3, 0)) && self.numbers.iter().all(|number| number.1 <= 2);
        self.length == 3 || self.count() == 3 && !may_be_weekday
    }

    /// Takes the next token. A long run of digits may hold the `clock` too.
    pub fn add(&mut self, token: Token, clock: &mut Option<i64>) -> Option<()> {
        match token {
            Token::Number(value, digits @ (6 | 8 | 10 | 12 | 14)) if self.count() == 0 => {
                let full = value * 10_i64.pow(14 - u32::from(digits));
                let pair = |place: u32| full / 100_i64.pow(place) % 100;
                self.numbers = [(full / 100_i64.pow(5), 4), (pair(4), 2), (pair(3), 2)];
                self.length = if digits == 6 { 2 } else { 3 };
                if digits > 8 {
                    (pair(2) <= 24 && pair(1) < 60 && pair(0) < 60).then_some(())?;
                    *clock = Some(pair(2) * HOUR + pair(1) * 60 + pair(0));
                }
            }
            Token::Number(value, digits @ (1 | 2 | 4)) => {
                *self.numbers.get_mut(self.length)? = (value, digits);
                self.length += 1;
            }
            // A second month shows that the first was a weekday, as in `mar. 4 mars`.
            Token::Word(Word::Month(month)) if matches!(self.month, None | Some((3, 0))) => {
                self.month = Some((month.into(), self.length));
            }
            Token::Word(Word::Weekday(weekday)) if self.weekday.is_none() => {
                self.weekday = Some(weekday.into())
            }
            Token::Word(tag @ (Word::WeekTag | Word::QuarterTag | Word::MonthTag | Word::T))
                if self.tag.is_none() =>
            {
                self.tag = Some((tag, self.length));
            }
            _ => return None,
        }
        Some(())
    }

    /// The date, and whether it took `order` to read it.
    pub fn date(&self, order: DateOrder) -> Option<(DatePart, bool)> {
        let day = |day| DatePart::Start(day, Grain::Day);
        let month_of = |year, month| Some(DatePart::Start(day_from(year, month, 1)?, Grain::Month));
        let date = match (&self.numbers[..self.length], self.month, self.tag) {
            (&[(year, 4), (week, ..=2), (weekday @ 1..=7, 1)], None, Some((Word::WeekTag, 1))) => {
                day(week_start(year, week)? + weekday - 1)
            }
            (&[(year, 4), (month, ..=2), (number, ..=2)], None | Some((3, 0)), _) => {
                day(day_from(year, month, number)?)
            }
            (&[first, (second, ..=2), third], None | Some((3, 0)), _) if first.1 <= 2 => {
                let found = in_order(first, second, third, order)?;
                let agrees = self.weekday.is_none_or(|weekday| weekday == weekday_of(found));
                return agrees.then_some((day(found), true));
            }
            (&[first, second], Some((month, _)), _) => {
                let year_is_first = first.1 == 4 || second.1 < 4 && order == DateOrder::YearFirst;
                let (year, number) = if year_is_first { (first, second) } else { (second, first) };
                day(day_from(year_from(year)?, month, number.0)?)
            }
            (numbers, None, Some(tag)) => tagged(numbers, tag)?,
            (&[(year, 4)], Some((month, _)), None) => month_of(year, month)?,
            (&[(number, digits)], Some((month, place)), None) => {
                DatePart::MonthAnd { month, number, looks_like_year: digits == 2 && place == 0 }
            }
            (&[(year, 4), (month, ..=2)] | &[(month, ..=2), (year, 4)], None, None) => {
                month_of(year, month)?
            }
            ([], Some((month, _)), None) => DatePart::Month(month),
            ([], None, None) => DatePart::Weekday(self.weekday?),
            _ => return None,
        };
        Some((date, false))
    }
}

fn year_from((year, digits): Digits) -> Option<i64> {
    match digits {
        2 => Some(full_year(year)),
        4 => Some(year),
        _ => None,
    }
}

fn in_order(first: Digits, second: i64, third: Digits, order: DateOrder) -> Option<i64> {
    match order {
        DateOrder::DayFirst => day_from(year_from(third)?, second, first.0),
        DateOrder::MonthFirst => day_from(year_from(third)?, first.0, second),
        DateOrder::YearFirst => day_from(year_from(first)?, second, third.0),
    }
}

/// A week, a quarter or a month that a tag names: `2025-W01`, `Q1 25`, `1Q25`, `Week 7`.
fn tagged(numbers: &[Digits], (tag, place): (Word, usize)) -> Option<DatePart> {
    let (index, year) = match *numbers {
        [(index, ..=2)] if place == 0 => (index, None),
        [first, second] if first.1 == 4 || first.1 == 2 && second.1 < 4 && place == 1 => {
            (second.0, Some(year_from(first)?))
        }
        [first, second] => (first.0, Some(year_from(second)?)),
        _ => return None,
    };
    Some(match (tag, index, year) {
        (Word::WeekTag, 1..=53, None) => DatePart::Week(index),
        (Word::WeekTag, _, Some(year)) => DatePart::Start(week_start(year, index)?, Grain::Week),
        (Word::MonthTag, 1..=12, None) => DatePart::Month(index),
        (Word::MonthTag, _, Some(year)) => DatePart::Start(day_from(year, index, 1)?, Grain::Month),
        (Word::QuarterTag | Word::T, 1..=4, None) => DatePart::Quarter(index),
        (Word::QuarterTag | Word::T, 1..=4, Some(year)) => {
            DatePart::Start(day_from(year, index * 3 - 2, 1)?, Grain::Quarter)
        }
        _ => return None,
    })
}

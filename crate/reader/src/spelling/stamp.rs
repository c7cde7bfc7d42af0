//! Times as people write them: a date, a clock and an offset, or a range of two such.

use evenkeel_model::reading::DateOrder;

use super::date::{DatePart, Fields};
use super::tokens::Token::{Dash, Mark, Number, Word};
use super::tokens::{MOST_TOKENS, Token, tokenize};
use super::vocabulary::Word::{Afternoon, H, Morning, OClock, T, Until, Zone};
use crate::calendar::{DAY, Grain, HOUR, day_from};

/// Every order, the likeliest first.
pub const ORDERS: [DateOrder; 3] =
    [DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst];

/// What one cell says about a time. Of a range, it is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stamp {
    pub date: Option<DatePart>,
    /// Seconds since midnight; 24:00 is a whole day.
    pub clock: Option<i64>,
    /// Seconds east of UTC.
    pub offset: Option<i64>,
    /// The offset is spelt as in `08:00-09:00`, so it may be the end of a range.
    pub offset_is_doubtful: bool,
    /// The offset is that of a name such as `CST`, which several zones share or misuse in summer.
    pub offset_is_named: bool,
    /// The date is three numbers whose order had to be given.
    pub needs_order: bool,
    pub is_range: bool,
}

pub fn parse(text: &str, order: DateOrder) -> Option<Stamp> {
    if let Some(stamp) = commonest(text.as_bytes()) {
        return Some(stamp);
    }
    let mut tokens = [Dash; MOST_TOKENS];
    match *tokenize(text, &mut tokens)? {
        // Hours as in `07 - 08`.
        [Number(from @ 0..=23, ..=2), Dash | Mark(b'-'), Number(to, ..=2)]
            if to % 24 == (from + 1) % 24 =>
        {
            Some(Stamp { clock: Some(from * HOUR), is_range: true, ..Stamp::default() })
        }
        ref tokens => read(tokens, order, true),
    }
}

/// A short cut for `2025-03-13 08:00:00` and `08:00`, in which most long files are written.
fn commonest(text: &[u8]) -> Option<Stamp> {
    let pair = |tens: u8, ones: u8| {
        let is_digits = tens.is_ascii_digit() && ones.is_ascii_digit();
        is_digits.then(|| i64::from((tens - b'0') * 10 + (ones - b'0')))
    };
    let (date, clock) = match *text {
        [c1, c2, y1, y2, b'-' | b'/', m1, m2, b'-' | b'/', d1, d2, b'T' | b' ', ref clock @ ..] => {
            let day = day_from(pair(c1, c2)? * 100 + pair(y1, y2)?, pair(m1, m2)?, pair(d1, d2)?)?;
            (Some(DatePart::Start(day, Grain::Day)), clock)
        }
        _ => (None, text),
    };
    let (hour, minute, second, offset) = match *clock {
        [h1, h2, b':', m1, m2] => (pair(h1, h2)?, pair(m1, m2)?, 0, None),
        [h1, h2, b':', m1, m2, b':', s1, s2, ref zone @ ..] if matches!(zone, [] | [b'Z']) => {
            (pair(h1, h2)?, pair(m1, m2)?, pair(s1, s2)?, zone.first().map(|_| 0))
        }
        _ => return None,
    };
    let clock = Some(hour * HOUR + minute * 60 + second);
    (hour < 24 && minute < 60 && second < 60).then(|| Stamp {
        date,
        clock,
        offset,
        ..Stamp::default()
    })
}

/// Reads the text in the first order that makes a date of it.
pub fn parse_any(text: &str) -> Option<Stamp> {
    ORDERS.into_iter().find_map(|order| parse(text, order))
}

fn read(mut tokens: &[Token], order: DateOrder, may_be_range: bool) -> Option<Stamp> {
    let (mut stamp, mut fields, mut end) = (Stamp::default(), Fields::default(), None);
    let mut is_iso = false;
    while let [token, rest @ ..] = tokens {
        let has_clock = stamp.clock.is_some();
        if let Some((offset, after)) = offset(tokens).filter(|_| has_clock && fields.has_any()) {
            stamp.offset_is_doubtful = !is_iso && *token == Mark(b'-');
            (stamp.offset, tokens) = (Some(offset), after);
            continue;
        }
        let is_clock_alone = has_clock && fields.count() == 0;
        let ends_a_start = match token {
            Dash | Word(Until) => is_clock_alone || fields.count() >= 2,
            Mark(b'-' | b'/') => is_clock_alone || fields.is_whole_day(),
            _ => false,
        };
        if ends_a_start && may_be_range {
            end = read(rest, order, false).filter(|end| has_clock || end.date.is_some());
            // What follows `00:00 -` may be the date and not an end.
            end = end.filter(|end| fields.has_any() || end.clock.is_some());
            if end.is_some() {
                break;
            }
        }
        tokens = match *token {
            Number(..) if !has_clock => match clock(tokens, fields.is_whole_day()) {
                Some((seconds, has_seconds, after)) => {
                    (stamp.clock, is_iso) = (Some(seconds), is_iso || has_seconds);
                    after
                }
                None => fields.add(*token, &mut stamp.clock).map(|()| rest)?,
            },
            Word(T) if fields.is_whole_day() => {
                is_iso = true;
                rest
            }
            Word(Zone(minutes)) if has_clock || fields.is_whole_day() => {
                stamp.offset_is_named |= stamp.offset.is_none() && minutes != 0;
                stamp.offset = stamp.offset.or(Some(i64::from(minutes) * 60));
                rest
            }
            Mark(b'+') => offset(tokens).filter(|_| fields.is_whole_day())?.1,
            Dash | Mark(_) => rest,
            _ => fields.add(*token, &mut stamp.clock).map(|()| rest)?,
        };
    }
    if fields.has_any() {
        let (date, needs_order) = fields.date(order)?;
        stamp.date = Some(end.and_then(|end| date.with_year_of(end.date?)).unwrap_or(date));
        stamp.needs_order = needs_order;
    }
    stamp.is_range = end.is_some();
    (stamp.date.is_some() || stamp.clock.is_some()).then_some(stamp)
}

/// A clock's seconds since midnight, whether it spells its seconds, and the tokens after it.
/// Spellings such as `7`, `7.30` and `0730` count only after a date.
fn clock(tokens: &[Token], follows_date: bool) -> Option<(i64, bool, &[Token])> {
    let (hour, minute, second, rest, is_plain) = match *tokens {
        [
            Number(h, ..=2),
            Mark(a @ (b':' | b'.')),
            Number(m, 2),
            Mark(b),
            Number(s, 2),
            ref rest @ ..,
        ] if a == b => (h, m, Some(s), rest, a == b':'),
        [Number(h, ..=2), Mark(b':') | Word(H), Number(m, ..=2), ref rest @ ..] => {
            (h, m, None, rest, true)
        }
        [Number(h, ..=2), Mark(b'.'), Number(m, 2), ref rest @ ..] => (h, m, None, rest, false),
        [Number(h, ..=2), ref rest @ ..] => (h, 0, None, rest, false),
        [Number(n, 4), ref rest @ ..] if follows_date => (n / 100, n % 100, None, rest, false),
        [Number(n, 6), ref rest @ ..] if follows_date => {
            (n / 10_000, n / 100 % 100, Some(n % 100), rest, false)
        }
        _ => return None,
    };
    let (rounding, rest) = match (second, rest) {
        (Some(_), [Mark(b'.' | b',' | b':'), Number(fraction, digits), rest @ ..]) => {
            (i64::from(fraction * 2 >= 10_i64.pow((*digits).into())), rest)
        }
        _ => (0, rest),
    };
    let (hour, rest) = match rest {
        [Word(Morning), rest @ ..] if hour <= 12 => (hour % 12, rest),
        [Word(Afternoon), rest @ ..] if hour <= 12 => (hour % 12 + 12, rest),
        [Word(Afternoon | H | OClock), rest @ ..] => (hour, rest),
        _ if is_plain || follows_date => (hour, rest),
        _ => return None,
    };
    let seconds = hour * HOUR + minute * 60 + second.unwrap_or(0) + rounding;
    (minute < 60 && second.unwrap_or(0) < 60 && seconds <= DAY).then_some((
        seconds,
        second.is_some(),
        rest,
    ))
}

/// An offset's seconds east of UTC, and the tokens after it.
fn offset(tokens: &[Token]) -> Option<(i64, &[Token])> {
    let [Mark(sign @ (b'+' | b'-')), rest @ ..] = tokens else { return None };
    let (hours, minutes, rest) = match *rest {
        [Number(h, ..=2), Mark(b':'), Number(m, 2), ref rest @ ..] => (h, m, rest),
        [Number(h, ..=2), ref rest @ ..] => (h, 0, rest),
        [Number(n, 4), ref rest @ ..] => (n / 100, n % 100, rest),
        _ => return None,
    };
    let goes_on = matches!(
        rest,
        [Mark(b':' | b'.' | b'-'), ..]
            | [Mark(b'/'), Number(_, ..=2), Mark(b'/'), Number(_, 2 | 4), Number(..) | Word(_), ..]
            | [Word(Morning | Afternoon), ..]
    );
    let seconds = (hours * HOUR + minutes * 60) * if *sign == b'-' { -1 } else { 1 };
    (hours <= 14 && minutes % 15 == 0 && minutes < 60 && !goes_on).then_some((seconds, rest))
}

/// A clock in a column or a header that is known to hold clocks: `7.30`, or `730`.
pub fn bare_clock(text: &str) -> Option<i64> {
    let (hour, minute) = match text.split_once(['.', ',']) {
        Some((hour, minute)) if minute.len() == 2 => {
            (hour.parse::<u16>().ok()?, minute.parse().ok()?)
        }
        Some(_) => return None,
        None => text.parse::<u16>().ok().map(|number| (number / 100, number % 100))?,
    };
    Some(i64::from(hour) * HOUR + i64::from(minute) * 60)
        .filter(|&clock| minute < 60 && clock <= DAY)
}

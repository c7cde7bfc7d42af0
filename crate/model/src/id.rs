//! The names by which programs and saved files know contracts. Their spelling never changes.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::calendar::{DaySet, Season, Weekday, Weeks, Window};

const DAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// One contract on offer, written as `walsh:3` or `calendar:mon-fri:17-21`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ContractId {
    /// Which of the families of its kind offers it, from 1. Customs count only with their namesakes.
    pub ordinal: usize,
    /// Which of that family's contracts it is.
    pub key: OfferKey,
}

/// A contract within its family.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum OfferKey {
    Walsh {
        sequency: usize,
    },
    /// `start` is counted from 0.
    OneShot {
        start: usize,
        periods: usize,
    },
    Calendar {
        days: DaySet,
        window: Window,
        weeks: Weeks,
        season: Season,
    },
    Custom {
        name: String,
    },
}

impl ContractId {
    /// The contract that `text` names, if it is spelt exactly as a plan would spell it.
    pub fn parse(text: &str) -> Option<Self> {
        let (family, key) = text.split_once(':')?;
        let kind = family.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let ordinal = if kind == family { 1 } else { family[kind.len()..].parse().ok()? };
        let key = match kind {
            "walsh" => OfferKey::Walsh { sequency: key.parse().ok()? },
            "oneShot" => {
                let (start, periods) = key.split_once('+')?;
                OfferKey::OneShot { start: start.parse().ok()?, periods: periods.parse().ok()? }
            }
            "calendar" => parse_calendar(key)?,
            "custom" => OfferKey::Custom { name: key.to_owned() },
            _ => return None,
        };
        // "walsh:03" would otherwise be a second name for "walsh:3".
        Some(Self { ordinal, key }).filter(|id| id.to_string() == text)
    }
}

fn parse_calendar(key: &str) -> Option<OfferKey> {
    let mut parts = key.split(':').peekable();
    let days = parse_days(parts.next()?)?;
    let (opens, closes) = parts.next()?.split_once('-')?;
    let opens = parse_clock(opens).filter(|&opens| opens < Window::DAY)?;
    let window = Window::between(opens, parse_clock(closes)?);
    let weeks = parts.next_if(|part| part.starts_with("week"));
    let all_weeks = Weeks::on_offer(true, true);
    let weeks = all_weeks.into_iter().find(|&each| weeks_key(each).as_deref() == weeks)?;
    let month = |name: &str| MONTHS.iter().position(|&each| each == name).map(|at| at as u8);
    let season = match parts.next() {
        None => Season::ALL_YEAR,
        Some(months) => {
            let (first, last) = months.split_once('-')?;
            Season::between(month(first)?, month(last)?)
        }
    };
    Some(OfferKey::Calendar { days, window, weeks, season })
}

fn parse_days(key: &str) -> Option<DaySet> {
    let number = |name: &str| DAYS.iter().position(|&each| each == name);
    let numbers: Vec<usize> = match key.split_once('-') {
        _ if key == "daily" => return Some(DaySet::EVERY_DAY),
        Some((first, last)) => (number(first)?..=number(last)?).collect(),
        None => key.split('+').map(number).collect::<Option<_>>()?,
    };
    Some(DaySet::of(numbers.into_iter().map(|number| Weekday::ALL[number])))
}

/// The minutes after midnight of `07` or `0730`.
fn parse_clock(key: &str) -> Option<u16> {
    let digits: u32 = key.parse::<u16>().ok()?.into();
    let minutes = if key.len() > 2 { digits / 100 * 60 + digits % 100 } else { digits * 60 };
    u16::try_from(minutes).ok().filter(|&minutes| minutes <= Window::DAY)
}

fn days_key(set: DaySet) -> String {
    match set.days()[..] {
        _ if set == DaySet::EVERY_DAY => "daily".to_owned(),
        [first, .., last] if set.is_a_run() => {
            format!("{}-{}", DAYS[first as usize], DAYS[last as usize])
        }
        ref days => days.iter().map(|&day| DAYS[day as usize]).collect::<Vec<_>>().join("+"),
    }
}

fn window_key(window: Window) -> String {
    let clock = |minutes: u16| match (minutes / 60, minutes % 60) {
        (hour, _) if window.is_whole_hours() => format!("{hour:02}"),
        (hour, minute) => format!("{hour:02}{minute:02}"),
    };
    format!("{}-{}", clock(window.opens()), clock(window.closing_time()))
}

fn weeks_key(weeks: Weeks) -> Option<String> {
    match weeks {
        Weeks::All => None,
        Weeks::Alternate(parity) => Some(if parity == 0 { "weekA" } else { "weekB" }.to_owned()),
        Weeks::OfMonth(week) => Some(format!("week{}", week + 1)),
        Weeks::LastOfMonth => Some("weekLast".to_owned()),
    }
}

impl fmt::Display for ContractId {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let ordinal = if self.ordinal == 1 { String::new() } else { self.ordinal.to_string() };
        match &self.key {
            OfferKey::Walsh { sequency } => write!(out, "walsh{ordinal}:{sequency}"),
            OfferKey::OneShot { start, periods } => {
                write!(out, "oneShot{ordinal}:{start}+{periods}")
            }
            OfferKey::Custom { name } => write!(out, "custom{ordinal}:{name}"),
            OfferKey::Calendar { days, window, weeks, season } => {
                write!(out, "calendar{ordinal}:{}:{}", days_key(*days), window_key(*window))?;
                if let Some(weeks) = weeks_key(*weeks) {
                    write!(out, ":{weeks}")?;
                }
                if *season != Season::ALL_YEAR {
                    let [first, last] = [season.first(), season.last()].map(usize::from);
                    write!(out, ":{}-{}", MONTHS[first], MONTHS[last])?;
                }
                Ok(())
            }
        }
    }
}

impl Serialize for ContractId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_written_as_it_was_read() {
        for text in [
            "walsh:0",
            "walsh2:31",
            "oneShot:17+4",
            "calendar:sat:22-06",
            "calendar3:mon-fri:17-24:weekB",
            "calendar:daily:00-24:week2:nov-feb",
            "calendar:mon-thu:0730-1600",
            "calendar:mon+wed+sun:2345-2400:weekA",
            "custom:Evening: cover",
            "custom2:Base",
        ] {
            assert_eq!(ContractId::parse(text).map(|id| id.to_string()).as_deref(), Some(text));
        }
    }

    #[test]
    fn a_contract_has_no_second_spelling() {
        for text in [
            "walsh:03",
            "walsh1:3",
            "walsh:+3",
            "calendar:mon:17-00",
            "calendar:mon:7-09",
            "calendar:mon:0700-0900",
            "calendar:mon:07-0930",
            "calendar:mon:0790-0930",
            "calendar:mon:2400-0030",
            "calendar:mon+tue:07-09",
            "calendar:wed+mon:07-09",
            "calendar:fri-mon:07-09",
            "calendar:mon-sun:07-09",
            "calendar::07-09",
            "calendar:daily:00-24:jan-dec",
            "calendar:daily:00-24:jan-feb:more",
            "rhythm:3",
        ] {
            assert_eq!(ContractId::parse(text), None, "{text}");
        }
    }
}

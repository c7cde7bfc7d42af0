//! The names by which programs and saved files know contracts. Their spelling never changes.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::calendar::{DaySet, Season, Weeks, Window};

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
    let days = parts.next()?;
    let days = DaySet::standard().into_iter().find(|&each| days_key(each) == days)?;
    let (opens, closes) = parts.next()?.split_once('-')?;
    let minutes =
        |hour: &str, last: u16| Some(hour.parse::<u16>().ok().filter(|&it| it <= last)? * 60);
    let window = Window::between(minutes(opens, 23)?, minutes(closes, 24)?);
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

fn days_key(set: DaySet) -> String {
    match set.days()[..] {
        _ if set == DaySet::EVERY_DAY => "daily".to_owned(),
        [first, .., last] => format!("{}-{}", DAYS[first as usize], DAYS[last as usize]),
        ref days => days.iter().map(|&day| DAYS[day as usize]).collect(),
    }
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
                let (opens, closes) = (window.opens() / 60, window.closing_time() / 60);
                write!(out, "calendar{ordinal}:{}:{opens:02}-{closes:02}", days_key(*days))?;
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
            "calendar:daily:00-24:jan-dec",
            "calendar:daily:00-24:jan-feb:more",
            "rhythm:3",
        ] {
            assert_eq!(ContractId::parse(text), None, "{text}");
        }
    }
}

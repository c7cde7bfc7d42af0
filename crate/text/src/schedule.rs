//! When a contract delivers, in words.

use evenkeel_model::calendar::{DaySet, Season, Weeks, Window};
use evenkeel_model::schedule::{Dates, Pattern, Recurrence, Rhythm, Schedule, Sequel, Spell};
use evenkeel_model::time::Moment;

use crate::forms::{DateStyle, MONTHS, WEEKDAYS};
use crate::phrases::listed;
use crate::wording::Wording;

const ALWAYS: &str = "all the time";

impl Wording {
    /// "Monday to Friday, 17:00 to 21:00".
    pub fn schedule(&self, schedule: &Schedule) -> String {
        let mut words = self.pattern(&schedule.pattern);
        if let Some(dates) = schedule.dates {
            words += &format!(", {}", self.dates(dates, schedule));
        }
        if let Some(name) = &schedule.name {
            words += &format!(" ({name})");
        }
        if let Some(ramp) = schedule.ramp {
            words += &format!(", ramping up for {} at each start", self.length(ramp));
        }
        words
    }

    fn dates(&self, dates: Dates, schedule: &Schedule) -> String {
        // The dates cut a night's window at midnight, which a partner would not take for granted.
        let cuts_nights = matches!(
            schedule.pattern,
            Pattern::Recurring(Recurrence { window: Some(window), .. }) if window.passes_midnight()
        );
        let (start, end) = match schedule.days_open_early {
            0 if cuts_nights => ("the start of ".to_owned(), "the end of ".to_owned()),
            0 => Default::default(),
            early => {
                let time = clock(Window::DAY - early);
                (format!("{time} on the eve of "), format!("{time} on "))
            }
        };
        let [first, last] = [(start, dates.first), (end, dates.last)]
            .map(|(edge, day)| day.map(|day| format!("{edge}{}", self.date(day, DateStyle::Full))));
        let span = match (first, last) {
            (Some(first), Some(last)) if first == last => format!("on {first}"),
            (Some(first), Some(last)) => format!("from {first} to {last}"),
            (Some(first), None) => format!("from {first}"),
            (None, last) => format!("up to and including {}", last.unwrap_or_default()),
        };
        if dates.has_long_periods { format!("in the periods that start {span}") } else { span }
    }

    fn pattern(&self, pattern: &Pattern) -> String {
        match *pattern {
            Pattern::Always => ALWAYS.to_owned(),
            Pattern::Never => "never, within this horizon".to_owned(),
            Pattern::Rhythm(ref rhythm) => self.rhythm(rhythm),
            Pattern::Recurring(ref recurrence) => self.recurrence(recurrence),
            Pattern::OutsideOf(ref recurrence) => {
                format!("at all times outside {}", self.recurrence(recurrence))
            }
            Pattern::OnceInPeriods { first, last } if first == last => {
                format!("once, in period {}", self.whole(first + 1))
            }
            Pattern::OnceInPeriods { first, last } => {
                format!("once, in periods {} to {}", self.whole(first + 1), self.whole(last + 1))
            }
            Pattern::OnceBetween { from, to } if from.date() == to.date() => {
                let date = self.date(from.date(), DateStyle::Full);
                format!("once, on {date}, {} to {}", self.clock(from), self.clock(to))
            }
            Pattern::OnceBetween { from, to } => {
                let [from, to] = [from, to].map(|time| self.moment(Moment::Time(time)));
                format!("once, from {from} to {to}")
            }
            Pattern::OnceFor { length, from } => {
                format!("once, for {} from {}", self.length(length), self.moment(from))
            }
            Pattern::Listed { on, periods, partly } => {
                let how = if partly { "in full or in part in" } else { "in" };
                let (on, periods) = (self.whole(on), self.whole(periods));
                format!("{how} {on} of the {periods} periods, as the offer sets out")
            }
            _ => "as scheduled".to_owned(),
        }
    }

    fn rhythm(&self, rhythm: &Rhythm) -> String {
        let spell = |spell: &Spell| {
            format!("{} {}", self.length(spell.length), if spell.is_on { "on" } else { "off" })
        };
        let spells = rhythm.spells.iter().map(spell).collect::<Vec<_>>().join(", ");
        let then = match rhythm.then {
            Sequel::Repeat => "repeating ".to_owned(),
            Sequel::Turns { short, long, sequency } => {
                let turns = if short == long {
                    format!("and so on in turns of {}", self.length(long))
                } else {
                    let (short, long) = (self.length(short), self.length(long));
                    format!("then turns of {short} or {long} as scheduled")
                };
                format!("{turns} (Walsh pattern {sequency}), ")
            }
            Sequel::End | _ => String::new(),
        };
        let from = rhythm.from.map_or("the first period".to_owned(), |from| self.moment(from));
        let breaks = if rhythm.skips_breaks { ", counting only the times in the data" } else { "" };
        format!("{spells}, {then}from {from}{breaks}")
    }

    fn recurrence(&self, recurrence: &Recurrence) -> String {
        let parts = [
            recurrence.days.map(|days| self.days(days, recurrence.has_holidays)),
            recurrence.window.map(|window| self.window(window)),
            self.weeks(recurrence),
            recurrence.season.map(season),
        ];
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        if parts.is_empty() { ALWAYS.to_owned() } else { parts.join(", ") }
    }

    /// "Mondays", "Monday to Friday except holidays".
    pub fn days(&self, set: DaySet, has_holidays: bool) -> String {
        let names: Vec<&str> = set.days().into_iter().map(|day| WEEKDAYS[day as usize]).collect();
        let days = match names[..] {
            _ if set == DaySet::EVERY_DAY => return "every day".to_owned(),
            [only] => format!("{only}s"),
            [first, _, .., last] if set.is_a_run() => format!("{first} to {last}"),
            _ => listed(&names),
        };
        match (has_holidays, set.holds_holidays()) {
            (false, _) => days,
            (true, true) => format!("{days}, and on holidays"),
            (true, false) => format!("{days} except holidays"),
        }
    }

    /// "all day", "22:00 to 06:00 the next day".
    pub fn window(&self, window: Window) -> String {
        if window == Window::ALL_DAY {
            return "all day".to_owned();
        }
        let next_day = if window.passes_midnight() { " the next day" } else { "" };
        format!("{} to {}{next_day}", clock(window.opens()), clock(window.closing_time()))
    }

    fn weeks(&self, recurrence: &Recurrence) -> Option<String> {
        // Without days, the periods are whole weeks.
        let on = if recurrence.days.is_some() { "on" } else { "in the week that starts within" };
        match recurrence.weeks {
            Weeks::Alternate(_) => {
                let from = self.date(recurrence.first_week?, DateStyle::Full);
                Some(format!("every other week from {from}"))
            }
            Weeks::OfMonth(week) => {
                Some(format!("{on} days {} to {} of each month", 7 * week + 1, 7 * week + 7))
            }
            Weeks::LastOfMonth => Some(format!("{on} the last 7 days of each month")),
            Weeks::All | _ => None,
        }
    }
}

fn clock(minutes: u16) -> String {
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}

fn season(season: Season) -> String {
    let [first, last] = [season.first(), season.last()].map(|month| MONTHS[month as usize]);
    if first == last { format!("in {first}") } else { format!("{first} to {last}") }
}

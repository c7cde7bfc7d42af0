//! The weekly hours within which a calendar's contracts must lie.

use evenkeel_model::calendar::{DaySet, Weekday, Window};
use evenkeel_model::request::WeeklyHours;
use evenkeel_model::{Error, Fault, Field, Result};

use crate::families::weekly_hours::read_weekly_hours;

const DAY: usize = Window::DAY as usize;
const WEEK: usize = 7 * DAY;

/// The union of the entries, so that a window may run on from one into the next.
pub(super) struct OpeningHours {
    /// The closed minutes before each minute, from Monday to the end of the next Monday, into which
    /// Sunday's windows reach.
    closed_before: Vec<u16>,
}

impl OpeningHours {
    pub fn read(given: &[WeeklyHours], path: &Field) -> Result<Self> {
        if given.is_empty() {
            return Err(Error::at(path, Fault::NeverOpen));
        }
        let mut is_open = vec![false; WEEK + DAY];
        for (index, entry) in given.iter().enumerate() {
            let (days, window) = read_weekly_hours(entry, &path.item(index))?;
            for day in days.days() {
                let [opens, closes] = minutes_of_week(day, window);
                is_open[opens..closes].fill(true);
            }
        }
        let mut closed_before = vec![0];
        for minute in 0..WEEK + DAY {
            let is_open = is_open.iter().skip(minute % WEEK).step_by(WEEK).any(|&open| open);
            closed_before.push(closed_before[minute] + u16::from(!is_open));
        }
        Ok(Self { closed_before })
    }

    /// Whether it is open throughout `window` on each of these days.
    pub fn hold(&self, days: DaySet, window: Window) -> bool {
        Weekday::ALL.into_iter().filter(|&day| days.holds(day)).all(|day| {
            let [opens, closes] = minutes_of_week(day, window);
            self.closed_before[opens] == self.closed_before[closes]
        })
    }
}

fn minutes_of_week(day: Weekday, window: Window) -> [usize; 2] {
    [window.opens(), window.closes()].map(|minutes| day as usize * DAY + usize::from(minutes))
}

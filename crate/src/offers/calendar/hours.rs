//! The periods as a calendar contract sees them: by their hour, their day and the day before.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use jiff::civil::Date;

use super::days::{Day, Weeks};
use super::window::Window;
use crate::offers::{Setting, Shape};
use crate::timeline::{DAY, HOUR, Step, Timeline, read_time};
use crate::{Error, Notice, Result, request};

/// One hour of the local clock, on one kind of day after another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Hour {
    pub hour: u8,
    pub today: Day,
    pub yesterday: Day,
}

pub(super) struct Hours {
    pub timeline: Rc<Timeline>,
    pub any_holidays: bool,
    /// The distinct hours.
    pub kinds: Vec<Hour>,
    /// Each period's index in `kinds`.
    pub of_period: Vec<u32>,
    /// Periods in a row that share one, so that fine data costs no more than hourly data.
    stretches: Vec<Range<usize>>,
}

/// The times, which a family needs for the field `needs`.
pub(super) fn timeline(setting: &Setting, needs: &str) -> Result<Rc<Timeline>> {
    setting.timeline.cloned().ok_or_else(|| {
        let complaint = "needs each period's time. Add times, or use a walsh family instead.";
        Error::bad_field(setting.field(needs), complaint)
    })
}

impl Hours {
    /// With `by_month` false, all months look alike, which leaves fewer kinds of hour.
    pub fn read(
        family: &request::Family,
        setting: &mut Setting,
        timeline: Rc<Timeline>,
        weeks: &[Weeks],
        by_month: bool,
    ) -> Result<Self> {
        let holidays = read_holidays(family, setting)?;
        let day = |date: Date| {
            let day = Day::of(date, &holidays, weeks);
            Day { month: if by_month { day.month } else { 0 }, ..day }
        };
        let (mut kinds, mut indices) = (Vec::new(), BTreeMap::new());
        let (mut of_period, mut stretches) = (Vec::with_capacity(setting.periods), Vec::new());
        for stretch in timeline.starts.chunk_by(|a, b| (a.date(), a.hour()) == (b.date(), b.hour()))
        {
            let date = stretch[0].date();
            let yesterday = day(date.yesterday().unwrap_or(date));
            let hour = Hour { hour: stretch[0].hour() as u8, today: day(date), yesterday };
            let index = *indices.entry(hour).or_insert_with(|| {
                kinds.push(hour);
                kinds.len() as u32 - 1
            });
            stretches.push(of_period.len()..of_period.len() + stretch.len());
            of_period.resize(of_period.len() + stretch.len(), index);
        }
        if straddles_hours(&timeline) {
            let message = "Some periods start between whole hours and end in a later hour. \
                           A contract covers such a period if it covers its start.";
            setting.notices.push(Notice::new("periods-straddle-hours", message));
        }
        Ok(Self { timeline, any_holidays: !holidays.is_empty(), kinds, of_period, stretches })
    }

    /// For each of the `kinds`, whether it is in `window` on a day for which `opens` holds.
    pub fn covered(&self, window: Window, opens: impl Fn(Day) -> bool) -> Vec<bool> {
        let covers = |at: &Hour| window.covers(at.hour, opens(at.today), opens(at.yesterday));
        self.kinds.iter().map(covers).collect()
    }

    /// On in the kinds of hour that are `covered`.
    pub fn shape(&self, covered: &[bool]) -> Shape {
        let is_on = |stretch: &&Range<usize>| covered[self.of_period[stretch.start] as usize];
        Shape::on(self.stretches.iter().filter(is_on).cloned())
    }
}

fn straddles_hours(timeline: &Timeline) -> bool {
    let Step::Seconds(step) = timeline.step else { return false };
    let into_hour = |start: &jiff::civil::DateTime| i64::from(start.minute()) * 60;
    step < DAY && timeline.starts.iter().map(into_hour).any(|past| past > 0 && past + step > HOUR)
}

fn read_holidays(family: &request::Family, setting: &Setting) -> Result<Vec<Date>> {
    let read = |(index, text): (usize, &String)| {
        read_time(text, || setting.field(&format!("holidays[{index}]"))).map(|time| time.date())
    };
    let given = family.holidays.iter().flatten().enumerate();
    let mut holidays = given.map(read).collect::<Result<Vec<_>>>()?;
    holidays.sort_unstable();
    Ok(holidays)
}

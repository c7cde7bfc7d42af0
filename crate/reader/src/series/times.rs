//! Reads each row's time from its columns, for one order of day and month.

use evenkeel_model::reading::DateOrder;

use super::entry::Entry;
use super::roles::Roles;
use super::timeline::Timeline;
use crate::calendar::{
    DAY, Grain, HOUR, clock_of, day_from, day_of, from_serial, full_year, month_of, week_start,
    weekday_of,
};
use crate::columns::Part;
use crate::frame::Frame;
use crate::spelling::date::DatePart;
use crate::spelling::header::Words;
use crate::spelling::parts::{
    first_year, half_of_day, numbered_part, year_and_month, year_and_week,
};
use crate::spelling::{Kind, number, stamp};

/// What a row's cells have said so far.
#[derive(Clone, Copy, Default)]
struct Moment {
    year: i64,
    start: Option<(i64, Grain)>,
    clock: Option<i64>,
    offset: Option<i64>,
    offset_is_doubtful: bool,
    offset_is_named: bool,
    number: Option<(u16, u16)>,
    needs_order: bool,
    is_range: bool,
}

impl Moment {
    fn add(&mut self, part: Part, text: &str, order: DateOrder) -> Option<()> {
        let date = || stamp::parse(text, order)?.date;
        let numbered =
            || numbered_part(text).map(|(number, _)| number).filter(|number| *number <= 366);
        let month = |year, month| Some((day_from(year, month, 1)?, Grain::Month));
        match part {
            Part::DateTime | Part::Date(_) => return self.add_stamp(text, order),
            Part::Serial { .. } => {
                self.set_time(from_serial(number::plain(text)?).map(round_to_minute)?)
            }
            Part::Epoch => {
                let count = number::plain(text).filter(|count| (1e8..4e12).contains(count))?;
                self.set_time(if count < 1e11 { count } else { count / 1e3 }.round() as i64);
                self.offset = Some(0);
            }
            Part::MonthYear if year_and_month(text).is_some() => {
                self.start = year_and_month(text).and_then(|(year, index)| month(year, index))
            }
            Part::MonthYear | Part::MonthDay => match date()? {
                DatePart::MonthAnd { month: index, number, .. } if part == Part::MonthYear => {
                    self.start = Some(month(full_year(number), index)?)
                }
                DatePart::MonthAnd { month, number, .. } => {
                    self.start = Some((day_from(self.year, month, number)?, Grain::Day))
                }
                _ => return self.add_stamp(text, order),
            },
            Part::YearWeek => {
                self.start = Some((
                    year_and_week(text).and_then(|(year, week)| week_start(year, week))?,
                    Grain::Week,
                ))
            }
            Part::Year => {
                self.year = first_year(text)?;
                self.start = Some((day_from(self.year, 1, 1)?, Grain::Year));
            }
            Part::Quarter => {
                self.start =
                    Some((day_from(self.year, index_in(text)? * 3 - 2, 1)?, Grain::Quarter))
            }
            Part::Month => self.start = Some(month(self.year, index_in(text)?)?),
            Part::Week => self.start = Some((week_start(self.year, index_in(text)?)?, Grain::Week)),
            Part::Day => {
                let (first, grain) = self.start?;
                let day = first + numbered()? - 1;
                self.start =
                    Some((day, Grain::Day)).filter(|_| (first..grain.end(first)).contains(&day));
            }
            Part::Weekday => {
                let (first, _) = self.start?;
                let weekday = index_in(text).filter(|index| (1..=7).contains(index))? - 1;
                self.start =
                    Some((first + (weekday - weekday_of(first)).rem_euclid(7), Grain::Day));
            }
            Part::Clock => match stamp::parse(text, order).filter(|stamp| stamp.clock.is_some()) {
                Some(stamp) => {
                    (self.clock, self.offset, self.is_range) =
                        (stamp.clock, stamp.offset, stamp.is_range);
                    self.offset_is_named = stamp.offset_is_named;
                }
                None => {
                    self.clock =
                        Some(stamp::bare_clock(text).or_else(|| self.clock_with_offset(text))?)
                }
            },
            Part::Fraction { hours } => {
                let hours = Some(number::plain(text)? * f64::from(hours))
                    .filter(|hours| (0.0..=24.0).contains(hours))?;
                self.clock = Some((hours * 60.0).round() as i64 * 60);
            }
            Part::Hour | Part::Period => {
                let number = numbered()? as u16;
                self.number = Some(self.number.map_or((number, 0), |(hour, _)| (hour, number)));
            }
            Part::Minute => self.clock = Some(numbered().filter(|minute| *minute <= 60)? * 60),
            Part::Second => {
                self.clock = Some(self.clock? + numbered().filter(|second| *second < 60)?)
            }
            Part::HalfOfDay => {
                let clock =
                    self.clock.or(self.number.take().map(|(hour, _)| i64::from(hour) * HOUR))?;
                self.clock = Some(clock % (12 * HOUR) + half_of_day(text)?);
            }
            Part::Unreadable => return None,
        }
        Some(())
    }

    fn add_stamp(&mut self, text: &str, order: DateOrder) -> Option<()> {
        let Some(stamp) = stamp::parse(text, order) else {
            return self.add(Part::Year, text, order);
        };
        let DatePart::Start(day, grain) = stamp.date? else { return None };
        (self.start, self.clock, self.offset) = (Some((day, grain)), stamp.clock, stamp.offset);
        self.offset_is_named = stamp.offset_is_named;
        (self.offset_is_doubtful, self.needs_order, self.is_range) =
            (stamp.offset_is_doubtful, stamp.needs_order, stamp.is_range);
        Some(())
    }

    /// A clock such as `08:00+01:00`, whose offset is only read after a date.
    fn clock_with_offset(&mut self, text: &str) -> Option<i64> {
        let stamp = stamp::parse_any(&format!("2000-01-01T{text}"))?;
        (self.offset, self.offset_is_named) = (stamp.offset, stamp.offset_is_named);
        stamp.clock
    }

    fn set_time(&mut self, time: i64) {
        self.start = Some((day_of(time), Grain::Day));
        self.clock = Some(clock_of(time)).filter(|clock| *clock != 0);
    }
}

/// Serial dates that were saved with few decimals miss the minute by a little.
fn round_to_minute(time: i64) -> i64 {
    let minute = (time + 30).div_euclid(60) * 60;
    if (time - minute).abs() <= 4 { minute } else { time }
}

/// The number, from 1, of a quarter, a month, a week or a weekday, however it is spelt.
fn index_in(text: &str) -> Option<i64> {
    number::whole(text).filter(|index| *index <= 53).or_else(|| {
        match stamp::parse_any(text)?.date? {
            DatePart::Quarter(index) | DatePart::Month(index) | DatePart::Week(index) => {
                Some(index)
            }
            DatePart::Weekday(index) => Some(index + 1),
            _ => None,
        }
    })
}

/// Reads every row, unless one has a date that only the other order of day and month can read.
/// That row is then the error.
pub fn read(frame: &Frame, roles: &Roles, order: DateOrder) -> Result<Timeline, usize> {
    let mut timeline = Timeline {
        has_times: true,
        offsets_are_true: true,
        entries: Vec::with_capacity(frame.rows().len()),
        ..Timeline::default()
    };
    let (mut above, mut offset, mut doubtful) = (vec![""; roles.time.len()], 0, Vec::new());
    let mut with_offsets = 0;
    // What the first column said in the row above, since a date stands for many rows.
    let mut coarsest = None;
    for row in frame.rows() {
        let mut moment = Moment::default();
        let mut was_filled = false;
        let is_read = roles.time.iter().zip(&mut above).all(|(&(column, part), above)| {
            let cell = frame.cell(row, column);
            let fills = cell.is_empty()
                && roles.profiles[column].is_sparse
                && continues_above(frame, roles, row, column);
            was_filled |= fills;
            let is_new = !fills && *above != cell;
            *above = if fills { above } else { cell };
            if column != roles.time[0].0 {
                return moment.add(part, above, order).is_some();
            }
            if is_new {
                coarsest = moment.add(part, above, order).map(|()| moment);
            }
            coarsest.inspect(|known| moment = *known).is_some()
        });
        let Some((day, grain)) = moment.start.filter(|_| is_read) else {
            if needs_the_other_order(frame.cell(row, roles.time[0].0), order) {
                return Err(row);
            }
            timeline.untimed.push(row);
            continue;
        };
        offset = moment.offset.unwrap_or(offset);
        if moment.offset_is_doubtful && doubtful.len() < 3 && !doubtful.contains(&offset) {
            doubtful.push(offset);
        }
        let local = day * DAY + moment.clock.unwrap_or(0);
        timeline.entries.push(Entry { row: row as u32, offset: offset as i32, local });
        timeline.numbers.extend(moment.number);
        timeline.spans.extend((grain > Grain::Day).then(|| (row, grain.end(day))));
        timeline.grain = Some(timeline.grain.map_or(grain, |finest| finest.min(grain)));
        timeline.first_ordered = timeline.first_ordered.or(moment.needs_order.then_some(row));
        timeline.has_clocks |= moment.clock.is_some();
        timeline.has_24_00 |= moment.clock == Some(24 * HOUR);
        with_offsets += usize::from(moment.offset.is_some());
        timeline.offsets_are_true &=
            moment.offset.is_some() && !moment.offset_is_doubtful && !moment.offset_is_named;
        timeline.is_ranges |= moment.is_range;
        timeline.was_filled_down |= was_filled;
    }
    // No zone has three offsets, so these were the ends of ranges.
    timeline.is_ranges |= doubtful.len() == 3;
    // Where only the hours around a clock change name their zone, the names cannot order the rest.
    timeline.has_offsets = doubtful.len() < 3 && with_offsets * 10 > timeline.entries.len() * 9;
    if !timeline.has_offsets {
        timeline.entries.iter_mut().for_each(|entry| entry.offset = 0);
    }
    if let [(_, Part::Year), (_, Part::Month)] = roles.time[..] {
        carry_over_the_year(&mut timeline);
    }
    Ok(timeline)
}

/// Whether a blank part of the time stands for the one above it, as in merged cells: the row
/// must have a finer part or a label to tell it from that row.
fn continues_above(frame: &Frame, roles: &Roles, row: usize, column: usize) -> bool {
    let is_label = |cell: &&str| Kind::of(cell) == Kind::Text;
    match roles.time.last() {
        Some(&(finest, _)) if finest != column => !frame.cell(row, finest).is_empty(),
        _ => frame
            .table
            .cells(row)
            .find(is_label)
            .is_some_and(|label| !Words::of(label).mentions_total()),
    }
}

fn needs_the_other_order(text: &str, order: DateOrder) -> bool {
    let other = match order {
        DateOrder::DayFirst => DateOrder::MonthFirst,
        _ => DateOrder::DayFirst,
    };
    stamp::parse(text, order).is_none()
        && stamp::parse(text, other).is_some_and(|stamp| stamp.needs_order)
}

/// Where one year's rows run from April to March, the months after December are the next year's.
fn carry_over_the_year(timeline: &mut Timeline) {
    let month = |entry: &Entry| month_of(day_of(entry.local));
    for year in timeline.entries.chunk_by_mut(|one, next| month(one) / 12 == month(next) / 12) {
        let first = month(&year[0]);
        let wraps = year
            .windows(2)
            .position(|pair| month(&pair[0]) % 12 == 11 && month(&pair[1]) % 12 == 0);
        // Where January comes round to the first month again, the rows are another label's.
        if first % 12 > 0
            && wraps.is_some_and(|at| year[at + 1..].iter().all(|entry| month(entry) < first))
        {
            for entry in year.iter_mut().filter(|entry| month(entry) < first) {
                entry.local = Grain::Year.end(day_of(entry.local)) * DAY;
            }
            timeline.was_carried_over = true;
            timeline.spans.clear();
        }
    }
}

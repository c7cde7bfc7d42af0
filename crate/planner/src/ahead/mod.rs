//! Scenarios for the dates ahead, drawn from like days of the history. `docs/ahead.md` has the method.

mod axis;
mod by_week;
mod by_year;
mod cycle;
mod day;
mod draw;
mod history;
mod hours;
mod level;
mod outlook;
mod steps;
mod years;

use evenkeel_model::ahead::{AheadFault, AheadNotice, DateRange, Likeness};
use evenkeel_model::holidays::holiday_dates;
use evenkeel_model::request::{Holiday, Scenario};
use evenkeel_model::time::AxisDetails;
use evenkeel_model::{Error, Fault, Notice, Request, Result, Size, TimeAxis, check};
use evenkeel_pricing::read_horizon;
use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use self::axis::{holidays_guessed_closed, next_dates, starts_ahead};
pub(crate) use self::day::dated_in_order;
pub(crate) use self::history::History;
pub(crate) use self::outlook::{Future, Outlook};
use self::years::MOST_YEARS;
use crate::columns::{Columns, check_columns, pick, pick_columns};
use crate::days::days_after;

/// The most values in all the scenarios' columns: as many as one argument may hold.
const MOST_COLUMN_VALUES: usize = 30_000_000;

/// A history, and the dates to look ahead to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AheadRequest {
    /// The work in each period of the history.
    pub workload: Vec<f64>,
    /// When those periods are.
    pub times: TimeAxis,
    /// The first day ahead.
    pub from: Date,
    /// The last day ahead.
    pub to: Date,
    /// A share over the latest level: 0.02 for 2% more work.
    pub growth: f64,
    /// Days that count as no weekday, in the history and ahead.
    pub holidays: Vec<Holiday>,
    /// Series, such as prices, that travel with their days and do not grow.
    pub columns: Columns,
    /// The target in each period of the history, if it varied.
    pub target: Option<Vec<f64>>,
}

impl AheadRequest {
    /// With no growth, holidays, columns or target.
    pub fn new(workload: impl Into<Vec<f64>>, times: TimeAxis, from: Date, to: Date) -> Self {
        let (workload, holidays, columns) = (workload.into(), Vec::new(), Columns::new());
        Self { workload, times, from, to, growth: 0.0, holidays, columns, target: None }
    }
}

/// What the dates ahead may bring.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ahead {
    /// The periods ahead.
    pub times: TimeAxis,
    /// The most recent first, if they go by the year.
    pub scenarios: Vec<AheadScenario>,
    /// The target ahead, if the request has one: its like days' mean, at its latest level.
    pub target: Option<Vec<f64>>,
    /// What the history could not show, and what of it goes unused.
    pub notices: Vec<Notice>,
}

/// One way in which the dates ahead may go.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AheadScenario {
    /// What it is like. `Wording::likeness` makes a name of that.
    pub likeness: Likeness,
    /// The weights add up to 1.
    pub weight: f64,
    /// The work in each period ahead.
    pub workload: Vec<f64>,
    /// The request's columns on the days that it draws on.
    pub columns: Columns,
    /// For each period ahead, the index of the history's period that it draws on.
    pub sources: Vec<usize>,
}

impl From<&AheadScenario> for Scenario {
    fn from(given: &AheadScenario) -> Self {
        Self::new(given.workload.clone()).weight(given.weight)
    }
}

/// Scenarios for the dates ahead, in which each day draws on like days of the history.
pub fn look_ahead(request: &AheadRequest) -> Result<Ahead> {
    let axis = check_history(request)?;
    let dates = DateRange { first: request.from, last: request.to };
    let (first, last) = (axis.starts()[0].date(), axis.starts()[axis.periods() - 1].date());
    // A region's holidays are known for some years only, so none are asked for that go unused.
    let oldest = first.max(days_after(last, -366 * MOST_YEARS as i32)).min(dates.first);
    let holidays = holiday_dates(&request.holidays, oldest, last.max(dates.last), "holidays")?;
    let history = History::read(axis, axis.periods(), &holidays)?;
    let starts = starts_ahead(&history, dates)?;
    let outlook = Outlook::new(&history, &starts, &request.workload);
    let values = (starts.len() * outlook.futures.len()).saturating_mul(request.columns.len());
    if values > MOST_COLUMN_VALUES {
        let size = Size::Values { most: MOST_COLUMN_VALUES };
        return Err(Error::at("columns", Fault::TooLarge(size)));
    }

    let mut workload = outlook.levelled(&request.workload);
    let mut notices = outlook.notices();
    notices.append(&mut workload.notices);
    for work in &mut workload.values {
        *work = check::number(*work * (1.0 + request.growth), "growth")?;
    }
    if let count @ 1.. = holidays_guessed_closed(&history, dates) {
        notices.push(AheadNotice::HolidaysClosed { count });
    }
    notices.extend((dates.first <= last).then_some(AheadNotice::DatesNotAhead { last_day: last }));

    let scenario = |Future { likeness, weight, sources }| AheadScenario {
        likeness,
        weight,
        workload: pick(&workload.values, &sources),
        columns: pick_columns(&request.columns, &sources),
        sources,
    };
    Ok(Ahead {
        times: axis_ahead(starts, axis, &history, &outlook.futures)?,
        target: request.target.as_ref().map(|target| outlook.target(target)),
        scenarios: outlook.futures.into_iter().map(scenario).collect(),
        notices: notices.into_iter().map(Notice::Ahead).collect(),
    })
}

/// Sensible dates to plan for, which lie after both the history and `today`: the next calendar year
/// for a history of a year or more, the same months next time round for one of months, and otherwise
/// as many weeks from the next Monday.
pub fn dates_ahead(times: &TimeAxis, today: Date) -> Result<DateRange> {
    let axis = dated_in_order(Some(times))?;
    let end = axis.end(axis.periods() - 1).saturating_sub(SignedDuration::from_secs(1));
    Ok(next_dates(DateRange { first: axis.starts()[0].date(), last: end.date() }, today))
}

fn check_history(request: &AheadRequest) -> Result<&TimeAxis> {
    let periods = read_horizon(&Request::new(request.workload.clone()))?.periods();
    let axis = dated_in_order(Some(&request.times))?;
    check::length(axis.periods(), periods, "times")?;
    check_columns(&request.columns, periods)?;
    request.target.as_ref().map(|target| check::series(target, periods, "target")).transpose()?;
    let (from, growth) = (request.from, check::number(request.growth, "growth")?);
    if request.to < from {
        Err(Error::at("to", Fault::Ahead(AheadFault::EndsBeforeStart { from })))
    } else if growth < -1.0 {
        Err(Error::at("growth", Fault::Ahead(AheadFault::ShrinksPastNothing { growth })))
    } else {
        Ok(axis)
    }
}

/// Where the history's periods cover only their opening hours, so do those ahead.
fn axis_ahead(
    starts: Vec<DateTime>,
    past: &TimeAxis,
    history: &History,
    futures: &[Future],
) -> Result<TimeAxis> {
    let details = AxisDetails::default().step(history.grain.step);
    let whole = TimeAxis::with_details(starts, &details)?;
    if past.covered() == past.lengths() {
        return Ok(whole);
    }
    let covered = |(period, &length): (usize, &i64)| {
        let share = |source: usize| past.covered()[source] as f64 / past.lengths()[source] as f64;
        // The middle one, since a hole or a clock change makes a few of them odd.
        let seconds = |it: &Future| (share(it.sources[period]) * length as f64).round() as i64;
        let mut seconds: Vec<i64> = futures.iter().map(seconds).collect();
        seconds.sort_unstable();
        seconds[seconds.len() / 2].clamp(1, length) as u32
    };
    let covered = whole.lengths().iter().enumerate().map(covered).collect();
    TimeAxis::with_details(whole.starts().to_vec(), &details.covered(covered))
}

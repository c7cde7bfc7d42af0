//! Whether a plan saves little because the workload has no pattern for a calendar to follow.
//!
//! A small saving alone does not show that: prices, limits or a short search may be why. So the
//! workload itself is tested, with no regard to any terms.

use evenkeel_model::calendar::Weeks;
use evenkeel_model::plan::Stopped;
use evenkeel_model::request::FamilyKind;
use evenkeel_model::time::DAY;
use evenkeel_model::{Notice, Plan, Request, TimeAxis};
use evenkeel_problem::Problem;
use jiff::civil::DateTime;

/// A plan that saves less than this share saves little.
const LITTLE_SAVED: f64 = 0.05;
/// If a pattern accounts for this share of the imbalance, contracts on other terms could help.
const SOME_RECURS: f64 = 0.1;
/// A workload whose imbalance is a smaller share of it than this is level already.
const LEVEL: f64 = 0.01;

/// The time axis, if nothing but calendar contracts can level the request's workload.
/// Other families and the store can follow what does not recur by the calendar.
pub(crate) fn calendar_axis(request: &Request) -> Option<TimeAxis> {
    let is_by_calendar = (request.families_on_offer().iter())
        .all(|family| matches!(family.kind, FamilyKind::Calendar(_)));
    let has_other_means =
        request.inventory.is_some() || request.spot.is_some() || request.capacity.is_some();
    request.dated_times().filter(|_| is_by_calendar && !has_other_means).cloned()
}

/// The notice for a plan of this problem, if it is true.
pub(crate) fn little_recurs(plan: &Plan, problem: &Problem, axis: &TimeAxis) -> Option<Notice> {
    let saving_share = plan.saving_share.filter(|share| (0.0..LITTLE_SAVED).contains(share))?;
    if plan.stopped == Stopped::Aborted || problem.places(problem.max_contracts).overall == 0 {
        return None;
    }
    let (workload, target) = (&plan.periods.workload, &plan.periods.target);
    let gaps: Vec<f64> = workload.iter().zip(target).map(|(work, target)| work - target).collect();
    let size = |series: &[f64]| series.iter().map(|amount| amount.abs()).sum::<f64>();
    if size(&gaps) <= LEVEL * size(workload) {
        return None;
    }
    let weights: Vec<f64> =
        problem.expected_rates().iter().map(|rates| rates.idle + rates.unmet).collect();
    let imbalance: f64 = gaps.iter().zip(&weights).map(|(gap, weight)| weight * gap.abs()).sum();
    let places: Vec<Place> = axis.starts().iter().map(|&start| Place::of(start, axis)).collect();
    let is_little = |explained: f64| explained < SOME_RECURS * imbalance;
    let test = |pattern: &Pattern| Explained::by(places.iter().map(pattern), &gaps, &weights);
    // Data that is too short to go round a cycle twice cannot show that nothing comes back.
    let has_no_pattern = CYCLES.iter().map(test).all(|it| is_little(it.recurring + it.seen_once))
        && COMBINED_CYCLES.iter().map(test).all(|it| is_little(it.recurring));
    has_no_pattern.then_some(Notice::LittleRecurs { saving_share })
}

/// Where a period lies in each of the calendar's cycles. It is 0 in those that are too short for it.
struct Place {
    quarter_hour: i8,
    weekday: i8,
    fortnight_week: i8,
    month_week: i8,
    month: i8,
}

impl Place {
    fn of(start: DateTime, axis: &TimeAxis) -> Self {
        let day = start.date();
        let within = |days: i64, place: i8| if axis.finer_than(days * DAY) { place } else { 0 };
        let month_week = if Weeks::LastOfMonth.holds(day) { 4 } else { (day.day() - 1) / 7 };
        Self {
            quarter_hour: within(1, start.hour() * 4 + start.minute() / 15),
            weekday: within(7, day.weekday().to_monday_zero_offset()),
            fortnight_week: within(14, Weeks::Alternate(0).holds(day).into()),
            month_week: within(14, month_week),
            month: day.month(),
        }
    }
}

/// Gives the same kind to the periods that it takes to be alike.
type Pattern = fn(&Place) -> [i8; 3];

/// These are coarse enough to see a faint pattern through the noise.
const CYCLES: [Pattern; 4] = [
    |at| [at.quarter_hour, 0, 0],
    |at| [at.quarter_hour, at.weekday, 0],
    |at| [at.month_week, 0, 0],
    |at| [at.month, 0, 0],
];

/// These see a pattern that is in only a few periods, such as each month's last Friday.
const COMBINED_CYCLES: [Pattern; 3] = [
    |at| [at.quarter_hour, at.weekday, at.fortnight_week],
    |at| [at.quarter_hour, at.weekday, at.month_week],
    |at| [at.quarter_hour, at.weekday, at.month],
];

/// The imbalance that a pattern accounts for.
#[derive(Default)]
struct Explained {
    /// What goes when each period is levelled by the median gap of the others of its kind. Leaving
    /// the period itself out keeps noise from passing for a pattern.
    recurring: f64,
    /// That of the periods which are alone of their kind.
    seen_once: f64,
}

impl Explained {
    fn by(kinds: impl Iterator<Item = [i8; 3]>, gaps: &[f64], weights: &[f64]) -> Self {
        let mut periods: Vec<([i8; 3], usize)> = kinds.zip(0..).collect();
        periods.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(gaps[a.1].total_cmp(&gaps[b.1])));
        let mut explained = Self::default();
        for alike in periods.chunk_by(|a, b| a.0 == b.0) {
            let others = alike.len() - 1;
            for (rank, &(_, period)) in alike.iter().enumerate() {
                let (gap, weight) = (gaps[period], weights[period]);
                if others == 0 {
                    explained.seen_once += weight * gap.abs();
                } else {
                    let other = |at: usize| gaps[alike[at + usize::from(at >= rank)].1];
                    let median = (other((others - 1) / 2) + other(others / 2)) / 2.0;
                    explained.recurring += weight * (gap.abs() - (gap - median).abs());
                }
            }
        }
        explained.recurring = explained.recurring.max(0.0);
        explained
    }
}

//! The seasons that a calendar offers.

use evenkeel_model::TimeAxis;
use evenkeel_model::calendar::Season;
use evenkeel_model::request::Calendar;
use evenkeel_model::time::{DAY, Step};

/// The whole year first.
pub(super) fn seasons(given: &Calendar, axis: &TimeAxis) -> Vec<Season> {
    let by_year = matches!(axis.step(), Step::Months(12..));
    let mut has_start = [false; 12];
    if !by_year && given.seasons.unwrap_or(!axis.finer_than(DAY)) {
        axis.starts().iter().for_each(|start| has_start[start.month() as usize - 1] = true);
    }
    let mut seasons = Season::on_offer(has_start);
    if given.seasons_in_data == Some(true) {
        let is_covered = months_in_data(axis);
        seasons.retain(|&it| it == Season::ALL_YEAR || it.months().all(|month| is_covered[month]));
    }
    seasons
}

/// For each month from January, whether the data spans two weeks of it in some year. A few stray
/// days say nothing of a month.
pub fn months_in_data(axis: &TimeAxis) -> [bool; 12] {
    let months_a_period = if let Step::Months(months) = axis.step() { months as usize } else { 1 };
    let (mut is_covered, mut periods) = ([false; 12], 0);
    for starts in axis.starts().chunk_by(|a, b| (a.year(), a.month()) == (b.year(), b.month())) {
        periods += starts.len();
        if axis.end(periods - 1).duration_since(starts[0]).as_secs() >= 14 * DAY {
            let first = starts[0].month() as usize - 1;
            (0..months_a_period.min(12)).for_each(|later| is_covered[(first + later) % 12] = true);
        }
    }
    is_covered
}

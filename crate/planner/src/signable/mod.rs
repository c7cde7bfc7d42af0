//! Calendar contracts on terms that a partner would sign, fitted to one workload.

mod covered;
mod shifts;
mod volumes;

use evenkeel_model::request::{Costs, Family};
use evenkeel_model::time::DAY;
use evenkeel_model::{Request, TimeAxis};
use evenkeel_pricing::months_in_data;
use evenkeel_problem::Horizon;

/// The months that it takes to show a season. Data by the hour has weekly patterns to go by, and
/// needs most of a year before a season can be told from a spell of weather.
const MONTHS_FOR_SEASONS: usize = 3;
const MONTHS_FOR_SEASONS_OF_SHIFTS: usize = 9;

/// `request` as a best fit by such contracts. Its data must be this `horizon` on this `axis`.
pub(crate) fn with_signable_calendar(
    request: Request,
    horizon: &Horizon,
    axis: &TimeAxis,
) -> Request {
    let needed =
        if axis.finer_than(DAY) { MONTHS_FOR_SEASONS_OF_SHIFTS } else { MONTHS_FOR_SEASONS };
    let has_seasons = months_in_data(axis).into_iter().filter(|&is_in| is_in).count() >= needed;
    // Quarter hours in every season would be millions of offers.
    let finest_grid = if has_seasons { 30 } else { 15 };
    let mut calendar = shifts::within_data(axis, finest_grid).seasons(has_seasons);
    calendar.seasons_in_data = has_seasons.then_some(true);
    let family = Family::new(calendar).terms(volumes::round_volumes(horizon));
    request.costs(Costs::default().idle(1.0).unmet(1.0)).offsetting(false).families([family])
}

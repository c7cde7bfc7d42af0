//! Terms under which every volume is a round figure.

use evenkeel_model::request::Terms;
use evenkeel_problem::Horizon;

/// So many lots or more make up the mean deviation. Rounding then costs well under 1% of the saving.
const LOTS_A_DEVIATION: f64 = 50.0;
/// Work that is counted in whole units is traded in them, if it strays by this many on average.
const WHOLE_UNITS_FROM: f64 = 2.0;
/// One period in so many may be a stray spike, which is too rare for a contract to follow.
const PERIODS_A_SPIKE: usize = 1_000;
/// A spike is stray if it is this many times all the other deviations.
const STRAY: f64 = 4.0;

/// A lot of 1, 2 or 5 times a power of ten, whose useful multiples have at most three digits.
///
/// Without offsetting no volume need pass the largest deviation, so the lot alone is mostly enough.
/// A stated limit is avoided, since it would hold the plan back in silence once the target is moved.
pub(super) fn round_volumes(horizon: &Horizon) -> Terms {
    let all = horizon.scenarios.iter().flat_map(|each| horizon.deviations(each));
    let mut sizes: Vec<f64> = all.map(f64::abs).collect();
    let largest = horizon.largest_deviation();
    let mean = sizes.iter().sum::<f64>() / sizes.len() as f64;
    let spikes = sizes.len() / PERIODS_A_SPIKE;
    let usual = *sizes.select_nth_unstable_by(spikes, |a, b| b.total_cmp(a)).1;
    let reach = if usual > 0.0 { largest.min(STRAY * usual) } else { largest };
    if !(reach / 1e3).is_normal() {
        return Terms::default();
    }

    let limit_power = reach.log10().ceil() as i32;
    let is_whole = |series: &[f64]| series.iter().all(|amount| amount.fract() == 0.0);
    let is_counted = horizon.scenarios.iter().all(|each| is_whole(&each.workload))
        && (mean >= WHOLE_UNITS_FROM || is_whole(&horizon.target));
    let finest_power = if is_counted { (limit_power - 3).max(0) } else { limit_power - 3 };
    let lots = (finest_power..limit_power).flat_map(|power| [1, 2, 5].map(|it| figure(it, power)));
    let coarsest = lots.take_while(|&lot| lot <= mean / LOTS_A_DEVIATION).last();
    let mut terms = Terms::default().lot_size(coarsest.unwrap_or(figure(1, finest_power)));
    terms.max_volume = Some(figure(1, finest_power + 3)).filter(|&limit| limit < largest);
    terms
}

/// Read from text, which gives the number that prints as it was meant.
fn figure(digit: u8, power: i32) -> f64 {
    format!("{digit}e{power}").parse().unwrap_or(1.0)
}

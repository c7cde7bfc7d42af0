//! Patterns by the week of the month or by alternate weeks, which like weekdays alone would blur.

use evenkeel_model::calendar::Weeks;
use jiff::civil::Date;

use super::day::{Day, HOLIDAY};
use super::history::History;
use crate::days::days_between;

/// The kinds of week in any cycle, at most.
const PLACES: usize = 4;
/// A day is set against so many like days on either side, which takes out the season.
const NEIGHBOURS: usize = 4;
/// A cycle must explain this share of what is left, and far more than chance would (Fisher's F).
const LEAST_SHARE: f64 = 0.2;
const LEAST_F: f64 = 10.0;
/// The day that takes another's place is at most so many days from it.
const REACH: i32 = 35;

#[derive(Clone, Copy)]
pub(super) enum Cycle {
    /// The first seven days of a month, the next seven, the last seven, and those between.
    Month,
    Fortnight,
}

impl Cycle {
    /// The one that this workload follows, if it follows either.
    pub fn of(history: &History, workload: &[f64]) -> Option<Self> {
        (history.grain.stride() == 7).then_some(())?;
        let mut residuals = Vec::new();
        for like in (0..HOLIDAY).map(|kind| history.of_kind(kind)) {
            let means: Vec<f64> = like.iter().map(|&day| history.mean_on(day, workload)).collect();
            for (at, &day) in like.iter().enumerate() {
                let around =
                    &means[at.saturating_sub(NEIGHBOURS)..means.len().min(at + NEIGHBOURS)];
                let usual = around.iter().sum::<f64>() / around.len() as f64;
                residuals.push((history.days[day].date, means[at] - usual));
            }
        }
        // A week's days share their weather, so chance goes by the weeks.
        let weeks = f64::from(days_between(history.days[0].date, history.last().date) / 7);
        let [month, fortnight] =
            [Self::Month, Self::Fortnight].map(|it| (it, it.explains(&residuals)));
        let (cycle, share) = if fortnight.1 > month.1 { fortnight } else { month };
        let places = if fortnight.1 > month.1 { 2.0 } else { PLACES as f64 };
        let is_no_chance = share * (weeks - places) >= LEAST_F * (1.0 - share) * (places - 1.0);
        (share >= LEAST_SHARE && is_no_chance && weeks >= 2.0 * PLACES as f64).then_some(cycle)
    }

    fn place(self, date: Date) -> usize {
        match self {
            Self::Month if Weeks::LastOfMonth.holds(date) => PLACES - 1,
            Self::Month => (date.day() as usize - 1).min(14) / 7,
            Self::Fortnight => Weeks::Alternate(0).holds(date).into(),
        }
    }

    /// The share of the residuals' squares that its places' means take up.
    fn explains(self, residuals: &[(Date, f64)]) -> f64 {
        let mut sums = [(0.0, 0.0); PLACES];
        for &(date, residual) in residuals {
            let (sum, count) = &mut sums[self.place(date)];
            (*sum, *count) = (*sum + residual, *count + 1.0);
        }
        let mean = residuals.iter().map(|it| it.1).sum::<f64>() / residuals.len() as f64;
        let seen = sums.iter().filter(|(_, count)| *count > 0.0);
        let between: f64 = seen.map(|(sum, count)| count * (sum / count - mean).powi(2)).sum();
        let all: f64 = residuals.iter().map(|it| (it.1 - mean).powi(2)).sum();
        if all > 0.0 { between / all } else { 0.0 }
    }

    /// The like day nearest to `source` that has the same place in the cycle as `ahead`.
    pub fn in_step(self, history: &History, source: usize, ahead: &Day) -> usize {
        let Day { date, kind, .. } = history.days[source];
        let distance = |day: usize| days_between(date, history.days[day].date).abs();
        let fits = |&day: &usize| {
            distance(day) <= REACH && self.place(history.days[day].date) == self.place(ahead.date)
        };
        let like = history.of_kind(kind);
        let at = like.partition_point(|&day| day < source);
        let around = &like[at.saturating_sub(PLACES + 1)..like.len().min(at + PLACES + 2)];
        let found = around.iter().copied().filter(fits).min_by_key(|&day| distance(day));
        found.filter(|_| kind != HOLIDAY).unwrap_or(source)
    }
}

//! How long each period is, where that changes, and where periods are absent.

use evenkeel_model::reading::ReadNotice;
use evenkeel_model::time::{Spacing, Start};

use super::context::Context;
use super::entry::Entry;
use crate::calendar::Grain;

pub struct Steps {
    pub spacing: Spacing,
    /// Each period's length in seconds. Where the step is open, a period takes no room but its start.
    pub lengths: Vec<i64>,
    /// The periods that a gap follows.
    gaps: Vec<usize>,
}

impl Steps {
    /// `periods` are sorted. `grain` is that of their dates' spelling.
    pub fn of(periods: &[Entry], grain: Option<Grain>) -> Self {
        let starts: Vec<Start> = periods.iter().map(Entry::start).collect();
        let spacing = Spacing::of(&starts, grain.and_then(Grain::step));
        let lengths = match spacing.usual {
            Some(_) => spacing.lengths(&starts),
            None => vec![1; starts.len()],
        };
        Self { gaps: spacing.gaps(&starts), lengths, spacing }
    }

    pub fn tell(&self, context: &mut Context, periods: &[Entry]) {
        let later = self.spacing.changes.iter().filter(|(period, _)| *period > 0);
        let changes: Vec<_> = later.map(|&(period, step)| (periods[period].time(), step)).collect();
        if !changes.is_empty() {
            context.account.notice(ReadNotice::StepChanges(changes));
        }
        if let Some(&before) = self.gaps.first() {
            let first = [periods[before].time(), periods[before + 1].time()];
            context.account.notice(ReadNotice::Gaps { count: self.gaps.len(), first });
        }
    }
}

//! Long work that runs in slices, so that its caller can report progress and stop it.

use std::time::Duration;

use super::plan::{Plan, Progress};

/// Work in progress, whose result is a `T`.
pub struct Job<T> {
    work: evenkeel_planner::Job<T>,
    unit: Option<String>,
}

impl<T: 'static> Job<T> {
    /// The job whose result is that of `work`, once `word` has put it into words in this `unit`.
    pub(super) fn new<U: 'static>(
        work: evenkeel_planner::Job<U>,
        unit: &Option<String>,
        word: fn(U, Option<&str>) -> T,
    ) -> Self {
        let at_the_end = unit.clone();
        Self {
            work: work.map(move |result| word(result, at_the_end.as_deref())),
            unit: unit.clone(),
        }
    }

    /// Works for about `slice`, and says whether the job has ended.
    pub fn step(&mut self, slice: Duration) -> bool {
        self.work.step(slice)
    }

    /// The best plan so far, if it or its bound has changed since the last call.
    pub fn progress(&mut self) -> Option<Progress> {
        let evenkeel_planner::Progress { best, done, total, .. } = self.work.progress()?;
        let best = Plan::worded(best, self.unit.as_deref());
        Some(Progress { bound: best.bound, best, done, total })
    }

    /// Asks the job to end with the best that it has. It does so within a step or a few.
    pub fn stop(&mut self) {
        self.work.stop();
    }

    /// The result, once the job has ended, and only once.
    pub fn take_result(&mut self) -> Option<T> {
        self.work.take_result()
    }

    /// Runs to the end, and gives the result.
    pub fn finish(self) -> T {
        self.work.finish()
    }
}

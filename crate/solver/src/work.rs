//! Counts work. Searches share the time by it and never by the clock, so that a solve that ends by
//! proof takes the same path every time.
//!
//! A unit is the update of one tableau entry, about half a nanosecond. The factors by which other
//! steps are counted were fitted to timings, and only steer the shares.

use std::cell::Cell;
use std::ops::ControlFlow;

use crate::pace::{Coroutine, pause, resume};

/// The work in one turn: about a twentieth of a millisecond.
const TURN: u64 = 100_000;

#[derive(Default)]
pub struct WorkMeter {
    total: Cell<u64>,
    turn_began: Cell<u64>,
}

impl WorkMeter {
    pub fn total(&self) -> u64 {
        self.total.get()
    }

    /// Counts work, for a search that ends its turns by itself.
    #[inline]
    pub fn count(&self, work: usize) {
        self.total.set(self.total() + work as u64);
    }

    /// Counts work, and gives way to the other searches once the turn is over.
    pub async fn spend(&self, work: usize) {
        self.count(work);
        if self.total() - self.turn_began.get() >= TURN {
            self.turn_began.set(self.total());
            pause().await;
        }
    }

    /// Ends the turn, for a search that does not count its own work or has none just now.
    pub async fn end_turn(&self) {
        self.spend(TURN as usize).await;
    }

    /// Runs `search` until it ends or has done this much work.
    pub async fn run_for(&self, search: impl Future<Output = ()>, most: u64) {
        let until_done =
            |work| if work < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        self.supervise(search, until_done).await;
    }

    /// Runs `search` until it ends or `after_turn` breaks off, which is told of the search's work
    /// so far. Gives its work in all.
    pub async fn supervise(
        &self,
        search: impl Future<Output = ()>,
        mut after_turn: impl FnMut(u64) -> ControlFlow<()>,
    ) -> u64 {
        let mut search: Coroutine<()> = Box::pin(search);
        let mut work = 0;
        loop {
            let before = self.total();
            let has_ended = resume(&mut search).is_ready();
            work += self.total() - before;
            if has_ended || after_turn(work).is_break() {
                return work;
            }
            pause().await;
        }
    }
}

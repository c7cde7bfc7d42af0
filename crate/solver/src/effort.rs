//! Shares the time between searches by the work that they do, never by the clock, so that a
//! solve that ends by proof takes the same path every time.

use std::cell::Cell;

use crate::pace::pause;

/// The work in one turn: about a twentieth of a millisecond.
const TURN: u64 = 100_000;

/// Work done, counted in tableau entries or their like.
#[derive(Default)]
pub(super) struct Effort {
    total: Cell<u64>,
    turn_began: Cell<u64>,
}

impl Effort {
    pub fn total(&self) -> u64 {
        self.total.get()
    }

    /// Counts work, and gives way to the other searches once the turn is over.
    pub async fn spend(&self, work: usize) {
        self.total.set(self.total() + work as u64);
        if self.total() - self.turn_began.get() >= TURN {
            self.turn_began.set(self.total());
            pause().await;
        }
    }

    /// Ends the turn, for a search that has nothing to do just now.
    pub async fn rest(&self) {
        self.spend(TURN as usize).await;
    }
}

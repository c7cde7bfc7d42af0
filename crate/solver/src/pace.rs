//! Long work that runs in slices, so that its caller can report progress and stop it.
//!
//! The work is an `async` block used as a coroutine: it needs no runtime and waits for nothing. It
//! merely returns to the caller of [`resume`] when the slice is over.

use std::cell::Cell;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use web_time::Instant;

/// Work that pauses now and then, and goes on when it is resumed.
pub type Coroutine<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// Runs a coroutine to its next pause or its end.
pub fn resume<T>(coroutine: &mut Coroutine<T>) -> Poll<T> {
    coroutine.as_mut().poll(&mut Context::from_waker(Waker::noop()))
}

/// Runs work to its end, through all its pauses.
pub(crate) fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work: Coroutine<T> = Box::pin(work);
    loop {
        if let Poll::Ready(result) = resume(&mut work) {
            return result;
        }
    }
}

/// Returns once to whoever called [`resume`].
pub(crate) async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// What running work and its caller share: the clock, the end of the slice and the wish to stop.
pub struct Pace {
    started: Instant,
    slice_end: Cell<f64>,
    stop_asked: Cell<bool>,
}

impl Default for Pace {
    fn default() -> Self {
        Self::new()
    }
}

impl Pace {
    /// Starts the clock.
    pub fn new() -> Self {
        Self { started: Instant::now(), slice_end: Cell::new(0.0), stop_asked: Cell::new(false) }
    }

    /// Seconds since the clock started.
    pub fn now(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    /// Lets the work go on for about `length` from now before it pauses.
    pub fn begin_slice(&self, length: Duration) {
        self.slice_end.set(self.now() + length.as_secs_f64());
    }

    /// Asks the work to end with the best that it has. It does so within a slice or a few.
    pub fn ask_to_stop(&self) {
        self.stop_asked.set(true);
    }

    pub fn stop_asked(&self) -> bool {
        self.stop_asked.get()
    }

    /// Pauses if the slice is over, and gives the time.
    pub(crate) async fn pause_if_due(&self) -> f64 {
        let now = self.now();
        if now < self.slice_end.get() {
            return now;
        }
        pause().await;
        self.now()
    }
}

//! Long work that runs in slices, so that its caller can report progress and stop it.
//!
//! A job is an `async` block used as a coroutine: it needs no runtime and waits for nothing. It
//! merely returns to [`Job::step`] when the slice is over.

use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use web_time::Instant;

use crate::plan::{Plan, Progress};

pub(crate) type Coroutine<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// Runs a coroutine to its next pause or its end.
pub(crate) fn resume<T>(coroutine: &mut Coroutine<T>) -> Poll<T> {
    coroutine.as_mut().poll(&mut Context::from_waker(Waker::noop()))
}

/// Returns once to whoever called [`resume`].
pub(crate) async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// What a running job and its caller share.
pub(crate) struct Pace {
    started: Instant,
    slice_end: Cell<f64>,
    stop_asked: Cell<bool>,
    /// Writes out the best plan. That is dear on a long horizon, so it waits until it is wanted.
    news: RefCell<Option<Box<dyn FnOnce() -> Plan>>>,
    /// The searches that have ended, and their number in all.
    pub searches: Cell<(usize, usize)>,
}

impl Pace {
    /// Seconds since the job began.
    pub fn now(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    pub fn stop_asked(&self) -> bool {
        self.stop_asked.get()
    }

    pub fn announce(&self, best: impl FnOnce() -> Plan + 'static) {
        self.news.replace(Some(Box::new(best)));
    }

    /// Pauses if the slice is over, and gives the time.
    pub async fn breathe(&self) -> f64 {
        let now = self.now();
        if now < self.slice_end.get() {
            return now;
        }
        pause().await;
        self.now()
    }
}

/// Work in progress, whose result is a `T`.
pub struct Job<T> {
    pace: Rc<Pace>,
    work: Option<Coroutine<'static, T>>,
    result: Option<T>,
}

impl<T: 'static> Job<T> {
    /// Starts the clock, and then `prepare`s the work, which is where a request is checked.
    pub(crate) fn new<F: Future<Output = T> + 'static>(
        prepare: impl FnOnce(Rc<Pace>) -> crate::Result<F>,
    ) -> crate::Result<Self> {
        let pace = Rc::new(Pace {
            started: Instant::now(),
            slice_end: Cell::new(0.0),
            stop_asked: Cell::new(false),
            news: RefCell::new(None),
            searches: Cell::new((0, 1)),
        });
        Ok(Self { work: Some(Box::pin(prepare(pace.clone())?)), pace, result: None })
    }

    /// Works for about `slice`, and says whether the job has ended.
    pub fn step(&mut self, slice: Duration) -> bool {
        self.pace.slice_end.set(self.pace.now() + slice.as_secs_f64());
        if let Some(Poll::Ready(result)) = self.work.as_mut().map(resume) {
            (self.work, self.result) = (None, Some(result));
        }
        self.work.is_none()
    }

    /// The best plan so far, if it or its bound has changed since the last call.
    pub fn progress(&mut self) -> Option<Progress> {
        let best = self.pace.news.take()?();
        let (done, total) = self.pace.searches.get();
        Some(Progress { bound: best.bound, best, done, total })
    }

    /// Asks the job to end with the best that it has. It does so within a step or a few.
    pub fn stop(&mut self) {
        self.pace.stop_asked.set(true);
    }

    /// The result, once the job has ended, and only once.
    pub fn take_result(&mut self) -> Option<T> {
        self.result.take()
    }

    /// Runs to the end, and gives the result.
    pub fn finish(mut self) -> T {
        while !self.step(Duration::MAX) {}
        self.take_result().expect("the result has not been taken before")
    }
}

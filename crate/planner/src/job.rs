//! Long work that runs in slices, so that its caller can report progress and stop it.
//!
//! A job is an `async` block used as a coroutine: it needs no runtime and waits for nothing. It
//! merely returns to [`Job::step`] when the slice is over.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use evenkeel_model::{Plan, Result};
use evenkeel_solver::{Coroutine, Pace, resume};

/// How far a long job has come.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The best plan so far of the search under way, with that search's bound.
    pub best: Plan,
    /// How many of the job's searches have ended.
    pub done: usize,
    /// How many searches the job has: 1 for a plan, more for a frontier or a comparison.
    pub total: usize,
}

/// What a running job and its caller share.
pub(crate) struct Channel {
    pub pace: Pace,
    /// Writes out the best plan. That is dear on a long horizon, so it waits until it is wanted.
    best: RefCell<Option<Box<dyn FnOnce() -> Plan>>>,
    searches_done: Cell<usize>,
    searches: Cell<usize>,
}

impl Channel {
    pub fn announce(&self, best: impl FnOnce() -> Plan + 'static) {
        self.best.replace(Some(Box::new(best)));
    }

    /// Marks the search after `done` of `total` as begun. Gives its deadline: an even share of what
    /// is left of the job's `time_limit`.
    pub fn begin_search(&self, done: usize, total: usize, time_limit: f64) -> f64 {
        self.searches_done.set(done);
        self.searches.set(total);
        let now = self.pace.now();
        now + (time_limit - now) / (total - done) as f64
    }
}

/// Work in progress, whose result is a `T`.
pub struct Job<T> {
    channel: Rc<Channel>,
    work: Option<Coroutine<'static, T>>,
    result: Option<T>,
}

impl<T: 'static> Job<T> {
    /// Starts the clock, and then `prepare`s the work, which is where a request is checked.
    pub(crate) fn new<F: Future<Output = T> + 'static>(
        prepare: impl FnOnce(Rc<Channel>) -> Result<F>,
    ) -> Result<Self> {
        let channel = Rc::new(Channel {
            pace: Pace::new(),
            best: RefCell::new(None),
            searches_done: Cell::new(0),
            searches: Cell::new(1),
        });
        Ok(Self { work: Some(Box::pin(prepare(channel.clone())?)), channel, result: None })
    }

    /// The same job, whose result passes through `convert`.
    pub fn map<U>(self, convert: impl FnOnce(T) -> U + 'static) -> Job<U> {
        let channel = self.channel;
        match self.work {
            None => Job { channel, work: None, result: self.result.map(convert) },
            Some(work) => {
                Job { channel, work: Some(Box::pin(async { convert(work.await) })), result: None }
            }
        }
    }

    /// Works for about `slice`, and says whether the job has ended.
    pub fn step(&mut self, slice: Duration) -> bool {
        self.channel.pace.begin_slice(slice);
        if let Some(Poll::Ready(result)) = self.work.as_mut().map(resume) {
            self.work = None;
            self.result = Some(result);
        }
        self.work.is_none()
    }

    /// The best plan so far, if it or its bound has changed since the last call.
    pub fn progress(&mut self) -> Option<Progress> {
        let channel = &self.channel;
        let best = channel.best.take()?();
        Some(Progress { best, done: channel.searches_done.get(), total: channel.searches.get() })
    }

    /// Asks the job to end with the best that it has. It does so within a step or a few.
    pub fn stop(&mut self) {
        self.channel.pace.ask_to_stop();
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

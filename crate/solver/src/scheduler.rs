//! Runs several searches by turns on one thread, each with its share of the work (stride
//! scheduling).

use crate::pace::{Coroutine, pause, resume};
use crate::shared::Shared;

/// What a search's share may depend on.
#[derive(Default)]
pub struct TrackRecord {
    pub work: u64,
    /// Its work when it last improved the incumbent.
    pub work_at_improvement: u64,
}

struct Task<'a> {
    search: Coroutine<'a, ()>,
    share: Box<dyn Fn(&TrackRecord) -> f64 + 'a>,
    record: TrackRecord,
    /// Its work so far, each turn divided by its share at the time. The lowest goes next.
    virtual_time: f64,
}

#[derive(Default)]
pub struct Scheduler<'a> {
    tasks: Vec<Task<'a>>,
    /// Those that join once there is a first plan, so as not to hold it up.
    waiting: Vec<Task<'a>>,
    /// How many of the tasks are exact methods. Only those ever end.
    exact_tasks: usize,
}

impl<'a> Scheduler<'a> {
    /// Adds a search that never ends. It starts once a search with a share of 1 has done `delay`.
    pub fn add_endless(
        &mut self,
        search: impl Future<Output = ()> + 'a,
        delay: f64,
        share: impl Fn(&TrackRecord) -> f64 + 'a,
    ) {
        self.tasks.push(Task {
            search: Box::pin(search),
            share: Box::new(share),
            record: TrackRecord::default(),
            virtual_time: delay,
        });
    }

    /// Adds a search that never ends, and that starts once a local search has its first plan.
    pub fn add_after_first_plan(&mut self, search: impl Future<Output = ()> + 'a, share: f64) {
        self.add_endless(search, 0.0, move |_| share);
        self.waiting.extend(self.tasks.pop());
    }

    /// Adds a search that ends with a proof, unless rounding gets in the way.
    pub fn add_exact(&mut self, search: impl Future<Output = ()> + 'a, delay: f64, share: f64) {
        self.add_endless(search, delay, move |_| share);
        self.exact_tasks += 1;
    }

    /// Gives turns, pausing after each, until the last exact method ends.
    pub async fn run(mut self, shared: &Shared<'_>) {
        while let Some(next) = self.next() {
            let task = &mut self.tasks[next];
            let work_before = shared.work.total();
            let cost_before = shared.incumbent.cost();
            if resume(&mut task.search).is_ready() {
                self.tasks.remove(next);
                self.exact_tasks -= 1;
                if self.exact_tasks == 0 {
                    return;
                }
            } else {
                let work = shared.work.total() - work_before;
                task.record.work += work;
                if shared.incumbent.cost() < cost_before {
                    task.record.work_at_improvement = task.record.work;
                }
                let virtual_time = task.virtual_time;
                task.virtual_time += work as f64 / (task.share)(&task.record);
                if shared.has_first_plan.get() {
                    self.tasks.extend(self.waiting.drain(..).map(|it| Task { virtual_time, ..it }));
                }
            }
            pause().await;
        }
    }

    fn next(&self) -> Option<usize> {
        let time = |index: &usize| self.tasks[*index].virtual_time;
        (0..self.tasks.len()).min_by(|a, b| time(a).total_cmp(&time(b)))
    }
}

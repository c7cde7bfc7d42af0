//! Runs several searches by turns, on one thread.

use std::task::Poll;

use super::context::Context;
use crate::pace::{Coroutine, pause, resume};

/// What a search's share of the work may depend on.
pub(super) struct Standing {
    /// The work that it has done, in all and when it last found a better plan.
    pub spent: u64,
    pub spent_at_success: u64,
}

struct Member<'a> {
    search: Coroutine<'a, ()>,
    share: Box<dyn Fn(&Standing) -> f64 + 'a>,
    standing: Standing,
    /// Its work so far, each turn divided by its share at the time.
    debt: f64,
}

#[derive(Default)]
pub(super) struct Team<'a> {
    members: Vec<Member<'a>>,
}

impl<'a> Team<'a> {
    /// Adds a search that starts after a `head_start` of work for each unit of the others' shares.
    pub fn add(
        &mut self,
        search: impl Future<Output = ()> + 'a,
        head_start: f64,
        share: impl Fn(&Standing) -> f64 + 'a,
    ) {
        let standing = Standing { spent: 0, spent_at_success: 0 };
        self.members.push(Member {
            search: Box::pin(search),
            share: Box::new(share),
            standing,
            debt: head_start,
        });
    }

    /// Gives turns, pausing after each, until one of the searches ends.
    pub async fn run(mut self, context: &Context<'_>) {
        while let Some(member) = self.members.iter_mut().min_by(|a, b| a.debt.total_cmp(&b.debt)) {
            let (before, cost) = (context.effort.total(), context.cost());
            if resume(&mut member.search) == Poll::Ready(()) {
                return;
            }
            let work = context.effort.total() - before;
            member.standing.spent += work;
            if context.cost() < cost {
                member.standing.spent_at_success = member.standing.spent;
            }
            member.debt += work as f64 / (member.share)(&member.standing);
            pause().await;
        }
    }
}

//! Remembers which request each recent plan was made for, since the frozen plan has no field for it.
//!
//! A plan that is not here, such as one from another run, is tried as a project file's plan is.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Mutex, MutexGuard, PoisonError};

use evenkeel_model::{PlanRecord, Request};

/// Far more plans than a program holds before it exports them, in under a megabyte.
const MOST_ENTRIES: usize = 10_000;

/// Each plan's digest and its `made_for`, the latest last.
type Entries = VecDeque<(u64, String)>;

fn entries() -> MutexGuard<'static, Entries> {
    static ENTRIES: Mutex<Entries> = Mutex::new(VecDeque::new());
    ENTRIES.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn enter(record: &PlanRecord) {
    let Some(made_for) = &record.made_for else { return };
    let mut entries = entries();
    if entries.len() == MOST_ENTRIES {
        entries.pop_front();
    }
    entries.push_back((digest(record), made_for.clone()));
}

/// What the record was made for. Several requests may have had this very plan, and `request` is
/// preferred among them.
pub(super) fn made_for(record: &PlanRecord, request: Option<&Request>) -> Option<String> {
    let (digest, wanted) = (digest(record), request.map(evenkeel_planner::made_for));
    let entries = entries();
    let known = entries.iter().filter(|entry| entry.0 == digest).map(|entry| &entry.1);
    known.max_by_key(|&made_for| Some(made_for) == wanted.as_ref()).cloned()
}

fn digest(record: &PlanRecord) -> u64 {
    let mut hasher = DefaultHasher::new();
    for signing in &record.contracts {
        (&signing.id, signing.volume.to_bits()).hash(&mut hasher);
    }
    (record.total.to_bits(), record.bound.to_bits()).hash(&mut hasher);
    hasher.finish()
}

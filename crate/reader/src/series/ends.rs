//! Times that mark the ends of periods, and the starts that they imply.

use evenkeel_model::reading::{EndEvidence, ReadNotice, Stamps};
use evenkeel_model::time::Step;

use super::context::Context;
use super::entry::{Entry, by_instant};
use super::roles::Roles;
use super::steps::Steps;
use super::timeline::Timeline;
use crate::calendar::{DAY, Grain, clock_of, day_of, month_of, month_start};
use crate::columns::Part;

/// Why the times, which are sorted, mark ends; nothing where they mark starts.
pub fn detect(context: &mut Context, roles: &Roles, timeline: &Timeline) -> Option<EndEvidence> {
    let is_numbered = context.account.reading.stamps.is_some();
    let entries = &timeline.entries;
    let (first, last) = (entries.first()?.local, entries.last()?.local);
    let second = entries.iter().map(|entry| entry.local).find(|local| *local > first);
    let starts_a_step_late = second.is_some_and(|second| clock_of(first) == second - first);
    let says_end = roles.time.iter().any(|&(column, part)| {
        roles.profiles[column].words.says_end()
            && !(is_numbered && matches!(part, Part::Hour | Part::Period))
    });
    let evidence = match context.options.stamps {
        _ if timeline.grain > Some(Grain::Day) || is_numbered && timeline.is_ranges => None,
        Some(Stamps::Ends) if !is_numbered => Some(EndEvidence::Asked),
        Some(Stamps::Starts) => None,
        _ if timeline.is_ranges => None,
        _ if says_end => Some(EndEvidence::Header),
        _ if roles.time.iter().any(|(column, _)| roles.profiles[*column].words.says_start()) => {
            None
        }
        _ if starts_a_step_late && clock_of(last) == 0 => Some(EndEvidence::StartsAStepLate),
        _ if timeline.has_24_00 && clock_of(first) != 0 => Some(EndEvidence::RunsTo24),
        _ => None,
    };
    if !is_numbered {
        context.account.reading.stamps =
            Some(if evidence.is_some() { Stamps::Ends } else { Stamps::Starts });
    }
    evidence
}

pub fn move_to_starts(context: &mut Context, timeline: &mut Timeline, evidence: EndEvidence) {
    let ends: Vec<Entry> = by_instant(&timeline.entries).map(|group| group[0]).collect();
    let steps = Steps::of(&ends, None);
    let Some(usual) = steps.spacing.usual else {
        return context.account.notice(ReadNotice::LoneEnd(evidence));
    };
    // A date alone names the period's last day, which ends at the next midnight.
    let names_last_day = ends.iter().all(|end| clock_of(end.local) == 0)
        && (!timeline.has_clocks || usual.mean_seconds() > DAY);
    let groups = timeline.entries.chunk_by_mut(|one, next| one.instant() == next.instant());
    for (at, group) in groups.enumerate() {
        let (end, before) = (ends[at], ends[at.saturating_sub(1)]);
        let length = steps.lengths[at.saturating_sub(1)];
        let (local, offset) = match usual {
            Step::Months(count) => {
                let month_after = month_of(day_of(end.local) - 1) + 1;
                (month_start(month_after - count) * DAY, end.offset)
            }
            // Across a change of offset, the period starts by the earlier clock.
            Step::Seconds(_)
                if timeline.has_offsets && end.instant() - before.instant() == length =>
            {
                (before.local, before.offset)
            }
            Step::Seconds(_) => {
                (end.local - length + if names_last_day { DAY } else { 0 }, end.offset)
            }
        };
        group.iter_mut().for_each(|entry| (entry.local, entry.offset) = (local, offset));
    }
    context.account.notice(ReadNotice::StampsMarkEnds(evidence));
}

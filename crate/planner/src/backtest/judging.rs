//! What a back-test's first part cannot know, and why its contracts may then lose.

use evenkeel_model::ahead::AheadNotice;
use evenkeel_model::calendar::Season;
use evenkeel_model::request::{FamilyKind, Signing};
use evenkeel_model::time::{DAY, Step, WEEK};
use evenkeel_model::{OfferKey, Plan, Request};
use evenkeel_pricing::months_in_data;

use crate::days::unseen_months;

/// A move in the level explains a loss once it is this share of the first part's mean gap.
const TELLING_MOVE: f64 = 0.25;

/// Takes the seasons that it has not seen off the offers of `first`, the first part of `request`.
/// Says what that part is too short to show.
pub(super) fn withhold_unseen_seasons(request: &Request, first: &mut Request) -> Vec<AheadNotice> {
    let (Some(all), Some(axis)) = (request.dated_times(), first.times.as_ref()) else {
        return Vec::new();
    };
    let (earlier, later) = all.starts().split_at(axis.periods());
    let is_seen = months_in_data(axis);
    let mut months = unseen_months(earlier, later);
    months.retain(|&month| !is_seen[month as usize]);
    if axis.finer_than(WEEK) && later[0].duration_since(earlier[0]).as_secs() < 2 * WEEK {
        return vec![AheadNotice::TooShortToSplit { needs_year: false }];
    } else if months.is_empty() || matches!(axis.step(), Step::Months(12..)) {
        return Vec::new();
    }
    let unseen = later.iter().filter(|start| months.contains(&(start.month() as u8 - 1))).count();
    let is_mostly_unseen = 2 * unseen > later.len();
    // Seasonal contracts would end with the first part, and leave behind those for the whole year,
    // whose volumes were chosen to go with them.
    let keeps_a_season = request.keep.iter().flatten().any(is_seasonal);
    let offers_seasons = !is_mostly_unseen || keeps_a_season;
    let mut has_seasons = None;
    for family in first.families.iter_mut().flatten() {
        if let FamilyKind::Calendar(calendar) = &mut family.kind
            && calendar.seasons.unwrap_or(!axis.finer_than(DAY))
        {
            calendar.seasons = Some(offers_seasons);
            calendar.seasons_in_data = Some(true);
            has_seasons = Some(offers_seasons);
        }
    }
    let too_short = is_mostly_unseen.then_some(AheadNotice::TooShortToSplit { needs_year: true });
    [AheadNotice::SplitUnseen { months, has_seasons }].into_iter().chain(too_short).collect()
}

fn is_seasonal(signing: &Signing) -> bool {
    matches!(signing.id.key, OfferKey::Calendar { season, .. } if season != Season::ALL_YEAR)
}

/// The reason, if the contracts cost more in the rest than signing none.
pub(super) fn why_dearer(earlier: &Plan, later: &Plan) -> Option<AheadNotice> {
    let mean_gap = |plan: &Plan, of: fn(f64) -> f64| {
        let gaps = plan.periods.workload.iter().zip(&plan.periods.target);
        gaps.map(|(work, target)| of(work - target)).sum::<f64>() / plan.periods.target.len() as f64
    };
    let [before, after] = [earlier, later].map(|plan| mean_gap(plan, |gap| gap));
    let has_moved = (after - before).abs() > TELLING_MOVE * mean_gap(earlier, f64::abs);
    (later.saving < 0.0 && earlier.saving > 0.0).then_some(match has_moved {
        true => AheadNotice::LevelMoved { earlier: before, later: after },
        false => AheadNotice::PatternChanged,
    })
}

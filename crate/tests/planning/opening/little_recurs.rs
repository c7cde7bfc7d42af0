use evenkeel::model::request::{Family, Terms, Walsh};
use evenkeel::model::{Draft, PlanRecord, Request, TimeAxis};
use evenkeel::planner;
use evenkeel::planner::project::{Project, open_project, save_project};
use evenkeel::text::Wording;
use fastrand::Rng;
use jiff::ToSpan;

use super::signable::{has_notice, opening};
use crate::{clock, hours};

fn monthly(months: usize, work: impl FnMut(usize) -> f64) -> Request {
    opening((0..months).map(work).collect(), TimeAxis::new(clock("2000-01-01", 1.month(), months)))
}

fn trend() -> Request {
    monthly(300, |month| 1_000.0 + 10.0 * month as f64)
}

fn on_terms(mut request: Request, terms: Terms) -> Request {
    request.families.as_mut().unwrap()[0].terms = terms;
    request
}

/// Whether the plan, which must save little, blames the workload.
#[track_caller]
fn blames_workload(request: &Request) -> bool {
    let plan = planner::plan(request).unwrap();
    assert!(plan.saving_share.unwrap() < 0.05, "{:?}", plan.saving_share);
    has_notice(&plan, "little-recurs")
}

#[test]
fn a_trend_and_mere_noise_are_beyond_recurrent_contracts() {
    let mut random = Rng::with_seed(1);
    let noise = (0..2_016).map(|_| 100.0 * random.f64()).collect();
    assert!(blames_workload(&trend()));
    assert!(blames_workload(&opening(noise, TimeAxis::new(hours("2025-03-03", 2_016)))));
}

#[test]
fn the_workload_is_not_blamed_for_prices_or_limits() {
    let summer = |month| if (5..8).contains(&(month % 12)) { 900.0 } else { 500.0 };
    let times = hours("2025-03-03", 672);
    let monday_mornings =
        (0..672).map(|hour| if (9..12).contains(&(hour % 168)) { 90.0 } else { 10.0 });
    let rare = opening(monday_mornings.collect(), TimeAxis::new(times)).target(10.0);
    // One year cannot show that its summer will not come again.
    for request in [monthly(60, summer), monthly(12, summer), rare] {
        assert!(!blames_workload(&on_terms(request.clone(), Terms::default().fixed_cost(1e9))));
        assert!(!blames_workload(&on_terms(request, Terms::default().max_volume(1.0))));
    }
    assert!(!blames_workload(&trend().max_contracts(0)));
    assert!(!blames_workload(
        &trend().families([Family::new(Walsh::default()).terms(Terms::default().fixed_cost(1e9))])
    ));
}

#[test]
fn a_level_workload_needs_no_excuse() {
    assert!(!blames_workload(&monthly(300, |month| 1e6 + month as f64)));
}

#[test]
fn the_notice_is_saved_and_exported_with_its_figure() {
    let (request, wording) = (trend(), Wording::default());
    let plan = planner::plan(&request).unwrap();
    let (record, words) = (PlanRecord::from(&plan), wording.notice(&plan.notices[0]));
    assert!(words.starts_with("Recurrent contracts can do little here"), "{words}");
    let stated = evenkeel::sheets::assumptions(&request, &record, &wording).unwrap();
    assert!(stated.iter().any(|line| line.value.contains(&words)));

    let mut project = Project::new("Orders", Draft::from(request));
    project.plan = Some(record);
    let opened = open_project(save_project(&project).unwrap().as_bytes()).unwrap();
    assert_eq!(opened.plan.unwrap().notices, plan.notices);
}

use evenkeel::model::Request;
use evenkeel::model::request::{Calendar, Family};
use evenkeel::planner::{Backtest, BacktestOptions, backtest};

use super::*;

fn split(starts: Vec<DateTime>, work: impl Fn(DateTime) -> f64, share: f64) -> Backtest {
    let request = Request::new(starts.iter().map(|&it| work(it)).collect::<Vec<_>>())
        .times(TimeAxis::new(starts))
        .families([Family::new(Calendar::default().week_of_month(false))])
        .target(100.0)
        .max_contracts(1)
        .solver(unhurried());
    backtest(&request, BacktestOptions::default().share(share)).unwrap()
}

#[test]
fn no_season_is_signed_for_months_that_the_first_part_has_not_seen() {
    // "June to January" fits the first half best, and would go on through a quiet autumn.
    let work = |time: DateTime| if [1, 6].contains(&time.month()) { 150.0 } else { 100.0 };
    let test = split(daily("2023-01-01", "2023-12-31"), work, 0.496);
    assert_eq!(test.later.saving, 0.0);
    assert!(said(&test.notices, "season-unseen").unwrap().contains("of July, August,"));
    assert!(said(&test.notices, "history-too-short").is_some());

    let test = split(daily("2022-01-01", "2023-12-31"), work, 0.5);
    assert!(test.later.saving > 0.0 && test.notices.is_empty());
}

#[test]
fn a_dearer_result_comes_with_its_reason() {
    let starts = || daily("2024-07-01", "2024-07-28");
    let test = split(starts(), |time| if time.day() <= 14 { 130.0 } else { 90.0 }, 0.5);
    assert!(said(&test.notices, "level-moved").unwrap().contains("40 lower"));
    let moving_peak =
        |time: DateTime| if [1, 8, 17, 24].contains(&time.day()) { 130.0 } else { 100.0 };
    assert_eq!(split(starts(), moving_peak, 0.5).notices[0].code(), "pattern-changed");
    assert_eq!(split(starts(), moving_peak, 0.25).notices[0].code(), "history-too-short");
}

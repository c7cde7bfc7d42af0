use evenkeel::model::request::Holiday;
use evenkeel::model::time::AxisDetails;
use evenkeel::planner::dates_ahead;

use super::*;

fn hour_of(time: DateTime) -> f64 {
    f64::from(time.hour())
}

#[test]
fn opening_hours_and_closed_days_go_on() {
    let is_open = |time: &DateTime| match time.weekday().to_monday_zero_offset() {
        6 => false,
        5 => (9..13).contains(&time.hour()),
        _ => (7..21).contains(&time.hour()),
    };
    let open = |first, last, holiday| {
        let mut starts = between(first, last, 30.minutes());
        starts.retain(|time| is_open(time) && time.date() != day(holiday));
        starts
    };
    let starts = open("2024-04-15", "2024-05-18", "2024-05-01");
    let mut asked = asking(&starts, hour_of, "2025-04-20", "2025-05-10");
    asked.holidays = ["2024-05-01", "2025-05-01"].map(|it| Holiday::Date(day(it))).into();
    let ahead = look_ahead(&asked).unwrap();
    assert_eq!(ahead.times.starts(), open("2025-04-20", "2025-05-10", "2025-05-01"));
    assert!(ahead.times.lengths().iter().all(|&length| length == 1_800));
}

#[test]
fn clock_changes_leave_every_day_ahead_its_24_hours_and_a_leap_day_is_there() {
    let mut starts = between("2023-01-01", "2023-12-31", 1.hour());
    starts.retain(|time| time.to_string() != "2023-03-26T02:00:00");
    let twice = starts.iter().position(|time| time.to_string() == "2023-10-29T02:00:00").unwrap();
    starts.insert(twice, starts[twice]);
    let ahead = look_ahead(&asking(&starts, hour_of, "2024-01-01", "2024-12-31")).unwrap();
    assert_eq!(ahead.times.starts(), hours("2024-01-01", 8_784));
    let wanted: Vec<f64> = hours("2024-01-01", 8_784).into_iter().map(hour_of).collect();
    assert!(ahead.scenarios.iter().all(|it| it.workload == wanted));
}

#[test]
fn part_days_and_holes_are_filled_from_like_days_and_scraps_are_named() {
    let mut starts = hours("2024-07-01T09:00", 22 * 24 + 18);
    starts.drain(200..206);
    let ahead = look_ahead(&asking(&starts, hour_of, "2025-07-01", "2025-07-21")).unwrap();
    let wanted: Vec<f64> = hours("2025-07-01", 21 * 24).into_iter().map(hour_of).collect();
    assert!(ahead.scenarios.iter().all(|it| it.workload == wanted));
    assert!(ahead.scenarios.iter().any(|it| it.sources.contains(&0)));
    assert!(said(&ahead.notices, "history-unused").unwrap().contains("on 2024-07-24."));
}

#[test]
fn a_few_days_stand_in_for_the_weekdays_that_they_lack() {
    let ahead = ahead_of(&hours("2024-07-01T10:00", 60), "2024-07-08", "2024-07-14");
    assert_eq!(ahead.times.starts(), hours("2024-07-08", 168));
    assert!(said(&ahead.notices, "days-unseen").unwrap().contains("Thursdays, Fridays, Saturdays"));
}

#[test]
fn only_days_at_the_latest_step_are_drawn_on() {
    let mut starts = between("2024-05-01", "2024-06-30", 1.hour());
    let coarse = starts.len();
    starts.extend(between("2024-07-01", "2024-07-21", 15.minutes()));
    let ahead = ahead_of(&starts, "2024-07-22", "2024-07-28");
    assert_eq!(ahead.times.periods(), 7 * 96);
    assert!(ahead.scenarios.iter().flat_map(|it| &it.sources).all(|&source| source >= coarse));
}

#[test]
fn weeks_months_and_quarters_keep_their_step_and_their_season() {
    let month = |time: DateTime| f64::from(time.month());
    for (step, count) in [(1.month(), 12), (3.months(), 4)] {
        let starts = clock("2021-01-01", step, 3 * count);
        let ahead = look_ahead(&asking(&starts, month, "2025-01-01", "2025-12-31")).unwrap();
        assert_eq!(ahead.times.starts(), clock("2025-01-01", step, count));
        assert_eq!(names(&ahead), ["Like 2023", "Like 2022", "Like 2021"]);
        assert!(ahead.scenarios.iter().all(|it| it.workload[1] == month(starts[1])));
    }
    let ahead = ahead_of(&clock("2022-01-03", 1.week(), 104), "2025-01-01", "2025-12-31");
    assert_eq!(ahead.times.starts(), clock("2025-01-06", 1.week(), 52));
    assert_eq!(ahead.scenarios[0].sources[20], 73);
    let ahead = ahead_of(&clock("2024-01-01", 1.month(), 6), "2024-07-01", "2024-09-30");
    assert!(ahead.scenarios.len() > 1 && said(&ahead.notices, "season-unseen").is_some());
}

#[test]
fn days_that_cover_only_their_opening_hours_go_on_doing_so() {
    let starts = daily("2024-07-01", "2024-07-28");
    let seconds = |&time: &DateTime| if is_weekend(time) { 14_400 } else { 36_000 };
    let mut asked = asking(&starts, |_| 1.0, "2024-08-02", "2024-08-03");
    let details = AxisDetails::default().covered(starts.iter().map(seconds).collect());
    asked.times = TimeAxis::with_details(starts, &details).unwrap();
    assert_eq!(look_ahead(&asked).unwrap().times.covered(), [36_000, 14_400]);
}

#[test]
fn what_cannot_be_looked_ahead_from_is_refused_by_its_field() {
    let starts = between("2024-07-01", "2024-07-12", 1.hour());
    let field = |change: &dyn Fn(&mut AheadRequest)| {
        let mut asked = asking(&starts, |_| 1.0, "2025-07-05", "2025-07-06");
        change(&mut asked);
        look_ahead(&asked).unwrap_err().field.unwrap().to_string()
    };
    assert_eq!(field(&|it| it.to = day("2025-07-04")), "to");
    assert_eq!(field(&|it| it.to = day("2125-07-04")), "to");
    assert_eq!(field(&|it| it.growth = -2.0), "growth");
    assert_eq!(field(&|it| it.columns = [("Price".into(), vec![1.0])].into()), "columns.Price");
    assert_eq!(field(&|it| it.workload.truncate(5)), "times");
    let backwards = || TimeAxis::new(starts.iter().rev().copied().collect());
    assert_eq!(field(&|it| it.times = backwards()), "times[24]");
    let odd = || TimeAxis::new(clock("2024-07-01", 7.hours(), starts.len()));
    assert_eq!(field(&|it| it.times = odd()), "times");
    let weekdays: Vec<_> = starts.iter().copied().filter(|&it| !is_weekend(it)).collect();
    assert_eq!(field(&|it| *it = asking(&weekdays, |_| 1.0, "2025-07-05", "2025-07-06")), "to");
}

#[test]
fn the_default_dates_lie_after_the_history_and_today() {
    let dates = |starts: Vec<DateTime>, today| {
        let dates = dates_ahead(&TimeAxis::new(starts), day(today)).unwrap();
        format!("{} {}", dates.first, dates.last)
    };
    let july = || between("2024-07-01", "2024-07-31", 1.hour());
    assert_eq!(dates(july(), "2025-06-30"), "2025-07-01 2025-07-31");
    assert_eq!(dates(july(), "2025-07-01"), "2026-07-01 2026-07-31");
    assert_eq!(dates(july(), "2020-01-01"), "2025-07-01 2025-07-31");
    assert_eq!(dates(daily("2022-11-03", "2023-02-24"), "2023-05-01"), "2023-11-01 2024-02-29");
    assert_eq!(dates(clock("2024-01-01", 1.month(), 12), "2025-03-01"), "2026-01-01 2026-12-31");
    assert_eq!(dates(daily("2024-07-01", "2024-07-16"), "2025-03-03"), "2025-03-10 2025-03-23");
}

#[test]
fn one_missing_holiday_closes_no_others() {
    let mut starts = between("2023-12-28", "2024-02-15", 6.hours());
    starts.retain(|time| time.date() != day("2024-01-01"));
    let mut asked = asking(&starts, |_| 1.0, "2025-01-01", "2025-01-31");
    asked.holidays = ["2024-01-01", "2025-01-01"].map(|it| Holiday::Date(day(it))).into();
    assert_eq!(look_ahead(&asked).unwrap().times.periods(), 31 * 4);
}

#[test]
fn a_season_that_was_seen_only_at_another_step_is_unseen() {
    let mut starts = between("2024-01-01", "2024-11-30", 12.hours());
    starts.extend(between("2024-12-01", "2024-12-31", 1.hour()));
    assert!(
        said(&ahead_of(&starts, "2025-07-01", "2025-07-31").notices, "season-unseen").is_some()
    );
}

#[test]
fn a_season_with_other_opening_hours_is_pointed_out() {
    let mut starts = between("2023-01-01", "2024-12-31", 1.hour());
    starts.retain(|time| {
        (8..if (5..=9).contains(&time.month()) { 22 } else { 16 }).contains(&time.hour())
    });
    let differ = |from, to| said(&ahead_of(&starts, from, to).notices, "hours-differ");
    assert!(differ("2025-06-01", "2025-06-30").unwrap().contains("43%"));
    assert_eq!(differ("2025-02-01", "2025-02-28"), None);
}

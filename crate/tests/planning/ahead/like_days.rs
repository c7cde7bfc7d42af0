use evenkeel::model::request::{Holiday, Scenario};
use evenkeel::model::{Request, limits};

use super::*;

/// For each period of the history, its expected number of uses.
fn uses(ahead: &Ahead, periods: usize) -> Vec<f64> {
    let mut uses = vec![0.0; periods];
    for scenario in &ahead.scenarios {
        scenario.sources.iter().for_each(|&source| uses[source] += scenario.weight);
    }
    uses
}

#[test]
fn any_history_gives_a_request_of_like_days_with_their_own_prices() {
    let mut random = fastrand::Rng::with_seed(7);
    for case in 0..60 {
        let step = [1.day(), 6.hours(), 12.hours()][case % 3];
        let first = day("2019-01-01") + random.i32(0..800).days();
        let days = [random.i32(20..60), random.i32(60..360), random.i32(380..1_500)][case / 3 % 3];
        let mut starts = between(&first.to_string(), &(first + days.days()).to_string(), step);
        let hole = random.usize(0..starts.len() - 3);
        starts.drain(hole..hole + random.usize(0..3));
        let from = first + random.i32(-100..2_000).days();
        let to = from + random.i32(0..500).days();
        let mut asked = asking(&starts, |_| 5.0, &from.to_string(), &to.to_string());
        asked.growth = 0.2;
        asked.columns.insert("index".into(), (0..starts.len()).map(|at| at as f64).collect());
        let ahead = look_ahead(&asked).unwrap();

        assert_eq!(
            ahead.times.starts(),
            between(&from.to_string(), &to.to_string(), step),
            "{case}"
        );
        assert_close(ahead.scenarios.iter().map(|it| it.weight).sum(), 1.0);
        for scenario in &ahead.scenarios {
            for (period, start) in ahead.times.starts().iter().enumerate() {
                let source = starts[scenario.columns["index"][period] as usize];
                assert_eq!(
                    (source.weekday(), source.time()),
                    (start.weekday(), start.time()),
                    "{case}"
                );
                let apart = (source.day_of_year() - start.day_of_year()).abs();
                assert!(days < 365 || apart.min(365 - apart) <= 31, "{case}: {source} for {start}");
                assert_close(scenario.workload[period], 6.0);
            }
        }
        let keys = ahead.scenarios.iter().map(|it| it.likeness.key()).collect();
        for mut labels in [names(&ahead), keys] {
            labels.sort();
            assert!(labels.windows(2).all(|pair| pair[0] != pair[1]), "{case}: {labels:?}");
        }
        let scenarios: Vec<Scenario> = ahead.scenarios.iter().map(Scenario::from).collect();
        let request = Request::default().scenarios(scenarios).times(ahead.times);
        evenkeel::planner::evaluate(&request, &[]).unwrap();
    }
}

#[test]
fn one_month_gives_good_and_bad_months_and_each_day_its_due() {
    let starts = daily("2024-07-01", "2024-07-31");
    let spiky = |time: DateTime| if time.day() == 30 { 100.0 } else { 0.0 };
    let ahead = look_ahead(&asking(&starts, spiky, "2025-07-01", "2025-07-31")).unwrap();
    let totals: Vec<f64> = ahead.scenarios.iter().map(|it| it.workload.iter().sum()).collect();
    assert_eq!(totals, [0.0, 0.0, 0.0, 200.0, 300.0]);
    assert_eq!(names(&ahead)[0], "Like the weeks from 2024-07-01 and 2024-07-08");
    let count = |times: &[DateTime], like: DateTime| {
        times.iter().filter(|it| it.weekday() == like.weekday()).count() as f64
    };
    for (&start, used) in starts.iter().zip(uses(&ahead, 31)) {
        let due = count(ahead.times.starts(), start) / count(&starts, start);
        assert!((used - due).abs() < 0.2, "{start} is used {used} times, not {due}");
    }
    assert_eq!(ahead.notices.iter().map(Notice::code).collect::<Vec<_>>(), ["spread-understated"]);
}

#[test]
fn the_ends_of_a_few_months_count_as_much_as_their_middle() {
    let starts = daily("2024-01-01", "2024-03-31");
    let ahead = ahead_of(&starts, "2024-12-30", "2025-03-30");
    uses(&ahead, starts.len()).into_iter().for_each(|used| assert_close(used, 1.0));
}

#[test]
fn years_are_named_and_the_recent_ones_weigh_more() {
    let ahead = ahead_of(&daily("2016-01-01", "2017-12-31"), "2018-01-01", "2018-12-31");
    let names = names(&ahead);
    assert_eq!(names[..3], ["Like 2017", "Like 2017, a week earlier", "Like 2017, a week later"]);
    assert_eq!(names[5], "Like 2016");
    assert!(ahead.scenarios[0].weight > ahead.scenarios[5].weight);
    assert_eq!(ahead.notices, []);
    // Monday 15 January 2018 is like Monday 16 January 2017, which is period 381.
    assert_eq!([0, 1, 2].map(|at| ahead.scenarios[at].sources[14]), [381, 374, 388]);
}

#[test]
fn a_long_history_and_a_fine_horizon_give_few_scenarios_and_say_what_is_unused() {
    let ahead = ahead_of(&daily("2003-01-01", "2017-12-31"), "2018-07-01", "2018-07-31");
    assert!(said(&ahead.notices, "history-unused").unwrap().contains("2003-07-01 to 2007-07-31"));
    let starts = between("2024-07-01", "2024-08-11", 1.minute());
    let ahead = ahead_of(&starts, "2025-01-01", "2025-12-31");
    assert_eq!((ahead.times.periods(), ahead.scenarios.len()), (525_600, 3));
    assert!(
        3 * 525_600 <= limits::SCENARIO_PERIODS && said(&ahead.notices, "history-unused").is_some()
    );
}

#[test]
fn a_season_that_was_not_seen_is_named_and_draws_on_the_nearest() {
    let starts = daily("2024-03-01", "2024-10-31");
    let month = |time: DateTime| f64::from(time.month());
    let ahead = look_ahead(&asking(&starts, month, "2025-09-01", "2025-12-31")).unwrap();
    assert!(said(&ahead.notices, "season-unseen").unwrap().contains("of November and December."));
    assert!(ahead.scenarios.iter().all(|it| it.workload[91..].iter().all(|&month| month >= 9.0)));
    assert_eq!(said(&ahead_of(&starts, "2025-03-01", "2025-10-31").notices, "season-unseen"), None);
}

#[test]
fn a_holiday_draws_on_that_holiday_and_no_working_day_does() {
    let holidays =
        ["2024-03-29", "2024-04-01", "2024-12-25", "2025-04-18", "2025-04-21", "2025-12-25"];
    let work = |time: DateTime| {
        holidays.iter().position(|&it| day(it) == time.date()).map_or(100.0, |at| at as f64)
    };
    let mut asked = asking(&daily("2024-01-01", "2024-12-31"), work, "2025-01-01", "2025-12-31");
    asked.holidays = holidays.map(|it| Holiday::Date(day(it))).into();
    let ahead = look_ahead(&asked).unwrap();
    for scenario in &ahead.scenarios {
        let low = ahead.times.starts().iter().zip(&scenario.workload).filter(|it| *it.1 < 100.0);
        let low: Vec<_> = low.map(|(time, &work)| (time.date(), work)).collect();
        assert_eq!(low, [0, 1, 2].map(|at| (day(holidays[3 + at]), at as f64)));
    }
}

#[test]
fn a_holiday_is_like_a_sunday_where_the_history_has_none() {
    let weekday = |time: DateTime| f64::from(time.weekday().to_monday_one_offset());
    let mut asked = asking(&daily("2024-07-01", "2024-07-31"), weekday, "2025-07-01", "2025-07-31");
    asked.holidays = vec![Holiday::Date(day("2025-07-02"))];
    let ahead = look_ahead(&asked).unwrap();
    assert!(ahead.scenarios.iter().all(|it| it.workload[..3] == [2.0, 7.0, 4.0]));
    assert!(said(&ahead.notices, "days-unseen").unwrap().contains("no holidays"));
}

#[test]
fn dates_within_the_history_are_pointed_out() {
    let starts = daily("2024-01-01", "2024-12-31");
    let is_told =
        |from| said(&ahead_of(&starts, from, "2025-01-31").notices, "dates-not-ahead").is_some();
    assert_eq!(["2023-12-01", "2024-12-31", "2025-01-01"].map(is_told), [true, true, false]);
}

#[test]
fn a_pattern_by_the_week_of_the_month_or_by_alternate_weeks_goes_on() {
    let patterns: [fn(Date) -> bool; 3] = [
        |date| date.day() <= 7,
        |date| date.day() > date.days_in_month() - 7,
        |date| (date - day("2001-01-01")).get_days() / 7 % 2 == 0,
    ];
    for (first, is_busy) in
        ["2022-01-01", "2024-09-01"].into_iter().flat_map(|it| patterns.map(|p| (it, p)))
    {
        let work = |time: DateTime| if is_busy(time.date()) { 200.0 } else { 100.0 };
        let asked = asking(&daily(first, "2024-12-31"), work, "2025-01-01", "2025-12-31");
        let ahead = look_ahead(&asked).unwrap();
        for scenario in &ahead.scenarios {
            for (&time, found) in ahead.times.starts().iter().zip(&scenario.workload) {
                assert!((found / work(time) - 1.0).abs() < 0.05, "from {first}: {found} at {time}");
            }
        }
    }
}

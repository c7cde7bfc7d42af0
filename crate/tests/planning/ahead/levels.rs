use super::*;

fn season(time: DateTime) -> f64 {
    1.0 + 0.3 * (f64::from(time.day_of_year()) / 365.0 * std::f64::consts::TAU).cos()
}

#[test]
fn older_years_are_brought_to_the_latest_level_and_then_grow_but_their_prices_do_not() {
    let starts = daily("2021-01-01", "2023-12-31");
    let work = |time: DateTime| [100.0, 120.0, 150.0][time.year() as usize - 2021];
    let mut asked = asking(&starts, work, "2024-07-01", "2025-06-30");
    asked.growth = 0.02;
    asked.columns.insert("Price".into(), asked.workload.clone());
    asked.target = Some(asked.workload.clone());
    let ahead = look_ahead(&asked).unwrap();
    ahead.scenarios.iter().flat_map(|it| &it.workload).for_each(|&work| assert_close(work, 153.0));
    ahead.target.unwrap().into_iter().for_each(|target| assert_close(target, 150.0));
    assert_eq!(
        [0, 5, 10].map(|at| mean(&ahead.scenarios[at].columns["Price"])),
        [150.0, 120.0, 100.0]
    );
    assert!(said(&ahead.notices, "level-moved").unwrap().contains("last twelve up 25%"));
}

#[test]
fn a_part_of_a_year_is_levelled_against_the_same_part() {
    let starts = daily("2022-05-01", "2023-12-31");
    let ahead = look_ahead(&asking(&starts, season, "2024-07-01", "2024-07-31")).unwrap();
    assert_eq!(names(&ahead)[5], "Like 2022");
    let [latest, older] = [0, 5].map(|at| mean(&ahead.scenarios[at].workload));
    assert!((older / latest - 1.0).abs() < 0.01, "{older} against {latest}");
}

#[test]
fn growth_makes_no_false_season_where_the_history_ends_in_the_middle_of_a_year() {
    let starts = daily("2021-01-01", "2024-06-30");
    let years = |time: DateTime| time.duration_since(starts[0]).as_hours() as f64 / 8_766.0;
    let asked = asking(&starts, |time| 1.3_f64.powf(years(time)), "2025-01-01", "2025-12-31");
    let level = mean(&asked.workload[starts.len() - 365..]);
    let ahead = look_ahead(&asked).unwrap();
    for work in ahead.scenarios.iter().step_by(5).take(3).map(|it| &it.workload) {
        assert!((mean(&work[185..195]) / mean(&work[165..175]) - 1.0).abs() < 0.03);
        assert!((mean(work) / level - 1.0).abs() < 0.02);
    }
}

#[test]
fn a_workload_around_0_is_moved_and_not_scaled() {
    let starts = daily("2022-01-01", "2023-12-31");
    let swing = |time: DateTime| if is_weekend(time) { -50.0 } else { 20.0 };
    let work = |time: DateTime| swing(time) + if time.year() == 2022 { 0.01 } else { 8.0 };
    let ahead = look_ahead(&asking(&starts, work, "2024-01-01", "2024-12-31")).unwrap();
    for scenario in &ahead.scenarios {
        let each = ahead.times.starts().iter().zip(&scenario.workload);
        each.for_each(|(&time, &work)| assert_close(work, swing(time) + 8.0));
    }
    assert!(said(&ahead.notices, "level-by-difference").is_some());
}

#[test]
fn a_year_without_work_is_no_reason_for_endless_or_negative_work() {
    let starts = daily("2022-01-01", "2023-12-31");
    for idle in [2022, 2023] {
        let work = |time: DateTime| if time.year() == idle || is_weekend(time) { 0.0 } else { 9.0 };
        let ahead = look_ahead(&asking(&starts, work, "2024-01-01", "2024-12-31")).unwrap();
        assert!(
            ahead.scenarios.iter().flat_map(|it| &it.workload).all(|it| (0.0..=9.0).contains(it))
        );
    }
}

/// The least and the most that any scenario has on any day.
fn range(ahead: &Ahead) -> (f64, f64) {
    let all = ahead.scenarios.iter().flat_map(|it| &it.workload);
    all.fold((f64::MAX, f64::MIN), |(least, most), &it| (least.min(it), most.max(it)))
}

#[test]
fn a_few_odd_weeks_of_overlap_are_no_rate_of_growth() {
    let starts = daily("2023-06-01", "2024-06-30");
    let start_up = |time: DateTime| if time.date() < day("2023-06-16") { 0.0 } else { 100.0 };
    let ahead = look_ahead(&asking(&starts, start_up, "2025-01-01", "2025-12-31")).unwrap();
    assert_eq!(range(&ahead), (100.0, 100.0));
    let hot_june = |time: DateTime| if time.date() < day("2024-06-01") { 100.0 } else { 130.0 };
    let ahead = look_ahead(&asking(&starts, hot_june, "2025-01-01", "2025-12-31")).unwrap();
    assert_eq!(range(&ahead), (100.0, 130.0));
    assert_eq!(said(&ahead.notices, "level-moved"), None);
}

#[test]
fn work_that_has_stopped_does_not_come_back() {
    let work = |time: DateTime| if time.date() < day("2023-07-01") { 100.0 } else { 0.0 };
    let asked = asking(&daily("2021-07-01", "2024-06-30"), work, "2025-01-01", "2025-12-31");
    assert_eq!(range(&look_ahead(&asked).unwrap()), (0.0, 0.0));
}

#[test]
fn a_lasting_step_in_any_year_is_no_season() {
    let weekly = |time: DateTime| if is_weekend(time) { 0.5 } else { 1.0 };
    for (first, last, step, ratio) in [
        ("2021-01-01", "2024-12-31", "2023-07-01", 1.5),
        ("2021-01-01", "2024-12-31", "2021-05-20", 0.6),
        ("2021-07-01", "2024-06-30", "2024-01-01", 1.5),
        ("2023-01-01", "2024-12-31", "2024-08-14", 0.7),
        ("2023-01-01", "2024-12-31", "2023-06-07", 1.3),
    ] {
        for period in [1.day(), 1.week(), 1.month()] {
            let starts = between(first, last, period);
            let shape = |time| if period.get_days() == 1 { weekly(time) } else { 1.0 };
            let work = |time: DateTime| {
                shape(time) * if time.date() < day(step) { 1.0 / ratio } else { 1.0 }
            };
            let ahead = look_ahead(&asking(&starts, work, "2025-01-01", "2025-12-31")).unwrap();
            for scenario in &ahead.scenarios {
                for (&time, work) in ahead.times.starts().iter().zip(&scenario.workload) {
                    assert!(
                        (work / shape(time) - 1.0).abs() < 0.01,
                        "{step}, {period}: {work} at {time}"
                    );
                }
            }
            assert!(said(&ahead.notices, "level-moved").unwrap().contains("stepped"));
        }
    }
}

#[test]
fn a_step_is_found_under_a_season_and_noise_and_a_hot_summer_is_none() {
    let starts = daily("2021-01-01", "2024-12-31");
    let stepped = |factor: &dyn Fn(Date) -> f64| {
        let mut random = fastrand::Rng::with_seed(5);
        let mut asked =
            asking(&starts, |time| season(time) * factor(time.date()), "2025-01-01", "2025-12-31");
        asked.workload.iter_mut().for_each(|work| *work *= 0.9 + 0.2 * random.f64());
        let notices = look_ahead(&asked).unwrap().notices;
        said(&notices, "level-moved").filter(|words| words.contains("stepped"))
    };
    let words = stepped(&|date| if date < day("2023-04-12") { 1.0 } else { 1.4 }).unwrap();
    assert!(
        (37..=43).any(|size| words.contains(&format!("up {size}% about 2023-04-1"))),
        "{words}"
    );
    let summer = day("2023-06-15")..day("2023-08-25");
    assert_eq!(stepped(&|date| if summer.contains(&date) { 1.4 } else { 1.0 }), None);
}

#[test]
fn an_outage_that_is_over_a_late_season_or_mere_noise_is_no_step() {
    let has_step = |starts: &[DateTime], workload: Vec<f64>| {
        let mut asked = asking(starts, |_| 0.0, "2025-01-01", "2025-12-31");
        asked.workload = workload;
        let notices = look_ahead(&asked).unwrap().notices;
        notices.iter().any(|it| Wording::default().notice(it).contains("stepped"))
    };
    let starts = daily("2022-01-01", "2024-12-31");
    let within = |time: DateTime, first, last| (day(first)..=day(last)).contains(&time.date());
    let summer = |time: DateTime| if (4..=9).contains(&time.month()) { 2.0 } else { 1.0 };
    let late = |time: DateTime| if time.year() == 2024 { time - 14.days() } else { time };
    let works: [&dyn Fn(DateTime) -> f64; 6] = [
        &|time| if within(time, "2024-09-01", "2024-12-20") { 0.3 } else { 1.0 },
        &|time| if within(time, "2024-10-01", "2024-11-30") { 2.0 } else { 1.0 },
        &|time| if within(time, "2024-03-01", "2024-06-30") { 0.5 } else { 1.0 },
        &|time| if within(time, "2023-04-01", "2023-09-30") { 1.6 } else { summer(time) },
        &|time| summer(time) * if time.date() < day("2023-04-01") { 1.0 } else { 0.7 },
        &|time| (3.0 * season(late(time))).exp(),
    ];
    for (case, work) in works.into_iter().enumerate() {
        assert!(!has_step(&starts, starts.iter().map(|&time| work(time)).collect()), "{case}");
    }
    let mut random = fastrand::Rng::with_seed(3);
    for period in [1.week(), 1.month()] {
        let starts = between("2022-01-01", "2024-12-31", period);
        let noisy =
            |_: &usize| has_step(&starts, starts.iter().map(|_| 0.5 + random.f64()).collect());
        assert_eq!((0..100).filter(noisy).count(), 0, "{period}");
    }
}

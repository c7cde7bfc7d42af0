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

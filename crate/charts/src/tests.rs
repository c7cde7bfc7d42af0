use evenkeel_model::TimeAxis;
use jiff::civil::{DateTime, date};
use jiff::{Timestamp, ToSpan};
use proptest::prelude::*;

use super::*;

struct Plain;

impl Labels for Plain {
    fn number(&self, value: f64, decimals: usize) -> String {
        format!("{value:.decimals$}")
    }

    fn time(&self, milliseconds: f64, label: TimeLabel) -> String {
        let pattern = match label {
            TimeLabel::Clock => "%H:%M",
            TimeLabel::Weekday => "%a %-d",
            TimeLabel::Day => "%-d %b",
            TimeLabel::Month => "%b",
            TimeLabel::Year => "%Y",
        };
        Timestamp::from_millisecond(milliseconds as i64).unwrap().strftime(pattern).to_string()
    }
}

const YEAR_OF_FIVE_MINUTES: usize = 365 * 288;

fn view(kind: ChartKind) -> View {
    View { pixel_ratio: 2.0, ..View::new(kind, 700.0, 260.0) }
}

fn board(workload: Vec<f64>, lanes: Vec<Lane>) -> Board {
    let mut board = Board::default();
    let [target, fit, balanced] = [(); 3].map(|()| vec![workload[0]; workload.len()]);
    board.set_plan(Series { workload, target, fit, balanced, ..Series::default() }, lanes, &[]);
    board
}

fn figure(board: &Board, kind: ChartKind) -> Figure {
    board.figure(&view(kind), &Plain).unwrap()
}

fn time_labels(times: impl Iterator<Item = DateTime>) -> Vec<String> {
    let times: Vec<DateTime> = times.collect();
    let mut board = board(vec![1.0; times.len()], vec![]);
    board.set_time_axis(Some(TimeAxis::new(times)));
    figure(&board, ChartKind::Profile).x_ticks.into_iter().map(|tick| tick.label).collect()
}

fn line_points(figure: &Figure, wanted: Ink) -> Vec<(f64, f64)> {
    let points = figure.marks.iter().filter_map(|mark| match mark {
        Mark::Line { points, ink, .. } if *ink == wanted => Some(points.clone()),
        _ => None,
    });
    points.flatten().collect()
}

fn bars(figure: &Figure, wanted: Ink) -> Vec<([(f64, f64); 2], f64)> {
    let bars = figure.marks.iter().filter_map(|mark| match mark {
        Mark::Bar { corners, ink, opacity } if *ink == wanted => Some((*corners, *opacity)),
        _ => None,
    });
    bars.collect()
}

#[test]
fn a_short_workload_is_drawn_as_exact_steps() {
    let figure = figure(&board(vec![3.0, 3.0, 5.0], vec![]), ChartKind::Profile);
    assert_eq!(
        line_points(&figure, Ink::Workload),
        [(0.0, 3.0), (2.0, 3.0), (2.0, 5.0), (3.0, 5.0)]
    );
}

#[test]
fn one_period_of_a_contract_shows_in_a_year() {
    let mut shape = vec![0.0; YEAR_OF_FIVE_MINUTES];
    shape[77_777] = 1.0;
    let board = board(vec![1.0; shape.len()], vec![Lane { volume: -5.0, shape, bar: None }]);
    let [([(start, _), (end, _)], _)] =
        bars(&figure(&board, ChartKind::Schedule), Ink::Insource)[..]
    else {
        panic!("expected one bar");
    };
    assert!((start..end).contains(&77_777.0));
}

#[test]
fn pointing_at_a_contract_lights_it_in_every_chart() {
    let lane =
        |volume, shape: [f64; 4], bar| Lane { volume, shape: shape.to_vec(), bar: Some(bar) };
    let lanes = vec![lane(2.0, [0.0, 1.0, 1.0, 0.0], 2), lane(-1.0, [1.0; 4], 0)];
    let mut board = board(vec![1.0, 4.0, 4.0, 1.0], lanes);
    board.spectrum = vec![-1.0, 0.0, 2.0, 0.0];
    assert!(bars(&figure(&board, ChartKind::Profile), Ink::Outsource).is_empty());

    board.pointed = Pointed::Signed(0);
    for kind in [ChartKind::Profile, ChartKind::Imbalance, ChartKind::Stock, ChartKind::Pattern] {
        let lit = bars(&figure(&board, kind), Ink::Outsource);
        assert_eq!(lit.iter().map(|(at, _)| (at[0].0, at[1].0)).collect::<Vec<_>>(), [(1.0, 3.0)]);
    }
    let schedule = figure(&board, ChartKind::Schedule);
    assert!(bars(&schedule, Ink::Insource)[0].1 < bars(&schedule, Ink::Outsource)[0].1);
    assert_eq!(bars(&figure(&board, ChartKind::Spectrum), Ink::Text)[0].0[0].0, 2.0);
}

#[test]
fn late_work_is_drawn_below_the_line_as_an_amount() {
    let stock_chart = |inventory: Vec<f64>| {
        let mut board = Board::default();
        board.set_plan(
            Series { workload: vec![1.0; 2], inventory, ..Series::default() },
            vec![],
            &[],
        );
        figure(&board, ChartKind::Stock)
    };
    let is_late = |mark: &Mark| matches!(mark, Mark::Area { ink: Ink::Unmet, .. });
    let late = stock_chart(vec![10.0, -40.0]);
    assert!(late.frame.values.start <= -40.0 && late.marks.iter().any(is_late));
    assert!(late.y_ticks.iter().any(|tick| tick.at == -40.0 && tick.label == "40"));
    assert!(!stock_chart(vec![10.0, 0.0]).marks.iter().any(is_late));
}

#[test]
fn the_spread_of_scenarios_runs_from_their_lowest_to_their_highest() {
    let mut board = Board::default();
    let periods = Series { workload: vec![5.0, 5.0], ..Series::default() };
    board.set_plan(periods, vec![], &[vec![1.0, 8.0], vec![9.0, 2.0]]);
    assert_eq!(board.plan.spread, Some([vec![1.0, 2.0], vec![9.0, 8.0]]));
}

#[test]
fn time_ticks_fall_on_the_calendar() {
    let start = date(2024, 7, 1).at(0, 0, 0, 0);
    let two_days = time_labels(start.series(1.hour()).take(48));
    assert_eq!(two_days, ["Mon 1", "06:00", "12:00", "18:00", "Tue 2", "06:00", "12:00", "18:00"]);
    let month = time_labels(start.series(5.minutes()).take(31 * 288));
    assert_eq!(month, ["1 Jul", "8 Jul", "15 Jul", "22 Jul", "29 Jul"]);
    let months = time_labels(start.series(1.month()).take(8));
    assert_eq!(months, ["Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "2025", "Feb"]);
}

#[test]
fn closed_nights_and_weekends_take_no_room() {
    let open = |time: &DateTime| {
        (7..21).contains(&time.hour()) && time.weekday().to_monday_zero_offset() < 5
    };
    let times = date(2024, 7, 4).at(0, 0, 0, 0).series(1.hour()).filter(open).take(6 * 14);
    assert_eq!(time_labels(times), ["Thu 4", "Fri 5", "Mon 8", "Tue 9", "Wed 10", "Thu 11"]);
}

#[test]
fn a_year_by_the_hour_is_a_band_that_keeps_its_peak_and_zooms_to_a_week() {
    let mut workload: Vec<f64> = (0..8760).map(|hour| f64::from(hour % 24)).collect();
    workload[5000] = 99.0;
    let mut board = board(workload, vec![]);
    let times = date(2025, 1, 1).at(0, 0, 0, 0).series(1.hour()).take(8760);
    board.set_time_axis(Some(TimeAxis::new(times.collect())));

    let Mark::Area { outline, ink: Ink::Workload, .. } =
        &figure(&board, ChartKind::Profile).marks[0]
    else {
        panic!("expected the workload's band");
    };
    assert!(outline.contains(&(208.0 * 24.0, 99.0)) && outline.len() == 8);
    assert_eq!(board.week_from(24), Some(Span { start: 24, end: 192 }));
}

#[test]
fn among_thin_bars_the_pointer_means_the_tallest() {
    let mut board = board(vec![1.0], vec![]);
    board.spectrum = vec![1.0; 4096];
    board.spectrum[1000] = -50.0;
    let frame = figure(&board, ChartKind::Spectrum).frame;
    assert_eq!(board.bar_near(&frame, frame.middle_of(1000).unwrap() + 1.5), 1000);
}

#[test]
fn any_scale_gets_a_finite_axis_with_distinct_labels() {
    for workload in [
        [0.0, 0.0],
        [7.0, 7.0],
        [-3.0, -3.0],
        [1e-6, 3e-6],
        [1e12, 1e12 + 5e3],
        [1.0, f64::MAX],
        [f64::NAN; 2],
    ] {
        let Figure { frame, y_ticks, .. } =
            figure(&board(workload.to_vec(), vec![]), ChartKind::Profile);
        assert!((frame.values.end - frame.values.start).is_normal(), "{workload:?}");
        assert!((1..=9).contains(&y_ticks.len()), "{workload:?}");
        assert!(y_ticks.windows(2).all(|pair| pair[0].label != pair[1].label), "{workload:?}");
    }
}

#[test]
fn zooming_keeps_the_period_under_the_pointer_in_place() {
    assert_eq!(Span::all(1000).scaled(0.5, Some(800), 1000), Span { start: 400, end: 900 });
    assert_eq!(
        Span { start: 990, end: 1000 }.scaled(2.0, None, 1000),
        Span { start: 980, end: 1000 }
    );
    assert_eq!(Span { start: 2, end: 12 }.shifted(-0.5, 1000), Span { start: 0, end: 10 });
    assert_eq!(Span::between(9, 3, 1000), Span { start: 3, end: 10 });
    assert_eq!(Span::between(0, 0, 1), Span::all(1));
}

#[test]
fn a_slider_across_a_workload_has_round_ends() {
    let extent = Extent::of(&[6_013.0, 12_177.0, 8_810.0]);
    assert_eq!(extent, Extent { low: 6_000.0, high: 12_200.0, step: 50.0, mean: 9_000.0 });
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: proptest::test_runner::RngSeed::Fixed(7), ..ProptestConfig::default() })]

    #[test]
    fn a_year_keeps_its_peak_and_its_trough(peak in 1..YEAR_OF_FIVE_MINUTES / 2, trough in YEAR_OF_FIVE_MINUTES / 2..YEAR_OF_FIVE_MINUTES) {
        let mut workload: Vec<f64> = (0..YEAR_OF_FIVE_MINUTES).map(|t| (t as f64 / 45.0).sin()).collect();
        (workload[peak], workload[trough]) = (50.0, -20.0);
        let points = line_points(&figure(&board(workload, vec![]), ChartKind::Profile), Ink::Workload);
        prop_assert!(points.len() <= 4 * 1400);
        for (period, value) in [(peak, 50.0), (trough, -20.0)] {
            prop_assert!(points.iter().any(|&(x, y)| y == value && (x - period as f64).abs() < 100.0));
        }
    }

    #[test]
    fn the_pointer_finds_the_period_that_is_drawn_under_it(start in 0..400usize, length in 1..400usize) {
        let view = View { span: Some(Span { start, end: start + length }), ..view(ChartKind::Profile) };
        let frame = board(vec![1.0; 800], vec![]).figure(&view, &Plain).unwrap().frame;
        for period in start..start + length {
            prop_assert_eq!(frame.item_at(frame.middle_of(period).unwrap()), period);
        }
        prop_assert_eq!((frame.item_at(-5.0), frame.item_at(9999.0)), (start, start + length - 1));
        prop_assert_eq!(frame.middle_of(start + length), None);
    }
}

#[test]
fn the_charts_of_risk_show_both_costs_of_every_pair() {
    let pair = |costs, label: &str| Pair { costs, chosen: false, label: label.to_owned() };
    let pairs = vec![pair([900.0, 500.0], "0%"), pair([700.0, 560.0], "50%")];
    let drawn = |kind| {
        Board::default().figure(&View { pairs: pairs.clone(), ..view(kind) }, &Plain).unwrap()
    };
    let (spread, tradeoff) = (drawn(ChartKind::Spread), drawn(ChartKind::Tradeoff));
    let strokes = [(0.5, 900.0), (0.5, 500.0), (1.5, 700.0), (1.5, 560.0)];
    assert_eq!(line_points(&spread, Ink::Workload), strokes);
    assert!([500.0, 900.0].iter().all(|cost| spread.frame.values.contains(cost)));
    assert_eq!(line_points(&tradeoff, Ink::Unmet), [(0.5, 900.0), (1.5, 700.0)]);
    assert_eq!(tradeoff.x_ticks[1], Tick { at: 1.5, label: "50%".to_owned() });
}

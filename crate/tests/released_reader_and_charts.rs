//! Programs that read files and lay out charts with the first release's types keep working.
//! The literals here are whole and the matches exhaustive, so a new field or variant breaks the build.

use evenkeel::ErrorCode;
use evenkeel::chart::*;
use evenkeel::import::*;
use evenkeel::plan::Periods;

const DEPOTS: &str =
    "Day,Depot,Load\n2025-03-10,N,5\n2025-03-10,S,9\n2025-03-11,N,\n2025-03-12,N,7";

fn every_option() -> ReadOptions {
    let text = |text: &str| Some(text.to_owned());
    ReadOptions {
        sheet: text("Plan"),
        encoding: text("utf-8"),
        separator: text(","),
        header_row: Some(1),
        layout: Some(Layout::Down),
        decimal_mark: Some(DecimalMark::Point),
        date_order: Some(DateOrder::DayFirst),
        time_columns: Some(vec!["Day".into()]),
        stamps: Some(Stamps::Starts),
        value_column: text("Load"),
        filter: Some([("Depot".into(), "N".into())].into()),
        repeats: Some(Repeats::Mean),
        missing: Some(Missing::Interpolate),
        target_column: text("load"),
        extra_columns: Some(vec!["LOAD".into()]),
        price_columns: Some(vec![]),
        from: text("2025-03-01"),
        to: text("2025-03-31"),
        merge: Some(Merge { into: MergeInto::Week, by: MergeBy::Sum }),
    }
}

#[test]
fn every_option_crosses_to_the_reader_and_back() {
    let growing = evenkeel_reader::ReadOptions::from(every_option());
    assert_eq!(serde_json::json!(growing), serde_json::json!(every_option()));
    assert_eq!(ReadOptions::from(growing), every_option());
}

#[test]
fn a_workload_has_its_times_and_notices_as_text() {
    let Workload { values, times, value_column, unit, period, target, columns, notices, reading } =
        read_workload(DEPOTS.as_bytes(), &every_option()).unwrap();
    assert_eq!(
        (&values[..], target.as_ref(), &columns["LOAD"]),
        (&[18.0][..], Some(&values), &values)
    );
    assert_eq!(
        (times.unwrap().concat(), &value_column[..], unit),
        ("2025-03-10T00:00:00".into(), "Load", None)
    );
    assert_eq!(period, Some(PeriodLength { label: "1 week".into(), seconds: 604_800.0 }));
    assert_eq!(notices[0].message, r#"Left out 1 row whose "Depot" is not "N"."#);
    assert_eq!(
        (reading.period.unwrap().label, reading.last_time.unwrap()),
        ("1 day".into(), "2025-03-12T00:00:00".into())
    );
    assert_eq!(
        reading.labels,
        [LabelColumn { column: "Depot".into(), values: vec!["N".into(), "S".into()] }]
    );
}

#[test]
fn a_refusal_has_its_remedies_and_its_preview() {
    let ReadError { error, remedies, reading } =
        read_workload(DEPOTS.as_bytes(), &ReadOptions::default()).unwrap_err();
    assert_eq!(error.code, ErrorCode::MissingValues);
    let options = ReadOptions { missing: Some(Missing::Interpolate), ..ReadOptions::default() };
    assert_eq!(remedies[0], Remedy { label: "Fill the gap".into(), options });
    let letter = |row: &PreviewRow| match row.role {
        RowRole::Header => 'H',
        RowRole::Used => 'U',
        RowRole::LeftOut => 'L',
        RowRole::Faulty => 'F',
    };
    assert_eq!(reading.preview.rows.iter().map(letter).collect::<String>(), "HUUFU");
    assert_eq!(check_file_size(limits::MAX_FILE_BYTES + 1).unwrap_err().code, ErrorCode::TooLarge);
}

struct Kinds;

impl Labels for Kinds {
    fn number(&self, value: f64, _: usize) -> String {
        value.to_string()
    }

    fn time(&self, _: f64, label: TimeLabel) -> String {
        format!("{label:?}")
    }
}

#[test]
fn a_board_shows_its_plan_and_what_its_fields_are_set_to() {
    let mut board = Board::default();
    board.set_times(["2025-03-10T08:00", "2025-03-10T09:00"].into_iter());
    let lane = Lane { volume: -2.0, shape: vec![0.0, 1.0], bar: Some(1) };
    board.set_plan(Periods { workload: vec![3.0, 5.0], ..Periods::default() }, vec![lane], &[]);
    (board.spectrum, board.pointed) = (vec![1.0, -2.0, 0.0, 0.0], Pointed::Signed(0));
    assert_eq!((board.count(ChartKind::Spectrum), board.delivered(0, 1)), (4, Some(-2.0)));

    let view = View {
        kind: ChartKind::Profile,
        width: 600.0,
        height: 200.0,
        pixel_ratio: 1.0,
        span: None,
        hidden: vec![Ink::Fit, Ink::Balanced, Ink::Target],
        x_title: String::new(),
        y_title: String::new(),
    };
    let Figure { frame, x_ticks, y_ticks: _, ruled, marks } = board.figure(&view, &Kinds).unwrap();
    assert_eq!((frame.span, ruled), (Span::all(2), true));
    assert_eq!(x_ticks[1], Tick { at: 1.0, label: "Clock".into() });
    let ink = |mark: &Mark| match *mark {
        Mark::Line { ink, .. } | Mark::Area { ink, .. } | Mark::Bar { ink, .. } => Some(ink),
        Mark::Dot { .. } | Mark::Tag { .. } => None,
    };
    let inks: Vec<Ink> = marks.iter().filter_map(ink).collect();
    assert_eq!(inks, [Ink::Insource, Ink::Workload, Ink::Workload]);
}

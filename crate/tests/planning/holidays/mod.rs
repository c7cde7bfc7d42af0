//! Holidays by the codes of countries and regions.

use evenkeel::model::holidays::{Region, holiday_dates, read_holidays};
use evenkeel::model::{Draft, Result};
use evenkeel::text::Wording;
use jiff::civil::{Date, date};
use serde_json::json;

use super::*;

fn between(written: &[&str], from: Date, to: Date) -> Result<Vec<Date>> {
    let written: Vec<String> = written.iter().map(ToString::to_string).collect();
    holiday_dates(&read_holidays(&written, "holidays")?, from, to, "holidays")
}

/// The year's holidays from Monday to Friday, as months and days.
fn working_days_off(code: &str, year: i16) -> String {
    let all = between(&[code], date(year, 1, 1), date(year, 12, 31)).unwrap();
    let off = all.iter().filter(|day| day.weekday().to_monday_one_offset() < 6);
    off.map(|day| day.to_string()[5..].to_owned()).collect::<Vec<_>>().join(" ")
}

fn refusal(code: &str, year: i16) -> String {
    let error = between(&["2025-01-01", code], date(year, 1, 1), date(2025, 12, 31)).unwrap_err();
    Wording::default().error(&error)
}

#[test]
fn well_known_years_have_their_substitutes_and_their_one_offs() {
    for (code, year, days) in [
        // A jubilee, a funeral, and Christmas and New Year at weekends.
        ("GB", 2022, "01-03 04-15 04-18 05-02 06-02 06-03 08-29 09-19 12-26 12-27"),
        ("GB-SCT", 2023, "01-02 01-03 04-07 05-01 05-08 05-29 08-07 11-30 12-25 12-26"),
        // The 500th Reformation Day.
        ("DE", 2017, "04-14 04-17 05-01 05-25 06-05 10-03 10-31 12-25 12-26"),
        ("DE-BY", 2025, "01-01 01-06 04-18 04-21 05-01 05-29 06-09 06-19 10-03 12-25 12-26"),
        // New Year's Day of 2022 was kept on the last day of 2021.
        ("US", 2021, "01-01 01-18 02-15 05-31 06-18 07-05 09-06 10-11 11-11 11-25 12-24 12-31"),
        // 4 July is a Sunday and moves. Christmas is a Saturday and stays.
        ("NERC", 2021, "01-01 05-31 07-05 09-06 11-25"),
        ("NERC", 2023, "01-02 05-29 07-04 09-04 11-23 12-25"),
        ("CA-ON", 2024, "01-01 02-19 03-29 05-20 07-01 09-02 10-14 12-25 12-26"),
        ("AU", 2021, "01-01 01-26 04-02 04-05 12-27 12-28"),
        ("AU-NSW", 2022, "01-03 01-26 04-15 04-18 04-25 06-13 09-22 10-03 12-26 12-27"),
        // Orthodox Easter is five weeks after the other, and Labour Day made way for it.
        ("GR", 2024, "01-01 03-18 03-25 05-03 05-06 05-07 06-24 08-15 10-28 12-25 12-26"),
        // The new emperor's ten days of Golden Week.
        (
            "JP",
            2019,
            "01-01 01-14 02-11 03-21 04-29 04-30 05-01 05-02 05-03 05-06 07-15 08-12 09-16 09-23 \
             10-14 10-22 11-04",
        ),
    ] {
        assert_eq!(working_days_off(code, year), days, "{code} in {year}");
    }
}

#[test]
fn the_rules_give_the_dates_of_the_library_that_they_were_fitted_to() {
    let checksum = |region: Region| {
        let (first, last) = region.years().into_inner();
        let all = between(&[region.code()], date(first, 1, 1), date(last, 12, 31)).unwrap();
        let number = |day: &Date| day.to_string().replace('-', "").parse::<u64>().unwrap();
        format!("{} {} {}", region.code(), all.len(), all.iter().map(number).sum::<u64>())
    };
    let expected = include_str!("checksums.txt").lines();
    assert_eq!(Region::all().count(), expected.clone().count());
    Region::all().zip(expected).for_each(|(region, line)| assert_eq!(checksum(region), line));
}

#[test]
fn every_state_of_the_eu_is_known() {
    let states = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK";
    for code in states.split(' ') {
        let count = between(&[code], date(2025, 1, 1), date(2025, 12, 31)).unwrap().len();
        assert!((8..=20).contains(&count), "{code} has {count}");
    }
}

#[test]
fn codes_and_dates_add_up_within_the_range() {
    let written = ["2025-12-24", "de", "2025-12-25", "NERC", "2026-01-02"];
    let found = between(&written, date(2025, 12, 24), date(2026, 1, 1)).unwrap();
    assert_eq!(
        found,
        [date(2025, 12, 24), date(2025, 12, 25), date(2025, 12, 26), date(2026, 1, 1)]
    );
}

#[test]
fn an_unknown_code_or_year_is_refused_with_a_way_out() {
    let regions = "Use GB or one of its regions (GB-ENG, GB-NIR, GB-SCT, GB-WLS), or list dates";
    for (code, way_out) in [
        ("GB-SCO", regions),
        ("UK", regions),
        ("Scotland", regions),
        ("JP-13", "Use JP, or list dates"),
        ("Atlantis", "Use a code such as DE"),
    ] {
        let message = refusal(code, 2025);
        assert!(message.starts_with(&format!("holidays[1] is \"{code}\"")), "{message}");
        assert!(message.contains(way_out), "{message}");
    }
    assert!(refusal("ES", 2007).contains("known from 2008 to 2099, but the dates reach 2007."));
    assert!(between(&["NZ"], date(2052, 1, 1), date(2053, 1, 1)).is_err());
}

/// The hours in which one offer delivers, over so many days.
fn hours_delivered(offer: Value, start: &str, days: usize) -> Result<f64> {
    let times = texts(&hours(start, days * 24));
    let family = with(&json!({ "kind": "custom", "name": "A" }), offer);
    let asked = json!({ "workload": vec![1; times.len()], "times": times, "target": 0, "families": [family] });
    let request = serde_json::from_value::<Draft>(asked).unwrap().read()?;
    let id = evenkeel::model::ContractId::parse("custom:A").unwrap();
    let plan = evenkeel::planner::evaluate(
        &request,
        &[evenkeel::model::request::Signing { id, volume: 1.0 }],
    )?;
    Ok(plan.periods.fit.iter().sum::<f64>().abs())
}

#[test]
fn an_offer_rests_on_the_holidays_of_its_code() {
    let peak = |code: &str| json!({ "block": "peak", "holidays": [code] });
    // May 2025 has 22 weekdays, of which Labour Day and Ascension Day are two.
    assert_eq!(hours_delivered(peak("DE"), "2025-05-01", 31), Ok(20.0 * 12.0));
    let too_early = hours_delivered(peak("DE"), "1990-12-31", 7).unwrap_err();
    assert_eq!(too_early.field.unwrap().as_str(), "families[0].holidays[0]");
}

#[test]
fn a_night_that_opens_before_the_data_goes_by_that_day() {
    let nights =
        json!({ "hours": { "days": ["mon", "tue"], "from": 22, "to": 6 }, "holidays": ["DE"] });
    // After Easter Monday, after an ordinary one, and after one whose year is not known.
    for (tuesday, on) in [("2025-04-22", 2.0), ("2025-04-29", 8.0), ("1991-01-01", 6.0)] {
        assert_eq!(hours_delivered(nights.clone(), tuesday, 1), Ok(on), "{tuesday}");
    }
}

#[test]
fn a_code_stays_a_code_and_the_assumptions_name_it() {
    let family = json!({ "kind": "calendar", "holidays": ["DE-BY", "2025-12-24"] });
    let times = texts(&hours("2025-12-22", 168));
    let asked = json!({ "workload": swinging(168, 1), "times": times, "families": [family] });
    let typed = serde_json::from_value::<Draft>(asked.clone()).unwrap().read().unwrap();
    assert_eq!(json!(Draft::from(typed))["families"], asked["families"]);
    let request = request(asked);
    let plan = evenkeel::evaluate(&request, &[]).unwrap();
    let text = format!("{:?}", evenkeel::export::assumptions(&request, &(&plan).into()).unwrap());
    assert!(
        text.contains("the holidays of Bavaria, Germany [DE-BY] and holidays on 2025"),
        "{text}"
    );
}

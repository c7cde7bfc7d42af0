use evenkeel::planner;
use evenkeel::text::Wording;
use jiff::{Span, ToSpan};
use serde_json::{Value, json};

use super::read;
use crate::{clock, texts, with};

/// The message starts with the field at fault, and has these words.
#[track_caller]
fn assert_refused(step: Option<Span>, family: Value, field: &str, words: &str) {
    let times = step.map(|step| texts(&clock("2025-03-03", step, 4)));
    let request = json!({ "workload": [1, 2, 3, 4], "times": times, "families": [family] });
    let error = read(&request).and_then(|request| planner::evaluate(&request, &[])).unwrap_err();
    let message = Wording::default().error(&error);
    assert!(
        message.starts_with(&format!("families[0].{field} ")) && message.contains(words),
        "{message}"
    );
}

fn calendar(terms: Value) -> Value {
    with(&json!({ "kind": "calendar" }), terms)
}

#[test]
fn a_calendars_bad_terms_are_refused_by_name() {
    let open = |from: f64, to: f64| json!([{ "days": ["mon"], "from": from, "to": to }]);
    let cases = [
        (json!({ "minHours": 7.5 }), "minHours", "whole number"),
        (json!({ "maxHours": 0 }), "maxHours", "from 1 to 24"),
        (json!({ "maxHours": 25 }), "maxHours", "from 1 to 24"),
        (json!({ "minHours": 8, "maxHours": 7.5 }), "maxHours", "7.5, below minHours (8)"),
        (json!({ "hourGrid": 12, "maxHours": 8 }), "maxHours", "no window on the grid"),
        (json!({ "minuteGrid": 20 }), "minuteGrid", "15 or 30"),
        (json!({ "minuteGrid": 0 }), "minuteGrid", "15 or 30"),
        (json!({ "minuteGrid": 30, "hourGrid": 1 }), "minuteGrid", "cannot go with hourGrid"),
        (json!({ "days": [] }), "days", "at least one set"),
        (json!({ "days": [["mon"], []] }), "days[1]", "at least one day"),
        (json!({ "days": ["mon"] }), "days[0]", "a list"),
        (json!({ "days": [["Monday"]] }), "days[0][0]", "one of \"mon\""),
        (json!({ "open": [] }), "open", "leave it out"),
        (json!({ "open": [{ "days": [] }] }), "open[0].days", "at least one day"),
        (json!({ "open": open(24.0, 6.0) }), "open[0].from", "0 to under 24"),
        (json!({ "open": open(7.0, 24.5) }), "open[0].to", "0 to 24"),
        (json!({ "open": open(7.0, 10.0), "minHours": 4 }), "open", "Widen them"),
        (json!({ "open": open(7.0, 21.0), "days": [["mon", "tue"]] }), "open", "other days"),
        (json!({ "firstDay": "2025-03-03" }), "firstDay", "for a custom family"),
        (json!({ "lastDay": "2025-03-03" }), "lastDay", "for a custom family"),
    ];
    for (terms, field, words) in cases {
        assert_refused(Some(1.hour()), calendar(terms), field, words);
    }
}

#[test]
fn terms_that_the_periods_cannot_show_are_refused() {
    let office = json!([{ "days": ["mon"], "from": 9, "to": 17 }]);
    let cases = [
        (8.hours(), json!({ "maxHours": 6 }), "maxHours", "shorter periods"),
        (1.day(), json!({ "maxHours": 16 }), "maxHours", "shorter periods"),
        (1.day(), json!({ "open": office }), "open", "need whole days"),
        (1.week(), json!({ "days": [["mon"]] }), "days", "shorter periods"),
    ];
    for (step, terms, field, words) in cases {
        assert_refused(Some(step), calendar(terms), field, words);
    }
}

#[test]
fn a_custom_offers_bad_terms_are_refused_by_name() {
    let base = |terms| with(&json!({ "kind": "custom", "block": "base" }), terms);
    let from = |from: f64| json!({ "kind": "custom", "hours": { "days": ["mon"], "from": from } });
    let reversed = json!({ "firstDay": "2025-03-04", "lastDay": "2025-03-03" });
    let cases = [
        (from(16.33), "hours.from", "whole minute"),
        (from(-0.5), "hours.from", "0 to under 24"),
        (base(json!({ "firstDay": "2025-02-30" })), "firstDay", "a date like"),
        (base(json!({ "lastDay": "2025-03-03T12:00" })), "lastDay", "a date like"),
        (base(reversed), "lastDay", "before firstDay (2025-03-04)"),
        (base(json!({ "maxHours": 8 })), "maxHours", "for a calendar family"),
        (base(json!({ "minuteGrid": 30 })), "minuteGrid", "for a calendar family"),
        (base(json!({ "days": [["mon"]] })), "days", "for a calendar family"),
        (base(json!({ "open": [] })), "open", "for a calendar family"),
        (base(json!({ "seasonsInData": true })), "seasonsInData", "for a calendar family"),
    ];
    for (family, field, words) in cases {
        assert_refused(Some(1.hour()), family, field, words);
    }
    assert_refused(None, base(json!({ "lastDay": "2025-03-03" })), "lastDay", "Add times");
}

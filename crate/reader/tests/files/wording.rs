//! What the reader tells, in a page's forms and with the labels of its controls.

use evenkeel_text::{DateStyle, Forms, Wording};
use jiff::civil::Date;
use serde_json::json;

use crate::support::*;

/// Dates with points, and marks around each number that passed through these forms.
struct Marked;

impl Forms for Marked {
    fn number(&self, value: f64) -> String {
        format!("<{value}>")
    }

    fn date(&self, date: Date, _: DateStyle) -> String {
        date.strftime("%d.%m.%Y").to_string()
    }
}

fn page() -> Wording {
    let labels = [
        ("missing", "Blank values"),
        ("dateOrder", "Date order"),
        ("from", "From date"),
        ("to", "To date"),
    ];
    Wording::new(Marked).labels(labels.map(|(option, label)| (option.into(), label.into())).into())
}

const HOLES: &str = "Day,dateOrder\n2025-03-13,5\n2025-03-14,\n2025-03-15,\n2025-03-16,8";

#[test]
fn counts_and_dates_take_the_forms_but_lines_and_the_files_own_text_do_not() {
    let refusal = attempt(HOLES, json!({})).unwrap_err();
    assert_eq!(
        page().error(&refusal.error),
        "\"dateOrder\" has no readable number on lines 3 and 4 (first: blank, for 14.03.2025). \
         Mend the file, or set “Blank values”."
    );
    assert_eq!(page().remedy(&refusal.remedies()[0]), "Fill the <2> gaps");
    assert_eq!(
        page().notice(&read_with(HOLES, json!({ "missing": "drop" })).notices[0]),
        "<2> missing values of \"dateOrder\" were left out: lines 3 and 4."
    );
}

#[test]
fn options_go_by_their_labels_or_else_by_their_names_and_values() {
    let says = |options| page().error(&attempt(HOLES, options).unwrap_err().error);
    assert_eq!(
        says(json!({ "from": "2025-03-15", "to": "2025-03-14" })),
        "“To date” is before “From date”. Swap them, or choose a later date."
    );
    assert!(says(json!({ "filter": { "to": "Leeds" } })).starts_with("filter.to names \"to\""));
    let plain = attempt(HOLES, json!({})).unwrap_err().message();
    assert!(plain.ends_with(r#"set missing to "interpolate", "zero" or "drop"."#), "{plain}");
}

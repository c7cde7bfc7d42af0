use evenkeel_model::Draft;
use evenkeel_model::PresetName;
use serde_json::{Value, json};

use super::{at, clock, form, hours, is_rate};
use crate::new_data::{CarriedOver, ModelSettings};
use crate::{Form, NewData, Remerge, Series, carry_over};

/// Values by the hour that rise evenly.
fn rising(from: f64, to: f64, periods: usize) -> Series {
    let value = |period| from + (to - from) * period as f64 / (periods - 1) as f64;
    let times = hours(0..periods as i64);
    let (clock, last) = (clock(&times), times.last().cloned());
    Series { values: (0..periods).map(value).collect(), clock, last, ..Series::default() }
}

fn change(old: Series, new: Series) -> NewData {
    let presets = |Series { values, clock, .. }: &Series| {
        let times = clock.as_ref().map(|clock| {
            let step = clock.seconds as usize / 3600;
            hours(0..(values.len() * step) as i64).into_iter().step_by(step).collect::<Vec<_>>()
        });
        let data: Draft = super::parsed(json!({ "workload": values, "times": times }));
        evenkeel_planner::presets(&data.read().unwrap())
    };
    let (before, after) = (presets(&old).unwrap(), presets(&new).unwrap());
    let models = after.presets.into_iter();
    NewData {
        old,
        new,
        same_series: false,
        remerge: None,
        volumes: Vec::new(),
        model: Some(before.opening),
        old_opening: before.opening,
        new_opening: after.opening,
        models: models
            .map(|it| ModelSettings { name: it.name, settings: it.settings.into() })
            .collect(),
        scenario_columns: Vec::new(),
        is_to_come: false,
        cuts_history: false,
        ahead: None,
    }
}

fn carried(form: &Form, old: Series, new: Series) -> CarriedOver {
    carry_over(form, &change(old, new), is_rate)
}

#[test]
fn a_target_stays_only_with_a_workload_that_it_suits() {
    for (target, old, new, stays) in [
        (7000, (0.0, 9000.0), (0.0, 50.0), false),
        (25, (0.0, 50.0), (0.0, 9000.0), false),
        (7000, (6000.0, 8000.0), (3600.0, 4400.0), false),
        (7000, (6000.0, 8000.0), (6500.0, 9000.0), true),
        (100, (100.0, 105.0), (110.0, 116.0), true),
        (0, (900.0, 1100.0), (950.0, 1200.0), true),
    ] {
        let typed = form(json!({ "target": target }), &["target"]);
        let outcome = carried(&typed, rising(old.0, old.1, 32), rising(new.0, new.1, 32));
        let expected = if stays { json!(target) } else { Value::Null };
        assert_eq!(at(&outcome.revised.form, "/target"), expected, "{old:?} to {new:?}");
        assert_eq!(outcome.dropped.is_empty(), stays);
    }
}

#[test]
fn size_is_judged_by_typical_values_and_the_unit_and_never_between_dates_of_one_series() {
    let keeps = |data: &NewData| carry_over(&Form::default(), data, is_rate).keeps_volumes;
    let small = rising(10.0, 50.0, 32);
    let mut spiked = small.clone();
    spiked.values[3] = 90_000.0;
    assert!(keeps(&change(small.clone(), spiked)));

    let in_unit = |unit: &str| Series { unit: Some(unit.into()), ..small.clone() };
    assert!(!keeps(&change(in_unit("MW"), in_unit("calls"))));

    let quiet_season = change(rising(100.0, 500.0, 32), small);
    assert!(!keeps(&quiet_season));
    assert!(keeps(&NewData { same_series: true, ..quiet_season }));
}

#[test]
fn an_offer_and_a_store_lose_their_amounts_and_keep_the_rest() {
    let partner = json!({ "kind": "custom", "block": "peak", "lotSize": 500, "outsourcePrice": 7 });
    let store = json!({ "capacity": 900, "holdingCost": 3, "closing": "free" });
    let settings = json!({ "families": [{ "kind": "calendar" }, partner], "inventory": store });
    let typed = form(settings, &["families[1]", "inventory"]);
    let outcome = carried(&typed, rising(0.0, 9000.0, 32), rising(0.0, 50.0, 32));
    assert_eq!(outcome.dropped, ["families[1].lotSize", "inventory.capacity"]);
    let form = outcome.revised.form;
    assert_eq!(
        at(&form, "/families/1"),
        json!({ "kind": "custom", "block": "peak", "outsourcePrice": 7 })
    );
    assert_eq!(
        at(&form, "/inventory"),
        json!({ "capacity": 6.5, "holdingCost": 3, "closing": "free" })
    );
}

#[test]
fn typed_terms_pass_to_the_calendar_that_dated_data_opens_on() {
    let families = json!([{ "kind": "walsh", "fixedCost": 170, "lotSize": 5 }]);
    let typed = form(json!({ "families": families, "target": 1 }), &["families[0].lotSize"]);
    let undated = Series { clock: None, ..rising(10.0, 50.0, 32) };
    let outcome = carried(&typed, undated, rising(10.0, 50.0, 400));
    assert_eq!((outcome.model, outcome.dropped), (PresetName::Calendar, vec![]));
    let terms = ["/families/0/kind", "/families/0/lotSize", "/families/0/fixedCost", "/offsetting"];
    let terms = terms.map(|path| at(&outcome.revised.form, path));
    assert_eq!(json!(terms), json!(["calendar", 5, null, false]));
    assert_eq!(at(&outcome.revised.form, "/target"), Value::Null);
}

#[test]
fn periods_of_another_length_drop_what_counts_them_and_put_prices_in_doubt() {
    let families = json!([{ "kind": "walsh", "rampPeriods": 2 }]);
    let settings = json!({ "families": families, "costs": { "unmet": 120, "idle": vec![1; 32] } });
    let typed = form(settings, &["costs", "families[0].rampPeriods"]);
    let hourly = rising(10.0, 50.0, 32);
    let daily =
        Series { clock: clock(&["2024-01-01".into(), "2024-01-02".into()]), ..hourly.clone() };
    assert_eq!(carried(&typed, hourly.clone(), hourly.clone()).dropped, [""; 0]);

    let outcome = carried(&typed, hourly, daily);
    assert_eq!(outcome.dropped, ["costs.idle", "families[0].rampPeriods"]);
    assert_eq!(outcome.doubtful, ["costs.unmet"]);
    assert_eq!(at(&outcome.revised.form, "/costs"), json!({ "unmet": 120, "idle": 1 }));
}

#[test]
fn what_needs_times_or_a_column_goes_without_them() {
    let families = json!([{ "kind": "custom", "block": "peak" }, { "kind": "custom" }]);
    let mut typed = form(json!({ "families": families }), &["target", "spot.buyPrice"]);
    let links =
        [("target", "Capacity"), ("spot.buyPrice", "Price"), ("families[1].shape", "Shift")];
    typed.settings.links = links.map(|(path, column)| (path.into(), column.into())).into();
    let old = rising(10.0, 50.0, 32);
    let new = Series { clock: None, columns: vec!["Price".into()], ..old.clone() };
    let outcome = carry_over(&typed, &NewData { cuts_history: true, ..change(old, new) }, is_rate);

    assert_eq!(outcome.dropped, ["target", "families[0]", "families[1]"]);
    assert_eq!(json!(outcome.revised.form.settings.links), json!({ "spot.buyPrice": "Price" }));
    assert_eq!(at(&outcome.revised.form, "/families"), json!([{ "kind": "walsh" }]));
    assert!(!outcome.keeps_scenarios);
}

#[test]
fn offers_that_were_removed_or_given_whole_stay_as_they_are() {
    for (families, edited) in [
        (json!([{ "kind": "custom", "block": "base" }]), "families[0]"),
        (json!([{ "kind": "oneShot" }, { "kind": "walsh" }]), "families"),
    ] {
        let typed = form(json!({ "families": families }), &[edited]);
        for periods in [40, 400] {
            let outcome = carried(&typed, rising(10.0, 50.0, 32), rising(10.0, 50.0, periods));
            assert_eq!(at(&outcome.revised.form, "/families"), families);
        }
    }
}

fn in_unit(unit: &str, series: Series) -> Series {
    Series { unit: Some(unit.into()), ..series }
}

/// The same values, so many hours apart.
fn stretched(series: &Series, step: usize) -> Series {
    let times: Vec<_> = hours(0..3 * step as i64).into_iter().step_by(step).collect();
    Series { clock: clock(&times), ..series.clone() }
}

#[test]
fn costs_count_by_the_hour_for_a_rate_with_times() {
    let plain = rising(10.0, 50.0, 32);
    for (new, per) in [
        (in_unit("MW", plain.clone()), "hour"),
        (Series { clock: None, ..in_unit("MW", plain.clone()) }, "period"),
        (in_unit("calls", plain.clone()), "period"),
        (plain.clone(), "period"),
    ] {
        assert_eq!(at(&carried(&Form::default(), plain.clone(), new).revised.form, "/per"), per);
    }
}

#[test]
fn typed_costs_keep_their_meaning_or_are_named() {
    let power = in_unit("MW", rising(10.0, 50.0, 32));
    let typed =
        |per: Value| form(json!({ "per": per, "costs": { "unmet": 120 } }), &["costs.unmet"]);
    for (per, doubtful) in [(json!("hour"), 0), (Value::Null, 1)] {
        let outcome = carried(&typed(per.clone()), power.clone(), stretched(&power, 24));
        assert_eq!(at(&outcome.revised.form, "/per"), per);
        assert_eq!((outcome.doubtful.len(), outcome.recounted.len()), (doubtful, 0));
    }
    let outcome = carried(&typed(json!("hour")), power.clone(), in_unit("calls", power));
    assert_eq!(at(&outcome.revised.form, "/per"), "period");
    assert_eq!(outcome.recounted, ["costs.unmet"]);
}

#[test]
fn the_planners_word_that_it_is_a_rate_holds_for_a_workload_like_it() {
    let told = form(json!({ "per": "hour" }), &["per"]);
    for (highest, per) in [(60.0, "hour"), (6000.0, "period")] {
        let form = carried(&told, rising(10.0, 50.0, 32), rising(10.0, highest, 40)).revised.form;
        assert_eq!(at(&form, "/per"), per);
        assert_eq!(form.settings.edited.contains("per"), per == "hour");
    }
}

#[test]
fn an_offer_goes_where_the_new_periods_cannot_show_it_or_miss_its_dates() {
    let hourly = rising(10.0, 50.0, 32);
    let offer = |more: Value| {
        let mut offer = more;
        offer["kind"] = json!("custom");
        form(json!({ "families": [offer] }), &[])
    };
    let (evenings, mondays) =
        (json!({ "days": ["mon"], "from": 16.5 }), json!({ "days": ["mon"] }));
    for (terms, step, stays) in [
        (json!({ "hours": evenings }), 2, true),
        (json!({ "hours": evenings }), 24, false),
        (json!({ "hours": mondays }), 24, true),
        (json!({ "hours": mondays }), 730, false),
        (json!({ "block": "offPeak" }), 24, false),
        (json!({ "block": "base" }), 730, true),
        (json!({ "block": "base", "firstDay": "2024-01-02", "lastDay": "2024-03-31" }), 1, true),
        (json!({ "block": "base", "lastDay": "2024-01-01" }), 1, true),
        (json!({ "block": "base", "firstDay": "2024-01-03" }), 1, false),
        (json!({ "block": "base", "lastDay": "2023-12-31" }), 1, false),
    ] {
        let outcome = carried(&offer(terms.clone()), hourly.clone(), stretched(&hourly, step));
        assert_eq!(outcome.dropped.is_empty(), stays, "{terms} by {step} hours");
    }
}

#[test]
fn opening_hours_are_made_afresh_unless_they_were_typed_and_still_apply() {
    let open = json!([{ "days": ["mon"], "from": 7, "to": 21 }]);
    let settings = json!({ "families": [{ "kind": "calendar", "open": open }] });
    let fortnight = rising(10.0, 50.0, 336);
    let open_after = |edited: &[&str], step| {
        let typed = form(settings.clone(), edited);
        let outcome = carried(&typed, fortnight.clone(), stretched(&fortnight, step));
        (at(&outcome.revised.form, "/families/0/open"), outcome.dropped.len())
    };
    assert_eq!(open_after(&[], 1), (Value::Null, 0));
    assert_eq!(open_after(&["families[0].open"], 1), (open.clone(), 0));
    assert_eq!(open_after(&["families[0].open"], 24), (Value::Null, 1));
}

#[test]
fn own_capacity_and_late_work_lose_their_amounts_and_keep_their_costs() {
    let settings = json!({
        "currency": "EUR",
        "capacity": { "min": 5000, "cost": 22 },
        "inventory": { "capacity": 0, "backlog": 900, "backlogCost": 3 },
    });
    let typed = form(settings, &["currency", "capacity", "inventory"]);
    let outcome = carried(&typed, rising(0.0, 9000.0, 32), rising(0.0, 50.0, 32));
    assert_eq!(outcome.dropped, ["capacity.min", "inventory.backlog"]);
    let kept = ["/currency", "/capacity", "/inventory"].map(|path| at(&outcome.revised.form, path));
    assert_eq!(json!(kept), json!(["EUR", { "cost": 22 }, { "capacity": 0, "backlogCost": 3 }]));
}

#[test]
fn amounts_grow_with_the_periods_that_are_summed_and_the_unit_stays() {
    let settings = json!({ "unit": "calls", "target": 200, "inventory": { "capacity": 90 } });
    let typed = form(settings, &["unit", "target", "inventory.capacity"]);
    let merged = |form: &Form, old, new, hours: [f64; 2], unit_names_a_time| {
        let [old_seconds, new_seconds] = hours.map(|it| 3600.0 * it);
        let remerge = Some(Remerge { old_seconds, new_seconds, unit_names_a_time });
        let data = NewData { same_series: true, remerge, volumes: vec![10.0], ..change(old, new) };
        carry_over(form, &data, is_rate)
    };
    let entries = |form| json!(["/unit", "/target", "/inventory/capacity"].map(|it| at(form, it)));
    let hourly = || rising(100.0, 100.0, 192);
    let daily = |value| {
        let days: Vec<String> = hours(0..192).into_iter().step_by(24).collect();
        Series { clock: clock(&days), ..rising(value, value, 8) }
    };
    let summed = merged(&typed, hourly(), daily(2400.0), [1.0, 24.0], false);
    assert_eq!(entries(&summed.revised.form), json!(["calls", 4800, 90]));
    assert_eq!(json!([summed.dropped, summed.scaled]), json!([[], ["target"]]));
    assert_eq!(summed.volumes, [240.0]);
    let back = merged(&summed.revised.form, daily(2400.0), hourly(), [24.0, 1.0], false);
    assert_eq!(entries(&back.revised.form), entries(&typed));

    let by_mean = merged(&typed, hourly(), daily(100.0), [1.0, 1.0], true);
    assert_eq!(entries(&by_mean.revised.form), entries(&typed));
    assert_eq!(merged(&typed, hourly(), daily(2400.0), [1.0, 24.0], true).dropped, ["unit"]);
}

#[test]
fn risk_and_limits_by_period_pass_through_while_they_hold() {
    let (risk, spot) =
        (json!({ "tail": 0.25 }), json!({ "buyLimit": vec![5; 32], "sellLimit": 7 }));
    let given = form(json!({ "risk": risk, "spot": spot }), &["risk.tail", "spot"]);
    let same = carried(&given, rising(0.0, 90.0, 32), rising(0.0, 99.0, 32)).revised.form;
    assert_eq!([at(&same, "/risk"), at(&same, "/spot")], [risk, spot]);
    for other in [rising(0.0, 90.0, 48), rising(0.0, 9000.0, 32)] {
        let dropped = carried(&given, rising(0.0, 90.0, 32), other).dropped;
        assert_eq!(dropped[0], "spot.buyLimit");
    }
}

#[test]
fn the_dates_ahead_and_their_offers_stay_until_the_data_reaches_them() {
    let offer = json!({ "kind": "custom", "block": "base", "firstDay": "2024-01-08" });
    let typed = form(json!({ "families": [offer] }), &["families[0]"]);
    let under = |days: usize| {
        let ahead = Some(["2024-01-08".to_owned(), "2024-01-14".to_owned()]);
        let data = change(rising(0.0, 90.0, 48), rising(0.0, 90.0, 24 * days));
        let outcome = carry_over(&typed, &NewData { ahead, ..data }, is_rate);
        (outcome.keeps_scenarios, outcome.dropped.len())
    };
    assert_eq!([under(7), under(8)], [(true, 0), (false, 0)]);
}

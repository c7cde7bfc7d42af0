//! The shapes that the solver sees, against the rules.

use std::collections::BTreeMap;

use evenkeel::model::{ContractId, Fault};
use evenkeel_pricing::Checked;
use fastrand::Rng;
use jiff::ToSpan;
use jiff::civil::{Date, DateTime, date};
use serde_json::{Value, json};

use super::by_the_rules::{DAY, Shift, ShiftTerms, random_days};
use super::read;
use crate::{clock, texts, with};

/// Nine days over a month's end, in which the clock may go back or forward, or a day be missing.
fn random_times(random: &mut Rng, step: i64) -> Vec<DateTime> {
    let first = date(2025, 10, random.i8(24..31)).to_string();
    let mut times = clock(&first, step.minutes(), (9 * DAY / step) as usize);
    let (day, hour) = ((DAY / step) as usize, (60 / step) as usize);
    let change = 3 * day + 2 * hour..3 * day + 3 * hour;
    match random.u8(..4) {
        0 => drop(times.splice(change.end..change.end, times[change].to_vec())),
        1 => drop(times.drain(change)),
        2 => drop(times.drain(4 * day..5 * day)),
        _ => {}
    }
    times
}

fn random_holidays(random: &mut Rng, times: &[DateTime]) -> Vec<Date> {
    (0..random.usize(..3)).map(|_| times[random.usize(..times.len())].date()).collect()
}

fn checked(times: &[DateTime], family: Value) -> evenkeel::model::Result<Checked> {
    let workload: Vec<usize> = (0..times.len()).collect();
    Checked::read(&read(
        &json!({ "workload": workload, "times": texts(times), "families": [family] }),
    )?)
}

/// Each way in which the solver asks for these offers' shapes gives the `wanted` shares.
fn assert_shapes(checked: &Checked, wanted: &[(usize, Vec<f64>)], random: &mut Rng) {
    let (shapes, count) = (&checked.problem.offers.families[0].shapes, checked.problem.periods());
    let periods: Vec<usize> = (0..count).filter(|_| random.bool()).collect();
    // Whole weights add up exactly.
    let weights: Vec<f64> = periods.iter().map(|_| random.i32(-99..99).into()).collect();
    let mut sums = vec![f64::NAN; shapes.count()];
    shapes.correlate(&periods, &weights, &mut sums);
    let labels = shapes.labels();
    for (offer, shares) in wanted {
        let id = checked.catalogue.id(*offer);
        let some: Vec<f64> = periods.iter().map(|&period| shares[period]).collect();
        assert_eq!(&shapes.shape(*offer).shares(count), shares, "{id}");
        assert_eq!(shapes.shares_at(*offer, &periods), some, "{id}");
        assert_eq!(
            sums[*offer],
            some.iter().zip(&weights).map(|(a, b)| a * b).sum::<f64>(),
            "{id}"
        );
        let mut by_label = BTreeMap::new();
        for (label, share) in labels.iter().zip(shares) {
            assert_eq!(*by_label.entry(label).or_insert(share), share, "{id}");
        }
    }
}

#[test]
fn a_calendar_offers_what_its_terms_allow_and_nothing_else() {
    let (mut offered, mut refused) = (0, 0);
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let step = [5, 15, 30, 60, 120][random.usize(..5)];
        let times = random_times(random, step);
        let shortest = 60 * random.i64(2..10);
        let terms = ShiftTerms {
            grid: [15, 30, 60, 180][random.usize(..4)],
            shortest,
            longest: if random.u8(..6) == 0 { DAY } else { shortest + 15 * random.i64(0..20) },
            day_sets: (0..random.usize(1..4)).map(|_| random_days(random)).collect(),
            open: (0..random.usize(..5)).map(|_| Shift::random(random, 10)).collect(),
            holidays: random_holidays(random, &times),
        };
        let wanted = terms.on_offer(step);
        // A third of the calendars have each shift in each season and week of the month too.
        let is_wide = seed % 3 == 0;
        let family = with(&terms.json(), json!({ "seasons": is_wide, "weekOfMonth": is_wide }));
        let checked = match checked(&times, family) {
            Ok(checked) => checked,
            Err(error) => {
                use Fault::{NoWindowOnGrid, NothingFitsOpenHours};
                assert!(
                    matches!(error.fault, NoWindowOnGrid { .. } | NothingFitsOpenHours),
                    "{error}"
                );
                assert!(wanted.is_empty(), "{terms:?}");
                refused += 1;
                continue;
            }
        };
        type Variant = (&'static str, fn(Date) -> bool);
        let variants: [Variant; 3] = [
            ("", |_| true),
            (":weekLast", |day| day.day() > day.days_in_month() - 7),
            (":week1:nov-nov", |day| day.day() <= 7 && day.month() == 11),
        ];
        // All year, October, November, and October to November; all weeks and five of the month.
        let (copies, variants) = if is_wide { (4 * 6, &variants[..]) } else { (1, &variants[..1]) };
        assert_eq!(checked.problem.offers.count(), copies * wanted.len(), "{terms:?}");
        let mut sample = Vec::new();
        for (id, shift) in &wanted {
            let (suffix, holds) = variants[random.usize(..variants.len())];
            let id = format!("{id}{suffix}");
            let offer = checked.catalogue.look_up(&ContractId::parse(&id).expect(&id)).expect(&id);
            assert_eq!(checked.catalogue.id(offer).to_string(), id);
            if random.usize(..wanted.len()) < 20 {
                let is_on =
                    |&time: &DateTime| shift.opened(time, &terms.holidays).is_some_and(holds);
                sample.push((offer, times.iter().map(|time| is_on(time).into()).collect()));
            }
        }
        assert_shapes(&checked, &sample, random);
        offered += usize::from(!wanted.is_empty());
    }
    assert!(offered > 150 && refused > 20, "{offered} with offers, {refused} refused");
}

#[test]
fn a_custom_offer_delivers_to_the_minute_and_between_its_dates() {
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let step = [5, 15, 20, 60][random.usize(..4)];
        let times = random_times(random, step);
        let holidays = random_holidays(random, &times);
        let listed = json!(holidays.iter().map(Date::to_string).collect::<Vec<_>>());
        let peak = Shift { days: vec![0, 1, 2, 3, 4], opens: 480, length: 720 };
        let (mut family, mut shares) = match seed % 5 {
            0 => {
                let shares: Vec<f64> =
                    times.iter().map(|_| f64::from(random.u8(..3)) / 2.0).collect();
                (json!({ "shape": shares }), shares)
            }
            1 => {
                let rest = peak.shares(&times, &holidays).into_iter().map(|share| 1.0 - share);
                (json!({ "block": "offPeak", "holidays": listed }), rest.collect())
            }
            _ => {
                let shift = Shift::random(random, [1, 30, 60][seed as usize % 3]);
                (
                    json!({ "hours": shift.json(), "holidays": listed }),
                    shift.shares(&times, &holidays),
                )
            }
        };
        family["kind"] = "custom".into();
        let first = times[0].date() + random.i64(-1..6).days();
        let last = first + random.i64(0..6).days();
        for (name, day, outside) in [("firstDay", first, -1), ("lastDay", last, 1)] {
            if random.bool() {
                family[name] = day.to_string().into();
                let each = shares.iter_mut().zip(&times);
                each.filter(|(_, time)| time.date().cmp(&day) as i8 == outside)
                    .for_each(|(share, _)| *share = 0.0);
            }
        }
        assert_shapes(&checked(&times, family).unwrap(), &[(0, shares)], random);
    }
}

#[test]
fn without_shift_terms_the_offers_are_numbered_by_days_then_length_then_opening() {
    let times = clock("2025-03-03", 30.minutes(), 48);
    let checked = checked(&times, json!({ "kind": "calendar" })).unwrap();
    let singles = (0..7).map(|day| vec![day]);
    let mut wanted = Vec::new();
    for days in singles.chain([vec![5, 6], (0..5).collect(), (0..7).collect()]) {
        let windows = (1..24).flat_map(|hours| (0..24).map(move |opens| (opens, hours)));
        for (opens, hours) in windows.chain([(0, 24)]) {
            wanted.push(Shift { days: days.clone(), opens: 60 * opens, length: 60 * hours }.id());
        }
    }
    let ids = (0..checked.problem.offers.count()).map(|it| checked.catalogue.id(it).to_string());
    assert_eq!(ids.collect::<Vec<_>>(), wanted);
}

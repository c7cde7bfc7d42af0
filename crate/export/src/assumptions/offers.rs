//! A family's shapes and terms, in words.

use evenkeel_model::calendar::{DaySet, Weekday};
use evenkeel_model::request::{
    Calendar, CustomShape, Family, FamilyKind, Holiday, Phase, Walsh, WeeklyHours,
};
use evenkeel_model::schedule::Schedule;
use evenkeel_pricing::Catalogue;
use evenkeel_text::{DateStyle, Wording, listed};

use super::figures::shortened;
use super::prices::Prices;

pub(super) fn title(family: &Family) -> String {
    match &family.kind {
        FamilyKind::Walsh(_) => "Walsh contracts".into(),
        FamilyKind::OneShot(_) => "One-shot contracts".into(),
        FamilyKind::Calendar(_) => "Calendar contracts".into(),
        FamilyKind::Custom(custom) => match (&custom.name, &custom.shape) {
            (Some(name), _) => format!("Offer \"{name}\""),
            (None, CustomShape::Block(_)) => format!("Offer \"{}\"", custom.id_name()),
            (None, _) => "A partner's offer".into(),
        },
        _ => "Contracts".into(),
    }
}

pub(super) fn describe(
    given: &Family,
    offered: &evenkeel_problem::Family,
    catalogue: &Catalogue,
    index: usize,
    prices: &Prices,
) -> String {
    let wording = prices.wording;
    let long = |periods| wording.counted(periods, "period");
    let shapes = match &given.kind {
        FamilyKind::Walsh(walsh) => of_walsh(walsh, wording),
        FamilyKind::OneShot(runs) => vec![
            runs.min_periods.map(|least| format!("at least {} long", long(least))),
            runs.max_periods.map(|most| format!("at most {} long", long(most))),
        ],
        FamilyKind::Calendar(calendar) => of_calendar(calendar, wording),
        FamilyKind::Custom(custom) => vec![
            Some(delivery(catalogue.schedule(offered.offers.start), wording)),
            holidays(Some(&custom.all_holidays()), wording),
        ],
        _ => Vec::new(),
    };
    let count = Some(format!("{} on offer", wording.whole(offered.offers.len())));
    let parts =
        [count].into_iter().chain(shapes).chain(terms(given, &offered.terms, index, prices));
    parts.flatten().collect::<Vec<_>>().join("; ")
}

/// When an offer delivers. Its name and its ramp are said elsewhere.
fn delivery(mut schedule: Schedule, wording: &Wording) -> String {
    (schedule.name, schedule.ramp) = (None, None);
    wording.schedule(&schedule)
}

fn of_walsh(walsh: &Walsh, wording: &Wording) -> Vec<Option<String>> {
    let numbers = |all: &Vec<usize>| shortened(all.iter().map(usize::to_string), wording);
    vec![
        walsh.slots.map(|slots| format!("a pattern of {}", wording.counted(slots, "slot"))),
        walsh.slot_periods.map(|periods| format!("{} a slot", wording.counted(periods, "period"))),
        (walsh.phase == Some(Phase::Down)).then(|| "patterns that start off".into()),
        walsh.sequencies.as_ref().map(|all| format!("only numbers {}", numbers(all))),
    ]
}

fn of_calendar(calendar: &Calendar, wording: &Wording) -> Vec<Option<String>> {
    let hours = |hours| wording.counted(hours, "hour");
    let option = |flag: Option<bool>, what: &str| {
        flag.map(|on| format!("{} {what}", if on { "with" } else { "without" }))
    };
    let days = |days: &Vec<Weekday>| wording.days(DaySet::of(days.iter().copied()), false);
    let opening = |hours: &WeeklyHours| {
        Some(format!("{}, {}", days(&hours.days), wording.window(hours.window().ok()?)))
    };
    // A set of days may have commas and an "and" of its own.
    let either = |each: Vec<String>| each.join(" / ");
    vec![
        calendar.min_hours.map(|least| format!("windows of at least {}", hours(least))),
        calendar.max_hours.map(|most| match most {
            1.0 => "windows of at most 1 hour".into(),
            _ => format!("windows of at most {} hours", wording.number(most)),
        }),
        calendar.hour_grid.map(|grid| format!("on a grid of {}", hours(grid))),
        calendar
            .minute_grid
            .map(|grid| format!("on a grid of {}", wording.counted(grid, "minute"))),
        calendar
            .days
            .as_ref()
            .map(|sets| format!("days on offer: {}", either(sets.iter().map(days).collect()))),
        calendar.open.as_ref().map(|open| {
            format!("only within {}", either(open.iter().filter_map(opening).collect()))
        }),
        holidays(calendar.holidays.as_deref(), wording),
        option(calendar.alternate_weeks, "every other week"),
        option(calendar.week_of_month, "weeks of the month"),
        option(calendar.seasons, "seasons"),
        (calendar.seasons_in_data == Some(true))
            .then(|| "no season with a month outside the data".into()),
    ]
}

fn holidays(given: Option<&[Holiday]>, wording: &Wording) -> Option<String> {
    let (mut regions, mut dates) = (Vec::new(), Vec::new());
    for holiday in given? {
        match holiday {
            Holiday::Region(region) => {
                regions.push(format!("the holidays of {} [{}]", region.name(), region.code()));
            }
            Holiday::Date(date) => dates.push(wording.date(*date, DateStyle::Short)),
            _ => {}
        }
    }
    if !dates.is_empty() {
        regions.push(format!("holidays on {}", shortened(dates.into_iter(), wording)));
    }
    (!regions.is_empty()).then(|| listed(&regions))
}

fn terms(
    given: &Family,
    terms: &evenkeel_problem::Terms,
    index: usize,
    prices: &Prices,
) -> Vec<Option<String>> {
    let wording = prices.wording;
    let sum = |name: &str, value: &_| prices.sum(&format!("families[{index}].{name}"), value);
    let one = if prices.have_units() { prices.one() } else { "a unit".to_owned() };
    let price = |name: &str, price: Option<f64>, paid: &str, moved: &str| {
        let price = price.filter(|&price| price != 0.0)?;
        Some(format!("{} {paid} for {one} {moved}", sum(name, &price.into())))
    };
    let [least, most] = [terms.min_volume, terms.max_volume].map(|volume| wording.number(volume));
    let default = if terms.max_is_default { " (the default)" } else { "" };
    vec![
        Some(match &given.terms.fixed_cost {
            None => "no cost to sign".into(),
            Some(cost) => format!("cost to sign {}", sum("fixedCost", cost)),
        }),
        Some(format!("volumes from {least} to {}{default}", prices.volume(most))),
        terms.lot.map(|lot| format!("in lots of {}", wording.exact(lot))),
        (!terms.may_insource).then(|| "outsourcing only".into()),
        (!terms.may_outsource).then(|| "insourcing only".into()),
        price("outsourcePrice", given.terms.outsource_price, "paid", "outsourced"),
        price("insourcePrice", given.terms.insource_price, "earned", "insourced"),
        (terms.ramp > 0).then(|| format!("a ramp-up of {}", wording.counted(terms.ramp, "period"))),
        given
            .terms
            .max_contracts
            .map(|most| format!("at most {}", wording.counted(most, "contract"))),
    ]
}

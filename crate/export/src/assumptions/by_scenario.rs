//! Costs and markets that may differ from scenario to scenario, pooled so that one line tells all.

use evenkeel_model::Request;
use evenkeel_model::request::{Costs, OneOrEach, Scenario, Spot};

/// What holds in each scenario, and whether any scenario has its own.
fn in_each<'a, T>(
    request: &'a Request,
    common: Option<&'a T>,
    own: fn(&Scenario) -> Option<&T>,
) -> (Vec<Option<&'a T>>, bool) {
    let scenarios = || request.scenarios.iter().flatten();
    match scenarios().any(|scenario| own(scenario).is_some()) {
        true => (scenarios().map(|scenario| own(scenario).or(common)).collect(), true),
        false => (vec![common], false),
    }
}

pub(super) fn costs(request: &Request) -> (Vec<Option<&Costs>>, bool) {
    in_each(request, request.costs.as_ref(), |scenario| scenario.costs.as_ref())
}

pub(super) fn markets(request: &Request) -> (Vec<Option<&Spot>>, bool) {
    in_each(request, request.spot.as_ref(), |scenario| scenario.spot.as_ref())
}

/// The one figure, if all are the same, or else all their values. `None` if there is no figure.
pub(super) fn pooled(figures: impl Iterator<Item = OneOrEach>) -> Option<OneOrEach> {
    let figures: Vec<OneOrEach> = figures.collect();
    if figures.iter().all(|figure| *figure == figures[0]) {
        return figures.into_iter().next();
    }
    let listed = |it: &OneOrEach| if let OneOrEach::Each(all) = it { all.len() } else { 1 };
    // A single number counts in the mean as often as a list does.
    let periods = figures.iter().map(listed).max()?;
    let values = |figure| match figure {
        OneOrEach::One(value) => vec![value; periods],
        OneOrEach::Each(values) => values,
    };
    Some(OneOrEach::Each(figures.into_iter().flat_map(values).collect()))
}

/// What follows a line about pooled figures.
pub(super) fn remark(is_by_scenario: bool) -> &'static str {
    if is_by_scenario { "; each scenario has its own" } else { "" }
}

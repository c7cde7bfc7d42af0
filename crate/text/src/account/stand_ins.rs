//! Which of a request's costs are the planner's, and which only stand in for them.

use evenkeel_model::Request;
use evenkeel_model::request::{Costs, OneOrEach, Scenario, Spot};

pub(super) const IDLE: &str = "costs.idle";
pub(super) const UNMET: &str = "costs.unmet";
const HOLDING: &str = "inventory.holdingCost";
const SCENARIOS: &str = "scenarios";

/// A cost or a price that is not 0.
pub(super) struct Charge {
    /// As errors spell it.
    pub path: String,
    /// None for a list.
    pub value: Option<f64>,
    /// Whether the request leaves it to its default.
    pub is_blank: bool,
}

impl Charge {
    /// "fixedCost" of "families[1].fixedCost".
    fn name(&self) -> &str {
        self.path.rsplit('.').next().unwrap_or_default()
    }

    fn is_in(&self, group: &str) -> bool {
        self.path.strip_prefix(group).is_some_and(|rest| rest.starts_with(['.', '[']))
    }
}

type Price = for<'a> fn(Option<&'a Costs>, Option<&'a Spot>) -> Option<&'a OneOrEach>;

/// Those that a scenario may have of its own.
const PRICES: [(&str, Price); 4] = [
    (IDLE, |costs, _| costs?.idle.as_ref()),
    (UNMET, |costs, _| costs?.unmet.as_ref()),
    ("spot.buyPrice", |_, spot| spot?.buy_price.as_ref()),
    ("spot.sellPrice", |_, spot| spot?.sell_price.as_ref()),
];

pub(super) fn charges<'a>(request: &'a Request) -> Vec<Charge> {
    let mut all = Vec::new();
    let mut add = |path: &str, given: Option<&OneOrEach>| {
        let value = match given {
            Some(OneOrEach::Each(_)) => None,
            Some(OneOrEach::One(value)) => Some(*value),
            None => Some(if path.starts_with("costs") { Costs::DEFAULT } else { 0.0 }),
        };
        if value != Some(0.0) {
            all.push(Charge { path: path.to_owned(), value, is_blank: given.is_none() });
        }
    };
    let one = |value: Option<f64>| value.map(OneOrEach::One);
    let scenarios = request.scenarios.as_deref().unwrap_or_default();
    for (path, price) in PRICES {
        let general = price(request.costs.as_ref(), request.spot.as_ref());
        let in_force = |Scenario { costs, spot, .. }: &'a Scenario| {
            price(
                costs.as_ref().or(request.costs.as_ref()),
                spot.as_ref().or(request.spot.as_ref()),
            )
        };
        // A list beside a list is the same column, on the scenario's own days.
        let is_general = |own: &Option<&OneOrEach>| {
            matches!((own, general), (Some(OneOrEach::Each(_)), Some(OneOrEach::Each(_))))
                || *own == general
        };
        let (shared, own): (Vec<_>, Vec<_>) = scenarios.iter().map(in_force).partition(is_general);
        if own.is_empty() || !shared.is_empty() {
            add(path, general);
        } else if own.contains(&None) {
            add(path, None);
        }
        if let Some(own) = own.into_iter().flatten().find(|own| **own != OneOrEach::One(0.0)) {
            add(&format!("{SCENARIOS}.{path}"), Some(own));
        }
    }
    if let Some(store) = &request.inventory {
        add(HOLDING, one(store.holding_cost).as_ref());
        add("inventory.backlogCost", one(store.backlog_cost).as_ref());
    }
    add("capacity.cost", one(request.capacity.as_ref().and_then(|it| it.cost)).as_ref());
    for (index, family) in request.families.iter().flatten().enumerate() {
        let (terms, path) = (&family.terms, |name| format!("families[{index}].{name}"));
        add(&path("fixedCost"), terms.fixed_cost.as_ref());
        add(&path("outsourcePrice"), one(terms.outsource_price).as_ref());
        add(&path("insourcePrice"), one(terms.insource_price).as_ref());
    }
    all
}

/// Whether unmet work and idle capacity count 1 each and nothing else counts, so that a plan's cost
/// is its imbalance.
pub(super) fn count_imbalance_alone(charges: &[Charge]) -> bool {
    charges.iter().map(|it| (&it.path[..], it.value)).eq([(IDLE, Some(1.0)), (UNMET, Some(1.0))])
}

/// What a form knows of where its values came from.
#[derive(Clone, Copy, Debug)]
pub struct Entered<'a> {
    /// The paths of the settings, or the whole groups of them, that the planner entered.
    pub edited: &'a [String],
    /// The settings of the models that fill in the rest.
    pub presets: &'a [Request],
    /// Whether the settings came with a sample, which may have costs of its own.
    pub is_sample: bool,
}

impl Entered<'_> {
    /// The paths of the costs in `request` that a model or a default filled in.
    pub fn stand_ins(&self, request: &Request) -> Vec<String> {
        let of_presets: Vec<Charge> = self.presets.iter().flat_map(charges).collect();
        let is_a_models = |charge: &Charge| {
            of_presets.iter().any(|it| it.name() == charge.name() && it.value == charge.value)
        };
        let mut all = charges(request);
        // Choosing a model replaces all of a sample's costs, so one that is left speaks for the rest.
        let is_a_samples =
            |it: &Charge| it.is_in("costs") && !self.has_typed(it) && !is_a_models(it);
        let has_costs_of_sample = self.is_sample && all.iter().any(is_a_samples);
        // A form enters costs one by one, so all of them at once came with a whole request.
        let came_whole = has_costs_of_sample || self.edited.iter().any(|path| path == "costs");
        let is_own = |charge: &Charge| {
            let is_in_group = has_costs_of_sample || self.edited.iter().any(|it| charge.is_in(it));
            // A store that the planner switches on has a model's cost, scaled to how periods count.
            let may_be_suggested = charge.path == HOLDING && !came_whole;
            let is_given = is_in_group && !is_a_models(charge) && !may_be_suggested;
            !charge.is_blank && (self.has_typed(charge) || is_given || charge.is_in(SCENARIOS))
        };
        // Without a currency, a cost that equals the imbalance is best read as that.
        if request.currency.is_some() || !count_imbalance_alone(&all) {
            all.retain(|charge| !is_own(charge));
        }
        all.into_iter().map(|charge| charge.path).collect()
    }

    fn has_typed(&self, charge: &Charge) -> bool {
        self.edited.iter().any(|path| *path == charge.path || path == "costs" && charge.is_in(path))
    }
}

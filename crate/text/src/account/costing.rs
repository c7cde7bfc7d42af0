//! What a plan's cost is a measure of.

use evenkeel_model::Request;
use serde::{Deserialize, Serialize};

use super::stand_ins::{Charge, charges, count_imbalance_alone};
use crate::phrases::listed;
use crate::units::Units;
use crate::wording::Wording;

/// What the figure that the search makes least stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Measure {
    /// Costs have been entered.
    Money,
    /// None have, and the figure is the unmet work plus the idle capacity.
    Imbalance,
    /// None have, and a model's weights make the figure neither money nor imbalance.
    Score,
}

/// How to read the costs of one request's plans.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Costing {
    /// What they stand for.
    pub measure: Measure,
    /// The request's, if they are money.
    #[cfg_attr(feature = "typescript", tsify(type = "string | null"))]
    pub currency: Option<String>,
    /// What follows such a figure: "MWh", "points", or nothing for money.
    pub unit: String,
    /// What heads a column or an axis of them: "Cost, €", "Imbalance, MWh".
    pub heading: String,
    /// Of the work.
    pub units: Units,
    /// The paths of the costs that nobody entered.
    pub stand_ins: Vec<String>,
    /// What those do to the figures, if there are any.
    pub caveat: String,
    /// The paths of all the costs and prices that are not 0.
    pub charged: Vec<String>,
}

impl Wording {
    /// How to read `request`'s costs, of which those at the paths `stand_ins` were not entered.
    pub fn costing(&self, request: &Request, stand_ins: &[String], units: Units) -> Costing {
        let all = charges(request);
        let standing: Vec<&Charge> = all.iter().filter(|it| stand_ins.contains(&it.path)).collect();
        let at = |charge: &&Charge| {
            let value = charge.value.map(|value| format!(" at {}", self.exact(value)));
            self.field(&charge.path) + &value.unwrap_or_default()
        };
        let weights = listed(&standing.iter().map(at).collect::<Vec<_>>());
        let amount = &units.amount;
        let (measure, noun, unit, caveat) = if standing.is_empty() {
            (Measure::Money, "Cost", "", String::new())
        } else if standing.len() < all.len() {
            let caveat =
                format!("Not all costs are entered, so the sums count stand-ins: {weights}.");
            (Measure::Money, "Cost", "", caveat)
        } else if count_imbalance_alone(&all) {
            let caveat = "No costs are entered, so unmet work and idle capacity count alike.";
            (Measure::Imbalance, "Imbalance", &amount[..], caveat.to_owned())
        } else {
            let caveat = format!(
                "No costs are entered, so plans are scored by the model’s weights: {weights}. \
                 Points are neither money nor {amount}, and fewer are better."
            );
            (Measure::Score, "Score", "points", caveat)
        };
        let currency = request.currency.clone().filter(|_| measure == Measure::Money);
        let sign = currency.as_ref().map_or(unit.to_owned(), |it| self.currency_sign(it));
        Costing {
            measure,
            heading: if sign.is_empty() { noun.to_owned() } else { format!("{noun}, {sign}") },
            currency,
            unit: unit.to_owned(),
            stand_ins: standing.iter().map(|it| it.path.clone()).collect(),
            caveat,
            charged: all.iter().map(|it| it.path.clone()).collect(),
            units,
        }
    }
}

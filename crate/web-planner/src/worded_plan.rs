//! A plan as JavaScript gets it: its figures, and its words beside them.

use std::mem::take;

use evenkeel_model::{Draft, Notice, Request, TimeAxis, WrittenNotice, plan};
use evenkeel_text::{Units, Wording};
use serde::Serialize;
use tsify::Tsify;

use crate::series::{Periods, Series};

/// Puts the results of one call into words.
#[derive(Clone)]
pub struct Writer {
    pub wording: Wording,
    /// The default wording, where `wording` is another.
    pub plain: Option<Wording>,
    units: Units,
}

/// A set of contracts, priced on every period.
#[derive(Serialize, Tsify)]
pub struct Plan {
    #[serde(flatten)]
    #[tsify(type = "PlanFigures")]
    figures: plan::Plan,
    // It takes the place of the empty one that is left in `figures`.
    #[tsify(type = "Periods")]
    periods: Periods,
    /// What its figures are in.
    units: Units,
    /// The contracts to sign, by family and then in the family's order.
    contracts: Vec<Contract>,
    /// What happens in each of the request's scenarios; empty without them.
    scenarios: Vec<ScenarioOutcome>,
    /// Choices made for the user, and limits that shaped the plan.
    #[tsify(type = "Notice[]")]
    notices: Vec<WrittenNotice>,
    /// Under `withWording`, the notices as they are without it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "{ notices: Notice[] }")]
    plain: Option<PlanWords>,
}

#[derive(Serialize)]
struct PlanWords {
    notices: Vec<WrittenNotice>,
}

/// A signed contract.
#[derive(Serialize, Tsify)]
pub struct Contract {
    #[serde(flatten)]
    #[tsify(type = "ContractFigures")]
    figures: plan::Contract,
    // It takes the place of the empty one that is left in `figures`.
    #[tsify(type = "number[]")]
    shape: Series,
    /// The day on which it first delivers, as `2027-07-01`, if the periods have dates.
    #[serde(rename = "firstDay", skip_serializing_if = "Option::is_none")]
    first_day: Option<String>,
    /// The day on which it last delivers.
    #[serde(rename = "lastDay", skip_serializing_if = "Option::is_none")]
    last_day: Option<String>,
    #[serde(flatten)]
    words: ContractWords,
    /// Under `withWording`, the words as they are without it.
    #[serde(skip_serializing_if = "Option::is_none")]
    plain: Option<ContractWords>,
}

/// A signed contract in words.
#[derive(Serialize, Tsify)]
pub struct ContractWords {
    /// The contract as one line: "Outsource 420 MW, Monday to Friday, 17:00 to 21:00".
    description: String,
    /// The part of `description` up to the unit: "Outsource 420 MW".
    #[tsify(optional)]
    action: String,
    /// The part of `description` after that: "Monday to Friday, 17:00 to 21:00".
    when: String,
    /// Its first and last day in words, if the periods have dates.
    #[serde(skip_serializing_if = "Option::is_none")]
    dates: Option<String>,
}

/// How a plan fares if one scenario comes true.
#[derive(Serialize, Tsify)]
pub struct ScenarioOutcome {
    /// Its name in the request, or "Scenario 1" and so on.
    name: String,
    #[serde(flatten)]
    #[tsify(type = "ScenarioFigures")]
    figures: plan::ScenarioOutcome,
    // It takes the place of the empty one that is left in `figures`.
    #[tsify(type = "Periods")]
    periods: Periods,
}

impl Writer {
    /// In the wording of the call under way, for results that hold no plan.
    pub fn new() -> Self {
        Self {
            wording: evenkeel_web::wording(),
            plain: evenkeel_web::plain_wording(),
            units: Units::default(),
        }
    }

    /// For the plans of `request`. Their units are the same in any wording, since hosts get them.
    pub fn of(request: &Request) -> Self {
        Self { units: Wording::default().units(request), ..Self::new() }
    }

    /// For the plan in a project, whose request may be unfinished.
    pub fn of_draft(Draft { unit, per, times, time_axis, .. }: &Draft) -> Self {
        let axis = times.as_ref().and_then(|times| TimeAxis::read(times, time_axis.as_ref()).ok());
        let axis = axis.as_ref().and_then(TimeAxis::dated);
        Self { units: Wording::default().units_of(unit.as_deref(), *per, axis), ..Self::new() }
    }

    pub fn notices(&self, notices: &[Notice]) -> Vec<WrittenNotice> {
        self.wording.written_notices(notices)
    }

    pub fn plan(&self, mut figures: plan::Plan) -> Plan {
        let (wording, unit) = (&self.wording, Some(&self.units.volume[..]));
        let words = |wording: &Wording, contract: &plan::Contract| ContractWords {
            description: wording.contract(contract, unit),
            action: wording.signing(contract.volume, unit),
            when: wording.schedule(&contract.schedule),
            dates: contract.days.map(|days| wording.delivery_days(days)),
        };
        let contract = |mut figures: plan::Contract| Contract {
            shape: Series(take(&mut figures.shape)),
            first_day: figures.days.map(|days| days.first.to_string()),
            last_day: figures.days.map(|days| days.last.to_string()),
            words: words(wording, &figures),
            plain: self.plain.as_ref().map(|plain| words(plain, &figures)),
            figures,
        };
        let scenario = |(index, mut figures): (usize, plan::ScenarioOutcome)| ScenarioOutcome {
            periods: take(&mut figures.periods).into(),
            name: wording.scenario(figures.name.as_deref(), index),
            figures,
        };
        Plan {
            periods: take(&mut figures.periods).into(),
            units: self.units.clone(),
            contracts: figures.contracts.drain(..).map(contract).collect(),
            scenarios: figures.scenarios.drain(..).enumerate().map(scenario).collect(),
            notices: self.notices(&figures.notices),
            plain: (self.plain.as_ref())
                .map(|plain| PlanWords { notices: plain.written_notices(&figures.notices) }),
            figures,
        }
    }
}

//! A plan's headline and its sums. Nothing here may claim more than the solver has shown.

use evenkeel_model::plan::{Cost, Status};
use serde::Serialize;

use super::costing::{Costing, Measure};
use super::outline::Outline;
use super::rounding::Rounding;
use super::shares::TRACE;
use super::spread::SpreadLine;
use super::stand_ins::{IDLE, UNMET};
use crate::units::BY_THE_PERIOD;
use crate::wording::Wording;

/// A figure with no contract and with a plan's, and their difference, which add up as shown.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Sums {
    pub before: String,
    pub after: String,
    pub saving: String,
    /// `saving` without its sign.
    pub difference: String,
    /// What follows each of those, unless they are money.
    pub unit: String,
    /// 1 if the plan saves anything that shows, −1 if it loses, and otherwise 0.
    pub sign: i8,
    /// The saving as a share of `before`, if that is above 0.
    #[cfg_attr(feature = "typescript", tsify(type = "number | null"))]
    pub share: Option<f64>,
}

/// A figure under its label.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Line {
    pub label: String,
    pub value: String,
}

/// A plan in a few sentences and figures.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summary {
    /// The answer in one sentence.
    pub headline: String,
    /// What must be read with it.
    pub remarks: Vec<String>,
    /// What is known of how far from the best the plan is.
    pub proof: String,
    /// The headline's figures: money, or else plain imbalance.
    pub key: Sums,
    /// The figures that the search went by. They differ from `key` only for a score.
    pub sought: Sums,
    /// The parts of `sought.after` that are worth a line, and then that total.
    pub parts: Vec<Line>,
    /// How far the contracts cancel each other; empty if they do not.
    pub offsetting: String,
    /// How `sought` varies over the scenarios; empty without several.
    pub spread: Vec<SpreadLine>,
}

impl Sums {
    fn with_unit(&self, figure: &str) -> String {
        format!("{figure} {}", self.unit).trim_end().to_owned()
    }
}

impl Wording {
    /// What to tell a planner of a plan.
    pub fn summary(&self, costing: &Costing, plan: &Outline) -> Summary {
        // A model that is compared may add a store, whose cost is no imbalance.
        let [before, after] = match costing.measure {
            Measure::Imbalance => plan.imbalance,
            Measure::Money | Measure::Score => plan.payments(),
        };
        let currency = costing.currency.as_deref();
        let (labels, parts): (Vec<String>, Vec<f64>) = parts_of(costing, &plan.cost).unzip();
        let rounding =
            Rounding::for_all(&[&[before, after], &parts[..]].concat(), currency.is_some());
        let sought = self.sums_to(rounding, [before, after], currency, &costing.unit);
        let key = match costing.measure {
            Measure::Score => self.amounts(costing, plan.imbalance),
            Measure::Money | Measure::Imbalance => sought.clone(),
        };
        let values = rounding.parts(&parts, after).into_iter();
        let values = values.map(|part| self.fixed(part, rounding.decimals, currency));
        let total = Line { label: "Total".to_owned(), value: sought.after.clone() };
        let lines = labels.into_iter().zip(values).map(|(label, value)| Line { label, value });
        let mut remarks = self.remarks(costing, plan);
        let guarded = plan.averse().filter(|_| plan.contracts > 0);
        remarks.extend(guarded.map(|scatter| self.guarding(costing, scatter, rounding)));
        let spread = plan.scatter.as_ref().map(|it| self.spread(costing, it, rounding));
        Summary {
            spread: spread.unwrap_or_default(),
            headline: self.headline(costing, plan, &key),
            remarks,
            proof: self.proof(costing.measure, plan),
            parts: lines.chain([total]).collect(),
            offsetting: self.offsetting(costing, plan),
            key,
            sought,
        }
    }

    /// Two of a request's costs, and their difference.
    pub fn sums(&self, costing: &Costing, before: f64, after: f64) -> Sums {
        let currency = costing.currency.as_deref();
        let rounding = Rounding::for_all(&[before, after], currency.is_some());
        self.sums_to(rounding, [before, after], currency, &costing.unit)
    }

    /// One cost on its own, without its unit. Rounding error `beside` a larger cost is 0.
    pub fn cost(&self, costing: &Costing, cost: f64, beside: f64) -> String {
        let cost = if cost.abs() < TRACE * beside.abs() { 0.0 } else { cost };
        self.sums(costing, cost, 0.0).before
    }

    fn amounts(&self, costing: &Costing, amounts: [f64; 2]) -> Sums {
        self.sums_to(Rounding::for_all(&amounts, false), amounts, None, &costing.units.amount)
    }

    fn sums_to(&self, to: Rounding, figures: [f64; 2], currency: Option<&str>, unit: &str) -> Sums {
        let [before, after] = figures;
        let saving = to.difference(before, after);
        let write = |figure| self.fixed(to.round(figure), to.decimals, currency);
        Sums {
            before: write(before),
            after: write(after),
            saving: write(saving),
            difference: write(saving.abs()),
            unit: unit.to_owned(),
            sign: i8::from(saving > 0.0) - i8::from(saving < 0.0),
            share: Some(1.0 - after / before).filter(|share| before > 0.0 && share.is_finite()),
        }
    }

    fn headline(&self, costing: &Costing, plan: &Outline, key: &Sums) -> String {
        let of_contracts = self.of_contracts(costing.measure == Measure::Money, plan, key);
        match plan.levels {
            Some([_, 0.0]) => format!("Keep no capacity of your own. {of_contracts}"),
            Some([_, level]) => {
                format!("Keep own capacity of {}. {of_contracts}", self.level(costing, level))
            }
            None => of_contracts,
        }
    }

    fn of_contracts(&self, is_money: bool, plan: &Outline, key: &Sums) -> String {
        let noun = if is_money { "cost" } else { "imbalance" };
        if plan.contracts == 0 {
            return if plan.baseline == 0.0 && plan.imbalance[1] == 0.0 {
                "The workload is level without any contract".to_owned()
            } else if !plan.may_sign {
                format!("With no contracts, the {noun} is {}", key.with_unit(&key.after))
            } else if plan.status == Status::Optimal {
                "No contract on offer is worth signing".to_owned()
            } else {
                let aim = if is_money { "saves money" } else { "is worth signing" };
                format!("No contract that {aim} was found")
            };
        }
        let they = |verb: &str| {
            let ending = if plan.contracts == 1 { "s" } else { "" };
            format!("{} {verb}{ending}", self.counted(plan.contracts, "contract"))
        };
        let difference = key.with_unit(&key.difference);
        // Past all of it, a share of the cost would puzzle.
        let share = key.share.filter(|share| (0.0..=1.0 + 1e-9).contains(share));
        let guards = plan.averse().is_some_and(|it| it.tail_mean[1] < it.tail_mean[0]);
        match (share.map(|share| self.share(share)), is_money) {
            (_, true) if key.sign < 0 && guards => {
                format!("{} {difference} more on average, and less in bad cases", they("cost"))
            }
            (_, true) if key.sign < 0 => {
                format!("{} {difference} more than doing nothing", they("cost"))
            }
            (_, false) if key.sign < 0 => format!("{} {difference} to the imbalance", they("add")),
            (None, true) => format!("{} {difference} against doing nothing", they("save")),
            (None, false) => format!("{} the imbalance as it is", they("leave")),
            // Own capacity is paid for whether or not there is any imbalance.
            (Some(share), true) if plan.levels.is_some() => {
                format!("{} the cost by {share}", they("cut"))
            }
            (Some(share), true) => format!("{} the cost of imbalance by {share}", they("cut")),
            // A rate that is counted by the period adds up to no unit that a planner knows.
            (Some(share), false) if key.unit.ends_with(BY_THE_PERIOD) => {
                format!("{} imbalance by {share}", they("cut"))
            }
            (Some(share), false) => {
                format!("{} imbalance by {difference} ({share})", they("cut"))
            }
        }
    }

    fn remarks(&self, costing: &Costing, plan: &Outline) -> Vec<String> {
        let is_money = costing.measure == Measure::Money;
        let mut remarks = Vec::new();
        if let Some([baseline, level]) = plan.levels.filter(|_| plan.contracts > 0) {
            let (best, too) =
                (self.level(costing, baseline), if baseline == level { " too" } else { "" });
            remarks.push(format!("With no contracts, it would be best to keep {best}{too}."));
        }
        if is_money {
            remarks.extend(self.unpriced(costing, plan));
            if plan.levels.is_some() && !costing.charged.iter().any(|it| it == "capacity.cost") {
                remarks.push(
                    "Own capacity has no cost entered, so the plan keeps it for nothing."
                        .to_owned(),
                );
            }
        }
        remarks.extend((is_money && !costing.stand_ins.is_empty()).then(|| costing.caveat.clone()));
        remarks
    }

    /// Each contract goes by the price of its own offer, in its own direction.
    fn unpriced(&self, costing: &Costing, plan: &Outline) -> Option<String> {
        // A cost to sign is the paper's whole price, but it cannot stand against a cost of capacity,
        // or against volumes that are traded at a price.
        let replaces_capacity = plan.levels.is_some_and(|[baseline, level]| level < baseline);
        let fee_will_do = !replaces_capacity && plan.cost.volume == 0.0 && plan.cost.spot >= 0.0;
        let (mut count, mut outsources) = (0, false);
        for (family, &volume) in plan.families.iter().zip(&plan.volumes) {
            let has = |name| costing.charged.contains(&format!("families[{family}].{name}"));
            let price = if volume > 0.0 { "outsourcePrice" } else { "insourcePrice" };
            if !(has(price) || fee_will_do && has("fixedCost")) {
                count += 1;
                outsources |= volume > 0.0;
            }
        }
        let which = match count {
            0 => return None,
            _ if count == plan.contracts => "These contracts have".to_owned(),
            1 => "One of these contracts has".to_owned(),
            _ => format!("{} of these contracts have", self.whole(count)),
        };
        let payment = if outsources { "are paid" } else { "pay for the work that you take on" };
        Some(format!("{which} no price, so the saving is before partners {payment}."))
    }

    fn level(&self, costing: &Costing, level: f64) -> String {
        format!("{} {}", self.volume(level), costing.units.volume)
    }

    fn offsetting(&self, costing: &Costing, plan: &Outline) -> String {
        if plan.offsetting_periods == 0 {
            return String::new();
        }
        let amounts = self.amounts(costing, [plan.traded, plan.cancelled]);
        format!(
            "These contracts outsource and insource at once in {} of {}. Of the {} that they \
             trade, {} ({}) only cancel out.",
            self.whole(plan.offsetting_periods),
            self.counted(plan.periods, "period"),
            amounts.with_unit(&amounts.before),
            amounts.with_unit(&amounts.after),
            self.share(plan.cancelled / plan.traded),
        )
    }
}

/// The parts of a cost that are worth a line, under their labels.
fn parts_of<'a>(costing: &'a Costing, cost: &Cost) -> impl Iterator<Item = (String, f64)> + 'a {
    let parts = [
        ("Unmet work", cost.unmet, UNMET),
        ("Idle capacity", cost.idle, IDLE),
        ("Own capacity", cost.capacity, "capacity.cost"),
        ("Signing the contracts", cost.fixed, "fixedCost"),
        ("Contract volumes, paid less earned", cost.volume, "sourcePrice"),
        ("Holding stock", cost.holding, "holdingCost"),
        ("Late work", cost.backlog, "backlogCost"),
        ("Spot market, paid less earned", cost.spot, "spot."),
    ];
    let is_shown =
        |(_, part, field): &(&str, f64, &str)| *part != 0.0 || [UNMET, IDLE].contains(field);
    parts.into_iter().filter(is_shown).map(|(label, part, field)| {
        let stands_in = costing.stand_ins.iter().any(|path| path.contains(field));
        let mark =
            if stands_in && costing.measure == Measure::Money { " (not entered)" } else { "" };
        (format!("{label}{mark}"), part)
    })
}

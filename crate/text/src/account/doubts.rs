//! What may make a plan's figures wrong, though the request is sound. It stands beside the headline.

use evenkeel_model::Request;
use evenkeel_model::reading::MergeBy;
use evenkeel_model::request::{Cut, FamilyKind, OneOrEach, Per};
use evenkeel_model::time::HOUR;
use serde::{Deserialize, Serialize};

use crate::phrases::listed;
use crate::unit::{Unit, UnitKind};
use crate::wording::Wording;

/// How a request came about, which it does not say itself.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Grounds {
    /// Whether any cost is entered.
    pub is_money: bool,
    /// Whether the planner has yet to say how costs count.
    pub is_per_open: bool,
    /// The usual length of a period, or 0 where nothing shows it.
    pub seconds: f64,
    /// How the file's periods were merged, if they were.
    #[cfg_attr(feature = "typescript", tsify(type = "MergeBy | undefined"))]
    pub merged_by: Option<MergeBy>,
    /// How the workload merges, if its kind is known.
    #[cfg_attr(feature = "typescript", tsify(type = "MergeBy | undefined"))]
    pub suited_merge: Option<MergeBy>,
    /// What history was cut into, if the scenarios come from it.
    #[cfg_attr(feature = "typescript", tsify(type = "Cut | undefined"))]
    pub cut: Option<Cut>,
    /// The growth, if the plan looks ahead.
    #[cfg_attr(feature = "typescript", tsify(type = "number | undefined"))]
    pub growth: Option<f64>,
    /// The names of the offers whose shape differs between the days that the scenarios draw on.
    pub uneven_shapes: Vec<String>,
}

/// What would settle a doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Subject {
    /// Whether the workload is a rate or an amount.
    Kind,
    /// Whether a rate's costs count by the hour.
    Per,
    /// The other way of merging.
    Merge,
    /// Planning without scenarios from history.
    Dates,
    /// A target for the dates ahead.
    Target,
    /// A shape that is the same in every scenario.
    Shape,
}

/// A reason not to trust a plan's figures.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Doubt {
    pub subject: Subject,
    pub text: String,
}

impl Wording {
    /// The doubts about any plan for `request`, which needs no data.
    pub fn doubts(&self, request: &Request, grounds: &Grounds) -> Vec<Doubt> {
        let all = [
            self.of_counting(request, grounds),
            of_merge(grounds),
            of_dates(request, grounds),
            of_target(request, grounds),
            of_shapes(grounds),
        ];
        all.into_iter().flatten().collect()
    }

    fn of_counting(&self, request: &Request, grounds: &Grounds) -> Option<Doubt> {
        if !grounds.is_money || !grounds.is_per_open || request.per == Some(Per::Hour) {
            return None;
        }
        let hours = grounds.seconds / HOUR as f64;
        let error = (hours > 0.0 && hours != 1.0).then(|| {
            let (times, way) = if hours < 1.0 { (1.0 / hours, "high") } else { (hours, "low") };
            format!("{} times too {way}", self.exact((times * 100.0).round() / 100.0))
        });
        let unit = Unit::new(request.unit.as_deref());
        if unit.kind() == UnitKind::Rate {
            let text = format!(
                "The workload is a rate, in {}, but each cost is charged in every period. Costs \
                 that are for an hour come out {}.",
                unit.name(),
                error?
            );
            return Some(Doubt { subject: Subject::Per, text });
        }
        let mut text = "It is not known whether the workload is a rate or an amount.".to_owned();
        if let Some(error) = &error {
            text += &format!(
                " Each cost is charged in every period, so for a rate, such as MW or agents, \
                 costs that are for an hour come out {error}."
            );
        }
        match grounds.merged_by {
            Some(MergeBy::Sum) => {
                text += " Periods are merged by their sum, which is too large for a rate."
            }
            Some(_) => {
                text += " Periods are merged by their mean, which is too small for an amount."
            }
            None => drop(error?),
        }
        Some(Doubt { subject: Subject::Kind, text })
    }
}

fn of_merge(grounds: &Grounds) -> Option<Doubt> {
    let suited = grounds.suited_merge?;
    let (kind, way, size) = match grounds.merged_by.filter(|&by| by != suited)? {
        MergeBy::Sum => ("rates", "sum", "large"),
        MergeBy::Mean | _ => ("amounts", "mean", "small"),
    };
    let text = format!(
        "The file holds {kind}, but its periods are merged by their {way}, so volumes and costs \
         come out too {size}."
    );
    Some(Doubt { subject: Subject::Merge, text })
}

fn of_dates(request: &Request, grounds: &Grounds) -> Option<Doubt> {
    let by_week = grounds.cut? == Cut::Week;
    let (mut dated, mut holidays, mut seasons, mut weeks) = (false, false, false, false);
    for family in request.families.iter().flatten() {
        if let FamilyKind::Custom(offer) = &family.kind {
            dated |= offer.first_day.or(offer.last_day).is_some();
            holidays |= !offer.all_holidays().is_empty();
        } else if let FamilyKind::Calendar(calendar) = &family.kind {
            holidays |= calendar.holidays.iter().any(|all| !all.is_empty());
            // Every year has the same months.
            seasons |= by_week && calendar.seasons == Some(true);
            weeks |=
                by_week && [calendar.alternate_weeks, calendar.week_of_month].contains(&Some(true));
        }
    }
    let all = [
        (dated, "offers with a first or last day"),
        (seasons, "seasons"),
        (weeks, "contracts for some weeks only"),
        (holidays, "holidays"),
    ];
    let named: Vec<&str> = all.iter().filter(|it| it.0).map(|it| it.1).collect();
    let span = if by_week { "week" } else { "year" };
    let text = format!(
        "Every scenario takes the dates of the latest {span}, so {} count in every {span} or in \
         none. To price them on their own dates, plan for the dates ahead.",
        listed(&named)
    );
    (!named.is_empty()).then_some(Doubt { subject: Subject::Dates, text })
}

fn of_target(request: &Request, grounds: &Grounds) -> Option<Doubt> {
    let growth = grounds.growth?;
    let text = match request.target {
        Some(OneOrEach::Each(_)) => {
            "The target is its mean on the past days that the scenarios draw on, at its latest \
             level. It does not grow, so type it if it will differ."
        }
        None if growth != 0.0 && request.capacity.is_none() => {
            "No target is entered, so it is the mean of the dates ahead and changes with the work. \
             Type your capacity to see what growth does."
        }
        _ => return None,
    };
    Some(Doubt { subject: Subject::Target, text: text.to_owned() })
}

fn of_shapes(grounds: &Grounds) -> Option<Doubt> {
    let names: Vec<String> = grounds.uneven_shapes.iter().map(|it| format!("“{it}”")).collect();
    let taken = if grounds.cut.is_some() { "the latest one’s" } else { "their mean" };
    let text = format!(
        "The shape of {} differs between the scenarios, but the plan takes {taken} in them all. \
         It does not count the risk that a contract delivers less or more.",
        listed(&names)
    );
    (!names.is_empty()).then_some(Doubt { subject: Subject::Shape, text })
}

#[cfg(test)]
mod tests {
    use evenkeel_model::request::{Block, Calendar, Custom, CustomShape, Family};

    use super::*;

    fn said(request: &Request, grounds: &Grounds) -> String {
        Wording::default().doubts(request, grounds).into_iter().map(|it| it.text).collect()
    }

    #[test]
    fn an_open_question_is_raised_once_it_moves_a_sum_of_money() {
        let open =
            |seconds| Grounds { is_money: true, is_per_open: true, seconds, ..Grounds::default() };
        let (bare, power) = (Request::default(), Request::default().unit("MW"));
        assert!(said(&bare, &open(300.0)).ends_with("12 times too high."));
        assert!(said(&power, &open(86_400.0)).ends_with("24 times too low."));
        let merged = Grounds { merged_by: Some(MergeBy::Mean), ..open(3600.0) };
        assert!(said(&bare, &merged).ends_with("too small for an amount."));
        assert_eq!(said(&bare, &open(3600.0)), "");
        assert_eq!(said(&bare, &Grounds { is_money: false, ..open(300.0) }), "");
        assert_eq!(said(&bare, &Grounds { is_per_open: false, ..open(300.0) }), "");
    }

    #[test]
    fn a_merge_at_odds_with_the_workload_is_named() {
        let of = |by, suited_merge| {
            said(
                &Request::default(),
                &Grounds { merged_by: Some(by), suited_merge, ..Grounds::default() },
            )
        };
        assert!(of(MergeBy::Mean, Some(MergeBy::Sum)).ends_with("too small."));
        assert!(of(MergeBy::Sum, Some(MergeBy::Mean)).ends_with("too large."));
        assert_eq!(of(MergeBy::Sum, Some(MergeBy::Sum)) + &of(MergeBy::Sum, None), "");
    }

    #[test]
    fn a_target_that_is_not_for_the_dates_ahead_is_named() {
        let of =
            |request: &Request, growth| said(request, &Grounds { growth, ..Grounds::default() });
        let (blank, listed) = (Request::default(), Request::default().target(vec![1.0, 2.0]));
        assert!(of(&blank, Some(0.02)).starts_with("No target is entered"));
        assert!(of(&listed, Some(0.0)).contains("It does not grow"));
        let typed = Request::default().target(5.0);
        assert_eq!(of(&blank, Some(0.0)) + &of(&listed, None) + &of(&typed, Some(0.02)), "");
    }

    #[test]
    fn dates_that_cut_history_cannot_show_are_named() {
        let of = |family: &Family, cut| {
            said(
                &Request::default().families([family.clone()]),
                &Grounds { cut, ..Grounds::default() },
            )
        };
        let base = Custom::new(CustomShape::Block(Block::Base));
        let dated = Family::new(base.clone().last_day(jiff::civil::date(2024, 7, 14)));
        let seasonal = Family::new(Calendar::default().seasons(true));
        assert!(of(&dated, Some(Cut::Year)).contains("last day count in every year or in none"));
        assert!(of(&seasonal, Some(Cut::Week)).contains("seasons count in every week"));
        assert_eq!(of(&dated, None) + &of(&seasonal, Some(Cut::Year)), "");
        assert_eq!(of(&Family::new(base), Some(Cut::Week)), "");
    }
}

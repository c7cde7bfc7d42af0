//! How sure a plan is. Nothing here may claim more than the solver has shown.

use evenkeel_model::plan::{Status, Stopped};
use evenkeel_model::request::Solver;

use super::costing::Measure;
use super::outline::Outline;
use super::shares::NEARLY_ALL;
use crate::wording::Wording;

impl Wording {
    pub(super) fn proof(&self, measure: Measure, plan: &Outline) -> String {
        let (does_better, better) = match measure {
            // A plan that is cheaper on average may well exist.
            _ if plan.averse().is_some() => ("does better, with bad cases weighed in", "better"),
            Measure::Money => ("costs less", "cheaper"),
            Measure::Imbalance => ("leaves less imbalance", "better"),
            Measure::Score => ("has a better score", "better"),
        };
        let (no_plan, gap) = ("No plan with these offers and limits", self.share_at_most(plan.gap));
        let why = match plan.stopped {
            Stopped::TimeLimit => "The time ran out. ",
            Stopped::Aborted => "You stopped the search. ",
            Stopped::Proven | Stopped::Running | Stopped::Exhausted | Stopped::Evaluated | _ => "",
        };
        match plan.status {
            _ if plan.stopped == Stopped::Evaluated => {
                "Exactly these contracts, with no search for better ones.".to_owned()
            }
            // A proof that is looser than the default is named as such.
            Status::Optimal if plan.gap > Solver::DEFAULT_GAP => {
                format!("{no_plan} is more than {gap} {better}.")
            }
            Status::Optimal => format!("{no_plan} {does_better}."),
            Status::Feasible if plan.gap < NEARLY_ALL => {
                format!("{why}Not proven: another plan could be at most {gap} {better}.")
            }
            Status::Feasible => format!("{why}Not proven: a much {better} plan is not ruled out."),
        }
    }
}

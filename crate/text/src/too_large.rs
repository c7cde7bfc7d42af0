//! Why an input is too large, in words, with the limit and the way out.

use evenkeel_model::{Size, limits};

use crate::wording::Wording;

impl Wording {
    pub(crate) fn size(&self, size: &Size) -> String {
        let whole = |count: usize| self.whole(count);
        let too_long = |found, things, most| {
            format!("has {} {things}, and the most is {}. Shorten it.", whole(found), whole(most))
        };
        let project = |most, things| {
            let most = whole(most);
            format!("A project holds at most {most} {things}. Use a smaller file or fewer periods.")
        };
        match *size {
            Size::Magnitude(value) => {
                format!(
                    "is {value:e}, past the limit of {:e}. Use a larger unit.",
                    limits::MAGNITUDE
                )
            }
            Size::Traffic { most } => format!(
                "would keep over {} agents busy. Check that the times are in seconds.",
                self.exact(most)
            ),
            Size::Characters { found, most } => too_long(found, "characters", most),
            Size::Items { found, most } => too_long(found, "items", most),
            Size::Values { most } => format!(
                "takes the input past {} values in all. Use fewer periods or fewer lists.",
                whole(most)
            ),
            Size::Periods(periods) => format!(
                "has {} periods, past the limit of {}. Merge them into longer periods, or choose a \
                 shorter range.",
                whole(periods),
                whole(limits::PERIODS)
            ),
            Size::Scenarios { count, periods } => format!(
                "has {} workloads of {} periods, past the limit of {} workloads or {} values in \
                 all. Use fewer scenarios or longer periods.",
                whole(count),
                whole(periods),
                whole(limits::SCENARIOS),
                whole(limits::SCENARIO_PERIODS)
            ),
            Size::Families(count) => format!(
                "has {} entries, past the limit of {}. Remove some.",
                whole(count),
                whole(limits::FAMILIES)
            ),
            Size::Offers => format!(
                "takes the contracts on offer past the limit of {}. Narrow it: fewer lengths of \
                 one-shot, a coarser {}, a lower {}, or fewer kinds of week.",
                whole(limits::OFFERS),
                self.field("hourGrid"),
                self.field("maxHours")
            ),
            Size::Slots(slots) => {
                format!(
                    "is {}, past the limit of {}. Use fewer.",
                    whole(slots),
                    whole(limits::SLOTS)
                )
            }
            Size::Contracts { most } => {
                format!("lists more than the {} contracts that a plan can hold.", whole(most))
            }
            Size::FrontierPoints { found, most } => format!(
                "is {}, past the limit of {} for this many periods. Lower it.",
                whole(found),
                whole(most)
            ),
            Size::Model => format!(
                "make a model of more than {} coefficients, which is too large to write out. Offer \
                 fewer contracts, or use fewer periods.",
                whole(limits::MODEL_COEFFICIENTS)
            ),
            Size::Workbook { cells, columns } => format!(
                "needs more than the {} cells or {} columns that a workbook may have. Export the \
                 schedule as CSV, or merge the periods.",
                whole(cells),
                whole(columns)
            ),
            Size::WorkbookFormat(ref reason) => format!("fits no workbook: {reason}"),
            Size::ProjectBytes(most) => project(most, "bytes"),
            Size::ProjectValues(most) => project(most, "values"),
            Size::ProjectListsAndObjects(most) => project(most, "lists and objects"),
            _ => "is too large.".into(),
        }
    }
}

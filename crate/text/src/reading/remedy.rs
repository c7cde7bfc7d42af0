//! The reader's remedies, as the texts of buttons.

use evenkeel_model::reading::{DateOrder, DecimalMark, Missing, Remedy};

use super::phrases::quote;
use crate::wording::Wording;

impl Wording {
    /// A button's text, such as "Fill the 3 gaps".
    pub fn remedy(&self, remedy: &Remedy) -> String {
        match *remedy {
            Remedy::Repair { by, count } => {
                let them = if count == 1 { "it" } else { "them" };
                match by {
                    Missing::Interpolate if count == 1 => "Fill the gap".into(),
                    Missing::Interpolate => format!("Fill the {} gaps", self.whole(count)),
                    Missing::Zero => format!("Count {them} as zero"),
                    Missing::Drop => format!("Leave {them} out"),
                    _ => format!("Repair {them}"),
                }
            }
            Remedy::DropRows { count } => format!("Leave out {}", self.counted(count, "row")),
            Remedy::DateOrder(order) => match order {
                DateOrder::DayFirst => "Day first".into(),
                DateOrder::MonthFirst => "Month first".into(),
                DateOrder::YearFirst => "Year first".into(),
            },
            // These show the file's forms, and not the user's.
            Remedy::DecimalMark(mark) => match mark {
                DecimalMark::Point => "Decimal point (1,234.5)".into(),
                DecimalMark::Comma => "Decimal comma (1.234,5)".into(),
            },
            Remedy::KeepCellsApart => "Keep the cells apart".into(),
            Remedy::ReadColumn(ref header) => format!("Read {}", quote(header)),
            _ => "Read it another way".into(),
        }
    }
}

//! Looking ahead, in words.

use evenkeel_model::ahead::AheadFault;

use crate::forms::DateStyle;
use crate::wording::Wording;

impl Wording {
    pub(crate) fn ahead_fault(&self, fault: &AheadFault) -> String {
        match *fault {
            AheadFault::EndsBeforeStart { from } => {
                let first = self.date(from, DateStyle::Short);
                format!("is before the first day, {first}. Give that day or a later one.")
            }
            _ => "cannot be looked ahead from.".into(),
        }
    }
}

//! What is wrong with a code for holidays, in words.

use evenkeel_model::holidays::HolidayFault;

use crate::forms::DateStyle;
use crate::wording::Wording;

impl Wording {
    pub(crate) fn holiday_fault(&self, fault: &HolidayFault) -> String {
        match fault {
            HolidayFault::UnknownCode { code, nearest } => {
                let way_out = match nearest.as_slice() {
                    [] => "a code such as DE, GB-SCT or NERC".to_owned(),
                    [country] => (*country).to_owned(),
                    [country, regions @ ..] => {
                        format!("{country} or one of its regions ({})", regions.join(", "))
                    }
                };
                format!(
                    "is \"{code}\", which is no known country or region. Use {way_out}, or list \
                     dates like 2025-12-25."
                )
            }
            HolidayFault::UnknownYear { code, year, first, last } => format!(
                "is {code}, whose holidays are known from {first} to {last}, but the dates reach \
                 {year}. Keep to those years, or list the holidays as dates."
            ),
            HolidayFault::EndsBeforeStart { from } => format!(
                "is before the first date ({}). Change one of them.",
                self.date(*from, DateStyle::Short)
            ),
            _ => "cannot be used.".into(),
        }
    }
}

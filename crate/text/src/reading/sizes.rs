//! The length of a file's periods, and the limits on its size.

use evenkeel_model::reading::Measure;
use evenkeel_model::time::{DAY, HOUR, Step, WEEK};

use crate::wording::Wording;

impl Wording {
    /// "15 minutes" or "1 quarter": a step, in the largest unit that measures it.
    pub fn step(&self, step: Step) -> String {
        match step {
            Step::Months(3) => self.counted(1, "quarter"),
            Step::Months(months) if months % 12 == 0 => self.counted(months / 12, "year"),
            Step::Months(months) => self.counted(months, "month"),
            Step::Seconds(seconds) => {
                let units = [(WEEK, "week"), (DAY, "day"), (HOUR, "hour"), (60, "minute")];
                let unit = units.into_iter().find(|(size, _)| seconds % size == 0);
                let (size, noun) = unit.unwrap_or((1, "second"));
                self.counted(seconds / size, noun)
            }
        }
    }

    pub(super) fn file_too_large(&self, most: usize, of: Measure) -> String {
        let amount = match most {
            1_000_000.. => format!("{} million", self.whole(most / 1_000_000)),
            _ => format!("{} thousand", self.whole(most / 1_000)),
        };
        let things = match of {
            Measure::Bytes => "bytes",
            Measure::UnpackedBytes => "bytes once it is unpacked",
            Measure::SharedBytes => "bytes of shared text or styles once it is unpacked",
            Measure::TextBytes => "bytes of text in its cells",
            Measure::Letters => "letters in its cells",
            Measure::Rows => "rows",
            Measure::Columns => "columns",
            Measure::Cells => "cells",
            Measure::RectangleCells => {
                "cells, counting the blanks up to each sheet's farthest cell"
            }
            _ => "items",
        };
        format!(
            "The file has more than {amount} {things}. Export a shorter span, or only the columns \
             that you need."
        )
    }
}

//! The terms that a plan breaks, in words that errors and notices share.

use evenkeel_model::{Breach, Overfull};

use crate::wording::Wording;

impl Wording {
    /// The term that a volume breaks, to follow "it".
    pub(crate) fn breach(&self, breach: Breach) -> String {
        match breach {
            Breach::Direction => "goes against its family's direction".into(),
            Breach::Lot(lot) => format!("is no whole number of lots of {}", self.number(lot)),
            Breach::MinVolume(least) => {
                format!("is below the smallest volume, {}", self.number(least))
            }
            Breach::MaxVolume(most) => {
                format!("is above the largest volume, {}", self.number(most))
            }
            Breach::DefaultMaxVolume => format!("is above the default {}", self.field("maxVolume")),
            _ => "breaks its family's terms".into(),
        }
    }

    pub(crate) fn overfull(&self, Overfull { count, most, limit }: &Overfull) -> String {
        let (count, limit) = (self.counted(*count, "contract"), self.field(limit.as_str()));
        format!("{count}, but {limit} is {}", self.whole(*most))
    }
}

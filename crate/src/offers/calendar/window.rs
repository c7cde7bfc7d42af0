//! Which hours a contract covers.

/// Whole hours from `opens`. A window that passes midnight belongs to the day on which it opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Window {
    pub opens: u8,
    /// Counted from the opening day's midnight, so up to 47.
    pub closes: u8,
}

impl Window {
    pub const ALL_DAY: Self = Self { opens: 0, closes: 24 };

    /// From `opens` until the clock next shows `closes`.
    pub fn between(opens: u8, closes: u8) -> Self {
        Self { opens, closes: if closes > opens { closes } else { closes + 24 } }
    }

    /// Each window from one of the `edges` to another, shortest first, and then all day.
    pub fn on_offer(edges: [bool; 24], shortest: u8) -> Vec<Self> {
        let of_length = |hours| (0..24).map(move |opens| Self { opens, closes: opens + hours });
        let fits =
            |window: &Self| edges[window.opens as usize] && edges[window.closes as usize % 24];
        (shortest..24).flat_map(of_length).filter(fits).chain([Self::ALL_DAY]).collect()
    }

    /// Whether it covers `hour`, given whether it opens on that day and on the day before.
    pub fn covers(self, hour: u8, opens_today: bool, opened_yesterday: bool) -> bool {
        (opens_today && (self.opens..self.closes).contains(&hour))
            || (opened_yesterday && hour + 24 < self.closes)
    }

    fn closing_hour(self) -> u8 {
        (self.closes - 1) % 24 + 1
    }

    pub fn key(self) -> String {
        format!("{:02}-{:02}", self.opens, self.closing_hour())
    }

    pub fn words(self) -> String {
        let next_day = if self.closes > 24 { " the next day" } else { "" };
        match self {
            Self::ALL_DAY => "all day".to_owned(),
            _ => format!("{:02}:00 to {:02}:00{next_day}", self.opens, self.closing_hour()),
        }
    }
}

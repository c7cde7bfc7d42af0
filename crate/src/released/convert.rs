//! The frozen request to and from a draft, field by field.

use evenkeel_model::request as growing;
use evenkeel_model::{self as model, Draft, draft};

use super::error::Result;
use super::request::{
    Block, Closing, Costs, Direction, Engine, Family, FamilyKind, Inventory, OneOrEach, Phase,
    Request, Scenario, Signing, Solver, Spot, Weekday, WeeklyHours,
};

/// Like `Into`, but it reaches through options and lists.
pub(super) trait Convert<T> {
    fn convert(self) -> T;
}

impl<T: Convert<U>, U> Convert<Option<U>> for Option<T> {
    fn convert(self) -> Option<U> {
        self.map(T::convert)
    }
}

impl<T: Convert<U>, U> Convert<Vec<U>> for Vec<T> {
    fn convert(self) -> Vec<U> {
        self.into_iter().map(T::convert).collect()
    }
}

macro_rules! shared {
    ($($name:ty),*) => {$(
        impl Convert<$name> for $name {
            fn convert(self) -> Self {
                self
            }
        }
    )*};
}

shared!(bool, f64, usize, String, Closing, Direction, OneOrEach, Phase, Signing, Weekday);

/// Hours were whole numbers.
impl Convert<f64> for usize {
    fn convert(self) -> f64 {
        self as f64
    }
}

impl Convert<usize> for f64 {
    fn convert(self) -> usize {
        self as usize
    }
}

/// A frozen struct and its growing twin, which starts out as `$blank`.
macro_rules! twin_structs {
    ($frozen:ident, $growing:ty = $blank:expr, { $($field:ident),* $(,)? }) => {
        impl Convert<$growing> for $frozen {
            fn convert(self) -> $growing {
                let mut twin = $blank;
                $(twin.$field = self.$field.convert();)*
                twin
            }
        }

        impl Convert<$frozen> for $growing {
            fn convert(self) -> $frozen {
                $frozen { $($field: self.$field.convert()),* }
            }
        }
    };
}

/// A frozen enum and its growing twin. A variant that the frozen one lacks becomes its first.
macro_rules! twin_enums {
    ($frozen:ident, $growing:ty, { $first:ident $(, $variant:ident)* $(,)? }) => {
        impl Convert<$growing> for $frozen {
            fn convert(self) -> $growing {
                match self {
                    Self::$first => <$growing>::$first,
                    $(Self::$variant => <$growing>::$variant,)*
                }
            }
        }

        impl Convert<$frozen> for $growing {
            fn convert(self) -> $frozen {
                match self {
                    $(Self::$variant => $frozen::$variant,)*
                    _ => $frozen::$first,
                }
            }
        }
    };
}

pub(super) use {twin_enums, twin_structs};

twin_enums!(Block, growing::Block, { Base, Peak, OffPeak });
twin_enums!(Engine, growing::Engine, { Auto, Microlp });
twin_enums!(FamilyKind, draft::FamilyKind, { Walsh, OneShot, Calendar, Custom });

twin_structs!(Costs, growing::Costs = growing::Costs::default(), { idle, unmet });
twin_structs!(Solver, growing::Solver = growing::Solver::default(), { time_limit, gap, engine });
twin_structs!(Scenario, growing::Scenario = growing::Scenario::new([]), { workload, weight, name });
twin_structs!(Spot, growing::Spot = growing::Spot::default(), {
    buy_price, sell_price, buy_limit, sell_limit,
});
twin_structs!(Inventory, growing::Inventory = growing::Inventory::default(), {
    capacity, holding_cost, opening, closing,
});
twin_structs!(WeeklyHours, growing::WeeklyHours = growing::WeeklyHours::new([], 0.0, 0.0), {
    days, from, to,
});
twin_structs!(Family, draft::Family = draft::Family::default(), {
    kind, fixed_cost, min_volume, max_volume, ramp_periods, direction, outsource_price,
    insource_price, lot_size, max_contracts, slots, slot_periods, phase, sequencies, min_periods,
    max_periods, min_hours, hour_grid, holidays, alternate_weeks, week_of_month, seasons, name,
    shape, hours, block,
});
twin_structs!(Request, Draft = Draft::default(), {
    workload, scenarios, times, unit, target, costs, max_contracts, families, inventory, spot, keep,
    exclude, solver,
});

impl Request {
    pub(super) fn draft(&self) -> Draft {
        self.clone().convert()
    }

    pub(super) fn typed(&self) -> Result<model::Request> {
        Ok(self.draft().read()?)
    }

    /// Without the terms that the frozen types lack. Those of presets and samples only narrow the
    /// offers, so what is left can still be planned.
    pub(super) fn of(typed: model::Request) -> Self {
        Draft::from(typed).convert()
    }
}

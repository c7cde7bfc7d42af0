//! Every setting, with what its value depends on. A field that is added to the request and not
//! listed here fails a test.

use evenkeel_model::Draft;
use evenkeel_model::draft::Family;
use evenkeel_model::request::{Capacity, Costs, Inventory, Solver, Spot};
use serde_json::Value;

use super::figures::{Figures, Rescale};

/// What a value is measured against, which decides whether it holds for other data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Basis {
    /// Holds for any data.
    Nothing,
    /// Money for a contract. A list of them goes by sequency.
    Contract,
    /// Money for one unit in one period, or for an hour of it.
    UnitAndPeriod,
    /// Work that is done ahead or late. For a rate, it is in unit-hours.
    Stock,
    /// Money for one unit of that in one period, or for an hour of it.
    StockAndPeriod,
    /// An amount in the workload's unit.
    Amount,
    /// An amount that lies among the workload's own values.
    Level,
    /// The name of the workload's unit.
    UnitName,
    /// A number of periods.
    PeriodLength,
    /// Tied to the horizon's own periods or slots.
    Horizon,
    /// Needs periods that are shorter than a day.
    TimeOfDay,
    /// Needs periods that are shorter than a week.
    DayOfWeek,
}

impl Basis {
    /// Whether the same figure means something else by the hour than by the period.
    pub fn depends_on_per(self) -> bool {
        matches!(self, Self::UnitAndPeriod | Self::Stock | Self::StockAndPeriod)
    }
}

/// Which other offers a family's field can pass to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// Only one of the same kind.
    SameKind,
    /// Also one of another kind that takes its place.
    Successor,
    /// Also one that a model adds beside it.
    AnyOffer,
}

/// One setting of the group `T`.
pub(super) struct Field<T> {
    /// The last step of its path.
    pub name: &'static str,
    pub basis: Basis,
    pub reach: Reach,
    /// Copies it into the first group from the second.
    pub copy: fn(&mut T, &T),
    /// Null where it is blank.
    pub value: fn(&T) -> Value,
    /// Replaces each of its figures, if it is a sum or a quantity.
    pub rescale: fn(&mut T, Rescale),
}

/// Settings that belong together.
pub(super) trait Group: Clone + Default + 'static {
    const FIELDS: &'static [Field<Self>];
}

/// Lists a group's fields. `as NAME` makes one a constant too, for the rules that single it out.
macro_rules! group {
    (
        $group:ident {
            $($field:ident $(as $constant:ident)?: $name:literal, $($about:ident),+;)+
        }
    ) => {
        impl Group for $group {
            const FIELDS: &'static [Field<Self>] = &[$(group!(@field $field $name $($about)+)),+];
        }
        $(group!(@constant $group [$($constant)?] $field $name $($about)+);)+
    };
    (@constant $group:ident [] $($row:tt)+) => {};
    (@constant $group:ident [$constant:ident] $($row:tt)+) => {
        pub(super) const $constant: Field<$group> = group!(@field $($row)+);
    };
    (@field $field:ident $name:literal $basis:ident) => {
        group!(@field $field $name $basis SameKind)
    };
    (@field $field:ident $name:literal $basis:ident $reach:ident) => {
        Field {
            name: $name,
            basis: Basis::$basis,
            reach: Reach::$reach,
            copy: |to, from| to.$field.clone_from(&from.$field),
            value: |group| serde_json::json!(group.$field),
            rescale: group!(@rescale $basis $field),
        }
    };
    (@rescale Nothing $field:ident) => { |_, _| {} };
    (@rescale UnitName $field:ident) => { |_, _| {} };
    (@rescale PeriodLength $field:ident) => { |_, _| {} };
    (@rescale Horizon $field:ident) => { |_, _| {} };
    (@rescale TimeOfDay $field:ident) => { |_, _| {} };
    (@rescale DayOfWeek $field:ident) => { |_, _| {} };
    (@rescale $basis:ident $field:ident) => { |group, by| group.$field.rescale(by) };
}

group! {
    Draft {
        max_contracts as MAX_CONTRACTS: "maxContracts", Nothing;
        target as TARGET: "target", Level;
        unit: "unit", UnitName;
        per as PER: "per", Nothing;
        currency: "currency", Nothing;
        offsetting as OFFSETTING: "offsetting", Nothing;
        risk: "risk", Nothing;
    }
}

group! {
    Capacity {
        min: "min", Amount;
        max: "max", Amount;
        cost: "cost", UnitAndPeriod;
        lot_size: "lotSize", Amount;
    }
}

group! {
    Costs {
        unmet: "unmet", UnitAndPeriod;
        idle: "idle", UnitAndPeriod;
    }
}

group! {
    Inventory {
        capacity as ROOM: "capacity", Stock;
        holding_cost: "holdingCost", StockAndPeriod;
        opening: "opening", Stock;
        closing: "closing", Stock;
        backlog as BACKLOG: "backlog", Stock;
        backlog_cost as BACKLOG_COST: "backlogCost", StockAndPeriod;
    }
}

/// A spot limit is one setting, though Rust has a field for one number and another for a list.
macro_rules! limit {
    ($name:literal, $one:ident, $each:ident, $either:ident) => {
        Field {
            name: $name,
            basis: Basis::Amount,
            reach: Reach::SameKind,
            copy: |to, from| (to.$one, to.$each) = (from.$one, from.$each.clone()),
            value: |spot| serde_json::json!(spot.$either()),
            rescale: |spot, by| {
                spot.$one.rescale(by);
                spot.$each.rescale(by);
            },
        }
    };
}

impl Group for Spot {
    const FIELDS: &'static [Field<Self>] = &[
        group!(@field buy_price "buyPrice" UnitAndPeriod),
        limit!("buyLimit", buy_limit, buy_limits, limit_to_buy),
        group!(@field sell_price "sellPrice" UnitAndPeriod),
        limit!("sellLimit", sell_limit, sell_limits, limit_to_sell),
    ];
}

group! {
    Solver {
        time_limit: "timeLimit", Nothing;
        gap: "gap", Nothing;
        engine: "engine", Nothing;
    }
}

group! {
    Family {
        fixed_cost as FIXED_COST: "fixedCost", Contract, AnyOffer;
        min_volume: "minVolume", Amount, AnyOffer;
        max_volume as MAX_VOLUME: "maxVolume", Amount, AnyOffer;
        lot_size as LOT_SIZE: "lotSize", Amount, AnyOffer;
        direction: "direction", Nothing, AnyOffer;
        outsource_price: "outsourcePrice", UnitAndPeriod, AnyOffer;
        insource_price: "insourcePrice", UnitAndPeriod, AnyOffer;
        ramp_periods as RAMP_PERIODS: "rampPeriods", PeriodLength, Successor;
        max_contracts: "maxContracts", Nothing, Successor;
        slots: "slots", Horizon;
        slot_periods: "slotPeriods", PeriodLength;
        phase: "phase", Nothing;
        sequencies: "sequencies", Horizon;
        min_periods: "minPeriods", PeriodLength;
        max_periods: "maxPeriods", PeriodLength;
        min_hours as MIN_HOURS: "minHours", Nothing;
        max_hours as MAX_HOURS: "maxHours", TimeOfDay;
        hour_grid: "hourGrid", Nothing;
        minute_grid as MINUTE_GRID: "minuteGrid", TimeOfDay;
        days: "days", DayOfWeek;
        open: "open", TimeOfDay;
        holidays: "holidays", Nothing;
        alternate_weeks: "alternateWeeks", Nothing;
        week_of_month: "weekOfMonth", Nothing;
        seasons: "seasons", Nothing;
        seasons_in_data: "seasonsInData", Nothing;
        name: "name", Nothing;
        shape as SHAPE: "shape", Horizon;
        hours: "hours", Nothing;
        block: "block", Nothing;
        first_day: "firstDay", Nothing;
        last_day: "lastDay", Nothing;
        market: "market", Nothing;
    }
}

//! The units of a plan's figures, which follow from the request's unit, its `per` and its periods.

use evenkeel_model::request::Per;
use evenkeel_model::time::{Length, TimeUnit};
use evenkeel_model::{Request, TimeAxis};
use serde::{Deserialize, Serialize};

use crate::unit::{Unit, UnitKind};
use crate::wording::Wording;

/// Ends the unit of a rate that is summed over periods of no named length.
pub(crate) const BY_THE_PERIOD: &str = "-periods";

/// What a plan's figures are in.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Units {
    /// Of a contract's volume and of capacity: "MW", "pallets a week".
    pub volume: String,
    /// Of imbalance, of stock and of all else that is summed over periods: "MWh", "pallets".
    pub amount: String,
}

impl Wording {
    /// The units of a plan for `request`.
    pub fn units(&self, request: &Request) -> Units {
        self.units_of(request.unit.as_deref(), request.per, request.dated_times())
    }

    /// As [`Wording::units`], from the fields that matter.
    pub fn units_of(&self, unit: Option<&str>, per: Option<Per>, axis: Option<&TimeAxis>) -> Units {
        let unit = Unit::new(unit);
        let is_rate = unit.kind() == UnitKind::Rate;
        let period = Length::of(1, axis);
        // Only a request that states `per` has said that its workload is an amount.
        let says_per_what = per == Some(Per::Period) && !is_rate && !unit.names_a_time();
        let volume = match says_per_what {
            true => format!("{} {}", unit.name(), self.each(period)),
            false if per == Some(Per::Hour) => unit.by_the_hour(),
            false => unit.name().to_owned(),
        };
        let amount = match (period.count, period.unit) {
            _ if per == Some(Per::Hour) => unit.amount(),
            _ if !is_rate => unit.summed_over(period).to_owned(),
            (1, TimeUnit::Hour) => unit.amount(),
            (1, TimeUnit::Day) => format!("{}-days", unit.singular()),
            (1, TimeUnit::Week) => format!("{}-weeks", unit.singular()),
            _ => unit.singular() + BY_THE_PERIOD,
        };
        Units { volume, amount }
    }

    /// "a week", "an hour", "each 5 minutes".
    pub fn each(&self, length: Length) -> String {
        let words = self.length(length);
        match (length.count, words.split_once(' ')) {
            (1, Some((_, noun))) => Unit::new(Some(noun)).one(),
            _ => format!("each {words}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use jiff::SignedDuration;
    use jiff::civil::date;

    use super::*;

    fn units(unit: &str, per: Option<Per>, minutes: i64) -> String {
        let first = date(2025, 1, 6).at(0, 0, 0, 0);
        let starts = (0..4).map(|period| first + SignedDuration::from_mins(period * minutes));
        let axis = (minutes > 0).then(|| TimeAxis::new(starts.collect()));
        let Units { volume, amount } = Wording::default().units_of(Some(unit), per, axis.as_ref());
        format!("{volume}; {amount}")
    }

    const WEEK: i64 = 7 * 24 * 60;

    #[test]
    fn an_amount_says_per_what_once_the_request_has_called_it_one() {
        let period = Some(Per::Period);
        assert_eq!(units("pallets", period, WEEK), "pallets a week; pallets");
        assert_eq!(units("kWh", period, 60), "kWh an hour; kWh");
        assert_eq!(units("calls", period, 5), "calls each 5 minutes; calls");
        assert_eq!(units("pallets/week", period, WEEK), "pallets/week; pallets");
        assert_eq!(units("pallets", None, WEEK), "pallets; pallets");
        assert_eq!(units("pallets", period, 0), "pallets a period; pallets");
        assert_eq!(units("pallets", None, 0), "pallets; pallets");
    }

    #[test]
    fn an_amount_that_counts_by_the_hour_is_so_much_an_hour() {
        let hour = Some(Per::Hour);
        assert_eq!(units("calls", hour, 5), "calls an hour; calls");
        assert_eq!(units("kWh", hour, 5), "kW; kWh");
        assert_eq!(units("units an hour", hour, 5), "units an hour; units");
    }

    #[test]
    fn a_rate_is_summed_in_hours_only_where_hours_are_what_is_counted() {
        assert_eq!(units("MW", Some(Per::Hour), 5), "MW; MWh");
        assert_eq!(units("MW", None, 60), "MW; MWh");
        assert_eq!(units("MW", None, 5), "MW; MW-periods");
        assert_eq!(units("trucks", Some(Per::Period), 24 * 60), "trucks; truck-days");
    }
}

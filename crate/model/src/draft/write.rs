//! From a request back to the draft that writes it.

use super::family::{Family, FamilyKind};
use super::request::{Draft, Signing};
use crate::request::{
    self, Calendar, Custom, CustomShape, Holiday, OneShot, Request, Terms, Walsh,
};
use crate::time::TimeAxis;

impl From<Request> for Draft {
    fn from(request: Request) -> Self {
        Self {
            workload: request.workload,
            scenarios: request.scenarios,
            times: request.times.as_ref().and_then(TimeAxis::dated).map(TimeAxis::written),
            time_axis: request.times.filter(says_more_than_its_starts).map(|axis| axis.details()),
            unit: request.unit,
            target: request.target,
            costs: request.costs,
            max_contracts: request.max_contracts,
            families: request.families.map(|all| all.into_iter().map(Family::from).collect()),
            inventory: request.inventory,
            spot: request.spot,
            keep: request.keep.map(|all| all.iter().map(Signing::from).collect()),
            exclude: request.exclude.map(|ids| ids.iter().map(ToString::to_string).collect()),
            solver: request.solver,
            per: request.per,
            currency: request.currency,
            capacity: request.capacity,
            offsetting: request.offsetting,
            risk: request.risk,
        }
    }
}

fn says_more_than_its_starts(axis: &TimeAxis) -> bool {
    *axis != TimeAxis::new(axis.starts().to_vec())
}

impl From<&request::Signing> for Signing {
    fn from(signing: &request::Signing) -> Self {
        Self { id: signing.id.to_string(), volume: signing.volume }
    }
}

impl Family {
    /// The same shapes on these terms.
    #[must_use]
    pub fn with_terms(self, terms: Terms) -> Self {
        Self {
            fixed_cost: terms.fixed_cost,
            min_volume: terms.min_volume,
            max_volume: terms.max_volume,
            ramp_periods: terms.ramp_periods,
            direction: terms.direction,
            outsource_price: terms.outsource_price,
            insource_price: terms.insource_price,
            lot_size: terms.lot_size,
            max_contracts: terms.max_contracts,
            ..self
        }
    }
}

impl From<request::Family> for Family {
    fn from(family: request::Family) -> Self {
        let shapes = match family.kind {
            request::FamilyKind::Walsh(Walsh { slots, slot_periods, phase, sequencies }) => {
                Self { slots, slot_periods, phase, sequencies, ..Self::of(FamilyKind::Walsh) }
            }
            request::FamilyKind::OneShot(OneShot { min_periods, max_periods }) => {
                Self { min_periods, max_periods, ..Self::of(FamilyKind::OneShot) }
            }
            request::FamilyKind::Calendar(Calendar {
                min_hours,
                max_hours,
                hour_grid,
                minute_grid,
                days,
                open,
                holidays,
                alternate_weeks,
                week_of_month,
                seasons,
                seasons_in_data,
            }) => Self {
                min_hours,
                max_hours,
                hour_grid,
                minute_grid,
                days,
                open,
                holidays: holidays.map(write_holidays),
                alternate_weeks,
                week_of_month,
                seasons,
                seasons_in_data,
                ..Self::of(FamilyKind::Calendar)
            },
            request::FamilyKind::Custom(Custom {
                shape,
                name,
                holidays,
                first_day,
                last_day,
                market,
            }) => {
                let holidays = holidays.map(write_holidays);
                let [first_day, last_day] =
                    [first_day, last_day].map(|day| day.map(|day| day.to_string()));
                let named = Self {
                    name,
                    holidays,
                    first_day,
                    last_day,
                    market,
                    ..Self::of(FamilyKind::Custom)
                };
                match shape {
                    CustomShape::Shares(shares) => Self { shape: Some(shares), ..named },
                    CustomShape::Hours(hours) => Self { hours: Some(hours), ..named },
                    CustomShape::Block(block) => Self { block: Some(block), ..named },
                }
            }
        };
        shapes.with_terms(family.terms)
    }
}

fn write_holidays(holidays: Vec<Holiday>) -> Vec<String> {
    let write = |holiday: &Holiday| match holiday {
        Holiday::Date(date) => date.to_string(),
        Holiday::Region(region) => region.code().to_owned(),
    };
    holidays.iter().map(write).collect()
}

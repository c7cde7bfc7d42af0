//! From a draft to a request: times, ids and kinds get their types.

use std::fmt::Display;

use jiff::civil::Date;

use super::family::{Family, FamilyKind};
use super::request::{Draft, Signing};
use crate::error::{Error, Result};
use crate::fault::{Fault, Found, Wanted};
use crate::field::{Field, excerpt};
use crate::holidays::read_holidays;
use crate::id::ContractId;
use crate::request::{self, Calendar, Custom, CustomShape, OneShot, Request, Terms, Walsh};
use crate::time::{AxisDetails, TimeAxis, read_time};

impl Draft {
    /// The request that this draft writes, unless a time, an id or a family is malformed.
    pub fn read(self) -> Result<Request> {
        let family = |(index, family): (usize, Family)| family.read(&Field::family(index));
        let excluded =
            |(index, id): (usize, &String)| read_id(id, format_args!("exclude[{index}]"));
        Ok(Request {
            workload: self.workload,
            scenarios: self.scenarios,
            times: read_axis(self.times.as_deref(), self.time_axis.as_ref())?,
            unit: self.unit,
            target: self.target,
            costs: self.costs,
            max_contracts: self.max_contracts,
            families: (self.families)
                .map(|all| all.into_iter().enumerate().map(family).collect())
                .transpose()?,
            inventory: self.inventory,
            spot: self.spot,
            keep: self.keep.map(|keep| read_signings(&keep, "keep")).transpose()?,
            exclude: (self.exclude)
                .map(|ids| ids.iter().enumerate().map(excluded).collect())
                .transpose()?,
            solver: self.solver,
            per: self.per,
            currency: self.currency,
            capacity: self.capacity,
            offsetting: self.offsetting,
            risk: self.risk,
        })
    }
}

fn read_axis(times: Option<&[String]>, details: Option<&AxisDetails>) -> Result<Option<TimeAxis>> {
    let axis = TimeAxis::read(times.unwrap_or_default(), details)?;
    Ok(Some(axis).filter(|axis| times.is_some() || axis.periods() > 0))
}

/// The id that `text` spells. `field` is where it was given.
pub fn read_id(text: &str, field: impl Display) -> Result<ContractId> {
    ContractId::parse(text).ok_or_else(|| Error::at(field, Fault::NotOnOffer { id: excerpt(text) }))
}

/// A list of contracts, with their ids read. `field` is where it was given.
pub fn read_signings(written: &[Signing], field: &str) -> Result<Vec<request::Signing>> {
    let read = |(index, Signing { id, volume }): (usize, &Signing)| {
        Ok(request::Signing {
            id: read_id(id, format_args!("{field}[{index}].id"))?,
            volume: *volume,
        })
    };
    written.iter().enumerate().map(read).collect()
}

impl Family {
    /// The terms among its fields.
    pub fn terms(&self) -> Terms {
        Terms {
            fixed_cost: self.fixed_cost.clone(),
            min_volume: self.min_volume,
            max_volume: self.max_volume,
            ramp_periods: self.ramp_periods,
            direction: self.direction,
            outsource_price: self.outsource_price,
            insource_price: self.insource_price,
            lot_size: self.lot_size,
            max_contracts: self.max_contracts,
        }
    }

    fn read(self, path: &Field) -> Result<request::Family> {
        self.refuse_foreign_fields(path)?;
        let terms = self.terms();
        let holidays =
            self.holidays.map(|all| read_holidays(&all, path.child("holidays"))).transpose()?;
        let kind = match self.kind {
            FamilyKind::Walsh => request::FamilyKind::Walsh(Walsh {
                slots: self.slots,
                slot_periods: self.slot_periods,
                phase: self.phase,
                sequencies: self.sequencies,
            }),
            FamilyKind::OneShot => request::FamilyKind::OneShot(OneShot {
                min_periods: self.min_periods,
                max_periods: self.max_periods,
            }),
            FamilyKind::Calendar => request::FamilyKind::Calendar(Calendar {
                min_hours: self.min_hours,
                max_hours: self.max_hours,
                hour_grid: self.hour_grid,
                minute_grid: self.minute_grid,
                days: self.days,
                open: self.open,
                holidays,
                alternate_weeks: self.alternate_weeks,
                week_of_month: self.week_of_month,
                seasons: self.seasons,
                seasons_in_data: self.seasons_in_data,
            }),
            FamilyKind::Custom => {
                let shape = match (self.shape, self.hours, self.block) {
                    (Some(shares), None, None) => CustomShape::Shares(shares),
                    (None, Some(hours), None) => CustomShape::Hours(hours),
                    (None, None, Some(block)) => CustomShape::Block(block),
                    (None, None, None) => {
                        return Err(Error::at(path.child("shape"), Fault::NoShape));
                    }
                    _ => return Err(Error::at(path, Fault::SeveralShapes)),
                };
                let day = |text: Option<String>, name| {
                    text.map(|text| read_date(&text, path.child(name))).transpose()
                };
                request::FamilyKind::Custom(Custom {
                    shape,
                    name: self.name,
                    holidays,
                    first_day: day(self.first_day, "firstDay")?,
                    last_day: day(self.last_day, "lastDay")?,
                    market: self.market,
                })
            }
        };
        Ok(request::Family { kind, terms })
    }

    /// A field of another kind would otherwise be ignored in silence.
    fn refuse_foreign_fields(&self, path: &Field) -> Result<()> {
        use FamilyKind::{Calendar, Custom, OneShot, Walsh};
        let by_the_clock =
            if self.kind == Custom && self.shape.is_none() { Custom } else { Calendar };
        let fields = [
            ("slots", self.slots.is_some(), Walsh),
            ("slotPeriods", self.slot_periods.is_some(), Walsh),
            ("phase", self.phase.is_some(), Walsh),
            ("sequencies", self.sequencies.is_some(), Walsh),
            ("minPeriods", self.min_periods.is_some(), OneShot),
            ("maxPeriods", self.max_periods.is_some(), OneShot),
            ("minHours", self.min_hours.is_some(), Calendar),
            ("hourGrid", self.hour_grid.is_some(), Calendar),
            ("maxHours", self.max_hours.is_some(), Calendar),
            ("minuteGrid", self.minute_grid.is_some(), Calendar),
            ("days", self.days.is_some(), Calendar),
            ("open", self.open.is_some(), Calendar),
            ("holidays", self.holidays.is_some(), by_the_clock),
            ("alternateWeeks", self.alternate_weeks.is_some(), Calendar),
            ("weekOfMonth", self.week_of_month.is_some(), Calendar),
            ("seasons", self.seasons.is_some(), Calendar),
            ("seasonsInData", self.seasons_in_data.is_some(), Calendar),
            ("name", self.name.is_some(), Custom),
            ("shape", self.shape.is_some(), Custom),
            ("hours", self.hours.is_some(), Custom),
            ("block", self.block.is_some(), Custom),
            ("firstDay", self.first_day.is_some(), Custom),
            ("lastDay", self.last_day.is_some(), Custom),
            ("market", self.market.is_some(), Custom),
        ];
        match fields.into_iter().find(|&(_, given, kind)| given && kind != self.kind) {
            None => Ok(()),
            Some((name, _, kind)) => {
                let fault = Fault::ForeignField { theirs: kind.name(), ours: self.kind.name() };
                Err(Error::at(path.child(name), fault))
            }
        }
    }
}

/// A date alone: a time of day would seem to count, and would not.
pub fn read_date(text: &str, field: impl Display) -> Result<Date> {
    let time = read_time(text, String::new).ok();
    let date = time.map(|time| time.date()).filter(|date| date.to_string() == text);
    date.ok_or_else(|| {
        let found = Found::Spelling(excerpt(text));
        Error::at(field, Fault::Expected { wanted: Wanted::Date, found })
    })
}

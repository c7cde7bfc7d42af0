//! A contract as one line, for the page, the report and the workbook alike.

use evenkeel_model::plan::{Contract, DeliveryDays};

use crate::forms::DateStyle;
use crate::unit::Unit;
use crate::wording::Wording;

impl Wording {
    /// "Outsource 420 MW, Monday to Friday, 17:00 to 21:00". `unit` is the request's, or the
    /// `volume` of its [`Wording::units`], by which an amount says per what.
    pub fn contract(&self, contract: &Contract, unit: Option<&str>) -> String {
        format!("{}, {}", self.signing(contract.volume, unit), self.schedule(&contract.schedule))
    }

    /// "2027-07-01 to 2027-07-30", or the one day.
    pub fn delivery_days(&self, DeliveryDays { first, last }: DeliveryDays) -> String {
        let [from, to] = [first, last].map(|day| self.date(day, DateStyle::Short));
        if first == last { from } else { format!("{from} to {to}") }
    }

    /// "Outsource 420 MW".
    pub fn signing(&self, volume: f64, unit: Option<&str>) -> String {
        format!("{} {} {}", self.direction(volume), self.volume(volume.abs()), self.unit(unit))
    }

    /// "Outsource" or "Insource".
    pub fn direction(&self, volume: f64) -> &'static str {
        if volume > 0.0 { "Outsource" } else { "Insource" }
    }

    /// The workload's unit, or "units" if it has none.
    pub fn unit<'a>(&self, unit: Option<&'a str>) -> &'a str {
        Unit::new(unit).name()
    }
}

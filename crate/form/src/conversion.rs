//! Turning an amount in each period into a rate, such as kWh into kW, and back.
//!
//! A price for a kWh is a price for an hour of a kW, and stock is in kWh either way. So those stand,
//! and with periods of one length every plan costs what it did.

use evenkeel_model::draft::Family;
use evenkeel_model::request::{OneOrEach, Per};
use evenkeel_model::time::HOUR;
use evenkeel_model::{Draft, TimeAxis};
use serde::Serialize;

use super::clock::usual_cover;
use super::entries::{Entries, Figure};
use super::fields::{Basis, LOT_SIZE, MAX_VOLUME};
use super::figures::without_rounding_error;
use super::model::families_of;
use super::sheet::{Form, Revised, Sheet};

/// From amounts to rates, or from rates to amounts, on one time axis.
pub struct Conversion<'a> {
    /// The periods, which must have times.
    pub axis: &'a TimeAxis,
    /// By the hour for rates, and by the period for amounts.
    pub into: Per,
}

/// A form for the converted workload.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Converted {
    /// The new form.
    pub revised: Revised,
    /// The paths of the entries that went by the usual length, where periods differ in length.
    pub averaged: Vec<String>,
    /// The contracts' volumes.
    pub volumes: Vec<f64>,
    /// Whether all periods have one length, so that those are exact.
    pub exact: bool,
}

impl Conversion<'_> {
    /// A series with one value a period, each by the hours that the data covers of it, as costs count.
    pub fn series(&self, values: &[f64]) -> Vec<f64> {
        values.iter().enumerate().map(|(period, &value)| self.work(value, Some(period))).collect()
    }

    /// One figure for all periods, by the usual length.
    pub fn figure(&self, value: f64) -> f64 {
        self.work(value, None)
    }

    /// The form and the `volumes` of contracts. `presets` are the settings of the model in use, for the
    /// workload before and after: a lot that came from there is made afresh, so that it stays round.
    pub fn form(&self, form: &Form, volumes: &[f64], presets: &[Draft; 2]) -> Converted {
        let mut sheet = Sheet::from(form);
        let usual = self.seconds(None);
        let exact = self.axis.covered().iter().all(|&seconds| seconds == usual);
        let mut averaged = if exact { Vec::new() } else { sheet.sized(is_converted) };
        // A target or a limit for each period goes by each period's length.
        averaged.retain(|path| match &path[..] {
            "target" => matches!(sheet.general.values.target, Some(OneOrEach::One(_))),
            "spot.buyLimit" => sheet.spot.values.buy_limit.is_some(),
            "spot.sellLimit" => sheet.spot.values.sell_limit.is_some(),
            _ => true,
        });

        let [old, new] = presets.each_ref().map(families_of);
        let fresh = |entries: &Entries<Family>| {
            let own = &entries.values;
            let is_its = |it: &Family| (it.kind, it.lot_size) == (own.kind, own.lot_size);
            new.get(old.iter().position(is_its)?).filter(|_| !entries.is_own())
        };
        let fresh: Vec<_> = sheet.offers.iter().map(|offer| fresh(&offer.entries)).collect();
        sheet.rescale(&|Figure { value, basis, index, .. }| {
            if is_converted(basis) { self.work(value, index) } else { value }
        });
        for (offer, family) in sheet.offers.iter_mut().zip(fresh) {
            let Some(family) = family else { continue };
            for field in [&LOT_SIZE, &MAX_VOLUME] {
                if !offer.entries.is_entered(field) {
                    offer.entries.reset(field, family);
                }
            }
        }
        sheet.set_per(Some(self.into), true);
        let volumes = volumes.iter().map(|&volume| self.figure(volume)).collect();
        Converted { revised: sheet.into(), averaged, volumes, exact }
    }

    fn seconds(&self, period: Option<usize>) -> i64 {
        let own = period.and_then(|period| self.axis.covered().get(period).copied());
        own.unwrap_or_else(|| usual_cover(self.axis))
    }

    fn work(&self, value: f64, period: Option<usize>) -> f64 {
        let hours = self.seconds(period) as f64 / HOUR as f64;
        without_rounding_error(if self.into == Per::Hour { value / hours } else { value * hours })
    }
}

/// These are so much in each period, or so much in each hour.
fn is_converted(basis: Basis) -> bool {
    matches!(basis, Basis::Amount | Basis::Level | Basis::StockAndPeriod)
}

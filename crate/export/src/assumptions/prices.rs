//! Costs and amounts with their units.

use evenkeel_model::Request;
use evenkeel_model::request::{OneOrEach, Per};
use evenkeel_model::time::Length;
use evenkeel_text::account::Costing;
use evenkeel_text::{Unit, Wording};

use super::figures::{figure, range_of};

/// Writes one request's costs. One that states neither `per` nor `currency` gets bare figures.
pub(super) struct Prices<'a> {
    pub request: &'a Request,
    pub costing: &'a Costing,
    pub wording: &'a Wording,
}

impl Prices<'_> {
    pub fn have_units(&self) -> bool {
        self.request.per.is_some() || self.request.currency.is_some()
    }

    pub fn are_hourly(&self) -> bool {
        self.request.per == Some(Per::Hour)
    }

    pub fn stands_in(&self, path: &str) -> bool {
        self.costing.stand_ins.iter().any(|it| it == path)
    }

    /// "€20", or the range of a list. The cost at `path` is no money if nobody entered it.
    pub fn sum(&self, path: &str, value: &OneOrEach) -> String {
        let Some(currency) = self.costing.currency.as_deref().filter(|_| !self.stands_in(path))
        else {
            return figure(value, self.wording);
        };
        match value {
            OneOrEach::One(value) => self.wording.price(*value, currency),
            OneOrEach::Each(values) => {
                range_of(values, |value| self.wording.price(Wording::six_digits(value), currency))
            }
        }
    }

    /// "€20 a MWh".
    pub fn of_one(&self, path: &str, value: &OneOrEach) -> String {
        let sum = self.sum(path, value);
        match value {
            _ if !self.have_units() => sum,
            OneOrEach::One(_) => format!("{sum} {}", self.one()),
            OneOrEach::Each(_) => format!("{sum}, {}", self.one()),
        }
    }

    /// "€5 a pallet a week", for what is held or late.
    pub fn of_one_held(&self, path: &str, value: f64) -> String {
        let sum = self.sum(path, &value.into());
        match self.have_units() {
            true if self.are_hourly() => format!("{sum} {} an hour", self.one()),
            true => {
                let period = self.wording.each(Length::of(1, self.request.dated_times()));
                format!("{sum} {} {period}", self.one())
            }
            false => format!("{sum} a unit a period"),
        }
    }

    /// "a MWh".
    pub fn one(&self) -> String {
        Unit::new(Some(&self.costing.units.amount)).one()
    }

    /// "150 MWh".
    pub fn amount(&self, value: f64) -> String {
        self.in_unit(self.wording.exact(value), &self.costing.units.amount)
    }

    /// "150 MW".
    pub fn volume(&self, figure: String) -> String {
        self.in_unit(figure, &self.costing.units.volume)
    }

    fn in_unit(&self, figure: String, unit: &str) -> String {
        if self.have_units() { format!("{figure} {unit}") } else { figure }
    }
}

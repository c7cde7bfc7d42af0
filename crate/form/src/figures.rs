//! The numbers within a setting, in whichever way it is written.

use evenkeel_model::request::{Closing, OneOrEach};

/// Gives the number that replaces one, which may have a place in a list.
pub(super) type Rescale<'a> = &'a dyn Fn(f64, Option<usize>) -> f64;

pub(super) trait Figures {
    fn rescale(&mut self, by: Rescale);
}

impl Figures for f64 {
    fn rescale(&mut self, by: Rescale) {
        *self = by(*self, None);
    }
}

impl Figures for Vec<f64> {
    fn rescale(&mut self, by: Rescale) {
        self.iter_mut().enumerate().for_each(|(at, it)| *it = by(*it, Some(at)));
    }
}

impl Figures for OneOrEach {
    fn rescale(&mut self, by: Rescale) {
        match self {
            Self::One(value) => value.rescale(by),
            Self::Each(values) => values.rescale(by),
        }
    }
}

impl Figures for Closing {
    fn rescale(&mut self, by: Rescale) {
        if let Self::Stock(stock) = self {
            stock.rescale(by);
        }
    }
}

impl<T: Figures> Figures for Option<T> {
    fn rescale(&mut self, by: Rescale) {
        self.iter_mut().for_each(|value| value.rescale(by));
    }
}

/// `value` to so many significant digits.
pub(super) fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// The number of so many digits that `value` misses by at most this share of it, if there is one.
pub(super) fn nearly(value: f64, digits: usize, share: f64) -> Option<f64> {
    Some(rounded(value, digits)).filter(|short| (short - value).abs() <= share * value.abs())
}

/// A product without its last bits' error, so that the way back gives the very number that was typed.
pub(super) fn without_rounding_error(value: f64) -> f64 {
    nearly(value, 12, 8.0 * f64::EPSILON).unwrap_or(value)
}

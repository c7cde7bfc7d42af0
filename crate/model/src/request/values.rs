//! Fields that may be written in two ways.

use std::fmt;

use serde::de::{self, Deserializer, Visitor};
use serde::{Deserialize, Serialize, Serializer};

use crate::check;

/// One number for all, or a list with one for each.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum OneOrEach {
    /// The same for all.
    One(f64),
    /// One for each.
    Each(Vec<f64>),
}

impl OneOrEach {
    /// One checked number for each of so many periods. `field` is where it was given.
    pub fn per_period(&self, periods: usize, field: &str) -> crate::error::Result<Vec<f64>> {
        match self {
            Self::One(value) => Ok(vec![check::number(*value, field)?; periods]),
            Self::Each(values) => check::series(values, periods, field),
        }
    }

    /// The list, if there is one for each.
    pub fn each_mut(&mut self) -> Option<&mut Vec<f64>> {
        match self {
            Self::One(_) => None,
            Self::Each(values) => Some(values),
        }
    }
}

impl From<f64> for OneOrEach {
    fn from(value: f64) -> Self {
        Self::One(value)
    }
}

impl From<Vec<f64>> for OneOrEach {
    fn from(values: Vec<f64>) -> Self {
        Self::Each(values)
    }
}

// Written out because serde's untagged reader would not say which item is at fault.
impl<'de> Deserialize<'de> for OneOrEach {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.deserialize_any(NumberOr::List)? {
            Read::Number(value) => Ok(Self::One(value)),
            Read::List(values) => Ok(Self::Each(values)),
            Read::Free => unreachable!("only `NumberOr::Free` reads a word"),
        }
    }
}

/// The stock that must be left after the last period.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type = "number | \"free\""))]
pub enum Closing {
    /// Exactly this much.
    Stock(f64),
    /// Whatever is cheapest.
    Free,
}

impl Serialize for Closing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Stock(stock) => serializer.serialize_f64(*stock),
            Self::Free => serializer.serialize_str("free"),
        }
    }
}

impl<'de> Deserialize<'de> for Closing {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.deserialize_any(NumberOr::Free)? {
            Read::Number(stock) => Ok(Self::Stock(stock)),
            Read::Free => Ok(Self::Free),
            Read::List(_) => unreachable!("only `NumberOr::List` reads a list"),
        }
    }
}

#[derive(PartialEq)]
enum NumberOr {
    List,
    Free,
}

enum Read {
    Number(f64),
    List(Vec<f64>),
    Free,
}

impl<'de> Visitor<'de> for NumberOr {
    type Value = Read;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::List => "a number or a list of numbers",
            Self::Free => "a number or \"free\"",
        })
    }

    fn visit_f64<E>(self, value: f64) -> Result<Read, E> {
        Ok(Read::Number(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Read, E> {
        Ok(Read::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Read, E> {
        Ok(Read::Number(value as f64))
    }

    fn visit_str<E: de::Error>(self, word: &str) -> Result<Read, E> {
        if self == Self::Free && word == "free" {
            Ok(Read::Free)
        } else {
            Err(E::invalid_type(de::Unexpected::Str(word), &self))
        }
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, items: A) -> Result<Read, A::Error> {
        if self == Self::List {
            Vec::deserialize(de::value::SeqAccessDeserializer::new(items)).map(Read::List)
        } else {
            Err(de::Error::invalid_type(de::Unexpected::Other("a list"), &self))
        }
    }
}

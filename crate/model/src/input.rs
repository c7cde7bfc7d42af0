//! Reads typed input from JSON strictly, naming the field at fault.
//!
//! Serde's own JSON reader ignores unknown keys, takes a list for an object and speaks of `u32`
//! and `f64`. This one refuses the first two and speaks of whole numbers and numbers.

use std::fmt;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};
use serde_json::Value;

use crate::error::{Error, Result};
use crate::fault::{Fault, Found, Wanted};
use crate::field::excerpt;

/// Reads `value` as a `T`. `name` is what messages call the value as a whole.
pub fn from_json<T: DeserializeOwned>(value: &Value, name: &str) -> Result<T> {
    T::deserialize(Strict(value)).map_err(|Misread { path, fault }| match path.strip_prefix('.') {
        Some(path) => Error::at(path, fault),
        None => Error::at(format_args!("{name}{path}"), fault),
    })
}

/// A fault, whose path grows as it passes outwards.
#[derive(Debug)]
struct Misread {
    path: String,
    fault: Fault,
}

type Read<T> = std::result::Result<T, Misread>;

impl Misread {
    fn new(fault: Fault) -> Self {
        Self { path: String::new(), fault }
    }

    fn within(mut self, step: fmt::Arguments) -> Self {
        self.path.insert_str(0, &step.to_string());
        self
    }

    fn wrong_kind(wanted: Wanted, found: &Value) -> Self {
        let found = match found {
            Value::Array(_) => Found::List,
            Value::Object(_) => Found::Object,
            Value::String(text) => Found::Text(excerpt(text)),
            other => {
                other.as_f64().map_or_else(|| Found::Literal(other.to_string()), Found::Number)
            }
        };
        Self::new(Fault::Expected { wanted, found })
    }
}

impl fmt::Display for Misread {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.path)
    }
}

impl std::error::Error for Misread {}

impl de::Error for Misread {
    fn custom<T: fmt::Display>(complaint: T) -> Self {
        Self::new(Fault::Malformed(complaint.to_string()))
    }

    fn invalid_type(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        let found = Found::Literal(excerpt(&found.to_string()));
        Self::new(Fault::Expected { wanted: Wanted::Described(wanted.to_string()), found })
    }

    fn invalid_value(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::invalid_type(found, wanted)
    }

    fn unknown_variant(found: &str, known: &'static [&'static str]) -> Self {
        let found = Found::Spelling(excerpt(found));
        Self::new(Fault::Expected { wanted: Wanted::OneOf(known), found })
    }

    fn unknown_field(found: &str, known: &'static [&'static str]) -> Self {
        Self::new(Fault::UnknownField { known }).within(format_args!(".{}", excerpt(found)))
    }

    fn missing_field(field: &'static str) -> Self {
        Self::new(Fault::Missing).within(format_args!(".{field}"))
    }
}

#[derive(Clone, Copy)]
struct Strict<'de>(&'de Value);

impl<'de> Strict<'de> {
    fn only<V: Visitor<'de>>(self, fits: bool, wanted: Wanted, visitor: V) -> Read<V::Value> {
        if fits {
            de::Deserializer::deserialize_any(self, visitor)
        } else {
            Err(Misread::wrong_kind(wanted, self.0))
        }
    }

    fn whole<V: Visitor<'de>>(self, least: f64, most: f64, visitor: V) -> Read<V::Value> {
        match self.0.as_f64() {
            Some(n) if n.fract() == 0.0 && (least..=most).contains(&n) => {
                visitor.visit_i64(n as i64)
            }
            Some(n) if n > most => Err(Misread::wrong_kind(Wanted::WholeUpTo(most), self.0)),
            _ => Err(Misread::wrong_kind(Wanted::WholeFrom(least), self.0)),
        }
    }
}

macro_rules! whole_numbers {
    ($($method:ident: $kind:ty),*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
            self.whole(<$kind>::MIN as f64, <$kind>::MAX as f64, visitor)
        }
    )*};
}

impl<'de> de::Deserializer<'de> for Strict<'de> {
    type Error = Misread;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        match self.0 {
            Value::Null => visitor.visit_unit(),
            Value::Bool(flag) => visitor.visit_bool(*flag),
            Value::Number(number) => match number.as_i64() {
                Some(whole) => visitor.visit_i64(whole),
                None => visitor.visit_f64(number.as_f64().unwrap_or_default()),
            },
            Value::String(text) => visitor.visit_borrowed_str(text),
            Value::Array(items) => visitor.visit_seq(Items(items.iter().enumerate())),
            Value::Object(fields) => visitor.visit_map(Fields { rest: fields.iter(), next: None }),
        }
    }

    // A `usize` is read as a `u64`, and must fit WebAssembly's 32 bits.
    whole_numbers!(deserialize_u8: u8, deserialize_u16: u16, deserialize_u32: u32,
        deserialize_u64: u32, deserialize_i8: i8, deserialize_i16: i16, deserialize_i32: i32);

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_number(), Wanted::Number, visitor)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_boolean(), Wanted::Flag, visitor)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_string(), Wanted::Text, visitor)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_array(), Wanted::List, visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_object(), Wanted::Object, visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Read<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        known: &'static [&'static str],
        visitor: V,
    ) -> Read<V::Value> {
        let mut keys = self.0.as_object().into_iter().flat_map(|fields| fields.keys());
        match keys.find(|key| !known.contains(&key.as_str())) {
            Some(key) => Err(de::Error::unknown_field(key, known)),
            None => self.deserialize_map(visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        known: &'static [&'static str],
        visitor: V,
    ) -> Read<V::Value> {
        match self.0 {
            Value::String(text) => visitor.visit_enum(BorrowedStrDeserializer::new(text)),
            other => Err(Misread::wrong_kind(Wanted::OneOf(known), other)),
        }
    }

    serde::forward_to_deserialize_any! {
        i64 i128 u128 f32 char str bytes byte_buf unit unit_struct tuple tuple_struct identifier
        ignored_any
    }
}

struct Items<'de>(std::iter::Enumerate<std::slice::Iter<'de, Value>>);

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = Misread;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        let read = |(index, item)| {
            seed.deserialize(Strict(item))
                .map_err(|misread| misread.within(format_args!("[{index}]")))
        };
        self.0.next().map(read).transpose()
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

struct Fields<'de> {
    rest: serde_json::map::Iter<'de>,
    next: Option<(&'de String, &'de Value)>,
}

impl<'de> de::MapAccess<'de> for Fields<'de> {
    type Error = Misread;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        self.next = self.rest.next();
        self.next.map(|(key, _)| seed.deserialize(BorrowedStrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<S::Value> {
        let (key, value) = self.next.take().expect("serde asks for a key before its value");
        seed.deserialize(Strict(value))
            .map_err(|misread| misread.within(format_args!(".{}", excerpt(key))))
    }
}

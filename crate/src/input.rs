//! Reads typed input from JSON strictly, naming the field at fault.
//!
//! Serde's own JSON reader ignores unknown keys, takes a list for an object and speaks of `u32`
//! and `f64`. This one refuses the first two and speaks of whole numbers and numbers.

use std::fmt;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};
use serde_json::Value;

use crate::{Error, Result};

/// Reads `value` as a `T`. `name` is what messages call the value as a whole.
pub fn from_json<T: DeserializeOwned>(value: &Value, name: &str) -> Result<T> {
    T::deserialize(Strict(value)).map_err(|fault| {
        let field = match fault.path.strip_prefix('.') {
            Some(path) => path.to_owned(),
            None => format!("{name}{}", fault.path),
        };
        Error::bad_field(field, fault.complaint)
    })
}

/// A complaint, whose path grows as it passes outwards.
#[derive(Debug, thiserror::Error)]
#[error("{path} {complaint}")]
struct Fault {
    path: String,
    complaint: String,
}

type Read<T> = std::result::Result<T, Fault>;

impl Fault {
    fn within(mut self, step: fmt::Arguments) -> Self {
        self.path.insert_str(0, &step.to_string());
        self
    }

    fn wrong_kind(wanted: impl fmt::Display, found: &Value) -> Self {
        let found = match found {
            Value::Array(_) => "a list".to_owned(),
            Value::Object(_) => "an object".to_owned(),
            Value::String(text) => format!("the text \"{}\"", excerpt(text)),
            other => other.to_string(),
        };
        de::Error::custom(format_args!("must be {wanted}, not {found}."))
    }
}

/// The start of a user's text, short enough for a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

impl de::Error for Fault {
    fn custom<T: fmt::Display>(complaint: T) -> Self {
        Self { path: String::new(), complaint: complaint.to_string() }
    }

    fn invalid_type(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::custom(format_args!("must be {wanted}, not {}.", excerpt(&found.to_string())))
    }

    fn invalid_value(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::invalid_type(found, wanted)
    }

    fn unknown_variant(found: &str, known: &'static [&'static str]) -> Self {
        let (known, found) = (known.join("\", \""), excerpt(found));
        Self::custom(format_args!("must be one of \"{known}\", not \"{found}\"."))
    }

    fn unknown_field(found: &str, known: &'static [&'static str]) -> Self {
        let known = known.join(", ");
        Self::custom(format_args!("is not a known field. Remove it, or use one of: {known}."))
            .within(format_args!(".{}", excerpt(found)))
    }

    fn missing_field(field: &'static str) -> Self {
        Self::custom("is missing. Add it.").within(format_args!(".{field}"))
    }
}

#[derive(Clone, Copy)]
struct Strict<'de>(&'de Value);

impl<'de> Strict<'de> {
    fn only<V: Visitor<'de>>(self, fits: bool, wanted: &str, visitor: V) -> Read<V::Value> {
        if fits {
            de::Deserializer::deserialize_any(self, visitor)
        } else {
            Err(Fault::wrong_kind(wanted, self.0))
        }
    }

    fn whole<V: Visitor<'de>>(self, least: f64, most: f64, visitor: V) -> Read<V::Value> {
        match self.0.as_f64() {
            Some(n) if n.fract() == 0.0 && (least..=most).contains(&n) => {
                visitor.visit_i64(n as i64)
            }
            Some(n) if n > most => {
                Err(Fault::wrong_kind(format_args!("a whole number up to {most}"), self.0))
            }
            _ => Err(Fault::wrong_kind(format_args!("a whole number from {least} up"), self.0)),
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
    type Error = Fault;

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
        self.only(self.0.is_number(), "a number", visitor)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_boolean(), "true or false", visitor)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_string(), "text", visitor)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_array(), "a list", visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        self.only(self.0.is_object(), "an object", visitor)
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
            other => {
                Err(Fault::wrong_kind(format_args!("one of \"{}\"", known.join("\", \"")), other))
            }
        }
    }

    serde::forward_to_deserialize_any! {
        i64 i128 u128 f32 char str bytes byte_buf unit unit_struct tuple tuple_struct identifier
        ignored_any
    }
}

struct Items<'de>(std::iter::Enumerate<std::slice::Iter<'de, Value>>);

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = Fault;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        let read = |(index, item)| {
            seed.deserialize(Strict(item)).map_err(|fault| fault.within(format_args!("[{index}]")))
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
    type Error = Fault;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        self.next = self.rest.next();
        self.next.map(|(key, _)| seed.deserialize(BorrowedStrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<S::Value> {
        let (key, value) = self.next.take().expect("serde asks for a key before its value");
        seed.deserialize(Strict(value))
            .map_err(|fault| fault.within(format_args!(".{}", excerpt(key))))
    }
}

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
    T::deserialize(Strict(value)).map_err(|misread| misread.named(name))
}

/// A fault, and its path, which grows as it passes outwards.
///
/// The generic code here is compiled again for each type that is read. To keep the download small,
/// the fault is boxed, and all that makes or changes one is out of line.
#[derive(Debug)]
struct Misread(Box<(String, Fault)>);

type Read<T> = std::result::Result<T, Misread>;

impl Misread {
    #[inline(never)]
    fn new(fault: Fault) -> Self {
        Self(Box::new((String::new(), fault)))
    }

    #[inline(never)]
    fn named(self, name: &str) -> Error {
        let (path, fault) = *self.0;
        match path.strip_prefix('.') {
            Some(path) => Error::at(path, fault),
            None => Error::at(format_args!("{name}{path}"), fault),
        }
    }

    #[inline(never)]
    fn in_field(mut self, key: &str) -> Self {
        self.0.0.insert_str(0, &format!(".{}", excerpt(key)));
        self
    }

    #[inline(never)]
    fn in_item(mut self, index: usize) -> Self {
        self.0.0.insert_str(0, &format!("[{index}]"));
        self
    }

    #[inline(never)]
    fn wrong_kind(wanted: &Wanted, found: &Value) -> Self {
        let found = match found {
            Value::Array(_) => Found::List,
            Value::Object(_) => Found::Object,
            Value::String(text) => Found::Text(excerpt(text)),
            other => {
                other.as_f64().map_or_else(|| Found::Literal(other.to_string()), Found::Number)
            }
        };
        Self::new(Fault::Expected { wanted: wanted.clone(), found })
    }
}

impl fmt::Display for Misread {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0.0)
    }
}

impl std::error::Error for Misread {}

impl de::Error for Misread {
    fn custom<T: fmt::Display>(complaint: T) -> Self {
        Self::new(Fault::Malformed(complaint.to_string()))
    }

    #[inline(never)]
    fn invalid_type(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        let found = Found::Literal(excerpt(&found.to_string()));
        Self::new(Fault::Expected { wanted: Wanted::Described(wanted.to_string()), found })
    }

    fn invalid_value(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::invalid_type(found, wanted)
    }

    #[inline(never)]
    fn unknown_variant(found: &str, known: &'static [&'static str]) -> Self {
        let found = Found::Spelling(excerpt(found));
        Self::new(Fault::Expected { wanted: Wanted::OneOf(known), found })
    }

    fn unknown_field(found: &str, known: &'static [&'static str]) -> Self {
        Self::new(Fault::UnknownField { known }).in_field(found)
    }

    #[inline(never)]
    fn missing_field(field: &'static str) -> Self {
        Self::new(Fault::Missing).in_field(field)
    }
}

#[derive(Clone, Copy)]
struct Strict<'de>(&'de Value);

impl<'de> Strict<'de> {
    fn is_no(self, wanted: &Wanted) -> Misread {
        Misread::wrong_kind(wanted, self.0)
    }

    #[inline(never)]
    fn whole(self, least: f64, most: f64) -> Read<i64> {
        match self.0.as_f64() {
            Some(n) if n.fract() == 0.0 && (least..=most).contains(&n) => Ok(n as i64),
            Some(n) if n > most => Err(self.is_no(&Wanted::WholeUpTo(most))),
            _ => Err(self.is_no(&Wanted::WholeFrom(least))),
        }
    }

    #[inline(never)]
    fn fields(self) -> Read<Fields<'de>> {
        let fields = self.0.as_object().ok_or_else(|| self.is_no(&Wanted::Object))?;
        Ok(Fields { rest: fields.iter(), next: None })
    }

    #[inline(never)]
    fn known_fields(self, known: &'static [&'static str]) -> Read<Fields<'de>> {
        let mut keys = self.0.as_object().into_iter().flat_map(|fields| fields.keys());
        match keys.find(|key| !known.contains(&key.as_str())) {
            Some(key) => Err(de::Error::unknown_field(key, known)),
            None => self.fields(),
        }
    }

    #[inline(never)]
    fn variant(self, known: &'static [&'static str]) -> Read<&'de str> {
        self.0.as_str().ok_or_else(|| self.is_no(&Wanted::OneOf(known)))
    }
}

macro_rules! whole_numbers {
    ($($method:ident: $kind:ty),*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
            visitor.visit_i64(self.whole(<$kind>::MIN as f64, <$kind>::MAX as f64)?)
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
            Value::Object(_) => visitor.visit_map(self.fields()?),
        }
    }

    // A `usize` is read as a `u64`, and must fit WebAssembly's 32 bits.
    whole_numbers!(deserialize_u8: u8, deserialize_u16: u16, deserialize_u32: u32,
        deserialize_u64: u32, deserialize_i8: i8, deserialize_i16: i16, deserialize_i32: i32);

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_f64(self.0.as_f64().ok_or_else(|| self.is_no(&Wanted::Number))?)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_bool(self.0.as_bool().ok_or_else(|| self.is_no(&Wanted::Flag))?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_borrowed_str(self.0.as_str().ok_or_else(|| self.is_no(&Wanted::Text))?)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        let items = self.0.as_array().ok_or_else(|| self.is_no(&Wanted::List))?;
        visitor.visit_seq(Items(items.iter().enumerate()))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_map(self.fields()?)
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
        visitor.visit_map(self.known_fields(known)?)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        known: &'static [&'static str],
        visitor: V,
    ) -> Read<V::Value> {
        visitor.visit_enum(BorrowedStrDeserializer::new(self.variant(known)?))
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
            seed.deserialize(Strict(item)).map_err(|misread| misread.in_item(index))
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

impl<'de> Fields<'de> {
    #[inline(never)]
    fn advance(&mut self) -> Option<&'de str> {
        self.next = self.rest.next();
        self.next.map(|(key, _)| key.as_str())
    }

    #[inline(never)]
    fn take(&mut self) -> (&'de String, &'de Value) {
        self.next.take().expect("serde asks for a key before its value")
    }
}

impl<'de> de::MapAccess<'de> for Fields<'de> {
    type Error = Misread;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        self.advance().map(|key| seed.deserialize(BorrowedStrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Read<S::Value> {
        let (key, value) = self.take();
        seed.deserialize(Strict(value)).map_err(|misread| misread.in_field(key))
    }
}

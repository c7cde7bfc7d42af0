//! The place in an argument that an error or a notice is about.

use std::fmt;

/// A path such as `families[1].minVolume`, spelt as in JSON.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field(String);

impl Field {
    /// The field at this path.
    pub fn new(path: impl fmt::Display) -> Self {
        Self(path.to_string())
    }

    /// The family at this index of a request's `families`.
    pub fn family(index: usize) -> Self {
        Self::new("families").item(index)
    }

    /// A field within this one.
    #[must_use]
    pub fn child(&self, name: &str) -> Self {
        Self(if self.0.is_empty() { name.to_owned() } else { format!("{self}.{name}") })
    }

    /// An item of this list.
    #[must_use]
    pub fn item(&self, index: usize) -> Self {
        Self(format!("{self}[{index}]"))
    }

    /// The path.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The names along the path, without the indices.
    pub fn names(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.0.split('.').map(|step| step.split_once('[').map_or(step, |(name, _)| name))
    }

    /// The index of the family that the field lies in, if it lies in one.
    pub fn family_index(&self) -> Option<usize> {
        self.0.strip_prefix("families[")?.split_once(']')?.0.parse().ok()
    }
}

impl fmt::Display for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// The start of a user's text, short enough for a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

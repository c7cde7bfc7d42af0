//! A group of settings, with a record of which of them the planner entered.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::fields::{Basis, Field, Group};

/// The path of a group, seen from within it.
const WHOLE: &str = "";

/// One number of a setting.
pub(super) struct Figure {
    pub value: f64,
    pub basis: Basis,
    pub is_entered: bool,
    /// Its place, if the setting is a list.
    pub index: Option<usize>,
}

/// Settings, and what the planner entered among them. Paths are spelt as errors spell them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Entries<T> {
    /// The values in force. One that comes from a column is blank here.
    pub values: T,
    /// The paths of the settings, or the whole groups of them, that the planner entered.
    pub edited: BTreeSet<String>,
    /// For a setting's path, the column that it is taken from.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, string>"))]
    pub links: BTreeMap<String, String>,
    /// For a setting's path, what its box holds that is no value yet. It follows its setting.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, unknown>"))]
    pub unfinished: BTreeMap<String, Value>,
}

impl<T> Entries<T> {
    /// Values of which the planner entered none.
    pub(super) fn given(values: T) -> Self {
        Self { values, edited: [].into(), links: [].into(), unfinished: [].into() }
    }

    /// Whether the planner chose to have this group at all.
    pub(super) fn is_own(&self) -> bool {
        self.edited.contains(WHOLE)
    }

    pub(super) fn make_own(&mut self) {
        self.edited.insert(WHOLE.to_owned());
    }

    pub(super) fn has_entries(&self) -> bool {
        !self.edited.is_empty() || !self.unfinished.is_empty()
    }

    /// The entries of the group at `path`, which holds `values`.
    pub(super) fn part<Part>(&self, path: &str, values: Part) -> Entries<Part> {
        let mut part = Entries::given(values);
        part.add_entries(self, &|full| within(full, path).map(str::to_owned));
        part
    }

    /// The reverse of `part`. The caller puts the values in their place.
    pub(super) fn absorb<Part>(&mut self, path: &str, part: Entries<Part>) -> Part {
        self.add_entries(&part, &|inner| Some(joined(path, inner)));
        part.values
    }

    fn add_entries<Other>(&mut self, from: &Entries<Other>, rename: Rename) {
        add_paths(&mut self.edited, &from.edited, rename);
        add_by_path(&mut self.links, &from.links, rename);
        add_by_path(&mut self.unfinished, &from.unfinished, rename);
    }
}

// The bound is this module's own business, and no caller outside it can name these methods.
#[allow(private_bounds)]
impl<T: Group> Entries<T> {
    /// A blank counts only where the planner cleared that very box.
    pub(super) fn is_entered(&self, field: &Field<T>) -> bool {
        self.is_typed(field) || self.is_own() && !(field.value)(&self.values).is_null()
    }

    /// Whether the field was entered by itself, and not with its whole group.
    pub(super) fn is_typed(&self, field: &Field<T>) -> bool {
        let is_of_field = |path: &String| within(path, field.name).is_some();
        self.edited.iter().chain(self.unfinished.keys()).any(is_of_field)
            || self.links.contains_key(field.name)
    }

    pub(super) fn entered(&self) -> impl Iterator<Item = &'static Field<T>> {
        T::FIELDS.iter().filter(|field| self.is_entered(field))
    }

    /// Takes over these fields of `from`, as the planner's entries.
    pub(super) fn take(&mut self, from: &Self, fields: impl Iterator<Item = &'static Field<T>>) {
        for field in fields {
            self.reset(field, &from.values);
            self.absorb(field.name, from.part(field.name, ()));
            self.edited.insert(field.name.to_owned());
        }
    }

    /// Gives a field its value in `values`, and forgets that it was entered.
    pub(super) fn reset(&mut self, field: &Field<T>, values: &T) {
        (field.copy)(&mut self.values, values);
        let is_other = |path: &String| within(path, field.name).is_none();
        self.edited.retain(is_other);
        self.links.retain(|path, _| is_other(path));
        self.unfinished.retain(|path, _| is_other(path));
    }

    /// Moves a field here from `from`, entered or not as it was there.
    pub(super) fn move_in(&mut self, field: &Field<T>, from: &mut Self) {
        self.reset(field, &from.values);
        self.absorb(field.name, from.part(field.name, ()));
        if from.is_entered(field) {
            self.edited.insert(field.name.to_owned());
        }
        from.reset(field, &T::default());
    }

    /// Replaces each sum and quantity by what `by` makes of it.
    pub(super) fn rescale(&mut self, by: &dyn Fn(Figure) -> f64) {
        for field in T::FIELDS {
            let (basis, is_entered) = (field.basis, self.is_entered(field));
            let by = |value, index| by(Figure { value, basis, is_entered, index });
            (field.rescale)(&mut self.values, &by);
        }
    }

    /// The entries with a size, in the group at `path`. Neither 0 nor a word such as "free" has one.
    pub(super) fn sized(&self, path: &str) -> Vec<(String, Basis)> {
        let has_size = |field: &&Field<T>| match (field.value)(&self.values) {
            Value::Null => self.links.contains_key(field.name),
            value => value.is_array() || value.as_f64().is_some_and(|size| size != 0.0),
        };
        self.entered().filter(has_size).map(|it| (joined(path, it.name), it.basis)).collect()
    }

    /// `values`, with the planner's entries laid over them one by one.
    pub(super) fn laid_over(&self, values: T) -> Self {
        let mut laid = Self::given(values);
        laid.take(self, self.entered());
        laid
    }
}

/// The path of `inner` within the group at `path`.
pub(super) fn joined(path: &str, inner: &str) -> String {
    let dot = if path == WHOLE || inner == WHOLE { "" } else { "." };
    format!("{path}{dot}{inner}")
}

/// The rest of `path` after `group`, if it lies in that group.
fn within<'a>(path: &'a str, group: &str) -> Option<&'a str> {
    match path.strip_prefix(group)? {
        WHOLE => Some(WHOLE),
        rest => rest.strip_prefix('.'),
    }
}

type Rename<'a> = &'a dyn Fn(&str) -> Option<String>;

// These two take the same types for every group, and insert where they could collect: each
// `collect` into a tree puts a sorting routine of its own into the page's download.
fn add_paths(to: &mut BTreeSet<String>, from: &BTreeSet<String>, rename: Rename) {
    to.extend(from.iter().filter_map(|path| rename(path)));
}

fn add_by_path<V: Clone>(to: &mut BTreeMap<String, V>, from: &BTreeMap<String, V>, rename: Rename) {
    to.extend(from.iter().filter_map(|(path, value)| Some((rename(path)?, value.clone()))));
}

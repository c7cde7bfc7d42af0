//! Gives each column its role, and reports the choices.

use std::collections::BTreeMap;

use evenkeel_model::reading::{ColumnRole, ReadFault, ReadNotice};
use evenkeel_model::{Result, TimeAxis};

use super::column::Column;
use super::context::Context;
use super::numbered_labels::numbered_labels;
use super::timeline::Timeline;
use crate::calendar::Grain;
use crate::columns::{Part, Profile, Sample, TimeColumns, choose_time_columns};
use crate::frame::Origin;
use crate::refusal::bad_option;
use crate::workload::Workload;

/// Where a column's values go in the result.
pub enum Use {
    Workload,
    Target,
    Extra { name: String, is_price: bool },
}

pub struct Roles {
    pub profiles: Vec<Profile>,
    pub time: TimeColumns,
    /// The columns to read, the workload's first.
    pub read: Vec<(usize, Use)>,
    /// The columns that tell rows with one time apart.
    pub labels: Vec<usize>,
}

impl Roles {
    /// Finds the columns that the options name, and those of the time.
    pub fn survey(context: &mut Context) -> Result<Self> {
        let (frame, options) = (context.frame, context.options);
        let mut read = Vec::new();
        for (name, field, purpose) in [
            (&options.value_column, "valueColumn", Use::Workload),
            (&options.target_column, "targetColumn", Use::Target),
        ] {
            if let Some(name) = name {
                read.push((frame.find(name, field)?, purpose));
            }
        }
        for (names, field, is_price) in [
            (&options.extra_columns, "extraColumns", false),
            (&options.price_columns, "priceColumns", true),
        ] {
            for (index, name) in names.iter().flatten().enumerate() {
                let is_this = |purpose: &Use| matches!(purpose, Use::Extra { name: taken, .. } if taken == name);
                if !read.iter().any(|(_, purpose)| is_this(purpose)) {
                    let column = frame.find(name, &format!("{field}[{index}]"))?;
                    read.push((column, Use::Extra { name: name.clone(), is_price }));
                }
            }
        }
        let named = options.time_columns.iter().flatten().enumerate();
        let named: Vec<usize> = named
            .map(|(index, name)| frame.find(name, &format!("timeColumns[{index}]")))
            .collect::<Result<_>>()?;
        let sample = Sample::of(frame);
        let mut profiles: Vec<_> = (0..frame.names.len())
            .map(|column| Profile::of(&sample, column, named.contains(&column)))
            .collect();
        // A lone column of numbers is the workload, however much it looks like dates or a count.
        let mut numeric = profiles
            .iter_mut()
            .filter(|profile| profile.is_numeric || profile.is_empty && profile.has_header);
        if let (Some(only), None) = (numeric.next(), numeric.next())
            && options.time_columns.is_none()
            && only.words.time_name().is_none()
            && !(only.has_header && only.words.says_counter() && only.is_counter)
        {
            (only.part, only.is_counter) = (None, false);
        }
        let is_allowed = |column| match options.time_columns {
            Some(_) => named.contains(&column),
            None => !read.iter().any(|(taken, _)| *taken == column),
        };
        let time = choose_time_columns(&sample, &profiles, &is_allowed);
        if time.is_empty() && !named.is_empty() {
            return Err(bad_option("timeColumns", ReadFault::ColumnsGiveNoDate));
        }
        // Beside the time, numbers that only looked like years or months are a workload after all.
        for (column, profile) in profiles.iter_mut().enumerate() {
            let is_guess = matches!(profile.part, Some(Part::Year | Part::Date(Grain::Month)))
                && profile.words.loose_time_name().is_none();
            if is_guess && profile.is_numeric && time.iter().all(|(used, _)| *used != column) {
                profile.part = None;
            }
        }
        let roles = Self { profiles, time, read, labels: Vec::new() };
        roles.report(context);
        Ok(roles)
    }

    pub fn value(&self) -> usize {
        self.read[0].0
    }

    pub fn is_time(&self, column: usize) -> bool {
        self.time.iter().any(|(time, _)| *time == column)
    }

    pub fn has_part(&self, is_wanted: impl Fn(Part) -> bool) -> bool {
        self.time.iter().any(|(_, part)| is_wanted(*part))
    }

    /// Picks the workload's column, and the labels.
    pub fn choose_values(&mut self, context: &mut Context, timeline: &Timeline) -> Result<()> {
        let frame = context.frame;
        let columns = 0..self.profiles.len();
        let is_taken = |column: &usize| {
            self.is_time(*column)
                || self
                    .read
                    .iter()
                    .any(|(taken, purpose)| taken == column && matches!(purpose, Use::Target))
        };
        let mut candidates: Vec<usize> = columns
            .clone()
            .filter(|column| !is_taken(column) && self.profiles[*column].could_be_value())
            .collect();
        candidates.drain(..numbered_labels(frame, &self.profiles, timeline, &candidates));
        if matches!(frame.origin, Origin::Unfolded) {
            candidates = vec![self.profiles.len() - 1];
        }
        if context.options.value_column.is_none() {
            let named_only = || {
                columns
                    .clone()
                    .find(|&column| !self.is_time(column) && self.is_rising_count(column))
            };
            let value = candidates
                .first()
                .copied()
                .or_else(named_only)
                .ok_or_else(|| self.no_values(context))?;
            self.read.insert(0, (value, Use::Workload));
            let others: Vec<_> = candidates
                .iter()
                .filter(|column| !self.is_read(**column))
                .map(|&column| frame.name(column))
                .collect();
            if !others.is_empty() {
                context
                    .account
                    .notice(ReadNotice::OtherColumns { read: frame.name(value), others });
            }
        }
        let is_label = |column: &usize| {
            let profile = &self.profiles[*column];
            let is_other_time = profile.part.is_some_and(|part| {
                matches!(
                    part,
                    Part::DateTime
                        | Part::Date(_)
                        | Part::Clock
                        | Part::Epoch
                        | Part::Serial { .. }
                )
            });
            let is_name = !profile.is_numeric
                || profile.is_whole
                    && profile.part.is_none()
                    && !profile.is_counter
                    && !candidates.contains(column);
            is_name
                && !is_other_time
                && !profile.is_empty
                && !self.is_time(*column)
                && !self.is_read(*column)
        };
        self.labels = columns.filter(is_label).collect();
        self.report(context);
        Ok(())
    }

    pub fn is_read(&self, column: usize) -> bool {
        self.read.iter().any(|(read, _)| *read == column)
    }

    /// Whether it was passed over only for looking like a count or a code, with no header to say so.
    fn is_rising_count(&self, column: usize) -> bool {
        let profile = &self.profiles[column];
        let is_named_so = profile.words.time_name().is_some()
            || profile.words.says_counter()
            || profile.words.says_identifier();
        profile.is_numeric && column > 0 && !(profile.has_header && is_named_so)
    }

    fn no_values(&self, context: &Context) -> ReadFault {
        let numeric = (0..self.profiles.len()).filter(|&column| self.profiles[column].is_numeric);
        ReadFault::NoNumbers {
            passed_over: numeric.map(|column| context.frame.name(column)).collect(),
        }
    }

    fn report(&self, context: &mut Context) {
        let name = |column: usize| context.frame.name(column);
        let workload = self.read.first().filter(|(_, purpose)| matches!(purpose, Use::Workload));
        let reading = &mut context.account.reading;
        reading.time_columns = self.time.iter().map(|(column, _)| name(*column)).collect();
        reading.value_column = workload.map(|(column, _)| name(*column));
        let is_numeric =
            |column: &usize| self.profiles[*column].is_numeric && !self.is_time(*column);
        reading.numeric_columns = (0..self.profiles.len()).filter(is_numeric).map(name).collect();
        if matches!(context.frame.origin, Origin::AsWritten) {
            let roles = (self.labels.iter().map(|&column| (column, ColumnRole::Label)))
                .chain(self.read.iter().map(|(column, _)| (*column, ColumnRole::Extra)))
                .chain(self.time.iter().map(|(column, _)| (*column, ColumnRole::Time)))
                .chain(workload.map(|(column, _)| (*column, ColumnRole::Value)));
            roles.for_each(|(column, role)| context.account.columns[column].1 = role);
        }
    }

    /// The result, but for the account of the reading. `columns` are in the order of [`Self::read`].
    pub fn into_workload(
        self,
        context: &Context,
        columns: Vec<Column>,
        time_axis: Option<TimeAxis>,
    ) -> Workload {
        let name = &context.frame.names[self.value()];
        let mut workload = Workload {
            values: Vec::new(),
            time_axis,
            value_column: name.text.clone(),
            unit: columns[0].unit.clone().or(name.unit.clone()),
            target: None,
            columns: BTreeMap::new(),
            notices: Vec::new(),
            reading: Default::default(),
        };
        for ((_, purpose), Column { values, .. }) in self.read.into_iter().zip(columns) {
            match purpose {
                Use::Workload => workload.values = values,
                Use::Target => workload.target = Some(values),
                Use::Extra { name, .. } => drop(workload.columns.insert(name, values)),
            }
        }
        workload
    }
}

//! Series, such as prices, that go with the workload's periods into scenarios.

use std::collections::BTreeMap;

use evenkeel_model::{Result, check, excerpt};

/// Series with one number a period, by name.
pub type Columns = BTreeMap<String, Vec<f64>>;

pub(crate) fn check_columns(columns: &Columns, periods: usize) -> Result<()> {
    for (name, values) in columns {
        check::series(values, periods, format!("columns.{}", excerpt(name)))?;
    }
    Ok(())
}

/// The values in the periods that `sources` lists.
pub(crate) fn pick(values: &[f64], sources: &[usize]) -> Vec<f64> {
    sources.iter().map(|&period| values[period]).collect()
}

pub(crate) fn pick_columns(columns: &Columns, sources: &[usize]) -> Columns {
    let mut picked = Columns::new();
    for (name, values) in columns {
        picked.insert(name.clone(), pick(values, sources));
    }
    picked
}

//! Figures and lists, kept short enough for one line.

use evenkeel_model::request::OneOrEach;
use evenkeel_text::{Wording, listed};

/// A longer list is cut short, with a count of the rest.
const LONGEST_LIST: usize = 40;

pub(super) fn figure(value: &OneOrEach, wording: &Wording) -> String {
    match value {
        OneOrEach::One(value) => wording.exact(*value),
        OneOrEach::Each(values) => range(values, wording),
    }
}

pub(super) fn range(values: &[f64], wording: &Wording) -> String {
    range_of(values, |value| wording.number(value))
}

pub(super) fn range_of(values: &[f64], write: impl Fn(f64) -> String) -> String {
    let least = values.iter().copied().fold(f64::INFINITY, f64::min);
    let most = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    if least == most {
        return format!("{} throughout", write(least));
    }
    let [least, most, mean] = [least, most, mean].map(write);
    format!("{least} to {most}, with a mean of {mean}")
}

pub(super) fn shortened(items: impl ExactSizeIterator<Item = String>, wording: &Wording) -> String {
    let rest = items.len().saturating_sub(LONGEST_LIST);
    let more = (rest > 0).then(|| format!("{} more", wording.whole(rest)));
    listed(&items.take(LONGEST_LIST).chain(more).collect::<Vec<_>>())
}

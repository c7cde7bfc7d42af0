//! Labels for periods, such that periods with one label are treated alike.

use std::collections::HashMap;

/// Numbers the distinct keys from 0, in the order in which they first come.
pub fn number(keys: impl Iterator<Item = u64>) -> Vec<u32> {
    let mut numbers = HashMap::new();
    let mut last = None;
    let number = |key| match last {
        // Most keys come in runs, which need no look-up.
        Some((same, number)) if same == key => number,
        _ => {
            let next = numbers.len() as u32;
            last.insert((key, *numbers.entry(key).or_insert(next))).1
        }
    };
    keys.map(number).collect()
}

/// Labels that tell apart whatever either labelling does, numbered as [`number`] does.
pub fn refine(first: &[u32], second: impl IntoIterator<Item = u32>) -> Vec<u32> {
    number(first.iter().zip(second).map(|(&a, b)| u64::from(a) << 32 | u64::from(b)))
}

/// Under a ramp, a period's share depends on the `ramp` periods before it too.
pub fn with_history(mut labels: Vec<u32>, ramp: usize) -> Vec<u32> {
    let (mut seen, needed) = (1, ramp.min(labels.len()) + 1);
    while seen < needed {
        let lag = seen.min(needed - seen);
        labels = refine(&labels, std::iter::repeat_n(u32::MAX, lag).chain(labels.iter().copied()));
        seen += lag;
    }
    labels
}

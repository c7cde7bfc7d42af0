//! The arithmetic of the inner loops, written so that it vectorises.

/// The sum of the products. It runs in four lanes, since one running sum cannot be vectorised.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a_fours, a_rest) = a.as_chunks::<4>();
    let (b_fours, b_rest) = b.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    let rest: f64 = a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum();
    (sums[0] + sums[2]) + (sums[1] + sums[3]) + rest
}

/// The sum of the sizes.
pub fn norm_1(values: &[f64]) -> f64 {
    let (fours, rest) = values.as_chunks::<4>();
    let lanes = fours
        .iter()
        .fold([0.0; 4], |lanes, four| std::array::from_fn(|lane| lanes[lane] + four[lane].abs()));
    lanes.iter().chain(rest).map(|value| value.abs()).sum()
}

/// The largest size, or 0.
pub fn norm_max(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// The product, entry by entry.
pub fn times(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a * b).collect()
}

pub fn minus(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

/// Adds `factor × from` to `to`.
pub fn add_scaled(to: &mut [f64], factor: f64, from: &[f64]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to += factor * from);
}

/// Like `f64::clamp`, but it cannot panic, and unlike `max` and `min` it is no call in WebAssembly.
pub fn clamp(value: f64, low: f64, high: f64) -> f64 {
    let value = if value > low { value } else { low };
    if value < high { value } else { high }
}

/// The index and the value of the least.
pub fn arg_min(values: &[f64]) -> (usize, f64) {
    let lesser = |a: f64, b: f64| if b < a { b } else { a };
    // Two passes, since the first has no branch to mispredict and the second only one.
    let (fours, rest) = values.as_chunks::<4>();
    let lanes = fours.iter().fold([f64::INFINITY; 4], |lanes, four| {
        std::array::from_fn(|lane| lesser(lanes[lane], four[lane]))
    });
    let least = lanes.iter().chain(rest).copied().fold(f64::INFINITY, lesser);
    (values.iter().position(|&value| value == least).unwrap_or(0), least)
}

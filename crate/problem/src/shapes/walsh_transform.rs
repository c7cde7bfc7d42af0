//! The Walsh functions in sequency order, and their fast transform.

/// Where the function with `sequency` sign changes stands among the rows of Sylvester's matrix.
fn natural_row(sequency: usize, slots: usize) -> usize {
    let gray = sequency ^ (sequency >> 1);
    gray.reverse_bits().checked_shr(usize::BITS - slots.ilog2()).unwrap_or(0)
}

/// The function with `sequency` sign changes on `slots` points, as "is it +1 in this slot?".
pub fn function(sequency: usize, slots: usize) -> impl Fn(usize) -> bool {
    let row = natural_row(sequency, slots);
    move |slot| (row & slot).count_ones().is_multiple_of(2)
}

/// The sum of `values × function` for each function, by sequency, unscaled.
/// The length is a power of two.
pub fn transform(mut values: Vec<f64>) -> Vec<f64> {
    let slots = values.len();
    for half in (0..slots.ilog2()).map(|level| 1 << level) {
        for block in values.chunks_exact_mut(2 * half) {
            let (left, right) = block.split_at_mut(half);
            for (a, b) in left.iter_mut().zip(right) {
                (*a, *b) = (*a + *b, *a - *b);
            }
        }
    }
    (0..slots).map(|sequency| values[natural_row(sequency, slots)]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Sylvester's doubling, with the rows then sorted by their sign changes.
    fn matrix(size: usize) -> Vec<Vec<f64>> {
        let mut rows = vec![vec![1.0]];
        while rows.len() < size {
            let double = |row: &Vec<f64>, sign: f64| {
                row.iter().copied().chain(row.iter().map(|x| sign * x)).collect()
            };
            rows = rows.iter().flat_map(|row| [double(row, 1.0), double(row, -1.0)]).collect();
        }
        rows.sort_by_key(|row| row.windows(2).filter(|pair| pair[0] != pair[1]).count());
        rows
    }

    #[test]
    fn the_functions_and_the_fast_transform_match_the_matrix() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in [1, 2, 4, 8, 32, 256] {
            let values: Vec<f64> = (0..size).map(|_| f64::from(random.i32(-99..99))).collect();
            let fast = transform(values.clone());
            for (sequency, row) in matrix(size).iter().enumerate() {
                let positive = function(sequency, size);
                assert!((0..size).all(|slot| positive(slot) == (row[slot] > 0.0)));
                assert_eq!(
                    fast[sequency],
                    row.iter().zip(&values).map(|(a, b)| a * b).sum::<f64>()
                );
            }
        }
    }
}

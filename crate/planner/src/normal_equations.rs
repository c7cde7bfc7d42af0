//! A weighted least-squares fit whose weights may be negative, as prices can be.

/// Less than this share of what went into a number is rounding.
const ROUNDING: f64 = 1e-11;

pub(crate) struct NormalEquations<'a> {
    pub shapes: &'a [Vec<f64>],
    pub weights: &'a [f64],
    /// The sum of the sizes of the terms in each weight, by which its rounding goes.
    pub sizes: &'a [f64],
}

fn product(one: &[f64], other: &[f64], weights: &[f64]) -> f64 {
    one.iter().zip(other).zip(weights).map(|((a, b), weight)| a * b * weight).sum()
}

/// Takes from `row` the multiple of `pivot` that leaves 0 in this column.
fn eliminate(row: &mut [f64], pivot: &[f64], column: usize) {
    let factor = row[column] / pivot[column];
    if factor != 0.0 {
        row.iter_mut().zip(pivot).for_each(|(entry, by)| *entry -= factor * by);
    }
}

impl NormalEquations<'_> {
    /// A volume for each shape, given the weighted values to fit. A shape that earlier ones add up to
    /// gets 0. `None` if the weights cancel.
    pub fn solve(&self, weighted_values: &[f64]) -> Option<Vec<f64>> {
        let chosen = self.independent();
        let shapes = || chosen.iter().map(|&index| &self.shapes[index]);
        let equation = |shape: &Vec<f64>| {
            let right = shape.iter().zip(weighted_values).map(|(share, value)| share * value).sum();
            let size = product(shape, shape, self.sizes);
            let row = shapes().map(|other| product(shape, other, self.weights)).chain([right]);
            row.map(|entry| entry / size).collect::<Vec<f64>>()
        };
        let mut rows: Vec<Vec<f64>> = shapes().map(equation).collect();
        // Gauss and Jordan's method, with the largest pivot in each column.
        for column in 0..rows.len() {
            let size = |row: &usize| rows[*row][column].abs();
            let largest = (column..rows.len()).max_by(|a, b| size(a).total_cmp(&size(b)))?;
            (size(&largest) > ROUNDING).then_some(())?;
            rows.swap(column, largest);
            let pivot = std::mem::take(&mut rows[column]);
            rows.iter_mut()
                .filter(|row| !row.is_empty())
                .for_each(|row| eliminate(row, &pivot, column));
            rows[column] = pivot;
        }
        let mut volumes = vec![0.0; self.shapes.len()];
        for (column, (row, &index)) in rows.iter().zip(&chosen).enumerate() {
            volumes[index] = row[chosen.len()] / row[column];
        }
        let largest = volumes.iter().fold(0.0, |most, volume| volume.abs().max(most));
        let tidy = |volume: f64| format!("{volume:.11e}").parse().unwrap_or(volume);
        Some(
            volumes
                .into_iter()
                .map(|it| if it.abs() > ROUNDING * largest { tidy(it) } else { 0.0 })
                .collect(),
        )
    }

    /// The shapes that have something that the earlier ones lack, where the weights are not 0.
    fn independent(&self) -> Vec<usize> {
        let mut pivots: Vec<(Vec<f64>, usize)> = Vec::new();
        let is_new = |&index: &usize| {
            let counted = |(&share, &size): (&f64, &f64)| if size > 0.0 { share } else { 0.0 };
            let mut rest: Vec<f64> =
                self.shapes[index].iter().zip(self.sizes).map(counted).collect();
            pivots.iter().for_each(|(pivot, column)| eliminate(&mut rest, pivot, *column));
            let largest = (0..rest.len()).max_by(|&a, &b| rest[a].abs().total_cmp(&rest[b].abs()));
            let column = largest.filter(|&column| rest[column].abs() > ROUNDING);
            pivots.extend(column.map(|column| (rest, column)));
            column.is_some()
        };
        (0..self.shapes.len()).filter(is_new).collect()
    }
}

//! An orthonormal basis of some shapes, by Gram and Schmidt. It tells what is new in another shape,
//! and solves least squares.

use crate::vector::{add_scaled, dot, times};

/// A shape is taken to depend on the earlier ones if less than this share of it is new.
const LEAST_NEW: f64 = 1e-6;

/// The inner product weighs each entry, as a class weighs by its periods.
#[derive(Default)]
pub struct Basis {
    /// Each vector of the basis times the weights, so that a plain dot product serves.
    pub weighted: Vec<Vec<f64>>,
    plain: Vec<Vec<f64>>,
    /// Each vector of the basis as a combination of the shapes.
    pub combinations: Vec<Vec<f64>>,
}

impl Basis {
    pub fn of(shapes: &[&[f64]], weights: &[f64]) -> Self {
        let mut basis = Self::default();
        for (index, shape) in shapes.iter().enumerate() {
            let mut vector = shape.to_vec();
            let mut combination = vec![0.0; shapes.len()];
            combination[index] = 1.0;
            for earlier in 0..basis.plain.len() {
                let along = dot(&vector, &basis.weighted[earlier]);
                add_scaled(&mut vector, -along, &basis.plain[earlier]);
                add_scaled(&mut combination, -along, &basis.combinations[earlier]);
            }
            let square = dot(&vector, &times(&vector, weights));
            if square > LEAST_NEW * dot(shape, weights) {
                let factor = square.sqrt().recip();
                vector.iter_mut().chain(&mut combination).for_each(|entry| *entry *= factor);
                basis.weighted.push(times(&vector, weights));
                basis.plain.push(vector);
                basis.combinations.push(combination);
            }
        }
        basis
    }

    /// The volumes that come closest to a vector, given its inner product with each shape.
    pub fn solve_normal_equations(&self, products: &[f64]) -> Vec<f64> {
        let mut volumes = vec![0.0; products.len()];
        for combination in &self.combinations {
            add_scaled(&mut volumes, dot(combination, products), combination);
        }
        volumes
    }

    /// The weighted unit vector that only the shape `index` adds to the span, if there is one.
    pub fn direction_of(&self, index: usize) -> Option<Vec<f64>> {
        let squares = self.combinations.iter().map(|each| each[index] * each[index]);
        let length = squares.sum::<f64>().sqrt();
        let mut vector = vec![0.0; self.weighted.first().filter(|_| length > 0.0)?.len()];
        for (combination, weighted) in self.combinations.iter().zip(&self.weighted) {
            add_scaled(&mut vector, combination[index] / length, weighted);
        }
        Some(vector)
    }

    /// Takes from a weighted vector its projection on the span.
    pub fn project_out(&self, vector: &mut [f64]) {
        for (plain, weighted) in self.plain.iter().zip(&self.weighted) {
            add_scaled(vector, -dot(vector, plain), weighted);
        }
    }
}

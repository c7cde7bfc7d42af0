//! An orthonormal basis of the chosen shapes, which tells what is new in another shape.

use crate::simplex::{add_scaled, dot};

/// A shape is taken to repeat the earlier ones if less than this share of it is new.
const REPEATED: f64 = 1e-6;

/// Vectors are by class, and classes weigh by their sizes.
#[derive(Default)]
pub(super) struct Basis {
    /// Each vector of the basis, times the classes' sizes, so that a plain dot product serves.
    pub weighted: Vec<Vec<f64>>,
    plain: Vec<Vec<f64>>,
    /// Each vector of the basis as a mix of the shapes.
    pub mixes: Vec<Vec<f64>>,
}

impl Basis {
    pub fn of(shapes: &[&[f64]], sizes: &[f64]) -> Self {
        let weigh =
            |vector: &[f64]| vector.iter().zip(sizes).map(|(a, b)| a * b).collect::<Vec<_>>();
        let mut basis = Self::default();
        for (index, shape) in shapes.iter().enumerate() {
            let (mut vector, mut mix) = (shape.to_vec(), vec![0.0; shapes.len()]);
            mix[index] = 1.0;
            for earlier in 0..basis.plain.len() {
                let along = dot(&vector, &basis.weighted[earlier]);
                add_scaled(&mut vector, -along, &basis.plain[earlier]);
                add_scaled(&mut mix, -along, &basis.mixes[earlier]);
            }
            let square = dot(&vector, &weigh(&vector));
            if square > REPEATED * dot(shape, sizes) {
                let scale = square.sqrt().recip();
                vector.iter_mut().chain(&mut mix).for_each(|x| *x *= scale);
                basis.weighted.push(weigh(&vector));
                basis.plain.push(vector);
                basis.mixes.push(mix);
            }
        }
        basis
    }

    /// The weighted unit vector that only the shape `index` adds to the others, if there is one.
    pub fn owed_to(&self, index: usize) -> Option<Vec<f64>> {
        let length = self.mixes.iter().map(|mix| mix[index] * mix[index]).sum::<f64>().sqrt();
        let mut vector = vec![0.0; self.weighted.first().filter(|_| length > 0.0)?.len()];
        for (mix, weighted) in self.mixes.iter().zip(&self.weighted) {
            add_scaled(&mut vector, mix[index] / length, weighted);
        }
        Some(vector)
    }

    /// Takes from a weighted vector all that the shapes can deliver.
    pub fn strip(&self, vector: &mut [f64]) {
        for (plain, weighted) in self.plain.iter().zip(&self.weighted) {
            add_scaled(vector, -dot(vector, plain), weighted);
        }
    }
}

//! The classes in which a contract is on, as bits.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cover(Vec<u64>);

impl Cover {
    /// `column` is by class.
    pub fn of(column: &[f64]) -> Self {
        let word = |shares: &[f64]| {
            shares.iter().rev().fold(0, |word, &share| word << 1 | u64::from(share > 0.0))
        };
        Self(column.chunks(64).map(word).collect())
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).any(|(own, other)| own & other != 0)
    }

    pub fn add(&mut self, other: &Self) {
        self.0.resize(other.0.len().max(self.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own |= other);
    }
}

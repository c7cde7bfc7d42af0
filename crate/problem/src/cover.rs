//! Where a contract is on, among some periods, as a bit for each.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cover {
    /// Sixty-four periods a word, the first in the lowest bit.
    pub words: Vec<u64>,
}

impl Cover {
    pub fn of<T>(periods: &[T], is_on: impl Fn(&T) -> bool) -> Self {
        let word = |periods: &[T]| {
            periods.iter().rev().fold(0, |word, period| word << 1 | u64::from(is_on(period)))
        };
        Self { words: periods.chunks(64).map(word).collect() }
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).any(|(own, other)| own & other != 0)
    }

    #[inline]
    pub fn add(&mut self, other: &Self) {
        self.words.resize(other.words.len().max(self.words.len()), 0);
        self.words.iter_mut().zip(&other.words).for_each(|(own, other)| *own |= other);
    }
}

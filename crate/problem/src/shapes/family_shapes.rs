//! What a kind of family must provide. A new kind is a new file that implements [`Shapes`].

use crate::cover::Cover;
use crate::shape::Shape;

/// A family's shapes, numbered from 0 and before any ramp. There may be millions, so none is
/// stored. Of two that are alike on the horizon, the plainer to read comes first.
pub trait Shapes {
    fn count(&self) -> usize;

    fn shape(&self, index: usize) -> Shape;

    /// The shares in some periods, which are in order.
    fn shares_at(&self, index: usize, periods: &[usize]) -> Vec<f64> {
        self.shape(index).shares_at(periods)
    }

    /// A label for each period. Every shape treats periods with one label alike.
    fn labels(&self) -> Vec<u32>;

    /// For every shape at once, the sum of `weights[i] × share in periods[i]`.
    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]);

    /// The small steps between its shapes, as seen in some periods. Only a family whose shares are
    /// all 0 or 1 can have them.
    fn steps(&self, _periods: &[usize]) -> Option<Box<dyn Steps + '_>> {
        None
    }

    fn sequency(&self, _index: usize) -> Option<usize> {
        None
    }

    /// At most `count` shapes, with volumes, that come close to delivering `levels[i]` in
    /// `periods[i]`, one for each label. Only a family with a transform can say.
    fn largest_terms(
        &self,
        _periods: &[usize],
        _levels: &[f64],
        _count: usize,
    ) -> Vec<(usize, f64)> {
        Vec::new()
    }
}

/// A way to walk among a family's shapes. A search asks this millions of times.
pub trait Steps {
    /// A shape that is one small step away, such as an edge moved by an hour, or else the same one.
    /// `draw` is any number, and picks among them.
    fn neighbour(&self, index: usize, draw: usize) -> usize;

    fn cover(&self, index: usize) -> Cover;
}

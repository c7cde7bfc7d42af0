//! What a kind of family must provide. A new kind is a new file that implements [`Shapes`].

use std::rc::Rc;

use super::Shape;
use crate::Notice;
use crate::timeline::Timeline;

/// What a family may know while it is built.
pub(crate) struct Setting<'a> {
    pub periods: usize,
    pub timeline: Option<&'a Rc<Timeline>>,
    /// The family's place in the request, such as `families[1]`.
    pub path: &'a str,
    pub notices: &'a mut Vec<Notice>,
}

impl Setting<'_> {
    pub fn field(&self, name: &str) -> String {
        format!("{}.{name}", self.path)
    }
}

/// A family's shapes, numbered from 0 and before any ramp. There may be millions, so none is
/// stored. Of two that are alike on the horizon, the plainer to read comes first.
pub(crate) trait Shapes {
    fn count(&self) -> usize;

    fn shape(&self, index: usize) -> Shape;

    /// The shares in some periods, which are in order.
    fn shares_at(&self, index: usize, periods: &[usize]) -> Vec<f64> {
        self.shape(index).shares_at(periods)
    }

    /// The part of the id after the kind.
    fn key(&self, index: usize) -> String;

    /// The inverse of [`Shapes::key`].
    fn find(&self, key: &str) -> Option<usize>;

    /// When it delivers, in words.
    fn when(&self, index: usize) -> String;

    /// A label for each period. Every shape treats periods with one label alike.
    fn labels(&self) -> Vec<u32>;

    /// For every shape at once, the sum of `weights[i] × share in periods[i]`.
    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]);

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

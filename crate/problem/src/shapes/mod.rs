//! The families of shapes that need no calendar, and what any family must provide.

mod family_shapes;
mod one_shot;
mod single;
mod walsh;
mod walsh_transform;

pub use family_shapes::{Shapes, Steps};
pub use one_shot::OneShots;
pub use single::SingleShape;
pub use walsh::{Grid, Phase, Walsh, decompose};

//! The problem as an ordinary mixed-integer linear program, for microlp and for export.

mod capacity;
mod contracts;
mod formulation;
mod offsetting;
mod periods;
mod program;
mod risk;
mod write;

pub(crate) use formulation::Formulation;
pub use program::{Leg, Milp, Row, Sense, Variable};
pub(crate) use write::{shapes, write};

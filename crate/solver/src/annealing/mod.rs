//! Simulated annealing over small steps: an edge of a contract moved, or its volume by a notch.
//!
//! The main local search swaps whole contracts, and cannot slide two that stand in each other's way.
//! This search can, and it leaves its plans to the main one to fit exactly.

mod cost_table;
mod moves;
mod offers;
mod schedule;
mod state;

pub use schedule::{applies, search};

//! The types of the first release. Programs write them as whole literals and match them
//! exhaustively, so they are frozen, and convert to and from the types that can grow.

pub mod chart;
mod frozen_enum;
pub mod import;
mod import_options;
mod worded;

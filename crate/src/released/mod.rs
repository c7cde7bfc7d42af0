//! The API of the first release. Programs write its types as whole literals and match them
//! exhaustively, so they are frozen, and convert to and from the types that can grow.
//! Their TypeScript names start with `First`, so as not to clash with those.

pub mod answers;
pub mod chart;
mod convert;
pub mod error;
pub mod export;
mod family;
mod frozen_enum;
pub mod import;
mod import_options;
pub mod input;
pub mod job;
mod ledger;
pub mod notice;
pub mod plan;
pub mod project;
pub mod questions;
pub mod record;
pub mod request;
#[cfg(feature = "web")]
pub mod web;
mod worded_plan;

//! What can stand in the way of looking ahead.
#![allow(missing_docs)]

use jiff::civil::Date;

/// What is wrong with a history, or with the dates ahead.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AheadFault {
    EndsBeforeStart { from: Date },
}

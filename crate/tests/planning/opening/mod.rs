//! The plan that data with dates opens on, read as a partner would.

mod corpus;
mod generated;
mod little_recurs;
mod signable;

//! A request as JSON writes it, which need not be valid.
//!
//! JavaScript, the page's form and the project file all hold drafts, so that unfinished work is
//! kept too. [`Draft::read`] makes a [`Request`](crate::Request) of one, and `Draft::from` goes back.

mod family;
mod read;
mod request;
mod write;

pub use family::{Family, FamilyKind};
pub use read::{read_date, read_id, read_signings};
pub use request::{Draft, Signing};

//! What the file reader tells, in words.

#[cfg(feature = "reading")]
mod fault;
#[cfg(feature = "reading")]
mod notice;
#[cfg(feature = "reading")]
mod phrases;
#[cfg(feature = "reading")]
mod remedy;
mod sizes;
#[cfg(not(feature = "reading"))]
mod without_reader;

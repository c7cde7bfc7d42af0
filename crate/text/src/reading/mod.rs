//! What the file reader tells, in words.

mod fault;
mod notice;
mod phrases;
mod remedy;
mod sizes;

//! The Rust API of the first release, which every later one keeps.

mod literals;
mod program;

//! What one cell's text can mean, with no regard to the cells around it.

pub mod date;
pub mod header;
mod kind;
mod letters;
pub mod number;
pub mod parts;
pub mod stamp;
mod tokens;
pub mod unit;
mod vocabulary;

pub use kind::{Kind, is_blank};
pub use letters::fold;

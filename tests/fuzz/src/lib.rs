//! What the fuzz targets share: inputs made from random bytes, and the laws that results obey.

pub mod choices;
pub mod laws;
pub mod requests;
pub mod workbooks;

//! The numbers of one column.

/// A column that is read.
pub struct Column {
    pub index: usize,
    /// By row of the frame, with NaN where there is none; or by period, once rows are combined.
    pub values: Vec<f64>,
    /// Its values are averaged where others are summed.
    pub is_price: bool,
    pub unit: Option<String>,
}

//! Numbers in a model file.

/// A number in few characters, which any solver reads back exactly.
pub(super) fn figure(value: f64) -> String {
    if value == 0.0 || (1e-5..1e15).contains(&value.abs()) {
        format!("{}", value + 0.0)
    } else {
        format!("{value:e}")
    }
}

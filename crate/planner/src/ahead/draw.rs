//! A scenario as the days of the history that it draws on.

use evenkeel_model::ahead::Likeness;

pub(super) struct Draw {
    pub likeness: Likeness,
    /// Against the others' weights.
    pub weight: f64,
    /// For each day ahead, the index of a day of the history.
    pub days: Vec<usize>,
}

/// Makes one of the draws that have the same days, and makes the weights add up to 1.
pub(super) fn distinct(draws: Vec<Draw>) -> Vec<Draw> {
    let total: f64 = draws.iter().map(|draw| draw.weight).sum();
    let mut distinct: Vec<Draw> = Vec::new();
    for mut draw in draws {
        draw.weight /= total;
        match distinct.iter_mut().find(|other| other.days == draw.days) {
            Some(same) => same.weight += draw.weight,
            None => distinct.push(draw),
        }
    }
    distinct
}

//! The textbook simplex method with bounded variables, in exact fractions and with Bland's rule.

use dashu_ratio::RBig;

/// The decimal that was typed for `value`, and not the binary number nearest to it.
pub fn exact(value: f64) -> RBig {
    let text = format!("{value}");
    let (whole, decimals) = text.split_once('.').unwrap_or((&text, ""));
    format!("{whole}{decimals}/1{}", "0".repeat(decimals.len())).parse().unwrap()
}

pub fn size(value: &RBig) -> RBig {
    value.clone().max(-value)
}

#[derive(Clone)]
pub struct Column {
    pub cost: RBig,
    pub low: RBig,
    pub high: Option<RBig>,
    /// One for each row.
    pub entries: Vec<RBig>,
}

/// The cheapest values with which the columns add up to `right`. Columns `2·row` and `2·row + 1`
/// must be +1 and −1 in that row and 0 in those before, from 0 up without limit: they are the first
/// basis.
pub fn minimise(columns: &[Column], right: &[RBig]) -> Vec<RBig> {
    let mut tableau = Tableau::new(columns, right);
    while let Some((entering, direction)) = tableau.entering() {
        tableau.step(entering, direction);
    }
    tableau.values
}

struct Tableau {
    /// In terms of the basis, with reduced costs.
    columns: Vec<Column>,
    values: Vec<RBig>,
    basis: Vec<usize>,
}

impl Tableau {
    fn new(columns: &[Column], right: &[RBig]) -> Self {
        let values = columns.iter().map(|column| column.low.clone()).collect();
        let mut tableau = Self { columns: columns.to_vec(), values, basis: vec![0; right.len()] };
        for (row, right) in right.iter().enumerate() {
            let each = columns.iter().zip(&tableau.values);
            let rest =
                each.fold(right.clone(), |rest, (it, value)| rest - &it.entries[row] * value);
            let slack = 2 * row + usize::from(rest < RBig::ZERO);
            tableau.values[slack] = size(&rest);
            tableau.pivot(row, slack);
        }
        tableau
    }

    /// The first variable that can lower the cost, and +1 or −1 for the way that it must move.
    fn entering(&self) -> Option<(usize, RBig)> {
        self.columns.iter().zip(&self.values).enumerate().find_map(|(index, (column, value))| {
            if column.cost < RBig::ZERO && column.high.as_ref() != Some(value) {
                Some((index, RBig::ONE))
            } else {
                (column.cost > RBig::ZERO && *value != column.low).then_some((index, RBig::NEG_ONE))
            }
        })
    }

    fn step(&mut self, entering: usize, direction: RBig) {
        let basic = self.basis.iter().zip(&self.columns[entering].entries).enumerate();
        let mut moving: Vec<(usize, RBig, Option<usize>)> = basic
            .filter(|(_, (_, entry))| !entry.is_zero())
            .map(|(row, (&variable, entry))| (variable, -(entry * &direction), Some(row)))
            .collect();
        moving.push((entering, direction, None));
        let limits = moving.iter().filter_map(|(variable, rate, row)| {
            let column = &self.columns[*variable];
            let end = if *rate > RBig::ZERO { column.high.as_ref()? } else { &column.low };
            Some(((end - &self.values[*variable]) / rate, *variable, *row))
        });
        let (length, _, leaving_row) = limits.min().expect("the cost has a least value");
        for (variable, rate, _) in moving {
            self.values[variable] += rate * &length;
        }
        if let Some(row) = leaving_row {
            self.pivot(row, entering);
        }
    }

    fn pivot(&mut self, row: usize, entering: usize) {
        let pivot = self.columns[entering].clone();
        for column in self.columns.iter_mut().filter(|column| !column.entries[row].is_zero()) {
            let factor = &column.entries[row] / &pivot.entries[row];
            for (entry, along) in column.entries.iter_mut().zip(&pivot.entries) {
                if !along.is_zero() {
                    *entry -= &factor * along;
                }
            }
            column.cost -= &factor * &pivot.cost;
            column.entries[row] = factor;
        }
        self.basis[row] = entering;
    }
}

//! Every contract on offer as a column over the rows: what all nodes of the search share.

use crate::solve::context::Context;
use crate::solve::model::Model;
use crate::solve::rows::Rows;
use crate::solve::simplex::dot;
use crate::solve::tariff::Tariff;

/// The most entries in a tableau. Beyond it a node takes too long for any proof to end.
const ENTRIES: usize = 600_000;

pub(super) struct Column {
    pub offer: usize,
    pub family: usize,
    pub tariff: Tariff,
    /// The length of its shape as a vector, by which volumes are compared.
    pub norm: f64,
}

pub(in crate::solve) struct Columns<'a> {
    pub(super) context: &'a Context<'a>,
    pub(super) rows: &'a Rows,
    pub(super) columns: Vec<Column>,
    shapes: Vec<f64>,
}

impl<'a> Columns<'a> {
    /// The rows, if the model is small enough to search exactly.
    pub fn rows_if_small(model: &'a Model<'a>) -> Option<&'a Rows> {
        let offers = model.offers();
        let fits = |rows: usize, columns: usize| (rows + 100).saturating_mul(columns) <= ENTRIES;
        fits(model.classes.len(), offers)
            .then(|| model.true_rows())?
            .filter(|rows| fits(rows.len(), offers + rows.curves.len() - rows.len()))
    }

    pub async fn new(model: &'a Model<'a>, rows: &'a Rows) -> Self {
        let context = model.context;
        let (mut columns, mut shapes) = (Vec::new(), Vec::new());
        for &index in &model.families {
            let family = context.family(index);
            for offer in
                family.offers.clone().filter(|offer| !context.problem.withdrawn.contains(offer))
            {
                let by_class = model.classes.column(family, offer);
                let delivery = dot(&by_class, &model.classes.sizes);
                if delivery > 0.0 {
                    let tariff = Tariff::new(family, offer, delivery, context.scale);
                    columns.push(Column { offer, family: index, tariff, norm: delivery.sqrt() });
                    shapes.extend(rows.spread(&by_class));
                }
                context.effort.spend(4 * context.problem.periods()).await;
            }
        }
        Self { context, rows, columns, shapes }
    }

    /// The entries in the root's tableau.
    pub fn size(&self) -> usize {
        self.shapes.len() + self.rows.stock_columns.len()
    }

    pub(super) fn shape(&self, contract: usize) -> &[f64] {
        &self.shapes[contract * self.rows.len()..][..self.rows.len()]
    }

    /// A contract's number in the tableau.
    pub(super) fn variable(&self, contract: usize) -> usize {
        self.rows.curves.len() + contract
    }
}

//! Every contract on offer as a column over the rows: what all nodes of the search share.

use std::collections::BTreeMap;

use crate::context::Context;
use crate::model::Model;
use crate::rows::Rows;
use crate::simplex::dot;
use crate::tariff::Tariff;

/// The most entries in a tableau. Beyond it a node takes too long for any proof to end.
const ENTRIES: usize = 600_000;

/// With so few classes most offers may be twins, so even so many offers are worth sifting.
const SIFTED_CLASSES: usize = 64;
const SIFTED_OFFERS: usize = 20_000;

pub(super) struct Column {
    pub offer: usize,
    pub family: usize,
    pub tariff: Tariff,
    /// The length of its shape as a vector, by which volumes are compared.
    pub norm: f64,
    /// The first column with the same shape and terms, which may be this one.
    pub first_twin: usize,
}

pub(crate) struct Columns<'a> {
    pub(super) context: &'a Context<'a>,
    pub(super) rows: &'a Rows,
    pub(super) columns: Vec<Column>,
    shapes: Vec<f64>,
}

impl<'a> Columns<'a> {
    /// `None` if the model is too large to search exactly.
    pub async fn new(model: &'a Model<'a>) -> Option<Self> {
        let (context, classes) = (model.context, &model.classes);
        let fits = |rows: usize, columns: usize| (rows + 100).saturating_mul(columns) <= ENTRIES;
        let worth_sifting = classes.len() <= SIFTED_CLASSES && model.offers() <= SIFTED_OFFERS;
        let rows =
            (worth_sifting || fits(classes.len(), model.offers())).then(|| model.true_rows())??;
        let (mut columns, mut shapes) = (Vec::new(), Vec::new());
        for &index in &model.families {
            let (family, mut twins) = (context.family(index), BTreeMap::new());
            for offer in family.offers.clone().filter(|at| !context.problem.withdrawn.contains(at))
            {
                context.effort.spend(4 * context.problem.periods()).await;
                let by_class = classes.column(family, offer);
                let delivery = dot(&by_class, &classes.sizes);
                let tariff = Tariff::new(family, offer, delivery, context.scale);
                let key: Vec<u64> =
                    by_class.iter().chain([&tariff.fixed]).map(|x| x.to_bits()).collect();
                let (first_twin, count) = twins.entry(key).or_insert((columns.len(), 0));
                // No plan can use more twins than there are places.
                if delivery > 0.0 && *count < context.places.left_in(index) {
                    *count += 1;
                    let (first_twin, norm) = (*first_twin, delivery.sqrt());
                    columns.push(Column { offer, family: index, tariff, norm, first_twin });
                    shapes.extend(rows.spread(&by_class));
                    fits(rows.len(), columns.len() + rows.curves.len() - rows.len())
                        .then_some(())?;
                }
            }
        }
        Some(Self { context, rows, columns, shapes })
    }

    /// How many contracts are on offer, twins counted once.
    pub fn distinct(&self) -> usize {
        self.columns.iter().enumerate().filter(|(at, column)| column.first_twin == *at).count()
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

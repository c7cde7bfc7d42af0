//! Every contract on offer as a column over the rows: what all nodes of the search share.

use std::collections::BTreeMap;

use evenkeel_problem::Cover;

use crate::rows::Rows;
use crate::scaled_terms::ScaledTerms;
use crate::subproblem::Subproblem;
use crate::vector::dot;

/// The most entries in a tableau. Beyond it a node takes too long for any proof to end.
const MOST_ENTRIES: usize = 600_000;
/// A column's domain and envelope cost a node about as much as this many entries.
const COLUMN_OVERHEAD: usize = 100;

/// With so few classes most offers may be twins, so even so many offers are worth sifting.
const SIFTED_CLASSES: usize = 64;
const SIFTED_OFFERS: usize = 20_000;

pub struct Column {
    pub offer: usize,
    pub family: usize,
    pub terms: ScaledTerms,
    /// The length of its shape as a vector, by which volumes are compared.
    pub norm: f64,
    /// The first column with the same shape and terms, which may be this one.
    pub first_twin: usize,
    /// Where it may not be offset: empty unless that is banned.
    pub cover: Cover,
}

pub struct Columns<'a> {
    pub(super) whole: &'a Subproblem<'a>,
    pub(super) rows: &'a Rows,
    pub(super) each: Vec<Column>,
    shapes: Vec<f64>,
}

fn fits(rows: usize, columns: usize) -> bool {
    (rows + COLUMN_OVERHEAD).saturating_mul(columns) <= MOST_ENTRIES
}

impl<'a> Columns<'a> {
    /// `None` if the problem is too large to search exactly.
    pub async fn new(whole: &'a Subproblem<'a>) -> Option<Self> {
        let instance = whole.instance;
        let classes = &whole.classes;
        let is_worth_sifting = classes.len() <= SIFTED_CLASSES && whole.offers() <= SIFTED_OFFERS;
        if !is_worth_sifting && !fits(classes.len(), whole.offers()) {
            return None;
        }
        let rows = whole.exact_rows()?;
        let stock_variables = rows.curves.len() - rows.len();
        let mut each = Vec::new();
        let mut shapes = Vec::new();
        for &index in &whole.families {
            let family = instance.family(index);
            let mut twins = BTreeMap::new();
            let offers = family.offers.clone();
            for offer in offers.filter(|offer| !instance.problem.withdrawn.contains(offer)) {
                whole.shared.work.spend(4 * instance.periods()).await;
                let by_class = classes.column(family, offer);
                let delivery = dot(&by_class, &classes.lengths);
                let terms = ScaledTerms::new(family, offer, delivery, &instance.scale);
                let key: Vec<u64> =
                    by_class.iter().chain([&terms.fixed_cost]).map(|it| it.to_bits()).collect();
                let (first_twin, count) = twins.entry(key).or_insert((each.len(), 0));
                // No plan can use more twins than there are places.
                if delivery == 0.0 || *count >= instance.places.left_in(index) {
                    continue;
                }
                *count += 1;
                let (norm, first_twin) = (delivery.sqrt(), *first_twin);
                let is_bound = instance.problem.bans_offsetting_by(offer);
                let cover = if is_bound {
                    Cover::of(&by_class, |&share| share > 0.0)
                } else {
                    Cover::default()
                };
                each.push(Column { offer, family: index, terms, norm, first_twin, cover });
                shapes.extend(rows.spread(&by_class));
                if !fits(rows.len(), each.len() + stock_variables) {
                    return None;
                }
            }
        }
        Some(Self { whole, rows, each, shapes })
    }

    /// How many contracts are on offer, twins counted once.
    pub fn distinct(&self) -> usize {
        self.each.iter().enumerate().filter(|(at, column)| column.first_twin == *at).count()
    }

    /// The entries in the root's tableau.
    pub fn entries(&self) -> usize {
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

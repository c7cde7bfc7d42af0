//! Some of the families, and the periods pooled as far as those families allow.

use std::cell::OnceCell;

use super::classes::Classes;
use super::context::Context;
use super::rows::Rows;

/// The most rows for which stock goes into a dense tableau.
const STOCK_ROWS: usize = 400;

pub(super) struct Model<'a> {
    pub context: &'a Context<'a>,
    pub families: Vec<usize>,
    pub classes: Classes,
    pooled: OnceCell<Rows>,
    with_store: OnceCell<Rows>,
}

impl<'a> Model<'a> {
    pub fn new(context: &'a Context<'a>, families: Vec<usize>) -> Self {
        let classes =
            Classes::of(families.iter().map(|&at| context.family(at)), context.problem.periods());
        Self { context, families, classes, pooled: OnceCell::new(), with_store: OnceCell::new() }
    }

    pub fn offers(&self) -> usize {
        self.families.iter().map(|&family| self.context.family(family).offers.len()).sum()
    }

    /// Whether a class stands for two periods or more, on average.
    pub fn pools_much(&self) -> bool {
        self.context.problem.periods() * self.context.overloads.len() >= 2 * self.classes.len()
    }

    /// The rows as they would be without a store.
    pub fn pooled(&self) -> &Rows {
        self.pooled.get_or_init(|| Rows::pooled(self.context, &self.classes))
    }

    /// Rows that price every plan truly, unless a store on a long horizon rules them out.
    pub fn true_rows(&self) -> Option<&Rows> {
        let context = self.context;
        let Some(store) = &context.problem.store else { return Some(self.pooled()) };
        (context.problem.periods() * context.overloads.len() <= STOCK_ROWS).then(|| {
            self.with_store.get_or_init(|| Rows::with_store(context, &self.classes, store))
        })
    }
}

//! Every contract on offer as a column over the rows: what all nodes of the search share.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::rc::Rc;

use evenkeel_problem::Cover;

use super::cuts::{Cut, Cuts, rows_for_cuts};
use crate::rows::Rows;
use crate::scaled_terms::ScaledTerms;
use crate::scenario_costs::{ScenarioCosts, Tangent};
use crate::subproblem::Subproblem;
use crate::vector::{add_scaled, dot};

/// The most entries in a tableau. Beyond it a node takes too long for any proof to end.
const MOST_ENTRIES: usize = 600_000;
/// A column's domain and envelope cost a node about as much as this many entries.
const COLUMN_OVERHEAD: usize = 100;

/// With so few classes most offers may be twins, so even so many offers are worth sifting.
const SIFTED_CLASSES: usize = 64;
const SIFTED_OFFERS: usize = 20_000;

/// Where the rows are cuts, the most contracts times classes. Each cut takes two passes over them.
const MOST_SHARES: usize = 4_000_000;

/// A first tangent whose terms are this many times the incumbent's cost gives way to a gentler one.
/// That is a last resort, since slopes of 0 make the dual simplex method stall.
const STEEP: f64 = 1e4;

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
    pub(super) rows: Cow<'a, Rows>,
    pub(super) each: Vec<Column>,
    /// By row, or by class where the rows are cuts.
    shapes: Vec<f64>,
    /// What the cuts are tangents to, and those that a search starts with.
    cuts: Option<(&'a ScenarioCosts<'a>, Rc<Cuts>)>,
    /// Whether every open contract is here, so that bounds hold for the whole problem.
    is_complete: bool,
    /// Where these rows only bound the cost from below: the same contracts with cuts, which settle
    /// the nodes that these cannot.
    pub(super) exact: Option<&'a Columns<'a>>,
}

fn fits(rows: usize, columns: usize) -> bool {
    (rows + COLUMN_OVERHEAD).saturating_mul(columns) <= MOST_ENTRIES
}

fn is_worth_listing(whole: &Subproblem, rows: usize) -> bool {
    let is_worth_sifting = whole.classes.len() <= SIFTED_CLASSES && whole.offers() <= SIFTED_OFFERS;
    is_worth_sifting || fits(rows, whole.offers())
}

impl<'a> Columns<'a> {
    /// `None` if the problem is too large to search exactly. It has no risk.
    pub async fn new(whole: &'a Subproblem<'a>) -> Option<Self> {
        is_worth_listing(whole, whole.classes.len()).then_some(())?;
        Self::list(whole, Cow::Borrowed(whole.exact_rows()?), None, false).await
    }

    /// With cuts for rows. Given `only`, of those contracts alone, and own capacity.
    pub async fn with_cuts(
        whole: &'a Subproblem<'a>,
        costs: &'a ScenarioCosts<'a>,
        only: Option<&[usize]>,
    ) -> Option<Self> {
        let instance = whole.instance;
        let dimensions = only.map_or(whole.offers(), <[_]>::len).min(whole.classes.len());
        let unit = whole.shared.incumbent.magnitude() / instance.scale.cost;
        fits(dimensions, dimensions).then_some(())?;
        let rows = rows_for_cuts(dimensions, unit, Rows::far_for(instance));
        (only.is_some() || is_worth_listing(whole, rows.len())).then_some(())?;
        let mut columns = Self::list(whole, Cow::Owned(rows), only, true).await?;
        // Every other cut is counted from the first, so a steep one would take their digits.
        let mut first = columns.tangent(costs, &columns.incumbent_volumes()).await;
        if first.size() > STEEP * unit {
            let gentle = columns.in_volumes(costs.gentlest_tangent());
            first = if gentle.size() < first.size() { gentle } else { first };
        }
        columns.cuts = Some((costs, Rc::new(Cuts::new(&columns.rows, first))));
        Some(columns)
    }

    /// Leaves to `exact` each node that has no more to decide than volumes.
    pub fn in_front_of(self, exact: &'a Columns<'a>) -> Self {
        Self { exact: Some(exact), ..self }
    }

    async fn list(
        whole: &'a Subproblem<'a>,
        rows: Cow<'a, Rows>,
        only: Option<&[usize]>,
        is_by_class: bool,
    ) -> Option<Self> {
        let instance = whole.instance;
        let classes = &whole.classes;
        let stock_variables = rows.curves.len() - rows.len();
        let mut each = Vec::new();
        let mut shapes = Vec::new();
        for &index in &whole.families {
            let family = instance.family(index);
            let mut twins = BTreeMap::new();
            let offers: Vec<usize> = match only.filter(|_| !family.is_capacity) {
                Some(only) => {
                    only.iter().copied().filter(|it| family.offers.contains(it)).collect()
                }
                None => family.offers.clone().collect(),
            };
            for offer in offers.into_iter().filter(|it| !instance.problem.withdrawn.contains(it)) {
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
                shapes.extend(if is_by_class { by_class } else { rows.spread(&by_class) });
                if !fits(rows.len(), each.len() + stock_variables) || shapes.len() > MOST_SHARES {
                    return None;
                }
            }
        }
        Some(Self {
            whole,
            rows,
            each,
            shapes,
            cuts: None,
            is_complete: only.is_none(),
            exact: None,
        })
    }

    /// How many contracts are on offer, twins counted once.
    pub fn distinct(&self) -> usize {
        self.each.iter().enumerate().filter(|(at, column)| column.first_twin == *at).count()
    }

    /// The entries in the root's tableau.
    pub fn entries(&self) -> usize {
        self.each.len() * self.rows.len() + self.rows.stock_columns.len()
    }

    /// What a contract adds to the rows: to these `cuts`, if the rows are cuts.
    #[inline]
    pub(super) fn shape<'b>(&'b self, cuts: Option<&'b Cuts>, contract: usize) -> &'b [f64] {
        match cuts {
            Some(cuts) => cuts.shape(contract),
            None => &self.shapes[contract * self.rows.len()..][..self.rows.len()],
        }
    }

    /// Records a bound on the plans of these contracts, if that is one on all plans.
    pub(super) fn raise_bound(&self, bound: f64) {
        if self.is_complete {
            self.whole.raise_bound(bound);
        }
    }

    pub(super) fn first_cuts(&self) -> Option<Rc<Cuts>> {
        self.cuts.as_ref().map(|(_, cuts)| cuts.clone())
    }

    /// The cut that is exact at these volumes, if the rows are cuts.
    pub(super) async fn cut_at(&self, volumes: &[f64]) -> Option<Cut> {
        Some(self.tangent(self.cuts.as_ref()?.0, volumes).await)
    }

    async fn tangent(&self, costs: &ScenarioCosts<'_>, volumes: &[f64]) -> Cut {
        let mut levels = vec![0.0; self.whole.classes.len()];
        let shapes = self.shapes.chunks_exact(levels.len());
        for (shape, &volume) in shapes.zip(volumes).filter(|(_, volume)| **volume != 0.0) {
            add_scaled(&mut levels, volume, shape);
        }
        let tangent = costs.tangent(&levels).await;
        self.whole.shared.work.spend(2 * self.shapes.len()).await;
        self.in_volumes(tangent)
    }

    fn in_volumes(&self, tangent: Tangent) -> Cut {
        let shapes = self.shapes.chunks_exact(tangent.slopes.len());
        let slopes = shapes.map(|shape| dot(shape, &tangent.slopes)).collect();
        Cut { intercept: tangent.intercept, slopes, weights: tangent.weights.into() }
    }

    /// Each contract's scaled volume in the incumbent.
    pub(super) fn incumbent_volumes(&self) -> Vec<f64> {
        let plan = self.whole.shared.incumbent.contracts();
        let volume = |column: &Column| {
            let signed = plan.iter().find(|signed| signed.offer == column.offer);
            signed.map_or(0.0, |signed| signed.volume / self.whole.instance.scale.volume)
        };
        self.each.iter().map(volume).collect()
    }

    /// A contract's number in the tableau.
    pub(super) fn variable(&self, contract: usize) -> usize {
        self.rows.curves.len() + contract
    }
}

//! A node of the search and its relaxation, in which each contract costs its convex envelope.

use std::rc::Rc;

use evenkeel_problem::Places;

use super::columns::{Column, Columns};
use super::cuts::Cuts;
use super::domain::{Domain, ReducedCost};
use crate::scaled_terms::Sizes;
use crate::simplex::{BoundSum, DualScratch, DualTolerances, Envelope, Step, Tableau};
use crate::tolerance;
use crate::vector::{dot, norm_1};

/// After this many degenerate pivots, and four more for each row, the method may be cycling.
const DEGENERATE_PIVOTS: usize = 100;
/// After so many times that number, it gives up.
const STALL_FACTOR: usize = 10;
/// A large prime, which scatters successive starting points over the rows.
const SCATTER: usize = 7_919;

/// No tolerance in a bound exceeds this share of the least earning, which leaves room for the
/// weights and shares that multiply it.
const EARNING_SHARE: f64 = 1e-3;

/// A range is cut only if less than this share of it is left. A slight cut is not worth the pivots
/// that follow it.
const WORTHWHILE_CUT: f64 = 0.8;

/// What has been decided at a node. It is all that is needed to build the node again.
#[derive(Clone)]
pub struct Decisions {
    pub domains: Vec<Domain>,
    pub places: Places,
    /// The Lagrange multiplier of the limit on contracts: what an undecided one pays for a place.
    pub multiplier: f64,
    /// Whether the usual tolerances were too loose here.
    pub is_strict: bool,
    /// What the rows are, if they are cuts.
    pub cuts: Option<Rc<Cuts>>,
}

/// Duals that are consistent with the true shapes, and the bound that they prove.
#[derive(Default)]
pub struct Certificate {
    pub bound: f64,
    pub row_duals: Vec<f64>,
    /// The rows that these are the duals of, if they are cuts.
    pub cuts: Option<Rc<Cuts>>,
    /// The size by which rounding in these duals goes.
    dual_norm: f64,
    contracts: Vec<ContractTerm>,
}

#[derive(Clone, Copy, Default)]
struct ContractTerm {
    dual: f64,
    /// The least of its cost less `dual` times its volume.
    lagrangian: f64,
}

#[derive(Clone)]
pub struct Node<'a> {
    pub columns: &'a Columns<'a>,
    pub decisions: Decisions,
    pub(super) tableau: Tableau<'a>,
    /// The tableau's running dual objective. It guides, but proves nothing.
    objective: f64,
    /// As in the last certificate.
    dual_norm: f64,
}

impl Decisions {
    pub fn none(columns: &Columns) -> Self {
        // Own capacity counts as signed from the start, at any size from 0, and so needs no place.
        let is_contract = |column: &Column| Some(column.family) != columns.whole.capacity_family();
        let open = |it: &Column| Domain { may_skip: is_contract(it), sizes: it.terms.sizes };
        Self {
            domains: columns.each.iter().map(open).collect(),
            places: columns.whole.instance.places.clone(),
            multiplier: 0.0,
            is_strict: false,
            cuts: columns.first_cuts(),
        }
    }

    fn multiplier_for(&self, domain: &Domain) -> f64 {
        if domain.may_skip { self.multiplier } else { 0.0 }
    }

    fn envelope(&self, columns: &Columns, contract: usize) -> Envelope {
        let domain = &self.domains[contract];
        domain.envelope(&columns.each[contract].terms, self.multiplier_for(domain))
    }

    /// The term that the limit on contracts adds to the bound.
    pub(super) fn limit_term(&self) -> f64 {
        -self.multiplier * self.places.overall as f64
    }
}

/// The size by which rounding in these duals goes. Where they all vanish, it is that of the finest
/// price in every period.
fn dual_norm(columns: &Columns, row_duals: &[f64]) -> f64 {
    let instance = columns.whole.instance;
    let finest = instance.scale.price(instance.scale.finest_price) * instance.periods() as f64;
    norm_1(row_duals).max(finest)
}

impl<'a> Node<'a> {
    /// Builds a node from the true shapes, starting at these duals of the rows or else at 0.
    pub fn new(columns: &'a Columns<'a>, decisions: Decisions, row_duals: Option<&[f64]>) -> Self {
        let (rows, cuts) = (&columns.rows, decisions.cuts.as_deref());
        let mut tableau = match cuts {
            Some(cuts) => Tableau::new(&rows.curves, rows.len(), cuts.shared_columns()),
            None => rows.tableau(),
        };
        for contract in 0..columns.each.len() {
            tableau.add(columns.shape(cuts, contract), decisions.envelope(columns, contract));
        }
        let zeros = vec![0.0; columns.rows.len()];
        let row_duals = row_duals.unwrap_or(&zeros);
        let dual_norm = dual_norm(columns, row_duals);
        let mut node = Self { columns, decisions, tableau, objective: 0.0, dual_norm };
        node.objective = node.tableau.start_dual(row_duals, node.dual_tolerance());
        for contract in 0..columns.each.len() {
            if !node.decisions.domains[contract].may_sign() {
                node.update_envelope(contract);
            }
        }
        node
    }

    pub fn primal_tolerance(&self) -> f64 {
        let is_strict = self.decisions.is_strict;
        let tolerance = if is_strict { tolerance::STRICT_PRIMAL } else { tolerance::PRIMAL };
        tolerance + self.columns.rows.level_rounding
    }

    fn dual_tolerance(&self) -> f64 {
        self.dual_norm
            * if self.decisions.is_strict { tolerance::ROUNDING } else { tolerance::DUAL }
    }

    pub fn pivot_work(&self) -> usize {
        self.tableau.pivot_work()
    }

    pub fn volume(&self, contract: usize) -> f64 {
        self.tableau.value(self.columns.variable(contract))
    }

    /// The running bound, which no certificate backs.
    pub fn estimate(&self) -> f64 {
        self.objective + self.decisions.limit_term()
    }

    fn update_envelope(&mut self, contract: usize) {
        let envelope = self.decisions.envelope(self.columns, contract);
        let variable = self.columns.variable(contract);
        self.objective += self.tableau.set_dual_curve(variable, envelope, self.dual_tolerance());
    }

    fn skip(&mut self, contract: usize) {
        self.decisions.domains[contract] = Domain::SKIPPED;
        self.update_envelope(contract);
    }

    /// Restricts a contract to `domain`. Says false if that leaves the node with no plan at all.
    #[must_use]
    pub fn restrict(&mut self, contract: usize, domain: Domain) -> bool {
        let family = self.columns.each[contract].family;
        let is_empty = !domain.may_skip && !domain.may_sign();
        let takes_place = self.decisions.domains[contract].may_skip && !domain.may_skip;
        if is_empty || (takes_place && !self.decisions.places.take(family)) {
            return false;
        }
        let before = std::mem::replace(&mut self.decisions.domains[contract], domain);
        self.update_envelope(contract);
        if takes_place && self.decisions.places.left_in(family) == 0 {
            for (other, column) in self.columns.each.iter().enumerate() {
                let has_no_place = self.decisions.places.left_in(column.family) == 0;
                if has_no_place && self.decisions.domains[other].is_undecided() {
                    self.skip(other);
                }
            }
        }
        let is_news =
            !self.columns.whole.instance.problem.may_offset && before.sure_side().is_none();
        domain
            .sure_side()
            .filter(|_| is_news)
            .is_none_or(|side| self.ban_offsetting(contract, side))
    }

    /// Takes the other side from each contract that meets this one. A plan that signs this one at
    /// a volume of 0 may be lost, but its equal that skips it is in another node.
    fn ban_offsetting(&mut self, contract: usize, side: usize) -> bool {
        let each = &self.columns.each;
        (0..each.len()).all(|other| {
            let domain = self.decisions.domains[other];
            let offsets =
                domain.sizes[1 - side].any() && each[other].cover.meets(&each[contract].cover);
            !offsets || self.restrict(other, domain.with(1 - side, Sizes::NONE))
        })
    }

    /// Skips each twin of `contract` that has the same domain. A plan that signs such a twin and
    /// not `contract` has an equal among the plans that sign `contract`.
    pub fn skip_twins(&mut self, contract: usize) {
        let first_twin = self.columns.each[contract].first_twin;
        let domain = self.decisions.domains[contract];
        for (other, column) in self.columns.each.iter().enumerate().skip(first_twin) {
            let is_twin = other != contract && column.first_twin == first_twin;
            if is_twin && self.decisions.domains[other] == domain {
                self.skip(other);
            }
        }
    }

    pub fn set_multiplier(&mut self, multiplier: f64) {
        self.decisions.multiplier = multiplier;
        for contract in 0..self.decisions.domains.len() {
            if self.decisions.domains[contract].is_undecided() {
                self.update_envelope(contract);
            }
        }
    }

    /// The bound's slope in the multiplier: how many more places the relaxed volumes take than
    /// are left.
    pub fn subgradient(&self) -> f64 {
        let undecided =
            self.decisions.domains.iter().enumerate().filter(|(_, domain)| domain.may_skip);
        let taken: f64 =
            undecided.map(|(contract, domain)| domain.signed_fraction(self.volume(contract))).sum();
        taken - self.decisions.places.overall as f64
    }

    /// Pivots until the relaxation is solved (`Optimal`), the running bound passes `cutoff`
    /// (`Moved`), or the method fails to converge (`Stuck`).
    pub async fn solve(&mut self, cutoff: f64, scratch: &mut DualScratch) -> Step {
        let tolerances = DualTolerances {
            primal: self.primal_tolerance(),
            tie: tolerance::RATIO_TIE * self.dual_norm,
        };
        let least_progress = tolerance::PROGRESS * self.dual_norm;
        let cycling_after = DEGENERATE_PIVOTS + 4 * self.columns.rows.len();
        let mut degenerate = 0;
        while degenerate < STALL_FACTOR * cycling_after {
            if self.estimate() >= cutoff {
                return Step::Moved;
            }
            let before = self.objective;
            let breaks_cycle = degenerate > cycling_after && degenerate % 2 == 0;
            let first_row = breaks_cycle.then(|| degenerate.wrapping_mul(SCATTER));
            match self.tableau.dual_step(&mut self.objective, tolerances, first_row, scratch) {
                Step::Moved => self.columns.whole.shared.work.spend(self.pivot_work()).await,
                end => return end,
            }
            degenerate = if self.objective > before + least_progress { 0 } else { degenerate + 1 };
        }
        Step::Stuck
    }

    /// Proves a bound from the rows' duals and the true shapes, trusting nothing else in the
    /// tableau. Says whether the tableau agreed.
    pub fn certify(&mut self, certificate: &mut Certificate) -> bool {
        let dual = |row: usize| self.tableau.curve(row).clamp_dual(self.tableau.dual(row));
        certificate.row_duals.clear();
        certificate.row_duals.extend((0..self.columns.rows.len()).map(dual));
        certificate.cuts.clone_from(&self.decisions.cuts);
        if let Some(cuts) = &certificate.cuts {
            cuts.make_feasible(&mut certificate.row_duals);
        }
        certificate.dual_norm = dual_norm(self.columns, &certificate.row_duals);
        self.dual_norm = certificate.dual_norm;
        let drift = self.complete(certificate);
        self.objective = certificate.bound - self.decisions.limit_term();
        drift <= tolerance::DRIFT * self.dual_norm
    }

    /// Completes a certificate for this node from its rows' duals, which may come from any node.
    /// Gives the furthest that a contract's dual in the tableau is from its dual there.
    pub fn complete(&self, certificate: &mut Certificate) -> f64 {
        let rows = &*self.columns.rows;
        let Certificate { row_duals, dual_norm, contracts, cuts, .. } = certificate;
        let cuts = cuts.as_deref();
        let mut bound = BoundSum::default();
        // Under a penalty, a tolerance could cover a real earning, which a vast volume multiplies.
        let scale = &self.columns.whole.instance.scale;
        let largest_tolerance = EARNING_SHARE * scale.price(scale.least_earning);
        let near_tolerance = (tolerance::ROUNDING * *dual_norm).min(largest_tolerance);
        let far_tolerance = (tolerance::DUAL * *dual_norm).min(largest_tolerance);
        let add_term = |bound: &mut BoundSum, variable: usize, dual: f64| {
            let curve = self.tableau.curve(variable);
            let mut lowest = curve.minimiser(dual, near_tolerance, 0.0);
            if lowest.1.abs() > rows.far {
                lowest = curve.minimiser(dual, far_tolerance, 0.0);
                bound.allow_for(*dual_norm * lowest.1.abs());
                // The duals of cuts go by an earlier plan's cost, which may dwarf the present ones.
                bound.add(if cuts.is_some() { -far_tolerance * rows.far } else { 0.0 });
            }
            let (piece, value) = lowest;
            let cost = curve.cost(piece, value);
            bound.add(cost);
            bound.add(-dual * value);
            cost - dual * value
        };
        for (row, (&dual, knots)) in row_duals.iter().zip(&rows.curves).enumerate() {
            // Most rows have one corner, and a dual within their slopes has its least there.
            if let [_, corner, _] = knots[..] {
                bound.add(corner.cost);
                bound.add(-dual * corner.at);
            } else {
                add_term(&mut bound, row, dual);
            }
        }
        for (stock, column) in rows.stock_columns.chunks_exact(rows.len()).enumerate() {
            let touched = stock..rows.len().min(stock + 2);
            add_term(
                &mut bound,
                rows.len() + stock,
                -dot(&column[touched.clone()], &row_duals[touched]),
            );
        }
        if let Some(cuts) = cuts {
            let reach =
                |domain: &Domain| domain.sizes[0].most.max(domain.sizes[1].most).min(rows.far);
            cuts.add_intercepts(&mut bound, row_duals, self.decisions.domains.iter().map(reach));
        }
        let mut drift = 0.0;
        contracts.resize(self.decisions.domains.len(), ContractTerm::default());
        for (contract, domain) in self.decisions.domains.iter().enumerate() {
            if domain.may_sign() {
                let variable = self.columns.variable(contract);
                let dual = -dot(self.columns.shape(cuts, contract), row_duals);
                contracts[contract] =
                    ContractTerm { dual, lagrangian: add_term(&mut bound, variable, dual) };
                let distance = (dual - self.tableau.dual(variable)).abs();
                drift = if distance > drift { distance } else { drift };
            }
        }
        bound.add(self.decisions.limit_term());
        certificate.bound = bound.safe_value();
        drift
    }

    /// Reduced-cost fixing: cuts from each domain what the certificate shows cannot be under
    /// `cutoff`. Gives whether any was cut, or `None` if no plan is left.
    pub fn tighten(&mut self, certificate: &Certificate, cutoff: f64) -> Option<bool> {
        let room = cutoff - certificate.bound;
        let mut any_cut = false;
        for (contract, term) in certificate.contracts.iter().enumerate() {
            let domain = self.decisions.domains[contract];
            if domain.may_sign() {
                let reduced_cost = ReducedCost {
                    terms: &self.columns.each[contract].terms,
                    multiplier: self.decisions.multiplier_for(&domain),
                    dual: term.dual,
                    tolerance: tolerance::DUAL * certificate.dual_norm,
                };
                let tighter = domain.where_at_most(&reduced_cost, term.lagrangian + room);
                if is_worthwhile(&tighter, &domain) {
                    any_cut = true;
                    self.restrict(contract, tighter).then_some(())?;
                }
            }
        }
        Some(any_cut)
    }
}

fn is_worthwhile(new: &Domain, old: &Domain) -> bool {
    let is_worthwhile_on = |side: usize| {
        let new = new.sizes[side];
        let old = old.sizes[side];
        old.any() && (!new.any() || new.most - new.least < WORTHWHILE_CUT * (old.most - old.least))
    };
    new.may_skip != old.may_skip || is_worthwhile_on(0) || is_worthwhile_on(1)
}

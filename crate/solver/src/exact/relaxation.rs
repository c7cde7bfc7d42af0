//! A node of the search: each contract's cost replaced by its convex envelope.

use super::columns::{Column, Columns};
use super::domain::Domain;
use crate::simplex::{DualScratch, Hull, Step, Tableau, dot};
use crate::tolerance;
use evenkeel_problem::Places;

/// What has been decided at a node. It is all that is needed to build the node again.
#[derive(Clone)]
pub(super) struct Decisions {
    pub domains: Vec<Domain>,
    pub places: Places,
    /// What each undecided contract pays for a place: the multiplier of the limit on contracts.
    pub toll: f64,
}

/// Prices that are consistent with the true shapes, and the bound that they prove.
#[derive(Default)]
pub(super) struct Certificate {
    pub bound: f64,
    pub row_prices: Vec<f64>,
    /// For each contract: its price, and the least of its cost less that price times its volume.
    contracts: Vec<(f64, f64)>,
}

#[derive(Clone)]
pub(super) struct Relaxation<'a> {
    pub columns: &'a Columns<'a>,
    pub decisions: Decisions,
    tableau: Tableau<'a>,
    /// The tableau's running bound, before the tolls are refunded. It guides, but proves nothing.
    tally: f64,
}

impl Decisions {
    pub fn none(columns: &Columns) -> Self {
        let open = |column: &Column| Domain { may_skip: true, sizes: column.tariff.sizes };
        Self {
            domains: columns.columns.iter().map(open).collect(),
            places: columns.context.places.clone(),
            toll: 0.0,
        }
    }

    fn toll_for(&self, domain: &Domain) -> f64 {
        if domain.may_skip { self.toll } else { 0.0 }
    }

    fn envelope(&self, columns: &Columns, contract: usize) -> Hull {
        let domain = &self.domains[contract];
        domain.envelope(&columns.columns[contract].tariff, self.toll_for(domain))
    }

    fn refund(&self) -> f64 {
        self.toll * self.places.overall as f64
    }
}

impl<'a> Relaxation<'a> {
    /// Builds a node from the true shapes, starting at these prices of the rows.
    pub fn new(columns: &'a Columns<'a>, decisions: Decisions, row_prices: &[f64]) -> Self {
        let mut tableau = columns.rows.tableau();
        for contract in 0..columns.columns.len() {
            tableau.add(columns.shape(contract), decisions.envelope(columns, contract));
        }
        let tally = tableau.start_dual(row_prices, columns.rows.leeway());
        let mut node = Self { columns, decisions, tableau, tally };
        for contract in 0..columns.columns.len() {
            if !node.decisions.domains[contract].may_sign() {
                node.recost(contract);
            }
        }
        node
    }

    pub fn size(&self) -> usize {
        self.tableau.size()
    }

    pub fn volume(&self, contract: usize) -> f64 {
        self.tableau.value(self.columns.variable(contract))
    }

    /// The running bound.
    pub fn estimate(&self) -> f64 {
        self.tally - self.decisions.refund()
    }

    fn recost(&mut self, contract: usize) {
        let hull = self.decisions.envelope(self.columns, contract);
        self.tally +=
            self.tableau.recost(self.columns.variable(contract), hull, self.columns.rows.leeway());
    }

    /// Narrows a contract to `domain`. Says false if that leaves the node with no plan at all.
    #[must_use]
    pub fn narrow(&mut self, contract: usize, domain: Domain) -> bool {
        let family = self.columns.columns[contract].family;
        let signs = self.decisions.domains[contract].may_skip && !domain.may_skip;
        if !(domain.may_skip || domain.may_sign()) || (signs && !self.decisions.places.take(family))
        {
            return false;
        }
        self.decisions.domains[contract] = domain;
        self.recost(contract);
        if signs && self.decisions.places.left_in(family) == 0 {
            for (other, column) in self.columns.columns.iter().enumerate() {
                if self.decisions.places.left_in(column.family) == 0
                    && self.decisions.domains[other].is_undecided()
                {
                    self.decisions.domains[other] = Domain::SKIPPED;
                    self.recost(other);
                }
            }
        }
        true
    }

    /// Skips each twin of `contract` that has the same domain. A plan that signs such a twin and
    /// not `contract` has an equal among the plans that sign `contract`.
    pub fn skip_twins(&mut self, contract: usize) {
        let (columns, domain) = (&self.columns.columns, self.decisions.domains[contract]);
        for (other, column) in columns.iter().enumerate().skip(columns[contract].first_twin) {
            let is_twin = other != contract && column.first_twin == columns[contract].first_twin;
            if is_twin && self.decisions.domains[other] == domain {
                self.decisions.domains[other] = Domain::SKIPPED;
                self.recost(other);
            }
        }
    }

    pub fn set_toll(&mut self, toll: f64) {
        self.decisions.toll = toll;
        for contract in 0..self.decisions.domains.len() {
            if self.decisions.domains[contract].is_undecided() {
                self.recost(contract);
            }
        }
    }

    /// How many more places the relaxed volumes take than are left: the bound's slope in the toll.
    pub fn overbooking(&self) -> f64 {
        let undecided =
            self.decisions.domains.iter().enumerate().filter(|(_, domain)| domain.may_skip);
        let used: f64 =
            undecided.map(|(contract, domain)| domain.place_used(self.volume(contract))).sum();
        used - self.decisions.places.overall as f64
    }

    /// Pivots until the relaxation is solved (`Optimal`), the running bound passes `cutoff`
    /// (`Moved`), or the method fails to converge (`Stuck`).
    pub async fn solve(&mut self, cutoff: f64, scratch: &mut DualScratch) -> Step {
        let rows = self.columns.rows;
        let patience = 100 + 4 * rows.len();
        let mut stalled = 0;
        while stalled < 10 * patience {
            if self.estimate() >= cutoff {
                return Step::Moved;
            }
            let before = self.tally;
            // A large odd multiplier scatters the turns over the rows.
            let turn = (stalled > patience && stalled % 2 == 0).then(|| stalled % 65_536 * 7_919);
            match self.tableau.dual_step(&mut self.tally, rows.slack, turn, scratch) {
                Step::Moved => self.columns.context.effort.spend(self.size()).await,
                end => return end,
            }
            stalled = if self.tally > before + tolerance::VALUE { 0 } else { stalled + 1 };
        }
        Step::Stuck
    }

    /// Proves a bound from the rows' prices and the true shapes, trusting nothing else in the
    /// tableau. Says whether the tableau agreed.
    pub fn certify(&mut self, certificate: &mut Certificate) -> bool {
        let prices = &mut certificate.row_prices;
        prices.clear();
        prices.extend(
            (0..self.columns.rows.len())
                .map(|row| self.tableau.curve(row).bearable(self.tableau.price(row))),
        );
        let drift = self.bound_at(certificate);
        self.tally = certificate.bound + self.decisions.refund();
        drift <= tolerance::DRIFT * self.columns.rows.steepest
    }

    /// Completes a certificate from its rows' prices, which may come from any node. Gives the
    /// furthest that a contract's price in the tableau is from its price there.
    pub fn bound_at(&self, certificate: &mut Certificate) -> f64 {
        let (rows, prices) = (self.columns.rows, &certificate.row_prices);
        let floor =
            |variable: usize, price: f64| self.tableau.curve(variable).floor(price, rows.leeway());
        let mut bound =
            prices.iter().enumerate().map(|(row, &price)| floor(row, price)).sum::<f64>();
        for (stock, column) in rows.stock_columns.chunks_exact(rows.len()).enumerate() {
            let touched = stock..rows.len().min(stock + 2);
            bound += floor(rows.len() + stock, -dot(&column[touched.clone()], &prices[touched]));
        }
        let mut drift = 0.0_f64;
        certificate.contracts.resize(self.decisions.domains.len(), (0.0, 0.0));
        for contract in
            (0..certificate.contracts.len()).filter(|&at| self.decisions.domains[at].may_sign())
        {
            let (variable, price) =
                (self.columns.variable(contract), -dot(self.columns.shape(contract), prices));
            certificate.contracts[contract] = (price, floor(variable, price));
            bound += certificate.contracts[contract].1;
            drift = drift.max((price - self.tableau.price(variable)).abs());
        }
        certificate.bound = if bound.is_nan() { f64::MIN } else { bound - self.decisions.refund() };
        drift
    }

    /// Cuts from each domain what the certificate shows cannot be under `cutoff`. Gives whether
    /// any was cut, or `None` if no plan is left.
    pub fn tighten(&mut self, certificate: &Certificate, cutoff: f64) -> Option<bool> {
        let (room, leeway) = (cutoff - certificate.bound, self.columns.rows.leeway());
        let mut any_cut = false;
        for (contract, &(price, floor)) in certificate.contracts.iter().enumerate() {
            let domain = self.decisions.domains[contract];
            if domain.may_sign() {
                let (tariff, toll) =
                    (&self.columns.columns[contract].tariff, self.decisions.toll_for(&domain));
                let narrower = domain.within(tariff, toll, price, leeway, floor + room);
                if is_much_narrower(&narrower, &domain) {
                    any_cut = true;
                    self.narrow(contract, narrower).then_some(())?;
                }
            }
        }
        Some(any_cut)
    }
}

/// A slight cut is not worth the pivots that follow it.
fn is_much_narrower(new: &Domain, old: &Domain) -> bool {
    let side = |side: usize| {
        let (new, old) = (new.sizes[side], old.sizes[side]);
        old.any() && (!new.any() || new.most - new.least < 0.8 * (old.most - old.least))
    };
    new.may_skip != old.may_skip || side(0) || side(1)
}

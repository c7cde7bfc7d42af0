//! The moves of the local search: add, drop and swap a contract.

use evenkeel_problem::Signed;

use super::fit::{Fit, Residuals};
use super::pricing::{Candidate, Pricer, QuadraticModel};
use super::trial_plan::TrialPlan;
use crate::basis::Basis;
use crate::subproblem::Subproblem;
use crate::vector::{add_scaled, norm_1};
use crate::{penalties, tolerance};

/// The most numbers in a plan's columns, some 25 MB, though it may always hold a dozen.
const MOST_NUMBERS: usize = 3_000_000;
const ALWAYS_CHOSEN: usize = 12;
/// The most work to spend on a basis of the chosen shapes. Beyond it they are priced without.
const MOST_BASIS_WORK: usize = 20_000_000;
/// The work in copying a plan and adding a column: a fixed part, and a part for each class.
const COPY_WORK: usize = 2_000;
const COPY_WORK_A_CLASS: usize = 20;

/// A move must save this share of the cost, which is more than a fit's tolerance can make up.
const LEAST_SAVING: f64 = 1e-9;
/// A contract is dropped if that loses less than this share of the least saving. It is so small that
/// no run of drops can undo a move, and so the descent cannot cycle.
const FREE_DROP: f64 = 1e-3;
/// The curvature stays within this factor of 1, so that no gain is infinite.
const CURVATURE_SPAN: f64 = 1e12;

pub struct Neighbourhood<'a> {
    part: &'a Subproblem<'a>,
    pub random: fastrand::Rng,
    /// Contracts that may not come back for now.
    pub tabu: Vec<usize>,
    pricers: Vec<Pricer<'a>>,
    basis: Basis,
    /// The contracts that the basis and the pricers were prepared for.
    prepared_for: Option<Vec<usize>>,
    /// The cheapest plan that this search has submitted.
    cheapest: f64,
    /// Whether to suggest each such plan to the main search.
    is_auxiliary: bool,
    is_under_penalty: bool,
}

impl<'a> Neighbourhood<'a> {
    pub async fn new(part: &'a Subproblem<'a>, is_auxiliary: bool) -> Self {
        let mut pricers = Vec::new();
        for &family in part.contract_families() {
            let pricer = Pricer::new(part, family);
            part.shared.work.spend(2 * pricer.pass_work()).await;
            pricers.push(pricer);
        }
        let magnitude = part.shared.incumbent.magnitude();
        Self {
            part,
            random: fastrand::Rng::with_seed(u64::from(is_auxiliary)),
            tabu: Vec::new(),
            pricers,
            basis: Basis::default(),
            prepared_for: None,
            cheapest: f64::MAX,
            is_auxiliary,
            is_under_penalty: penalties::acts_as_constraint(part.instance, magnitude),
        }
    }

    pub fn most_chosen(&self) -> usize {
        (MOST_NUMBERS / self.part.classes.len()).max(ALWAYS_CHOSEN)
    }

    /// The least saving on a scaled `cost` that is more than rounding.
    pub fn least_saving(&self, cost: f64) -> f64 {
        let scale = &self.part.instance.scale;
        let rounding = tolerance::ROUNDING * scale.dearest_rate * scale.total_deviation;
        rounding / scale.cost + LEAST_SAVING * cost.abs()
    }

    pub fn add<F: Fit>(&self, plan: &mut TrialPlan<'a, F>, Signed { offer, volume }: Signed) {
        let family = self.part.instance.problem.offers.family_index(offer);
        if let Some(pricer) = self.pricers.iter().find(|pricer| pricer.family_index == family) {
            plan.add(offer, pricer.column(offer), volume);
        }
    }

    /// A copy of `plan` with one more contract, fitted as far as it may come under `cutoff`.
    pub async fn with<F: Fit>(
        &self,
        plan: &TrialPlan<'a, F>,
        Candidate { offer, sign, .. }: Candidate,
        cutoff: f64,
    ) -> TrialPlan<'a, F> {
        let mut plan = plan.clone();
        self.add(&mut plan, Signed { offer, volume: sign });
        self.part.shared.work.spend(COPY_WORK + COPY_WORK_A_CLASS * self.part.classes.len()).await;
        plan.refit_under(cutoff).await;
        plan
    }

    async fn prepare<F: Fit>(&mut self, plan: &TrialPlan<'a, F>) {
        let offers: Vec<usize> = plan.chosen.iter().map(|chosen| chosen.offer).collect();
        if self.prepared_for.as_ref() == Some(&offers) {
            return;
        }
        let meter = &self.part.shared.work;
        let sizes = &self.part.classes.sizes;
        let work = offers.len().pow(2).saturating_mul(sizes.len() + offers.len());
        let spanning = if work <= MOST_BASIS_WORK { &plan.chosen[..] } else { &[] };
        let shapes: Vec<&[f64]> = spanning.iter().map(|chosen| &chosen.column[..]).collect();
        self.basis = Basis::of(&shapes, sizes);
        meter.spend(work.min(MOST_BASIS_WORK)).await;
        for pricer in &mut self.pricers {
            pricer.reset_norms();
            for vector in &self.basis.weighted {
                pricer.project_out(vector);
                meter.spend(pricer.pass_work()).await;
            }
        }
        self.prepared_for = Some(offers);
    }

    /// The most promising contracts to add to `base`, `count` from each family with a place left.
    /// `base` is `plan`, or that without its contract `dropped`.
    pub async fn candidates<F: Fit>(
        &mut self,
        plan: &TrialPlan<'a, F>,
        base: &TrialPlan<'a, F>,
        dropped: Option<usize>,
        count: usize,
    ) -> Vec<Candidate> {
        let part = self.part;
        let places = base.places();
        if places.overall == 0 || base.chosen.len() >= self.most_chosen() {
            return Vec::new();
        }
        self.prepare(plan).await;
        let freed = dropped.and_then(|index| self.basis.direction_of(index));
        let model = self.quadratic_model(base.fit.residuals(part.classes.len()), freed);
        let is_open = |offer: usize| {
            !plan.has(offer)
                && !self.tabu.contains(&offer)
                && !part.instance.problem.withdrawn.contains(&offer)
        };
        let barred = base.barred_classes();
        let passes = 4 + barred.iter().flatten().count();
        let mut all = Vec::new();
        for pricer in self.pricers.iter_mut().filter(|it| places.left_in(it.family_index) > 0) {
            pricer.bar(&barred);
            all.extend(pricer.best(&model, count, is_open));
            part.shared.work.spend(passes * pricer.pass_work()).await;
        }
        all.sort_by(|a, b| b.gain.total_cmp(&a.gain));
        all
    }

    /// Duals see only which way each period is off, and shortfalls overrate the periods that are
    /// far off. A random mix of the two finds more than either.
    fn quadratic_model(&mut self, residuals: Residuals, freed: Option<Vec<f64>>) -> QuadraticModel {
        let duals = self.beyond_span(residuals.duals.clone(), freed.as_deref());
        let shortfalls = self.beyond_span(residuals.shortfalls, freed.as_deref());
        let ratio = norm_1(&duals) / norm_1(&shortfalls);
        let curvature =
            if ratio.is_nan() { 1.0 } else { ratio.clamp(CURVATURE_SPAN.recip(), CURVATURE_SPAN) };
        let share = self.random.f64();
        let mut savings = residuals.duals;
        add_scaled(&mut savings, -share, &duals);
        add_scaled(&mut savings, share * curvature, &shortfalls);
        QuadraticModel { savings, curvature, freed }
    }

    /// The part of a weighted vector that the chosen shapes cannot deliver, once one is dropped.
    fn beyond_span(&self, mut vector: Vec<f64>, freed: Option<&[f64]>) -> Vec<f64> {
        let sizes = &self.part.classes.sizes;
        let along = |freed: &[f64]| -> f64 {
            vector.iter().zip(freed).zip(sizes).map(|((a, b), size)| a * b / size).sum()
        };
        let along_freed = freed.map_or(0.0, along);
        self.basis.project_out(&mut vector);
        add_scaled(&mut vector, along_freed, freed.unwrap_or_default());
        vector
    }

    /// Adds a contract, or with `dropped` drops or swaps that one, if that makes `plan` cheaper.
    pub async fn improve<F: Fit>(
        &mut self,
        plan: &mut TrialPlan<'a, F>,
        dropped: Option<usize>,
    ) -> bool {
        let least_saving = self.least_saving(plan.cost);
        let mut without = None;
        if let Some(index) = dropped {
            without.insert(plan.clone()).remove(index).await;
        }
        // A contract that saves nothing is better dropped: it frees a place.
        let mut best = without.take_if(|it| it.cost <= plan.cost + FREE_DROP * least_saving);
        if best.is_none() {
            let base = without.as_ref().unwrap_or(plan);
            let mut cutoff = plan.cost - least_saving;
            let tries = if self.is_under_penalty { F::TRIES_UNDER_PENALTY } else { F::TRIES };
            for candidate in self.candidates(plan, base, dropped, tries).await {
                let trial = self.with(base, candidate, cutoff).await;
                if trial.cost < cutoff {
                    cutoff = trial.cost;
                    best = Some(trial);
                }
            }
        }
        let Some(best) = best else { return false };
        *plan = best;
        self.submit(plan).await;
        true
    }

    /// Improves `plan` until no single move does. The moves take turns: one for each of its
    /// contracts, and one that adds.
    pub async fn descend<F: Fit>(&mut self, plan: &mut TrialPlan<'a, F>) {
        let mut failures = 0;
        let mut turn = self.random.usize(..=usize::from(u16::MAX));
        while failures <= plan.droppable().len() {
            turn %= plan.droppable().len() + 1;
            let dropped = plan.droppable().nth(turn);
            if self.improve(plan, dropped).await {
                failures = 0;
                while self.improve(plan, None).await {}
            } else {
                failures += 1;
                turn += 1;
            }
        }
    }

    /// Offers `plan` as the incumbent, if it is this search's best.
    pub async fn submit<F: Fit>(&mut self, plan: &TrialPlan<'a, F>) {
        if plan.cost >= self.cheapest - self.least_saving(plan.cost) {
            return;
        }
        let shared = self.part.shared;
        let in_lots = plan.in_whole_lots().await;
        let plan = in_lots.as_ref().unwrap_or(plan);
        if plan.cost < self.cheapest {
            self.cheapest = plan.cost;
            let instance = self.part.instance;
            let mut work = instance.evaluation_work(plan.chosen.len());
            if self.is_auxiliary {
                // Its level of capacity was chosen for other costs than the true ones.
                shared.incumbent.submit_at_best_level(plan.contracts());
                shared.suggestion.replace(Some(plan.contracts()));
                work += instance.levelling_work();
            } else {
                shared.incumbent.submit(plan.contracts());
            }
            shared.work.spend(work).await;
        }
    }
}

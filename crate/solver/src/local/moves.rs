//! The moves of the local search: add, drop and swap a contract.

use super::basis::Basis;
use super::draft::Draft;
use super::fit::{Fit, Wishes};
use super::shelf::{Appetite, Candidate, Shelf};
use crate::model::Model;
use crate::simplex::add_scaled;
use evenkeel_problem::Signed;

/// The most numbers in a draft's columns, some 25 MB, though it may always hold a dozen.
const DRAFT_NUMBERS: usize = 3_000_000;
/// The most work to spend on a basis of the chosen shapes. Beyond it they are ranked without.
const BASIS_WORK: usize = 20_000_000;

pub(super) struct Moves<'a> {
    pub model: &'a Model<'a>,
    pub random: fastrand::Rng,
    shelves: Vec<Shelf<'a>>,
    basis: Basis,
    /// The contracts that the basis and the shelves were prepared for.
    prepared: Option<Vec<usize>>,
    /// Contracts that may not come back for now.
    pub barred: Vec<usize>,
    /// The cheapest draft that this search has submitted.
    cheapest: f64,
    /// Whether to leave each new best plan as a lead for another search.
    leaves_leads: bool,
}

impl<'a> Moves<'a> {
    pub async fn new(model: &'a Model<'a>, leaves_leads: bool) -> Self {
        let mut shelves = Vec::new();
        for &family in &model.families {
            let shelf = Shelf::new(model, family);
            model.context.effort.spend(2 * shelf.work()).await;
            shelves.push(shelf);
        }
        Self {
            model,
            random: fastrand::Rng::with_seed(u64::from(leaves_leads)),
            shelves,
            basis: Basis::default(),
            prepared: None,
            barred: Vec::new(),
            cheapest: f64::MAX,
            leaves_leads,
        }
    }

    pub fn most_picks(&self) -> usize {
        (DRAFT_NUMBERS / self.model.classes.len()).max(12)
    }

    /// A saving that is more than rounding, scaled.
    pub fn real_saving(&self, cost: f64) -> f64 {
        let scale = self.model.context.scale;
        scale.noise / scale.cost + 1e-9 * cost.abs()
    }

    pub fn add<F: Fit>(&self, draft: &mut Draft<'a, F>, Signed { offer, volume }: Signed) {
        let family = self.model.context.problem.offers.family_index(offer);
        if let Some(shelf) = self.shelves.iter().find(|shelf| shelf.index == family) {
            draft.add(self.model, offer, shelf.column(offer), volume);
        }
    }

    pub async fn with<F: Fit>(
        &self,
        draft: &Draft<'a, F>,
        Candidate { offer, volume, .. }: Candidate,
        to_beat: f64,
    ) -> Draft<'a, F> {
        let mut draft = draft.clone();
        self.add(&mut draft, Signed { offer, volume });
        self.model.context.effort.spend(2_000 + 20 * self.model.classes.len()).await;
        draft.refit_to_beat(to_beat).await;
        draft
    }

    async fn prepare<F: Fit>(&mut self, draft: &Draft<'a, F>) {
        let offers: Vec<usize> = draft.picks.iter().map(|pick| pick.offer).collect();
        if self.prepared.as_ref() == Some(&offers) {
            return;
        }
        let (effort, sizes) = (&self.model.context.effort, &self.model.classes.sizes);
        let work = offers.len().pow(2).saturating_mul(sizes.len() + offers.len());
        let shapes: Vec<&[f64]> = draft
            .picks
            .iter()
            .map(|pick| &pick.column[..])
            .filter(|_| work <= BASIS_WORK)
            .collect();
        self.basis = Basis::of(&shapes, sizes);
        effort.spend(work.min(BASIS_WORK)).await;
        for shelf in &mut self.shelves {
            shelf.forget_chosen();
            for vector in &self.basis.weighted {
                shelf.note_chosen(vector);
                effort.spend(shelf.work()).await;
            }
        }
        self.prepared = Some(offers);
    }

    /// The most promising contracts to add to `base`, `count` from each family with a place left.
    /// `base` is `draft`, or that without its pick `dropped`.
    pub async fn candidates<F: Fit>(
        &mut self,
        draft: &Draft<'a, F>,
        base: &Draft<'a, F>,
        dropped: Option<usize>,
        count: usize,
    ) -> Vec<Candidate> {
        let (context, places) = (self.model.context, base.places());
        if places.overall == 0 || base.picks.len() >= self.most_picks() {
            return Vec::new();
        }
        self.prepare(draft).await;
        let freed = dropped.and_then(|index| self.basis.owed_to(index));
        let (worth, curvature) =
            self.blend(base.fit.wishes(self.model.classes.len()), freed.as_deref());
        let appetite = Appetite { worth: &worth, curvature, freed: freed.as_deref() };
        let open = |offer: usize| {
            !draft.has(offer)
                && !self.barred.contains(&offer)
                && !context.problem.withdrawn.contains(&offer)
        };
        let mut all = Vec::new();
        for shelf in self.shelves.iter_mut().filter(|shelf| places.left_in(shelf.index) > 0) {
            all.extend(shelf.best(&appetite, count, open));
            context.effort.spend(4 * shelf.work()).await;
        }
        all.sort_by(|a, b| b.gain.total_cmp(&a.gain));
        all
    }

    /// Prices see only which way each period is off, and shortfalls overrate the periods that are
    /// far off. A random mix of the two finds more than either. Gives it, and its curvature.
    fn blend(
        &mut self,
        Wishes { mut worth, mut shortfall }: Wishes,
        freed: Option<&[f64]>,
    ) -> (Vec<f64>, f64) {
        let sizes = &self.model.classes.sizes;
        let strip = |vector: &mut Vec<f64>| {
            let along = |freed: &[f64]| {
                vector.iter().zip(freed).zip(sizes).map(|((a, b), size)| a * b / size).sum::<f64>()
            };
            let kept = freed.map(|freed| (along(freed), freed));
            self.basis.strip(vector);
            kept.into_iter().for_each(|(along, freed)| add_scaled(vector, along, freed));
            vector.iter().map(|x| x.abs()).sum::<f64>()
        };
        let mut new_worth = worth.clone();
        let curvature = (strip(&mut new_worth) / strip(&mut shortfall)).clamp(1e-12, 1e12);
        let curvature = if curvature.is_nan() { 1.0 } else { curvature };
        let share = self.random.f64();
        add_scaled(&mut worth, -share, &new_worth);
        add_scaled(&mut worth, share * curvature, &shortfall);
        (worth, curvature)
    }

    /// Adds a contract, or with `dropped` drops or swaps that one, if that makes `draft` cheaper.
    pub async fn improve<F: Fit>(
        &mut self,
        draft: &mut Draft<'a, F>,
        dropped: Option<usize>,
    ) -> bool {
        let to_beat = draft.cost - self.real_saving(draft.cost);
        let mut without = None;
        if let Some(index) = dropped {
            without.insert(draft.clone()).drop_pick(index).await;
        }
        let base = without.as_ref().unwrap_or(draft);
        let mut best = None;
        // A contract that saves nothing is better dropped: it frees a place.
        if dropped.is_none() || base.cost > draft.cost + self.real_saving(draft.cost) / 1e3 {
            for candidate in self.candidates(draft, base, dropped, F::TRIES).await {
                let to_beat = best.as_ref().map_or(to_beat, |best: &Draft<F>| best.cost);
                let trial = self.with(base, candidate, to_beat).await;
                if trial.cost < to_beat {
                    best = Some(trial);
                }
            }
        } else {
            best = without.take();
        }
        let Some(best) = best else { return false };
        *draft = best;
        self.submit(draft).await;
        true
    }

    /// Improves `draft` until no single move does.
    pub async fn descend<F: Fit>(&mut self, draft: &mut Draft<'a, F>) {
        let (mut failures, mut turn) = (0, self.random.usize(..1 << 16));
        while failures <= draft.picks.len() {
            let index = turn % (draft.picks.len() + 1);
            let dropped = (index < draft.picks.len()).then_some(index);
            if self.improve(draft, dropped).await {
                failures = 0;
                while self.improve(draft, None).await {}
                turn = index;
            } else {
                (failures, turn) = (failures + 1, index + 1);
            }
        }
    }

    /// Has the evaluator price `draft`, if it is this search's best.
    pub async fn submit<F: Fit>(&mut self, draft: &Draft<'a, F>) {
        if draft.cost >= self.cheapest - self.real_saving(draft.cost) {
            return;
        }
        let (context, whole) = (self.model.context, draft.in_whole_lots().await);
        let draft = whole.as_ref().unwrap_or(draft);
        if draft.cost < self.cheapest {
            self.cheapest = draft.cost;
            context.submit(draft.contracts());
            if self.leaves_leads {
                context.lead.replace(Some(draft.contracts()));
            }
            context.effort.spend(context.pricing_work(draft.picks.len())).await;
        }
    }
}

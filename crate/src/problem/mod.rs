//! A request, checked once into a problem that cannot be invalid. Both engines read this.

mod horizon;
mod rates;
mod store;

use std::collections::BTreeSet;
use std::rc::Rc;

pub(crate) use horizon::{Horizon, Scenario};
pub(crate) use rates::Rates;
pub(crate) use store::Store;

use crate::offers::{Family, Offers};
use crate::request::{self, Engine, FamilyKind, Request, Signing};
use crate::timeline::Timeline;
use crate::{Error, Notice, Result, check, limits, words};

/// A contract on offer, by its number, at a volume other than 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Signed {
    pub offer: usize,
    pub volume: f64,
}

/// How many more contracts may be signed.
#[derive(Clone, Debug)]
pub(crate) struct Places {
    pub overall: usize,
    pub by_family: Vec<usize>,
}

impl Places {
    pub fn left_in(&self, family: usize) -> usize {
        self.overall.min(self.by_family[family])
    }

    /// Takes a place for a contract of this family, if one is left.
    pub fn take(&mut self, family: usize) -> bool {
        let any_left = self.left_in(family) > 0;
        if any_left {
            self.overall -= 1;
            self.by_family[family] -= 1;
        }
        any_left
    }
}

pub(crate) struct Problem {
    pub horizon: Horizon,
    /// One a period.
    pub rates: Vec<Rates>,
    pub store: Option<Store>,
    pub offers: Offers,
    pub max_contracts: usize,
    pub kept: Vec<Signed>,
    /// What the search may not sign: the excluded contracts, and the kept ones, which are signed.
    pub withdrawn: BTreeSet<usize>,
    pub unit: String,
    /// In seconds.
    pub time_limit: f64,
    pub gap: f64,
    pub engine: Engine,
    pub notices: Vec<Notice>,
}

impl Problem {
    pub fn read(request: &Request) -> Result<Self> {
        let (workload, scenarios) = (request.workload.as_deref(), request.scenarios.as_deref());
        let horizon = Horizon::read(workload, scenarios, request.target.as_ref())?;
        let periods = horizon.periods();
        let timeline = Timeline::read(request.times.as_deref(), periods)?.map(Rc::new);
        let walsh = [request::Family::of(FamilyKind::Walsh)];
        let families = request.families.as_deref().unwrap_or(&walsh);
        let mut notices = Vec::new();
        let solver = request.solver.clone().unwrap_or_default();
        let unit = request.unit.as_deref().map(str::trim).filter(|unit| !unit.is_empty());
        let mut problem = Self {
            rates: Rates::read(request.costs.as_ref(), request.spot.as_ref(), periods)?,
            store: Store::read(request.inventory.as_ref())?,
            offers: Offers::read(families, periods, timeline, horizon.largest_gap(), &mut notices)?,
            max_contracts: request.max_contracts.unwrap_or(usize::MAX),
            kept: Vec::new(),
            withdrawn: BTreeSet::new(),
            unit: unit.unwrap_or("units").to_owned(),
            time_limit: check::ceiling(solver.time_limit.unwrap_or(10.0), "solver.timeLimit")?,
            gap: read_gap(solver.gap)?,
            engine: solver.engine.unwrap_or_default(),
            horizon,
            notices,
        };
        problem.keep(request.keep.as_deref().unwrap_or_default())?;
        problem.exclude(request.exclude.as_deref().unwrap_or_default())?;
        Ok(problem)
    }

    pub fn periods(&self) -> usize {
        self.horizon.periods()
    }

    /// The series that a plan lists beside its shapes: nine, and as many for each scenario.
    pub fn series_in_plan(&self) -> usize {
        9 * (1 + self.horizon.scenarios.len() * usize::from(self.horizon.uncertain))
    }

    /// The most contracts whose shapes one plan can list.
    pub fn most_listed(&self) -> usize {
        limits::PLAN_NUMBERS / self.periods()
    }

    /// The places left beside the kept contracts, under an overall limit of `max_contracts`.
    pub fn places(&self, max_contracts: usize) -> Places {
        let families = self.offers.families.iter();
        let by_family = families.map(|family| family.terms.max_contracts).collect();
        let mut places = Places { overall: max_contracts.max(self.kept.len()), by_family };
        for kept in &self.kept {
            places.take(self.offers.family_index(kept.offer));
        }
        for (left, family) in places.by_family.iter_mut().zip(&self.offers.families) {
            let open = family.offers.len() - self.withdrawn.range(family.offers.clone()).count();
            *left = if family.terms.can_sign() { open.min(*left) } else { 0 };
        }
        places.overall = places.overall.min(places.by_family.iter().sum());
        places
    }

    /// Looks up a list of contracts, in its order. A volume may be 0.
    pub fn find_all(&self, given: &[Signing], field: &str) -> Result<Vec<Signed>> {
        if given.len() > self.most_listed() {
            let most = self.most_listed();
            let complaint = format!("lists more than the {most} contracts that a plan can hold.");
            return Err(Error::too_large(field, complaint));
        }
        let mut seen = BTreeSet::new();
        let find = |(index, signing): (usize, &Signing)| {
            let id_field = || format!("{field}[{index}].id");
            let offer = self.offers.find(&signing.id, id_field)?;
            if !seen.insert(offer) {
                let complaint = format!("repeats \"{}\". List each contract once.", signing.id);
                return Err(Error::bad_field(id_field(), complaint));
            }
            let volume = check::number(signing.volume, format_args!("{field}[{index}].volume"))?;
            Ok(Signed { offer, volume })
        };
        given.iter().enumerate().map(find).collect()
    }

    /// The limit on their number that these contracts break.
    pub fn overfull(&self, contracts: &[Signed]) -> Option<String> {
        let over = |count: usize, most: usize, limit: String| {
            (count > most)
                .then(|| format!("{}, but {limit} is {most}", words::counted(count, "contract")))
        };
        let in_family = |(index, family): (usize, &Family)| {
            let count = contracts.iter().filter(|each| family.offers.contains(&each.offer)).count();
            over(count, family.terms.max_contracts, format!("families[{index}].maxContracts"))
        };
        over(contracts.len(), self.max_contracts, "maxContracts".to_owned())
            .or_else(|| self.offers.families.iter().enumerate().find_map(in_family))
    }

    fn keep(&mut self, given: &[Signing]) -> Result<()> {
        self.kept = self.find_all(given, "keep")?;
        for (index, &Signed { offer, volume }) in self.kept.iter().enumerate() {
            let complaint = match self.offers.family(offer).terms.breach(volume) {
                _ if volume == 0.0 => {
                    "is 0. Give its volume, or move its id to exclude.".to_owned()
                }
                Some(breach) => format!("is {volume}, which {breach}. Change it or the terms."),
                None => continue,
            };
            return Err(Error::bad_field(format!("keep[{index}].volume"), complaint));
        }
        if let Some(overfull) = self.overfull(&self.kept) {
            let complaint = format!("holds {overfull}. Raise the limit, or keep fewer.");
            return Err(Error::bad_field("keep", complaint));
        }
        self.withdrawn.extend(self.kept.iter().map(|kept| kept.offer));
        Ok(())
    }

    fn exclude(&mut self, ids: &[String]) -> Result<()> {
        let kept = self.withdrawn.clone();
        for (index, id) in ids.iter().enumerate() {
            let field = || format!("exclude[{index}]");
            let offer = self.offers.find(id, field)?;
            if kept.contains(&offer) {
                let complaint = format!("is \"{id}\", which is in keep too. Remove it from one.");
                return Err(Error::bad_field(field(), complaint));
            }
            self.withdrawn.insert(offer);
        }
        Ok(())
    }
}

fn read_gap(gap: Option<f64>) -> Result<f64> {
    match check::amount(gap.unwrap_or(1e-6), "solver.gap")? {
        gap if gap <= 1.0 => Ok(gap),
        gap => {
            Err(Error::bad_field("solver.gap", format!("must be a share from 0 to 1, not {gap}.")))
        }
    }
}

//! A family of contracts on offer: its shapes, its terms and its ids.

use std::ops::Range;

use super::calendar::Calendar;
use super::custom::{self, Custom};
use super::one_shot::OneShots;
use super::walsh::Walsh;
use super::{Setting, Shape, Shapes, Terms, partition};
use crate::request::{self, FamilyKind};
use crate::timeline::Timeline;
use crate::{Error, Result, words};

pub(crate) struct Family {
    /// Its contracts' numbers among all those on offer.
    pub offers: Range<usize>,
    pub terms: Terms,
    pub shapes: Box<dyn Shapes>,
    /// Whether its contracts go on after the horizon.
    pub recurrent: bool,
    /// What its ids start with, before the colon.
    pub(super) prefix: String,
}

impl Family {
    /// Reads the last of `families`. Its contracts are numbered from `first`.
    pub(super) fn read(
        families: &[request::Family],
        first: usize,
        largest_gap: f64,
        setting: Setting,
    ) -> Result<Self> {
        let (family, earlier) = families.split_last().expect("there is a family to read");
        refuse_foreign_fields(family, &setting)?;
        let terms = Terms::read(family, setting.path, largest_gap)?;
        let shapes: Box<dyn Shapes> = match family.kind {
            FamilyKind::Walsh => Box::new(Walsh::read(family, setting)?),
            FamilyKind::OneShot => Box::new(OneShots::read(family, setting)?),
            FamilyKind::Calendar => Box::new(Calendar::read(family, setting)?),
            FamilyKind::Custom => Box::new(Custom::read(family, setting)?),
        };
        let would_clash = |other: &&request::Family| {
            other.kind == family.kind && custom::name(other) == custom::name(family)
        };
        let prefix = match earlier.iter().filter(would_clash).count() {
            0 => kind_name(family.kind).to_owned(),
            clashes => format!("{}{}", kind_name(family.kind), clashes + 1),
        };
        let offers = first..first.saturating_add(shapes.count());
        Ok(Self { offers, terms, shapes, recurrent: family.kind != FamilyKind::OneShot, prefix })
    }

    pub fn shape(&self, offer: usize) -> Shape {
        self.shapes.shape(offer - self.offers.start).ramped(self.terms.ramp)
    }

    /// The shares in some periods, which are in order.
    pub fn shares_at(&self, offer: usize, periods: &[usize]) -> Vec<f64> {
        match self.terms.ramp {
            0 => self.shapes.shares_at(offer - self.offers.start, periods),
            _ => self.shape(offer).shares_at(periods),
        }
    }

    pub fn sequency(&self, offer: usize) -> Option<usize> {
        self.shapes.sequency(offer - self.offers.start)
    }

    pub fn fixed_cost(&self, offer: usize) -> f64 {
        self.terms.fixed_cost(|| self.sequency(offer))
    }

    pub fn id(&self, offer: usize) -> String {
        format!("{}:{}", self.prefix, self.shapes.key(offer - self.offers.start))
    }

    /// A label for each period. Its contracts, ramps and all, treat periods with one label alike.
    pub fn labels(&self) -> Vec<u32> {
        partition::with_history(self.shapes.labels(), self.terms.ramp)
    }

    /// When the contract delivers, in words.
    pub(super) fn when(&self, offer: usize, timeline: Option<&Timeline>) -> String {
        let when = self.shapes.when(offer - self.offers.start);
        match self.terms.ramp {
            0 => when,
            ramp => format!("{when}, ramping up for {} at each start", words::span(ramp, timeline)),
        }
    }
}

fn kind_name(kind: FamilyKind) -> &'static str {
    match kind {
        FamilyKind::Walsh => "walsh",
        FamilyKind::OneShot => "oneShot",
        FamilyKind::Calendar => "calendar",
        FamilyKind::Custom => "custom",
    }
}

/// A field of another kind would otherwise be ignored in silence.
fn refuse_foreign_fields(family: &request::Family, setting: &Setting) -> Result<()> {
    use FamilyKind::{Calendar, Custom, OneShot, Walsh};
    let by_the_clock =
        if family.kind == Custom && family.shape.is_none() { Custom } else { Calendar };
    let fields = [
        ("slots", family.slots.is_some(), Walsh),
        ("slotPeriods", family.slot_periods.is_some(), Walsh),
        ("phase", family.phase.is_some(), Walsh),
        ("sequencies", family.sequencies.is_some(), Walsh),
        ("minPeriods", family.min_periods.is_some(), OneShot),
        ("maxPeriods", family.max_periods.is_some(), OneShot),
        ("minHours", family.min_hours.is_some(), Calendar),
        ("hourGrid", family.hour_grid.is_some(), Calendar),
        ("holidays", family.holidays.is_some(), by_the_clock),
        ("alternateWeeks", family.alternate_weeks.is_some(), Calendar),
        ("weekOfMonth", family.week_of_month.is_some(), Calendar),
        ("seasons", family.seasons.is_some(), Calendar),
        ("name", family.name.is_some(), Custom),
        ("shape", family.shape.is_some(), Custom),
        ("hours", family.hours.is_some(), Custom),
        ("block", family.block.is_some(), Custom),
    ];
    match fields.into_iter().find(|&(_, given, kind)| given && kind != family.kind) {
        None => Ok(()),
        Some((name, _, kind)) => {
            let (theirs, ours) = (kind_name(kind), kind_name(family.kind));
            let complaint = format!("is for a {theirs} family, and this one is {ours}. Remove it.");
            Err(Error::bad_field(setting.field(name), complaint))
        }
    }
}

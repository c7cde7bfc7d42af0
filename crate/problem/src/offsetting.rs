//! Offsetting: contracts that outsource and insource in the same period.

use crate::offers::Signed;
use crate::problem::Problem;
use crate::shape::Shape;

/// Which way each period goes, as contracts claim it one after another.
pub struct Directions(Vec<Option<Signed>>);

impl Directions {
    pub fn none(periods: usize) -> Self {
        Self(vec![None; periods])
    }

    /// Claims a contract's periods, or gives an earlier one that goes the other way in one of them.
    pub fn claim(&mut self, signed: Signed, shape: &Shape) -> Result<(), Signed> {
        let mut holders = shape.spans().iter().flat_map(|span| &self.0[span.periods.clone()]);
        let opposes = |other: &Signed| (other.volume > 0.0) != (signed.volume > 0.0);
        if let Some(other) = holders.find_map(|holder| holder.filter(opposes)) {
            return Err(other);
        }
        shape.spans().iter().for_each(|span| self.0[span.periods.clone()].fill(Some(signed)));
        Ok(())
    }
}

impl Problem {
    /// Whether the ban on offsetting, if there is one, holds for this offer.
    pub fn bans_offsetting_by(&self, offer: usize) -> bool {
        let is_kept = || self.kept.iter().any(|kept| kept.offer == offer);
        !(self.may_offset || self.offers.is_capacity(offer) || is_kept())
    }

    /// The first two of these contracts that offset each other against the ban.
    pub fn banned_pair(&self, contracts: &[Signed]) -> Option<[Signed; 2]> {
        let mut directions = Directions::none(self.periods());
        let mut bound = contracts.iter().filter(|signed| self.bans_offsetting_by(signed.offer));
        bound.find_map(|&signed| {
            let other = directions.claim(signed, &self.offers.shape(signed.offer)).err()?;
            Some([other, signed])
        })
    }
}

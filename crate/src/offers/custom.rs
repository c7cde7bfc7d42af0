//! One shape that the user gives: a partner's actual offer.

use super::calendar::weekly;
use super::{Setting, Shape, Shapes};
use crate::request::{self, Block};
use crate::{Error, Result, check};

pub(super) struct Custom {
    name: String,
    shape: Shape,
    when: String,
    periods: usize,
}

/// What a custom offer is called in its id.
pub(super) fn name(family: &request::Family) -> &str {
    let given = family.name.as_deref().map(str::trim).filter(|name| !name.is_empty());
    given.unwrap_or(match family.block {
        Some(Block::Base) => "Base",
        Some(Block::Peak) => "Peak",
        Some(Block::OffPeak) => "Off-peak",
        None => "Offer",
    })
}

impl Custom {
    pub fn read(family: &request::Family, mut setting: Setting) -> Result<Self> {
        let name = name(family).to_owned();
        let (shape, words) = match (&family.shape, &family.hours, family.block) {
            (Some(shares), None, None) => from_shares(shares, &setting)?,
            (None, Some(hours), None) => weekly::from_hours(hours, family, &mut setting)?,
            (None, None, Some(block)) => weekly::from_block(block, family, &mut setting)?,
            (None, None, None) => {
                let complaint = "is missing. Give a custom offer a shape, hours or a block.";
                return Err(Error::bad_field(setting.field("shape"), complaint));
            }
            _ => {
                let complaint = "has more than one of shape, hours and block. Keep one.";
                return Err(Error::bad_field(setting.path, complaint));
            }
        };
        Ok(Self { when: format!("{words} ({name})"), name, shape, periods: setting.periods })
    }
}

fn from_shares(shares: &[f64], setting: &Setting) -> Result<(Shape, String)> {
    let field = setting.field("shape");
    check::length(shares.len(), setting.periods, &field)?;
    if let Some(at) = shares.iter().position(|share| !(0.0..=1.0).contains(share)) {
        let complaint = format!("must be a share of the volume from 0 to 1, not {}.", shares[at]);
        return Err(Error::bad_field(format!("{field}[{at}]"), complaint));
    }
    let on = shares.iter().filter(|&&share| share > 0.0).count();
    let partly = shares.iter().any(|&share| share > 0.0 && share < 1.0);
    let words = format!(
        "{} {on} of the {} periods, as the offer sets out",
        if partly { "in full or in part in" } else { "in" },
        shares.len()
    );
    Ok((Shape::from_shares(shares.iter().copied()), words))
}

impl Shapes for Custom {
    fn count(&self) -> usize {
        1
    }

    fn shape(&self, _: usize) -> Shape {
        self.shape.clone()
    }

    fn key(&self, _: usize) -> String {
        self.name.clone()
    }

    fn find(&self, key: &str) -> Option<usize> {
        (key == self.name).then_some(0)
    }

    fn when(&self, _: usize) -> String {
        self.when.clone()
    }

    fn labels(&self) -> Vec<u32> {
        super::partition::number(self.shape.shares(self.periods).into_iter().map(f64::to_bits))
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        sums[0] = self.shape.shares_at(periods).iter().zip(weights).map(|(a, b)| a * b).sum();
    }
}

//! Ties a proof or a bound to the request that it was made for.

use std::hash::{Hash, Hasher};

use evenkeel_model::request::Per;
use evenkeel_model::{Draft, Request};
use jiff::civil::DateTime;
use siphasher::sip::SipHasher13;

/// A hash of all in a request that could change which plans are lawful, or what they cost.
#[derive(Clone, Copy)]
pub(crate) struct Fingerprint(u64);

impl Fingerprint {
    /// Everything counts but the fields that are taken out here, so a new one cannot be missed.
    pub fn of(request: &Request) -> Self {
        // Unlike the standard library's hasher, this one is the same in every release of Rust.
        let mut hasher = SipHasher13::new();
        let mut rest = request.clone();
        rest.unit = None;
        rest.currency = None;
        rest.solver = None;
        // It is added for each search, since a frontier has many.
        rest.max_contracts = None;
        rest.scenarios.iter_mut().flatten().for_each(|scenario| scenario.name = None);

        // The long lists go in whole and as numbers, which is many times faster than as text.
        if let Some(axis) = rest.times.take().filter(|axis| axis.dated().is_some()) {
            let starts: Vec<u64> = axis.starts().iter().map(packed).collect();
            (starts, axis.lengths()).hash(&mut hasher);
            if request.per == Some(Per::Hour) {
                axis.covered().hash(&mut hasher);
            }
        }
        for series in rest.series_mut() {
            // Adding 0 turns −0 into 0, as JSON does.
            let bits: Vec<u64> = series.drain(..).map(|value| (value + 0.0).to_bits()).collect();
            bits.hash(&mut hasher);
        }
        let settings = serde_json::to_vec(&Draft::from(rest)).expect("a draft is plain JSON");
        hasher.write(&settings);
        Self(hasher.finish())
    }

    /// As a plan's `made_for` holds it, for a search of at most so many contracts.
    pub fn with_limit(self, max_contracts: usize) -> String {
        match max_contracts {
            usize::MAX => format!("{:016x}", self.0),
            limit => format!("{:016x}-{limit}", self.0),
        }
    }
}

/// A time as one number, a byte for each part after the year.
fn packed(time: &DateTime) -> u64 {
    let parts = [time.month(), time.day(), time.hour(), time.minute(), time.second()];
    parts.into_iter().fold(time.year() as u64, |packed, part| packed << 8 | part as u64)
}

/// What a plan's `made_for` says if the plan was made for this request.
pub fn made_for(request: &Request) -> String {
    Fingerprint::of(request).with_limit(request.max_contracts.unwrap_or(usize::MAX))
}

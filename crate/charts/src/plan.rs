//! A plan, as plain series.

/// A contract, as far as charts care.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Lane {
    /// Positive outsources, negative insources.
    pub volume: f64,
    /// The share of the volume delivered in each period.
    pub shape: Vec<f64>,
    /// Its bar in the spectrum, if it has one.
    pub bar: Option<usize>,
}

impl Lane {
    /// A contract with no bar in the spectrum.
    pub fn new(volume: f64, shape: Vec<f64>) -> Self {
        Self { volume, shape, bar: None }
    }

    /// The same contract, with this bar in the spectrum.
    pub fn with_bar(self, bar: impl Into<Option<usize>>) -> Self {
        Self { bar: bar.into(), ..self }
    }
}

/// One number a period for each quantity, named as in a plan's `periods`.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub struct Series {
    pub workload: Vec<f64>,
    pub target: Vec<f64>,
    pub fit: Vec<f64>,
    pub balanced: Vec<f64>,
    pub idle: Vec<f64>,
    pub unmet: Vec<f64>,
    pub inventory: Vec<f64>,
    pub bought: Vec<f64>,
    pub sold: Vec<f64>,
}

impl Series {
    /// Every series with its name, for filling them all.
    pub fn by_name(&mut self) -> impl Iterator<Item = (&'static str, &mut Vec<f64>)> {
        let Self { workload, target, fit, balanced, idle, unmet, inventory, bought, sold } = self;
        [
            ("workload", workload),
            ("target", target),
            ("fit", fit),
            ("balanced", balanced),
            ("idle", idle),
            ("unmet", unmet),
            ("inventory", inventory),
            ("bought", bought),
            ("sold", sold),
        ]
        .into_iter()
    }
}

/// A plan whose series are all of one length, with what the charts derive from them.
#[derive(Debug, Default)]
pub(super) struct PlottedPlan {
    pub series: Series,
    pub lanes: Vec<Lane>,
    /// The lowest and the highest workload of any scenario, or nothing without scenarios.
    pub spread: Option<[Vec<f64>; 2]>,
    /// The workload above its target, and below it: what doing nothing would leave.
    pub imbalance: [Vec<f64>; 2],
    /// The stock with its sign turned, so that late work is above 0.
    pub late: Vec<f64>,
}

impl PlottedPlan {
    pub fn new(mut series: Series, mut lanes: Vec<Lane>, scenarios: &[Vec<f64>]) -> Self {
        let periods = series.workload.len();
        let shapes = lanes.iter_mut().map(|lane| &mut lane.shape);
        for values in series.by_name().map(|(_, values)| values).chain(shapes) {
            values.resize(periods, 0.0);
        }
        let extreme = |pick: fn(f64, f64) -> f64| {
            let mut extremes = series.workload.clone();
            for scenario in scenarios {
                extremes.iter_mut().zip(scenario).for_each(|(most, &one)| *most = pick(*most, one));
            }
            extremes
        };
        let spread = (scenarios.len() > 1).then(|| [extreme(f64::min), extreme(f64::max)]);
        let imbalance = [1.0, -1.0].map(|sign| {
            let pairs = series.workload.iter().zip(&series.target);
            pairs.map(|(work, target)| sign * (work - target)).collect()
        });
        let late = series.inventory.iter().map(|stock| -stock).collect();
        Self { series, lanes, spread, imbalance, late }
    }
}

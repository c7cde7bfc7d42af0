//! The periods, and the workload and target in each.

/// One workload that may come. A request without scenarios has one.
#[derive(Clone, Debug)]
pub struct Scenario {
    /// The weights add up to 1.
    pub weight: f64,
    pub workload: Vec<f64>,
    /// Which of the problem's lists of rates holds in it.
    pub rate_list: usize,
}

impl Scenario {
    /// At the first list of rates.
    pub fn new(weight: f64, workload: Vec<f64>) -> Self {
        Self { weight, workload, rate_list: 0 }
    }
}

#[derive(Clone, Debug)]
pub struct Horizon {
    pub scenarios: Vec<Scenario>,
    pub target: Vec<f64>,
}

impl Horizon {
    /// Without a `target`, it is the mean workload.
    pub fn new(scenarios: Vec<Scenario>, target: Option<Vec<f64>>) -> Self {
        let periods = scenarios[0].workload.len();
        let target = target.unwrap_or_else(|| vec![mean_workload(&scenarios); periods]);
        Self { scenarios, target }
    }

    pub fn periods(&self) -> usize {
        self.target.len()
    }

    /// Workload less target, period by period.
    pub fn deviations<'a>(&'a self, scenario: &'a Scenario) -> impl Iterator<Item = f64> + 'a {
        scenario.workload.iter().zip(&self.target).map(|(work, target)| work - target)
    }

    pub fn largest_deviation(&self) -> f64 {
        self.scenarios
            .iter()
            .flat_map(|each| self.deviations(each))
            .fold(0.0, |most, deviation| deviation.abs().max(most))
    }

    /// The least and the largest workload in any period of any scenario.
    pub fn workload_range(&self) -> (f64, f64) {
        let all = self.scenarios.iter().flat_map(|each| &each.workload);
        all.fold((f64::MAX, f64::MIN), |(least, most), &work| (least.min(work), most.max(work)))
    }

    /// The weighted mean of the scenarios, period by period.
    pub fn expected_workload(&self) -> Vec<f64> {
        let mean = |period: usize| {
            self.scenarios.iter().map(|each| each.weight * each.workload[period]).sum()
        };
        (0..self.periods()).map(mean).collect()
    }
}

fn mean_workload(scenarios: &[Scenario]) -> f64 {
    let mean_above = |level: f64| {
        let above = |each: &Scenario| each.workload.iter().map(|work| work - level).sum::<f64>();
        let total: f64 = scenarios.iter().map(|each| each.weight * above(each)).sum();
        level + total / scenarios[0].workload.len() as f64
    };
    // The second pass mends the first one's rounding, so that a flat workload is exactly on target.
    mean_above(mean_above(0.0))
}

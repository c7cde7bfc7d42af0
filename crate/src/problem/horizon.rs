//! The periods, and the workload and target in each.

use crate::request::{self, OneOrEach};
use crate::{Error, Result, check, limits};

/// One workload that may come. A request without scenarios has one.
pub(crate) struct Scenario {
    pub name: String,
    /// The weights add up to 1.
    pub weight: f64,
    pub workload: Vec<f64>,
}

pub(crate) struct Horizon {
    pub scenarios: Vec<Scenario>,
    /// Whether the request spoke of scenarios, so that the plan should too.
    pub uncertain: bool,
    pub target: Vec<f64>,
}

impl Horizon {
    pub fn read(
        workload: Option<&[f64]>,
        scenarios: Option<&[request::Scenario]>,
        target: Option<&OneOrEach>,
    ) -> Result<Self> {
        let uncertain = scenarios.is_some();
        let scenarios = match (workload, scenarios) {
            (Some(workload), None) => {
                let workload =
                    check::series(workload, count_periods(workload, "workload")?, "workload")?;
                vec![Scenario { name: String::new(), weight: 1.0, workload }]
            }
            (None, Some(scenarios)) => read_scenarios(scenarios)?,
            (None, None) => {
                let complaint = "is missing. Give one number a period, or give scenarios.";
                return Err(Error::bad_field("workload", complaint));
            }
            (Some(_), Some(_)) => {
                let complaint = "cannot go with workload. Remove one of them.";
                return Err(Error::bad_field("scenarios", complaint));
            }
        };
        let periods = scenarios[0].workload.len();
        let target = match target {
            Some(target) => check::per_period(target, periods, "target")?,
            None => vec![mean_workload(&scenarios); periods],
        };
        Ok(Self { scenarios, uncertain, target })
    }

    pub fn periods(&self) -> usize {
        self.target.len()
    }

    /// Workload less target, period by period.
    pub fn gaps<'a>(&'a self, scenario: &'a Scenario) -> impl Iterator<Item = f64> + 'a {
        scenario.workload.iter().zip(&self.target).map(|(work, target)| work - target)
    }

    pub fn largest_gap(&self) -> f64 {
        self.scenarios
            .iter()
            .flat_map(|each| self.gaps(each))
            .fold(0.0, |most, gap| gap.abs().max(most))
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
    // The second pass mends the first one's rounding, so that a flat workload has no gap at all.
    mean_above(mean_above(0.0))
}

fn count_periods(workload: &[f64], field: &str) -> Result<usize> {
    match workload.len() {
        0 => Err(Error::bad_field(field, "is empty. Give at least one period.")),
        periods if periods > limits::PERIODS => {
            let complaint = format!(
                "has {periods} periods, past the limit of {}. Merge them into longer periods, or \
                 choose a shorter range.",
                limits::PERIODS
            );
            Err(Error::too_large(field, complaint))
        }
        periods => Ok(periods),
    }
}

fn read_scenarios(given: &[request::Scenario]) -> Result<Vec<Scenario>> {
    let Some(first) = given.first() else {
        return Err(Error::bad_field("scenarios", "is empty. Give at least one."));
    };
    let periods = count_periods(&first.workload, "scenarios[0].workload")?;
    if given.len() > limits::SCENARIOS || given.len() * periods > limits::SCENARIO_PERIODS {
        let complaint = format!(
            "has {} workloads of {periods} periods, past the limit of {} workloads or {} values \
             in all. Use fewer scenarios or longer periods.",
            given.len(),
            limits::SCENARIOS,
            limits::SCENARIO_PERIODS
        );
        return Err(Error::too_large("scenarios", complaint));
    }
    let read = |(index, scenario): (usize, &request::Scenario)| {
        let weight = scenario.weight.unwrap_or(1.0);
        Ok(Scenario {
            name: scenario.name.clone().unwrap_or_else(|| format!("Scenario {}", index + 1)),
            weight: check::amount(weight, format_args!("scenarios[{index}].weight"))?,
            workload: check::series(
                &scenario.workload,
                periods,
                format!("scenarios[{index}].workload"),
            )?,
        })
    };
    let mut scenarios = given.iter().enumerate().map(read).collect::<Result<Vec<_>>>()?;
    let total: f64 = scenarios.iter().map(|scenario| scenario.weight).sum();
    if total == 0.0 {
        return Err(Error::bad_field("scenarios", "all have the weight 0. Raise at least one."));
    }
    scenarios.iter_mut().for_each(|scenario| scenario.weight /= total);
    Ok(scenarios)
}

//! The periods, and the workload and target in each.

use evenkeel_model::{Error, Fault, Request, Result, Size, check, limits, request};
use evenkeel_problem::{Horizon, Scenario};

/// Checks the request's workload or scenarios, its target, and that its times are as many.
pub fn read_horizon(request: &Request) -> Result<Horizon> {
    let scenarios = match (&request.workload, &request.scenarios) {
        (Some(workload), None) => {
            let periods = count_periods(workload, "workload")?;
            vec![Scenario::new(1.0, check::series(workload, periods, "workload")?)]
        }
        (None, Some(scenarios)) => read_scenarios(scenarios)?,
        (None, None) => return Err(Error::at("workload", Fault::NoWorkload)),
        (Some(_), Some(_)) => return Err(Error::at("scenarios", Fault::WorkloadAndScenarios)),
    };
    let periods = scenarios[0].workload.len();
    let target = request.target.as_ref().map(|it| it.per_period(periods, "target")).transpose()?;
    if let Some(times) = &request.times {
        check::length(times.periods(), periods, "times")?;
    }
    Ok(Horizon::new(scenarios, target))
}

fn count_periods(workload: &[f64], field: &str) -> Result<usize> {
    match workload.len() {
        0 => Err(Error::at(field, Fault::NoPeriods)),
        periods @ ..=limits::PERIODS => Ok(periods),
        periods => Err(Error::at(field, Fault::TooLarge(Size::Periods(periods)))),
    }
}

fn read_scenarios(given: &[request::Scenario]) -> Result<Vec<Scenario>> {
    let first = given.first().ok_or_else(|| Error::at("scenarios", Fault::NoScenarios))?;
    let (count, periods) = (given.len(), count_periods(&first.workload, "scenarios[0].workload")?);
    if count > limits::SCENARIOS || count * periods > limits::SCENARIO_PERIODS {
        return Err(Error::at("scenarios", Fault::TooLarge(Size::Scenarios { count, periods })));
    }
    let read = |(index, scenario): (usize, &request::Scenario)| {
        let field = |name| format!("scenarios[{index}].{name}");
        let weight = check::amount(scenario.weight.unwrap_or(1.0), field("weight"))?;
        Ok(Scenario::new(weight, check::series(&scenario.workload, periods, field("workload"))?))
    };
    let mut scenarios = given.iter().enumerate().map(read).collect::<Result<Vec<_>>>()?;
    let total: f64 = scenarios.iter().map(|scenario| scenario.weight).sum();
    if total == 0.0 {
        return Err(Error::at("scenarios", Fault::NoWeight));
    }
    scenarios.iter_mut().for_each(|scenario| scenario.weight /= total);
    Ok(scenarios)
}

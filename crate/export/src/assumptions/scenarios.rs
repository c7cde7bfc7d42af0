//! The scenarios and their weights, in words.

use evenkeel_model::plan::ScenarioOutcome;
use evenkeel_text::Wording;

use super::figures::shortened;

/// More than this are summed up, since a year of weeks would fill a page.
const MOST_NAMED: usize = 6;

pub(super) fn describe(scenarios: &[ScenarioOutcome], wording: &Wording) -> String {
    let count = scenarios.len();
    let name = |index: usize| wording.scenario(scenarios[index].name.as_deref(), index);
    let weighed = |index| format!("{} ({})", name(index), wording.percent(scenarios[index].weight));
    let mut weights: Vec<f64> = scenarios.iter().map(|scenario| scenario.weight).collect();
    weights.sort_by(f64::total_cmp);
    // A weight that most of them have is their median.
    let usual = weights[count / 2];
    let others: Vec<usize> = (0..count).filter(|&index| scenarios[index].weight != usual).collect();
    if count <= MOST_NAMED || 2 * others.len() >= count {
        return shortened((0..count).map(weighed), wording);
    }
    let ends = format!("the first is {} and the last {}", name(0), name(count - 1));
    let all = format!("{}; {ends}. Each weighs {}", wording.whole(count), wording.percent(usual));
    if others.is_empty() {
        return all;
    }
    format!("{all}, but for {}", shortened(others.into_iter().map(weighed), wording))
}

pub(super) fn risk(aversion: f64, tail: f64, wording: &Wording) -> String {
    let [expected, dear, tail] = [1.0 - aversion, aversion, tail].map(|it| wording.percent(it));
    format!(
        "In choosing the plan, the expected cost counts for {expected}, and the mean of the dearest \
         {tail} of the scenarios for {dear}"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn described(weights: &[f64]) -> String {
        let scenario = |&weight| {
            let mut scenario = ScenarioOutcome::default();
            scenario.weight = weight;
            scenario
        };
        describe(&weights.iter().map(scenario).collect::<Vec<_>>(), &Wording::default())
    }

    #[test]
    fn many_scenarios_are_summed_up_without_losing_a_weight() {
        assert_eq!(described(&[0.5, 0.5]), "Scenario 1 (50%) and Scenario 2 (50%)");
        assert_eq!(
            described(&[0.1, 0.3, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]),
            "8; the first is Scenario 1 and the last Scenario 8. Each weighs 10%, but for \
             Scenario 2 (30%)"
        );
    }
}

//! Writes priced contracts out as a [`Plan`].

use super::{Deliveries, mean_cost};
use crate::offers::{Offers, Shape};
use crate::plan::{Contract, Periods, Plan, ScenarioOutcome, Status, Stopped};
use crate::problem::{Problem, Signed};
use crate::{Notice, words};

/// What is known of a plan beyond its cost.
#[derive(Clone)]
pub(crate) struct Verdict {
    pub stopped: Stopped,
    pub bound: f64,
    pub notices: Vec<Notice>,
}

/// The plan that signs exactly these contracts.
pub(crate) fn report(problem: &Problem, contracts: &[Signed], verdict: Verdict) -> Plan {
    let offers = &problem.offers;
    let shape = |offer| offers.family(offer).shape(offer);
    report_deals(problem, offers, contracts, shape, verdict)
}

/// As [`report`], for contracts that come from other `offers` and take this `shape` here.
pub(crate) fn report_deals(
    problem: &Problem,
    offers: &Offers,
    signed: &[Signed],
    shape: impl Fn(usize) -> Shape,
    verdict: Verdict,
) -> Plan {
    let mut signed = signed.to_vec();
    signed.sort_by_key(|signed| signed.offer);
    let nothing = Deliveries::none(problem.periods());
    let mut deliveries = nothing.clone();
    let sign = |&signed: &Signed| {
        let shape = shape(signed.offer);
        deliveries.count(offers, signed, &shape, 1.0);
        contract(problem, offers, signed, &shape)
    };
    let contracts: Vec<Contract> = signed.iter().map(sign).collect();

    let mut scenarios = Vec::new();
    for scenario in &problem.horizon.scenarios {
        let mut periods = Periods::default();
        let cost = deliveries.settle(problem, scenario, Some(&mut periods));
        let baseline = nothing.settle(problem, scenario, None).total;
        let (name, weight) = (scenario.name.clone(), scenario.weight);
        scenarios.push(ScenarioOutcome { name, weight, cost, baseline, periods });
    }
    let cost = mean_cost(scenarios.iter().map(|each| (each.weight, each.cost)));
    let baseline: f64 = scenarios.iter().map(|each| each.weight * each.baseline).sum();
    let periods = if problem.horizon.uncertain {
        mean_periods(&scenarios)
    } else {
        scenarios.remove(0).periods
    };

    let proven = verdict.stopped == Stopped::Proven;
    let bound = verdict.bound.min(cost.total);
    // Dividing by the larger keeps the share finite where the cost is near 0 and the bound is not.
    let scale = cost.total.abs().max(bound.abs());
    let gap = if scale > 0.0 { (cost.total - bound) / scale } else { 0.0 };
    // In a proof, whatever goes beyond the asked gap is rounding around a cost of 0.
    let gap = if proven { gap.min(problem.gap) } else { gap };
    let mut notices = problem.notices.clone();
    notices.extend(default_limit_notice(problem, offers, &signed));
    notices.extend(verdict.notices);
    let mut plan = Plan {
        status: if proven { Status::Optimal } else { Status::Feasible },
        stopped: verdict.stopped,
        cost,
        bound,
        gap,
        baseline,
        saving: 0.0,
        saving_share: None,
        contracts,
        periods,
        scenarios,
        notices,
    };
    plan.set_baseline(baseline);
    plan
}

fn contract(problem: &Problem, offers: &Offers, signed: Signed, shape: &Shape) -> Contract {
    let Signed { offer, volume } = signed;
    let (family, when) = (offers.family(offer), offers.when(offer));
    let action = if volume > 0.0 { "Outsource" } else { "Insource" };
    Contract {
        id: family.id(offer),
        family: offers.family_index(offer),
        volume,
        shape: shape.shares(problem.periods()),
        description: format!("{action} {} {}, {when}", words::number(volume.abs()), problem.unit),
        when,
        sequency: family.sequency(offer),
        kept: problem.kept.contains(&signed),
    }
}

fn default_limit_notice(problem: &Problem, offers: &Offers, signed: &[Signed]) -> Option<Notice> {
    let rests = |each: &&Signed| {
        offers.family(each.offer).terms.rests_on_default_max(each.volume)
            && !problem.kept.contains(each)
    };
    let ids: Vec<String> =
        signed.iter().filter(rests).map(|each| offers.family(each.offer).id(each.offer)).collect();
    (!ids.is_empty()).then(|| {
        let message = format!(
            "The volume of {} rests on the default maxVolume, four times the largest gap. Set \
             maxVolume to what a partner would take: a higher one may give a cheaper plan.",
            words::listed(&ids)
        );
        Notice::new("default-max-volume", message)
    })
}

fn mean_periods(scenarios: &[ScenarioOutcome]) -> Periods {
    let first = &scenarios[0].periods;
    let mean = |series: fn(&Periods) -> &Vec<f64>| {
        let mut mean = vec![0.0; first.target.len()];
        for each in scenarios {
            mean.iter_mut().zip(series(&each.periods)).for_each(|(sum, x)| *sum += each.weight * x);
        }
        mean
    };
    Periods {
        workload: mean(|periods| &periods.workload),
        target: first.target.clone(),
        fit: first.fit.clone(),
        balanced: mean(|periods| &periods.balanced),
        idle: mean(|periods| &periods.idle),
        unmet: mean(|periods| &periods.unmet),
        inventory: mean(|periods| &periods.inventory),
        bought: mean(|periods| &periods.bought),
        sold: mean(|periods| &periods.sold),
    }
}

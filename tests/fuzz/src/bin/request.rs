//! Any request gets a clear refusal, or a lawful plan whose bound no other plan beats.
#![no_main]

use evenkeel::input::from_json;
use evenkeel::request::{Engine, Request, Signing};
use evenkeel::{ModelFormat, SpectrumRequest};
use evenkeel_fuzz::laws::{assert_clear, assert_lawful, assert_sound, slack};
use evenkeel_fuzz::requests::Requests;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut requests = Requests::new(bytes);
    let (json, signings) = (requests.request(), requests.signings());
    if std::env::var_os("SHOW_INPUT").is_some() {
        eprintln!("{json}\n{}", json!(signings));
    }
    let checked = from_json(&json, "request")
        .and_then(|request| check(&request, &from_json::<Vec<_>>(&signings.into(), "contracts")?));
    checked.unwrap_or_else(|error| assert_clear(&error));
});

fn check(request: &Request, signings: &[Signing]) -> evenkeel::Result<()> {
    let plan = evenkeel::plan(request)?;
    assert_lawful(request, &plan);

    let signed = plan
        .contracts
        .iter()
        .map(|contract| Signing { id: contract.id.clone(), volume: contract.volume });
    let again =
        evenkeel::evaluate(request, &signed.collect::<Vec<_>>()).expect("a plan can be evaluated");
    assert!(
        (again.cost.total - plan.cost.total).abs() <= slack(&plan),
        "the plan is priced otherwise"
    );

    let mut other = request.clone();
    let engine = &mut other.solver.get_or_insert_default().engine;
    *engine = Some(if *engine == Some(Engine::Microlp) { Engine::Auto } else { Engine::Microlp });
    let second = evenkeel::plan(&other).expect("both engines take the same requests");
    assert_lawful(request, &second);
    let (bound, cost) = (plan.bound.max(second.bound), plan.cost.total.min(second.cost.total));
    assert!(
        bound <= cost + slack(&plan) + slack(&second),
        "a plan of {cost} beats the bound {bound}"
    );

    for format in [ModelFormat::Lp, ModelFormat::Mps] {
        assert!(!evenkeel::export_model(request, format)?.contains("NaN"));
    }
    let Request { workload, scenarios, times, target, .. } = request.clone();
    let spectrum = evenkeel::spectrum(&SpectrumRequest {
        workload,
        scenarios,
        times,
        target,
        ..Default::default()
    })?;
    assert!(spectrum.volumes.iter().all(|volume| volume.is_finite()));
    assert_sound(&evenkeel::evaluate(request, signings)?);
    Ok(())
}

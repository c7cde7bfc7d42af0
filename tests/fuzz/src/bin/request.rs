//! Any request gets a clear refusal, or a lawful plan whose bound no other plan beats.
#![no_main]

use evenkeel::model::draft::read_signings;
use evenkeel::model::input::from_json;
use evenkeel::model::request::{Engine, Signing, Walsh};
use evenkeel::model::{Draft, Request, Result};
use evenkeel::planner::{self, ModelFormat};
use evenkeel_fuzz::laws::{assert_clear, assert_lawful, assert_sound, slack};
use evenkeel_fuzz::requests::Requests;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut requests = Requests::new(bytes);
    let (json, signings) = (requests.request(), requests.signings());
    if std::env::var_os("SHOW_INPUT").is_some() {
        eprintln!("{json}\n{}", json!(signings));
    }
    let checked = from_json(&json, "request").and_then(Draft::read).and_then(|request| {
        let signings: Vec<_> = from_json(&signings.into(), "contracts")?;
        check(&request, &read_signings(&signings, "contracts")?)
    });
    checked.unwrap_or_else(|error| assert_clear(&error));
});

fn check(request: &Request, signings: &[Signing]) -> Result<()> {
    let plan = planner::plan(request)?;
    assert_lawful(request, &plan);

    let again = planner::evaluate(request, &plan.signings()).expect("a plan can be evaluated");
    assert!(
        (again.cost.total - plan.cost.total).abs() <= slack(&plan),
        "the plan is priced otherwise"
    );

    let mut other = request.clone();
    let engine = &mut other.solver.get_or_insert_default().engine;
    *engine = Some(if *engine == Some(Engine::Microlp) { Engine::Auto } else { Engine::Microlp });
    let second = planner::plan(&other).expect("both engines take the same requests");
    assert_lawful(request, &second);
    let (bound, cost) = (plan.bound.max(second.bound), plan.cost.total.min(second.cost.total));
    assert!(
        bound <= cost + slack(&plan) + slack(&second),
        "a plan of {cost} beats the bound {bound}"
    );

    for format in [ModelFormat::Lp, ModelFormat::Mps] {
        assert!(!planner::export_model(request, format)?.contains("NaN"));
    }
    let spectrum = planner::spectrum(request, &Walsh::default())?;
    assert!(spectrum.volumes.iter().all(|volume| volume.is_finite()));
    assert_sound(&planner::evaluate(request, signings)?);
    Ok(())
}

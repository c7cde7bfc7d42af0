//! The model as text for any MILP solver.

mod figure;
mod lp;
mod mps;

use evenkeel_model::{Error, Fault, Request, Result, Size, TimeAxis, excerpt, limits};
use evenkeel_pricing::Checked;
use evenkeel_solver::milp::Milp;
use jiff::civil::DateTime;
use serde::Deserialize;

/// A text format that MILP solvers read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ModelFormat {
    /// CPLEX LP.
    Lp,
    /// Free MPS.
    Mps,
}

/// The whole model, with its objective in the request's units.
pub fn export_model(request: &Request, format: ModelFormat) -> Result<String> {
    let checked = Checked::read(request)?;
    let milp = Milp::for_export(&checked.problem, limits::MODEL_COEFFICIENTS)
        .ok_or_else(|| Error::at("families", Fault::TooLarge(Size::Model)))?;
    let write = match format {
        ModelFormat::Lp => lp::write,
        ModelFormat::Mps => mps::write,
    };
    let mut text = String::new();
    let starts = request.times.as_ref().map_or(&[][..], TimeAxis::starts);
    write(&milp, &legend(&milp, &checked, starts), &mut text)
        .expect("writing to a string cannot fail");
    Ok(text)
}

/// Comment lines for the head of the file: what the names mean, and each contract's id.
fn legend(milp: &Milp, checked: &Checked, starts: &[DateTime]) -> Vec<String> {
    let unit = figure::figure(milp.volume_unit);
    let mut lines = vec![
        "An Evenkeel model. The objective is the total cost, in the request's units.".to_owned(),
        format!("Volumes, imbalances and stocks are counted in units of {unit}; lots as they are."),
        "A lot of under a millionth of that is left out, and its volume is continuous.".to_owned(),
        "A positive volume outsources. Periods are named by scenario and period, from 0."
            .to_owned(),
    ];
    if let Some(capacity) = checked.problem.capacity {
        let least = figure::figure(capacity.least);
        lines.push(format!("The level of capacity is {least} plus the extra capacity."));
    }
    if checked.problem.weighs_risk() {
        let risk = "The objective holds the allowance for risk, by a threshold and each scenario's \
                    excess over it.";
        lines.push(risk.to_owned());
    }
    if let Some((first, last)) = starts.first().zip(starts.last()) {
        lines.push(format!("The first period starts at {first}, and the last at {last}."));
    }
    if milp.variables.iter().any(|variable| variable.name.starts_with("reach")) {
        let chain = "Reach variables tie a vast largest volume to its binary in steps, so that no \
                     tolerance lets it through.";
        lines.push(chain.to_owned());
    }
    if let Some(limit) = milp.volume_limit {
        let limit = figure::figure(limit);
        lines.push(format!(
            "Largest volumes are cut to {limit}, which a proven optimum keeps within."
        ));
    }
    lines.push("Contracts are named by these numbers:".to_owned());
    let mut offers: Vec<usize> = milp.legs.iter().map(|leg| leg.offer).collect();
    offers.dedup();
    offers.retain(|&offer| !checked.problem.offers.is_capacity(offer));
    for offer in offers {
        let id = checked.catalogue.id(offer).to_string().escape_default().to_string();
        lines.push(format!("{offer} = {}", excerpt(&id)));
    }
    lines
}

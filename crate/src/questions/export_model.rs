//! The model as text for any MILP solver.

use serde::Deserialize;

use crate::milp::{Milp, write_lp, write_mps};
use crate::problem::Problem;
use crate::request::Request;
use crate::{Error, Result, limits};

/// A text format that MILP solvers read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum ModelFormat {
    /// CPLEX LP.
    Lp,
    /// Free MPS.
    Mps,
}

/// The whole model, with its objective in the request's units.
pub fn export_model(request: &Request, format: ModelFormat) -> Result<String> {
    let problem = Problem::read(request)?;
    let most = limits::MODEL_COEFFICIENTS;
    let milp = Milp::new(&problem, problem.max_contracts, (1.0, 1.0), most).ok_or_else(|| {
        let complaint = format!(
            "make a model of more than {most} coefficients, which is too large to write out. \
             Offer fewer contracts, or use fewer periods."
        );
        Error::too_large("families", complaint)
    })?;
    let write = match format {
        ModelFormat::Lp => write_lp,
        ModelFormat::Mps => write_mps,
    };
    let mut text = String::new();
    write(&milp, &milp.legend(&problem), &mut text).expect("writing to a string cannot fail");
    Ok(text)
}

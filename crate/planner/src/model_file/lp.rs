//! The CPLEX LP text format.

use std::fmt::{Result, Write};

use evenkeel_solver::milp::{Milp, Sense};

use super::figure::figure;

/// Some readers limit the length of a line.
const TERMS_A_LINE: usize = 4;

pub(super) fn write(milp: &Milp, legend: &[String], out: &mut String) -> Result {
    let sum = |out: &mut String, terms: &[(usize, f64)]| {
        for (at, &(variable, coefficient)) in terms.iter().enumerate() {
            let lead = if at > 0 && at % TERMS_A_LINE == 0 { "\n  " } else { "" };
            let sign = if coefficient < 0.0 { '-' } else { '+' };
            write!(
                out,
                "{lead} {sign} {} {}",
                figure(coefficient.abs()),
                milp.variables[variable].name
            )?;
        }
        Ok(())
    };
    legend.iter().try_for_each(|line| writeln!(out, "\\ {line}"))?;
    write!(out, "Minimize\n cost:")?;
    sum(out, &milp.variables.iter().map(|variable| variable.cost).enumerate().collect::<Vec<_>>())?;
    writeln!(out, "\nSubject To")?;
    for row in &milp.rows {
        write!(out, " {}:", row.name)?;
        sum(out, &row.terms)?;
        let sense = match row.sense {
            Sense::AtMost => "<=",
            Sense::Equal => "=",
            Sense::AtLeast => ">=",
        };
        writeln!(out, " {sense} {}", figure(row.right))?;
    }
    writeln!(out, "Bounds")?;
    // The rest are 0 or more, which is the format's default.
    for variable in milp.variables.iter().filter(|variable| variable.high.is_finite()) {
        writeln!(
            out,
            " {} <= {} <= {}",
            figure(variable.low),
            variable.name,
            figure(variable.high)
        )?;
    }
    let whole: Vec<&str> =
        milp.variables.iter().filter(|each| each.whole).map(|each| &each.name[..]).collect();
    if !whole.is_empty() {
        writeln!(out, "General\n {}", whole.join("\n "))?;
    }
    writeln!(out, "End")
}

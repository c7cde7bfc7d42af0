//! The free MPS text format.

use std::fmt::{Result, Write};

use evenkeel_solver::milp::{Milp, Sense};

use super::figure::figure;

pub(super) fn write(milp: &Milp, legend: &[String], out: &mut String) -> Result {
    legend.iter().try_for_each(|line| writeln!(out, "* {line}"))?;
    writeln!(out, "NAME evenkeel\nROWS\n N cost")?;
    let mut columns = vec![Vec::new(); milp.variables.len()];
    for row in &milp.rows {
        let sense = match row.sense {
            Sense::AtMost => 'L',
            Sense::Equal => 'E',
            Sense::AtLeast => 'G',
        };
        writeln!(out, " {sense} {}", row.name)?;
        row.terms
            .iter()
            .for_each(|&(variable, coefficient)| columns[variable].push((&row.name, coefficient)));
    }
    writeln!(out, "COLUMNS")?;
    for whole in [true, false] {
        let group =
            milp.variables.iter().zip(&columns).filter(|(variable, _)| variable.whole == whole);
        let marked = whole && group.clone().next().is_some();
        if marked {
            writeln!(out, "    MARKER 'MARKER' 'INTORG'")?;
        }
        for (variable, column) in group {
            writeln!(out, "    {} cost {}", variable.name, figure(variable.cost))?;
            for (row, coefficient) in column {
                writeln!(out, "    {} {row} {}", variable.name, figure(*coefficient))?;
            }
        }
        if marked {
            writeln!(out, "    MARKER 'MARKER' 'INTEND'")?;
        }
    }
    writeln!(out, "RHS")?;
    for row in milp.rows.iter().filter(|row| row.right != 0.0) {
        writeln!(out, "    RHS {} {}", row.name, figure(row.right))?;
    }
    writeln!(out, "BOUNDS")?;
    // The rest are 0 or more, which is the format's default.
    for variable in milp.variables.iter().filter(|variable| variable.high.is_finite()) {
        writeln!(out, " LO BOUND {} {}", variable.name, figure(variable.low))?;
        writeln!(out, " UP BOUND {} {}", variable.name, figure(variable.high))?;
    }
    writeln!(out, "ENDATA")
}

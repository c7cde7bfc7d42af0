//! From a file to a plan: `cargo run --release --example plan_csv -- load.csv [CONTRACTS]`.

use std::error::Error;
use std::process::ExitCode;

use evenkeel::import::{ReadOptions, read_workload};
use evenkeel::plan::Status;
use evenkeel::request::Request;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("Name a CSV file, and the most contracts if you like.")?;
    let max_contracts = arguments.next().map(|count| count.parse()).transpose()?;

    let file = read_workload(&std::fs::read(path)?, &ReadOptions::default())?;
    let data = Request { workload: Some(file.values), times: file.times, ..Request::default() };

    // The model that the page would open this file on.
    let presets = evenkeel::presets(&data)?;
    let opening = presets.presets.into_iter().find(|preset| preset.name == presets.opening);
    let settings = opening.map(|preset| preset.settings).unwrap_or_default();
    let plan = evenkeel::plan(&Request {
        workload: data.workload,
        times: data.times,
        unit: file.unit,
        max_contracts: max_contracts.or(settings.max_contracts),
        ..settings
    })?;

    for notice in file.notices.iter().chain(&plan.notices) {
        eprintln!("Note: {}", notice.message);
    }
    for contract in &plan.contracts {
        println!("{}", contract.description);
    }
    let verdict = if plan.status == Status::Optimal { "proven optimal" } else { "best found" };
    println!("Cost {:.0} ({verdict}), against {:.0} with none", plan.cost.total, plan.baseline);
    Ok(())
}

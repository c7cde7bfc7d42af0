//! From a file to a plan: `cargo run --release --example plan_csv -- load.csv [CONTRACTS]`.

use std::error::Error;
use std::process::ExitCode;

use evenkeel::model::plan::Status;
use evenkeel::model::{self, Request};
use evenkeel::planner;
use evenkeel::reader::{ReadOptions, read_workload};
use evenkeel::text::Wording;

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
    let wording = Wording::default();
    print_plan(&std::fs::read(path)?, max_contracts, &wording)
        .map_err(|error| wording.error(&error).into())
}

fn print_plan(bytes: &[u8], max_contracts: Option<usize>, wording: &Wording) -> model::Result<()> {
    let file = read_workload(bytes, &ReadOptions::default())?;
    let mut data = Request::new(file.values);
    data.times = file.time_axis;

    // The model that the page would open this file on.
    let mut request = planner::presets(&data)?.opening_settings();
    request.workload = data.workload;
    request.times = data.times;
    request.max_contracts = max_contracts.or(request.max_contracts);
    let plan = planner::plan(&request)?;

    for notice in file.notices.iter().chain(&plan.notices) {
        eprintln!("Note: {}", wording.notice(notice));
    }
    for contract in &plan.contracts {
        println!("{}", wording.contract(contract, file.unit.as_deref()));
    }
    let verdict = if plan.status == Status::Optimal { "proven optimal" } else { "best found" };
    println!("Cost {:.0} ({verdict}), against {:.0} with none", plan.cost.total, plan.baseline);
    Ok(())
}

//! Real files, from the folder that `EVENKEEL_CORPUS` names.

use std::fs;
use std::path::Path;

use evenkeel::reader::{ReadOptions, read_workload};

use super::signable::{has_notice, opening, signable_plan};

#[test]
fn every_real_file_opens_on_a_plan_to_sign_or_says_why_not() {
    let Some(corpus) = std::env::var_os("EVENKEEL_CORPUS") else {
        return eprintln!("corpus test skipped: EVENKEEL_CORPUS is not set");
    };
    let mut files = 0;
    for entry in fs::read_dir(Path::new(&corpus).join("data")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "md") {
            continue;
        }
        eprintln!("{}", path.display());
        let file = read_workload(&fs::read(&path).unwrap(), &ReadOptions::default()).unwrap();
        let plan = signable_plan(&opening(file.values, file.time_axis.unwrap()));
        let is_trend = path.ends_with("fred_us_manufacturing_new_orders_monthly.csv");
        assert_eq!(has_notice(&plan, "little-recurs"), is_trend);
        assert_eq!(plan.saving_share.unwrap() < 0.05, is_trend);
        files += 1;
    }
    assert!(files > 0);
}

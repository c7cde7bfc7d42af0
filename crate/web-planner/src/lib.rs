//! The bindings of `evenkeel.wasm`: plans, exports, projects, charts and the form's rules.

mod account;
mod arguments;
mod chart;
mod documents;
mod form;
mod holidays;
mod job;
mod planning;
mod results;
mod series;
mod worded_plan;

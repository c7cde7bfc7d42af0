//! Each part of the solver on its own, and the whole, on seeded random problems: against exact
//! brute force, and against microlp.
//!
//! `EVENKEEL_PROBLEMS` sets how many problems each test takes.

mod against_brute_force;
mod against_microlp;
mod annealing;
mod brute_force;
mod case;
mod checks;
mod exact_lp;
mod random_cases;
mod uncertain;

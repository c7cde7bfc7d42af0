//! Links the planner's bindings. Cargo optimises across crates only for a cdylib that is no rlib too.

use evenkeel_web_planner as _;

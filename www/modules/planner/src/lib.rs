//! Links the planner's bindings. Cargo optimises across crates only for a cdylib that is no rlib too.

use evenkeel_web_planner as _;

/// A search makes many small allocations, which the standard library's allocator is slow at.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

//! Links the reader's bindings. Cargo optimises across crates only for a cdylib that is no rlib too.

use evenkeel_web_reader as _;

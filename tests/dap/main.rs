//! Drives `vm dap` as an editor would. `editors/tests/` does so with a client of Microsoft's.

mod breakpoints;
mod client;
mod formats;
mod looking;
mod moving;
mod protocol;
#[path = "../support/mod.rs"]
mod support;

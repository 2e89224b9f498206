//! Chooses how the interpreter goes from one instruction to the next.

use std::env::var;

/// Handlers may jump straight to each other only where the compiler turns such calls into jumps.
fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(threaded)");
    let is = |name, values: &[&str]| var(name).is_ok_and(|value| values.contains(&value.as_str()));
    if is("OPT_LEVEL", &["2", "3"])
        && is("CARGO_CFG_TARGET_ARCH", &["x86_64", "aarch64"])
        && var("CARGO_CFG_DEBUG_ASSERTIONS").is_err()
    {
        println!("cargo::rustc-cfg=threaded");
    }
}

//! Checks and lowers the library now, so that `vm` need not do so each time that it starts.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    // A change to the library rebuilds this script, which embeds it.
    println!("cargo::rerun-if-env-changed=VM_LIBRARY");
    let path = Path::new(&env::var("OUT_DIR")?).join("library");
    Ok(fs::write(path, vm_compiler::link::precompile_library())?)
}

//! Embeds every library module, with the templates expanded, as a table sorted by name.
//! Each has an index of its items beside it, so that a program reads only those that it uses.

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

#[path = "src/folder.rs"]
mod folder;
#[path = "src/template.rs"]
mod template;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=library");
    println!("cargo::rerun-if-changed=templates");
    let output = PathBuf::from(env::var("OUT_DIR")?);
    let (mut table, mut indexes) = (String::from("&[\n"), String::from("&[\n"));
    for (name, source) in folder::read(&PathBuf::from(env::var("CARGO_MANIFEST_DIR")?))? {
        fs::write(
            output.join(format!("{name}.index")),
            vm_grammar::items::write_index(&source),
        )?;
        writeln!(indexes, "include_bytes!(\"{name}.index\"),")?;
        fs::write(output.join(format!("{name}.m")), source)?;
        writeln!(table, "({name:?}, include_str!(\"{name}.m\")),")?;
    }
    fs::write(output.join("modules.rs"), table + "]\n")?;
    fs::write(output.join("indexes.rs"), indexes + "]\n")?;
    Ok(())
}

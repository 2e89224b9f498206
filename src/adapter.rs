//! Wires `vm dap`, whose launches are read as the command line of `vm mdb` is.

use clap::Parser;
use vm_debugger::Process;

use crate::arguments::Debug;
use crate::output::Failure;
use crate::starting::start_traced;

#[derive(Parser)]
#[command(name = "vm mdb", no_binary_name = true)]
struct Words {
    #[command(flatten)]
    arguments: Debug,
}

pub fn serve() -> Result<(), Failure> {
    vm_debugger::dap(&launch).map_err(Failure::error)
}

fn launch(words: &[&str]) -> Result<Process<'static>, String> {
    let Words { arguments } = Words::try_parse_from(words).map_err(|error| error.to_string())?;
    if arguments.classic || arguments.stable_ids || arguments.post_mortem {
        return Err("--classic, --stable-ids and --post-mortem are only for `vm mdb`\n".into());
    }
    start_traced(&arguments).map_err(|failure| failure.text())
}

//! The `vm` command: reads its arguments, and hands the work to a thread with a large stack.

mod adapter;
mod arguments;
mod assisting;
mod commands;
mod formats;
mod measuring;
mod output;
mod settings;
mod starting;

use std::thread;

use vm_machine::allocator::Allocator;

use arguments::CommandLine;
use output::Failure;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// The compiler recurses over nesting. Only the pages that it touches take memory.
const STACK_BYTES: usize = 256 << 20;
/// What Rust itself exits with after a panic.
const PANICKED: i32 = 101;

fn main() {
    let command = CommandLine::read().command;
    let worker = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            let status = commands::execute(command).unwrap_or_else(Failure::report);
            // Leaving from here saves freeing all that the thread has built.
            std::process::exit(status)
        });
    std::process::exit(match worker {
        Ok(worker) => worker.join().unwrap_or(PANICKED),
        Err(error) => Failure::error(format_args!("cannot start a thread: {error}")).report(),
    })
}

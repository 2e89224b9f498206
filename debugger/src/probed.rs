//! A run of code that has probes, which a signal ends in good order.

use std::io;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use vm_machine::interpreter::Watch;
use vm_machine::probes::{ContextReport, InterruptibleInput, Sampler};

use crate::Process;

/// `timeout` sends its signal twice in a row, so only a later one means that the user gives up.
const GRACE: Duration = Duration::from_secs(1);

impl Process<'_> {
    /// Runs the program to its end, and gives its exit status with what the probes counted.
    pub(crate) fn run_probed(&mut self, is_timed: bool) -> io::Result<(i32, Vec<ContextReport>)> {
        let signal = self.stop_on_signal()?;
        let input = InterruptibleInput(self.machine.interrupt_flag());
        let console = self.machine.runtime().outside.console();
        console.replace_input(Box::new(input));
        let sampler = is_timed.then(|| Sampler::start(self.machine.probes()));
        let sampler = sampler.transpose()?;
        let stop = self.machine.resume(&Watch::NOTHING);
        let samples = sampler.map(Sampler::finish).unwrap_or_default();
        let contexts = self.machine.probes().report(&stop, &samples);
        let status = self.conclude(&stop, true);
        Ok((signal.get().copied().unwrap_or(status), contexts))
    }

    /// Gives a place that holds the exit status for the signal, once one has come.
    fn stop_on_signal(&mut self) -> io::Result<Arc<OnceLock<i32>>> {
        let (mut signals, interrupt) = (
            Signals::new([SIGINT, SIGTERM])?,
            self.machine.interrupt_flag(),
        );
        let status = Arc::new(OnceLock::new());
        let noted = Arc::clone(&status);
        let watch = move || {
            let mut first = None;
            for signal in &mut signals {
                let status = *noted.get_or_init(|| 128 + signal);
                interrupt.store(true, SeqCst);
                if first.get_or_insert_with(Instant::now).elapsed() > GRACE {
                    std::process::exit(status);
                }
            }
        };
        let builder = std::thread::Builder::new().stack_size(128 << 10);
        builder.spawn(watch).map(|_| status)
    }
}

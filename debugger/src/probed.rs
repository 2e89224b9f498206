//! A run of code that has probes, which a signal ends in good order; and the files that it leaves.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use tempfile::NamedTempFile;
use vm_machine::interpreter::Watch;
use vm_machine::probes::{ContextReport, InterruptibleInput, Sampler};

use crate::Process;
use crate::mdb::command::reason;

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

/// A file that will be written whole or not at all.
pub struct OutputFile {
    /// As the user named it.
    shown: PathBuf,
    /// It stays the same file if the program changes its directory.
    path: PathBuf,
}

impl OutputFile {
    /// Fails now if the file cannot be written, so that no long run is wasted.
    pub fn new(shown: &Path) -> Result<OutputFile, String> {
        let complain = |error| cannot_write(shown, &error);
        let path = match is_device(shown) {
            true => std::path::absolute(shown),
            false => fs::canonicalize(shown).or_else(|_| std::path::absolute(shown)),
        };
        let file = OutputFile {
            shown: shown.to_owned(),
            path: path.map_err(complain)?,
        };
        if file.path.is_dir() {
            return Err(complain(io::ErrorKind::IsADirectory.into()));
        }
        if !is_device(&file.path) {
            file.draft().map_err(complain)?;
        }
        Ok(file)
    }

    pub fn write(&self, text: &str) -> Result<(), String> {
        let replace = || {
            let mut draft = self.draft()?;
            draft.write_all(text.as_bytes())?;
            draft.as_file().sync_all()?;
            Ok(_ = draft.persist(&self.path)?)
        };
        let written = match is_device(&self.path) {
            true => (File::options().append(true).open(&self.path))
                .and_then(|mut device| device.write_all(text.as_bytes())),
            false => replace(),
        };
        written.map_err(|error| cannot_write(&self.shown, &error))
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn directory(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new("/"))
    }

    fn draft(&self) -> io::Result<NamedTempFile> {
        let mut builder = tempfile::Builder::new();
        let made =
            (builder.permissions(Permissions::from_mode(0o666))).tempfile_in(self.directory());
        // The crate's own message names the draft, of which the user knows nothing.
        made.map_err(|error| error.kind().into())
    }
}

/// A pipe or a terminal cannot be replaced, nor may the file that `/dev/stdout` leads to.
fn is_device(path: &Path) -> bool {
    let descriptors = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"];
    descriptors.iter().any(|start| path.starts_with(start))
        || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> String {
    format!("cannot write `{}': {}", path.display(), reason(error))
}

//! Runs saved answers as tests of a program.

use std::io::Write;
use std::path::Path;

use vm_compiler::program::Program;

use super::claim::Verdict;
use super::file::AnswersFile;
use super::reference::{Reference, TOO_LONG};

/// A call that takes more events than this fails its test.
const LIMIT: u64 = 1_000_000_000;

/// Tests a checked, traced program against a file of `dd` answers, and writes a line for each
/// that does not pass. Gives the number that failed.
pub fn run_saved_answers(
    program: &Program,
    path: &Path,
    out: &mut dyn Write,
) -> Result<usize, String> {
    let (_, answers) = AnswersFile::load(path)?;
    let mut reference = Reference::new(program)?;
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    for (line, answer) in answers {
        if answer.verdict == Verdict::Inadmissible || answer.claim.actions.is_some() {
            skipped += 1;
            continue;
        }
        let (count, result, reason) = match reference.judge(&answer.claim, LIMIT) {
            Ok(verdict) if verdict == answer.verdict => {
                passed += 1;
                continue;
            }
            Ok(Verdict::Correct) => (&mut failed, "FAILED", "this wrong result still comes"),
            Ok(_) => (&mut failed, "FAILED", "this right result does not come"),
            Err(TOO_LONG) => (&mut failed, "FAILED", TOO_LONG),
            Err(reason) => (&mut skipped, "skipped", reason),
        };
        *count += 1;
        let (file, summary) = (path.display(), answer.claim.summary());
        writeln!(out, "{file}:{line}: {result}: {reason}\n    {summary}")
            .map_err(|error| error.to_string())?;
    }
    writeln!(out, "{passed} passed, {failed} failed, {skipped} skipped")
        .map_err(|error| error.to_string())?;
    Ok(failed)
}

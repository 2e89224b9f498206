//! The commands that write a whole term to a file, and hand the file to another program.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::process;

use tempfile::NamedTempFile;

use super::output::run_program;
use crate::browser::formats::{saved, web};
use crate::console::options::{Arguments, Flag};
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome, reason};
use crate::mdb::subject::Subject;
use crate::term::Term;

const DUMP_FLAGS: &[Flag] = &[
    Flag::new('p', "prettyprint", "fill the term into lines"),
    Flag::new('q', "quiet", "do not say that it was written"),
    Flag::new('x', "xml", "write XML"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("dump", "(VARIABLE[PATH] | goal | exception) FILE", dump,
        "Writes a whole term to a file, one functor to a line.").flags(&[DUMP_FLAGS]).completes(Operand::Variable),
    Command::new("open", "VARIABLE[PATH] | goal | exception", open,
        "Dumps a term to a temporary file, and opens that in `$EDITOR`, or in vi.").completes(Operand::Variable),
    Command::new("grep", "PATTERN (VARIABLE[PATH] | goal | exception)", grep,
        "Prints the lines of a term's dump that match a `grep` pattern.").completes(Operand::Variable),
];

type Writer = fn(&mut dyn Write, &Term) -> io::Result<()>;

fn write_to(file: &File, term: &Term, writer: Writer) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    writer(&mut out, term)?;
    out.flush()
}

fn dump(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [word, path] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let subject = Subject::parse(session, &[word])?;
    if arguments.has('p') && arguments.has('x') {
        session.console.error("mdb: the -p and -x options of the \"dump\" command are mutually exclusive; ignoring -p.");
    }
    let writer: Writer = match (arguments.has('x'), arguments.has('p')) {
        (true, _) => saved::xml,
        (false, true) => saved::filled,
        (false, false) => saved::indented,
    };
    let file = File::create(path).map_err(|error| Failure::cannot_open(path, &error))?;
    write_to(&file, &subject.term(&session.engine), writer)
        .map_err(|error| Failure::cannot_write(path, &error))?;
    if !arguments.has('q') {
        let name = word.split(['^', '/']).next().unwrap_or(word);
        session
            .console
            .line(format_args!("Dumped {name} to {path}"));
    }
    Ok(())
}

fn dump_temporarily(term: &Term, suffix: &str, writer: Writer) -> Outcome<NamedTempFile> {
    let file = tempfile::Builder::new()
        .prefix("mdb-term-")
        .suffix(suffix)
        .tempfile();
    let written = file.and_then(|file| write_to(file.as_file(), term, writer).map(|()| file));
    written.map_err(|error| {
        Failure::problem(format_args!(
            "cannot write a temporary file: {}",
            reason(&error)
        ))
    })
}

fn dump_as_source(session: &mut Session, word: &str) -> Outcome<NamedTempFile> {
    let subject = Subject::parse(session, &[word])?;
    dump_temporarily(&subject.term(&session.engine), ".m", saved::indented)
}

/// `command` is the user's own and may have arguments. The file is passed apart from it.
fn shell_with_file(command: &str, file: &std::path::Path) -> process::Command {
    let mut shell = process::Command::new("sh");
    shell
        .arg("-c")
        .arg(format!("{command} \"$1\""))
        .arg("sh")
        .arg(file);
    shell
}

fn open(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [word] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let file = dump_as_source(session, word)?;
    let editor = std::env::var("EDITOR")
        .ok()
        .filter(|editor| !editor.is_empty());
    run_program(
        session,
        &mut shell_with_file(editor.as_deref().unwrap_or("vi"), file.path()),
    )
}

fn grep(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [pattern, word] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    let file = dump_as_source(session, word)?;
    run_program(
        session,
        process::Command::new("grep")
            .args(["-e", pattern])
            .arg(file.path()),
    )
}

pub fn browse_on_web(session: &mut Session, subject: Subject) -> Outcome {
    let page = dump_temporarily(&subject.term(&session.engine), ".html", web::page)?;
    open_page(session, page)
}

/// For a term that does not borrow the engine.
pub fn show_on_web(session: &mut Session, term: &Term) -> Outcome {
    open_page(session, dump_temporarily(term, ".html", web::page)?)
}

/// The page is kept, because a web browser may read it after its command has returned.
fn open_page(session: &mut Session, mut page: NamedTempFile) -> Outcome {
    page.disable_cleanup(true);
    match session.browser.web_browser.clone() {
        Some(command) => run_program(session, &mut shell_with_file(&command, page.path())),
        None => {
            let path = page.path().display();
            session.console.line(format_args!(
                "Wrote {path}. Set `web_browser_cmd' to have such pages opened."
            ));
            Ok(())
        }
    }
}

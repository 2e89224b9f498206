//! The commands that show the call stack and choose a frame of it.

use std::ops::Range;

use super::forward::CLIQUE_WORDS;
use super::window::SourceWindow;
use crate::console::Style;
use crate::console::options::{Arguments, Flag, number};
use crate::engine::frames::{self, Ancestor, AncestorError, Run, TracedFrame};
use crate::mdb::command::{Command, Failure, Outcome};
use crate::mdb::parameters::ContextPlace;
use crate::mdb::{Session, report};

const DETAILED: &[Flag] = &[Flag::new(
    'd',
    "detailed",
    "show each call's event number, sequence number and depth",
)];
const STACK_FLAGS: &[Flag] = &[
    Flag::new('a', "all", "show every line, and mark no cliques"),
    Flag::with_value(
        'c',
        "clique-lines",
        "N",
        "show at most N lines of a clique (10; 0 is no limit)",
    ),
    Flag::with_value('f', "frames", "N", "look at only the top N frames"),
];
const CLIQUE_LINES: usize = 10;

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("stack", "[LINES]", stack,
        "Lists the active calls, in at most LINES lines (0 is no limit). Repeated calls of one procedure share a line, \
         and a bracket marks procedures that call each other in a circle.").flags(&[STACK_FLAGS, DETAILED]),
    Command::new("up", "[N]", up,
        "Looks at the frame N levels up, or at the nearest caller that has events.").flags(&[DETAILED]),
    Command::new("down", "[N]", down,
        "Looks at the frame N levels down, or at the nearest one that has events.").flags(&[DETAILED]),
    Command::new("level", "[LEVEL | clentry | clparent]", level,
        "Looks at the frame of the current call or of an ancestor, named as for `finish`.")
        .flags(&[DETAILED]).completes(CLIQUE_WORDS),
    Command::new("current", "", current, "Prints the current event again."),
];

pub fn parse_ancestor(arguments: &Arguments) -> Outcome<Ancestor> {
    match arguments.words()[..] {
        [] => Ok(Ancestor::Level(0)),
        ["clentry" | "clique"] => Ok(Ancestor::CliqueEntry),
        ["clparent"] => Ok(Ancestor::CliqueParent),
        [level] => Ok(Ancestor::Level(number(level)?)),
        _ => Err(Failure::Usage),
    }
}

pub fn explain_ancestor(error: AncestorError) -> &'static str {
    match error {
        AncestorError::TooFew => "not that many ancestors",
        AncestorError::NotTraced => "that procedure does not have debugging information",
    }
}

/// The call that a command's only word names.
pub fn ancestor(session: &Session, arguments: &Arguments) -> Outcome<TracedFrame> {
    frames::find(&session.engine, parse_ancestor(arguments)?)
        .map_err(|error| Failure::problem(explain_ancestor(error)))
}

fn choose(session: &mut Session, arguments: &Arguments, ancestor: Ancestor) -> Outcome {
    let chosen = frames::find(&session.engine, ancestor);
    let chosen =
        chosen.map_err(|error| Failure::message(format_args!("{}.", explain_ancestor(error))))?;
    session.level = chosen.level;
    report::level(session, chosen, arguments.has('d'));
    SourceWindow::follow(session);
    Ok(())
}

fn traced_levels(session: &Session) -> impl Iterator<Item = usize> {
    let levels = session.engine.frames().enumerate();
    levels
        .filter(|&(_, frame)| session.engine.machine().traced_call(frame).is_some())
        .map(|(level, _)| level)
}

fn up(session: &mut Session, arguments: &Arguments) -> Outcome {
    let level = match arguments.optional_number()? {
        Some(count) => session.level.saturating_add(count),
        None => traced_levels(session)
            .find(|&level| level > session.level)
            .unwrap_or(usize::MAX),
    };
    choose(session, arguments, Ancestor::Level(level))
}

fn down(session: &mut Session, arguments: &Arguments) -> Outcome {
    let level = match arguments.optional_number()? {
        Some(count) => session.level.checked_sub(count),
        None => traced_levels(session)
            .take_while(|&level| level < session.level)
            .last(),
    };
    choose(
        session,
        arguments,
        Ancestor::Level(level.ok_or(Failure::message("no such stack frame."))?),
    )
}

fn level(session: &mut Session, arguments: &Arguments) -> Outcome {
    choose(session, arguments, parse_ancestor(arguments)?)
}

fn current(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    report::event(session);
    Ok(())
}

/// To the user, a limit of 0 is no limit.
pub fn limit(given: Option<usize>, default: usize) -> usize {
    Some(given.unwrap_or(default))
        .filter(|&limit| limit > 0)
        .unwrap_or(usize::MAX)
}

fn stack(session: &mut Session, arguments: &Arguments) -> Outcome {
    let (shows_all, is_detailed) = (arguments.has('a'), arguments.has('d'));
    let line_limit = limit(
        arguments.optional_number()?,
        if shows_all {
            0
        } else {
            session.parameters.stack_limit
        },
    );
    let frame_limit = limit(arguments.number('f')?, 0);
    let clique_limit = limit(arguments.number('c')?, CLIQUE_LINES);

    let engine = &session.engine;
    let mut runs = frames::runs(engine, engine.frames().take(frame_limit), !is_detailed);
    let cliques = if shows_all {
        Vec::new()
    } else {
        frames::cliques(engine, &runs)
    };
    let has_more_frames = frame_limit < usize::MAX && engine.frames().nth(frame_limit).is_some();
    let lines = plan_lines(&mut runs, &cliques, line_limit, clique_limit);
    let shown = &lines[..lines.len().min(line_limit)];
    for line in shown {
        print_run(session, &runs[line.run], line.bracket, is_detailed);
        if line.bracket == SNIPPED {
            session
                .console
                .line("<more stack frames in clique snipped>");
        }
    }
    if has_more_frames || shown.len() < lines.len() {
        session.console.line("<more stack frames snipped>");
    }
    Ok(())
}

const SNIPPED: &str = "┆ ";

struct Line {
    run: usize,
    bracket: &'static str,
}

/// The runs to show, and one more if there are more than `line_limit`.
fn plan_lines(
    runs: &mut [Run],
    cliques: &[Range<usize>],
    line_limit: usize,
    clique_limit: usize,
) -> Vec<Line> {
    let outside = if cliques.is_empty() { "" } else { "  " };
    let mut cliques = cliques.iter().peekable();
    let mut lines = Vec::new();
    let mut run = 0;
    while run < runs.len() && lines.len() <= line_limit {
        let (bracket, next) = match cliques.peek().filter(|clique| clique.contains(&run)) {
            None => (outside, run + 1),
            Some(clique) if run + 1 == clique.end => ("└ ", run + 1),
            Some(clique) if run + 1 - clique.start == clique_limit => (SNIPPED, clique.end),
            Some(clique) if run == clique.start => ("┌ ", run + 1),
            Some(_) => ("│ ", run + 1),
        };
        if bracket == SNIPPED {
            // The rest of this run counts among what is snipped.
            (runs[run].count, runs[run].has_other_lines) = (1, false);
        }
        cliques.next_if(|clique| clique.end == next);
        lines.push(Line { run, bracket });
        run = next;
    }
    lines
}

fn print_run(session: &mut Session, run: &Run, bracket: &str, is_detailed: bool) {
    let (engine, label) = (&session.engine, run.first.label);
    let middle = match (is_detailed, run.count) {
        (true, _) => session
            .numbering
            .columns(engine.machine().traced_call(run.first)),
        (false, 1) => " ".repeat(6),
        (false, count) => format!("{count:4}* "),
    };
    let name = &engine.procedure_at(label).name;
    let style = if name.in_library {
        Style::Faint
    } else {
        Style::Name
    };
    let mut text = format!(
        "{:4} {bracket}{middle}{}",
        run.level,
        session.console.paint(style, name)
    );
    if session.parameters.context != ContextPlace::Nowhere {
        let others = if run.has_other_lines {
            " and others"
        } else {
            ""
        };
        text += &format!(" ({}{others})", report::context(engine, label));
    }
    if is_detailed && !name.in_library {
        let path = engine
            .label(label)
            .path
            .as_deref()
            .filter(|path| !path.is_empty());
        text += &format!(" {}", path.unwrap_or("(empty)"));
    }
    session.console.line(text);
}

//! The commands that show and change settings.

use super::output::say;
use crate::browser::options::{FORMAT_FLAGS, PURPOSE_FLAGS};
use crate::browser::settings::{Format, Parameter, Purpose, Settings};
use crate::console::options::{Arguments, number};
use crate::console::words::quote;
use crate::engine::breakpoints::Scope;
use crate::engine::movement::PrintLevel;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::parameters::ContextPlace;

const SWITCH: Operand = Operand::Words(&["on", "off"]);

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("printlevel", "[none | some | all]", print_level,
        "Which of the events that a movement passes are printed: none, those at breakpoints, or all.")
        .completes(Operand::Words(&["none", "some", "all"])),
    Command::new("scroll", "[on | off | LINES]", scroll,
        "Whether a screenful of passing events waits at `--more--`, and how long a screen is. There, `a`, `s` or `n` \
         changes the print level and `q` stops. It is on at a terminal.").completes(SWITCH),
    Command::new("stack_default_limit", "[LINES]", stack_limit,
        "How many lines `stack` and `nondet_stack` print; 0 is no limit."),
    Command::new("goal_paths", "[on | off]", goal_paths, "Whether events show their goal paths.").completes(SWITCH),
    Command::new("scope", "[all | interface | entry]", scope, "Which events of a procedure a new breakpoint is on.")
        .completes(Operand::Words(&["all", "interface", "entry"])),
    Command::new("echo", "[on | off]", echo, "Whether commands from a pipe are printed after their prompts.").completes(SWITCH),
    Command::new("context", "[none | before | after | prevline | nextline]", context,
        "Where events show their file and line.").completes(Operand::Words(&["none", "before", "after", "prevline", "nextline"])),
    Command::new("print_optionals", "[on | off]", print_optionals,
        "Whether the variables that hold type descriptors are shown.").completes(SWITCH),
    Command::new("format", "flat | raw_pretty | verbose | pretty", format,
        "The format in which terms are shown, for all commands or for those that the options name.")
        .flags(&[PURPOSE_FLAGS]).completes(Operand::Words(&["flat", "raw_pretty", "verbose", "pretty"])),
    Command::new("format_param", "(depth | size | width | lines) N", format_parameter,
        "A limit on how much of a term is shown, for all commands and formats or for those that the options name.")
        .flags(&[PURPOSE_FLAGS, FORMAT_FLAGS]).completes(Operand::Words(&["depth", "size", "width", "lines"])),
    Command::new("max_io_actions", "[N]", io_actions, "How many I/O actions a question of `dd` shows."),
    Command::new("web_browser_cmd", "[COMMAND]", web_browser, "The shell command that opens the page of `browse --web`."),
];

const PRINT_LEVELS: [(&str, PrintLevel); 3] = [
    ("none", PrintLevel::None),
    ("some", PrintLevel::Some),
    ("all", PrintLevel::All),
];
const ON_OFF: [(&str, bool); 2] = [("on", true), ("off", false)];
const CONTEXTS: [(&str, ContextPlace); 6] = [
    ("none", ContextPlace::Nowhere),
    ("nowhere", ContextPlace::Nowhere),
    ("before", ContextPlace::Before),
    ("after", ContextPlace::After),
    ("prevline", ContextPlace::PreviousLine),
    ("nextline", ContextPlace::NextLine),
];

/// Sets `setting` if the command has a word, and says whether it had one.
fn choose<T: Copy>(setting: &mut T, arguments: &Arguments, choices: &[(&str, T)]) -> Outcome<bool> {
    match arguments.words()[..] {
        [] => return Ok(false),
        [word] => {
            *setting = choices
                .iter()
                .find(|(name, _)| *name == word)
                .ok_or(Failure::Usage)?
                .1
        }
        _ => return Err(Failure::Usage),
    }
    Ok(true)
}

fn name_of<T: PartialEq>(value: T, choices: &[(&'static str, T)]) -> &'static str {
    choices
        .iter()
        .find(|(_, choice)| *choice == value)
        .map_or("", |(name, _)| name)
}

fn print_level(session: &mut Session, arguments: &Arguments) -> Outcome {
    let was_set = choose(
        &mut session.parameters.print_level,
        arguments,
        &PRINT_LEVELS,
    )?;
    let start = if was_set {
        "Default print level set to"
    } else {
        "The default print level is"
    };
    say(
        session,
        format_args!(
            "{start} `{}'.",
            name_of(session.parameters.print_level, &PRINT_LEVELS)
        ),
    )
}

fn scroll(session: &mut Session, arguments: &Arguments) -> Outcome {
    let parameters = &mut session.parameters;
    let reply = if let Ok(Some(size)) = arguments.optional_number() {
        parameters.scroll_size = size;
        format!("Scroll window size set to {size}.")
    } else if choose(&mut parameters.scroll, arguments, &ON_OFF)? {
        format!(
            "Scroll control {}.",
            if parameters.scroll {
                "enabled"
            } else {
                "disabled"
            }
        )
    } else {
        format!(
            "Scroll control is {}, scroll window size is {}.",
            name_of(parameters.scroll, &ON_OFF),
            parameters.scroll_size
        )
    };
    say(session, reply)
}

fn stack_limit(session: &mut Session, arguments: &Arguments) -> Outcome {
    let given = arguments.optional_number()?;
    session.parameters.stack_limit = given.unwrap_or(session.parameters.stack_limit);
    match (given, session.parameters.stack_limit) {
        (Some(_), 0) => say(session, "Default stack dump size limit set to none."),
        (Some(_), limit) => say(
            session,
            format_args!("Default stack dump size limit set to {limit}."),
        ),
        (None, 0) => say(session, "There is no default stack dump size limit."),
        (None, limit) => say(
            session,
            format_args!("Default stack dump size limit is {limit}."),
        ),
    }
}

fn goal_paths(session: &mut Session, arguments: &Arguments) -> Outcome {
    let now = if choose(&mut session.parameters.goal_paths, arguments, &ON_OFF)? {
        "now "
    } else {
        ""
    };
    say(
        session,
        format_args!(
            "Goal path printing is {now}{}.",
            name_of(session.parameters.goal_paths, &ON_OFF)
        ),
    )
}

fn scope(session: &mut Session, arguments: &Arguments) -> Outcome {
    let was_set = choose(
        &mut session.parameters.scope,
        arguments,
        &Scope::ALL.map(|scope| (scope.name(), scope)),
    )?;
    let events = match session.parameters.scope {
        Scope::All => "events".into(),
        scope => format!("{} events", scope.name()),
    };
    say(
        session,
        format_args!(
            "The default scope of `break' commands is {}all matching {events}.",
            if was_set { "now " } else { "" }
        ),
    )
}

fn echo(session: &mut Session, arguments: &Arguments) -> Outcome {
    let was_on = session.console.echo;
    if !choose(&mut session.console.echo, arguments, &ON_OFF)? {
        return say(
            session,
            format_args!("Command echo is {}.", name_of(was_on, &ON_OFF)),
        );
    }
    match (was_on, session.console.echo) {
        // This command came too early to be echoed like the others.
        (false, true) if !session.console.is_terminal() => {
            say(session, "echo on\nCommand echo enabled.")
        }
        (false, true) => say(session, "Command echo enabled."),
        (_, false) => say(session, "Command echo disabled."),
        (true, true) => Ok(()),
    }
}

fn context(session: &mut Session, arguments: &Arguments) -> Outcome {
    let was_set = choose(&mut session.parameters.context, arguments, &CONTEXTS)?;
    let place = match session.parameters.context {
        ContextPlace::Nowhere if was_set => return say(session, "Contexts will not be printed."),
        ContextPlace::Nowhere => return say(session, "Contexts are not printed."),
        ContextPlace::Before => "before, on the same line",
        ContextPlace::After => "after, on the same line",
        ContextPlace::PreviousLine => "on the previous line",
        ContextPlace::NextLine => "on the next line",
    };
    say(
        session,
        format_args!(
            "Contexts {} printed {place}.",
            if was_set { "will be" } else { "are" }
        ),
    )
}

fn print_optionals(session: &mut Session, arguments: &Arguments) -> Outcome {
    if choose(&mut session.parameters.print_optionals, arguments, &ON_OFF)? {
        return Ok(());
    }
    say(
        session,
        format_args!(
            "optional values are {}being printed",
            if session.parameters.print_optionals {
                ""
            } else {
                "not "
            }
        ),
    )
}

fn format(session: &mut Session, arguments: &Arguments) -> Outcome {
    Ok(session.browser.format_command(arguments, &Purpose::ALL)?)
}

fn format_parameter(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [name, value] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    Ok(session
        .browser
        .parameter_command(arguments, &Purpose::ALL, name, value)?)
}

fn io_actions(session: &mut Session, arguments: &Arguments) -> Outcome {
    match arguments.words()[..] {
        [] => {
            return say(
                session,
                format!(
                    "The maximum number of I/O actions printed is {}",
                    session.browser.io_actions
                ),
            );
        }
        [count] => session.browser.io_actions = number(count)?,
        _ => return Err(Failure::Usage),
    }
    Ok(())
}

fn web_browser(session: &mut Session, arguments: &Arguments) -> Outcome {
    match (&arguments.words()[..], session.browser.web_browser.clone()) {
        ([], Some(command)) => say(
            session,
            format_args!("The web browser command is {command}"),
        ),
        ([], None) => say(session, "The web browser command has not been set."),
        (words, _) => {
            session.browser.web_browser = Some(words.join(" "));
            Ok(())
        }
    }
}

/// The commands that bring back these settings.
pub fn saved(session: &Session) -> Vec<String> {
    let parameters = &session.parameters;
    let mut lines = vec![
        format!(
            "printlevel {}",
            name_of(parameters.print_level, &PRINT_LEVELS)
        ),
        format!("echo {}", name_of(session.console.echo, &ON_OFF)),
        format!("scroll {}", name_of(parameters.scroll, &ON_OFF)),
        format!("scroll {}", parameters.scroll_size),
        format!("stack_default_limit {}", parameters.stack_limit),
        format!("context {}", name_of(parameters.context, &CONTEXTS)),
        format!("goal_paths {}", name_of(parameters.goal_paths, &ON_OFF)),
        format!("scope {}", parameters.scope.name()),
        format!(
            "print_optionals {}",
            name_of(parameters.print_optionals, &ON_OFF)
        ),
        format!("max_io_actions {}", session.browser.io_actions),
    ];
    lines.extend(
        session
            .browser
            .web_browser
            .iter()
            .map(|command| format!("web_browser_cmd {}", quote(command))),
    );
    lines.extend(super::dicing::saved(session));
    lines.extend(saved_formats(&session.browser));
    lines
}

fn saved_formats(settings: &Settings) -> Vec<String> {
    let mut lines = Vec::new();
    for purpose in Purpose::ALL {
        lines.push(format!(
            "format -{} {}",
            purpose.letter(),
            settings.format(purpose).name()
        ));
        for format in Format::ALL {
            lines.extend(Parameter::ALL.map(|parameter| {
                let value = settings.value(purpose, format, parameter);
                format!(
                    "format_param -{}{} {} {value}",
                    purpose.letter(),
                    format.letter(),
                    parameter.name()
                )
            }));
        }
    }
    lines
}

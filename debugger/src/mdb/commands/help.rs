//! `help`, and the manual's command reference, both drawn from the table of commands.

use std::collections::BTreeMap;

use super::output::say;
use super::{CATEGORIES, aliases};
use crate::console::options::{Arguments, Flag, number};
use crate::mdb::Session;
use crate::mdb::command::{Category, Command, Failure, Operand, Outcome};

const WIDTH: usize = 79;

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("help", "[CATEGORY] [COMMAND]", help,
        "Lists the commands, or explains those of a category, or one of them.").completes(Operand::Command),
    Command::new("document_category", "SLOT NAME", document_category,
        "Adds a help category. Its text is the lines that follow, up to the line `end`."),
    Command::new("document", "CATEGORY SLOT NAME", document,
        "Adds a help topic. Its text is the lines that follow, up to the line `end`."),
];

/// The words of mdb's manual that the commands' help takes for granted.
#[rustfmt::skip]
const CONCEPTS: &[(&str, &str)] = &[
    ("events", "An event line has the event's number, its call's number and depth, the port, the procedure, \
        and the source line, with the caller's in parentheses."),
    ("ports", "CALL and REDO enter a call. EXIT, FAIL and EXCP leave it. COND, THEN, ELSE, DISJ and SWTC start a \
        branch. NEGE enters a negation, which succeeds at NEGS or fails at NEGF."),
    ("break_points", "A breakpoint is on a procedure, a port or a line. It stops there, or only prints the event."),
    ("strict_commands", "A strict movement goes all the way. Any other also stops at breakpoints."),
    ("print_level", "A movement prints none of the events that it passes, some (those at breakpoints), or all."),
    ("current_environment", "The frame whose variables commands see: the event's own, until `up`, `down` or \
        `level` chooses another."),
    ("procedure_specification", "`[pred*|func*][module.]name[/arity][-mode]`. Modes count from 0, and a \
        function's arity leaves out its result."),
];

/// Help that the user wrote: the text by category, slot and name. A category is its own topic.
#[derive(Default)]
pub struct UserTopics(BTreeMap<(String, u32, String), String>);

/// Fills words into lines that start with `margin`.
fn fill(text: &str, margin: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + word.len() <= WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!("{margin}{word}")),
        }
    }
    lines.join("\n")
}

fn spelling(flag: &Flag) -> String {
    format!(
        "-{}, --{}{}",
        flag.letter,
        flag.long,
        flag.value
            .map(|value| format!(" {value}"))
            .unwrap_or_default()
    )
}

fn standard_aliases(command: &Command) -> Vec<&'static str> {
    let is_short = |name: &str| !["EMPTY", "NUMBER"].contains(&name);
    aliases::STANDARD
        .iter()
        .filter(|&&(name, target)| target == command.name && is_short(name))
        .map(|alias| alias.0)
        .collect()
}

fn explain(command: &Command) -> String {
    let mut text = format!("{}\n{}", command.synopsis(), fill(command.help, "    "));
    for flag in command.all_flags() {
        text += &format!("\n      {:26} {}", spelling(flag), flag.help);
    }
    if let aliases @ [_, ..] = &standard_aliases(command)[..] {
        text += &format!("\n    Short: {}", aliases.join(", "));
    }
    text
}

fn overview(topics: &UserTopics) -> String {
    let mut text = String::new();
    for category in CATEGORIES {
        let names: Vec<&str> = category
            .all_commands()
            .map(|command| command.name)
            .collect();
        text += &format!(
            "{}: {}\n{}\n",
            category.name,
            category.title,
            fill(&names.join(", "), "    ")
        );
    }
    for ((name, ..), summary) in topics
        .0
        .iter()
        .filter(|((category, _, name), _)| category == name)
    {
        text += &format!("{name}: {summary}\n");
    }
    text + "Type `help COMMAND', `help CATEGORY' or `help concepts' for more."
}

fn help(session: &mut Session, arguments: &Arguments) -> Outcome {
    let word = match arguments.words()[..] {
        [] => return say(session, overview(&session.topics)),
        [word] | [_, word] => word,
        _ => return Err(Failure::Usage),
    };
    let category = CATEGORIES
        .iter()
        .find(|category| category.name == word && arguments.words().len() == 1);
    let expanded = session.aliases.expand(vec![word.to_owned()]);
    let command = super::find(word).or_else(|| super::find(expanded.first()?));
    let mut texts: Vec<String> = match (category, command) {
        (Some(category), _) => category.all_commands().map(explain).collect(),
        (None, command) => command.map(explain).into_iter().collect(),
    };
    let concepts = CONCEPTS
        .iter()
        .filter(|(name, _)| word == "concepts" || word == *name);
    texts.extend(concepts.map(|(name, text)| format!("{name}\n{}", fill(text, "    "))));
    if word == "decl" {
        texts.push(crate::declarative::HELP.trim_end().into());
    }
    let topics = session
        .topics
        .0
        .iter()
        .filter(|((category, _, name), _)| category == word || name == word);
    texts.extend(topics.map(|(_, text)| text.clone()));
    match texts.is_empty() {
        true => Err(Failure::message("There is no such help topic.")),
        false => say(session, texts.join("\n\n")),
    }
}

fn add_topic(session: &mut Session, category: &str, slot: u32, name: &str) -> Outcome {
    let lines = std::iter::from_fn(|| {
        session
            .console
            .read_line("cat> ")
            .filter(|line| line.trim() != "end")
    });
    let text = lines.collect::<Vec<_>>().join("\n");
    session
        .topics
        .0
        .insert((category.to_owned(), slot, name.to_owned()), text);
    Ok(())
}

fn document_category(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [slot, name] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    number::<u32>(slot)?;
    add_topic(session, name, 0, name)
}

fn document(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [category, slot, name] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    add_topic(session, category, number(slot)?, name)
}

/// Every command of mdb, as the Markdown that `docs/debugger.md` holds.
pub fn command_reference() -> String {
    CATEGORIES
        .iter()
        .map(category_reference)
        .collect::<Vec<_>>()
        .join("\n")
}

/// A table of commands, and then one of options. Commands with the same option share its row.
fn category_reference(category: &Category) -> String {
    let mut text = format!(
        "### {}\n\n| Command | What it does |\n|---|---|\n",
        category.title
    );
    let mut options: Vec<(String, &str, Vec<String>)> = Vec::new();
    for command in category.all_commands() {
        let short: String = standard_aliases(command)
            .iter()
            .map(|alias| format!(" (`{alias}`)"))
            .collect();
        let cells = [
            format!("`{}`{short}", command.synopsis()),
            command.help.to_owned(),
        ];
        text += &format!(
            "| {} |\n",
            cells.map(|cell| cell.replace('|', "\\|")).join(" | ")
        );
        for flag in command.all_flags() {
            let user = format!("`{}`", command.name);
            match options
                .iter_mut()
                .find(|(spelled, help, _)| *spelled == spelling(flag) && *help == flag.help)
            {
                Some((.., users)) => users.push(user),
                None => options.push((spelling(flag), flag.help, vec![user])),
            }
        }
    }
    if !options.is_empty() {
        text += "\n| Option | Of | Meaning |\n|---|---|---|\n";
    }
    for (spelled, help, users) in options {
        let users = if users.len() == category.all_commands().count() {
            "all".into()
        } else {
            users.join(", ")
        };
        text += &format!("| `{spelled}` | {users} | {help} |\n");
    }
    text
}

//! The commands that give a breakpoint a condition, or something to print.

use std::fmt;

use super::breakpoints::{change, existing, show};
use super::printing::{print_all, print_selected, print_subject};
use crate::browser::options::{FORMAT_FLAGS, chosen_format};
use crate::browser::settings::Format;
use crate::console::options::{Arguments, Flag};
use crate::console::words::quote;
use crate::engine::breakpoints::{Breakpoint, Condition, Hit};
use crate::engine::relation::Relation;
use crate::engine::variables::Selector;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::subject::{self, Subject};
use crate::term::pattern::{Pattern, SyntaxError};

const WHICH: &[Flag] = &[Flag::with_value(
    'b',
    "break-num",
    "NUMBER",
    "for this breakpoint, not the latest",
)];
const CONDITION_FLAGS: &[Flag] = &[
    Flag::new('p', "dont-require-path", "go on if the path does not exist"),
    Flag::new(
        'v',
        "dont-require-var",
        "go on if the variable has no value",
    ),
];
const PRINT_FLAGS: &[Flag] = &[
    Flag::new('e', "end", "add to the end of the list, not its start"),
    Flag::new('n', "no-warn", "say nothing if a variable has no value"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("condition", "VARIABLE[PATH] (= | != | < | =< | > | >=) TERM", condition,
        "Makes a breakpoint match only if a value matches TERM, or only if it does not. TERM is made of numbers, strings, \
         lists, tuples, constructors in prefix form, and `_`, which matches anything. The other operators compare numbers.")
        .flags(&[CONDITION_FLAGS, WHICH]).completes(Operand::Variable),
    Command::new("break_print", "(VARIABLE[PATH] | * | goal)... | none", break_print,
        "Adds to what is printed at each event that a breakpoint matches. `none` empties that list.")
        .flags(&[FORMAT_FLAGS, PRINT_FLAGS, WHICH]).completes(Operand::Variable),
];

/// One thing to print at a breakpoint.
#[derive(Clone)]
pub struct PrintItem {
    /// `*` and `goal` stand here as if they were variables.
    what: Selector,
    format: Format,
    warns: bool,
}

impl PrintItem {
    pub fn parse(word: &str, format: Option<Format>, warns: bool) -> Outcome<PrintItem> {
        Ok(PrintItem {
            what: subject::selector(word)?,
            format: format.unwrap_or(Format::Flat),
            warns,
        })
    }

    fn print(&self, session: &mut Session) -> Outcome {
        let format = Some(self.format);
        match self.what.variable.as_str() {
            "*" => print_all(session, format),
            "goal" => {
                print_subject(session, Subject::Goal(session.frame()), format);
                Ok(())
            }
            _ => print_selected(session, &self.what, format)
                .map_err(|error| Failure::problem(subject::explain_naming(error, &self.what))),
        }
    }
}

impl fmt::Display for PrintItem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let what = if self.what.variable == "*" {
            "all".into()
        } else {
            self.what.to_string()
        };
        write!(
            out,
            "{what} ({}{})",
            self.format.name().replace('_', " "),
            if self.warns { "" } else { ", nowarn" }
        )
    }
}

/// Prints what the breakpoints of `hit` ask for, from the current call's frame.
pub fn print_lists(session: &mut Session, hit: &Hit) {
    session.level = 0;
    let lists = hit
        .numbers
        .iter()
        .filter_map(|number| session.print_lists.get(number));
    for item in lists.flatten().cloned().collect::<Vec<_>>() {
        if let (Err(Failure::Message(message)), true) = (item.print(session), item.warns) {
            session.console.error(message);
        }
    }
}

fn break_print(session: &mut Session, arguments: &Arguments) -> Outcome {
    let number = existing(session, arguments.number('b')?)?;
    let words = arguments.words();
    let parse = |word: &&str| PrintItem::parse(word, chosen_format(arguments), !arguments.has('n'));
    let added = words.iter().map(parse).collect::<Outcome<Vec<_>>>()?;
    let list = session.print_lists.entry(number).or_default();
    match words[..] {
        [] => return Err(Failure::Usage),
        ["none"] => list.clear(),
        _ if arguments.has('e') => list.extend(added),
        _ => _ = list.splice(0..0, added),
    }
    show(session, number, true);
    Ok(())
}

pub fn condition_text(condition: &Condition) -> String {
    format!(
        "{} {} {}",
        condition.subject,
        condition.relation.symbol(),
        condition.pattern
    )
}

pub fn condition_flags(condition: &Condition) -> String {
    let flag = |is_required, text| if is_required { "" } else { text };
    format!(
        "{}{}",
        flag(condition.requires_variable, "-v "),
        flag(condition.requires_path, "-p ")
    )
}

fn condition(session: &mut Session, arguments: &Arguments) -> Outcome {
    let words = arguments.words();
    let [subject, operator, pattern @ ..] = &words[..] else {
        return Err(Failure::Usage);
    };
    let number = existing(session, arguments.number('b')?)?;
    let relation = Relation::parse(operator)
        .ok_or(Failure::message("invalid condition: should be = or !="))?;
    let condition = Condition {
        subject: subject::selector(subject)?,
        relation,
        pattern: parse_pattern(&pattern.join(" "))?,
        requires_variable: !arguments.has('v'),
        requires_path: !arguments.has('p'),
    };
    if !relation.accepts(&condition.pattern) {
        return Err(Failure::problem(format_args!(
            "{operator} needs a number on its right"
        )));
    }
    change(session, number, |breakpoint| {
        breakpoint.condition = Some(condition)
    });
    Ok(())
}

fn parse_pattern(text: &str) -> Outcome<Pattern> {
    const INTRODUCTION: &str = "syntax error in term: ";
    let (offset, remark) = match Pattern::parse(text) {
        Ok(pattern) => return Ok(pattern),
        Err(SyntaxError::Trailing) => return Err(Failure::message("syntax error after term")),
        Err(SyntaxError::Unmatched(offset)) => (offset, "unmatched character"),
        Err(SyntaxError::Unexpected(offset)) => (offset, "here"),
    };
    let margin = " ".repeat(INTRODUCTION.len() + text[..offset].chars().count());
    Err(Failure::message(format_args!(
        "{INTRODUCTION}{text}\n{margin}^ {remark}"
    )))
}

/// The commands that give the latest breakpoint this one's condition and print list.
pub fn saved(breakpoint: &Breakpoint, items: &[PrintItem]) -> Vec<String> {
    let condition = breakpoint.condition.iter().map(|condition| {
        let pattern = quote(&condition.pattern.to_string());
        format!(
            "condition {}{} {} {pattern}",
            condition_flags(condition),
            condition.subject,
            condition.relation.symbol()
        )
    });
    let items = items.iter().map(|item| {
        format!(
            "break_print -e{}{} {}",
            item.format.letter(),
            if item.warns { "" } else { "n" },
            quote(&item.what.to_string())
        )
    });
    condition.chain(items).collect()
}

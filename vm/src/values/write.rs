//! Writes any value in Mercury syntax, as `io.write` does, without recursion.

use super::functor::{Detail, canonical_functor};
use super::{Arguments, Storage, Value, View, library, typed};
use crate::heap::Word;
use crate::primitives::Digits;
use crate::types::{LibraryType, TypeId, Types};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use vm_grammar::{
    IntegerType, OperatorTable, OperatorUses, Symbol, quote_atom, quote_atom_beside_graphic,
};

/// The least priority of an operator that may stand here without parentheses.
type Context = u32;
const ANY_TERM: Context = 0;
/// Just tighter than the comma.
const ARGUMENT: Context = 501;
const NO_OPERATOR: Context = u32::MAX;

/// The most bytes of an exception that a report shows.
const LONGEST_REPORT: usize = 64 << 20;

/// A text for people: that of `io.write_cc`, but with big integers in decimal, and ended with `...`
/// once it is longer than `most_bytes`.
pub fn write_abridged(types: &Types, value: Value, most_bytes: usize) -> String {
    let mut writer = Writer::new(types, Detail::Full);
    writer.shows_integers_in_decimal = true;
    writer.write(value, most_bytes).abridged()
}

/// The text that `io.write_cc` gives, with `Argument : Type` wherever an existential type or a
/// closure hides a type. The caller must have seen that the value is of a sane size.
pub fn write_typed(types: &Types, value: Value) -> String {
    let mut writer = Writer::new(types, Detail::Full);
    writer.shows_hidden_types = true;
    writer.write(value, usize::MAX).text
}

/// The two lines with which Mercury reports an exception that nothing caught.
pub fn uncaught_report(types: &Types, univ: Word) -> String {
    let exception = Value::inside_univ(univ);
    let text = match types.library_type(exception.descriptor) {
        Some(LibraryType::SoftwareError) => {
            let message = String::from_utf8_lossy(exception.word.bytes());
            format!("Software Error: {message}")
        }
        _ => write_within(types, exception, Detail::Canonical, LONGEST_REPORT).abridged(),
    };
    format!("Uncaught Mercury exception:\n{text}\n")
}

pub(crate) struct Written {
    pub(crate) text: String,
    /// False if the text was cut short. Shared subterms can make it exponentially long.
    pub(crate) is_whole: bool,
    /// Whether `Detail::Canonical` hid the insides of some value.
    pub(crate) hides_detail: bool,
}

impl Written {
    fn abridged(self) -> String {
        self.text + if self.is_whole { "" } else { "..." }
    }
}

pub(crate) fn write_within(
    types: &Types,
    value: Value,
    detail: Detail,
    most_bytes: usize,
) -> Written {
    Writer::new(types, detail).write(value, most_bytes)
}

enum Task<'a> {
    Value(Value, Context),
    Text(Cow<'a, str>),
    /// The rest of a list, after an element.
    Tail(Value),
    /// The arguments from this index on, with commas between.
    Arguments(Arguments<'a>, usize),
}

struct Writer<'a> {
    types: &'a Types,
    detail: Detail,
    text: String,
    hides_detail: bool,
    shows_hidden_types: bool,
    shows_integers_in_decimal: bool,
    /// Set once the system has refused memory for the text.
    is_exhausted: bool,
    /// What is still to write, the next piece last.
    tasks: Vec<Task<'a>>,
    /// Saves interning a constructor's name at each of its occurrences.
    operators: FxHashMap<&'a str, Option<&'static OperatorUses>>,
}

impl<'a> Writer<'a> {
    fn new(types: &'a Types, detail: Detail) -> Self {
        Writer {
            types,
            detail,
            text: String::new(),
            hides_detail: false,
            shows_hidden_types: false,
            shows_integers_in_decimal: false,
            is_exhausted: false,
            tasks: Vec::new(),
            operators: FxHashMap::default(),
        }
    }

    fn write(mut self, value: Value, most_bytes: usize) -> Written {
        self.tasks.push(Task::Value(value, ANY_TERM));
        while self.text.len() <= most_bytes
            && !self.is_exhausted
            && let Some(task) = self.tasks.pop()
        {
            self.perform(task);
        }
        Written {
            is_whole: self.tasks.is_empty() && !self.is_exhausted,
            text: self.text,
            hides_detail: self.hides_detail,
        }
    }

    fn perform(&mut self, task: Task<'a>) {
        match task {
            Task::Value(value, context) => self.value(value, context),
            Task::Text(text) => self.put(&text),
            Task::Tail(list) => self.tail(list),
            Task::Arguments(arguments, index) => {
                if let Some(argument) = arguments.get(index) {
                    self.put(if index > 0 { ", " } else { "" });
                    self.then([
                        Task::Value(argument, ARGUMENT),
                        Task::Arguments(arguments, index + 1),
                    ]);
                }
            }
        }
    }

    fn put(&mut self, text: &str) {
        match self.text.try_reserve(text.len()) {
            Ok(()) => self.text.push_str(text),
            Err(_) => self.is_exhausted = true,
        }
    }

    /// Puts these tasks, in order, before all others.
    fn then<const COUNT: usize>(&mut self, tasks: [Task<'a>; COUNT]) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn enclose(&mut self, open: &str, arguments: Arguments<'a>, close: &'static str) {
        self.put(open);
        self.then([Task::Arguments(arguments, 0), Task::Text(close.into())]);
    }

    fn value(&mut self, value: Value, context: Context) {
        let types = self.types;
        let definition = types.definition(value.descriptor);
        match definition.library_type {
            Some(LibraryType::Bitmap) => {
                return self.put(&library::bitmap_text(value.word));
            }
            Some(LibraryType::Integer) if self.shows_integers_in_decimal => {
                return self.put(&value.functor(types));
            }
            Some(LibraryType::Integer) => {
                return self.put(&library::integer_text(value.word));
            }
            Some(LibraryType::VersionArray) => return self.version_array(value),
            Some(LibraryType::PseudoDescriptor) => {
                return self.put(&types.short_name(TypeId::from_word(value.word)));
            }
            _ => {}
        }
        if self.detail == Detail::Canonical && definition.is_noncanonical() {
            self.hides_detail = true;
            let functor = canonical_functor(types, value.descriptor);
            return self.put(&quote_atom_beside_graphic(&functor));
        }
        if self.shows_hidden_types
            && let Some(hidden) = typed::hidden_types(types, value)
        {
            return self.annotated(value, &hidden);
        }
        match value.view(types) {
            View::Signed(number, IntegerType::Int) => self.put(Digits::signed(number, 10).as_str()),
            View::Constructor {
                constructor,
                arguments,
                ..
            } => self.compound(&constructor.name, arguments, context),
            View::Tuple(arguments) => self.compound("{}", arguments, context),
            View::Array(elements) => self.enclose("array([", elements, "])"),
            View::Closure {
                layout: Some(layout),
                arguments,
                ..
            } => self.compound(&layout.name, arguments, context),
            View::Closure { .. } | View::Opaque => {
                self.put(&quote_atom_beside_graphic(&value.functor(types)));
            }
            _ => self.put(&value.functor(types)),
        }
    }

    /// Writes a term in prefix form, with the types of the marked arguments.
    fn annotated(&mut self, value: Value, is_marked: &[bool]) {
        let types = self.types;
        self.put(&quote_atom_beside_graphic(&value.functor(types)));
        self.put("(");
        self.tasks.push(Task::Text(")".into()));
        let arguments: Vec<_> = value.arguments(types).iter().enumerate().collect();
        for (index, argument) in arguments.into_iter().rev() {
            let comma = Task::Text(if index > 0 { ", " } else { "" }.into());
            if is_marked[index] {
                let annotation = Task::Text(typed::annotation(types, argument.descriptor).into());
                // A character may be an operator.
                let is_character = matches!(argument.view(types), View::Char(_));
                let [open, close] = if is_character { ["(", ")"] } else { ["", ""] }
                    .map(|text| Task::Text(text.into()));
                self.then([
                    comma,
                    open,
                    Task::Value(argument, NO_OPERATOR),
                    close,
                    annotation,
                ]);
            } else {
                self.then([comma, Task::Value(argument, ARGUMENT)]);
            }
        }
    }

    fn version_array(&mut self, value: Value) {
        let elements = value.version_elements(self.types).unwrap_or_default();
        self.enclose(
            "version_array([",
            Arguments(Storage::Listed(elements)),
            "])",
        );
    }

    fn compound(&mut self, name: &'a str, arguments: Arguments<'a>, context: Context) {
        match (name, arguments.len(), arguments.get(0), arguments.get(1)) {
            ("[|]", 2, Some(head), Some(tail)) => {
                self.put("[");
                self.then([Task::Value(head, ARGUMENT), Task::Tail(tail)]);
            }
            ("[]" | "{}", 0, ..) => self.put(name),
            ("{}", 1, Some(only), _) => {
                self.put("{ ");
                self.then([Task::Value(only, ANY_TERM), Task::Text(" }".into())]);
            }
            ("{}", ..) => self.enclose("{", arguments, "}"),
            _ if self.operator_term(name, &arguments, context) => {}
            _ => {
                self.put(&quote_atom_beside_graphic(name));
                if !arguments.is_empty() {
                    self.enclose("(", arguments, ")");
                }
            }
        }
    }

    /// Writes the term in operator notation, if its name and arity allow that.
    fn operator_term(&mut self, name: &'a str, arguments: &Arguments, context: Context) -> bool {
        let lookup = || OperatorTable::mercury().lookup(Symbol::new(name));
        let Some(uses) = *self.operators.entry(name).or_insert_with(lookup) else {
            return false;
        };
        let space = || Task::Text(" ".into());
        let quoted = || Task::Text(quote_atom(name));
        match (arguments.len(), arguments.get(0), arguments.get(1)) {
            (0, ..) if context != ANY_TERM => self.operation(true, [quoted()]),
            (1, Some(only), _) if let Some(prefix) = uses.prefix => {
                self.operation(
                    prefix.priority < context,
                    [quoted(), space(), operand(only, prefix.first)],
                );
            }
            (2, Some(left), Some(right)) if let Some(infix) = uses.infix => {
                let between = Task::Text(if name == "," {
                    ", ".into()
                } else {
                    format!(" {name} ").into()
                });
                let parts = [
                    operand(left, infix.first),
                    between,
                    operand(right, infix.second),
                ];
                self.operation(infix.priority < context, parts);
            }
            (2, Some(left), Some(right)) if let Some(prefix) = uses.binary_prefix => {
                let (left, right) = (operand(left, prefix.first), operand(right, prefix.second));
                self.operation(
                    prefix.priority < context,
                    [quoted(), space(), left, space(), right],
                );
            }
            _ => return false,
        }
        true
    }

    fn operation<const COUNT: usize>(&mut self, parenthesised: bool, parts: [Task<'a>; COUNT]) {
        if parenthesised {
            self.put("(");
            self.tasks.push(Task::Text(")".into()));
        }
        self.then(parts);
    }

    /// A user's type may have a `[|]` whose second argument is no list.
    fn tail(&mut self, list: Value) {
        if let View::Constructor {
            constructor,
            arguments,
            ..
        } = list.view(self.types)
        {
            match (
                constructor.name.as_str(),
                arguments.len(),
                arguments.get(0),
                arguments.get(1),
            ) {
                ("[]", 0, ..) => return self.put("]"),
                ("[|]", 2, Some(head), Some(tail)) => {
                    self.put(", ");
                    return self.then([Task::Value(head, ARGUMENT), Task::Tail(tail)]);
                }
                _ => {}
            }
        }
        self.put(" | ");
        self.then([Task::Value(list, ANY_TERM), Task::Text("]".into())]);
    }
}

fn operand<'a>(value: Value, least_priority: u32) -> Task<'a> {
    Task::Value(value, least_priority.max(ANY_TERM + 1))
}

//! Functors, insts and modes in the words of the program.

use vm_grammar::Span;

use super::functors;
use super::insts::{ArgumentMode, Case, ClosureInst, Inst, Insts, Node, Shape};
use crate::goal::Functor;
use crate::program::{Clause, FunctorName, PredicateKind, ProcedureId, Program, Uniqueness};

/// How much of a long list or a deep inst a message quotes.
const LONGEST_LIST: usize = 8;
const DEEPEST_INST: usize = 4;

/// The clause in which the goal at the span stands. Clauses are in the order of the text.
pub(crate) fn clause_at(clauses: &[Clause], goal: Span) -> Option<&Clause> {
    let place = |span: Span| (span.file, span.start);
    let after = clauses.partition_point(|clause| place(clause.span) <= place(goal));
    clauses[..after]
        .last()
        .filter(|clause| clause.span.file == goal.file)
}

/// The head of that clause.
pub(super) fn clause_head(clauses: &[Clause], goal: Span) -> Span {
    clause_at(clauses, goal).map_or(goal, |clause| clause.span)
}

/// "a", "a and b", "a, b and c", and after that a count of the rest.
pub(crate) fn list(mut items: Vec<String>, joint: &str) -> String {
    if items.len() > LONGEST_LIST {
        let others = items.len() - (LONGEST_LIST - 1);
        items.truncate(LONGEST_LIST - 1);
        items.push(format!("{others} more"));
    }
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {joint} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// The functor as a pattern, such as `yes(_)`.
pub(crate) fn functor(program: &Program, functor: &Functor) -> String {
    match functor {
        Functor::Character(character) => format!("`{character:?}`"),
        Functor::Constructor(id) => {
            let arguments = vec!["_".to_owned(); program.constructor(*id).fields.len()];
            format!(
                "`{}`",
                term(&functors::name_of(program, functor), &arguments)
            )
        }
        _ => format!("`{}`", term(&functors::name_of(program, functor), &[])),
    }
}

fn term(name: &FunctorName, arguments: &[String]) -> String {
    match (name, arguments) {
        (FunctorName::Integer(value), _) => (*value as i64).to_string(),
        (FunctorName::Float(bits), _) => format!("{:?}", f64::from_bits(*bits)),
        (FunctorName::String(text), _) => format!("{text:?}"),
        (FunctorName::Name(name), []) => name.to_string(),
        (FunctorName::Name(name), [head, tail]) if *name == "[|]" => format!("[{head} | {tail}]"),
        (FunctorName::Name(name), _) if *name == "{}" => format!("{{{}}}", arguments.join(", ")),
        (FunctorName::Name(name), _) => format!("{name}({})", arguments.join(", ")),
    }
}

pub(super) fn inst(insts: Insts, inst: Inst) -> String {
    Printer { insts, depth: 0 }.inst(inst)
}

/// The predicate, and which of its modes is meant if it has several.
pub(crate) fn procedure(program: &Program, id: ProcedureId) -> String {
    let name = program.show_predicate(id.predicate);
    if program.predicate(id.predicate).modes.len() == 1 {
        return name;
    }
    format!("{name} in mode `{}`", modes(program, id))
}

pub(super) fn modes(program: &Program, id: ProcedureId) -> String {
    let printer = Printer {
        insts: Insts { program },
        depth: 0,
    };
    printer.modes(
        program.predicate(id.predicate).kind,
        &super::signatures::of(program, id).modes,
    )
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    insts: Insts<'a>,
    depth: usize,
}

impl Printer<'_> {
    fn inst(self, inst: Inst) -> String {
        if self.depth > DEEPEST_INST {
            return "...".to_owned();
        }
        let inner = Printer {
            depth: self.depth + 1,
            ..self
        };
        if let Node::Named(id, arguments) = self.insts.node(inst) {
            let arguments: Vec<_> = arguments
                .iter()
                .map(|&argument| inner.inst(argument))
                .collect();
            return term(
                &FunctorName::Name(self.insts.program.inst_definition(*id).name),
                &arguments,
            );
        }
        let view = self.insts.view(inst);
        let known = match view.shape {
            Shape::NotReached => "not_reached".to_owned(),
            Shape::Free => "free".to_owned(),
            Shape::Ground => ground(view.uniqueness).to_owned(),
            Shape::Closure(closure) => inner.closure(closure),
            Shape::Bound(cases) => inner.cases(cases),
        };
        if view.variable.is_some() {
            format!("_ =< {known}")
        } else {
            known
        }
    }

    fn cases(self, cases: &[Case]) -> String {
        let case = |case: &Case| {
            let arguments: Vec<_> = case
                .arguments
                .iter()
                .map(|argument| self.inst(argument.shared()))
                .collect();
            term(&case.name, &arguments)
        };
        let mut shown: Vec<_> = cases.iter().take(LONGEST_LIST).map(case).collect();
        if cases.len() > LONGEST_LIST {
            shown.push("...".to_owned());
        }
        format!("bound({})", shown.join(" ; "))
    }

    fn closure(self, closure: &ClosureInst) -> String {
        let keyword = if closure.kind == PredicateKind::Function {
            "func"
        } else {
            "pred"
        };
        format!(
            "{keyword}{} is {}",
            self.modes(closure.kind, &closure.modes),
            closure.determinism.name()
        )
    }

    fn modes(self, kind: PredicateKind, modes: &[ArgumentMode]) -> String {
        let mut shown: Vec<_> = modes.iter().map(|&mode| self.mode(mode)).collect();
        let result = if kind == PredicateKind::Function {
            shown.pop()
        } else {
            None
        };
        let arguments = if shown.is_empty() {
            String::new()
        } else {
            format!("({})", shown.join(", "))
        };
        result.map_or(arguments.clone(), |result| {
            format!("{arguments} = {result}")
        })
    }

    fn mode(self, mode: ArgumentMode) -> String {
        let (initial, last) = (self.inst(mode.initial), self.inst(mode.last));
        let standard = match (initial.as_str(), last.as_str()) {
            ("ground", "ground") => "in",
            ("free", "ground") => "out",
            ("free", "free") => "unused",
            ("unique", "clobbered") => "di",
            ("free", "unique") => "uo",
            ("unique", "unique") => "ui",
            ("mostly_unique", "mostly_clobbered") => "mdi",
            ("free", "mostly_unique") => "muo",
            ("free", _) => return format!("out({last})"),
            (_, "clobbered") => return format!("di({initial})"),
            _ if initial == last => return format!("in({last})"),
            _ => return format!("{initial} >> {last}"),
        };
        standard.to_owned()
    }
}

fn ground(uniqueness: Uniqueness) -> &'static str {
    match uniqueness {
        Uniqueness::Unique => "unique",
        Uniqueness::MostlyUnique => "mostly_unique",
        Uniqueness::Shared => "ground",
        Uniqueness::MostlyClobbered => "mostly_clobbered",
        Uniqueness::Clobbered => "clobbered",
    }
}

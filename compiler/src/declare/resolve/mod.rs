//! Terms to types, constraints, insts and modes. Each gives `None` after reporting an error.

mod insts;
mod substitution;
mod types;

use vm_grammar::items::Name;
use vm_grammar::{NESTING_LIMIT, Symbol, Term};

use super::{Scope, all};
use crate::diagnostics::Diagnostic;
use crate::program::{PredicateKind, Purity};
pub(crate) use insts::resolve_mode;
pub(super) use insts::{InstReader, builtin_inst, determinism};
pub(super) use substitution::{LARGEST_INST, are_same_modes, substitute, unfold};
pub(crate) use types::resolve_type;
pub(super) use types::{builtin_type, constraints, inst_of_type};

/// The name and arguments of a functor, where `what` is expected.
fn named<'t>(scope: Scope, term: &'t Term, what: &str) -> Option<(Name, &'t [Term])> {
    match term.qualified() {
        Some((path, arguments)) if path.name != "" => {
            let span = term.name_span();
            Some((Name { path, span }, arguments))
        }
        _ => scope.refuse(expected(what, term)),
    }
}

/// Reads each of the terms, which are the arguments of a type or an inst. The reader's limit does
/// not count the right side of `,`, but a program may give that name to a type or an inst.
fn each_nested<'t, T>(
    scope: Scope,
    terms: impl IntoIterator<Item = &'t Term>,
    read: impl FnMut(&'t Term) -> Option<T>,
) -> Option<Vec<T>> {
    let nesting = &scope.program.tables.nesting;
    let outer = nesting.replace(nesting.get() + 1);
    let mut terms = terms.into_iter().peekable();
    let results = match terms.peek() {
        Some(first) if outer >= NESTING_LIMIT => scope.fail(
            first.span,
            format!("this term is nested more than {NESTING_LIMIT} deep"),
        ),
        _ => all(terms.map(read)),
    };
    nesting.set(outer);
    results
}

fn expected(what: &str, found: &Term) -> Diagnostic {
    Diagnostic::error(
        found.span,
        format!("expected {what}, found `{}`", found.abbreviated()),
    )
}

/// The shape that higher-order types and insts share: `impure func(A, B) = C is det`.
struct HigherOrder<'t> {
    purity: Purity,
    kind: PredicateKind,
    /// A function's result comes last.
    arguments: Vec<&'t Term>,
    determinism: Option<&'t Term>,
}

fn higher_order(term: &Term) -> Option<HigherOrder<'_>> {
    let plain = |kind, arguments| HigherOrder {
        purity: Purity::Pure,
        kind,
        arguments,
        determinism: None,
    };
    let with_purity =
        |purity, inner| higher_order(inner).map(|shape| HigherOrder { purity, ..shape });
    match term.functor()? {
        ("pure", [inner]) => with_purity(Purity::Pure, inner),
        ("semipure", [inner]) => with_purity(Purity::Semipure, inner),
        ("impure", [inner]) => with_purity(Purity::Impure, inner),
        ("is", [inner, determinism]) => Some(HigherOrder {
            determinism: Some(determinism),
            ..higher_order(inner)?
        }),
        ("pred" | "any_pred", arguments) => {
            Some(plain(PredicateKind::Predicate, arguments.iter().collect()))
        }
        ("=", [call, result]) => match call.functor()? {
            ("func" | "any_func", inputs) => Some(plain(
                PredicateKind::Function,
                inputs.iter().chain([result]).collect(),
            )),
            _ => None,
        },
        _ => None,
    }
}

/// The position of a variable among those met so far. Each `_` is a new one.
fn number(variables: &mut Vec<Symbol>, name: Symbol) -> u32 {
    let known = variables
        .iter()
        .position(|known| *known == name && name != "_");
    known.unwrap_or_else(|| {
        variables.push(name);
        variables.len() - 1
    }) as u32
}

#[cfg(test)]
mod tests {
    use vm_grammar::items::Item;
    use vm_grammar::{FileId, Reader};

    use super::*;
    use crate::program::{Options, Program};

    #[test]
    fn a_comma_that_names_a_type_or_an_inst_counts_as_nesting() {
        let check = || {
            let chain = |part: &str| vec![part; NESTING_LIMIT as usize + 2].join(", ");
            for items in [
                format!(
                    ":- type (A, B) ---> f(A, B). :- type t == ({}).",
                    chain("int")
                ),
                format!(":- inst (A, _) == A. :- inst i == ({}).", chain("ground")),
            ] {
                let program = Program::new(Options::default()).unwrap();
                let terms = Reader::new(&items, FileId::default());
                let items = terms.map(|term| Item::from_term(&term.unwrap()).unwrap());
                program.add_prompt_module("m", items, &[]);
                let diagnostics = program.take_diagnostics();
                assert_eq!(diagnostics.len(), 1);
                assert!(diagnostics[0].message.contains("nested more than"));
            }
        };
        let on_large_stack = std::thread::Builder::new().stack_size(256 << 20);
        on_large_stack.spawn(check).unwrap().join().unwrap();
    }
}

//! The declarations and clauses that have been typed, each with what it is about.

use std::fmt;

use vm_compiler::diagnostics::Diagnostic;
use vm_grammar::items::{
    ClauseItem, Head, Item, ItemKind, Name, Namespace, Pragma, PredicateKind, SignatureItem,
};
use vm_grammar::{QualifiedName, Span, Symbol, Term, TermKind};

use super::{Outcome, Refusal};
use crate::prompt;

/// A definition replaces the earlier ones with its subject.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    Import(QualifiedName),
    /// A type, inst, mode or class, with its arity.
    Named(Namespace, Symbol, usize),
    Mutable(Symbol),
    /// With the number of its arguments, a function's result included.
    Predicate(PredicateKind, Symbol, usize),
    /// The class, and the outermost names of its arguments.
    Instance(Symbol, Vec<String>),
    /// A promise or a pragma, which stands by itself.
    Other(Span),
}

impl Subject {
    pub fn of_clause(clause: &ClauseItem) -> Subject {
        let head = &clause.head;
        Subject::Predicate(head.kind, head.name.path.name, clause.argument_count())
    }

    fn of_head(head: &Head) -> Subject {
        Subject::Predicate(head.kind, head.name.path.name, head.arguments.len())
    }

    /// Whether values or state depend on it, so that it is compiled again only when it must be.
    pub fn is_lasting(&self) -> bool {
        matches!(self, Subject::Named(..) | Subject::Mutable(_))
    }

    pub fn module(&self) -> Option<&QualifiedName> {
        match self {
            Subject::Import(module) => Some(module),
            _ => None,
        }
    }

    pub fn is_named(&self, wanted: &str) -> bool {
        match self {
            Subject::Import(module) => module.to_string() == wanted,
            Subject::Named(_, name, _) | Subject::Mutable(name) => *name == wanted,
            Subject::Predicate(_, name, _) => *name == wanted,
            Subject::Instance(..) | Subject::Other(_) => false,
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Subject::Import(module) => write!(out, "the import of {module}"),
            Subject::Named(kind, name, arity) => write!(out, "{} {name}/{arity}", kind.noun()),
            Subject::Mutable(name) => write!(out, "mutable {name}"),
            Subject::Predicate(kind, name, count) => {
                write!(out, "{} {name}/{}", kind.keyword(), count - kind.results())
            }
            Subject::Instance(class, types) => {
                write!(out, "instance {class}({})", types.join(", "))
            }
            Subject::Other(_) => write!(out, "a promise or pragma"),
        }
    }
}

#[derive(Clone)]
pub struct Definition {
    pub subject: Subject,
    pub item: Item,
    pub term: Term,
}

impl Definition {
    pub fn new(subject: Subject, item: Item, term: &Term) -> Definition {
        Definition {
            subject,
            item,
            term: term.clone(),
        }
    }

    /// The import of a module, after those of its ancestors.
    pub fn imports(module: &Name, is_use: bool) -> Vec<Definition> {
        let definition = |(path, item): (QualifiedName, Item)| {
            let term = Term::atom(path.name, item.span);
            Definition::new(Subject::Import(path), item, &term)
        };
        prompt::imports(module, is_use)
            .into_iter()
            .map(definition)
            .collect()
    }

    pub fn is_import(&self) -> bool {
        matches!(self.subject, Subject::Import(_))
    }

    /// Whether it is a `use_module`, which leaves names in need of their qualifier.
    pub fn is_use(&self) -> bool {
        matches!(self.item.kind, ItemKind::Use(_))
    }

    pub fn clause(&self) -> Option<&ClauseItem> {
        match &self.item.kind {
            ItemKind::Clause(clause) => Some(clause),
            _ => None,
        }
    }

    /// Whether it adds to its subject, and replaces nothing.
    pub fn is_addition(&self) -> bool {
        matches!(self.item.kind, ItemKind::Mode(_) | ItemKind::Pragma(_))
    }

    pub fn holds(&self, place: Span) -> bool {
        is_within(place, self.item.span)
    }
}

pub fn is_within(inner: Span, outer: Span) -> bool {
    outer.file == inner.file && outer.start <= inner.start && inner.end <= outer.end
}

/// The arguments of a clause's head, without a function's result.
pub fn parameters(clause: &ClauseItem) -> &[Term] {
    let head = &clause.head;
    &head.arguments[..head.arguments.len() - head.kind.results()]
}

/// Whether it is a fact without variables.
pub fn is_row(clause: &ClauseItem) -> bool {
    let mut terms = clause.head.arguments.iter().flat_map(Term::subterms);
    let mut body = clause.body.iter();
    terms.all(|term| term.as_variable().is_none())
        && body.all(|body| body.as_atom() == Some("true"))
}

/// What a declaration defines. Empty for any other term.
pub fn declared_by(term: &Term) -> Outcome<Vec<Definition>> {
    let Some((":-", [_])) = term.functor() else {
        return Ok(Vec::new());
    };
    let item = Item::from_term(term).map_err(|error| Refusal::Errors(vec![error.into()]))?;
    if let ItemKind::Import(names) | ItemKind::Use(names) = &item.kind {
        let is_use = matches!(item.kind, ItemKind::Use(_));
        let imports = |name: &Name| Definition::imports(name, is_use);
        return Ok(names.iter().flat_map(imports).collect());
    }
    let Some(subject) = subject(&item) else {
        let error = Diagnostic::error(term.span, "this declaration belongs in a file");
        return Err(Refusal::Errors(vec![error.help("`:load FILE` reads one")]));
    };
    Ok(vec![Definition::new(subject, item, term)])
}

fn subject(item: &Item) -> Option<Subject> {
    let named = |kind, name: &Name, parameters: &[Symbol]| {
        Subject::Named(kind, name.path.name, parameters.len())
    };
    Some(match &item.kind {
        ItemKind::Type(item) => named(Namespace::Type, &item.name, &item.parameters),
        ItemKind::InstDefinition(item) => named(Namespace::Inst, &item.name, &item.parameters),
        ItemKind::ModeDefinition(item) => named(Namespace::Mode, &item.name, &item.parameters),
        ItemKind::Class(item) => named(Namespace::Class, &item.name, &item.parameters),
        ItemKind::Mutable(item) => Subject::Mutable(item.name.path.name),
        ItemKind::Signature(item) => Subject::of_head(&item.head),
        ItemKind::Mode(item) => Subject::of_head(&item.head),
        ItemKind::Instance(item) => {
            let outermost = |term: &Term| Some(term.qualified()?.0.name.to_string());
            let types = item.arguments.iter().filter_map(outermost).collect();
            Subject::Instance(item.class.path.name, types)
        }
        ItemKind::Pragma(Pragma::Predicate { .. }) | ItemKind::Promise(_) => {
            Subject::Other(item.span)
        }
        _ => return None,
    })
}

/// Clauses for the declared predicates that have none, so that others can already call them,
/// and the import that those need.
pub fn stand_ins(definitions: &[&Definition]) -> Vec<Item> {
    let stand_in = |declared: &&Definition| {
        let ItemKind::Signature(signature) = &declared.item.kind else {
            return None;
        };
        let defines =
            |each: &&Definition| each.subject == declared.subject && each.clause().is_some();
        (!definitions.iter().any(defines)).then(|| stand_in(&declared.subject, signature))
    };
    let mut items: Vec<Item> = definitions.iter().filter_map(stand_in).collect();
    if let Some(span) = items.first().map(|first| first.span) {
        let path = QualifiedName::from_dotted("require");
        items.extend(
            prompt::imports(&Name { path, span }, true)
                .into_iter()
                .map(|(_, item)| item),
        );
    }
    items
}

fn stand_in(subject: &Subject, declaration: &SignatureItem) -> Item {
    let span = declaration.head.span;
    let message = Term {
        kind: TermKind::String(format!("{subject} has no clauses yet").into()),
        span,
    };
    let call = Term::compound("error", vec![message], span);
    let mut head = declaration.head.clone();
    head.arguments.fill(Term::variable(Symbol::new("_"), span));
    let clause = ClauseItem {
        head,
        modes: None,
        body: Some(Term::compound(
            ".",
            vec![Term::atom("require", span), call],
            span,
        )),
        is_grammar_rule: false,
    };
    Item {
        span,
        kind: ItemKind::Clause(clause),
    }
}

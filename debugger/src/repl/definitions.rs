//! The declarations and clauses that have been typed, each with what it is about.

use std::fmt;

use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::program::ModuleId;
use vm_grammar::items::{
    ClauseItem, Head, Item, ItemKind, Name, Namespace, Pragma, PredicateKind, SignatureItem,
};
use vm_grammar::{QualifiedName, Span, Symbol, Term, TermKind};

use super::{Outcome, Refusal};

/// A definition replaces the earlier ones with its subject.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// For a lasting one, the module that it has been compiled into.
    pub module: Option<ModuleId>,
}

impl Definition {
    pub fn new(subject: Subject, item: Item, term: &Term) -> Definition {
        Definition {
            subject,
            item,
            term: term.clone(),
            module: None,
        }
    }

    /// The import of a module, after those of its ancestors.
    pub fn imports(module: &QualifiedName, span: Span, is_use: bool) -> Vec<Definition> {
        let parts: Vec<Symbol> = module.parts().collect();
        let import = |last: usize| {
            let path = QualifiedName {
                qualifier: parts[..last].to_vec(),
                name: parts[last],
            };
            let subject = Subject::Import(path.clone());
            let names = vec![Name { path, span }];
            let kind = match is_use {
                true => ItemKind::Use(names),
                false => ItemKind::Import(names),
            };
            Definition::new(subject, Item { span, kind }, &Term::atom(module.name, span))
        };
        (0..parts.len()).map(import).collect()
    }

    /// Whether values or state depend on it, so that it is compiled again only when it must be.
    pub fn is_lasting(&self) -> bool {
        matches!(self.subject, Subject::Named(..) | Subject::Mutable(_))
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

    pub fn mentions(&self, names: &[Symbol]) -> bool {
        let mut functors = self.term.subterms().filter_map(Term::functor);
        functors.any(|(name, _)| names.iter().any(|wanted| *wanted == name))
    }

    pub fn holds(&self, place: Span) -> bool {
        let own = self.item.span;
        own.file == place.file && own.start <= place.start && place.end <= own.end
    }
}

/// What a declaration defines. Empty for any other term.
pub fn declared_by(term: &Term) -> Outcome<Vec<Definition>> {
    let Some((":-", [_])) = term.functor() else {
        return Ok(Vec::new());
    };
    let item = Item::from_term(term).map_err(|error| Refusal::Errors(vec![error.into()]))?;
    if let ItemKind::Import(names) | ItemKind::Use(names) = &item.kind {
        let is_use = matches!(item.kind, ItemKind::Use(_));
        let imports = |name: &Name| Definition::imports(&name.path, name.span, is_use);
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

/// A clause for a predicate that has none yet, so that others can already call it.
pub fn stand_in(subject: &Subject, declaration: &SignatureItem) -> Item {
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

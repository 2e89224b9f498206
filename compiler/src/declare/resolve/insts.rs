//! Terms to insts, modes and determinisms.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use vm_grammar::items::Name;
use vm_grammar::{Symbol, Term, TermKind};

use super::substitution::{LARGEST_INST, spend, substitute_mode, unfold};
use super::{HigherOrder, each_nested, expected, higher_order, named, number};
use crate::declare::advice::nearest;
use crate::declare::modules::contents;
use crate::declare::scope::omitted_prefix;
use crate::declare::{Namespace, Scope, all, define};
use crate::diagnostics::Diagnostic;
use crate::program::{
    BoundFunctor, Determinism, FunctorName, HigherOrderInst, Inst, InstId, InstVariable, Mode,
    Uniqueness,
};

pub(crate) fn resolve_mode(scope: Scope, term: &Term, variables: &mut Vec<Symbol>) -> Option<Mode> {
    let mut reader = InstReader::for_declaration(scope, [term]);
    reader.variables = std::mem::take(variables);
    let mode = reader.mode(term);
    *variables = reader.variables;
    mode
}

pub(crate) fn determinism(scope: Scope, term: &Term) -> Option<Determinism> {
    term.as_atom().and_then(Determinism::named).or_else(|| {
        let names = Determinism::ALL.map(Determinism::name);
        let suggestion = term.as_atom().and_then(|word| nearest(word, names));
        let help =
            suggestion.unwrap_or_else(|| format!("the determinisms are `{}`", names.join("`, `")));
        scope.refuse(expected("a determinism", term).help(help))
    })
}

/// Reads the insts and modes of one declaration or definition, which share their variables.
pub(crate) struct InstReader<'a> {
    scope: Scope<'a>,
    /// In a definition, the only variables allowed.
    parameters: Option<&'a [Symbol]>,
    variables: Vec<Symbol>,
    /// Each `Variable =< inst` of the declaration. One holds at every occurrence of its variable.
    bounds: Vec<(Symbol, &'a Term)>,
    /// The variables whose bounds are being read.
    bounding: Vec<Symbol>,
    /// The bounds that have been read; `None` after an error.
    bounded: FxHashMap<Symbol, Option<Rc<Inst>>>,
}

impl<'a> InstReader<'a> {
    pub fn for_definition(scope: Scope<'a>, parameters: &'a [Symbol]) -> Self {
        InstReader {
            parameters: Some(parameters),
            ..InstReader::for_declaration(scope, [])
        }
    }

    /// `terms` are all the modes and inst constraints of the declaration.
    pub fn for_declaration(scope: Scope<'a>, terms: impl IntoIterator<Item = &'a Term>) -> Self {
        let bounds = terms
            .into_iter()
            .flat_map(Term::subterms)
            .filter_map(|term| match term.functor()? {
                ("=<", [variable, bound]) => Some((variable.as_variable()?, bound)),
                _ => None,
            });
        InstReader {
            scope,
            parameters: None,
            variables: Vec::new(),
            bounds: bounds.collect(),
            bounding: Vec::new(),
            bounded: FxHashMap::default(),
        }
    }

    pub fn mode(&mut self, term: &Term) -> Option<Mode> {
        if let Some((">>", [initial, last])) = term.functor() {
            let (initial, last) = (self.inst(initial), self.inst(last));
            return Some(Mode {
                initial: initial?,
                last: last?,
            });
        }
        if higher_order(term).is_some() {
            return self.inst(term).map(|last| Mode {
                initial: last.clone(),
                last,
            });
        }
        let (name, arguments) = named(self.scope, term, "a mode")?;
        let tables = &self.scope.program.tables;
        if tables.modes.visible(self.scope, &name).is_empty() && self.names_inst(term, &name) {
            let help = format!("write `in({0})` or `out({0})`", term.abbreviated());
            return self.scope.refuse(
                Diagnostic::error(term.span, format!("`{}` is an inst, not a mode", name.path))
                    .help(help),
            );
        }
        let id = tables.modes.find(self.scope, &name, arguments.len())?;
        let arguments = self.insts(arguments)?;
        let mode = define::mode_definition(self.scope.program, id, name.span)?;
        let mode = substitute_mode(mode, &arguments);
        self.within_size(&mode.initial, term)?;
        self.within_size(&mode.last, term).map(|()| mode)
    }

    fn within_size(&self, inst: &Inst, term: &Term) -> Option<()> {
        match spend(inst, &mut LARGEST_INST.clone()) {
            None => self.scope.fail(
                term.span,
                format!("`{}` expands to too large an inst", term.abbreviated()),
            ),
            fits => fits,
        }
    }

    fn names_inst(&self, term: &Term, name: &Name) -> bool {
        term.as_atom().and_then(builtin_inst).is_some()
            || !self
                .scope
                .program
                .tables
                .insts
                .visible(self.scope, name)
                .is_empty()
    }

    fn insts(&mut self, terms: &[Term]) -> Option<Vec<Inst>> {
        each_nested(self.scope, terms, |term| self.inst(term))
    }

    pub fn inst(&mut self, term: &Term) -> Option<Inst> {
        if let Some(name) = term.as_variable() {
            return self.variable(name, term);
        }
        if let Some(shape) = higher_order(term) {
            return self.higher_order(&shape, term);
        }
        if let Some(builtin) = term.as_atom().and_then(builtin_inst) {
            return Some(builtin);
        }
        match term.functor() {
            Some(("=<", [variable, _])) if variable.as_variable().is_some() => self.inst(variable),
            Some(("bound", [functors])) => self.bound(Uniqueness::Shared, functors),
            Some(("unique" | "bound_unique", [functors])) => {
                self.bound(Uniqueness::Unique, functors)
            }
            Some(("mostly_unique", [functors])) => self.bound(Uniqueness::MostlyUnique, functors),
            _ => self.defined(term),
        }
    }

    fn defined(&mut self, term: &Term) -> Option<Inst> {
        let program = self.scope.program;
        let (name, arguments) = named(self.scope, term, "an inst")?;
        if name
            .path
            .qualifier
            .iter()
            .all(|module| *module == "builtin")
            && let (Some(builtin), []) = (builtin_inst(name.path.name.as_str()), arguments)
        {
            return Some(builtin);
        }
        let id = program
            .tables
            .insts
            .find(self.scope, &name, arguments.len())?;
        let inst = Inst::Defined(InstId(id), self.insts(arguments)?.into());
        let home = program.module(program.tables.insts.slot(id).module);
        // `dead` and `mostly_dead` are other names for builtin insts, which later passes match on.
        let is_synonym =
            home.is_library && home.name == "builtin" && name.path.name.as_str().ends_with("dead");
        Some(if is_synonym {
            unfold(program, &inst)
        } else {
            inst
        })
    }

    fn variable(&mut self, name: Symbol, term: &Term) -> Option<Inst> {
        if let Some(parameters) = self.parameters {
            let position = parameters.iter().position(|parameter| *parameter == name);
            let position = position.or_else(|| {
                self.scope.fail(
                    term.span,
                    format!("the inst variable `{name}` is not a parameter here"),
                )
            })?;
            return Some(Inst::Parameter(position as u32));
        }
        if self.bounding.contains(&name) {
            return self.scope.fail(
                term.span,
                format!("the inst variable `{name}` is constrained by itself"),
            );
        }
        let variable = InstVariable(number(&mut self.variables, name));
        if !self.bounded.contains_key(&name) {
            self.bounding.push(name);
            let bound = self
                .bound_of(name)
                .filter(|bound| self.within_size(bound, term).is_some());
            self.bounding.pop();
            self.bounded.insert(name, bound.map(Rc::new));
        }
        Some(Inst::Variable(variable, self.bounded[&name].clone()?))
    }

    fn bound_of(&mut self, name: Symbol) -> Option<Inst> {
        let written: Vec<&Term> = self
            .bounds
            .iter()
            .filter(|bound| bound.0 == name)
            .map(|bound| bound.1)
            .collect();
        let Some((first, others)) = written.split_first() else {
            return Some(Inst::Ground(Uniqueness::Shared));
        };
        let bound = self.inst(first)?;
        for other in others.iter().filter(|other| other != &first) {
            if self.inst(other)? != bound {
                let error = Diagnostic::error(
                    other.span,
                    format!("the inst variable `{name}` has two different constraints"),
                );
                return self
                    .scope
                    .refuse(error.label(first.span, "the other constraint"));
            }
        }
        Some(bound)
    }

    fn higher_order(&mut self, shape: &HigherOrder, term: &Term) -> Option<Inst> {
        let Some(written) = shape.determinism else {
            let error = Diagnostic::error(term.span, "this higher-order inst has no determinism");
            return self.scope.refuse(error.help(format!(
                "write, for example, `{} is det`",
                term.abbreviated()
            )));
        };
        let modes = all(shape.arguments.iter().map(|mode| self.mode(mode)));
        Some(Inst::HigherOrder(Rc::new(HigherOrderInst {
            kind: shape.kind,
            determinism: determinism(self.scope, written)?,
            modes: modes?,
        })))
    }

    fn bound(&mut self, uniqueness: Uniqueness, term: &Term) -> Option<Inst> {
        let terms = term.operands(";");
        let functors = all(terms.iter().map(|term| self.functor(term)))?;
        let mut seen = FxHashSet::default();
        if let Some(position) = functors
            .iter()
            .position(|functor| !seen.insert((&functor.name, functor.arguments.len())))
        {
            let repeated = terms[position];
            return self.scope.fail(
                repeated.span,
                format!("this inst lists `{}` twice", repeated.abbreviated()),
            );
        }
        Some(Inst::Bound(uniqueness, functors.into()))
    }

    fn functor(&mut self, term: &Term) -> Option<BoundFunctor> {
        let (name, arguments) = match &term.kind {
            TermKind::Float(value) => (FunctorName::Float(value.to_bits()), Vec::new()),
            TermKind::String(text) => (FunctorName::String(text.clone()), Vec::new()),
            TermKind::Integer(literal) => {
                let word = literal.to_word().or_else(|| {
                    self.scope
                        .fail(term.span, format!("`{literal}` is out of range"))
                })?;
                (FunctorName::Integer(word), Vec::new())
            }
            _ => {
                let (name, arguments) = named(self.scope, term, "a constructor or a literal")?;
                self.check_qualifier(&name)?;
                (FunctorName::Name(name.path.name), self.insts(arguments)?)
            }
        };
        Some(BoundFunctor { name, arguments })
    }

    /// The inst keeps only a constructor's bare name, so its qualifier is checked now.
    fn check_qualifier(&self, name: &Name) -> Option<()> {
        let program = self.scope.program;
        let mut views = self.scope.views().iter();
        let has_it = |module| {
            omitted_prefix(program.module(module).name, &name.path.qualifier).is_some()
                && contents(program, module).has(Namespace::Constructor, name.path.name)
        };
        if name.path.qualifier.is_empty() || views.any(|view| has_it(view.module)) {
            return Some(());
        }
        self.scope
            .fail(name.span, format!("undefined constructor `{}`", name.path))
    }
}

pub(crate) fn builtin_inst(name: &str) -> Option<Inst> {
    Some(match name {
        "free" => Inst::Free,
        "not_reached" => Inst::NotReached,
        "ground" | "any" => Inst::Ground(Uniqueness::Shared),
        "unique" | "unique_any" => Inst::Ground(Uniqueness::Unique),
        "mostly_unique" | "mostly_unique_any" => Inst::Ground(Uniqueness::MostlyUnique),
        "clobbered" | "clobbered_any" => Inst::Ground(Uniqueness::Clobbered),
        "mostly_clobbered" | "mostly_clobbered_any" => Inst::Ground(Uniqueness::MostlyClobbered),
        _ => return None,
    })
}

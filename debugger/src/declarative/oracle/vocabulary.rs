//! Finds the types and the procedures that the text of a value names.

use rustc_hash::FxHashMap;
use vm_compiler::program::Inst;
use vm_grammar::Term;
use vm_machine::bytecode::ProcedureId;
use vm_machine::heap::Word;
use vm_machine::types::{TypeId, Types};
use vm_machine::values::{self, Vocabulary};

use super::renaming::Renaming;
use crate::engine::{Engine, closures};

/// A program must never be given a closure with other modes than it expects.
pub enum Purpose {
    Showing,
    /// An input with this inst. What a lambda captures has none that is known.
    Passing(Option<Inst>),
}

impl Purpose {
    fn admits(&self, engine: &Engine, procedure: ProcedureId, arity: usize) -> bool {
        let Purpose::Passing(expected) = self else {
            return true;
        };
        closures::inst(engine, procedure, arity).is_some_and(|actual| match expected {
            Some(expected @ Inst::HigherOrder(_)) => actual == *expected,
            Some(Inst::Ground(_)) | None if closures::is_standard_function(&actual) => true,
            _ => is_only_inst(engine, procedure, arity, &actual),
        })
    }

    /// The purpose of an argument of a term, which may be a closure of one of these procedures.
    fn inside(&self, engine: &Engine, found: &[(ProcedureId, usize)], index: usize) -> Purpose {
        match (self, found) {
            (Purpose::Showing, _) => Purpose::Showing,
            (Purpose::Passing(_), &[(procedure, arity)]) => {
                let modes = closures::modes_of(engine, procedure).map(|(modes, _)| modes);
                let curried = modes.filter(|modes| modes.len() > arity);
                Purpose::Passing(curried.map(|modes| modes[index].initial.clone()))
            }
            (Purpose::Passing(inst), _) => Purpose::Passing(inst.clone()),
        }
    }
}

/// Whether the program makes no closure of the same type with other modes, and so expects these.
fn is_only_inst(engine: &Engine, procedure: ProcedureId, arity: usize, inst: &Inst) -> bool {
    let (types, executable) = (&engine.machine().runtime().types, engine.executable());
    let own = executable.procedure(procedure);
    let alike = values::closures_alike(types, Word(procedure.0.into()), arity);
    alike
        .into_iter()
        .map(|word| ProcedureId(word.0 as u32))
        .all(|id| {
            let other = executable.procedure(id);
            // Of a lambda in the library, only the calling convention is known.
            let is_called_alike =
                (other.model, other.output_count) == (own.model, own.output_count);
            other.name.is_function != own.name.is_function
                || closures::inst(engine, id, arity).map_or(is_called_alike, |other| other == *inst)
        })
}

/// The vocabulary of one term.
pub struct Names<'n> {
    renaming: &'n Renaming,
    /// For a subterm, by its place in memory: each procedure that it may be a closure of, and how
    /// many more arguments that takes.
    closures: FxHashMap<*const Term, Vec<(ProcedureId, usize)>>,
}

impl<'n> Names<'n> {
    pub fn new(engine: &Engine, renaming: &'n Renaming, root: &Term, purpose: Purpose) -> Self {
        let mut by_name: FxHashMap<&str, Vec<ProcedureId>> = FxHashMap::default();
        for (id, layout) in engine.executable().procedures() {
            by_name.entry(&layout.name.name).or_default().push(id);
        }
        let (mut closures, mut pending) = (FxHashMap::default(), vec![(root, purpose)]);
        while let Some((term, purpose)) = pending.pop() {
            let Some((name, arguments)) = term.functor() else {
                continue;
            };
            let mut found = Vec::new();
            for &id in by_name.get(renaming.closure(name)).into_iter().flatten() {
                let name = &engine.executable().procedure(id).name;
                let count = name.arity as usize + usize::from(name.is_function);
                let arity = count.checked_sub(arguments.len());
                let arity = arity.filter(|&arity| purpose.admits(engine, id, arity));
                found.extend(arity.map(|arity| (id, arity)));
            }
            let inner = arguments.iter().enumerate();
            pending
                .extend(inner.map(|(index, part)| (part, purpose.inside(engine, &found, index))));
            if !found.is_empty() {
                closures.insert(std::ptr::from_ref(term), found);
            }
        }
        Names { renaming, closures }
    }
}

impl Vocabulary for Names<'_> {
    fn type_named(&self, types: &Types, name: &Term) -> Option<TypeId> {
        type_named(types, self.renaming, name)
    }

    fn procedures(&self, closure: &Term, arity: usize) -> Vec<Word> {
        let found = self
            .closures
            .get(&std::ptr::from_ref(closure))
            .into_iter()
            .flatten();
        let fitting = found.filter(|(_, takes)| *takes == arity);
        fitting
            .map(|(procedure, _)| Word(procedure.0.into()))
            .collect()
    }
}

/// The type that `Types::name` spells so.
pub fn type_named(types: &Types, renaming: &Renaming, term: &Term) -> Option<TypeId> {
    let (head, result) = match term.functor()? {
        ("=", [head, result]) => (head, Some(result)),
        _ => (term, None),
    };
    let (name, arguments) = head.qualified()?;
    let arguments = arguments.iter().chain(result);
    let arguments = arguments.map(|argument| type_named(types, renaming, argument));
    let arguments: Vec<_> = arguments.collect::<Option<_>>()?;
    let qualifier: Vec<_> = name.qualifier.iter().map(|part| part.as_str()).collect();
    let module = match qualifier.is_empty() {
        true => "builtin".to_string(),
        false => renaming.module(&qualifier.join(".")),
    };
    let constructor = types.find(&module, name.name.as_str(), arguments.len())?;
    Some(types.apply(constructor, &arguments))
}

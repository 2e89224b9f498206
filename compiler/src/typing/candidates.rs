//! What a name may mean.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_grammar::{QualifiedName, Symbol};

use super::checker::Checker;
use crate::program::{
    ConstructorId, FieldId, ModuleId, Origin, PredicateId, PredicateKind, Program, TypeHead,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Candidate {
    Call(PredicateId),
    Closure(PredicateId),
    Constructor { id: ConstructorId, is_new: bool },
    Select(FieldId),
    Update(FieldId),
    Character(char),
    Tuple,
}

/// A name with its number of arguments, as a goal or as an expression.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Use {
    pub name: QualifiedName,
    pub argument_count: usize,
    pub is_expression: bool,
}

#[derive(Default)]
pub(super) struct Cache(RefCell<FxHashMap<(ModuleId, Use), Candidates>>);

pub(super) type Candidates = Rc<[Candidate]>;

/// The name with a prefix or suffix of its last part removed.
fn trimmed(name: &QualifiedName, rest: Option<&str>) -> Option<QualifiedName> {
    rest.map(|rest| QualifiedName {
        qualifier: name.qualifier.clone(),
        name: Symbol::new(rest),
    })
}

/// The field that `'name :='` updates.
pub(super) fn updated_field(name: &QualifiedName) -> Option<QualifiedName> {
    trimmed(name, name.name.as_str().strip_suffix(" :="))
}

/// The constructor that `'new name'` builds.
pub(super) fn new_constructor(name: &QualifiedName) -> Option<QualifiedName> {
    trimmed(name, name.name.as_str().strip_prefix("new "))
}

fn predicate_candidates(program: &Program, module: ModuleId, used: &Use) -> Vec<Candidate> {
    let candidate = |id: PredicateId| {
        let predicate = program.predicate(id);
        let missing = predicate.argument_count.checked_sub(used.argument_count)?;
        match (predicate.kind, used.is_expression, missing) {
            (PredicateKind::Predicate, false, 0) | (PredicateKind::Function, true, 1) => {
                Some(Candidate::Call(id))
            }
            (PredicateKind::Predicate, true, _) | (PredicateKind::Function, true, 2..) => {
                Some(Candidate::Closure(id))
            }
            _ => None,
        }
    };
    program
        .find_predicates(module, &used.name)
        .into_iter()
        .filter_map(candidate)
        .collect()
}

fn data_candidates(program: &Program, module: ModuleId, used: &Use) -> Vec<Candidate> {
    let (name, count) = (&used.name, used.argument_count);
    let mut candidates = Vec::from_iter(builtin_candidate(name, count));
    let new = new_constructor(name);
    for (name, is_new) in [(Some(name), false), (new.as_ref(), true)] {
        let Some(name) = name else { continue };
        let fits = |&id: &ConstructorId| {
            let constructor = program.constructor(id);
            constructor.fields.len() == count && !(is_new && constructor.existentials.is_empty())
        };
        let found = program.find_constructors(module, name).into_iter();
        candidates.extend(
            found
                .filter(fits)
                .map(|id| Candidate::Constructor { id, is_new }),
        );
    }
    let fields = |name| program.find_fields(module, name).into_iter();
    match (count, &updated_field(name)) {
        (1, None) => candidates.extend(fields(name).map(Candidate::Select)),
        (2, Some(field)) => candidates.extend(fields(field).map(Candidate::Update)),
        _ => {}
    }
    candidates
}

fn builtin_candidate(name: &QualifiedName, argument_count: usize) -> Option<Candidate> {
    match name.name.as_str() {
        _ if !name.qualifier.is_empty() => None,
        "{}" => Some(Candidate::Tuple),
        text if argument_count == 0 => text.parse().ok().map(Candidate::Character),
        _ => None,
    }
}

/// Whether the function was declared to stand for the access to this field.
fn replaces_access(program: &Program, function: Candidate, access: Candidate) -> bool {
    let (Candidate::Call(id), Candidate::Select(field) | Candidate::Update(field)) =
        (function, access)
    else {
        return false;
    };
    let (function, owner) = (program.predicate(id), field.constructor.owner);
    let record = function
        .signature
        .get()
        .and_then(|signature| program.expand(&signature.arguments[0]).head());
    function.module == program.type_definition(owner).module
        && record == Some(TypeHead::Named(owner))
}

fn find(program: &Program, module: ModuleId, used: &Use) -> Candidates {
    let mut candidates = predicate_candidates(program, module, used);
    let mut data = if used.is_expression {
        data_candidates(program, module, used)
    } else {
        Vec::new()
    };
    data.retain(|&access| {
        !candidates
            .iter()
            .any(|&function| replaces_access(program, function, access))
    });
    candidates.append(&mut data);
    candidates.into()
}

impl Checker<'_> {
    pub fn candidates(&self, used: &Use) -> Candidates {
        if self.program.predicate(self.predicate).origin == Origin::FieldAccess {
            return data_candidates(self.program, self.module, used).into();
        }
        let (cache, key) = (
            &self.program.typed.candidates.0,
            (self.module, used.clone()),
        );
        if let Some(found) = cache.borrow().get(&key) {
            return found.clone();
        }
        let found = find(self.program, self.module, used);
        cache.borrow_mut().insert(key, found.clone());
        found
    }
}

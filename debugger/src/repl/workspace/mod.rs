//! The modules that goals see: the loaded program, and what has been defined at the prompt.
//!
//! Each definition is compiled into a module of its own, or with those that it forms a circle
//! with, and that module sees only what it may need. A change compiles again just what depends on
//! it: so callers get a predicate's new definition, and a type stays the type of the values that
//! exist until something that it names is replaced.

mod change;
mod units;

use std::path::{Path, PathBuf};
use std::rc::Rc;

use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::program::{ModuleId, Program};
use vm_compiler::prompt;
use vm_grammar::items::{ItemKind, Name};
use vm_grammar::{QualifiedName, Span, Symbol, Term};

use super::definitions::{Definition, Subject};
use super::{INPUT_NAME, Refusal};
use change::Change;
use units::{Key, Units};

const MODULE: &str = "repl";
const FIRST_IMPORTS: [&str; 4] = ["int", "list", "string", "io"];

/// What every definition and goal sees.
struct Base {
    /// Their order settles ambiguous names.
    imports: Vec<Definition>,
    /// The module of those imports.
    module: ModuleId,
    loaded: Option<ModuleId>,
}

impl Base {
    fn new(program: &Program, imports: Vec<Definition>, loaded: Option<ModuleId>) -> Base {
        let items = imports.iter().map(|import| import.item.clone());
        Base {
            module: program.add_prompt_module(MODULE, items, loaded.as_slice()),
            imports,
            loaded,
        }
    }
}

pub struct Workspace<'p> {
    pub program: &'p Program,
    /// The latest file that could be read, even if it had errors.
    pub file: Option<PathBuf>,
    base: Rc<Base>,
    units: Units,
}

/// What a change did besides.
#[derive(Default)]
pub struct Effects {
    pub warnings: Vec<Diagnostic>,
    /// Earlier definitions that it broke, and their errors.
    pub dropped: Vec<Subject>,
    pub errors: Vec<Diagnostic>,
    /// The errors that lie in definitions which it did not compile.
    in_callees: Vec<Diagnostic>,
}

/// Why a change was not made. Nothing has changed then.
pub struct Rejection {
    pub refusal: Refusal,
    /// Whether only determinism is wrong.
    pub is_determinism: bool,
}

impl From<Rejection> for Refusal {
    fn from(rejection: Rejection) -> Refusal {
        rejection.refusal
    }
}

type Outcome = Result<Effects, Rejection>;

impl<'p> Workspace<'p> {
    pub fn new(program: &'p Program) -> Workspace<'p> {
        let (file, _) = program.add_input(INPUT_NAME, "", 1);
        let span = Span {
            file,
            ..Span::default()
        };
        let import = |name| {
            let path = QualifiedName::from_dotted(name);
            Definition::imports(&Name { path, span }, false)
        };
        // A library that lacks these modules is reported by the first goal.
        let imports = FIRST_IMPORTS.into_iter().flat_map(import).collect();
        Workspace {
            program,
            file: None,
            base: Rc::new(Base::new(program, imports, None)),
            units: Units::default(),
        }
    }

    pub fn imports(&self) -> &[Definition] {
        &self.base.imports
    }

    /// All but the imports, in the order in which they were typed.
    pub fn definitions(&self) -> Vec<&Definition> {
        let mut all: Vec<_> = self
            .units
            .keys()
            .flat_map(|key| self.units.definitions(key))
            .collect();
        all.sort_by_key(|each| each.item.span);
        all
    }

    pub fn about<'w>(&'w self, subject: &'w Subject) -> impl Iterator<Item = &'w Definition> {
        let namesakes = self.units.definitions(&Key::of_subject(subject)).iter();
        namesakes.filter(move |definition| definition.subject == *subject)
    }

    /// It sees the imports and the loaded program, but no definition.
    pub fn imports_module(&self) -> ModuleId {
        self.base.module
    }

    pub fn module_of(&self, definition: &Definition) -> Option<ModuleId> {
        self.units.module(&Key::of(definition))
    }

    /// The definitions' modules and the loaded one, which the prompt sees whole.
    pub fn open_modules(&self) -> impl Iterator<Item = ModuleId> {
        let own = self.units.keys().filter_map(|key| self.units.module(key));
        own.chain(self.base.loaded)
    }

    /// The modules that the term must see whole.
    pub fn scope(&self, term: &Term) -> Vec<ModuleId> {
        self.scope_for(units::mentions(term), false)
    }

    /// A module from which to look up the term's names.
    pub fn viewpoint(&self, term: &Term) -> ModuleId {
        prompt::viewpoint(self.program, &self.scope(term))
    }

    fn scope_for(&self, names: impl Iterator<Item = Symbol>, is_lasting: bool) -> Vec<ModuleId> {
        let mut scope = self.units.modules_for(names, is_lasting);
        scope.extend([self.base.module].into_iter().chain(self.base.loaded));
        scope
    }

    /// Adds definitions, and removes some of those that have the same names.
    pub fn replace(
        &mut self,
        is_removed: impl Fn(&Definition) -> bool,
        added: &[Definition],
    ) -> Outcome {
        let mut keys = Vec::new();
        for key in added.iter().map(Key::of) {
            if !keys.contains(&key) {
                keys.push(key);
            }
        }
        self.change(added, |change| {
            keys.iter().for_each(|key| change.edit(key, &is_removed));
            Ok(())
        })
    }

    /// Checks the types and modes that `replace` would check for these clauses of one predicate.
    pub fn try_out(
        &self,
        is_removed: impl Fn(&Definition) -> bool,
        clauses: [&Definition; 2],
    ) -> Result<(), Rejection> {
        let earlier = self.units.definitions(&Key::of(clauses[0])).iter();
        let definitions: Vec<_> = earlier
            .filter(|old| !is_removed(old))
            .chain(clauses)
            .collect();
        let names = definitions
            .iter()
            .flat_map(|each| units::mentions(&each.term));
        change::add_module(self.program, &definitions, &self.scope_for(names, false));
        change::verdict(self.program, false)
    }

    /// An import that is repeated keeps its place. What has been compiled keeps its meaning.
    pub fn import(&mut self, added: &[Definition]) -> Outcome {
        let (mut imports, loaded) = (self.base.imports.clone(), self.base.loaded);
        for new in added {
            imports.retain(|old| old.subject != new.subject || new.is_use() || !old.is_use());
            if imports.iter().all(|old| old.subject != new.subject) {
                imports.push(new.clone());
            }
        }
        self.change(added, |change| change.set_base(imports, loaded))
    }

    pub fn remove(&mut self, is_removed: impl Fn(&Definition) -> bool) -> Outcome {
        let (keys, base) = (self.keys_where(&is_removed), Rc::clone(&self.base));
        self.change(&[], |change| {
            keys.iter().for_each(|key| change.edit(key, &is_removed));
            if base.imports.iter().any(&is_removed) {
                let kept = base.imports.iter().filter(|old| !is_removed(old));
                change.invalidate_code();
                change.set_base(kept.cloned().collect(), base.loaded)?;
            }
            Ok(())
        })
    }

    /// Replaces all the user's modules by the file's and its imports'.
    pub fn load(&mut self, file: &Path) -> Outcome {
        let outcome = self.change(&[], |change| change.load(file));
        let refusal = outcome.as_ref().err().map(|rejection| &rejection.refusal);
        if !matches!(refusal, Some(Refusal::Message(_))) {
            self.file = Some(file.to_owned());
        }
        outcome
    }

    /// Compiles again the definitions that these errors lie in, because an error in an inferred
    /// mode is reported only once for each compilation.
    pub fn refresh(&mut self, errors: &[Diagnostic]) {
        if !errors.is_empty() {
            self.compile_again(|each| errors.iter().any(|error| each.holds(error.span)));
        }
    }

    /// Gives tabled predicates new tables. A call that was cut short is still marked as running
    /// in the old one, and would next be taken for an infinite recursion.
    pub fn renew_tables(&mut self) {
        self.compile_again(|each| matches!(each.item.kind, ItemKind::Pragma(_)));
    }

    fn compile_again(&mut self, is_wanted: impl Fn(&Definition) -> bool) {
        let keys = self.keys_where(is_wanted);
        // They have compiled before. If they do not now, they stay as they are.
        let _ = self.attempt(&[], |change| {
            change.invalidate(keys.into_iter().filter(|key| !key.is_lasting()).collect());
            Ok(())
        });
    }

    fn keys_where(&self, is_wanted: impl Fn(&Definition) -> bool) -> Vec<Key> {
        let has_one = |key: &&Key| self.units.definitions(key).iter().any(&is_wanted);
        self.units.keys().filter(has_one).cloned().collect()
    }

    fn change(
        &mut self,
        added: &[Definition],
        edit: impl FnOnce(&mut Change) -> Result<(), Rejection>,
    ) -> Outcome {
        let (outcome, effects) = self.attempt(added, edit);
        self.refresh(&effects.in_callees);
        outcome.map(|()| effects)
    }

    fn attempt(
        &mut self,
        added: &[Definition],
        edit: impl FnOnce(&mut Change) -> Result<(), Rejection>,
    ) -> (Result<(), Rejection>, Effects) {
        let (roster, base) = (self.program.roster(), Rc::clone(&self.base));
        let mut change = Change::new(self, added);
        let outcome = edit(&mut change).and_then(|()| change.settle());
        let effects = change.effects;
        match outcome {
            Ok(()) => self.units.commit(),
            Err(_) => {
                self.program.restore(roster, &self.units.undo());
                self.base = base;
            }
        }
        (outcome, effects)
    }
}

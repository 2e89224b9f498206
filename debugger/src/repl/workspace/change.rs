//! One change to the workspace: what it makes stale is compiled again, and what it breaks is dropped.

use std::path::Path;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::program::{ModuleId, Program};

use super::units::{Key, Unit};
use super::{Base, Effects, MODULE, Rejection, Workspace};
use crate::prompt::take_errors;
use crate::repl::Refusal;
use crate::repl::definitions::{self, Definition, Subject};

type Outcome<T = ()> = Result<T, Rejection>;

pub struct Change<'c, 'p> {
    workspace: &'c mut Workspace<'p>,
    /// An error in one of these rejects the change.
    added: &'c [Definition],
    stale: FxHashSet<Key>,
    pub effects: Effects,
}

impl<'c, 'p> Change<'c, 'p> {
    pub fn new(workspace: &'c mut Workspace<'p>, added: &'c [Definition]) -> Self {
        Change {
            workspace,
            added,
            stale: FxHashSet::default(),
            effects: Effects::default(),
        }
    }

    /// Takes some definitions out of a unit, and puts in those of the added ones that belong there.
    pub fn edit(&mut self, key: &Key, is_removed: impl Fn(&Definition) -> bool) {
        let units = &self.workspace.units;
        let kept = units.definitions(key).iter().filter(|old| !is_removed(old));
        let added = self.added.iter().filter(|new| Key::of(new) == *key);
        let unit = Unit::new(self.workspace, kept.chain(added).cloned().collect());
        let callers = unit.iter().flat_map(|unit| units.callers(unit)).cloned();
        self.invalidate(callers.chain([key.clone()]).collect());
        self.workspace.units.set(key, unit);
        self.stale.insert(key.clone());
    }

    /// Retires the units' modules, and those of all that depend on them.
    pub fn invalidate(&mut self, mut pending: Vec<Key>) {
        let (program, units) = (self.workspace.program, &mut self.workspace.units);
        while let Some(key) = pending.pop() {
            if let Some(module) = units.module(&key) {
                program.retire(module);
                units.set_module(&key, None);
                pending.extend(units.dependants(&key));
                self.stale.insert(key);
            }
        }
    }

    pub fn invalidate_code(&mut self) {
        self.invalidate(self.workspace.units.code().cloned().collect());
    }

    /// Replaces all the user's modules by the file's and its imports'.
    pub fn load(&mut self, file: &Path) -> Outcome {
        let (program, mut names) = (self.workspace.program, Vec::new());
        for module in program.user_modules() {
            let (types, classes) = (program.types_in(module), program.classes_in(module));
            names.extend(types.into_iter().map(|id| program.type_definition(id).name));
            names.extend(classes.into_iter().map(|id| program.class(id).name));
            program.retire(module);
        }
        let users = names
            .into_iter()
            .flat_map(|name| self.workspace.units.users(name));
        self.invalidate(users.cloned().collect());
        self.invalidate_code();
        let loaded = program.load_file(file).map_err(|error| Rejection {
            refusal: Refusal::message(error),
            is_determinism: false,
        })?;
        vm_compiler::check(program, &program.user_modules());
        verdict(program, false)?;
        self.set_base(self.workspace.base.imports.clone(), Some(loaded))
    }

    pub fn set_base(&mut self, mut imports: Vec<Definition>, loaded: Option<ModuleId>) -> Outcome {
        let program = self.workspace.program;
        loop {
            let (roster, checked) = (program.roster(), program.user_modules().len());
            let base = Base::new(program, imports.clone(), loaded);
            vm_compiler::check(program, &program.user_modules()[checked..]);
            let Err(rejection) = verdict(program, false) else {
                self.workspace.base = Rc::new(base);
                return Ok(());
            };
            program.restore(roster, &[]);
            let culprits = self.blame(rejection, &Vec::from_iter(&imports), false)?;
            imports.retain(|import| !culprits.contains(&import.subject));
        }
    }

    /// Compiles all that is stale.
    pub fn settle(&mut self) -> Outcome {
        let mut groups = self.workspace.units.groups(self.stale.drain().collect());
        groups.reverse();
        while let Some(group) = groups.pop() {
            if !self.compile_or_drop(&group)? {
                groups.extend(self.workspace.units.groups(group).into_iter().rev());
            }
        }
        Ok(())
    }

    /// False if some of the group was dropped, so that the rest has yet to be compiled.
    fn compile_or_drop(&mut self, group: &[Key]) -> Outcome<bool> {
        let (program, workspace) = (self.workspace.program, &mut *self.workspace);
        let units: Vec<_> = group
            .iter()
            .filter_map(|key| workspace.units.get(key).cloned())
            .collect();
        let definitions: Vec<_> = units.iter().flat_map(|unit| &unit.definitions).collect();
        let names = units.iter().flat_map(|unit| unit.mentions.iter().copied());
        let scope = workspace.scope_for(names, group[0].is_lasting());
        let module = add_module(program, &definitions, &scope);
        let checked = verdict(program, false).and_then(|()| {
            vm_compiler::check(program, &[module]);
            verdict(program, true)
        });
        let Err(rejection) = checked else {
            self.effects.warnings.extend(program.take_diagnostics());
            group
                .iter()
                .for_each(|key| workspace.units.set_module(key, Some(module)));
            return Ok(true);
        };
        program.retire(module);
        let culprits = self.blame(rejection, &definitions, true)?;
        for (key, unit) in group.iter().zip(&units) {
            let kept = unit
                .definitions
                .iter()
                .filter(|each| !culprits.contains(&each.subject));
            let unit = Unit::new(self.workspace, kept.cloned().collect());
            self.workspace.units.set(key, unit);
        }
        Ok(false)
    }

    /// The suspects that the errors lie in, which are to be dropped. If they `answer_for_callees`,
    /// an error elsewhere is one in a mode that they have asked for.
    fn blame(
        &mut self,
        rejection: Rejection,
        suspects: &[&Definition],
        answer_for_callees: bool,
    ) -> Outcome<Vec<Subject>> {
        let Refusal::Errors(errors) = &rejection.refusal else {
            return Err(rejection);
        };
        let mut culprits: Vec<Subject> = Vec::new();
        for error in errors {
            let holds = |each: &&&Definition| each.holds(error.span);
            let blamed = match suspects.iter().find(holds) {
                Some(holder) => std::slice::from_ref(holder),
                None if answer_for_callees && !self.is_added(error) => {
                    self.effects.in_callees.push(error.clone());
                    suspects
                }
                None => return Err(rejection),
            };
            for each in blamed {
                if self.added.iter().any(|new| new.subject == each.subject) {
                    return Err(rejection);
                }
                if !culprits.contains(&each.subject) {
                    culprits.push(each.subject.clone());
                }
            }
        }
        self.effects.errors.extend_from_slice(errors);
        self.effects.dropped.extend_from_slice(&culprits);
        Ok(culprits)
    }

    fn is_added(&self, error: &Diagnostic) -> bool {
        self.added.iter().any(|new| new.holds(error.span))
    }
}

/// Makes a module of the definitions, and checks all that more clauses could not mend.
pub fn add_module(program: &Program, definitions: &[&Definition], scope: &[ModuleId]) -> ModuleId {
    let items = definitions.iter().map(|each| each.item.clone());
    let items = items.chain(definitions::stand_ins(definitions));
    let module = program.add_prompt_module(MODULE, items, scope);
    vm_compiler::prompt::check_all_but_determinism(program, module);
    module
}

/// Fails if there have been errors.
pub fn verdict(program: &Program, is_determinism: bool) -> Outcome {
    if program.error_count() == 0 {
        return Ok(());
    }
    Err(Rejection {
        refusal: Refusal::Errors(take_errors(program)),
        is_determinism,
    })
}

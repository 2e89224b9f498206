//! The modules that goals see: the loaded program, and what has been defined at the prompt.
//!
//! Each change compiles the imports and all the predicates and instances again, so that callers
//! get a predicate's new definition. A type stays in the module that it was first compiled into,
//! and so stays the type of the values that exist, until something that it names is replaced.

use std::path::{Path, PathBuf};

use vm_compiler::diagnostics::{Diagnostic, Severity};
use vm_compiler::program::{ModuleId, Program};
use vm_compiler::prompt;
use vm_grammar::items::{Item, ItemKind};
use vm_grammar::{QualifiedName, Span, Symbol};

use super::definitions::{self, Definition, Subject};
use super::{INPUT_NAME, Refusal};

const MODULE: &str = "repl";
const FIRST_IMPORTS: [&str; 4] = ["int", "list", "string", "io"];

#[derive(Clone, Default)]
struct Modules {
    /// Those that the next change replaces.
    passing: Vec<ModuleId>,
    loaded: Option<ModuleId>,
    /// All that a goal sees whole. The first holds the predicates, and sees the others.
    scope: Vec<ModuleId>,
}

pub struct Workspace<'p> {
    pub program: &'p Program,
    /// The latest file that could be read, even if it had errors.
    pub file: Option<PathBuf>,
    definitions: Vec<Definition>,
    modules: Modules,
}

/// What a change did besides.
#[derive(Default)]
pub struct Effects {
    pub warnings: Vec<Diagnostic>,
    /// Earlier definitions that it broke, and their errors.
    pub dropped: Vec<Subject>,
    pub errors: Vec<Diagnostic>,
}

pub struct Rejection {
    pub refusal: Refusal,
    /// Whether only determinism is wrong.
    pub is_determinism: bool,
}

impl<'p> Workspace<'p> {
    pub fn new(program: &'p Program) -> Workspace<'p> {
        let (file, _) = program.add_input(INPUT_NAME, "", 1);
        let span = Span {
            file,
            ..Span::default()
        };
        let import = |name| Definition::imports(&QualifiedName::from_dotted(name), span, false);
        let mut workspace = Workspace {
            program,
            file: None,
            definitions: FIRST_IMPORTS.into_iter().flat_map(import).collect(),
            modules: Modules::default(),
        };
        // A library that lacks these modules is reported by the first goal.
        workspace.modules = workspace.compile(&mut workspace.definitions.clone(), None);
        workspace
    }

    pub fn definitions(&self) -> &[Definition] {
        &self.definitions
    }

    pub fn about<'w>(&'w self, subject: &'w Subject) -> impl Iterator<Item = &'w Definition> {
        let all = self.definitions.iter();
        all.filter(move |definition| definition.subject == *subject)
    }

    /// Whether an import would add nothing.
    pub fn imports(&self, import: &Definition) -> bool {
        let mut earlier = self.about(&import.subject);
        earlier.any(|old| import.is_use() || !old.is_use())
    }

    pub fn scope(&self) -> &[ModuleId] {
        &self.modules.scope
    }

    /// The module from which names are looked up.
    pub fn module(&self) -> ModuleId {
        self.modules.scope[0]
    }

    /// Removes some definitions and adds others. If that is rejected, nothing has changed.
    pub fn change(
        &mut self,
        is_removed: impl Fn(&Definition) -> bool,
        added: &[Definition],
    ) -> Result<Effects, Rejection> {
        let kept = self.definitions.iter().filter(|old| !is_removed(old));
        let definitions = kept.chain(added).cloned().collect();
        self.settle(definitions, added, None)
    }

    /// Replaces all the user's modules by the file's and its imports'.
    pub fn load(&mut self, file: &Path) -> Result<Effects, Rejection> {
        let outcome = self.settle(self.definitions.clone(), &[], Some(file));
        let refusal = outcome.as_ref().err().map(|rejection| &rejection.refusal);
        if !matches!(refusal, Some(Refusal::Message(_))) {
            self.file = Some(file.to_owned());
        }
        outcome
    }

    /// Compiles the definitions, without the earlier ones that now have errors.
    fn settle(
        &mut self,
        mut definitions: Vec<Definition>,
        added: &[Definition],
        file: Option<&Path>,
    ) -> Result<Effects, Rejection> {
        let mut effects = Effects::default();
        loop {
            let (roster, mut compiled) = (self.program.roster(), definitions.clone());
            let rejection = match self.attempt(&mut compiled, file) {
                Ok(modules) => {
                    (self.definitions, self.modules) = (compiled, modules);
                    effects.warnings = self.program.take_diagnostics();
                    return Ok(effects);
                }
                Err(rejection) => rejection,
            };
            self.program.restore(roster);
            let Refusal::Errors(errors) = &rejection.refusal else {
                return Err(rejection);
            };
            let culprit = |error: &Diagnostic| {
                let subject = &definitions
                    .iter()
                    .find(|each| each.holds(error.span))?
                    .subject;
                let is_new = added.iter().any(|new| new.subject == *subject);
                (!is_new).then(|| subject.clone())
            };
            let Some(culprits) = errors.iter().map(culprit).collect::<Option<Vec<_>>>() else {
                return Err(rejection);
            };
            definitions.retain(|definition| !culprits.contains(&definition.subject));
            effects.errors.extend_from_slice(errors);
            effects.dropped.extend(culprits);
            effects.dropped.dedup();
        }
    }

    fn attempt(
        &self,
        definitions: &mut [Definition],
        file: Option<&Path>,
    ) -> Result<Modules, Rejection> {
        let program = self.program;
        let (mut loaded, mut replaced) = (self.modules.loaded, Vec::new());
        if let Some(file) = file {
            replaced = self.unload();
            loaded = Some(program.load_file(file).map_err(|error| Rejection {
                refusal: Refusal::message(error),
                is_determinism: false,
            })?);
            vm_compiler::check(program, &program.user_modules());
            self.verdict(false)?;
        }
        self.release_stale(definitions, replaced);
        let checked = program.user_modules().len();
        let modules = self.compile(definitions, loaded);
        let imported = program.user_modules().split_off(checked);
        vm_compiler::check(program, &imported);
        prompt::check_all_but_determinism(program, modules.scope[0]);
        self.verdict(false)?;
        let own = modules
            .scope
            .iter()
            .filter(|&&module| Some(module) != loaded);
        vm_compiler::check(program, &own.copied().collect::<Vec<_>>());
        self.verdict(true).map(|()| modules)
    }

    fn verdict(&self, is_determinism: bool) -> Result<(), Rejection> {
        if self.program.error_count() == 0 {
            return Ok(());
        }
        Err(Rejection {
            refusal: Refusal::Errors(take_errors(self.program)),
            is_determinism,
        })
    }

    /// Retires the user's modules, and gives the names of their types and classes.
    fn unload(&self) -> Vec<Symbol> {
        let (program, mut names) = (self.program, Vec::new());
        for module in program.user_modules() {
            let (types, classes) = (program.types_in(module), program.classes_in(module));
            names.extend(types.into_iter().map(|id| program.type_definition(id).name));
            names.extend(classes.into_iter().map(|id| program.class(id).name));
            program.retire(module);
        }
        names
    }

    /// Retires each module of lasting definitions that has lost one or names a replaced thing,
    /// and leaves its definitions to be compiled again. They name only earlier modules' things.
    fn release_stale(&self, definitions: &mut [Definition], mut replaced: Vec<Symbol>) {
        for module in lasting_modules(&self.definitions) {
            let is_member = |definition: &&Definition| definition.module == Some(module);
            let members: Vec<_> = self.definitions.iter().filter(is_member).collect();
            if definitions.iter().filter(is_member).count() == members.len()
                && !members.iter().any(|member| member.mentions(&replaced))
            {
                continue;
            }
            replaced.extend(members.iter().filter_map(|member| match member.subject {
                Subject::Named(_, name, _) => Some(name),
                _ => None,
            }));
            self.program.retire(module);
            for definition in definitions.iter_mut() {
                definition.module.take_if(|own| *own == module);
            }
        }
    }

    /// Makes the modules, and checks their declarations.
    fn compile(&self, definitions: &mut [Definition], loaded: Option<ModuleId>) -> Modules {
        let program = self.program;
        for &module in &self.modules.passing {
            program.retire(module);
        }
        let imports = items(definitions, Definition::is_import);
        let imports = program.add_prompt_module(MODULE, imports, loaded.as_slice());
        let mut scope = lasting_modules(definitions);
        scope.extend([imports].into_iter().chain(loaded));

        let is_new = |each: &Definition| each.is_lasting() && each.module.is_none();
        if definitions.iter().any(is_new) {
            let module = program.add_prompt_module(MODULE, items(definitions, is_new), &scope);
            let new = definitions.iter_mut().filter(|each| is_new(each));
            new.for_each(|definition| definition.module = Some(module));
            scope.insert(0, module);
        }
        let code = items(definitions, |each| !each.is_lasting() && !each.is_import());
        let code = code.into_iter().chain(stand_ins(definitions));
        let code = program.add_prompt_module(MODULE, code, &scope);
        scope.insert(0, code);
        Modules {
            passing: vec![imports, code],
            loaded,
            scope,
        }
    }
}

pub fn take_errors(program: &Program) -> Vec<Diagnostic> {
    let mut errors = program.take_diagnostics();
    errors.retain(|diagnostic| diagnostic.severity == Severity::Error);
    errors
}

/// Oldest first.
fn lasting_modules(definitions: &[Definition]) -> Vec<ModuleId> {
    let mut modules: Vec<_> = definitions.iter().filter_map(|each| each.module).collect();
    modules.sort_by_key(|module| module.0);
    modules.dedup();
    modules
}

fn items(definitions: &[Definition], is_wanted: impl Fn(&Definition) -> bool) -> Vec<Item> {
    let wanted = definitions.iter().filter(|each| is_wanted(each));
    wanted.map(|each| each.item.clone()).collect()
}

/// Clauses for the predicates that have none, and the import that those need.
fn stand_ins(definitions: &[Definition]) -> Vec<Item> {
    let stand_in = |declared: &Definition| {
        let ItemKind::Signature(signature) = &declared.item.kind else {
            return None;
        };
        let defines =
            |each: &Definition| each.subject == declared.subject && each.clause().is_some();
        (!definitions.iter().any(defines))
            .then(|| definitions::stand_in(&declared.subject, signature))
    };
    let mut items: Vec<Item> = definitions.iter().filter_map(stand_in).collect();
    if let Some(first) = items.first() {
        let import = Definition::imports(&QualifiedName::from_dotted("require"), first.span, true);
        items.extend(import.into_iter().map(|import| import.item));
    }
    items
}

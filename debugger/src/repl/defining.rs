//! Takes declarations and files into the workspace, and says what became of them.

use std::path::Path;

use vm_compiler::diagnostics::Diagnostic;
use vm_compiler::program::{Constraint, PredicateId, PredicateKind, Program, Type};
use vm_grammar::Term;

use super::definitions::Definition;
use super::workspace::Effects;
use super::{Outcome, Repl};
use crate::prompt;

impl Repl<'_> {
    pub(super) fn load(&mut self, file: &Path) -> Outcome {
        let effects = self.workspace.load(file)?;
        self.show_effects(effects, &[]);
        Ok(())
    }

    pub(super) fn define_together(&mut self, definitions: &mut Vec<Definition>) {
        let definitions = std::mem::take(definitions);
        if !definitions.is_empty() {
            let mut terms = definitions.iter().map(|definition| &definition.term);
            let imported = terms.try_for_each(|term| self.import_qualifiers(term));
            let outcome = imported.and_then(|()| self.declare(definitions));
            self.report(outcome);
        }
    }

    pub(super) fn declare(&mut self, declarations: Vec<Definition>) -> Outcome {
        self.close_predicate();
        self.add(declarations)
    }

    fn add(&mut self, added: Vec<Definition>) -> Outcome {
        let is_replaced = |old: &Definition| {
            let mut replacing = added.iter().filter(|new| !new.is_addition());
            replacing.any(|new| new.subject == old.subject)
        };
        let effects = match added.iter().all(Definition::is_import) {
            true => self.workspace.import(&added)?,
            false => self.workspace.replace(is_replaced, &added)?,
        };
        self.show_effects(effects, &[]);
        Ok(())
    }

    pub(super) fn remove(&mut self, is_removed: impl Fn(&Definition) -> bool) -> Outcome {
        let effects = self.workspace.remove(is_removed)?;
        self.show_effects(effects, &[]);
        Ok(())
    }

    /// Imports the modules that the term's names are qualified with, and those of its numbers.
    pub(super) fn import_qualifiers(&mut self, term: &Term) -> Outcome {
        let missing =
            prompt::missing_modules(self.program(), self.workspace.imports_module(), term);
        let imports = missing
            .iter()
            .flat_map(|name| Definition::imports(name, false));
        match missing.is_empty() {
            true => Ok(()),
            false => self.add(imports.collect()),
        }
    }

    /// Only the warnings inside `warned` are shown: the others have been seen before.
    pub(super) fn show_effects(&mut self, mut effects: Effects, warned: &[Definition]) {
        let is_new = |warning: &Diagnostic| warned.iter().any(|each| each.holds(warning.span));
        effects.warnings.retain(is_new);
        self.show_diagnostics(&[effects.warnings, effects.errors].concat());
        for subject in effects.dropped {
            self.note(format_args!("dropped {subject}, which no longer compiles"));
        }
        for name in self.bindings.drop_outdated(&mut self.process) {
            self.note(format_args!("dropped {name}, whose type has been replaced"));
        }
    }
}

/// The predicate's types, as `func length(list(T)) = int`.
pub fn declaration(program: &Program, id: PredicateId) -> Option<String> {
    let predicate = program.predicate(id);
    let signature = predicate.signature.get()?;
    // Inferred variables have no names worth showing.
    let is_inferred = signature.variables.iter().any(|name| *name == "T_1");
    let variables = if is_inferred {
        &[][..]
    } else {
        &signature.variables
    };
    let applied = |name: &str, types: &[Type]| {
        let types: Vec<_> = (types.iter().map(|each| program.show_type(each, variables))).collect();
        match types.is_empty() {
            true => name.to_owned(),
            false => format!("{name}({})", types.join(", ")),
        }
    };
    let (arguments, result) = (signature.arguments).split_at(
        signature
            .arguments
            .len()
            .checked_sub(predicate.kind.results())?,
    );
    let name = vm_grammar::quote_atom(predicate.name.as_str());
    let mut text = format!("{} {}", predicate.kind.keyword(), applied(&name, arguments));
    if let (PredicateKind::Function, [result]) = (predicate.kind, result) {
        text += &format!(" = {}", program.show_type(result, variables));
    }
    let show =
        |each: &Constraint| applied(program.class(each.class).name.as_str(), &each.arguments);
    match &signature.constraints.iter().map(show).collect::<Vec<_>>()[..] {
        [] => {}
        [only] => text += &format!(" <= {only}"),
        several => text += &format!(" <= ({})", several.join(", ")),
    }
    Some(text)
}

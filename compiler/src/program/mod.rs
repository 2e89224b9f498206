//! The declarations of a program.
//!
//! The tables only grow, behind a shared reference. So a pass can hold one declaration while it
//! looks up another, and a library declaration is read only when something names it.

mod identifiers;
mod insts;
mod predicates;
mod types;

use std::path::PathBuf;
use std::rc::Rc;

use vm_grammar::{QualifiedName, Span, Symbol, Term};

use crate::diagnostics::Diagnostic;
pub use identifiers::*;
pub use insts::*;
pub use predicates::*;
pub use types::*;

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub search_directories: Vec<PathBuf>,
    pub infer_all: bool,
    pub trace_flags: Vec<String>,
    /// Whether the code is for the debugger, which trace goals and `$grade` can ask.
    pub traced: bool,
}

pub struct Module {
    /// Fully qualified, with dots.
    pub name: Symbol,
    pub span: Span,
    pub is_library: bool,
}

pub struct Program {
    pub options: Options,
    pub(crate) typed: crate::typing::Cache,
    pub(crate) checked: crate::modes::Cache,
}

/// Every lookup `from` a module sees what that module's implementation section sees.
#[allow(unused_variables)]
impl Program {
    pub fn module(&self, id: ModuleId) -> &Module {
        todo!()
    }
    pub fn type_definition(&self, id: TypeId) -> &TypeDefinition {
        todo!()
    }
    pub fn constructor(&self, id: ConstructorId) -> &Constructor {
        todo!()
    }
    pub fn inst_definition(&self, id: InstId) -> &InstDefinition {
        todo!()
    }
    pub fn predicate(&self, id: PredicateId) -> &Predicate {
        todo!()
    }
    pub fn mode_declaration(&self, id: ProcedureId) -> &ModeDeclaration {
        todo!()
    }
    pub fn clauses(&self, id: PredicateId) -> &[Clause] {
        todo!()
    }
    pub fn class(&self, id: ClassId) -> &Class {
        todo!()
    }
    pub fn instance(&self, id: InstanceId) -> &Instance {
        todo!()
    }

    /// The modules that are not the library's, the main one first.
    pub fn user_modules(&self) -> Vec<ModuleId> {
        todo!()
    }
    /// Every predicate that the module defines, instance methods and generated ones included.
    pub fn predicates_of(&self, module: ModuleId) -> Vec<PredicateId> {
        todo!()
    }
    /// The instances that the module defines.
    pub fn instances_in(&self, module: ModuleId) -> Vec<InstanceId> {
        todo!()
    }
    /// The class's instances in every module loaded so far.
    pub fn instances_of(&self, class: ClassId) -> Vec<InstanceId> {
        todo!()
    }
    /// What runs before `main`, in order: the initial values of mutables, and `initialise`.
    pub fn initialisers(&self) -> Vec<PredicateId> {
        todo!()
    }
    pub fn finalisers(&self) -> Vec<PredicateId> {
        todo!()
    }

    /// The visible predicates and functions of that name, of every arity.
    pub fn find_predicates(&self, from: ModuleId, name: &QualifiedName) -> Vec<PredicateId> {
        todo!()
    }
    /// The visible constructors of that name, of every arity.
    pub fn find_constructors(&self, from: ModuleId, name: &QualifiedName) -> Vec<ConstructorId> {
        todo!()
    }
    pub fn find_fields(&self, from: ModuleId, name: &QualifiedName) -> Vec<FieldId> {
        todo!()
    }
    pub fn find_instances(&self, from: ModuleId, class: ClassId) -> Vec<InstanceId> {
        todo!()
    }
    /// Whether the module sees the type's body, and not just an abstract declaration.
    pub fn sees_definition(&self, from: ModuleId, id: TypeId) -> bool {
        todo!()
    }
    /// For a predicate, function, constructor or field that was not found: the module to
    /// import, the qualifier that `use_module` needs, or the nearest name.
    pub fn advice_for_unknown_name(&self, from: ModuleId, name: &QualifiedName) -> Option<String> {
        todo!()
    }
    /// Whether an import or an item of the module had an error, so that an unknown name may be
    /// a mere consequence of it.
    pub fn may_lack_declarations(&self, module: ModuleId) -> bool {
        todo!()
    }
    /// A predicate of the library, exported or not, whose module is loaded if need be.
    pub fn library_predicate(
        &self,
        module: &str,
        name: &str,
        argument_count: usize,
    ) -> Option<PredicateId> {
        todo!()
    }
    pub fn library_type(&self, module: &str, name: &str, arity: usize) -> Option<TypeId> {
        todo!()
    }

    /// Reads a type, appending new variable names. `None` after reporting an error.
    pub fn resolve_type(
        &self,
        from: ModuleId,
        term: &Term,
        variables: &mut Vec<Symbol>,
    ) -> Option<Type> {
        todo!()
    }
    /// Reads a mode, appending new inst variable names. `None` after reporting an error.
    pub fn resolve_mode(
        &self,
        from: ModuleId,
        term: &Term,
        variables: &mut Vec<Symbol>,
    ) -> Option<Mode> {
        todo!()
    }
    /// The type with every equivalence expanded, abstract ones too.
    pub fn expand(&self, unexpanded: &Type) -> Type {
        todo!()
    }

    /// The type as a user would write it, given the names of its variables.
    pub fn show_type(&self, shown: &Type, variables: &[Symbol]) -> String {
        todo!()
    }
    /// For messages: ``predicate `append/3` `` or ``function `length/1` ``.
    pub fn show_predicate(&self, id: PredicateId) -> String {
        todo!()
    }
    /// The file's bare name and the line where the span starts, after `#line` directives.
    pub fn place(&self, span: Span) -> (Rc<str>, u32) {
        todo!()
    }
    pub fn source_text(&self, span: Span) -> &str {
        todo!()
    }

    /// Keeps a diagnostic, unless an equal one is there already.
    pub fn report(&self, diagnostic: Diagnostic) {
        todo!()
    }
    pub fn error_count(&self) -> usize {
        todo!()
    }
}

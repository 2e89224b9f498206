//! Finds declarations by name. A lookup `from` a module sees what its implementation section sees.

use vm_grammar::{QualifiedName, Symbol, Term};

use super::{
    ClassId, ConstructorId, FieldId, InstanceId, Mode, ModuleId, PredicateId, Program, Type,
    TypeBody, TypeHead, TypeId,
};
use crate::declare::{self, Namespace, Scope};

impl Program {
    /// The visible predicates and functions of that name, of every arity.
    pub fn find_predicates(&self, from: ModuleId, name: &QualifiedName) -> Vec<PredicateId> {
        let mut found = Vec::new();
        for view in Scope::body(self, from).views_for(name) {
            if !view.is_whole && !declare::may_export_predicate(self, view.module, name.name) {
                continue;
            }
            let named = declare::predicates_named(self, view.module, name.name);
            found.extend(
                named
                    .iter()
                    .filter(|id| view.is_whole || self.predicate(**id).is_exported),
            );
        }
        found
    }

    /// The visible constructors of that name, of every arity.
    pub fn find_constructors(&self, from: ModuleId, name: &QualifiedName) -> Vec<ConstructorId> {
        let owners = declare::types_with(Scope::body(self, from), Namespace::Constructor, name);
        let named = owners
            .into_iter()
            .flat_map(|owner| declare::constructors_named(self, owner, name.name));
        named.map(|(id, _)| id).collect()
    }

    pub fn find_fields(&self, from: ModuleId, name: &QualifiedName) -> Vec<FieldId> {
        let owners = declare::types_with(Scope::body(self, from), Namespace::Field, name);
        let constructors = owners
            .into_iter()
            .flat_map(|owner| self.constructors_of(owner));
        let field_of = |constructor| {
            let fields = &self.constructor(constructor).fields;
            let position = fields
                .iter()
                .position(|field| field.name == Some(name.name))? as u32;
            Some(FieldId {
                constructor,
                position,
            })
        };
        constructors.filter_map(field_of).collect()
    }

    fn constructors_of(&self, owner: TypeId) -> impl Iterator<Item = ConstructorId> + use<> {
        let count = self.type_definition(owner).constructors().len() as u32;
        (0..count).map(move |position| ConstructorId { owner, position })
    }

    /// The class's instances that the module sees, among them those of indirect imports.
    pub(crate) fn find_instances(&self, from: ModuleId, class: ClassId) -> Vec<InstanceId> {
        let mut found = Vec::new();
        for view in Scope::body(self, from).indirect_views() {
            let instances = declare::instances_of(self, view.module, class).into_iter();
            found.extend(
                instances.filter(|id| view.is_whole || self.tables.instances[id.index()].1),
            );
        }
        found
    }

    /// Whether the module sees the type's body, and not just an abstract declaration.
    pub(crate) fn sees_definition(&self, from: ModuleId, id: TypeId) -> bool {
        Scope::body(self, from).sees_body(self.tables.types.slot(id.0))
    }

    /// For a predicate, function, constructor or field that was not found: the module to
    /// import, the qualifier that `use_module` needs, or the nearest name.
    pub(crate) fn advice_for_unknown_name(
        &self,
        from: ModuleId,
        name: &QualifiedName,
    ) -> Option<String> {
        let namespaces = [
            Namespace::Predicate,
            Namespace::Constructor,
            Namespace::Field,
        ];
        declare::advice(Scope::body(self, from), &namespaces, name)
    }

    /// Whether an import or an item of the module had an error, so that an unknown name may be
    /// a mere consequence of it.
    pub(crate) fn may_lack_declarations(&self, module: ModuleId) -> bool {
        Scope::body(self, module).may_lack_names()
    }

    /// A predicate of the library, exported or not, whose module is loaded if need be.
    pub fn library_predicate(
        &self,
        module: &str,
        name: &str,
        argument_count: usize,
    ) -> Option<PredicateId> {
        let module = declare::library_module(self, module)?;
        let named = declare::predicates_named(self, module, Symbol::new(name));
        named
            .iter()
            .copied()
            .find(|id| self.predicate(*id).argument_count == argument_count)
    }

    pub fn library_type(&self, module: &str, name: &str, arity: usize) -> Option<TypeId> {
        let module = declare::library_module(self, module)?;
        self.tables
            .types
            .exact(self, module, Symbol::new(name), arity)
            .map(TypeId)
    }

    pub(crate) fn is_io_state(&self, id: TypeId) -> bool {
        let slot = self.tables.types.slot(id.0);
        let module = self.module(slot.module);
        slot.name == "state" && module.is_library && module.name == "io"
    }

    /// Reads a type, appending new variable names. `None` after reporting an error.
    pub(crate) fn resolve_type(
        &self,
        from: ModuleId,
        term: &Term,
        variables: &mut Vec<Symbol>,
    ) -> Option<Type> {
        declare::resolve_type(Scope::body(self, from), term, variables)
    }

    /// Reads a mode, appending new inst variable names. `None` after reporting an error.
    pub(crate) fn resolve_mode(
        &self,
        from: ModuleId,
        term: &Term,
        variables: &mut Vec<Symbol>,
    ) -> Option<Mode> {
        declare::resolve_mode(Scope::body(self, from), term, variables)
    }

    /// The type with every equivalence expanded, abstract ones too.
    pub fn expand(&self, unexpanded: &Type) -> Type {
        self.expand_where(unexpanded, &|_| true)
    }

    /// The type with those equivalences expanded that `is_open` allows.
    pub(crate) fn expand_where(
        &self,
        unexpanded: &Type,
        is_open: &impl Fn(TypeId) -> bool,
    ) -> Type {
        let Type::Applied(head, arguments) = unexpanded else {
            return unexpanded.clone();
        };
        let arguments = arguments
            .iter()
            .map(|argument| self.expand_where(argument, is_open));
        if let TypeHead::Named(id) = head
            && let TypeBody::Equivalence(meaning) = &self.type_definition(*id).body
            && is_open(*id)
        {
            return self
                .expand_where(meaning, is_open)
                .substitute(&arguments.collect::<Vec<_>>());
        }
        Type::Applied(*head, arguments.collect())
    }
}

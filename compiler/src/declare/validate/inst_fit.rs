//! Whether a declared inst can describe the values of its type.

use rustc_hash::FxHashSet;
use vm_grammar::{Symbol, quote_atom};

use super::types::base_type;
use crate::declare::constructors_named;
use crate::declare::resolve::substitute;
use crate::diagnostics::Diagnostic;
use crate::program::{
    BoundFunctor, FunctorName, HigherOrderInst, Inst, InstId, ModeDeclaration, Predicate,
    PredicateKind, Program, Type, TypeHead, TypeVariable,
};

pub(super) fn check_mode(program: &Program, predicate: &Predicate, mode: &ModeDeclaration) {
    let Some(signature) = predicate.signature.get() else {
        return;
    };
    for (position, (argument, declared)) in
        signature.arguments.iter().zip(&mode.arguments).enumerate()
    {
        let mut fitting = Fitting::new(program, &signature.variables);
        if let Err(reason) = fitting
            .fit(&declared.initial, argument)
            .and_then(|()| fitting.fit(&declared.last, argument))
        {
            let message = format!(
                "the mode of argument {} does not fit its type: {reason}",
                position + 1
            );
            let mut error = Diagnostic::error(mode.span, message);
            if mode.span != predicate.span {
                error = error.label(predicate.span, "the types are declared here");
            }
            program.report(error);
        }
    }
}

/// Checks an inst against the type that it is declared `for`.
pub(super) fn check_definition(program: &Program, id: InstId) {
    let definition = program.inst_definition(id);
    let parameters: &[Symbol] = match definition.for_type {
        None | Some(TypeHead::Tuple) => return,
        Some(TypeHead::Named(named)) => &program.type_definition(named).parameters,
        Some(_) => &[],
    };
    let arguments = Type::variables(0..parameters.len());
    let declared = definition
        .for_type
        .map(|head| Type::Applied(head, arguments.collect()));
    if let Some(Err(reason)) =
        declared.map(|declared| Fitting::new(program, parameters).fit(&definition.body, &declared))
    {
        let message = format!(
            "the inst `{}` does not fit the type that it is for: {reason}",
            definition.name
        );
        program.report(Diagnostic::error(definition.span, message));
    }
}

struct Fitting<'p> {
    program: &'p Program,
    variables: &'p [Symbol],
    /// Each named inst is unfolded once for each type constructor, so recursive ones end.
    seen: FxHashSet<(InstId, TypeHead)>,
}

impl<'p> Fitting<'p> {
    fn new(program: &'p Program, variables: &'p [Symbol]) -> Self {
        let seen = FxHashSet::default();
        Fitting {
            program,
            variables,
            seen,
        }
    }

    fn show(&self, shown: &Type) -> String {
        self.program.show_type(shown, self.variables)
    }

    /// A subtype's values may be described as those of its base type.
    fn fit(&mut self, inst: &Inst, written: &Type) -> Result<(), String> {
        if matches!(
            inst,
            Inst::Free | Inst::NotReached | Inst::Ground(_) | Inst::Parameter(_)
        ) {
            return Ok(());
        }
        let base = base_type(self.program, written);
        let Some(head) = base.head() else {
            return Ok(());
        };
        match inst {
            Inst::Variable(_, bound) => self.fit(bound, written),
            Inst::Defined(id, arguments) if self.seen.insert((*id, head)) => {
                let definition = self.program.inst_definition(*id);
                if definition
                    .for_type
                    .and_then(|meant| self.base_head(meant))
                    .is_some_and(|meant| meant != head)
                {
                    return Err(format!(
                        "the inst `{}` is not for `{}`",
                        definition.name,
                        self.show(written)
                    ));
                }
                self.fit(&substitute(&definition.body, arguments), written)
            }
            Inst::HigherOrder(inner) => self.fit_higher_order(inner, &base, written),
            Inst::Bound(_, functors) => functors
                .iter()
                .try_for_each(|functor| self.fit_functor(functor, &base, written)),
            _ => Ok(()),
        }
    }

    fn base_head(&self, head: TypeHead) -> Option<TypeHead> {
        let TypeHead::Named(id) = head else {
            return Some(head);
        };
        let arguments =
            vec![Type::Variable(TypeVariable(0)); self.program.tables.types.slot(id.0).arity];
        base_type(self.program, &Type::Applied(head, arguments.into())).head()
    }

    fn fit_higher_order(
        &mut self,
        inst: &HigherOrderInst,
        base: &Type,
        written: &Type,
    ) -> Result<(), String> {
        let is_same_kind = matches!(
            (inst.kind, base.head()),
            (PredicateKind::Predicate, Some(TypeHead::Predicate(_)))
                | (PredicateKind::Function, Some(TypeHead::Function(_)))
        );
        if !is_same_kind || inst.modes.len() != base.arguments().len() {
            let arity = inst.modes.len() - inst.kind.results();
            return Err(format!(
                "the inst is that of a {} of arity {arity}, but the type is `{}`",
                inst.kind.name(),
                self.show(written)
            ));
        }
        inst.modes
            .iter()
            .zip(base.arguments())
            .try_for_each(|(mode, argument)| {
                self.fit(&mode.initial, argument)?;
                self.fit(&mode.last, argument)
            })
    }

    fn fit_functor(
        &mut self,
        functor: &BoundFunctor,
        base: &Type,
        written: &Type,
    ) -> Result<(), String> {
        let Some(types) = self.argument_types(functor, base) else {
            let shown = self.show(written);
            return Err(match &functor.name {
                FunctorName::Name(name) => {
                    let (name, arity) = (quote_atom(name.as_str()), functor.arguments.len());
                    format!("`{shown}` has no constructor `{name}/{arity}`")
                }
                _ => format!("the inst lists a literal that is no `{shown}`"),
            });
        };
        let mut pairs = functor.arguments.iter().zip(&types);
        pairs.try_for_each(|(inst, argument)| self.fit(inst, argument))
    }

    /// `None` if the type lacks the functor, and empty if its arguments' types cannot be known.
    fn argument_types(&self, functor: &BoundFunctor, base: &Type) -> Option<Vec<Type>> {
        let arity = functor.arguments.len();
        match (&functor.name, base.head()?) {
            (FunctorName::Integer(_), TypeHead::Integer(_))
            | (FunctorName::Float(_), TypeHead::Float)
            | (FunctorName::String(_), TypeHead::String) => Some(Vec::new()),
            (FunctorName::Name(name), TypeHead::Character) => {
                (arity == 0 && name.as_str().chars().count() == 1).then(Vec::new)
            }
            (FunctorName::Name(name), TypeHead::Tuple) => (*name == "{}"
                && arity == base.arguments().len())
            .then(|| base.arguments().to_vec()),
            (_, TypeHead::Named(id))
                if self.program.type_definition(id).constructors().is_empty() =>
            {
                Some(Vec::new())
            }
            (FunctorName::Name(name), TypeHead::Named(id)) => {
                let mut named = constructors_named(self.program, id, *name);
                let (_, constructor) = named.find(|(_, each)| each.fields.len() == arity)?;
                if !constructor.existentials.is_empty() {
                    return Some(Vec::new());
                }
                let types = constructor.fields.iter().map(|field| &field.field_type);
                Some(
                    types
                        .map(|each| each.substitute(base.arguments()))
                        .collect(),
                )
            }
            _ => None,
        }
    }
}

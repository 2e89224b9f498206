//! The typing rule of `coerce`: both types must have one base type, with related arguments.

use vm_grammar::Span;

use super::checker::Checker;
use super::solver::Slot;
use crate::diagnostics::Diagnostic;
use crate::goal::Variable;
use crate::program::{Type, TypeBody, TypeHead, TypeId, TypeVariable};

#[derive(Clone, Copy)]
pub(super) struct Coercion {
    pub source: Variable,
    pub target: Variable,
    pub span: Span,
}

/// The arguments of the common base type, on both sides.
struct Common {
    base: TypeId,
    pairs: Vec<(Slot, Slot)>,
}

impl Checker<'_> {
    /// The union type itself, and then its supertypes as far as they are visible.
    fn ancestry(&mut self, slot: Slot) -> Vec<(TypeId, Vec<Slot>)> {
        let mut ancestry: Vec<(TypeId, Vec<Slot>)> = Vec::new();
        let mut next = Some(slot);
        while let Some((TypeHead::Named(id), arguments)) =
            next.and_then(|slot| self.solver.parts(slot))
            && let TypeBody::Union { supertype, .. } = &self.program.type_definition(id).body
            && ancestry.iter().all(|(seen, _)| *seen != id)
        {
            let supertype = supertype
                .as_ref()
                .filter(|_| self.program.sees_definition(self.module, id));
            next = supertype.map(|supertype| self.solver.import(supertype, &arguments));
            ancestry.push((id, arguments));
        }
        ancestry
    }

    fn common_base(&mut self, coercion: Coercion) -> Option<Common> {
        let (base, sources) = self.ancestry(Slot::of(coercion.source)).pop()?;
        let (other, targets) = self.ancestry(Slot::of(coercion.target)).pop()?;
        (base == other).then(|| Common {
            base,
            pairs: sources.into_iter().zip(targets).collect(),
        })
    }

    /// Where a parameter cannot vary, what is known of one side holds for the other.
    pub fn improve_coercions(&mut self) {
        for coercion in self.coercions.clone() {
            let Some(Common { base, pairs }) = self.common_base(coercion) else {
                continue;
            };
            for (position, (source, target)) in pairs.into_iter().enumerate() {
                if self.is_invariant(base, position) {
                    self.solver.unify(source, target);
                }
            }
        }
    }

    fn holds(&mut self, coercion: Coercion) -> bool {
        self.common_base(coercion)
            .is_some_and(|Common { base, pairs }| {
                pairs
                    .into_iter()
                    .enumerate()
                    .all(|(position, (source, target))| {
                        self.solver.unify(source, target)
                            || !self.is_invariant(base, position)
                                && (self.is_subtype(source, target)
                                    || self.is_subtype(target, source))
                    })
            })
    }

    fn is_subtype(&mut self, lower: Slot, upper: Slot) -> bool {
        if self.solver.unify(lower, upper) {
            return true;
        }
        let Some((head, uppers)) = self.solver.parts(upper) else {
            return false;
        };
        let lowers = match head {
            TypeHead::Named(id) => self
                .ancestry(lower)
                .into_iter()
                .find(|(ancestor, _)| *ancestor == id)
                .map(|(_, lowers)| lowers),
            _ => self
                .solver
                .parts(lower)
                .filter(|(other, _)| (head, *other) == (TypeHead::Tuple, TypeHead::Tuple))
                .map(|(_, lowers)| lowers),
        };
        lowers.is_some_and(|lowers| {
            lowers.len() == uppers.len()
                && lowers
                    .into_iter()
                    .zip(uppers)
                    .enumerate()
                    .all(|(position, (lower, upper))| match head {
                        TypeHead::Named(id) if self.is_invariant(id, position) => {
                            self.solver.unify(lower, upper)
                        }
                        _ => self.is_subtype(lower, upper),
                    })
        })
    }

    /// Whether the parameter occurs anywhere but directly in a field, in a tuple, or in the
    /// type's own recursion.
    fn is_invariant(&self, id: TypeId, parameter: usize) -> bool {
        let TypeBody::Union { constructors, .. } = &self.program.type_definition(id).body else {
            return true;
        };
        let mut fields = constructors
            .iter()
            .flat_map(|constructor| &constructor.fields);
        fields.any(|field| fixes(&self.program.expand(&field.field_type), id, parameter))
    }

    pub fn coercions_hold(&mut self) -> bool {
        self.coercions
            .clone()
            .into_iter()
            .all(|coercion| self.holds(coercion))
    }

    pub fn check_coercions(&mut self) {
        for coercion in self.coercions.clone() {
            if self.holds(coercion) {
                continue;
            }
            let [source, target] = [coercion.source, coercion.target].map(Slot::of);
            let help = if self.solver.has_unknown_part(source)
                || self.solver.has_unknown_part(target)
            {
                "say which type is meant, as in `coerce(X) : fruit`"
            } else {
                "`coerce` converts between union types that are subtypes (`=<`) of one visible base type"
            };
            let message = format!(
                "`{}` cannot be coerced to `{}`",
                self.solver.show(source),
                self.solver.show(target)
            );
            self.report(Diagnostic::error(coercion.span, message).help(help));
        }
    }
}

/// Whether a field of this type keeps the parameter of its owner from varying.
fn fixes(field: &Type, owner: TypeId, parameter: usize) -> bool {
    let is_parameter =
        |(position, argument): (u32, &Type)| *argument == Type::Variable(TypeVariable(position));
    match field {
        Type::Variable(_) => false,
        Type::Applied(TypeHead::Tuple, elements) => elements
            .iter()
            .any(|element| fixes(element, owner, parameter)),
        Type::Applied(TypeHead::Named(id), arguments)
            if *id == owner && (0..).zip(arguments.iter()).all(is_parameter) =>
        {
            false
        }
        Type::Applied(..) => {
            let mut occurs = false;
            field.for_each_variable(&mut |variable| occurs |= variable.index() == parameter);
            occurs
        }
    }
}

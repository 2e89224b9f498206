//! How the values of each constructor are built and recognised.

use std::rc::Rc;

use vm_machine::types::{ConstructorShape, Representation, choose_representations};

use super::Lowerer;
use crate::goal::Functor;
use crate::lowered::{CellTag, Selector, Static, Union};
use crate::program::{Constructor, Program, Type, TypeBody, TypeDefinition, TypeHead, TypeId};

pub(super) const TUPLE_TAG: CellTag = CellTag {
    primary: 0,
    secondary: None,
};

pub(super) struct Layout {
    /// The type itself, unless it is a subtype.
    pub(super) base: TypeId,
    pub(super) union: Union,
    /// For each constructor, its position in the base type.
    pub(super) ranks: Vec<usize>,
    /// For each constructor; none if the value is the constructor's only field.
    pub(super) selectors: Vec<Option<Selector>>,
}

impl Lowerer<'_> {
    pub(super) fn layout(&mut self, id: TypeId) -> Rc<Layout> {
        let program = self.program;
        Rc::clone(
            self.layouts
                .entry(id)
                .or_insert_with(|| Rc::new(Layout::new(program, id))),
        )
    }

    /// What tells a value with this functor from the others of its type, and the type's union.
    pub(super) fn selector(
        &mut self,
        functor: &Functor,
        arity: usize,
    ) -> (Option<Selector>, Option<Union>) {
        let selector = match functor {
            Functor::Constructor(id) => {
                let layout = self.layout(id.owner);
                return (layout.selectors[id.position as usize], Some(layout.union));
            }
            Functor::Tuple if arity == 0 => Selector::Word(0),
            Functor::Tuple => Selector::Cell(TUPLE_TAG),
            Functor::Integer(_, word) | Functor::Float(word) => Selector::Word(*word),
            Functor::Character(character) => Selector::Word((*character).into()),
            Functor::String(text) => {
                Selector::String(self.statics.intern(Static::String(Rc::clone(text))))
            }
        };
        (Some(selector), None)
    }
}

impl Layout {
    fn new(program: &Program, id: TypeId) -> Layout {
        let own = program.type_definition(id);
        let applied = Type::Applied(
            TypeHead::Named(id),
            super::descriptors::type_variables(own.parameters.len()).collect(),
        );
        let base = match base_type(program, &applied).head() {
            Some(TypeHead::Named(base)) => base,
            _ => id,
        };
        let inherited = program.type_definition(base);
        let representations = choose_representations(&shapes(inherited));
        let rank = |(position, own): (usize, &Constructor)| {
            let is_same = |other: &Constructor| {
                other.name == own.name && other.fields.len() == own.fields.len()
            };
            if base == id {
                position
            } else {
                inherited
                    .constructors()
                    .iter()
                    .position(is_same)
                    .unwrap_or(0)
            }
        };
        let ranks: Vec<usize> = own.constructors().iter().enumerate().map(rank).collect();
        let selector = |rank: &usize| match *representations.get(*rank)? {
            Representation::Constant(word) => Some(Selector::Word(word.into())),
            Representation::Cell { tag, secondary } => Some(Selector::Cell(CellTag {
                primary: tag,
                secondary,
            })),
            Representation::Transparent => None,
        };
        let constants = representations
            .iter()
            .filter(|one| matches!(one, Representation::Constant(_)))
            .count();
        let union = Union {
            constants: constants as u32,
            cells: (representations.len() - constants) as u32,
        };
        Layout {
            base,
            union,
            selectors: ranks.iter().map(selector).collect(),
            ranks,
        }
    }
}

/// The end of the type's chain of supertypes.
pub(super) fn base_type(program: &Program, subtype: &Type) -> Type {
    let mut current = subtype.clone();
    let mut seen = Vec::new();
    while let Some(TypeHead::Named(id)) = current.head()
        && let TypeBody::Union {
            supertype: Some(supertype),
            ..
        } = &program.type_definition(id).body
        && !seen.contains(&id)
    {
        seen.push(id);
        current = program.expand(supertype).substitute(current.arguments());
    }
    current
}

pub(super) fn shapes(definition: &TypeDefinition) -> Vec<ConstructorShape> {
    let shape = |constructor: &Constructor| ConstructorShape {
        arity: constructor.fields.len(),
        existentials: constructor.existentials.len(),
    };
    definition.constructors().iter().map(shape).collect()
}

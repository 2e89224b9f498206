//! How the constructors of a discriminated union are laid out. Compiler and machine both ask here.
//!
//! A value `word` of a union with `constants` constants is the constant `word` if
//! `word < constants`. Otherwise it is a cell, and `word & 7` is its primary tag.

/// The primary tag that constructors share when there are more than eight with cells.
pub const SHARED_TAG: u8 = 7;

/// What the choice of a representation depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ConstructorShape {
    pub arity: usize,
    /// How many existentially quantified type variables it has.
    pub existentials: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Representation {
    /// The word is this number.
    Constant(u32),
    /// A tagged pointer to: the secondary tag if there is one, a descriptor for each existential
    /// type variable, and the arguments.
    Cell { tag: u8, secondary: Option<u32> },
    /// The word is the only argument of the only constructor.
    Transparent,
}

impl Representation {
    /// The index of the first word after the secondary tag.
    pub(crate) fn first_field(self) -> usize {
        usize::from(matches!(
            self,
            Representation::Cell {
                secondary: Some(_),
                ..
            }
        ))
    }
}

/// The representation of each constructor of a type, given all of them in the order of their
/// declaration. For a subtype, ask about its base type.
pub fn choose_representations(shapes: &[ConstructorShape]) -> Vec<Representation> {
    if let [
        ConstructorShape {
            arity: 1,
            existentials: 0,
        },
    ] = shapes
    {
        return vec![Representation::Transparent];
    }
    let is_constant = |shape: &ConstructorShape| shape.arity + shape.existentials == 0;
    let shared = u32::from(SHARED_TAG);
    let tags_suffice = shapes.iter().filter(|shape| !is_constant(shape)).count() <= 8;
    let (mut constants, mut cells) = (0, 0);
    let choose = |shape| {
        if is_constant(shape) {
            constants += 1;
            return Representation::Constant(constants - 1);
        }
        let number = cells;
        cells += 1;
        Representation::Cell {
            tag: number.min(shared) as u8,
            secondary: (!tags_suffice && number >= shared).then(|| number - shared),
        }
    };
    shapes.iter().map(choose).collect()
}

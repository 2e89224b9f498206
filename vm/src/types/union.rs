//! Discriminated unions: their constructors, and the tables that tell which one built a value.

use super::TypePattern;
use super::representation::{ConstructorShape, Representation, SHARED_TAG, choose_representations};
use crate::heap::Word;
use std::cell::OnceCell;

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Option<String>,
    /// Its variables are the type's parameters, and then the constructor's existential variables.
    pub pattern: TypePattern,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    /// Without a module qualifier. The list constructors are `[]` and `[|]`.
    pub name: String,
    pub existentials: usize,
    pub fields: Vec<Field>,
}

/// The constructors of a discriminated union, with the tables that decode its values.
#[derive(Clone, Debug)]
pub struct Union {
    constructors: Vec<Constructor>,
    representations: Vec<Representation>,
    /// Each constructor's position in the base type, which decides the standard order.
    ranks: Vec<u32>,
    /// Constructor indices: of the constants by value, and of the cells by tag plus secondary tag.
    constants: Vec<u32>,
    cells: Vec<u32>,
    has_secondary_tags: bool,
    /// The constructors with a field whose type includes a higher-order inst.
    with_insts: Vec<usize>,
    alphabetical: OnceCell<Vec<usize>>,
}

impl Union {
    /// A type with these constructors, in the order of their declaration.
    pub fn new(constructors: Vec<Constructor>) -> Union {
        let shape = |constructor: &Constructor| ConstructorShape {
            arity: constructor.fields.len(),
            existentials: constructor.existentials,
        };
        let shapes: Vec<_> = constructors.iter().map(shape).collect();
        let ranks = (0..constructors.len() as u32).collect();
        Union::with_layout(constructors, choose_representations(&shapes), ranks)
    }

    /// A subtype. `base` has the shapes of all constructors of its base type, and each of its own
    /// constructors comes with its position among those.
    pub fn subtype(base: &[ConstructorShape], constructors: Vec<(usize, Constructor)>) -> Union {
        let inherited = choose_representations(base);
        let representations = constructors
            .iter()
            .map(|(rank, _)| inherited[*rank])
            .collect();
        let (ranks, constructors) = constructors
            .into_iter()
            .map(|(rank, constructor)| (rank as u32, constructor))
            .unzip();
        Union::with_layout(constructors, representations, ranks)
    }

    fn with_layout(
        constructors: Vec<Constructor>,
        representations: Vec<Representation>,
        ranks: Vec<u32>,
    ) -> Union {
        let (mut constants, mut cells) = (Vec::new(), Vec::new());
        for (index, representation) in representations.iter().enumerate() {
            let (table, slot) = match *representation {
                Representation::Constant(value) => (&mut constants, value as usize),
                Representation::Cell { tag, secondary } => (
                    &mut cells,
                    usize::from(tag) + secondary.unwrap_or(0) as usize,
                ),
                Representation::Transparent => continue,
            };
            table.resize(table.len().max(slot + 1), 0);
            table[slot] = index as u32;
        }
        let has_secondary_tags = representations
            .iter()
            .any(|layout| layout.first_field() > 0);
        Union {
            constructors,
            representations,
            ranks,
            constants,
            cells,
            has_secondary_tags,
            with_insts: Vec::new(),
            alphabetical: OnceCell::new(),
        }
    }

    /// Notes that a field of constructor `index` has a higher-order inst. Descriptors say nothing
    /// of insts, so `construct.construct` cannot check such a field, and must refuse.
    pub fn note_inst_constraint(&mut self, index: usize) {
        self.with_insts.push(index);
    }

    pub(crate) fn has_inst_constraint(&self, index: usize) -> bool {
        self.with_insts.contains(&index)
    }

    pub fn constructors(&self) -> &[Constructor] {
        &self.constructors
    }

    #[inline]
    pub(crate) fn representation(&self, index: usize) -> Representation {
        self.representations[index]
    }

    #[inline]
    pub(crate) fn rank(&self, index: usize) -> u32 {
        self.ranks[index]
    }

    /// The indices of the constructors, ordered by name and then by arity.
    pub(crate) fn alphabetical(&self) -> &[usize] {
        self.alphabetical.get_or_init(|| {
            let mut indices: Vec<usize> = (0..self.constructors.len()).collect();
            indices.sort_by_key(|&index| self.name_and_arity(index));
            indices
        })
    }

    pub(crate) fn alphabetical_position(&self, index: usize) -> Option<usize> {
        let wanted = (index < self.constructors.len()).then(|| self.name_and_arity(index))?;
        self.alphabetical()
            .binary_search_by_key(&wanted, |&other| self.name_and_arity(other))
            .ok()
    }

    fn name_and_arity(&self, index: usize) -> (&str, usize) {
        (
            &self.constructors[index].name,
            self.constructors[index].fields.len(),
        )
    }

    /// The index of the constructor that built `word`.
    #[inline]
    pub(crate) fn constructor_of(&self, word: Word) -> usize {
        if let Some(&index) = self.constants.get(word.0 as usize) {
            return index as usize;
        }
        let mut slot = usize::from(word.tag());
        if self.has_secondary_tags && word.tag() == SHARED_TAG {
            slot += word.field(0).0 as usize;
        }
        self.cells.get(slot).map_or(0, |&index| index as usize)
    }
}

//! Turns a term into a value of a given type, as `io.read` does, without recursion.

use super::build::construct;
use super::library;
use super::typed::{self, Vocabulary};
use crate::heap::{Heap, OutOfMemory, Word};
use crate::primitives::signature::Output;
use crate::types::{Body, LibraryType, Representation, Scalar, TypeId, Types, Union};
use vm_grammar::{Term, TermKind};

/// How tuples and closures are laid out.
const PLAIN_CELL: Representation = Representation::Cell {
    tag: 0,
    secondary: None,
};

/// The value of type `descriptor` that `term` denotes, or `None` if it denotes none.
pub(crate) fn from_term(
    heap: &mut Heap,
    types: &Types,
    descriptor: TypeId,
    term: &Term,
) -> Result<Option<Word>, OutOfMemory> {
    build(heap, types, descriptor, term, None)
}

/// The same for the text of `write_typed`, which may have closures and existential types.
pub fn from_typed_term(
    heap: &mut Heap,
    types: &Types,
    descriptor: TypeId,
    term: &Term,
    vocabulary: &dyn Vocabulary,
) -> Result<Option<Word>, OutOfMemory> {
    build(heap, types, descriptor, term, Some(vocabulary))
}

fn build(
    heap: &mut Heap,
    types: &Types,
    descriptor: TypeId,
    term: &Term,
    vocabulary: Option<&dyn Vocabulary>,
) -> Result<Option<Word>, OutOfMemory> {
    let root = heap.cell(0, &[Word::ZERO])?;
    let mut builder = Builder {
        heap,
        types,
        vocabulary,
        pending: vec![Gap {
            term,
            descriptor,
            holder: root,
            index: 0,
        }],
    };
    while let Some(gap) = builder.pending.pop() {
        match builder.outermost(gap) {
            Ok(word) => builder.heap.initialise(gap.holder, gap.index, word),
            Err(Refusal::WrongType) => return Ok(None),
            Err(Refusal::OutOfMemory) => return Err(OutOfMemory),
        }
    }
    Ok(Some(root.field(0)))
}

enum Refusal {
    WrongType,
    OutOfMemory,
}

impl From<OutOfMemory> for Refusal {
    fn from(_: OutOfMemory) -> Refusal {
        Refusal::OutOfMemory
    }
}

/// A field of a new object, and the term whose value belongs there.
#[derive(Clone, Copy)]
struct Gap<'a> {
    term: &'a Term,
    descriptor: TypeId,
    holder: Word,
    index: usize,
}

struct Builder<'a> {
    heap: &'a mut Heap,
    types: &'a Types,
    vocabulary: Option<&'a dyn Vocabulary>,
    pending: Vec<Gap<'a>>,
}

impl<'a> Builder<'a> {
    /// Builds one level, and leaves gaps for the arguments.
    fn outermost(&mut self, gap: Gap<'a>) -> Result<Word, Refusal> {
        let Gap {
            term, descriptor, ..
        } = gap;
        let parameters = self.types.arguments(descriptor);
        let definition = self.types.definition(descriptor);
        match (definition.library_type, &definition.body, term.functor()) {
            (Some(LibraryType::Bitmap), ..) => self.bitmap(term),
            (Some(LibraryType::Integer), _, Some(("i", [_, digits]))) => {
                let integer = library::parse_integer(digits).ok_or(Refusal::WrongType)?;
                Ok(integer.into_word(self.heap)?)
            }
            (Some(LibraryType::VersionArray), _, Some(("version_array", [list]))) => {
                let array = self.array(list, parameters[0])?;
                let latest = self.heap.cell(0, &[array])?;
                Ok(self.heap.cell(0, &[latest])?)
            }
            // Their own constructors would let a text break their invariants.
            (Some(LibraryType::Integer | LibraryType::VersionArray), ..) => Err(Refusal::WrongType),
            (_, Body::Scalar(scalar), _) => self.scalar(*scalar, term),
            (_, Body::Array, Some(("array", [list]))) => self.array(list, parameters[0]),
            (_, Body::Tuple, Some(("{}", arguments))) if arguments.len() == parameters.len() => {
                self.cell(PLAIN_CELL, arguments, parameters)
            }
            (_, Body::Union(union), Some((name, arguments))) => {
                self.constructor(gap, union, name, arguments)
            }
            (_, Body::Descriptor, _) => {
                let named = self
                    .vocabulary
                    .and_then(|names| names.type_named(self.types, term));
                Ok(named.ok_or(Refusal::WrongType)?.word())
            }
            (_, Body::Closure { .. }, _) => {
                let closure = |vocabulary| typed::closure(self.types, vocabulary, descriptor, term);
                let parts = self.vocabulary.and_then(closure);
                self.cell_of_parts(PLAIN_CELL, parts.ok_or(Refusal::WrongType)?)
            }
            _ => Err(Refusal::WrongType),
        }
    }

    fn bitmap(&mut self, term: &Term) -> Result<Word, Refusal> {
        let parsed = term.as_string().and_then(library::parse_bitmap);
        let (bits, bytes) = parsed.ok_or(Refusal::WrongType)?;
        let bytes = self.heap.string(&bytes)?;
        Ok(self.heap.cell(0, &[Word(bits as u64), bytes])?)
    }

    fn scalar(&mut self, scalar: Scalar, term: &Term) -> Result<Word, Refusal> {
        let word = match (scalar, &term.kind) {
            (Scalar::String, TermKind::String(text)) => Some(self.heap.string(text.as_bytes())?),
            (Scalar::Float, TermKind::Float(number)) => Some(Word::from_float(*number)),
            (Scalar::Float, _) if self.vocabulary.is_some() => {
                typed::special_float(term).map(Word::from_float)
            }
            (Scalar::Char, _) => term
                .as_atom()
                .and_then(|name| name.parse().ok())
                .map(Word::from_char),
            (Scalar::Integer(wanted), TermKind::Integer(literal))
                if literal.integer_type == wanted =>
            {
                literal.to_word().map(Word)
            }
            _ => None,
        };
        word.ok_or(Refusal::WrongType)
    }

    fn constructor(
        &mut self,
        gap: Gap<'a>,
        union: &Union,
        name: &str,
        arguments: &'a [Term],
    ) -> Result<Word, Refusal> {
        let index = union.constructors().iter().position(|constructor| {
            constructor.name == name && constructor.fields.len() == arguments.len()
        });
        let index = index.ok_or(Refusal::WrongType)?;
        let constructor = &union.constructors()[index];
        if constructor.existentials > 0 {
            let parts = self.vocabulary.and_then(|vocabulary| {
                typed::existential(
                    self.types,
                    vocabulary,
                    gap.descriptor,
                    constructor,
                    arguments,
                )
            });
            return self.cell_of_parts(
                union.representation(index),
                parts.ok_or(Refusal::WrongType)?,
            );
        }
        let field_types = self.types.field_types(gap.descriptor, union, index);
        match union.representation(index) {
            Representation::Transparent => {
                self.pending.push(Gap {
                    term: &arguments[0],
                    descriptor: field_types[0],
                    ..gap
                });
                Ok(Word::ZERO)
            }
            representation => self.cell(representation, arguments, field_types),
        }
    }

    fn cell(
        &mut self,
        representation: Representation,
        arguments: &'a [Term],
        types: &[TypeId],
    ) -> Result<Word, Refusal> {
        let holder = construct(
            self.heap,
            representation,
            &vec![Word::ZERO; arguments.len().max(1)],
        )?;
        let fields = arguments.iter().zip(types.iter().copied());
        Ok(self.leave_gaps(holder, representation.first_field(), fields))
    }

    fn cell_of_parts(
        &mut self,
        representation: Representation,
        typed::Parts {
            mut words,
            arguments,
        }: typed::Parts<'a>,
    ) -> Result<Word, Refusal> {
        let first = representation.first_field() + words.len();
        words.resize(words.len() + arguments.len(), Word::ZERO);
        let holder = construct(self.heap, representation, &words)?;
        Ok(self.leave_gaps(holder, first, arguments))
    }

    fn array(&mut self, list: &'a Term, descriptor: TypeId) -> Result<Word, Refusal> {
        let elements = list.list_elements().ok_or(Refusal::WrongType)?;
        let holder = self.heap.array(elements.len(), &[], Word::ZERO)?;
        let elements = elements.into_iter().map(|term| (term, descriptor));
        Ok(self.leave_gaps(holder, 1, elements))
    }

    /// Notes the terms and types of the words of `holder` from `first` on, and gives `holder`.
    fn leave_gaps(
        &mut self,
        holder: Word,
        first: usize,
        fields: impl IntoIterator<Item = (&'a Term, TypeId)>,
    ) -> Word {
        for ((term, descriptor), index) in fields.into_iter().zip(first..) {
            self.pending.push(Gap {
                term,
                descriptor,
                holder,
                index,
            });
        }
        holder
    }
}

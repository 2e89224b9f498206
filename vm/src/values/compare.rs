//! Equality and the standard order on values of any type, without recursion.
//!
//! The walk cannot call a user-defined predicate. At a type that has one it stops, and leaves the
//! pairs that are still to compare, so that library code can make the call and resume the walk.

use super::{Value, View};
use crate::heap::Word;
use crate::types::{Body, Representation, Scalar, TypeConstructorId, TypeId, Types, Union};
use smallvec::SmallVec;
use std::cmp::Ordering;

/// Two values of one type.
#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub(crate) descriptor: TypeId,
    pub(crate) left: Word,
    pub(crate) right: Word,
}

impl Pair {
    #[inline(always)]
    pub(crate) fn new(descriptor: TypeId, left: Word, right: Word) -> Pair {
        Pair {
            descriptor,
            left,
            right,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Question {
    /// Only whether the result is `Equal` means anything.
    Equality,
    Order,
    /// The order of the representations, whatever users have defined. It never stops.
    Representation,
    /// The same, but what only addresses tell apart is equal. So this one is fit for sorting.
    Appearance,
}

impl Question {
    #[inline(always)]
    fn respects_user_definitions(self) -> bool {
        matches!(self, Question::Equality | Question::Order)
    }

    /// The answer for two objects with nothing to compare but their addresses, which differ.
    fn of_distinct_objects(self) -> Ordering {
        match self {
            Question::Appearance => Ordering::Equal,
            _ => Ordering::Less,
        }
    }
}

pub(crate) struct Comparison<'a> {
    types: &'a Types,
    question: Question,
    /// The pairs still to compare, the next one last.
    pub(crate) pending: SmallVec<[Pair; 8]>,
}

/// Orders two values by type and then by representation, ignoring user-defined comparison.
/// Of two distinct references each is less than the other, so this is no order to sort by.
pub fn compare(types: &Types, left: Value, right: Value) -> Ordering {
    compare_values(types, Question::Representation, left, right)
}

/// A total order that agrees with `compare` wherever that is one.
pub(super) fn compare_appearances(types: &Types, left: Value, right: Value) -> Ordering {
    compare_values(types, Question::Appearance, left, right)
}

fn compare_values(types: &Types, question: Question, left: Value, right: Value) -> Ordering {
    types
        .compare(left.descriptor, right.descriptor)
        .then_with(|| {
            let pair = Pair::new(left.descriptor, left.word, right.word);
            Comparison::new(types, question)
                .run(pair)
                .unwrap_or(Ordering::Equal)
        })
}

/// The answer for a pair of built-in scalars, whose descriptors are known without a look-up.
#[inline(always)]
pub(crate) fn compare_scalars(question: Question, pair: Pair) -> Option<Ordering> {
    let Pair {
        descriptor,
        left,
        right,
    } = pair;
    if descriptor.is_signed_integer() {
        Some(left.int().cmp(&right.int()))
    } else if !descriptor.is_scalar() {
        None
    } else if descriptor == Scalar::String.descriptor() {
        Some(left.bytes().cmp(right.bytes()))
    } else if descriptor == Scalar::Float.descriptor() {
        Some(compare_floats(question, left.float(), right.float()))
    } else {
        Some(left.0.cmp(&right.0))
    }
}

/// A NaN is unequal to everything, but neither less nor greater.
fn compare_floats(question: Question, left: f64, right: f64) -> Ordering {
    match question {
        Question::Equality => left.partial_cmp(&right).unwrap_or(Ordering::Less),
        Question::Order => left.partial_cmp(&right).unwrap_or(Ordering::Equal),
        Question::Representation | Question::Appearance => left.total_cmp(&right),
    }
}

impl<'a> Comparison<'a> {
    #[inline]
    pub(crate) fn new(types: &'a Types, question: Question) -> Comparison<'a> {
        Comparison {
            types,
            question,
            pending: SmallVec::new(),
        }
    }

    /// The answer, or `None` if the walk stopped: the last pending pair is then the cause.
    pub(crate) fn run(&mut self, mut pair: Pair) -> Option<Ordering> {
        loop {
            let Some(order) = compare_scalars(self.question, pair).or_else(|| self.open(pair))
            else {
                self.pending.push(pair);
                return None;
            };
            if order.is_ne() {
                return Some(order);
            }
            match self.pending.pop() {
                Some(next) => pair = next,
                None => return Some(Ordering::Equal),
            }
        }
    }

    /// Compares the outermost level. If that is equal, the pairs of arguments become pending.
    #[inline]
    fn open(&mut self, pair: Pair) -> Option<Ordering> {
        let Pair {
            descriptor,
            left,
            right,
        } = pair;
        let types = self.types;
        let definition = types.definition(descriptor);
        if self.question.respects_user_definitions() && definition.is_noncanonical() {
            return None;
        }
        if left == right {
            return Some(Ordering::Equal);
        }
        Some(match &definition.body {
            Body::Union(union) => self.open_union(pair, union),
            Body::Tuple => {
                let fields = types.arguments(descriptor);
                self.open_fields(pair, 0, fields.len(), |index| fields[index])
            }
            Body::Array => left.length().cmp(&right.length()).then_with(|| {
                let element = types.arguments(descriptor)[0];
                self.open_fields(pair, 1, left.length(), |_| element)
            }),
            Body::Descriptor => types.compare(TypeId::from_word(left), TypeId::from_word(right)),
            Body::ConstructorDescriptor => types.compare_constructors(
                TypeConstructorId::from_word(left),
                TypeConstructorId::from_word(right),
            ),
            Body::Closure { .. } => self.open_closures(pair),
            // Addresses must not show, so distinct references have no order.
            Body::Opaque if self.question == Question::Order => return None,
            Body::Opaque | Body::Scalar(_) => self.question.of_distinct_objects(),
        })
    }

    #[inline]
    fn open_union(&mut self, pair: Pair, union: &Union) -> Ordering {
        let index = union.constructor_of(pair.left);
        let other = union.constructor_of(pair.right);
        if index != other {
            return union.rank(index).cmp(&union.rank(other));
        }
        let representation = union.representation(index);
        let first = representation.first_field();
        let existentials = union.constructors()[index].existentials;
        if existentials > 0 {
            let descriptor = |cell: Word, index| TypeId::from_word(cell.field(index));
            let order = (first..first + existentials)
                .map(|index| {
                    self.types
                        .compare(descriptor(pair.left, index), descriptor(pair.right, index))
                })
                .fold(Ordering::Equal, Ordering::then);
            return order.then_with(|| self.open_arguments(pair));
        }
        let fields = self.types.field_types(pair.descriptor, union, index);
        if representation == Representation::Transparent {
            self.pending.push(Pair {
                descriptor: fields[0],
                ..pair
            });
            return Ordering::Equal;
        }
        self.open_fields(pair, first, fields.len(), |index| fields[index])
    }

    /// Settles the leading scalar fields at once, which is all that most comparisons need.
    #[inline(always)]
    fn open_fields(
        &mut self,
        cells: Pair,
        first: usize,
        count: usize,
        type_of: impl Fn(usize) -> TypeId,
    ) -> Ordering {
        let field = |index| Pair {
            descriptor: type_of(index),
            left: cells.left.field(first + index),
            right: cells.right.field(first + index),
        };
        for index in 0..count {
            match compare_scalars(self.question, field(index)) {
                Some(Ordering::Equal) => {}
                Some(order) => return order,
                None => {
                    (index..count)
                        .rev()
                        .for_each(|later| self.pending.push(field(later)));
                    break;
                }
            }
        }
        Ordering::Equal
    }

    #[cold]
    fn open_closures(&mut self, pair: Pair) -> Ordering {
        let name = |word| match Value::new(word, pair.descriptor).view(self.types) {
            View::Closure { layout, .. } => layout.map(|layout| (&layout.module, &layout.name)),
            _ => None,
        };
        let procedures = pair.left.field(0).0.cmp(&pair.right.field(0).0);
        match (name(pair.left), name(pair.right)) {
            (None, None) => procedures.then(self.question.of_distinct_objects()),
            (left, right) => left
                .cmp(&right)
                .then(procedures)
                .then_with(|| self.open_arguments(pair)),
        }
    }

    /// The general way, for arguments whose types the values themselves carry.
    #[cold]
    fn open_arguments(&mut self, pair: Pair) -> Ordering {
        let lefts = Value::new(pair.left, pair.descriptor).arguments(self.types);
        let rights = Value::new(pair.right, pair.descriptor).arguments(self.types);
        for (left, right) in lefts.iter().rev().zip(rights.iter().rev()) {
            if left.descriptor != right.descriptor {
                return self.types.compare(left.descriptor, right.descriptor);
            }
            self.pending
                .push(Pair::new(left.descriptor, left.word, right.word));
        }
        Ordering::Equal
    }
}

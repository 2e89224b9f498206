//! Primitives on values of any type: comparing, hashing, copying, writing and reading.

use super::Primitive;
use super::signature::YesNo;
use crate::heap::{Heap, OutOfMemory, Word};
use crate::runtime::Runtime;
use crate::types::TypeId;
use crate::values::{self, Comparison, Detail, Pair, Question, Value, compare_scalars};
use std::borrow::Cow;
use std::cmp::Ordering;
use vm_grammar::{FileId, Reader, TermKind};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("generic.unify", unify),
    primitive!("generic.compare", compare),
    primitive!("generic.resume_unify", resume_unify),
    primitive!("generic.resume_compare", resume_compare),
    primitive!("generic.compare_representation", compare_representation),
    primitive!("generic.compare_strings", <[u8]>::cmp),
    primitive!("generic.hash", hash),
    primitive!("generic.copy", copy),
    primitive!("generic.write", write),
    primitive!("generic.uncaught_report", uncaught_report),
    primitive!("generic.read", read),
];

/// An answer, which counts only if no pairs remain, and a `private_builtin.pairs`: `done`, or
/// `pair(Left, Right, Rest)` with an existential type.
type Progress = Result<(Ordering, Word), OutOfMemory>;

fn unify(runtime: &mut Runtime, descriptor: TypeId, left: Word, right: Word) -> Progress {
    let pair = Pair::new(descriptor, left, right);
    begin(runtime, Question::Equality, pair)
}

fn compare(runtime: &mut Runtime, descriptor: TypeId, left: Word, right: Word) -> Progress {
    begin(runtime, Question::Order, Pair::new(descriptor, left, right))
}

fn resume_unify(runtime: &mut Runtime, rest: Word) -> Progress {
    resume(runtime, Question::Equality, rest)
}

fn resume_compare(runtime: &mut Runtime, rest: Word) -> Progress {
    resume(runtime, Question::Order, rest)
}

#[inline(always)]
fn begin(runtime: &mut Runtime, question: Question, pair: Pair) -> Progress {
    match compare_scalars(question, pair) {
        Some(order) => Ok((order, Word::NIL)),
        None => walk(runtime, question, pair, Word::NIL),
    }
}

fn resume(runtime: &mut Runtime, question: Question, rest: Word) -> Progress {
    match first_pair(rest) {
        Some((pair, rest)) => walk(runtime, question, pair, rest),
        None => Ok((Ordering::Equal, Word::NIL)),
    }
}

fn walk(runtime: &mut Runtime, question: Question, mut pair: Pair, mut rest: Word) -> Progress {
    let mut comparison = Comparison::new(&runtime.types, question);
    loop {
        match (comparison.run(pair), first_pair(rest)) {
            (Some(Ordering::Equal), Some(next)) => (pair, rest) = next,
            (Some(order), _) => return Ok((order, Word::NIL)),
            (None, _) => {
                let rest = prepend_pairs(&mut runtime.heap, &comparison.pending, rest)?;
                return Ok((Ordering::Equal, rest));
            }
        }
    }
}

#[inline]
fn first_pair(pairs: Word) -> Option<(Pair, Word)> {
    (pairs != Word::NIL).then(|| {
        let descriptor = TypeId::from_word(pairs.field(0));
        let pair = Pair::new(descriptor, pairs.field(1), pairs.field(2));
        (pair, pairs.field(3))
    })
}

#[cold]
fn prepend_pairs(heap: &mut Heap, stack: &[Pair], rest: Word) -> Result<Word, OutOfMemory> {
    stack.iter().try_fold(rest, |rest, pair| {
        heap.cell(0, &[pair.descriptor.word(), pair.left, pair.right, rest])
    })
}

fn compare_representation(
    runtime: &mut Runtime,
    descriptor: TypeId,
    left: Word,
    right: Word,
) -> Ordering {
    values::compare(
        &runtime.types,
        Value::new(left, descriptor),
        Value::new(right, descriptor),
    )
}

fn hash(runtime: &mut Runtime, descriptor: TypeId, word: Word) -> u64 {
    values::hash(&runtime.types, Value::new(word, descriptor)) >> 1
}

fn copy(runtime: &mut Runtime, descriptor: TypeId, word: Word) -> Result<Word, OutOfMemory> {
    values::copy(
        &mut runtime.heap,
        &runtime.types,
        Value::new(word, descriptor),
    )
}

/// The text, and whether it hides the insides of some value. `handling` is a
/// `deconstruct.noncanon_handling`, whose last constant asks for all details.
fn write(
    runtime: &mut Runtime,
    descriptor: TypeId,
    word: Word,
    handling: u8,
) -> Result<(String, YesNo), OutOfMemory> {
    let detail = if handling == 2 {
        Detail::Full
    } else {
        Detail::Canonical
    };
    let most_bytes = runtime.heap.settings().limit;
    let written = values::write_within(
        &runtime.types,
        Value::new(word, descriptor),
        detail,
        most_bytes,
    );
    if written.is_whole {
        Ok((written.text, YesNo(written.hides_detail)))
    } else {
        Err(OutOfMemory)
    }
}

fn uncaught_report(runtime: &mut Runtime, univ: Word) -> String {
    values::uncaught_report(&runtime.types, univ)
}

/// Reads one term. The result is a `private_builtin.read_outcome`: `read_value(Value)`,
/// `read_nothing` or `read_error(Message, Line)`.
fn read(
    runtime: &mut Runtime,
    outcome_type: TypeId,
    caller: Cow<str>,
    text: Cow<str>,
    first_line: i64,
) -> Result<Word, OutOfMemory> {
    let descriptor = runtime.types.arguments(outcome_type)[0];
    let heap = &mut runtime.heap;
    let mut reader = Reader::new(&text, FileId::default());
    let (message, offset) = match reader.next() {
        None => return Ok(Word::ZERO),
        Some(Err(error)) => (format!("Syntax error: {error}."), error.span.start as usize),
        Some(Ok(term)) => {
            if let Some(value) = values::from_term(heap, &runtime.types, descriptor, &term)? {
                return heap.cell(0, &[value]);
            }
            let has_variable = term
                .subterms()
                .any(|part| matches!(part.kind, TermKind::Variable(_)));
            let fault = if has_variable {
                "was not a ground term"
            } else {
                "did not have the right type"
            };
            (format!("{caller}: the term read {fault}"), reader.offset())
        }
    };
    let lines = text
        .bytes()
        .take(offset)
        .filter(|&byte| byte == b'\n')
        .count();
    let message = heap.string(message.as_bytes())?;
    let line = Word::from_int(first_line.wrapping_add(lines as i64));
    heap.cell(1, &[message, line])
}

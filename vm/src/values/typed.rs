//! Closures and existential types as text that can be read back: each argument whose type the
//! whole value's type does not give is written `Argument : Type`.

use rustc_hash::FxHashMap;
use vm_grammar::Term;

use super::{Value, View};
use crate::heap::Word;
use crate::types::{Body, Captured, ClosureLayout, Constructor, TypeId, TypePattern, Types};

/// What the names in such a text stand for.
pub trait Vocabulary {
    fn type_named(&self, types: &Types, name: &Term) -> Option<TypeId>;

    /// The first words of the closures that this term may denote, given how many arguments they
    /// still take. The caller answers for their modes and determinism.
    fn procedures(&self, closure: &Term, arity: usize) -> Vec<Word>;
}

/// A cell that is to be built: some finished words, and then the arguments.
pub(super) struct Parts<'t> {
    pub(super) words: Vec<Word>,
    pub(super) arguments: Vec<(&'t Term, TypeId)>,
}

type Bindings = FxHashMap<u32, TypeId>;

fn all_variables(pattern: &TypePattern, test: &impl Fn(u32) -> bool) -> bool {
    match pattern {
        TypePattern::Known(_) => true,
        TypePattern::Variable(variable) => test(*variable),
        TypePattern::Apply(_, parts) => parts.iter().all(|part| all_variables(part, test)),
    }
}

fn value_patterns(layout: &ClosureLayout) -> Vec<&TypePattern> {
    let patterns = layout.captured.iter().filter_map(|slot| match slot {
        Captured::Value(pattern) => Some(pattern),
        Captured::Descriptor(_) => None,
    });
    patterns.collect()
}

/// Which arguments need their types written, if any does.
pub(super) fn hidden_types(types: &Types, value: Value) -> Option<Vec<bool>> {
    let parameters = types.arguments(value.descriptor).len();
    let marks: Vec<bool> = match value.view(types) {
        View::Constructor { constructor, .. } if constructor.existentials > 0 => {
            let is_universal = |variable| (variable as usize) < parameters;
            let fields = constructor.fields.iter();
            fields
                .map(|field| !all_variables(&field.pattern, &is_universal))
                .collect()
        }
        View::Closure {
            layout, arguments, ..
        } => {
            let captured = value_patterns(layout?).into_iter().take(arguments.len());
            captured
                .map(|pattern| !all_variables(pattern, &|_| false))
                .collect()
        }
        _ => return None,
    };
    marks.contains(&true).then_some(marks)
}

pub(super) fn annotation(types: &Types, descriptor: TypeId) -> String {
    match types.definition(descriptor).body {
        Body::Closure { .. } => format!(" : ({})", types.name(descriptor)),
        _ => format!(" : {}", types.name(descriptor)),
    }
}

/// The floats that have names and no literals.
pub(super) fn special_float(term: &Term) -> Option<f64> {
    match term.functor()? {
        ("infinity", []) => Some(f64::INFINITY),
        ("nan", []) => Some(f64::NAN),
        ("-", [only]) if only.as_atom() == Some("infinity") => Some(f64::NEG_INFINITY),
        _ => None,
    }
}

/// The procedures whose closures could have the same type as one of `procedure` that takes `arity`
/// more arguments. They are in no particular order.
pub fn closures_alike(types: &Types, procedure: Word, arity: usize) -> Vec<Word> {
    let heads = |layout| {
        let last = value_patterns(layout).into_iter().rev().take(arity);
        let heads = last.map(|pattern| match pattern {
            TypePattern::Known(known) => Some(types.constructor_of(*known)),
            TypePattern::Apply(constructor, _) => Some(*constructor),
            TypePattern::Variable(_) => None,
        });
        heads.collect::<Vec<_>>()
    };
    let own = types
        .closure_layout(procedure)
        .map(heads)
        .unwrap_or_default();
    let is_alike = |other: Vec<Option<_>>| {
        let mut pairs = own.iter().zip(&other);
        other.len() == arity && pairs.all(|(own, other)| own == other || own.and(*other).is_none())
    };
    let alike = types
        .closure_layouts()
        .filter(|(_, layout)| is_alike(heads(layout)));
    alike.map(|(procedure, _)| procedure).collect()
}

/// Whether the type fits the pattern. Binds the pattern's variables.
fn fits(types: &Types, pattern: &TypePattern, actual: TypeId, bindings: &mut Bindings) -> bool {
    match pattern {
        TypePattern::Known(known) => *known == actual,
        TypePattern::Variable(variable) => *bindings.entry(*variable).or_insert(actual) == actual,
        TypePattern::Apply(constructor, parts) => {
            let mut pairs = parts.iter().zip(types.arguments(actual));
            types.constructor_of(actual) == *constructor
                && pairs.all(|(part, &actual)| fits(types, part, actual, bindings))
        }
    }
}

/// Each argument without its annotation, and its type.
fn typed_arguments<'t>(
    types: &Types,
    vocabulary: &dyn Vocabulary,
    arguments: &'t [Term],
    patterns: &[&TypePattern],
    bindings: &mut Bindings,
) -> Option<Vec<(&'t Term, TypeId)>> {
    let typed = arguments.iter().zip(patterns).map(|(argument, pattern)| {
        if let Some((":", [term, name])) = argument.functor()
            && !all_variables(pattern, &|_| false)
            && let Some(named) = vocabulary.type_named(types, name)
        {
            return fits(types, pattern, named, bindings).then_some((term, named));
        }
        all_variables(pattern, &|variable| bindings.contains_key(&variable)).then(|| {
            (
                argument,
                types.instantiate(pattern, &|variable| bindings[&variable]),
            )
        })
    });
    typed.collect()
}

fn descriptor_word(bindings: &Bindings, variable: u32) -> Option<Word> {
    Some(bindings.get(&variable)?.word())
}

pub(super) fn existential<'t>(
    types: &Types,
    vocabulary: &dyn Vocabulary,
    descriptor: TypeId,
    constructor: &Constructor,
    arguments: &'t [Term],
) -> Option<Parts<'t>> {
    let mut bindings: Bindings = (0..)
        .zip(types.arguments(descriptor).iter().copied())
        .collect();
    let hidden = (bindings.len() as u32..).take(constructor.existentials);
    let patterns: Vec<_> = constructor
        .fields
        .iter()
        .map(|field| &field.pattern)
        .collect();
    let arguments = typed_arguments(types, vocabulary, arguments, &patterns, &mut bindings)?;
    let words = hidden.map(|variable| descriptor_word(&bindings, variable));
    let words = words.collect::<Option<_>>()?;
    Some(Parts { words, arguments })
}

/// `None` unless just one procedure fits the term and the type.
pub(super) fn closure<'t>(
    types: &Types,
    vocabulary: &dyn Vocabulary,
    descriptor: TypeId,
    term: &'t Term,
) -> Option<Parts<'t>> {
    let (arguments, parameters) = (term.functor()?.1, types.arguments(descriptor));
    let parts = |procedure: Word| {
        let layout = types.closure_layout(procedure)?;
        let (patterns, mut bindings) = (value_patterns(layout), Bindings::default());
        let (captured, open) = patterns.split_at_checked(arguments.len())?;
        let mut pairs = open.iter().zip(parameters);
        if open.len() != parameters.len()
            || !pairs.all(|(pattern, &actual)| fits(types, pattern, actual, &mut bindings))
        {
            return None;
        }
        let arguments = typed_arguments(types, vocabulary, arguments, captured, &mut bindings)?;
        let mut words = vec![procedure];
        for slot in &layout.captured {
            if let Captured::Descriptor(variable) = slot {
                words.push(descriptor_word(&bindings, *variable)?);
            }
        }
        Some(Parts { words, arguments })
    };
    let procedures = vocabulary.procedures(term, parameters.len());
    let mut found = procedures.into_iter().filter_map(parts);
    found.next().filter(|_| found.next().is_none())
}

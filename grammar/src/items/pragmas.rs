//! Pragmas. Those that only advise a compiler are checked, and then keep nothing but their target.

use super::ItemKind;
use super::advice;
use super::predicates::{self, PredicateKind, Purity};
use super::shapes::{
    Name, Parsed, count, expected, list, name_and_arity, name_with_parameters, split, string,
};
use super::types::{TypeItem, TypeItemBody, user_comparison};
use crate::{Symbol, SyntaxError, Term};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Pragma {
    Predicate {
        /// The pragma's own name.
        name: &'static str,
        target: Target,
        effect: Effect,
    },
    /// Advice about the type with this name and arity.
    Type(Name, usize),
    SourceFile(String),
    /// Each term is the name of a feature.
    RequiredFeatures(Vec<Term>),
    /// Foreign code, or advice that names nothing.
    Ignored,
}

/// The predicate, function or mode that a pragma is about.
#[derive(Clone, Debug)]
pub struct Target {
    pub name: Name,
    /// `None` for the old `name/arity` form.
    pub kind: Option<PredicateKind>,
    pub selector: Selector,
}

#[derive(Clone, Debug)]
pub enum Selector {
    Arity(usize),
    /// A function's result comes last.
    Modes(Vec<Term>),
}

impl Target {
    pub fn arity(&self) -> usize {
        match &self.selector {
            Selector::Arity(arity) => *arity,
            Selector::Modes(modes) => modes.len() - self.kind.map_or(0, PredicateKind::results),
        }
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Effect {
    Inline(bool),
    Promise(Purity),
    EquivalentClauses,
    NoDeterminismWarning,
    /// With the suggested replacements.
    Obsolete(Vec<String>),
    Primitive(Symbol),
    /// The code is in another language.
    Foreign,
    /// The clauses are the facts in this file.
    FactTable(String),
    Tabled {
        method: TablingMethod,
        allows_reset: bool,
        has_statistics: bool,
        keys: TableKeys,
    },
    /// Advice to specialise it, with each type variable and its type.
    Specialise(Vec<(Term, Term)>),
    /// The positions, from 1, of each format string and of its values.
    FormatCall(Vec<(usize, usize)>),
    Advice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TablingMethod {
    Memo,
    LoopCheck,
    MinimalModel,
}

/// How a table looks up one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableKey {
    /// By its value. An output counts as this too.
    Value,
    Address,
    /// Not at all: the other arguments are promised to imply it.
    Implied,
}

#[derive(Clone, Debug)]
pub enum TableKeys {
    All(TableKey),
    /// One for each argument.
    Specified(Vec<TableKey>),
}

/// The names of pragmas, with the least and the most arguments that they take.
const ARITIES: &[(&str, usize, usize)] = &[
    (
        "inline no_inline promise_pure promise_semipure promise_equivalent_clauses no_determinism_warning
         consider_used terminates does_not_terminate check_termination mode_check_clauses
         disable_non_tail_recursion_reports source_file require_feature_set reserve_tag",
        1,
        1,
    ),
    (
        "obsolete obsolete_proc memo loop_check minimal_model require_tail_recursion external_pred external_func",
        1,
        2,
    ),
    ("primitive fact_table format_call type_spec foreign_code foreign_import_module", 2, 2),
    ("foreign_decl", 2, 3),
    ("foreign_export_enum", 2, 4),
    ("foreign_export foreign_enum termination_info input_spec type_spec_constrained_preds", 3, 3),
    ("foreign_type", 3, 4),
    ("foreign_proc termination2_info", 4, 4),
    ("oisu", 3, 4),
];

fn check_arity(term: &Term, name: &str, found: usize) -> Parsed<()> {
    let known = ARITIES
        .iter()
        .find(|(names, ..)| names.split_whitespace().any(|known| known == name));
    let message = match known {
        None => format!("there is no pragma called `{name}`"),
        Some((_, least, most)) if (*least..=*most).contains(&found) => return Ok(()),
        Some((_, 1, 1)) => format!("`pragma {name}` takes 1 argument, not {found}"),
        Some((_, least, most)) if least == most => {
            format!("`pragma {name}` takes {least} arguments, not {found}")
        }
        Some((_, least, most)) => {
            format!("`pragma {name}` takes from {least} to {most} arguments, not {found}")
        }
    };
    Err(SyntaxError::new(term.name_span(), message))
}

pub(super) fn pragma(term: &Term) -> Parsed<ItemKind> {
    let (term, attributes) = split(term, "where");
    let (name, arguments) = term
        .functor()
        .ok_or_else(|| expected("the name of a pragma", term))?;
    check_arity(term, name, arguments.len())?;
    if name.starts_with("foreign_") {
        one_of_languages(&arguments[0])?;
    }
    let about_type = |term| name_and_arity(term).map(|(name, arity)| Pragma::Type(name, arity));
    let pragma = match (name, attributes) {
        ("foreign_type", _) => return foreign_type(arguments, attributes).map(ItemKind::Type),
        (_, Some(attributes)) => return Err(expected("a full stop", attributes)),
        ("source_file", _) => {
            Pragma::SourceFile(string(&arguments[0], "a file name in double quotes")?.to_owned())
        }
        ("require_feature_set", _) => Pragma::RequiredFeatures(
            list(&arguments[0], "a list of features")?
                .into_iter()
                .cloned()
                .collect(),
        ),
        ("foreign_enum" | "foreign_export_enum", _) => about_type(&arguments[1])?,
        ("oisu" | "reserve_tag", _) => about_type(&arguments[0])?,
        ("input_spec", _) => input_spec(arguments)?,
        (
            "foreign_decl"
            | "foreign_code"
            | "foreign_import_module"
            | "type_spec_constrained_preds",
            _,
        ) => Pragma::Ignored,
        _ => Pragma::Predicate {
            name,
            target: pragma_target(name, arguments)?,
            effect: effect(name, arguments)?,
        },
    };
    Ok(ItemKind::Pragma(pragma))
}

fn one_of_languages(term: &Term) -> Parsed<()> {
    let language = term.as_string().or(term.as_atom()).map(str::to_lowercase);
    match language.as_deref() {
        Some("c" | "c#" | "csharp" | "c sharp" | "java") => Ok(()),
        // Earlier releases had these back ends.
        Some("erlang" | "il") => Ok(()),
        _ => Err(expected(
            "a foreign language: \"C\", \"C#\" or \"Java\"",
            term,
        )),
    }
}

pub(super) fn one_of(term: &Term, words: &[&str]) -> Parsed<&'static str> {
    let word = term.as_atom().filter(|word| words.contains(word));
    word.ok_or_else(|| expected(&format!("one of `{}`", words.join("`, `")), term))
}

fn foreign_type(arguments: &[Term], attributes: Option<&Term>) -> Parsed<TypeItem> {
    let (name, parameters) = name_with_parameters(&arguments[1], "the name of a type")?;
    string(&arguments[2], "the foreign type in double quotes")?;
    Ok(TypeItem {
        name,
        parameters,
        body: TypeItemBody::Foreign,
        comparison: user_comparison(attributes)?,
    })
}

fn input_spec(arguments: &[Term]) -> Parsed<Pragma> {
    one_of(&arguments[1], &["add_to_in_mode", "replace_in_mode"])?;
    match list(&arguments[2], "a list of insts")?.as_slice() {
        [] => Err(expected("at least one inst", &arguments[2])),
        _ => Ok(Pragma::Ignored),
    }
}

/// `pred(name/2)`, `func(name/1)` or `name/2`.
pub(super) fn target_by_arity(term: &Term) -> Parsed<Target> {
    let (kind, term) = match term.functor() {
        Some(("pred", [inner])) => (Some(PredicateKind::Predicate), inner),
        Some(("func", [inner])) => (Some(PredicateKind::Function), inner),
        _ => (None, term),
    };
    let (name, arity) = name_and_arity(term)?;
    let selector = Selector::Arity(arity);
    Ok(Target {
        name,
        kind,
        selector,
    })
}

/// `name(in, out)` or `name(in) = out`; or, if `has_variables`, with `X::` before each mode.
fn target_by_modes(term: &Term, has_variables: bool) -> Parsed<Target> {
    let mut head = predicates::head(term)?;
    let modes = match predicates::take_modes(&mut head)? {
        Some(modes) if has_variables => modes,
        None if !has_variables || head.arguments.is_empty() => head.arguments,
        _ if has_variables => return Err(expected("arguments of the form `Variable::mode`", term)),
        _ => return Err(expected("a mode for each argument", term)),
    };
    Ok(Target {
        name: head.name,
        kind: Some(head.kind),
        selector: Selector::Modes(modes),
    })
}

fn pragma_target(name: &str, arguments: &[Term]) -> Parsed<Target> {
    let first = &arguments[0];
    let has_arity = matches!(
        first.functor(),
        Some(("/", [_, _]) | ("pred" | "func", [_]))
    );
    let of_kind = |kind| {
        target_by_arity(first).map(|target| Target {
            kind: Some(kind),
            ..target
        })
    };
    match name {
        "foreign_proc" => target_by_modes(&arguments[1], true),
        "foreign_export" => target_by_modes(&arguments[1], false),
        "external_pred" => of_kind(PredicateKind::Predicate),
        "external_func" => of_kind(PredicateKind::Function),
        "obsolete_proc" | "termination_info" | "termination2_info" => target_by_modes(first, false),
        "memo" | "loop_check" | "minimal_model" | "type_spec" | "require_tail_recursion"
            if !has_arity =>
        {
            target_by_modes(first, false)
        }
        _ => target_by_arity(first),
    }
}

fn effect(name: &str, arguments: &[Term]) -> Parsed<Effect> {
    let second = arguments.get(1);
    let options = || second.map_or(Ok(Vec::new()), |options| list(options, "a list"));
    Ok(match name {
        "inline" | "no_inline" => Effect::Inline(name == "inline"),
        "promise_pure" => Effect::Promise(Purity::Pure),
        "promise_semipure" => Effect::Promise(Purity::Semipure),
        "promise_equivalent_clauses" => Effect::EquivalentClauses,
        "no_determinism_warning" => Effect::NoDeterminismWarning,
        "obsolete" | "obsolete_proc" => {
            let replacements = options()?.into_iter().map(|term| {
                name_and_arity(term).map(|(name, arity)| format!("{}/{arity}", name.path))
            });
            Effect::Obsolete(replacements.collect::<Parsed<_>>()?)
        }
        "primitive" => Effect::Primitive(Symbol::new(string(
            &arguments[1],
            "a primitive in double quotes",
        )?)),
        "fact_table" => {
            Effect::FactTable(string(&arguments[1], "a file name in double quotes")?.to_owned())
        }
        "foreign_proc" | "external_pred" | "external_func" => Effect::Foreign,
        "memo" => tabling(TablingMethod::Memo, &options()?)?,
        "loop_check" => tabling(TablingMethod::LoopCheck, &options()?)?,
        "minimal_model" => tabling(TablingMethod::MinimalModel, &options()?)?,
        "type_spec" => Effect::Specialise(advice::substitution(&arguments[1])?),
        "require_tail_recursion" => {
            advice::tail_recursion_options(&options()?).map(|()| Effect::Advice)?
        }
        "format_call" => Effect::FormatCall(advice::format_positions(&arguments[1])?),
        _ => Effect::Advice,
    })
}

fn tabling(method: TablingMethod, attributes: &[&Term]) -> Parsed<Effect> {
    let mut keys = TableKeys::All(TableKey::Value);
    for attribute in attributes {
        let is_allowed = match attribute.functor() {
            Some(("allow_reset" | "statistics", [])) => true,
            Some(("size_limit", [limit])) => {
                count(limit, "a size").map(|_| method == TablingMethod::Memo)?
            }
            Some(("disable_warning_if_ignored", [])) => method == TablingMethod::Memo,
            Some(("fast_loose", [])) => {
                keys = TableKeys::All(TableKey::Address);
                method != TablingMethod::MinimalModel
            }
            Some(("specified", [ways] | [ways, _])) => {
                keys = TableKeys::Specified(
                    list(ways, "a list")?
                        .into_iter()
                        .map(table_key)
                        .collect::<Parsed<_>>()?,
                );
                method != TablingMethod::MinimalModel
            }
            _ => {
                let known = "`allow_reset`, `statistics`, `fast_loose`, `specified(...)`, `size_limit(...)` \
                             or `disable_warning_if_ignored`";
                return Err(expected(known, attribute));
            }
        };
        if !is_allowed {
            return Err(SyntaxError::new(
                attribute.span,
                "this kind of tabling does not allow this attribute",
            ));
        }
    }
    let has = |word| {
        attributes
            .iter()
            .any(|attribute| attribute.as_atom() == Some(word))
    };
    Ok(Effect::Tabled {
        method,
        allows_reset: has("allow_reset"),
        has_statistics: has("statistics"),
        keys,
    })
}

fn table_key(term: &Term) -> Parsed<TableKey> {
    Ok(
        match one_of(term, &["value", "addr", "promise_implied", "output"])? {
            "addr" => TableKey::Address,
            "promise_implied" => TableKey::Implied,
            _ => TableKey::Value,
        },
    )
}

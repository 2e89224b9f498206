//! Pragmas. Those that only advise a compiler are checked, and then keep nothing but their target.

use super::ItemKind;
use super::advice;
use super::predicates::Purity;
use super::shapes::{
    Name, Parsed, expected, list, name_and_arity, name_with_parameters, one_of, string,
};
use super::tabling::{TableKeys, TablingMethod, tabling};
use super::target::{Target, pragma_target};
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

/// The least and the most arguments that the pragma takes, if there is one of that name.
fn arities(name: &str) -> Option<(usize, usize)> {
    Some(match name {
        "inline" | "no_inline" | "consider_used" | "mode_check_clauses" => (1, 1),
        "promise_pure" | "promise_semipure" | "promise_equivalent_clauses" => (1, 1),
        "terminates" | "does_not_terminate" | "check_termination" => (1, 1),
        "no_determinism_warning" | "disable_non_tail_recursion_reports" => (1, 1),
        "require_switch_arms_in_type_order" | "require_feature_set" => (1, 1),
        "source_file" | "reserve_tag" => (1, 1),
        "obsolete" | "obsolete_proc" | "external_pred" | "external_func" => (1, 2),
        "memo" | "loop_check" | "minimal_model" | "require_tail_recursion" => (1, 2),
        "primitive" | "fact_table" | "format_call" | "type_spec" => (2, 2),
        "foreign_code" | "foreign_import_module" => (2, 2),
        "foreign_decl" => (2, 3),
        "foreign_export_enum" => (2, 4),
        "foreign_export" | "foreign_enum" | "termination_info" => (3, 3),
        "input_spec" | "type_spec_constrained_preds" => (3, 3),
        "foreign_type" | "oisu" => (3, 4),
        "foreign_proc" | "termination2_info" => (4, 4),
        _ => return None,
    })
}

fn check_arity(term: &Term, name: &str, found: usize) -> Parsed<()> {
    let message = match arities(name) {
        None => format!("there is no pragma called `{name}`"),
        Some((least, most)) if (least..=most).contains(&found) => return Ok(()),
        Some((1, 1)) => format!("`pragma {name}` takes 1 argument, not {found}"),
        Some((least, most)) if least == most => {
            format!("`pragma {name}` takes {least} arguments, not {found}")
        }
        Some((least, most)) => {
            format!("`pragma {name}` takes from {least} to {most} arguments, not {found}")
        }
    };
    Err(SyntaxError::new(term.name_span(), message))
}

pub(super) fn pragma(term: &Term) -> Parsed<ItemKind> {
    let (term, attributes) = term.split("where");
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

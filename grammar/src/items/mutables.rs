//! `mutable` declarations.

use super::shapes::{Name, Parsed, expected, list, plain_name};
use crate::{SyntaxError, Term};

#[derive(Clone, Debug)]
pub struct MutableItem {
    pub name: Name,
    pub value_type: Term,
    pub initial_value: Term,
    pub inst: Term,
    pub is_trailed: bool,
    pub is_constant: bool,
    pub is_attached_to_io: bool,
    pub is_thread_local: bool,
}

pub(super) fn mutable(term: &Term, arguments: &[Term]) -> Parsed<MutableItem> {
    let [name, value_type, initial_value, inst, attributes] = arguments else {
        return Err(SyntaxError::new(
            term.name_span(),
            "a `mutable` declaration takes five arguments",
        )
        .with_help("write `:- mutable(name, type, initial_value, inst, [attribute, ...]).`"));
    };
    let words = attribute_words(attributes)?;
    let has = |word| words.contains(&word);
    let conflicts = [
        ("trailed", "untrailed"),
        ("trailed", "constant"),
        ("trailed", "thread_local"),
        ("constant", "attach_to_io_state"),
        ("constant", "thread_local"),
    ];
    if let Some((one, other)) = conflicts
        .into_iter()
        .find(|(one, other)| has(one) && has(other))
    {
        let message = format!("a mutable cannot be both `{one}` and `{other}`");
        return Err(SyntaxError::new(attributes.span, message));
    }
    Ok(MutableItem {
        name: plain_name(name, "the name of a mutable")?,
        value_type: value_type.clone(),
        initial_value: initial_value.clone(),
        inst: inst.clone(),
        is_trailed: !(has("untrailed") || has("constant") || has("thread_local")),
        is_constant: has("constant"),
        is_thread_local: has("thread_local"),
        is_attached_to_io: has("attach_to_io_state"),
    })
}

/// The attributes that are single words. Foreign names are only checked.
fn attribute_words(attributes: &Term) -> Parsed<Vec<&'static str>> {
    let (mut words, mut languages) = (Vec::new(), Vec::new());
    for attribute in list(attributes, "a list of attributes")? {
        match attribute.functor() {
            Some(("foreign_name", [language, _])) if languages.contains(&language) => {
                return Err(SyntaxError::new(
                    attribute.span,
                    "the mutable already has a name in this language",
                ));
            }
            Some(("foreign_name", [language, _])) => languages.push(language),
            Some((
                word @ ("trailed" | "untrailed" | "constant" | "attach_to_io_state"
                | "thread_local"),
                [],
            )) => {
                words.push(word);
            }
            _ => {
                let known = "`trailed`, `untrailed`, `constant`, `attach_to_io_state`, `thread_local` \
                             or `foreign_name(...)`";
                return Err(expected(known, attribute));
            }
        }
    }
    Ok(words)
}

//! The attributes of the tabling pragmas.

use super::Effect;
use super::shapes::{Parsed, count, expected, list, one_of};
use crate::{SyntaxError, Term};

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

pub(super) fn tabling(method: TablingMethod, attributes: &[&Term]) -> Parsed<Effect> {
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

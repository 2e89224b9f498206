//! Messages for a name that means nothing with that many arguments.

use vm_grammar::Span;

use super::candidates::{Use, new_constructor, updated_field};
use super::checker::Checker;
use crate::diagnostics::Diagnostic;
use crate::program::{PredicateId, PredicateKind};

fn arguments(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}

/// "2 or 3 arguments".
fn choices(mut counts: Vec<usize>) -> String {
    counts.sort_unstable();
    counts.dedup();
    let last = counts.pop().unwrap_or_default();
    counts
        .iter()
        .map(|count| format!("{count} or "))
        .chain([arguments(last)])
        .collect()
}

impl Checker<'_> {
    pub fn report_unknown(&mut self, used: &Use, span: Span) {
        let predicates = self.program.find_predicates(self.module, &used.name);
        let error = if used.is_expression {
            self.misused_in_expression(used, &predicates, span)
        } else {
            self.misused_as_goal(used, &predicates, span)
        };
        match error {
            _ if self.program.may_lack_declarations(self.module) => self.give_up(),
            Some(error) => self.report(error),
            None => self.report(self.undefined(used, span)),
        }
    }

    fn arities(&self, predicates: &[PredicateId], kind: PredicateKind) -> Vec<usize> {
        let of_kind = predicates
            .iter()
            .map(|&id| self.program.predicate(id))
            .filter(|predicate| predicate.kind == kind);
        of_kind
            .map(|predicate| {
                predicate.argument_count - usize::from(kind == PredicateKind::Function)
            })
            .collect()
    }

    fn misused_as_goal(
        &self,
        used: &Use,
        predicates: &[PredicateId],
        span: Span,
    ) -> Option<Diagnostic> {
        let Use {
            name,
            argument_count,
            ..
        } = used;
        let arities = self.arities(predicates, PredicateKind::Predicate);
        if self
            .arities(predicates, PredicateKind::Function)
            .contains(argument_count)
            || arities.is_empty() && !predicates.is_empty()
        {
            let error = Diagnostic::error(
                span,
                format!("`{name}/{argument_count}` is not a predicate, but `{name}` is a function"),
            );
            return Some(error.help("a goal must use a function's result, as in `Result = f(X)`"));
        }
        let lacks_pair = arities.contains(&(argument_count + 2));
        let error = (!arities.is_empty()).then(|| wrong_arity(used, "predicate", arities, span))?;
        Some(if lacks_pair {
            error.help("is a state variable such as `!IO` missing? It stands for two arguments")
        } else {
            error
        })
    }

    fn misused_in_expression(
        &self,
        used: &Use,
        predicates: &[PredicateId],
        span: Span,
    ) -> Option<Diagnostic> {
        let constructors = self.program.find_constructors(self.module, &used.name);
        let constructors: Vec<_> = constructors
            .into_iter()
            .map(|id| self.program.constructor(id).fields.len())
            .collect();
        let kinds = [
            ("constructor", constructors),
            (
                "function",
                self.arities(predicates, PredicateKind::Function),
            ),
            (
                "predicate",
                self.arities(predicates, PredicateKind::Predicate),
            ),
        ];
        let (kind, arities) = kinds.into_iter().find(|(_, arities)| !arities.is_empty())?;
        let mut error = wrong_arity(used, kind, arities, span);
        error.help = self
            .program
            .advice_for_unknown_name(self.module, &used.name)
            .filter(|advice| advice.contains("import"));
        Some(error)
    }

    fn undefined(&self, used: &Use, span: Span) -> Diagnostic {
        let Use {
            name,
            argument_count,
            is_expression,
        } = used;
        let (message, looked_up) = match (updated_field(name), new_constructor(name)) {
            (Some(field), _) => (format!("there is no field `{field}` to update"), field),
            (_, Some(constructor)) => (
                format!(
                    "there is no constructor `{constructor}/{argument_count}` with an existential type"
                ),
                constructor,
            ),
            _ if !is_expression => (
                format!("there is no predicate `{name}/{argument_count}`"),
                name.clone(),
            ),
            _ if *argument_count == 0 => (format!("there is no constant `{name}`"), name.clone()),
            _ => (
                format!("there is no function, constructor or field `{name}/{argument_count}`"),
                name.clone(),
            ),
        };
        let mut error = Diagnostic::error(span, message);
        error.help = habit_advice(used).map(str::to_string).or_else(|| {
            self.program
                .advice_for_unknown_name(self.module, &looked_up)
        });
        error
    }
}

fn wrong_arity(used: &Use, kind: &str, arities: Vec<usize>, span: Span) -> Diagnostic {
    Diagnostic::error(
        span,
        format!(
            "{kind} `{}` takes {}, but has {} here",
            used.name,
            choices(arities),
            used.argument_count
        ),
    )
}

/// For what is written from the habit of another language, or stands in the wrong place.
fn habit_advice(used: &Use) -> Option<&'static str> {
    Some(
        match (
            used.name.name.as_str(),
            used.argument_count,
            used.is_expression,
        ) {
            ("!", 0, false) => "Mercury has no cut: use an if-then-else",
            ("==" | "=:=", 2, false) => "`=` tests equality, of numbers too",
            ("\\==" | "=\\=", 2, false) => "`\\=` tests inequality, of numbers too",
            ("findall" | "bagof" | "setof", 3, false) => {
                "use `solutions` from the module `solutions`"
            }
            ("," | "=" | "\\=" | "<" | ">" | "=<" | ">=" | ";", 2, true) => {
                "a goal has no value: write `( if Goal then yes else no )`, or a lambda"
            }
            ("->", 2, true) => {
                "an if-then-else needs its else part: `( Condition -> Then ; Else )`"
            }
            (":-", 2, true) => {
                "a lambda is written `(pred(X::in) is semidet :- Goal)` or `(func(X) = Y :- Goal)`"
            }
            (":-", 2, false) => "is the full stop missing at the end of the clause before?",
            _ => return None,
        },
    )
}

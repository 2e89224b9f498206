//! Lambda expressions.

use vm_grammar::{Span, Symbol, Term};

use super::calls::strip_purity;
use super::context::Desugarer;
use super::goals::Syntax;
use super::state::hidden_state;
use crate::goal::{Goal, GoalKind, Lambda, Value, Variable};
use crate::program::{Determinism, Inst, Mode, PredicateKind, Purity};

/// The parts of a lambda expression, not yet checked.
struct Parts<'t> {
    kind: PredicateKind,
    purity: Purity,
    /// The word `pred` or `func`.
    span: Span,
    arguments: &'t [Term],
    result: Option<&'t Term>,
    determinism: Option<&'t Term>,
    body: Option<&'t Term>,
    syntax: Syntax,
}

fn parts(term: &Term) -> Option<Parts<'_>> {
    let (head, body, syntax) = match term.functor()? {
        (":-", [head, body]) => (head, Some(body), Syntax::Plain),
        ("-->", [head, body]) => (head, Some(body), Syntax::Grammar),
        _ => (term, None, Syntax::Plain),
    };
    let (head, purity) = strip_purity(head);
    let (head, determinism) = head.split("is");
    let (head, result) = head.split("=");
    let (kind, arguments) = match (head.functor()?, result) {
        (("pred" | "any_pred", arguments), None) if determinism.is_some() || body.is_some() => {
            (PredicateKind::Predicate, arguments)
        }
        (("func" | "any_func", arguments), Some(_)) => (PredicateKind::Function, arguments),
        _ => return None,
    };
    Some(Parts {
        kind,
        purity,
        span: head.name_span(),
        arguments,
        result,
        determinism,
        body,
        syntax,
    })
}

pub(super) fn is_lambda(term: &Term) -> bool {
    parts(term).is_some()
}

/// The ordinary variables in a parameter. Those in a type annotation are types.
fn parameter_names(parameter: &Term) -> Vec<(Symbol, Span)> {
    let mut names = Vec::new();
    let mut pending = vec![parameter];
    while let Some(term) = pending.pop() {
        match term.functor() {
            Some((":" | "with_type", [value, _])) => pending.push(value),
            Some(("!" | "!." | "!:", [_])) => {}
            Some((_, arguments)) => pending.extend(arguments),
            None => names.extend(term.as_variable().map(|name| (name, term.span))),
        }
    }
    names
}

impl Desugarer<'_> {
    pub fn lambda(&mut self, variable: Variable, term: &Term) -> Option<Goal> {
        let parts = parts(term)?;
        let written_count = self.count_written_arguments(&parts)?;
        let (written, hidden) = parts.arguments.split_at(written_count);
        let (values, mut modes): (Vec<_>, Vec<_>) = written
            .iter()
            .chain(parts.result)
            .map(|term| term.split("::"))
            .unzip();
        modes.extend(hidden.iter().map(Some));
        let (modes, determinism) = (
            self.lambda_modes(&parts, &modes),
            self.lambda_determinism(&parts),
        );
        let (modes, determinism) = (modes?, determinism?);

        let outside = self.clause.states.freeze();
        let shadowed = self.shadow(
            values[..written_count]
                .iter()
                .flat_map(|value| parameter_names(value)),
        );
        let (parameters, goal) = self.lambda_body(&parts, &values, &modes);
        self.unshadow(shadowed);
        self.clause.states.restore(&outside);

        let Parts {
            kind, purity, span, ..
        } = parts;
        let lambda = Lambda {
            kind,
            purity,
            parameters,
            modes,
            determinism,
            goal,
            captured: Vec::new(),
        };
        Some(Goal::unify(variable, Value::Lambda(Box::new(lambda)), span))
    }

    /// How many of the arguments are not just the modes of a grammar rule's hidden ones.
    fn count_written_arguments(&mut self, parts: &Parts) -> Option<usize> {
        let (message, help) = match (parts.syntax, parts.kind, parts.arguments) {
            (Syntax::Plain, _, written) | (_, PredicateKind::Predicate, [written @ .., _, _]) => {
                return Some(written.len());
            }
            (_, PredicateKind::Predicate, _) => (
                "this lambda lacks the modes of its two hidden arguments",
                "end its arguments with the two modes, as in `pred(X::in, di, uo) is det -->`",
            ),
            (_, PredicateKind::Function, _) => (
                "a function cannot be a grammar rule",
                "write `:-` before its body, or make it a `pred`",
            ),
        };
        self.error(parts.span, message, help);
        None
    }

    fn lambda_body(
        &mut self,
        parts: &Parts,
        values: &[&Term],
        modes: &[Mode],
    ) -> (Vec<Variable>, Goal) {
        let depth = self.clause.states.depth();
        let is_grammar = parts.syntax == Syntax::Grammar;
        let (arguments, result) =
            values.split_at(values.len() - usize::from(parts.result.is_some()));
        // A result of `!.X` reads the state outside, unless a parameter introduces it.
        let updated_result = result
            .iter()
            .filter(|result| matches!(result.functor(), Some(("!:", _))));
        self.introduce_head_states(
            arguments.iter().chain(updated_result).copied(),
            is_grammar.then_some(parts.span),
        );

        let (mut goals, mut outputs, mut parameters) = (Vec::new(), Vec::new(), Vec::new());
        for (position, (value, mode)) in values.iter().zip(modes).enumerate() {
            // A result's variables may be the outside's, so it cannot be a parameter itself.
            let own = (position < arguments.len())
                .then(|| self.as_variable(value))
                .flatten();
            if let Some(own) = own.filter(|variable| !parameters.contains(variable)) {
                parameters.push(own);
                continue;
            }
            let parameter = self.temporary(value.span);
            let is_output = mode.initial == Inst::Free;
            let place = if is_output { &mut outputs } else { &mut goals };
            self.unify(parameter, value, place);
            parameters.push(parameter);
        }
        if is_grammar {
            parameters.extend([
                self.current_state(hidden_state(), parts.span),
                self.next_state(hidden_state(), parts.span),
            ]);
        }
        self.body(parts.body, parts.syntax, depth, parts.span, &mut goals);
        goals.append(&mut outputs);
        (
            parameters,
            Goal::new(GoalKind::Conjunction(goals), parts.span),
        )
    }

    fn lambda_modes(&mut self, parts: &Parts, modes: &[Option<&Term>]) -> Option<Vec<Mode>> {
        if parts.kind == PredicateKind::Function && modes.iter().all(Option::is_none) {
            return Some(
                std::iter::repeat_n(Mode::IN, modes.len() - 1)
                    .chain([Mode::OUT])
                    .collect(),
            );
        }
        if let Some(position) = modes.iter().position(Option::is_none) {
            let argument = parts.arguments.get(position).or(parts.result)?;
            let help = match super::state::state_pair(argument) {
                Some(name) => format!("write its two halves, as in `!.{name}::in, !:{name}::out`"),
                None => "write it as `X::in` or `X::out`".to_string(),
            };
            self.error(
                argument.span,
                "this argument of the lambda has no mode",
                help,
            );
            return None;
        }
        let resolve = |mode: &&Term| {
            self.program
                .resolve_mode(self.module, mode, &mut self.clause.inst_variables)
        };
        let modes: Vec<_> = modes.iter().flatten().map(resolve).collect();
        self.clause.is_faulty |= modes.contains(&None);
        modes.into_iter().collect()
    }

    fn lambda_determinism(&mut self, parts: &Parts) -> Option<Determinism> {
        let determinism = match parts.determinism {
            Some(term) => term.as_atom().and_then(Determinism::named),
            None => (parts.kind == PredicateKind::Function).then_some(Determinism::Det),
        };
        if determinism.is_none() {
            let span = parts.determinism.map_or(parts.span, |term| term.span);
            let help = "write `is` and one of det, semidet, multi, nondet, cc_multi, \
                        cc_nondet, erroneous or failure";
            self.error(span, "this lambda needs a determinism", help);
        }
        determinism
    }
}

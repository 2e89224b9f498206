//! Trace goals: their conditions, and the I/O state and mutables that they borrow.

use vm_grammar::{QualifiedName, Span, Symbol, Term};

use super::context::Desugarer;
use super::goals::{Syntax, conjoin, if_then_else};
use super::state::state_pair;
use crate::goal::{Functor, Goal, GoalKind, Scope, Value, Variable};
use crate::program::Purity;

/// The grades that a trace goal can ask about. Of these, only `debug` can hold here.
const GRADES: [&str; 11] = [
    "debug", "ssdebug", "prof", "profdeep", "par", "trail", "llds", "mlds", "c", "csharp", "java",
];

#[derive(Default)]
struct Parameters<'t> {
    compile_time: Option<&'t Term>,
    run_time: Option<&'t Term>,
    io: Option<Symbol>,
    /// Each mutable, and the state variable that stands for it.
    mutables: Vec<(QualifiedName, Symbol, Span)>,
}

impl Desugarer<'_> {
    pub fn trace_goal(&mut self, list: &Term, inner: &Term, syntax: Syntax, span: Span) -> Goal {
        let parameters = self.trace_parameters(list);
        let enabled = parameters
            .compile_time
            .is_none_or(|condition| self.holds_now(condition));
        let outside = self.clause.states.snapshot();
        let mut goal = self.borrowing_goal(&parameters, inner, syntax, span);
        self.clause.states.restore(&outside);
        if let Some(condition) = parameters.run_time {
            goal = if_then_else(
                self.run_time_test(condition),
                goal,
                Goal::conjunction(Vec::new(), span),
                span,
            );
        }
        Goal::new(
            GoalKind::Scope(Scope::Trace { enabled }, Box::new(goal)),
            span,
        )
    }

    fn trace_parameters<'t>(&mut self, list: &'t Term) -> Parameters<'t> {
        let mut parameters = Parameters::default();
        for term in self.list_of(list, "parameters") {
            let is_accepted = match term.functor() {
                Some(("compile_time" | "compiletime", [test])) => {
                    parameters.compile_time.replace(test).is_none()
                }
                Some(("run_time" | "runtime", [test])) => {
                    parameters.run_time.replace(test).is_none()
                }
                Some(("io", [state])) => {
                    state_pair(state).is_some_and(|name| parameters.io.replace(name).is_none())
                }
                Some(("state", [mutable, state])) => match (mutable.qualified(), state_pair(state))
                {
                    (Some((mutable, [])), Some(name)) => {
                        parameters.mutables.push((mutable, name, term.span));
                        true
                    }
                    _ => false,
                },
                _ => false,
            };
            if !is_accepted {
                let help = "it takes `compile_time(...)`, `run_time(...)` and `io(!IO)` once each, and `state(mutable, !X)`";
                self.error(term.span, "a trace goal cannot take this parameter", help);
            }
        }
        parameters
    }

    fn borrowing_goal(
        &mut self,
        parameters: &Parameters,
        inner: &Term,
        syntax: Syntax,
        span: Span,
    ) -> Goal {
        let mut goals = Vec::new();
        for (mutable, name, span) in &parameters.mutables {
            self.clause.states.introduce(*name);
            goals.push(mutable_call(
                "get",
                mutable,
                self.next_state(*name, *span),
                Purity::Semipure,
                *span,
            ));
            self.clause.states.advance();
        }
        if let Some(name) = parameters.io {
            self.clause.states.introduce(name);
            goals.push(self.new_io_state(name, span));
        }
        self.goal(inner, syntax, &mut goals);
        for (mutable, name, span) in &parameters.mutables {
            goals.push(mutable_call(
                "set",
                mutable,
                self.current_state(*name, *span),
                Purity::Impure,
                *span,
            ));
        }
        if let Some(name) = parameters.io {
            let state = self.current_state(name, span);
            goals.push(self.private_call("drop_io_state", vec![state], span));
        }
        conjoin(goals, span)
    }

    fn holds_now(&mut self, condition: &Term) -> bool {
        let options = &self.program.options;
        let holds = match condition.functor() {
            Some(("not", [inner])) => Some(!self.holds_now(inner)),
            Some(("and", [left, right])) => Some(self.holds_now(left) & self.holds_now(right)),
            Some(("or", [left, right])) => Some(self.holds_now(left) | self.holds_now(right)),
            Some(("flag", [name])) => name
                .as_string()
                .map(|name| options.trace_flags.iter().any(|flag| flag == name)),
            Some(("tracelevel", [level])) => {
                matches!(level.as_atom(), Some("shallow" | "deep")).then_some(options.traced)
            }
            Some(("grade", [grade])) => grade
                .as_atom()
                .filter(|grade| GRADES.contains(grade))
                .map(|grade| grade == "debug" && options.traced),
            _ => None,
        };
        holds.unwrap_or_else(|| {
            let help = "join `flag(\"name\")`, `grade(debug)` and `tracelevel(deep)` with `and`, `or` and `not`";
            self.error(condition.span, "this is not a compile-time condition", help);
            false
        })
    }

    fn run_time_test(&mut self, condition: &Term) -> Goal {
        let span = condition.span;
        let kind = match condition.functor() {
            Some(("not", [inner])) => GoalKind::Negation(Box::new(self.run_time_test(inner))),
            Some(("and", parts @ [_, _])) => {
                GoalKind::Conjunction(parts.iter().map(|part| self.run_time_test(part)).collect())
            }
            // Not a disjunction, whose second solution an impure goal would make visible.
            Some(("or", [left, right])) => {
                return if_then_else(
                    self.run_time_test(left),
                    Goal::conjunction(Vec::new(), span),
                    self.run_time_test(right),
                    span,
                );
            }
            Some(("env", [name])) if name.as_string().is_some() => {
                let variable = self.temporary(name.span);
                let name = Value::functor(
                    Functor::String(name.as_string().unwrap_or_default().into()),
                    Vec::new(),
                );
                let test = self.private_call("trace_environment_is_set", vec![variable], span);
                GoalKind::Conjunction(vec![Goal::unify(variable, name, span), test])
            }
            _ => {
                self.error(
                    span,
                    "this is not a run-time condition",
                    "join `env(\"NAME\")` with `and`, `or` and `not`",
                );
                GoalKind::Conjunction(Vec::new())
            }
        };
        Goal::new(kind, span)
    }
}

fn mutable_call(
    verb: &str,
    mutable: &QualifiedName,
    value: Variable,
    purity: Purity,
    span: Span,
) -> Goal {
    let name = QualifiedName {
        name: Symbol::new(&format!("{verb}_{}", mutable.name)),
        ..mutable.clone()
    };
    Goal {
        purity,
        ..Goal::new(
            GoalKind::NamedCall {
                name,
                arguments: vec![value],
            },
            span,
        )
    }
}

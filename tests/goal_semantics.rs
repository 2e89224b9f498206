//! Reordering, switch detection and commits must not change what a goal means.
//!
//! Random goals are made in an order in which they can run, and solved here by plain search. Then
//! their conjunctions are shuffled, and `vm` must infer a determinism and find the same solutions.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Write};

use fastrand::Rng;

const FUNCTORS: [(&str, usize); 5] = [
    ("one", 0),
    ("two", 0),
    ("three", 0),
    ("wrap", 1),
    ("join", 2),
];
const INPUTS: [usize; 2] = [0, 1];
const OUTPUT: usize = 2;

/// Ordered as Mercury orders the type: by the position of the functor, then by the arguments.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Value(usize, Vec<Value>);

fn term(functor: usize, arguments: impl Iterator<Item = String>) -> String {
    match FUNCTORS[functor] {
        (name, 0) => name.to_owned(),
        (name, _) => format!("{name}({})", arguments.collect::<Vec<_>>().join(", ")),
    }
}

impl fmt::Display for Value {
    fn fmt(&self, output: &mut fmt::Formatter) -> fmt::Result {
        output.write_str(&term(self.0, self.1.iter().map(Value::to_string)))
    }
}

fn list<'a>(values: impl IntoIterator<Item = &'a Value>) -> String {
    format!(
        "[{}]",
        values
            .into_iter()
            .map(Value::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    )
}

enum Goal {
    Same(usize, usize),
    Term(usize, usize, Vec<usize>),
    All(Vec<Goal>),
    Any(Vec<Goal>),
    Not(Box<Goal>),
    If(Box<[Goal; 3]>),
}

type Bindings = BTreeMap<usize, Value>;

fn unify(mut bindings: Bindings, variable: usize, value: Value) -> Option<Bindings> {
    (*bindings.entry(variable).or_insert_with(|| value.clone()) == value).then_some(bindings)
}

impl Goal {
    fn solve(&self, bindings: &Bindings) -> Vec<Bindings> {
        let continue_with = |goal: &Goal, found: Vec<Bindings>| {
            found.iter().flat_map(|one| goal.solve(one)).collect()
        };
        match self {
            Goal::Same(variable, source) => {
                Vec::from_iter(unify(bindings.clone(), *variable, bindings[source].clone()))
            }
            Goal::Term(variable, functor, arguments) => {
                Vec::from_iter(match bindings.get(variable) {
                    Some(Value(found, parts)) if found == functor => (arguments.iter().zip(parts))
                        .try_fold(bindings.clone(), |bindings, (argument, part)| {
                            unify(bindings, *argument, part.clone())
                        }),
                    Some(_) => None,
                    None => {
                        let parts = arguments.iter().map(|argument| bindings[argument].clone());
                        unify(
                            bindings.clone(),
                            *variable,
                            Value(*functor, parts.collect()),
                        )
                    }
                })
            }
            Goal::All(goals) => goals.iter().fold(vec![bindings.clone()], |found, goal| {
                continue_with(goal, found)
            }),
            Goal::Any(goals) => goals.iter().flat_map(|goal| goal.solve(bindings)).collect(),
            Goal::Not(goal) => {
                Vec::from_iter(goal.solve(bindings).is_empty().then(|| bindings.clone()))
            }
            Goal::If(parts) => match parts[0].solve(bindings) {
                found if found.is_empty() => parts[2].solve(bindings),
                found => continue_with(&parts[1], found),
            },
        }
    }

    fn source(&self, random: &mut Rng) -> String {
        let mut sources = |goals: &[Goal]| {
            goals
                .iter()
                .map(|goal| goal.source(random))
                .collect::<Vec<_>>()
        };
        match self {
            Goal::Same(variable, source) => format!("V{variable} = V{source}"),
            Goal::Term(variable, functor, arguments) => {
                format!(
                    "V{variable} = {}",
                    term(
                        *functor,
                        arguments.iter().map(|argument| format!("V{argument}"))
                    )
                )
            }
            Goal::All(goals) if goals.is_empty() => "true".to_owned(),
            Goal::All(goals) => {
                let mut parts = sources(goals);
                if random.u8(..4) == 0 {
                    random.shuffle(&mut parts);
                }
                format!("({})", parts.join(", "))
            }
            Goal::Any(goals) => format!("({})", sources(goals).join("\n; ")),
            Goal::Not(goal) => format!("(not {})", goal.source(random)),
            Goal::If(parts) => {
                let parts = sources(&parts[..]);
                format!("(if {} then {} else {})", parts[0], parts[1], parts[2])
            }
        }
    }
}

struct Generator {
    random: Rng,
    variable_count: usize,
}

impl Generator {
    fn fresh(&mut self) -> usize {
        self.variable_count += 1;
        self.variable_count - 1
    }

    fn pick(&mut self, bound: &[usize]) -> usize {
        bound[self.random.usize(..bound.len())]
    }

    fn test(&mut self, variable: usize, bound: &mut Vec<usize>) -> Goal {
        let functor = self.random.usize(..FUNCTORS.len());
        let known: Vec<_> = bound
            .iter()
            .copied()
            .filter(|&other| other != variable)
            .collect();
        let arguments = (0..FUNCTORS[functor].1).map(|_| {
            if self.random.u8(..6) == 0 {
                self.pick(&known)
            } else {
                self.fresh()
            }
        });
        let arguments: Vec<_> = arguments.collect();
        bound.extend(&arguments);
        Goal::Term(variable, functor, arguments)
    }

    fn binding(&mut self, variable: usize, bound: &[usize]) -> Goal {
        if self.random.bool() {
            return Goal::Same(variable, self.pick(bound));
        }
        let functor = self.random.usize(..FUNCTORS.len());
        Goal::Term(
            variable,
            functor,
            (0..FUNCTORS[functor].1).map(|_| self.pick(bound)).collect(),
        )
    }

    /// A test of the variable, perhaps through an alias or for several functors.
    fn guard(&mut self, mut variable: usize, bound: &mut Vec<usize>) -> Vec<Goal> {
        let mut goals = Vec::new();
        if self.random.u8(..5) == 0 {
            let alias = self.fresh();
            goals.push(Goal::Same(alias, variable));
            variable = alias;
        }
        match self.random.u8(..10) {
            0 => {}
            1..4 => goals.push(Goal::Any(
                (0..2)
                    .map(|_| self.test(variable, &mut bound.clone()))
                    .collect(),
            )),
            _ => goals.push(self.test(variable, bound)),
        }
        goals
    }

    fn branch(&mut self, tested: usize, bound: &[usize], output: Option<usize>, depth: u8) -> Goal {
        let mut bound = bound.to_vec();
        let mut goals = self.guard(tested, &mut bound);
        let latest = bound[bound.len() - 1];
        let next = if self.random.bool() {
            latest
        } else {
            self.pick(&bound)
        };
        match if depth == 0 { 0 } else { self.random.u8(..5) } {
            1 | 2 => goals.push(self.disjunction(next, &bound, output, depth - 1)),
            3 => {
                let parts = [None, output, output]
                    .map(|output| self.branch(next, &bound, output, depth - 1));
                goals.push(Goal::If(Box::new(parts)));
            }
            kind => {
                if kind == 4 {
                    goals.push(Goal::Not(Box::new(self.branch(
                        next,
                        &bound,
                        None,
                        depth - 1,
                    ))));
                }
                goals.extend(output.map(|output| self.binding(output, &bound)));
            }
        }
        Goal::All(goals)
    }

    fn disjunction(
        &mut self,
        tested: usize,
        bound: &[usize],
        output: Option<usize>,
        depth: u8,
    ) -> Goal {
        Goal::Any(
            (0..self.random.usize(2..6))
                .map(|_| self.branch(tested, bound, output, depth))
                .collect(),
        )
    }
}

fn samples() -> Vec<Value> {
    let constants: Vec<_> = (0..3).map(|functor| Value(functor, Vec::new())).collect();
    let wrapped: Vec<_> = constants
        .iter()
        .map(|inner| Value(3, vec![inner.clone()]))
        .collect();
    let joined = [&constants[0], &constants[1], &wrapped[0]]
        .map(|left| Value(4, vec![left.clone(), constants[1].clone()]));
    [
        &constants[..],
        &wrapped,
        &joined,
        &[Value(3, vec![joined[0].clone()])],
    ]
    .concat()
}

const PRELUDE: &str = "
:- module goals.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, solutions.
:- type t ---> one ; two ; three ; wrap(t) ; join(t, t).

:- pred show(pred(t, t, t)::in(pred(in, in, out) is nondet), io::di, io::uo) is det.
show(Goal, !IO) :-
    Solve = (func(Left) = map(func(Right) = solutions(
        pred(Output::out) is nondet :- Goal(Left, Right, Output)), samples)),
    foldl(io.print_line, condense(map(Solve, samples)) : list(list(t)), !IO).

:- func samples = list(t).
";

#[test]
fn random_goals_keep_their_solutions() {
    let samples = samples();
    for seed in 0..8 {
        let mut program = format!("{PRELUDE}samples = {}.\n", list(&samples));
        let (mut expected, mut calls) = (String::new(), Vec::new());
        let mut generator = Generator {
            random: Rng::with_seed(seed),
            variable_count: OUTPUT + 1,
        };
        for number in 0..25 {
            let goal = generator.disjunction(INPUTS[0], &INPUTS, Some(OUTPUT), 2);
            let body = goal.source(&mut generator.random);
            writeln!(
                program,
                ":- pred p{number}(t::in, t::in, t::out).\np{number}(V0, V1, V2) :- {body}."
            )
            .unwrap();
            calls.push(format!(
                "show((pred(A::in, B::in, C::out) is nondet :- p{number}(A, B, C)), !IO)"
            ));
            for (left, right) in samples
                .iter()
                .flat_map(|left| samples.iter().map(move |right| (left, right)))
            {
                let found = goal.solve(
                    &INPUTS
                        .into_iter()
                        .zip([left.clone(), right.clone()])
                        .collect(),
                );
                let outputs: BTreeSet<_> =
                    found.iter().map(|bindings| &bindings[&OUTPUT]).collect();
                writeln!(expected, "{}", list(outputs)).unwrap();
            }
        }
        writeln!(program, "main(!IO) :- {}.", calls.join(",\n")).unwrap();
        let scratch = support::Scratch::empty();
        scratch.write("goals.m", program);
        let output = scratch.vm(&["run", "goals.m"], "").output;
        assert!(
            output == expected,
            "seed {seed}:\n{}",
            support::difference(&expected, &output)
        );
    }
}

//! State variables: each `!:X` makes a new version, and branches are joined on one version.

use rustc_hash::FxHashMap;
use vm_grammar::{Span, Symbol, Term};

use super::context::Desugarer;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, Value, Variable, VariableName};

/// The name of a grammar rule's hidden argument, which no user can write.
pub(super) fn hidden_state() -> Symbol {
    Symbol::new("")
}

/// The `X` of `!X`.
pub(super) fn state_pair(term: &Term) -> Option<Symbol> {
    match term.functor()? {
        ("!", [name]) => name.as_variable(),
        _ => None,
    }
}

#[derive(Default)]
pub(super) struct States {
    /// Innermost last.
    in_scope: Vec<State>,
    versions: FxHashMap<Symbol, u32>,
    /// A branch's last version becomes the joined one, which saves a unification.
    renamed: FxHashMap<Variable, Variable>,
}

#[derive(Clone)]
struct State {
    name: Symbol,
    current: Option<Variable>,
    /// What `!:X` means in the call or unification at hand.
    next: Option<Variable>,
    /// What `!:X` meant in the head that introduced it.
    last: Option<Variable>,
    /// Whether a lambda stands between here and its introduction, which forbids `!:X`.
    is_frozen: bool,
}

/// The states in scope at some point.
#[derive(Clone)]
pub(super) struct Snapshot(Vec<State>);

/// One of several alternatives, waiting to be joined with the others.
pub(super) struct Branch {
    goals: Vec<Goal>,
    span: Span,
    end: Snapshot,
    /// Variables from this number on were made inside the branch.
    first_variable: usize,
}

impl States {
    pub fn depth(&self) -> usize {
        self.in_scope.len()
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot(self.in_scope.clone())
    }

    pub fn restore(&mut self, snapshot: &Snapshot) {
        self.in_scope.clone_from(&snapshot.0);
    }

    /// Sets aside the updates of the call or unification at hand, for the goals inside it.
    pub fn suspend(&mut self) -> Snapshot {
        let before = self.snapshot();
        self.in_scope.iter_mut().for_each(|state| state.next = None);
        before
    }

    /// Forbids updates of the states now in scope, until the snapshot is restored.
    pub fn freeze(&mut self) -> Snapshot {
        let before = self.suspend();
        self.in_scope
            .iter_mut()
            .for_each(|state| state.is_frozen = true);
        before
    }

    pub fn introduce(&mut self, name: Symbol) {
        self.in_scope.push(State {
            name,
            current: None,
            next: None,
            last: None,
            is_frozen: false,
        });
    }

    pub fn leave(&mut self, depth: usize) {
        self.in_scope.truncate(depth);
    }

    /// Ends a call or unification: its `!:X` is `!.X` from now on.
    pub fn advance(&mut self) {
        for state in &mut self.in_scope {
            state.current = state.next.take().or(state.current);
        }
    }

    pub fn final_name(&self, mut variable: Variable) -> Variable {
        while let Some(&renamed) = self.renamed.get(&variable) {
            variable = renamed;
        }
        variable
    }

    fn find(&self, name: Symbol) -> Option<usize> {
        self.in_scope.iter().rposition(|state| state.name == name)
    }
}

impl Desugarer<'_> {
    fn new_version(&mut self, name: Symbol, span: Span) -> Variable {
        let counter = self.clause.states.versions.entry(name).or_insert(0);
        let version = std::mem::replace(counter, *counter + 1);
        let name = if name.as_str().is_empty() {
            VariableName::Grammar(version)
        } else {
            VariableName::State(name, Some(version))
        };
        self.variables.add(name, span)
    }

    /// An unknown state is introduced after the error, so that it is reported once.
    fn find_state(&mut self, name: Symbol, span: Span) -> usize {
        self.clause.states.find(name).unwrap_or_else(|| {
            self.error(
                span,
                format!("the state variable `!{name}` is not in scope here"),
                format!(
                    "add `!{name}` to the head of the clause, or introduce it with `some [!{name}]`"
                ),
            );
            self.clause.states.introduce(name);
            self.clause.states.depth() - 1
        })
    }

    pub fn current_state(&mut self, name: Symbol, span: Span) -> Variable {
        let index = self.find_state(name, span);
        if let Some(current) = self.clause.states.in_scope[index].current {
            return current;
        }
        if !self.clause.is_faulty {
            let warning =
                Diagnostic::warning(span, format!("`!.{name}` is used before it has a value"));
            self.program
                .report(warning.help(format!("give it one first, with `!:{name}`")));
        }
        let variable = self.new_version(name, span);
        self.clause.states.in_scope[index].current = Some(variable);
        variable
    }

    pub fn next_state(&mut self, name: Symbol, span: Span) -> Variable {
        let index = self.find_state(name, span);
        let State {
            next, is_frozen, ..
        } = self.clause.states.in_scope[index];
        if is_frozen {
            self.error(
                span,
                format!("`!{name}` cannot be updated inside this lambda"),
                format!(
                    "only `!.{name}` can be used here; to update it, \
                     give the lambda the arguments `!.{name}::in, !:{name}::out`"
                ),
            );
        }
        let variable = next.unwrap_or_else(|| self.new_version(name, span));
        self.clause.states.in_scope[index].next = Some(variable);
        variable
    }

    /// What goals inside an expression have updated since `suspend` is updated by the call or
    /// unification around them.
    pub fn resume_states(&mut self, outside: &Snapshot) {
        let inside = std::mem::replace(&mut self.clause.states.in_scope, outside.0.clone());
        for (index, (before, after)) in outside.0.iter().zip(inside).enumerate() {
            let Some(updated) = after.current.filter(|_| after.current != before.current) else {
                continue;
            };
            if let Some(other) = self.clause.states.in_scope[index].next.replace(updated) {
                let error = Diagnostic::error(
                    self.variables[other].span,
                    format!("this goal updates `!{}` twice", before.name),
                );
                self.report(
                    error
                        .label(
                            self.variables[updated].span,
                            "this if-then-else updates it too",
                        )
                        .help("make it two goals"),
                );
            }
        }
    }

    /// Introduces the states that a clause's or lambda's head mentions. Until `enter_body`,
    /// `!.X` means the first version and `!:X` the last.
    pub fn introduce_head_states<'t>(
        &mut self,
        arguments: impl Iterator<Item = &'t Term>,
        hidden: Option<Span>,
    ) {
        let depth = self.clause.states.depth();
        for (marker, name, span) in arguments.flat_map(state_mentions) {
            self.introduce_head_state(name, marker != "!:", marker != "!.", span, depth);
        }
        if let Some(span) = hidden {
            self.introduce_head_state(hidden_state(), true, true, span, depth);
        }
    }

    fn introduce_head_state(
        &mut self,
        name: Symbol,
        has_first: bool,
        has_last: bool,
        span: Span,
        depth: usize,
    ) {
        let index = self
            .clause
            .states
            .find(name)
            .filter(|&index| index >= depth)
            .unwrap_or_else(|| {
                self.clause.states.introduce(name);
                self.clause.states.depth() - 1
            });
        let State { current, last, .. } = self.clause.states.in_scope[index];
        if has_first && current.is_none() {
            self.clause.states.in_scope[index].current = Some(self.new_version(name, span));
        }
        if has_last && last.is_none() {
            let is_hidden = name == hidden_state();
            let name = if is_hidden {
                VariableName::Temporary
            } else {
                VariableName::State(name, None)
            };
            let state = &mut self.clause.states.in_scope[index];
            state.last = Some(self.variables.add(name, span));
            state.next = state.last;
        }
    }

    pub fn enter_body(&mut self) {
        self.clause.states.suspend();
    }

    /// Ties the newest version of each state above `depth` to the head's `!:X`.
    pub fn leave_body(
        &mut self,
        depth: usize,
        first_variable: usize,
        span: Span,
        goals: &mut Vec<Goal>,
    ) {
        for state in self.clause.states.in_scope.split_off(depth) {
            if let (Some(current), Some(last)) = (state.current, state.last) {
                if state.name == hidden_state() && current.index() >= first_variable {
                    self.variables[last].name = self.variables[current].name;
                }
                self.tie(current, last, first_variable, span, goals);
            }
        }
    }

    fn tie(
        &mut self,
        version: Variable,
        joined: Variable,
        first_variable: usize,
        span: Span,
        goals: &mut Vec<Goal>,
    ) {
        if version.index() >= first_variable {
            self.clause.states.renamed.insert(version, joined);
        } else {
            goals.push(Goal::unify(joined, Value::Variable(version), span));
        }
    }

    /// Desugars one alternative, from the states as they are now.
    pub fn branch(&mut self, span: Span, fill: impl FnOnce(&mut Self, &mut Vec<Goal>)) -> Branch {
        let first_variable = self.variables.count();
        let mut goals = Vec::new();
        fill(self, &mut goals);
        Branch {
            goals,
            span,
            end: self.clause.states.snapshot(),
            first_variable,
        }
    }

    /// Makes all the branches, which began at `start`, end with the same version of each state.
    pub fn join(&mut self, start: &Snapshot, mut branches: Vec<Branch>) -> Vec<Goal> {
        self.clause.states.restore(start);
        for (index, state) in start.0.iter().enumerate() {
            let Some(changed) = branches
                .iter()
                .find(|branch| branch.end.0[index].current != state.current)
            else {
                continue;
            };
            let joined = self.new_version(state.name, changed.span);
            for branch in &mut branches {
                if let Some(version) = branch.end.0[index].current {
                    self.tie(
                        version,
                        joined,
                        branch.first_variable,
                        branch.span,
                        &mut branch.goals,
                    );
                }
            }
            self.clause.states.in_scope[index].current = Some(joined);
        }
        branches
            .into_iter()
            .map(|branch| super::goals::conjoin(branch.goals, branch.span))
            .collect()
    }
}

/// Each `!X`, `!.X` and `!:X` in a head's argument, except inside a lambda, which has its own.
fn state_mentions(argument: &Term) -> Vec<(&'static str, Symbol, Span)> {
    let mut mentions = Vec::new();
    let mut pending = vec![argument];
    while let Some(term) = pending.pop() {
        match term.functor() {
            Some((marker @ ("!" | "!." | "!:"), [name])) => {
                mentions.extend(name.as_variable().map(|name| (marker, name, term.span)));
            }
            Some((":-" | "-->" | "else" | ";", [_, _])) | None => {}
            Some(_) if super::lambdas::is_lambda(term) => {}
            Some((_, arguments)) => pending.extend(arguments.iter().rev()),
        }
    }
    mentions
}

//! Implicit quantification: one name is several variables where its occurrences are in parallel
//! goals only. Those are the branches of a disjunction or an if-then-else, and separate lambdas.
//! The variables may then have different types.

use rustc_hash::FxHashMap;
use vm_grammar::Span;

use crate::goal::{Goal, GoalKind, Scope, Unification, Value, Variable, VariableName, Variables};

/// A scope with no meaning but that its variables are treated like a lambda's.
pub(super) fn enclosure() -> Scope {
    Scope::Enclosure
}

fn is_enclosure(goal: &Goal) -> bool {
    matches!(
        &goal.kind,
        GoalKind::Unify(Unification {
            value: Value::Lambda(_),
            ..
        }) | GoalKind::Scope(Scope::Trace { .. } | Scope::Enclosure, _)
    )
}

fn is_written(variables: &Variables, variable: Variable) -> bool {
    matches!(variables[variable].name, VariableName::Written(_))
}

pub(super) fn rename_apart(clause: &mut Goal, variables: &mut Variables) {
    let mut grouper = Grouper {
        variables,
        leaders: Vec::new(),
        spans: Vec::new(),
    };
    grouper.visit(clause, &mut Uses::default());
    let Grouper {
        mut leaders, spans, ..
    } = grouper;

    let mut first_group: FxHashMap<Variable, usize> = FxHashMap::default();
    let mut copies: FxHashMap<usize, Variable> = FxHashMap::default();
    let mut occurrences = 0..;
    clause.for_each_variable_mut(&mut |variable| {
        if !is_written(variables, *variable) {
            return;
        }
        let group = leader(&mut leaders, occurrences.next().unwrap_or_default());
        if *first_group.entry(*variable).or_insert(group) != group {
            *variable = *copies
                .entry(group)
                .or_insert_with(|| variables.add(variables[*variable].name, spans[group]));
        }
    });
}

/// The groups of a name's occurrences in some goal, each given by one member.
#[derive(Default)]
struct Groups {
    members: Vec<usize>,
    /// Whether any occurrence is outside all enclosures, and so ties those beside it together.
    is_open: bool,
}

type Uses = FxHashMap<Variable, Groups>;

/// Numbers the occurrences in the order of a walk, and joins those that are one variable.
struct Grouper<'a> {
    variables: &'a Variables,
    /// A union-find forest, in which a group's first occurrence leads it.
    leaders: Vec<usize>,
    spans: Vec<Span>,
}

fn leader(leaders: &mut [usize], mut occurrence: usize) -> usize {
    while leaders[occurrence] != occurrence {
        leaders[occurrence] = leaders[leaders[occurrence]];
        occurrence = leaders[occurrence];
    }
    occurrence
}

impl Grouper<'_> {
    /// Adds the goal to a conjunction that has `uses`.
    fn visit(&mut self, goal: &Goal, uses: &mut Uses) {
        goal.for_each_own_variable(&mut |&variable| {
            if is_written(self.variables, variable) {
                let groups = uses.entry(variable).or_default();
                groups.members.push(self.leaders.len());
                groups.is_open = true;
                self.leaders.push(self.leaders.len());
                self.spans.push(goal.span);
                self.join(groups);
            }
        });
        let inner = match &goal.kind {
            GoalKind::Disjunction(goals) => self.parallel(goals.iter().map(|goal| vec![goal])),
            GoalKind::IfThenElse(parts) => {
                self.parallel([vec![&parts.condition, &parts.then], vec![&parts.otherwise]])
            }
            GoalKind::Try(parts) => self.parallel([
                vec![&parts.condition, &parts.then],
                parts.otherwise.iter().collect(),
                vec![&parts.handler],
            ]),
            _ if is_enclosure(goal) => {
                let mut inner = Uses::default();
                goal.for_each_child(&mut |child| self.visit(child, &mut inner));
                inner.values_mut().for_each(|groups| groups.is_open = false);
                inner
            }
            _ => return goal.for_each_child(&mut |child| self.visit(child, uses)),
        };
        merge(uses, inner, |groups| self.join(groups));
    }

    fn parallel<'g>(&mut self, branches: impl IntoIterator<Item = Vec<&'g Goal>>) -> Uses {
        let mut all = Uses::default();
        for goals in branches {
            let mut uses = Uses::default();
            goals
                .into_iter()
                .for_each(|goal| self.visit(goal, &mut uses));
            merge(&mut all, uses, |_| {});
        }
        all
    }

    fn join(&mut self, groups: &mut Groups) {
        while let (true, [.., left, right]) = (groups.is_open, &groups.members[..]) {
            let (left, right) = (
                leader(&mut self.leaders, *left),
                leader(&mut self.leaders, *right),
            );
            self.leaders[left.max(right)] = left.min(right);
            groups.members.pop();
        }
    }
}

/// Always moves the smaller into the larger, so that deep nesting does not cost quadratic time.
fn merge(target: &mut Uses, mut source: Uses, mut when_shared: impl FnMut(&mut Groups)) {
    if source.len() > target.len() {
        std::mem::swap(target, &mut source);
    }
    for (variable, mut groups) in source {
        let Some(existing) = target.get_mut(&variable) else {
            target.insert(variable, groups);
            continue;
        };
        if groups.members.len() > existing.members.len() {
            std::mem::swap(&mut existing.members, &mut groups.members);
        }
        existing.members.append(&mut groups.members);
        existing.is_open |= groups.is_open;
        when_shared(existing);
    }
}

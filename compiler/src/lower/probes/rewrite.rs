//! Puts probes in one body: at its events and calls if it is traced, and always around `try`.

use std::rc::Rc;

use vm_machine::probes::{ProbedEvent, ProbedProcedure, ProbedSite};

use super::Role;
use super::brackets::{self, fresh, numbered, probe};
use crate::lower::Lowerer;
use crate::lowered::{
    Call, Callee, Goal, GoalKind, Leaf, Model, Port, Procedure, ProcedureNumber, Site, Try,
};

struct Rewriter<'l, 'p> {
    lowerer: &'l mut Lowerer<'p>,
    number: ProcedureNumber,
    is_counted: bool,
    last_calls: LastCalls,
    variable_count: u32,
    sites: Vec<ProbedSite>,
    events: Vec<ProbedEvent>,
}

/// Which calls that end the procedure may go without a probe after them.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LastCalls {
    Any,
    /// Cells are built after these return, so they must return in this same context.
    Recursive,
    /// A nondet procedure, whose last calls must fit in two words until it is resumed.
    OneRecursive,
    NoMore,
}

pub(super) fn body(lowerer: &mut Lowerer, number: ProcedureNumber) -> Procedure {
    let mut procedure = Rc::unwrap_or_clone(lowerer.unprobed(number));
    procedure.trace = None;
    let mut rewriter = Rewriter {
        is_counted: lowerer.is_counted(number),
        lowerer,
        number,
        last_calls: match procedure.model {
            Model::Nondet => LastCalls::OneRecursive,
            _ if builds_after_recursion(&procedure.body, number) => LastCalls::Recursive,
            _ => LastCalls::Any,
        },
        variable_count: procedure.variable_count,
        sites: Vec::new(),
        events: Vec::new(),
    };
    procedure.body = rewriter.goal(procedure.body, true);
    procedure.variable_count = rewriter.variable_count;
    if rewriter.is_counted {
        let described = ProbedProcedure {
            name: Rc::clone(&procedure.name),
            is_opaque: false,
            title: rewriter.lowerer.title(number),
            sites: rewriter.sites,
            events: rewriter.events,
        };
        lowerer.probing.described.insert(number, described);
    }
    procedure
}

impl Rewriter<'_, '_> {
    /// A goal `is_last` if the procedure ends whenever and however it does.
    fn goal(&mut self, goal: Goal, is_last: bool) -> Goal {
        match goal.kind {
            GoalKind::Leaf(_) => self.leaf(goal, is_last),
            GoalKind::Conjunction(parts) => {
                let last = last_part(&parts, self.number).filter(|_| is_last);
                let parts = parts.into_iter().enumerate();
                Goal::conjunction(parts.map(|(index, part)| self.goal(part, Some(index) == last)))
            }
            GoalKind::Disjunction(_) => {
                let mut is_last = is_last;
                goal.rebuild_backwards(|part| self.goal(part, std::mem::take(&mut is_last)))
            }
            GoalKind::Switch(_) => goal.rebuild_backwards(|arm| self.goal(arm, is_last)),
            GoalKind::IfThenElse(parts) => {
                let [condition, then, otherwise] = *parts;
                let then = self.goal(then, is_last && !condition.nondet);
                let otherwise = self.goal(otherwise, is_last);
                Goal::if_then_else(self.goal(condition, false), then, otherwise)
            }
            GoalKind::Commit(inner) => Goal::commit(self.goal(*inner, false)),
            GoalKind::Try(parts) => self.try_catch(*parts, is_last),
        }
    }

    fn try_catch(&mut self, parts: Try, is_last: bool) -> Goal {
        let mark = fresh(&mut self.variable_count);
        let unwind = probe("unwind", &[mark.into()], &[]);
        let whole = Goal::try_catch(Try {
            condition: self.goal(parts.condition, false),
            then: self.goal(parts.then, is_last),
            otherwise: self.goal(parts.otherwise, is_last),
            exception: parts.exception,
            handler: Goal::conjunction([unwind, self.goal(parts.handler, is_last)]),
        });
        Goal::conjunction([probe("mark", &[], &[mark]), whole])
    }

    fn leaf(&mut self, mut goal: Goal, is_last: bool) -> Goal {
        let GoalKind::Leaf(leaf) = &mut goal.kind else {
            return goal;
        };
        match leaf {
            Leaf::Event(port, site) => return self.event(*port, site),
            Leaf::Throw(_, site) => make_plain(site),
            Leaf::Closure { procedure, .. } if self.is_counted => {
                *procedure = self.lowerer.closure_target(*procedure);
            }
            Leaf::Call(call) => {
                make_plain(&mut call.site);
                if self.is_counted
                    && let Some((site, callee)) = self.site(call)
                {
                    return self.call(goal, site, callee, is_last);
                }
            }
            _ => {}
        }
        goal
    }

    fn event(&mut self, port: Port, site: &Site) -> Goal {
        if self.lowerer.is_profiling() || !self.is_counted {
            return Goal::succeed();
        }
        let counter = self.lowerer.probing.counter_count;
        self.lowerer.probing.counter_count += 1;
        self.events.push(ProbedEvent {
            port,
            path: site.path.clone().unwrap_or_default(),
            line: site.line,
            counter,
        });
        numbered("count", counter, &[])
    }

    /// Gives a call that is to be counted a site, and points it at its callee's body.
    fn site(&mut self, call: &mut Call) -> Option<(u32, Option<ProcedureNumber>)> {
        let lowerer = &mut *self.lowerer;
        let callee = match call.callee {
            Callee::Procedure(callee) if lowerer.is_counted(callee) => {
                call.callee = Callee::Procedure(lowerer.number_for(Role::Body(callee)));
                Some(callee)
            }
            Callee::Procedure(callee) => {
                // Counting needs no site here, but a failure-driven loop must notice an interrupt.
                let is_wanted =
                    lowerer.is_profiling() || lowerer.unprobed(callee).model == Model::Nondet;
                if !is_wanted || lowerer.is_trivial(callee) {
                    return None;
                }
                lowerer.describe_opaque(callee);
                Some(callee)
            }
            _ if lowerer.is_profiling() => None,
            _ => return None,
        };
        let line = call.site.line;
        self.sites.push(ProbedSite { line, callee });
        Some((self.sites.len() as u32, callee))
    }

    fn call(
        &mut self,
        call: Goal,
        site: u32,
        callee: Option<ProcedureNumber>,
        is_last: bool,
    ) -> Goal {
        let before = match callee {
            None => "announce",
            Some(callee) if is_last && self.allows_last_call(callee) => "enter_last",
            Some(_) => return brackets::around(call, ("enter", site), &mut self.variable_count),
        };
        Goal::conjunction([numbered(before, site, &[]), call])
    }

    fn allows_last_call(&mut self, callee: ProcedureNumber) -> bool {
        match self.last_calls {
            LastCalls::Any => true,
            LastCalls::Recursive => callee == self.number,
            LastCalls::OneRecursive if callee == self.number => {
                self.last_calls = LastCalls::NoMore;
                true
            }
            LastCalls::OneRecursive | LastCalls::NoMore => false,
        }
    }
}

fn make_plain(site: &mut Site) {
    (site.path, site.visible) = (None, None);
}

fn is_assignment(goal: &Goal) -> bool {
    matches!(goal.kind, GoalKind::Leaf(Leaf::Assign(..)))
}

fn is_construction(goal: &Goal) -> bool {
    matches!(goal.kind, GoalKind::Leaf(Leaf::Build { .. }))
}

/// The index of a recursive call after which cells are built, and nothing else is done. The
/// optimiser may make a loop of that, so no probe must follow it.
fn recursion_under_cells(parts: &[Goal], number: ProcedureNumber) -> Option<usize> {
    let index = (parts.iter()).rposition(|part| !is_assignment(part) && !is_construction(part))?;
    let is_recursive = matches!(&parts[index].kind, GoalKind::Leaf(Leaf::Call(call))
        if matches!(call.callee, Callee::Procedure(callee) if callee == number));
    let builds = parts[index..].iter().any(is_construction);
    (is_recursive && builds && !parts[index].nondet).then_some(index)
}

fn builds_after_recursion(goal: &Goal, number: ProcedureNumber) -> bool {
    let mut found = matches!(&goal.kind, GoalKind::Conjunction(parts)
        if recursion_under_cells(parts, number).is_some());
    goal.subgoals(|part| found = found || builds_after_recursion(part, number));
    found
}

/// The conjunct that ends the conjunction whenever and however it ends itself.
fn last_part(parts: &[Goal], number: ProcedureNumber) -> Option<usize> {
    let index = recursion_under_cells(parts, number)
        .or_else(|| parts.iter().rposition(|part| !is_assignment(part)))?;
    let has_choices = parts[..index].iter().any(|part| part.nondet);
    (!has_choices).then_some(index)
}

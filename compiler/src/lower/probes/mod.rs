//! Turns traced procedures into plain ones with probes, for `vm mtc` and `vm profile`.
//!
//! Probes are goals with effects, so the optimiser may inline and specialise around them and the
//! counts stay those of the source. A caller that knows its callee does the counting, and calls the
//! callee's *body*, which has a new number. The callee's own number, which closures, method tables
//! and the library use, is then a *door*: it counts the call, and calls the body.

mod allocation;
mod brackets;
mod rewrite;

use std::borrow::Cow;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_machine::bytecode::Operation;
use vm_machine::probes::{ProbedProcedure, Probes, Purpose};

use super::{Lowerer, Unit};
use crate::link::TraceLevel;
use crate::lowered::{Callee, Goal, GoalKind, Leaf, Procedure, ProcedureNumber};
use crate::program::Origin;

/// What a new number stands for, with the number that the procedure was lowered under.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    Body(ProcedureNumber),
    /// A door for a library procedure of which the program makes a closure.
    Door(ProcedureNumber),
}

#[derive(Default)]
pub(super) struct Probing {
    numbers: FxHashMap<Role, ProcedureNumber>,
    roles: FxHashMap<ProcedureNumber, Role>,
    finished: FxHashMap<ProcedureNumber, Rc<Procedure>>,
    trivial: FxHashMap<ProcedureNumber, bool>,
    counter_count: u32,
    /// What the machine has not been told yet.
    described: FxHashMap<ProcedureNumber, ProbedProcedure>,
}

impl Probing {
    /// The number under which the source of this procedure was lowered.
    pub(super) fn original(&self, number: ProcedureNumber) -> ProcedureNumber {
        match self.roles.get(&number) {
            Some(Role::Body(original) | Role::Door(original)) => *original,
            None => number,
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn probed(&mut self, number: ProcedureNumber) -> Rc<Procedure> {
        if let Some(finished) = self.probing.finished.get(&number) {
            return Rc::clone(finished);
        }
        let procedure = Rc::new(match self.probing.roles.get(&number).copied() {
            Some(Role::Body(original)) => rewrite::body(self, original),
            Some(Role::Door(original)) => self.door(original, original),
            None if self.has_door(number) => {
                let body = self.number_for(Role::Body(number));
                self.door(number, body)
            }
            None => rewrite::body(self, number),
        });
        self.probing.finished.insert(number, Rc::clone(&procedure));
        procedure
    }

    /// Counts what optimised code allocates, in a profile.
    pub(crate) fn with_allocation_probes(&self, procedure: &Rc<Procedure>) -> Rc<Procedure> {
        match self.is_profiling() {
            true => Rc::new(allocation::counted(procedure)),
            false => Rc::clone(procedure),
        }
    }

    /// Tells the machine about the probes that have been placed since the last time.
    pub(crate) fn describe_probes(&mut self, probes: &mut Probes) {
        if let Some(purpose) = self.options.probes {
            probes.describe(purpose, self.probing.described.drain().collect());
        }
    }

    /// Whether code at this level calls the primitive as a procedure, to have a site for it.
    pub(super) fn profiles_primitive(&self, level: TraceLevel, name: &str) -> bool {
        self.is_profiling() && level != TraceLevel::None && Operation::named(name).is_none()
    }

    pub(super) fn is_profiling(&self) -> bool {
        self.options.probes == Some(Purpose::Profile)
    }

    fn is_counted(&mut self, number: ProcedureNumber) -> bool {
        let procedure = self.unprobed(number);
        let origin = self.origin(number);
        let is_wrapper = matches!(origin, Some(Origin::Equality(_) | Origin::Comparison(_)));
        procedure.trace.is_some() && !procedure.name.in_library && !is_wrapper
    }

    fn has_door(&mut self, number: ProcedureNumber) -> bool {
        let is_method = matches!(self.origin(number), Some(Origin::InstanceMethod { .. }));
        self.is_counted(number) || (is_method && self.is_profiling())
    }

    fn number_for(&mut self, role: Role) -> ProcedureNumber {
        if let Some(&number) = self.probing.numbers.get(&role) {
            return number;
        }
        let number = self.reserve_number();
        self.probing.numbers.insert(role, number);
        self.probing.roles.insert(number, role);
        number
    }

    fn door(&mut self, original: ProcedureNumber, body: ProcedureNumber) -> Procedure {
        match self.is_counted(original) {
            // A procedure that never runs still has its events listed.
            true => _ = self.probed(body),
            false => self.describe_opaque(original),
        }
        brackets::door(&self.unprobed(original), original, body)
    }

    /// What the program's closure of this procedure is to call.
    fn closure_target(&mut self, original: ProcedureNumber) -> ProcedureNumber {
        if self.is_counted(original) {
            // The optimiser may drop the closure, and with it the only mention of a lambda.
            if self.entry(original).unit.is_none() {
                self.probed(original);
            }
            return original;
        }
        let is_glue = self.unprobed(original).name.hidden && !self.is_table(original);
        let mut layouts = self.closure_layouts.iter().rev();
        let layout = layouts.find(|(number, _)| *number == original);
        match layout.filter(|_| self.is_profiling() && !is_glue).cloned() {
            Some((_, layout)) => {
                let door = self.number_for(Role::Door(original));
                self.closure_layouts.push((door, layout));
                door
            }
            None => original,
        }
    }

    fn is_table(&self, number: ProcedureNumber) -> bool {
        matches!(self.entry(number).unit, Some(Unit::MinimalModel(..)))
    }

    fn origin(&self, number: ProcedureNumber) -> Option<Origin> {
        match self.entry(number).unit? {
            Unit::Source(id, _) => Some(self.program.predicate(id.predicate).origin),
            _ => None,
        }
    }

    fn title(&mut self, number: ProcedureNumber) -> String {
        let (name, program) = (Rc::clone(&self.unprobed(number).name), self.program);
        let mut suffix = match name.mode {
            _ if name.hidden && name.line == 0 => String::new(),
            0 => format!("/{}", name.arity),
            mode => format!("/{}-{mode}", name.arity),
        };
        if self.is_table(number) {
            suffix += " (table)";
        }
        let Some(Origin::InstanceMethod { instance, method }) = self.origin(number) else {
            return format!("{}.{}{suffix}", name.module, quoted(&name.name));
        };
        let (instance, method) = (program.instance(instance), program.predicate(method));
        let types = instance.arguments.iter();
        let types = Vec::from_iter(types.map(|each| program.show_type(each, &instance.variables)));
        let module = program.module(method.module).name;
        let method = quoted(method.name.as_str());
        format!("{module}.{method}{suffix} for {}", types.join(", "))
    }

    fn describe_opaque(&mut self, number: ProcedureNumber) {
        let described = ProbedProcedure {
            name: Rc::clone(&self.unprobed(number).name),
            is_opaque: true,
            title: self.title(number),
            sites: Vec::new(),
            events: Vec::new(),
        };
        self.probing.described.insert(number, described);
    }

    /// Whether a library procedure is a few of the machine's instructions, such as `int.max`.
    /// Counting its calls would cost more than they do.
    fn is_trivial(&mut self, number: ProcedureNumber) -> bool {
        if let Some(&known) = self.probing.trivial.get(&number) {
            return known;
        }
        // A procedure that meets itself is a loop.
        self.probing.trivial.insert(number, false);
        let procedure = self.unprobed(number);
        let body = &procedure.body;
        let is_trivial = !self.is_counted(number) && body.can_succeed && self.does_little(body);
        self.probing.trivial.insert(number, is_trivial);
        is_trivial
    }

    fn does_little(&mut self, goal: &Goal) -> bool {
        match &goal.kind {
            _ if !goal.can_succeed && !goal.can_fail => true,
            GoalKind::Leaf(Leaf::Primitive { name, .. }) => Operation::named(name).is_some(),
            GoalKind::Leaf(Leaf::Call(call)) => {
                matches!(call.callee, Callee::Procedure(callee) if self.is_trivial(callee))
            }
            GoalKind::Disjunction(_) if goal.nondet => false,
            _ => {
                let mut all = true;
                goal.subgoals(|part| all = all && self.does_little(part));
                all
            }
        }
    }
}

/// An operator would run into the dot before it and the slash after it.
fn quoted(name: &str) -> Cow<'_, str> {
    match vm_grammar::is_graphic_name(name) {
        true => vm_grammar::quote_atom_beside_graphic(name),
        false => name.into(),
    }
}

//! Rewrites lowered procedures into faster ones with the same results, effects and events.
//!
//! A procedure is optimised when it is asked for, and its callees first, since they may be
//! inlined. Traced procedures keep their calling convention, their events and their variables.

mod coalesce;
mod comparisons;
mod dead_code;
mod facts;
mod fold;
mod inline;
mod interest;
mod join_branches;
mod simplify;
mod specialise;
mod tail_construction;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::link::LinkOptions;
use crate::lower::Lowerer;
use crate::lowered::{Goal, Procedure, ProcedureNumber};

/// No pass, but it is turned off as one is: the library is then lowered from its source.
pub(crate) const PRECOMPILED_LIBRARY: &str = "precompiled-library";

/// Defines the names of the passes, and a switch for each.
macro_rules! passes {
    ($($field:ident = $name:literal,)*) => {
        /// The names of the passes, each of which can be turned off.
        pub const PASSES: &[&str] = &[PRECOMPILED_LIBRARY, $($name),*];

        #[derive(Clone, Copy)]
        struct Passes {
            $($field: bool,)*
        }

        impl Passes {
            fn chosen_by(options: &LinkOptions) -> Self {
                Self { $($field: !options.disables($name),)* }
            }
        }
    };
}

passes! {
    inline = "inline",
    specialise = "specialise",
    unused_arguments = "unused-arguments",
    propagate = "propagate",
    static_terms = "static-terms",
    dead_code = "dead-code",
    coalesce = "coalesce",
    join_branches = "join-branches",
    tail_construction = "tail-construction",
}

/// How many procedures may wait for their callees at once. It bounds the compiler's own stack.
const MOST_IN_PROGRESS: usize = 200;

pub(crate) struct Optimiser {
    passes: Passes,
    finished: FxHashMap<ProcedureNumber, Rc<Procedure>>,
    in_progress: FxHashSet<ProcedureNumber>,
    interests: interest::Interests,
    variants: specialise::Variants,
}

impl Optimiser {
    pub(crate) fn new(options: &LinkOptions) -> Self {
        Self {
            passes: Passes::chosen_by(options),
            finished: FxHashMap::default(),
            in_progress: FxHashSet::default(),
            interests: interest::Interests::default(),
            variants: specialise::Variants::default(),
        }
    }

    /// The final form of a procedure.
    pub(crate) fn procedure(
        &mut self,
        lowerer: &mut Lowerer,
        number: ProcedureNumber,
    ) -> Rc<Procedure> {
        if let Some(procedure) = self.finished.get(&number) {
            return procedure.clone();
        }
        self.in_progress.insert(number);
        let mut procedure = simplify::procedure(self, lowerer, number);
        self.tidy(&mut procedure);
        if self.passes.join_branches
            && procedure.trace.is_none()
            && join_branches::join(&mut procedure, &lowerer.statics)
        {
            self.tidy(&mut procedure);
            simplify::again(self, lowerer, &mut procedure);
            self.tidy(&mut procedure);
        }
        if self.passes.tail_construction
            && let Some((number, helper)) =
                tail_construction::split(&mut procedure, number, lowerer)
        {
            self.finished.insert(number, Rc::new(helper));
        }
        self.in_progress.remove(&number);
        self.finished
            .entry(number)
            .or_insert(Rc::new(procedure))
            .clone()
    }

    fn tidy(&self, procedure: &mut Procedure) {
        if self.passes.dead_code {
            dead_code::remove(procedure);
        }
        if self.passes.coalesce {
            coalesce::copies(procedure);
        }
    }

    /// The final form of a callee, unless that depends on its caller's.
    fn callee(&mut self, lowerer: &mut Lowerer, number: ProcedureNumber) -> Option<Rc<Procedure>> {
        let must_wait = self.in_progress.contains(&number)
            || (self.in_progress.len() >= MOST_IN_PROGRESS && !self.finished.contains_key(&number));
        (!must_wait).then(|| self.procedure(lowerer, number))
    }
}

/// For each variable, whether something outside the body sees it: a caller or the debugger.
fn observed_variables(procedure: &Procedure) -> Vec<bool> {
    let mut observed = vec![false; procedure.variable_count as usize];
    let shown = procedure.trace.iter().flat_map(|trace| &trace.variables);
    for var in procedure
        .outputs
        .iter()
        .copied()
        .chain(shown.map(|variable| variable.var))
    {
        observed[var.index()] = true;
    }
    observed
}

fn take_body(procedure: &mut Procedure) -> Goal {
    std::mem::replace(&mut procedure.body, Goal::succeed())
}

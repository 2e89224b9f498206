//! The code that is taken to have no bugs.

use std::collections::BTreeMap;

use vm_machine::bytecode::ProcedureName;

use super::claim::Name;

#[derive(Clone, PartialEq, Eq)]
pub enum Trusted {
    Library,
    Module(String),
    Procedure(Name),
}

/// Each thing keeps its number for as long as it is trusted.
#[derive(Clone)]
pub struct Trust {
    things: BTreeMap<usize, Trusted>,
    next_number: usize,
}

impl Default for Trust {
    fn default() -> Self {
        Self {
            things: BTreeMap::from([(0, Trusted::Library)]),
            next_number: 1,
        }
    }
}

impl Trust {
    pub fn add(&mut self, thing: Trusted) {
        if !self.things.values().any(|known| *known == thing) {
            self.things.insert(self.next_number, thing);
            self.next_number += 1;
        }
    }

    /// False if nothing has that number.
    pub fn remove(&mut self, number: usize) -> bool {
        self.things.remove(&number).is_some()
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, &Trusted)> {
        self.things.iter().map(|(&number, thing)| (number, thing))
    }

    pub fn covers(&self, procedure: &ProcedureName) -> bool {
        procedure.hidden
            || self.things.values().any(|thing| match thing {
                Trusted::Library => procedure.in_library,
                Trusted::Module(module) => *module == *procedure.module,
                Trusted::Procedure(name) => {
                    *name.name == *procedure.name && *name == Name::of(procedure)
                }
            })
    }
}

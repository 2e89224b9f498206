//! Types under construction, and their unification, which can be undone.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use vm_grammar::Symbol;

use crate::goal::Variable;
use crate::program::{ModuleId, Program, Type, TypeBody, TypeHead, TypeVariable};

/// Sharing lets a few goals describe a type of exponential size, which no later pass could bear.
const LARGEST_TYPE: usize = 50_000;

/// A type that may still have unknown parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Slot(u32);

#[derive(Clone, Copy)]
pub(super) enum Node {
    Unknown,
    Same(Slot),
    /// A type that the caller or a callee chooses, and that equals nothing else.
    Rigid(TypeVariable),
    Applied(TypeHead, Arguments),
}

#[derive(Clone, Copy)]
pub(super) struct Arguments {
    start: u32,
    count: u32,
}

pub(super) struct Solver<'a> {
    pub program: &'a Program,
    /// The module whose view decides which equivalences are expanded.
    pub module: ModuleId,
    nodes: Vec<Node>,
    arguments: Vec<Slot>,
    trail: Vec<(Slot, Node)>,
    pub rigid_names: Vec<Symbol>,
    /// The search that last visited each node, so that a shared part is searched once.
    visits: Vec<u32>,
    search: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Mark {
    nodes: usize,
    arguments: usize,
    trail: usize,
    rigid_names: usize,
}

impl Slot {
    /// The solver's first slots are those of the body's variables.
    pub fn of(variable: Variable) -> Self {
        Self(variable.0)
    }
}

impl<'a> Solver<'a> {
    pub fn new(program: &'a Program, module: ModuleId, variable_count: usize) -> Self {
        Self {
            program,
            module,
            nodes: vec![Node::Unknown; variable_count],
            arguments: Vec::new(),
            trail: Vec::new(),
            rigid_names: Vec::new(),
            visits: Vec::new(),
            search: 0,
        }
    }

    fn add(&mut self, node: Node) -> Slot {
        self.nodes.push(node);
        Slot(self.nodes.len() as u32 - 1)
    }

    pub fn unknown(&mut self) -> Slot {
        self.add(Node::Unknown)
    }

    pub fn unknowns(&mut self, count: usize) -> Vec<Slot> {
        (0..count).map(|_| self.unknown()).collect()
    }

    pub fn rigid(&mut self, name: Symbol) -> Slot {
        self.rigid_names.push(name);
        self.add(Node::Rigid(TypeVariable(self.rigid_names.len() as u32 - 1)))
    }

    pub fn applied(&mut self, head: TypeHead, arguments: &[Slot]) -> Slot {
        let start = self.arguments.len() as u32;
        self.arguments.extend_from_slice(arguments);
        self.add(Node::Applied(
            head,
            Arguments {
                start,
                count: arguments.len() as u32,
            },
        ))
    }

    /// A declared type with `values` for its variables, and the visible equivalences expanded.
    pub fn import(&mut self, declared: &Type, values: &[Slot]) -> Slot {
        let (head, arguments) = match declared {
            Type::Variable(variable) => return values[variable.index()],
            Type::Applied(head, arguments) => (*head, arguments),
        };
        let arguments: SmallVec<[Slot; 4]> = arguments
            .iter()
            .map(|argument| self.import(argument, values))
            .collect();
        if let TypeHead::Named(id) = head {
            match &self.program.type_definition(id).body {
                TypeBody::Equivalence(body) if self.program.sees_definition(self.module, id) => {
                    return self.import(body, &arguments);
                }
                // Fitting everything, it causes no further errors.
                TypeBody::Faulty => return self.unknown(),
                _ => {}
            }
        }
        self.applied(head, &arguments)
    }

    pub fn import_all(&mut self, declared: &[Type], values: &[Slot]) -> Vec<Slot> {
        declared
            .iter()
            .map(|declared| self.import(declared, values))
            .collect()
    }

    fn root(&self, mut slot: Slot) -> Slot {
        while let Node::Same(other) = self.nodes[slot.0 as usize] {
            slot = other;
        }
        slot
    }

    /// Never `Same`.
    pub fn node(&self, slot: Slot) -> Node {
        self.nodes[self.root(slot).0 as usize]
    }

    pub fn arguments(&self, arguments: Arguments) -> &[Slot] {
        &self.arguments[arguments.start as usize..][..arguments.count as usize]
    }

    /// The type's constructor and arguments, if that much is known.
    pub fn parts(&self, slot: Slot) -> Option<(TypeHead, Vec<Slot>)> {
        match self.node(slot) {
            Node::Applied(head, arguments) => Some((head, self.arguments(arguments).to_vec())),
            _ => None,
        }
    }

    pub fn mark(&self) -> Mark {
        Mark {
            nodes: self.nodes.len(),
            arguments: self.arguments.len(),
            trail: self.trail.len(),
            rigid_names: self.rigid_names.len(),
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        for (slot, node) in self.trail.drain(mark.trail..).rev() {
            self.nodes[slot.0 as usize] = node;
        }
        self.nodes.truncate(mark.nodes);
        self.arguments.truncate(mark.arguments);
        self.rigid_names.truncate(mark.rigid_names);
    }

    /// Whether a type that existed at the mark has become better known.
    pub fn has_learnt_since(&self, mark: Mark) -> bool {
        self.trail[mark.trail..]
            .iter()
            .any(|(slot, old)| (slot.0 as usize) < mark.nodes && matches!(old, Node::Unknown))
    }

    /// Makes the types equal, or changes nothing.
    pub fn unify(&mut self, left: Slot, right: Slot) -> bool {
        let mark = self.mark();
        let unified = self.merge(left, right);
        if !unified {
            self.undo(mark);
        }
        unified
    }

    /// Whether the types are equal already, whatever their unknown parts turn out to be.
    pub fn are_equal(&mut self, left: Slot, right: Slot) -> bool {
        let mark = self.mark();
        let are_equal = self.merge(left, right) && !self.has_learnt_since(mark);
        self.undo(mark);
        are_equal
    }

    fn merge(&mut self, left: Slot, right: Slot) -> bool {
        // Pointing the younger at the older keeps chains short.
        let (left, right) = (self.root(left), self.root(right));
        let (older, younger) = (left.min(right), left.max(right));
        match (self.node(older), self.node(younger)) {
            _ if older == younger => true,
            (_, Node::Unknown) => self.bind(younger, older),
            (Node::Unknown, _) => self.bind(older, younger),
            (Node::Applied(head, these), Node::Applied(other, those))
                if head == other && these.count == those.count =>
            {
                let count = these.count as usize;
                let agree = (0..count).all(|index| {
                    self.merge(self.arguments(these)[index], self.arguments(those)[index])
                });
                if agree && count > 0 {
                    self.link(younger, older);
                }
                agree
            }
            _ => false,
        }
    }

    fn bind(&mut self, unknown: Slot, value: Slot) -> bool {
        let is_circular = self.contains(value, |slot, _| slot == unknown);
        if !is_circular {
            self.link(unknown, value);
        }
        !is_circular
    }

    fn link(&mut self, from: Slot, to: Slot) {
        let old = std::mem::replace(&mut self.nodes[from.0 as usize], Node::Same(to));
        self.trail.push((from, old));
    }

    pub fn has_unknown_part(&mut self, slot: Slot) -> bool {
        self.contains(slot, |_, node| matches!(node, Node::Unknown))
    }

    fn contains(&mut self, slot: Slot, is_wanted: impl Fn(Slot, Node) -> bool + Copy) -> bool {
        self.search += 1;
        if self.visits.len() < self.nodes.len() {
            self.visits.resize(2 * self.nodes.len(), 0);
        }
        self.search_from(slot, is_wanted)
    }

    fn search_from(&mut self, slot: Slot, is_wanted: impl Fn(Slot, Node) -> bool + Copy) -> bool {
        let slot = self.root(slot);
        if std::mem::replace(&mut self.visits[slot.0 as usize], self.search) == self.search {
            return false;
        }
        match self.node(slot) {
            Node::Applied(_, arguments) => (0..arguments.count as usize)
                .any(|index| self.search_from(self.arguments(arguments)[index], is_wanted)),
            node => is_wanted(slot, node),
        }
    }

    /// For messages. An unknown part is `_`.
    pub fn show(&self, slot: Slot) -> String {
        let mut names = self.rigid_names.clone();
        let blank = Type::Variable(TypeVariable(names.len() as u32));
        names.push(Symbol::new("_"));
        let shown = Exporter::new(self, false, |_, node| match node {
            Node::Rigid(variable) => Type::Variable(variable),
            _ => blank.clone(),
        })
        .export(slot);
        shown.map_or_else(
            || "...".to_string(),
            |shown| self.program.show_type(&shown, &names),
        )
    }
}

/// Turns slots into types, sharing what the slots share.
pub(super) struct Exporter<'s, 'a, Leaf> {
    solver: &'s Solver<'a>,
    /// Whether abstract equivalences are expanded too.
    expands: bool,
    /// The type for an unknown or rigid node.
    leaf: Leaf,
    done: FxHashMap<Slot, (Type, usize)>,
    /// Shared by all constant types, which then need no memory of their own.
    no_arguments: Rc<[Type]>,
}

impl<'s, 'a, Leaf: FnMut(Slot, Node) -> Type> Exporter<'s, 'a, Leaf> {
    pub fn new(solver: &'s Solver<'a>, expands: bool, leaf: Leaf) -> Self {
        Self {
            solver,
            expands,
            leaf,
            done: FxHashMap::default(),
            no_arguments: Rc::default(),
        }
    }

    /// `None` if the type is too large.
    pub fn export(&mut self, slot: Slot) -> Option<Type> {
        self.with_size(slot).map(|(exported, _)| exported)
    }

    pub fn export_all(&mut self, slots: &[Slot]) -> Option<Vec<Type>> {
        slots.iter().map(|&slot| self.export(slot)).collect()
    }

    fn with_size(&mut self, slot: Slot) -> Option<(Type, usize)> {
        let (solver, slot) = (self.solver, self.solver.root(slot));
        let (head, arguments) = match solver.node(slot) {
            Node::Applied(head, arguments) => (head, solver.arguments(arguments)),
            node => return Some(((self.leaf)(slot, node), 1)),
        };
        if arguments.is_empty() {
            return Some((
                self.finish(Type::Applied(head, self.no_arguments.clone())),
                1,
            ));
        }
        if let Some(done) = self.done.get(&slot) {
            return Some(done.clone());
        }
        let mut size = 1;
        let mut exported = Vec::with_capacity(arguments.len());
        for &argument in arguments {
            let (argument, argument_size) = self.with_size(argument)?;
            size += argument_size;
            exported.push(argument);
        }
        let done = (size <= LARGEST_TYPE)
            .then(|| (self.finish(Type::Applied(head, exported.into())), size))?;
        self.done.insert(slot, done.clone());
        Some(done)
    }

    fn finish(&self, exported: Type) -> Type {
        let program = self.solver.program;
        match exported.head() {
            Some(TypeHead::Named(id))
                if self.expands
                    && matches!(program.type_definition(id).body, TypeBody::Equivalence(_)) =>
            {
                program.expand(&exported)
            }
            _ => exported,
        }
    }
}

//! Insts as the analysis works with them: small handles into a table of nodes.
//!
//! Named insts, unions and intersections are expanded one level at a time, when something looks
//! inside them. That is how recursive insts stay finite, and why the usual question (is it
//! ground?) costs nothing: every node carries a summary of all that lies below it.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use elsa::FrozenVec;
use rustc_hash::FxHashMap;

use super::declared::Arguments;
use super::summary::Summary;
use crate::program::{
    Determinism, FunctorName, InstId, InstVariable, PredicateKind, ProcedureId, Program, Uniqueness,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Inst {
    pub(super) node: u32,
    /// No part of the value is more unique than this, so sharing a whole tree takes one step.
    pub(super) cap: Uniqueness,
}

impl Inst {
    pub const NOT_REACHED: Inst = Inst::of(0);
    pub const FREE: Inst = Inst::of(1);
    pub const UNIQUE: Inst = Inst::of(2);
    pub const GROUND: Inst = Inst {
        node: 2,
        cap: Uniqueness::Shared,
    };

    const fn of(node: u32) -> Inst {
        Inst {
            node,
            cap: Uniqueness::Unique,
        }
    }

    pub fn ground(uniqueness: Uniqueness) -> Inst {
        Self::UNIQUE.capped(uniqueness)
    }

    pub fn capped(self, cap: Uniqueness) -> Inst {
        if self == Self::FREE || self == Self::NOT_REACHED {
            return self;
        }
        Inst {
            node: self.node,
            cap: self.cap.max(cap),
        }
    }

    pub fn shared(self) -> Inst {
        self.capped(Uniqueness::Shared)
    }

    pub fn is_free(self) -> bool {
        self == Self::FREE
    }

    /// Whether it says that the value is ground, and nothing about its functors.
    pub fn is_plain(self) -> bool {
        self.same_shape(Self::GROUND)
    }

    /// Whether the two are known to differ in uniqueness at most.
    pub fn same_shape(self, other: Inst) -> bool {
        self.node == other.node
    }
}

/// One functor of a `bound` inst.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Case {
    pub name: FunctorName,
    pub arguments: Vec<Inst>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ArgumentMode {
    pub initial: Inst,
    pub last: Inst,
}

impl ArgumentMode {
    pub const IN: Self = Self {
        initial: Inst::GROUND,
        last: Inst::GROUND,
    };
    pub const OUT: Self = Self {
        initial: Inst::FREE,
        last: Inst::GROUND,
    };

    pub fn is_output(self) -> bool {
        self.initial.is_free() && !self.last.is_free()
    }

    /// Whether the argument is an input of which the call tells nothing new.
    pub fn only_reads(self) -> bool {
        !self.initial.is_free() && self.initial.same_shape(self.last)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ClosureInst {
    pub kind: PredicateKind,
    pub modes: Vec<ArgumentMode>,
    pub determinism: Determinism,
    /// For a procedure with inst variables: it, and the insts of the arguments that the closure
    /// holds. Each use can then give the variables other values. `modes` has their bounds.
    pub template: Option<(ProcedureId, Vec<Inst>)>,
}

impl ClosureInst {
    /// What a function is taken to be when its inst is just `ground`.
    pub fn default_function(argument_count: usize) -> Self {
        let mut modes = vec![ArgumentMode::IN; argument_count.saturating_sub(1)];
        modes.push(ArgumentMode::OUT);
        Self {
            kind: PredicateKind::Function,
            modes,
            determinism: Determinism::Det,
            template: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    NotReached,
    Free,
    Ground,
    Closure(Rc<ClosureInst>),
    Bound(Uniqueness, Rc<[Case]>),
    /// A value that has the inst variable's inst, of which this much is known.
    Variable(InstVariable, Inst),
    Named(InstId, Rc<[Inst]>),
    Either(Rc<[Inst]>),
    Both(Inst, Inst),
}

struct Entry {
    node: Node,
    summary: Summary,
    expansion: OnceCell<Inst>,
}

pub(super) struct Table {
    entries: FrozenVec<Box<Entry>>,
    interned: RefCell<FxHashMap<Node, Inst>>,
}

impl Default for Table {
    fn default() -> Self {
        let table = Table {
            entries: FrozenVec::new(),
            interned: RefCell::default(),
        };
        table.add(Node::NotReached, Summary::NOTHING);
        table.add(
            Node::Free,
            Summary {
                has_free: true,
                ..Summary::NOTHING
            },
        );
        table.add(Node::Ground, Summary::NOTHING);
        table
    }
}

impl Table {
    fn add(&self, node: Node, summary: Summary) -> Inst {
        self.entries.push(Box::new(Entry {
            node,
            summary,
            expansion: OnceCell::new(),
        }));
        Inst::of(self.entries.len() as u32 - 1)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Shape<'a> {
    NotReached,
    Free,
    Ground,
    Closure(&'a ClosureInst),
    Bound(&'a [Case]),
}

/// The top level of an inst.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub shape: Shape<'a>,
    pub uniqueness: Uniqueness,
    pub variable: Option<InstVariable>,
    cap: Uniqueness,
}

impl View<'_> {
    /// The insts of the functor's arguments, or `None` if the value cannot have that functor.
    pub fn arguments(&self, name: &FunctorName, arity: usize) -> Option<Vec<Inst>> {
        match self.shape {
            Shape::Ground => Some(vec![Inst::ground(self.cap); arity]),
            Shape::Bound(cases) => cases
                .iter()
                .find(|case| case.name == *name && case.arguments.len() == arity)
                .map(|case| self.arguments_of(case)),
            _ => None,
        }
    }

    pub fn arguments_of(&self, case: &Case) -> Vec<Inst> {
        case.arguments
            .iter()
            .map(|argument| argument.capped(self.cap))
            .collect()
    }
}

/// A definition such as `:- inst i == i` never gets to a shape. After this many steps it is `ground`.
const MOST_EXPANSIONS: usize = 1000;

/// The operations on a program's insts.
#[derive(Clone, Copy)]
pub(crate) struct Insts<'a> {
    pub program: &'a Program,
}

impl<'a> Insts<'a> {
    fn entry(self, inst: Inst) -> &'a Entry {
        &self.program.checked.insts.entries[inst.node as usize]
    }

    pub(super) fn node(self, inst: Inst) -> &'a Node {
        &self.entry(inst).node
    }

    pub(super) fn summary(self, inst: Inst) -> Summary {
        let summary = self.entry(inst).summary;
        Summary {
            weakest: summary.weakest.max(inst.cap),
            ..summary
        }
    }

    pub fn has_free(self, inst: Inst) -> bool {
        self.entry(inst).summary.has_free
    }

    pub fn is_clobbered(self, inst: Inst) -> bool {
        self.summary(inst).weakest > Uniqueness::Shared
            && self.view(inst).uniqueness > Uniqueness::Shared
    }

    pub(super) fn intern(self, node: Node) -> Inst {
        let table = &self.program.checked.insts;
        if let Some(&known) = table.interned.borrow().get(&node) {
            return known;
        }
        let inst = table.add(node.clone(), self.summarise(&node));
        table.interned.borrow_mut().insert(node, inst);
        inst
    }

    /// The inst of a value with just this functor.
    pub fn functor(self, uniqueness: Uniqueness, name: FunctorName, arguments: Vec<Inst>) -> Inst {
        // These are not interned: there is one for most goals, and no recursion goes through them.
        let node = Node::Bound(uniqueness, Rc::new([Case { name, arguments }]));
        let summary = self.summarise(&node);
        self.program.checked.insts.add(node, summary)
    }

    pub fn bound(self, uniqueness: Uniqueness, cases: Vec<Case>) -> Inst {
        if cases.is_empty() {
            return Inst::NOT_REACHED;
        }
        self.intern(Node::Bound(uniqueness, cases.into()))
    }

    pub fn closure(self, closure: ClosureInst) -> Inst {
        self.intern(Node::Closure(Rc::new(closure)))
    }

    pub fn with_variable(self, variable: Option<InstVariable>, inst: Inst) -> Inst {
        match variable {
            Some(variable) if inst != Inst::NOT_REACHED && !inst.is_free() => {
                self.intern(Node::Variable(variable, inst))
            }
            _ => inst,
        }
    }

    pub fn view(self, mut inst: Inst) -> View<'a> {
        let mut variable = None;
        let mut top = Uniqueness::Unique;
        let mut shape = Shape::Ground;
        for _ in 0..MOST_EXPANSIONS {
            let entry = self.entry(inst);
            shape = match &entry.node {
                Node::NotReached => Shape::NotReached,
                Node::Free => Shape::Free,
                Node::Ground => Shape::Ground,
                Node::Closure(closure) => Shape::Closure(closure),
                Node::Bound(uniqueness, cases) => {
                    top = *uniqueness;
                    Shape::Bound(cases)
                }
                Node::Variable(id, known) => {
                    variable = variable.or(Some(*id));
                    inst = known.capped(inst.cap);
                    continue;
                }
                lazy => {
                    inst = entry
                        .expansion
                        .get_or_init(|| self.expand(lazy))
                        .capped(inst.cap);
                    continue;
                }
            };
            break;
        }
        View {
            shape,
            uniqueness: top.max(inst.cap),
            variable,
            cap: inst.cap,
        }
    }

    fn expand(self, lazy: &Node) -> Inst {
        match lazy {
            Node::Named(id, parameters) => {
                let body = &self.program.inst_definition(*id).body;
                self.convert(
                    body,
                    Arguments {
                        parameters,
                        variables: None,
                    },
                )
            }
            Node::Either(parts) => self.expand_either(parts),
            Node::Both(left, right) => self.expand_both(*left, *right),
            _ => unreachable!("only lazy nodes are expanded"),
        }
    }

    pub fn is_reachable(self, inst: Inst) -> bool {
        inst.is_plain() || !matches!(self.view(inst).shape, Shape::NotReached)
    }
}

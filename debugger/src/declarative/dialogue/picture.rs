//! A copy of a value, which can be shown and browsed after the machine has moved on.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_machine::values::Value;

use crate::engine::Engine;
use crate::term::{Node, Shape, Term};

/// What lies further from the root than this many nodes is left out.
const MOST_NODES: usize = 200_000;

/// All that nodes with the same functor and type share.
struct Kind {
    shape: Shape,
    name: String,
    type_name: Option<String>,
    field_names: Vec<Option<String>>,
}

struct Part {
    kind: Rc<Kind>,
    /// An index beyond the parts stands for one that was left out.
    arguments: Vec<usize>,
}

#[derive(Clone)]
pub struct Picture {
    parts: Rc<Vec<Part>>,
    index: usize,
}

impl Picture {
    pub fn of(engine: &Engine, value: Value) -> Picture {
        let mut kinds: FxHashMap<_, Rc<Kind>> = FxHashMap::default();
        let mut seen = FxHashMap::default();
        let (mut parts, mut queue) = (Vec::new(), VecDeque::from([value]));
        while let Some(value) = queue.pop_front() {
            let term = engine.term(value);
            let kind = kinds
                .entry((value.descriptor(), term.name(), term.arity()))
                .or_insert_with(|| Rc::new(kind_of(&term)));
            let mut arguments = Vec::new();
            for argument in term
                .arguments()
                .take(MOST_NODES)
                .filter_map(|part| part.value())
            {
                let next = parts.len() + 1 + queue.len();
                arguments.push(
                    *seen
                        .entry((argument.descriptor(), argument.word().0))
                        .or_insert_with(|| {
                            queue.extend((next < MOST_NODES).then_some(argument));
                            if next < MOST_NODES { next } else { usize::MAX }
                        }),
                );
            }
            parts.push(Part {
                kind: kind.clone(),
                arguments,
            });
        }
        Picture {
            parts: Rc::new(parts),
            index: 0,
        }
    }

    pub fn term<'a>(&self) -> Term<'a> {
        match self.index < self.parts.len() {
            true => Term::new(self.clone()),
            false => Term::synthetic(Shape::Opaque, "...", Vec::new()),
        }
    }

    fn part(&self) -> &Part {
        &self.parts[self.index]
    }
}

fn kind_of(term: &Term) -> Kind {
    let fields = if term.shape() == Shape::Constructor {
        term.arity()
    } else {
        0
    };
    Kind {
        shape: term.shape(),
        name: term.name(),
        type_name: term.type_name(),
        field_names: (0..fields).map(|index| term.field_name(index)).collect(),
    }
}

impl<'a> Node<'a> for Picture {
    fn shape(&self) -> Shape {
        self.part().kind.shape
    }

    fn name(&self) -> String {
        self.part().kind.name.clone()
    }

    fn arity(&self) -> usize {
        self.part().arguments.len()
    }

    fn argument(&self, index: usize) -> Term<'a> {
        Picture {
            parts: self.parts.clone(),
            index: self.part().arguments[index],
        }
        .term()
    }

    fn field_name(&self, index: usize) -> Option<String> {
        self.part().kind.field_names.get(index).cloned().flatten()
    }

    fn type_name(&self) -> Option<String> {
        self.part().kind.type_name.clone()
    }
}

//! Which results a result depends on.
//!
//! An answer depends on its *contour*: what ran and was not backtracked over. A failure depends
//! on everything that was tried. So an answer that rests on a failure, as an else branch does,
//! depends on all that the failed goal tried.

use vm_machine::bytecode::{LabelId, Port};

use super::{Node, Step, Tree};
use crate::engine::Engine;

enum Entry {
    /// A call that has been entered, and how much had been tried before it.
    Call(u64, usize),
    Answer(Node),
    /// An event inside the body, and how much had been tried before it.
    Inside(LabelId, usize),
    /// A goal that failed or threw, with all that it tried.
    Refuted(Vec<Node>),
}

/// A call's body as it stood at some event.
#[derive(Default)]
pub struct Contour {
    entries: Vec<Entry>,
    tried: Vec<Node>,
}

/// The path of the compound goal that an event is in a part of.
fn compound_path<'e>(engine: &'e Engine, label: LabelId) -> &'e str {
    let path = engine
        .label(label)
        .path
        .as_deref()
        .unwrap_or_default()
        .trim_end_matches(';');
    path.rsplit_once(';').map_or("", |(compound, _)| compound)
}

impl Contour {
    /// The call must have been expanded.
    pub fn before(tree: &Tree, engine: &Engine, call: u64, event: u64) -> Contour {
        let mut contour = Contour::default();
        for &(_, step) in tree.steps(call, event) {
            match step {
                Step::Inside(label) => contour.inside(engine, label),
                Step::Call(child) => contour
                    .entries
                    .push(Entry::Call(child, contour.tried.len())),
                Step::Redo(child) => {
                    contour.back_to(
                        |entry| matches!(entry, Entry::Answer(node) if node.call == child),
                    );
                }
                Step::Result(child, index) => {
                    contour.result(tree.call(child).results[index as usize])
                }
            }
        }
        contour
    }

    /// Removes the latest matching entry and all after it, and gives them.
    fn back_to(&mut self, matches: impl Fn(&Entry) -> bool) -> Vec<Entry> {
        self.entries
            .iter()
            .rposition(matches)
            .map(|index| self.entries.split_off(index))
            .unwrap_or_default()
    }

    /// How much had been tried before the first of the entries.
    fn tried_before(&self, entries: &[Entry]) -> usize {
        match entries.first() {
            Some(Entry::Call(_, count) | Entry::Inside(_, count)) => self.tried.len().min(*count),
            _ => self.tried.len(),
        }
    }

    /// A failure stays on the contour only if the run goes on from it without backtracking, as
    /// it does when the library collects solutions or catches an exception.
    fn result(&mut self, node: Node) {
        if node.port == Port::Exit {
            self.tried.push(node);
            return self.entries.push(Entry::Answer(node));
        }
        let undone =
            self.back_to(|entry| matches!(entry, Entry::Call(call, _) if *call == node.call));
        let start = self.tried_before(&undone);
        self.tried.push(node);
        self.entries
            .push(Entry::Refuted(self.tried[start..].to_vec()));
    }

    fn inside(&mut self, engine: &Engine, label: LabelId) {
        let port = engine.label(label).port;
        let starts: &[Port] = match port {
            Some(Port::LaterDisjunct) => &[Port::FirstDisjunct, Port::LaterDisjunct],
            Some(Port::Else) => &[Port::Condition],
            Some(Port::NegationSuccess | Port::NegationFailure) => &[Port::NegationEnter],
            _ => return self.entries.push(Entry::Inside(label, self.tried.len())),
        };
        let undone = self.back_to(|entry| {
            matches!(*entry, Entry::Inside(other, _)
                if engine.label(other).port.is_some_and(|port| starts.contains(&port))
                    && compound_path(engine, other) == compound_path(engine, label))
        });
        let start = self.tried_before(&undone);
        match port {
            Some(Port::Else) => self
                .entries
                .push(Entry::Refuted(self.tried[start..].to_vec())),
            // A negation that succeeded cannot be why an answer is missing.
            Some(Port::NegationSuccess) => self
                .entries
                .push(Entry::Refuted(self.tried.split_off(start))),
            // One that failed did so because of a single answer.
            Some(Port::NegationFailure) => {
                self.tried.truncate(start);
                self.tried.extend(support(&undone));
            }
            _ => {}
        }
        self.entries.push(Entry::Inside(label, self.tried.len()));
    }

    /// The results that a node with this port depends on, in the order of their events.
    pub fn into_children(mut self, port: Port) -> Vec<Node> {
        // An exception that passes through owes nothing to the earlier answers of its thrower.
        if let (Port::Exception, Some(Entry::Refuted(tried))) = (port, self.entries.last_mut())
            && let Some(&thrower) = tried.last().filter(|last| last.port == Port::Exception)
        {
            *tried = vec![thrower];
        }
        if port == Port::Fail {
            self.tried
        } else {
            support(&self.entries).collect()
        }
    }

    pub fn answers(&self) -> impl Iterator<Item = Node> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Answer(node) => Some(*node),
            _ => None,
        })
    }

    /// Whether a condition or a negated goal has been entered, and has yet to end.
    pub fn is_in_test(&self, engine: &Engine) -> bool {
        let ports = self.labels().filter_map(|label| engine.label(label).port);
        // The start of one that failed, or of any negation that ended, is off the contour.
        let open = ports.map(|port| match port {
            Port::Condition | Port::NegationEnter => 1,
            Port::Then => -1,
            _ => 0,
        });
        open.sum::<i64>() > 0
    }

    /// The events that say which branches were taken.
    pub fn labels(&self) -> impl Iterator<Item = LabelId> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Inside(label, _) => Some(*label),
            _ => None,
        })
    }
}

fn support(entries: &[Entry]) -> impl Iterator<Item = Node> {
    let nodes = entries.iter().flat_map(|entry| match entry {
        Entry::Answer(node) => std::slice::from_ref(node),
        Entry::Refuted(nodes) => nodes,
        Entry::Call(..) | Entry::Inside(..) => &[],
    });
    nodes.copied()
}

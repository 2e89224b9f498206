//! Grows the tree of suspects: downwards, upwards, and across the gap above a distant one.

use super::{Context, Search, SuspectId};
use crate::declarative::tree::Node;
use crate::declarative::tree::replay::Halt;

/// A node in one place in the tree. An answer of a nondeterministic call can be in several.
pub struct Suspect {
    node: Node,
    /// For a distant suspect, the nearest of its ancestors that is known.
    parent: Option<SuspectId>,
    children: Option<Box<[SuspectId]>>,
}

fn encloses(outer: Node, inner: Node) -> bool {
    outer.call < inner.call && inner.event < outer.event
}

impl Search {
    pub fn node(&self, suspect: SuspectId) -> Node {
        self.suspects[suspect.0].node
    }

    /// The suspect's known ancestors, the nearest first.
    pub fn ancestors(&self, suspect: SuspectId) -> impl Iterator<Item = SuspectId> {
        let parent = |suspect: &SuspectId| self.suspects[suspect.0].parent;
        std::iter::successors(parent(&suspect), parent)
    }

    pub(super) fn known_children(&self, suspect: SuspectId) -> &[SuspectId] {
        let children = &self.suspects[suspect.0].children;
        children.as_deref().unwrap_or_default()
    }

    /// A distant suspect that the node encloses goes under it. One that is the node is found again.
    pub(super) fn add(&mut self, node: Node, parent: Option<SuspectId>) -> SuspectId {
        let is_same = |&distant: &SuspectId| self.node(distant).event == node.event;
        if let Some(index) = self.distant.iter().position(is_same) {
            let found = self.distant.swap_remove(index);
            self.suspects[found.0].parent = parent;
            return found;
        }
        let added = SuspectId(self.suspects.len());
        for distant in &self.distant {
            let lower = &mut self.suspects[distant.0];
            if lower.parent == parent && encloses(node, lower.node) {
                lower.parent = Some(added);
            }
        }
        self.suspects.push(Suspect {
            node,
            parent,
            children: None,
        });
        added
    }

    /// Adds a descendant of a suspect whose children are not known. If a distant suspect lies on
    /// the way there, this gives that one instead.
    pub(super) fn add_distant(&mut self, node: Node, ancestor: SuspectId) -> SuspectId {
        let is_on_the_way = |distant: &&SuspectId| {
            let known = &self.suspects[distant.0];
            known.parent == Some(ancestor) && encloses(known.node, node)
        };
        if let Some(&nearer) = self.distant.iter().find(is_on_the_way) {
            return nearer;
        }
        let added = self.add(node, Some(ancestor));
        self.distant.push(added);
        added
    }

    pub(super) fn children(
        &mut self,
        context: &mut Context,
        suspect: SuspectId,
    ) -> Result<Vec<SuspectId>, Halt> {
        if self.suspects[suspect.0].children.is_none() {
            self.add_children(context, suspect, None)?;
        }
        Ok(self.known_children(suspect).to_vec())
    }

    /// `existing` is a child that is a suspect already.
    fn add_children(
        &mut self,
        context: &mut Context,
        parent: SuspectId,
        existing: Option<SuspectId>,
    ) -> Result<(), Halt> {
        let nodes = self.tree.children(context.replay, self.node(parent))?;
        let children = nodes.into_iter().map(|child| {
            let existing = existing.filter(|&existing| self.node(existing).event == child.event);
            existing.unwrap_or_else(|| self.add(child, Some(parent)))
        });
        self.suspects[parent.0].children = Some(children.collect());
        Ok(())
    }

    /// The suspect's parent, which for the topmost one widens the search to its caller.
    pub(super) fn parent(
        &mut self,
        context: &mut Context,
        suspect: SuspectId,
    ) -> Result<Option<SuspectId>, Halt> {
        if self.distant.contains(&suspect) && !self.close_gap(context, suspect)? {
            return Ok(None);
        }
        if self.suspects[suspect.0].parent.is_none()
            && let Some(node) = self.tree.parent(context.replay, self.node(suspect))?
        {
            let parent = self.add(node, None);
            self.add_children(context, parent, Some(suspect))?;
            self.suspects[suspect.0].parent = Some(parent);
        }
        let parent = self.suspects[suspect.0].parent;
        if suspect == self.findings.topmost {
            self.findings.topmost = parent.unwrap_or(suspect);
        }
        Ok(parent)
    }

    /// Adds the calls between a distant suspect and its ancestor. False if they do not lead to it,
    /// because one of them was backtracked over.
    fn close_gap(&mut self, context: &mut Context, suspect: SuspectId) -> Result<bool, Halt> {
        while self.distant.contains(&suspect) {
            let above = self.ancestors(suspect).next();
            let Some(above) = above.filter(|above| self.suspects[above.0].children.is_none())
            else {
                return Ok(false);
            };
            let node = self.node(above);
            if self.tree.needs_many_pieces(node) {
                let spine = context
                    .replay
                    .calls_at(node.call, self.node(suspect).call)?;
                self.tree.expand_along(context.replay, node, spine)?;
            }
            self.add_children(context, above, None)?;
        }
        Ok(true)
    }

    /// False if the topmost suspect has no caller.
    pub fn widen(&mut self, context: &mut Context) -> Result<bool, Halt> {
        Ok(self.parent(context, self.findings.topmost)?.is_some())
    }
}

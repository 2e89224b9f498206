//! Follows a subterm from call to call, back to the goal that built it.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;
use vm_grammar::Span;

use super::flow::{self, Maker, Source};
use super::{Context, Next, Reason, Search, Status, SuspectId};
use crate::declarative::oracle::claim::Verdict;
use crate::declarative::oracle::reading::input_positions;
use crate::declarative::tree::Node;
use crate::declarative::tree::replay::Halt;

/// A part of a call's arguments.
#[derive(Clone)]
pub struct Subterm {
    pub suspect: SuspectId,
    /// The argument, and then the way down in it. All count from 0.
    pub path: Vec<usize>,
}

/// Where tracking ended.
#[derive(Clone)]
pub enum Origin {
    Bound {
        node: Node,
        span: Span,
        /// By a call that has no events, and not by a unification.
        is_call: bool,
        /// The subterm's place among the node's arguments, if it is in an output.
        path: Option<Vec<usize>>,
        /// The question is about another node, since this one is not suspect.
        is_eliminated: bool,
    },
    Lost,
    /// It came from outside the part of the run that is suspect.
    Outside,
}

/// A subterm on its way back through the run.
struct Trail {
    suspect: SuspectId,
    /// Its path, with the argument last.
    reversed: Vec<usize>,
    /// The latest call to pass it on that can be asked about.
    last_unknown: Option<SuspectId>,
    /// For the suspects met so far, their nearest ancestor with a verdict.
    judged_above: FxHashMap<SuspectId, Option<SuspectId>>,
}

impl Trail {
    fn subterm(&self) -> Subterm {
        Subterm {
            suspect: self.suspect,
            path: self.reversed.iter().rev().copied().collect(),
        }
    }

    fn move_to(&mut self, subterm: Subterm) {
        (self.suspect, self.reversed) = (subterm.suspect, subterm.path);
        self.reversed.reverse();
    }
}

impl Search {
    /// The question about the call that built the subterm, or else about the last suspect call
    /// that passed it on.
    pub(super) fn follow(
        &mut self,
        context: &mut Context,
        subterm: Subterm,
    ) -> Result<Option<Next>, Halt> {
        let mut trail = Trail {
            suspect: subterm.suspect,
            reversed: subterm.path.into_iter().rev().collect(),
            last_unknown: None,
            judged_above: FxHashMap::default(),
        };
        let origin = loop {
            if let ControlFlow::Break(origin) = self.follow_one_call(context, &mut trail)? {
                break origin;
            }
        };
        // Recalled answers may have cleared the suspect since it was passed.
        let suspect = trail.last_unknown;
        let suspect = suspect.filter(|&suspect| self.is_suspect(suspect, &mut trail));
        Ok(suspect.map(|suspect| Next::Ask(suspect, Reason::Tracked(origin))))
    }

    /// An output is followed through its call's body, and an input through the caller's.
    fn follow_one_call(
        &mut self,
        context: &mut Context,
        trail: &mut Trail,
    ) -> Result<ControlFlow<Origin>, Halt> {
        let (suspect, node) = (trail.suspect, self.node(trail.suspect));
        let inputs = input_positions(&self.tree, context.replay.engine, node);
        let is_input = trail.reversed.last().and_then(|&at| inputs.get(at)) == Some(&true);
        let holder = match is_input {
            false => Some(suspect),
            true if self.verdict(suspect) == Some(Verdict::Erroneous) => {
                return Ok(ControlFlow::Break(Origin::Outside));
            }
            true => self.parent(context, suspect)?,
        };
        let Some(holder) = holder else {
            return Ok(ControlFlow::Break(Origin::Lost));
        };
        let children = self.children(context, holder)?;
        self.pass_through(context, holder, trail)?;
        let (engine, child) = (&*context.replay.engine, is_input.then_some(node));
        match flow::source(
            &self.tree,
            engine,
            self.node(holder),
            child,
            &mut trail.reversed,
        ) {
            Some(Source::Input) => trail.suspect = holder,
            Some(Source::Output(node)) => {
                let mut children = children.into_iter();
                let known = children.find(|&child| self.node(child).event == node.event);
                trail.suspect = known.unwrap_or_else(|| self.add(node, Some(holder)));
            }
            Some(Source::Goal(span, maker)) => {
                return self.follow_untraced(context, holder, Some((span, maker)), trail);
            }
            None => return self.follow_untraced(context, holder, None, trail),
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Notes the holder as the one to ask about, unless an earlier answer settles it.
    fn pass_through(
        &mut self,
        context: &mut Context,
        holder: SuspectId,
        trail: &mut Trail,
    ) -> Result<(), Halt> {
        let verdict = self.verdict(holder);
        self.recall(context, &[holder])?;
        if self.verdict(holder) != verdict {
            trail.judged_above.clear();
        }
        if self.status(context, holder) == Status::Unknown && self.is_suspect(holder, trail) {
            trail.last_unknown = Some(holder);
        }
        Ok(())
    }

    /// The subterm came from a goal of the holder's that has no events, or from an unknown one.
    fn follow_untraced(
        &mut self,
        context: &mut Context,
        holder: SuspectId,
        goal: Option<(Span, Maker)>,
        trail: &mut Trail,
    ) -> Result<ControlFlow<Origin>, Halt> {
        let (subterm, maker) = (trail.subterm(), goal.map(|(_, maker)| maker));
        let is_passed_on = !context.is_classic && maker == Some(Maker::GenericCall);
        if maker != Some(Maker::Unification)
            && let Some(found) = self.through_library(context, holder, &subterm, is_passed_on)?
        {
            trail.move_to(found);
            return Ok(ControlFlow::Continue(()));
        }
        let Some((span, maker)) = goal else {
            return Ok(ControlFlow::Break(Origin::Lost));
        };
        let status = self.status(context, holder);
        let is_open = matches!(status, Status::Unknown | Status::Skipped(_))
            && self.is_suspect(holder, trail);
        if is_open {
            trail.last_unknown = Some(holder);
        }
        Ok(ControlFlow::Break(Origin::Bound {
            node: self.node(holder),
            span,
            is_call: maker != Maker::Unification,
            path: (subterm.suspect == holder).then_some(subterm.path),
            is_eliminated: !is_open,
        }))
    }

    /// Whether the suspect is under the lowest wrong call, and under no right one.
    fn is_suspect(&self, suspect: SuspectId, trail: &mut Trail) -> bool {
        let (mut passed, mut judged) = (vec![suspect], None);
        for ancestor in self.ancestors(suspect) {
            let known = match self.verdict(ancestor) {
                Some(_) => Some(Some(ancestor)),
                None => trail.judged_above.get(&ancestor).copied(),
            };
            if let Some(known) = known {
                judged = known;
                break;
            }
            passed.push(ancestor);
        }
        trail
            .judged_above
            .extend(passed.into_iter().map(|passed| (passed, judged)));
        judged == self.root()
    }
}

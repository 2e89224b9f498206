//! Which events trap, and what a trapped one does: history's upkeep, and stopping the machine.

use std::sync::atomic::Ordering;

use super::run::Run;
use super::{Event, Frame, Stop, frames};
use crate::bytecode::LabelId;

/// The interrupt flag is read at least once in so many events.
const MOST_FUEL: u64 = 1 << 16;

impl Run<'_> {
    /// Works out how far the handlers may run before an event needs looking at.
    pub(super) fn refuel(&mut self) {
        let (watch, state) = (&self.watch, &mut *self.state);
        let now = state.position.events;
        let (due, barrier) = match self.is_side_call {
            false => (
                self.history.due(state, watch.event, self.limits.history),
                self.history.barrier_depth(),
            ),
            true => (u64::MAX, 0),
        };
        let mut horizon = watch.event.min(due).clamp(now + 1, now + MOST_FUEL);
        state.trap_depth = barrier;
        if watch.depth > 0 {
            state.trap_depth = barrier.max(watch.depth.saturating_add(1));
            if state.position.depth <= watch.depth {
                horizon = now + 1;
            }
        }
        state.horizon = horizon;
        state.fuel = (horizon - now) as i64;
    }

    /// `frame` stands at the event, or for an EXCP event at the call or throw that it came from.
    pub(super) fn event(
        &mut self,
        frame: Frame,
        label: LabelId,
        is_armed: bool,
    ) -> Result<(), Stop> {
        if self.is_side_call {
            return Ok(());
        }
        let state = &mut *self.state;
        let interrupted = state.interrupt.load(Ordering::Relaxed);
        let thrown = self.progress.unwinding.map(|unwinding| unwinding.exception);
        let call = frames::traced_call(&state.executable, frame).expect("events are traced");
        let number = state.position.events;
        if state.position.depth < self.history.barrier_depth() {
            self.history.pass_barrier(state, frame, self.limits.history);
        }
        if number
            >= self
                .history
                .due(state, self.watch.event, self.limits.history)
            && thrown.is_none()
        {
            self.history.take(state, Some(frame), self.limits.history);
        }
        let watch = &self.watch;
        let is_watched = number >= watch.event || call.depth <= watch.depth;
        if !(is_watched || (is_armed && watch.armed) || interrupted) {
            return Ok(());
        }
        self.progress.top = Some(frame);
        let unwinding = self.progress.unwinding;
        Err(Stop::Event(Event {
            number,
            label,
            call,
            thread: self.state.position.thread,
            exception: thrown.map(|word| word.0),
            is_throw: unwinding.is_some_and(|found| found.last_event + 1 == number),
            is_uncaught: unwinding.is_some_and(|found| found.handler.is_none()),
        }))
    }
}

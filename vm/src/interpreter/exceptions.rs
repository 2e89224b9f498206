//! Takes an exception from its throw to its handler.

use super::run::Run;
use super::stacks::{Address, HANDLER_BIT, PREVFR, REDOFR, REDOIP};
use super::{Frame, Stop, frames};
use crate::heap::Word;

/// An exception on its way to a handler.
#[derive(Clone, Copy)]
pub(super) struct Unwinding {
    pub(super) exception: Word,
    pub(super) last_event: u64,
    thrower: Frame,
    /// The frame to leave next.
    next: Option<Frame>,
    pub(super) handler: Option<Address>,
}

impl Run<'_> {
    pub(super) fn throw(&mut self, thrower: Frame) -> Result<(), Stop> {
        let is_handler = |choice: &Address| choice.link(REDOIP).0 & HANDLER_BIT != 0;
        let handler = frames::choice_records(self.state).find(is_handler);
        if handler.is_none() && self.watch.uncaught {
            self.watch.event = 0;
        }
        self.progress.unwinding = Some(Unwinding {
            exception: self.state.exception,
            last_event: self.state.position.events,
            thrower,
            next: Some(thrower),
            handler,
        });
        self.unwind()
    }

    /// Gives each traced call between the throw and its handler an EXCP event. No code runs
    /// meanwhile, so the frames stay as they were.
    pub(super) fn unwind(&mut self) -> Result<(), Stop> {
        let Some(mut unwinding) = self.progress.unwinding else {
            return Ok(());
        };
        let catcher = unwinding.handler.map(|handler| handler.link(REDOFR).0);
        while self.state.position.depth > 0
            && let Some(frame) = unwinding
                .next
                .filter(|frame| Some(frame.address) != catcher)
        {
            unwinding.next = frames::caller(frame);
            if let Some(label) = frames::layout(&self.state.executable, frame).exception_label {
                self.progress.unwinding = Some(unwinding);
                self.state.position.events += 1;
                self.state.position.depth -= 1;
                self.event(frame, label, self.armed.contains(&label))?;
            }
        }
        self.progress.unwinding = None;
        let Some(handler) = unwinding.handler else {
            self.progress.top = Some(unwinding.thrower);
            return Err(Stop::Uncaught {
                exception: unwinding.exception.0,
                last_event: unwinding.last_event,
            });
        };
        self.state.exception = unwinding.exception;
        let position = &mut self.state.position;
        position.ip = handler.link(REDOIP).0 & !HANDLER_BIT;
        position.frame = handler.link(REDOFR);
        position.choice = handler.link(PREVFR);
        position.nondet_top = handler;
        Ok(())
    }
}

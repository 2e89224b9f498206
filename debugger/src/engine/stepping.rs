//! Movement as editors offer it: into, over and out of the calls that a procedure makes.
//!
//! A call has no event in its caller, so the callee's interface events stand in for one: they can
//! be seen from the caller, which is then on the line of the call.

use vm_machine::bytecode::{LabelId, Port, ProcedureId};
use vm_machine::interpreter::{Stop, Watch};

use super::Engine;
use super::breakpoints::Hit;
use super::movement::{Depth, Destination, Movement, PrintLevel, Progress};

/// Which call the user is in, at an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Inside,
    /// Only at an interface event of a call that traced code made.
    FromCaller,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stride {
    Into,
    Over,
    Out,
    BackOver,
    OneEvent,
    BackOneEvent,
}

/// A movement whose end does not depend on where it is taken up again after an interrupt.
#[derive(Clone, Debug)]
pub enum Course {
    /// Changes only the view.
    Stay(View),
    To(Destination),
    /// To the next event of the call at this depth, or the start of a call that it makes.
    Over(Depth),
    /// To the end of the call at this depth.
    Out(Depth),
    /// To the next event with one of these labels, at this depth if one is given.
    /// It passes breakpoints.
    Matching(Vec<LabelId>, Option<u64>),
    BackTo(u64),
    BackOver(Depth),
    BackToBreakpoint,
}

#[derive(Debug)]
pub enum Arrival {
    /// The hit is empty unless a breakpoint is the reason.
    Stopped(Hit, View),
    Interrupted,
    Ended(Stop),
}

impl View {
    /// The level of the frame that the user is in.
    pub fn level(self) -> usize {
        usize::from(self == View::FromCaller)
    }
}

impl Course {
    /// To the next event that has all the properties that are given.
    pub fn matching(
        engine: &Engine,
        procedures: Option<&[ProcedureId]>,
        port: Option<&str>,
        depth: Option<u64>,
    ) -> Option<Course> {
        let labels = engine.executable().labels().filter(|(_, label)| {
            let is_wanted = |found: Port| port.is_none_or(|port| port == found.name());
            label.port.is_some_and(is_wanted)
                && procedures.is_none_or(|wanted| wanted.contains(&label.procedure))
        });
        let labels: Vec<LabelId> = labels.map(|(id, _)| id).collect();
        (!labels.is_empty()).then_some(Course::Matching(labels, depth))
    }
}

impl Engine<'_> {
    /// What a stride means at the current event.
    pub fn plan(&self, stride: Stride, view: View) -> Course {
        let (number, port) = (self.event.number, self.port());
        let depth = self.depth(self.event.call.depth - view.level() as u64);
        let is_leaving = view == View::Inside && port.is_final();
        let is_entering = view == View::Inside && port.is_entry();
        let next = Course::To(Destination::Event(number + 1));
        let previous = Course::BackTo(number - 1);
        match (stride, self.has_traced_caller()) {
            (Stride::Into, _) if view == View::FromCaller && port.is_entry() => {
                Course::Stay(View::Inside)
            }
            (Stride::Into | Stride::OneEvent, _) => next,
            (Stride::Over, true) if is_leaving => Course::Over(depth.above()),
            (Stride::Over, false) if is_leaving => next,
            (Stride::Over, _) => Course::Over(depth),
            (Stride::Out, true) if is_leaving => Course::Stay(View::FromCaller),
            (Stride::Out, false) if is_leaving => Course::Over(depth.above()),
            (Stride::Out, _) => Course::Out(depth),
            (Stride::BackOver, true) if is_entering => Course::BackOver(depth.above()),
            (Stride::BackOver, false) if is_entering => previous,
            (Stride::BackOver, _) => Course::BackOver(depth),
            (Stride::BackOneEvent, _) => previous,
        }
    }

    pub fn follow(&mut self, course: &Course) -> Arrival {
        match *course {
            Course::Stay(view) => Arrival::Stopped(Hit::default(), view),
            Course::To(destination) => self.heeding(destination, |_| View::Inside),
            Course::Over(depth) => self.step_over(depth),
            Course::Out(depth) => self.heeding(Destination::Finish(depth), |engine| {
                engine.view_from(depth.above())
            }),
            Course::Matching(ref labels, depth) => self.run_to_match(labels, depth),
            Course::BackTo(event) => match self.go_to(event) {
                Ok(_) => Arrival::Stopped(Hit::default(), View::Inside),
                Err(end) => Arrival::Ended(end),
            },
            Course::BackOver(depth) => {
                let progress =
                    self.reverse_to(depth.below().calls, |engine| engine.is_step_of(depth));
                self.arrival(progress, |engine| engine.view_from(depth))
            }
            Course::BackToBreakpoint => {
                let progress = self.reverse_continue();
                self.arrival(progress, |_| View::Inside)
            }
        }
    }

    /// Heeds the breakpoints at the first event, which no movement arrives at.
    pub fn stop_at_start(&mut self) -> Option<Hit> {
        let hit = self.count_hit();
        self.breakpoints.stops(&hit).then_some(hit)
    }

    fn has_traced_caller(&self) -> bool {
        let caller = self.frames().nth(1);
        caller.is_some_and(|frame| self.machine().traced_call(frame).is_some())
    }

    /// How the user of the call at this depth sees the current event.
    fn view_from(&self, depth: Depth) -> View {
        let is_child =
            self.depth(self.event.call.depth) == depth.below() && self.port().is_interface();
        match is_child && self.has_traced_caller() {
            true => View::FromCaller,
            false => View::Inside,
        }
    }

    /// Whether stepping through the call at this depth stops at the current event.
    fn is_step_of(&self, depth: Depth) -> bool {
        depth.includes(self.event)
            || (self.port().is_entry() && self.view_from(depth) == View::FromCaller)
    }

    fn step_over(&mut self, depth: Depth) -> Arrival {
        loop {
            let destination = Destination::AtMostDepth(depth.below());
            match self.heeding(destination, |engine| engine.view_from(depth)) {
                Arrival::Stopped(hit, _) if hit.is_empty() && !self.is_step_of(depth) => {}
                arrival => return arrival,
            }
            if self.take_interrupt() {
                return Arrival::Interrupted;
            }
        }
    }

    fn heeding(&mut self, destination: Destination, view: impl Fn(&Self) -> View) -> Arrival {
        let progress = self.advance(Movement {
            destination,
            is_strict: false,
            print_level: PrintLevel::None,
        });
        self.arrival(progress, view)
    }

    /// `view` is for a stop that no breakpoint caused.
    fn arrival(&self, progress: Progress, view: impl Fn(&Self) -> View) -> Arrival {
        match progress {
            Progress::Stopped(hit) if self.breakpoints.stops(&hit) => {
                let numbers = hit.numbers.iter();
                let levels = numbers.filter_map(|&number| self.breakpoints.get(number));
                let view = match levels.map(|breakpoint| breakpoint.level(self)).min() {
                    Some(1) if !hit.is_throw => View::FromCaller,
                    _ => View::Inside,
                };
                Arrival::Stopped(hit, view)
            }
            Progress::Stopped(_) | Progress::Passing(_) => {
                Arrival::Stopped(Hit::default(), view(self))
            }
            Progress::Interrupted => Arrival::Interrupted,
            Progress::Ended(end) => Arrival::Ended(end),
        }
    }

    /// `labels` is in order.
    fn run_to_match(&mut self, labels: &[LabelId], depth: Option<u64>) -> Arrival {
        for &label in labels {
            self.process.machine.set_armed(label, true);
            self.armed.push(label);
        }
        let watch = Watch {
            armed: true,
            ..Watch::NOTHING
        };
        let arrival = loop {
            let event = match self.resume(&watch) {
                Ok(event) => event,
                Err(end) => break Arrival::Ended(end),
            };
            let has_label = labels.binary_search_by_key(&event.label.0, |label| label.0);
            if has_label.is_ok() && depth.is_none_or(|depth| depth == event.call.depth) {
                break Arrival::Stopped(Hit::default(), View::Inside);
            }
            if self.take_interrupt() {
                break Arrival::Interrupted;
            }
        };
        // This leaves armed only what the breakpoints need.
        self.edit_breakpoints(|_| {});
        arrival
    }
}

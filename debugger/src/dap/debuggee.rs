//! A launched program: moves it, says why it stopped, and answers the questions about it.

use serde_json::{Value as Json, json};
use vm_machine::interpreter::Stop;

use super::breakpoints::Book;
use super::control::Journey;
use super::dialogue::Dialogue;
use super::fields::Fields;
use super::inbox::{Inbox, Wake};
use super::launch::Manner;
use super::sources::Origin;
use super::variables::{References, summary};
use super::wire::{Client, Reply, Request};
use super::{THREAD, stack};
use crate::engine::movement::Destination;
use crate::engine::stepping::{Arrival, Course, View};
use crate::engine::{Engine, variables};
use crate::mdb::Session;

pub struct Debuggee<'p> {
    session: Session<'p>,
    dialogue: Dialogue,
    client: Client,
    inbox: Inbox,
    pub view: View,
    /// Set while the program runs.
    pub journey: Option<Journey>,
    pub manner: Manner,
    /// Why the run cannot go on, if that is the reason for the current stop.
    fault: Option<String>,
    references: References,
    /// The level that the client gave with its latest console line.
    selected: Option<usize>,
}

impl<'p> Debuggee<'p> {
    pub fn new(engine: Engine<'p>, client: &Client, inbox: &Inbox, manner: Manner) -> Self {
        let dialogue = Dialogue::new(client, inbox);
        Debuggee {
            session: Session::embedded(engine, dialogue.streams()),
            dialogue,
            client: client.clone(),
            inbox: inbox.clone(),
            view: View::Inside,
            journey: None,
            manner,
            fault: None,
            references: References::default(),
            selected: None,
        }
    }

    pub fn engine(&mut self) -> &mut Engine<'p> {
        &mut self.session.engine
    }

    /// Stops at the first event, or sets off from it.
    pub fn begin(&mut self, book: &Book) {
        let journey = Journey {
            course: Course::To(Destination::End),
            reason: "step",
            start: 0,
        };
        match self.engine().stop_at_start() {
            _ if self.manner.stops_on_entry => self.stop(View::Inside, json!({"reason": "entry"})),
            Some(hit) => self.stop(View::Inside, book.explain(&hit)),
            None => self.journey = Some(journey),
        }
    }

    /// Runs until the journey ends or a request comes. Gives the exit status if the program ended.
    pub fn travel(&mut self, book: &Book) -> Option<i32> {
        let journey = self.journey.take()?;
        let engine = &mut self.session.engine;
        let flag = engine.machine().interrupt_flag();
        let arrival = (self.inbox).during(flag, Wake::OnAny, || engine.follow(&journey.course));
        match arrival {
            Arrival::Interrupted => self.journey = Some(journey),
            Arrival::Stopped(hit, view) if hit.is_throw => {
                let engine = &self.session.engine;
                let thrown = variables::exception(engine).map(|value| summary(&engine.term(value)));
                let text = thrown.unwrap_or_default();
                self.stop(view, json!({"reason": "exception", "text": text}));
            }
            Arrival::Stopped(hit, view) if !hit.is_empty() => self.stop(view, book.explain(&hit)),
            Arrival::Stopped(_, view) => self.stop(view, json!({"reason": journey.reason})),
            Arrival::Ended(end) => return self.end(&end, journey.start),
        }
        None
    }

    /// A run that was cut short stays at its last event, unless the user is moving on from there.
    fn end(&mut self, end: &Stop, start: u64) -> Option<i32> {
        let last = self.engine().machine().event_count();
        let is_cut_short = matches!(end, Stop::Fault(_)) && !self.manner.only_runs;
        let stays = start < last && (is_cut_short || self.manner.stops_at_end);
        if !stays || self.engine().go_to(last).is_err() {
            return Some(self.engine().process.conclude(end, true));
        }
        if let Stop::Fault(reason) = end {
            self.stop(View::Inside, json!({"reason": "exception", "text": reason}));
            self.fault = Some(reason.clone());
        } else {
            self.stop(View::Inside, json!({"reason": "end"}));
        }
        None
    }

    /// `body` has the reason.
    pub fn stop(&mut self, view: View, mut body: Json) {
        (self.view, self.journey, self.fault, self.selected) = (view, None, None, None);
        self.references.clear();
        self.flush_output();
        body["threadId"] = THREAD.into();
        body["allThreadsStopped"] = true.into();
        self.client.event("stopped", body);
    }

    fn flush_output(&mut self) {
        // Writing an event cannot fail.
        let _ = (self.engine().machine().runtime().outside.console()).flush_output();
    }

    /// The level of the frame that a request names, or else of the one that the user is in.
    fn level(&self, arguments: &Json) -> Reply<usize> {
        let id = arguments.optional("frameId")?;
        let level = id.map_or(Ok(self.view.level()), stack::level_of)?;
        stack::frame_at(&self.session.engine, level).map(|_| level)
    }

    /// Has mdb carry out a line from the console, and answers the request.
    /// Gives the exit status if the program ended.
    pub fn converse(&mut self, request: Request, book: &mut Book) -> Option<i32> {
        let line = request.arguments.required::<&str>("expression");
        let (line, level) = match (line.map(String::from), self.level(&request.arguments)) {
            (Ok(line), Ok(level)) => (line, level),
            (Err(reason), _) | (_, Err(reason)) => {
                self.client.respond(&request, Err(reason));
                return None;
            }
        };
        // What `up` and `down` chose holds until the client selects another frame.
        if self.selected.replace(level) != Some(level) {
            self.session.level = level;
        }
        let session = &mut self.session;
        let before = session.engine.event().number;
        let flag = session.engine.machine().interrupt_flag();
        let has_asked = self.dialogue.hold(request, || {
            (self.inbox).during(flag, Wake::OnControl, || session.execute_text(&line))
        });
        self.flush_output();
        if self.session.exit_status.is_none() {
            book.forget_deleted(&self.session.engine, &self.client);
            if self.session.engine.event().number != before {
                self.stop(View::Inside, json!({"reason": "step"}));
            } else if has_asked {
                self.stop(self.view, json!({"reason": "step"}));
            }
        }
        self.session.exit_status
    }

    fn completions(&mut self, arguments: &Json, origin: Origin) -> Reply {
        let column: usize = arguments.required("column")?;
        let units = arguments.required::<&str>("text")?.encode_utf16();
        let typed = units.take(column.saturating_sub(origin.column as usize));
        let typed = String::from_utf16_lossy(&typed.collect::<Vec<_>>());
        let command = typed.rsplit(';').next().unwrap_or_default();
        let (before, partial) = command.rsplit_once(' ').unwrap_or(("", command));
        let before: Vec<&str> = before.split_whitespace().collect();
        let mut words = self.session.completions(&before, self.level(arguments)?);
        words.retain(|word| word.starts_with(partial));
        words.sort();
        words.dedup();
        let length = partial.encode_utf16().count();
        let target = |word| json!({"label": word, "length": length});
        Ok(json!({"targets": words.into_iter().map(target).collect::<Vec<_>>()}))
    }

    fn exception_info(&self) -> Reply {
        let engine = &self.session.engine;
        if let Some(fault) = &self.fault {
            return Ok(
                json!({"exceptionId": "fault", "description": fault, "breakMode": "always"}),
            );
        }
        let thrown = variables::exception(engine).ok_or("no exception is being thrown")?;
        let term = engine.term(thrown);
        Ok(json!({
            "exceptionId": term.type_name(),
            "description": summary(&term),
            "breakMode": if engine.event().is_uncaught { "unhandled" } else { "always" },
        }))
    }
}

type Question = fn(&mut Debuggee, &Json, Origin) -> Reply;

/// How to answer a request that needs a stopped program and does not move it.
pub fn question(command: &str) -> Option<Question> {
    Some(match command {
        "stackTrace" => |debuggee, arguments, origin| {
            stack::stack_trace(&debuggee.session.engine, debuggee.view, origin, arguments)
        },
        "scopes" => |debuggee, arguments, _| {
            let engine = &debuggee.session.engine;
            debuggee.references.scopes(engine, debuggee.view, arguments)
        },
        "variables" => |debuggee, arguments, _| {
            let engine = &debuggee.session.engine;
            debuggee.references.variables(engine, arguments)
        },
        "evaluate" => |debuggee, arguments, _| {
            let (engine, level) = (&debuggee.session.engine, debuggee.level(arguments)?);
            debuggee.references.evaluate(engine, level, arguments)
        },
        "completions" => |debuggee, arguments, origin| debuggee.completions(arguments, origin),
        "exceptionInfo" => |debuggee, _, _| debuggee.exception_info(),
        "mercury/currentEvent" => {
            |debuggee, _, origin| Ok(stack::current_event(debuggee.engine(), origin))
        }
        "mercury/nondetStack" => {
            |debuggee, arguments, origin| stack::nondet_stack(debuggee.engine(), origin, arguments)
        }
        "mercury/stackRegisters" => |debuggee, _, _| Ok(stack::stack_registers(debuggee.engine())),
        _ => return None,
    })
}

//! The Debug Adapter Protocol: takes requests in order, and runs the program between them.

mod breakpoints;
mod control;
mod debuggee;
mod dialogue;
mod fields;
mod inbox;
mod launch;
mod sources;
mod stack;
mod streams;
mod variables;
mod wire;

use std::io;

use serde_json::{Value as Json, json};

use crate::engine::history::IoTabling;
use crate::engine::stepping::View;
use crate::engine::{Engine, NotStarted};
use breakpoints::Book;
use control::MOVEMENTS;
use debuggee::Debuggee;
use inbox::{Inbox, Wake};
use launch::{Launcher, Manner};
use sources::Origin;
use wire::{Client, Reply, Request};

/// The client is shown one thread: whichever of the program's is running.
const THREAD: u32 = 1;

enum Phase<'p> {
    NotLaunched,
    Launched(Box<Debuggee<'p>>),
    Ended,
}

struct Adapter<'a, 'p> {
    launcher: &'a Launcher<'p>,
    client: Client,
    inbox: Inbox,
    origin: Origin,
    book: Book,
    /// The program starts once it is launched and the client has set its breakpoints.
    is_configured: bool,
    phase: Phase<'p>,
}

/// Serves one client on standard input and output, until it disconnects.
///
/// `launcher` prepares the run that `vm mdb` would debug, given the words that follow `mdb`.
pub fn dap(launcher: &Launcher<'_>) -> io::Result<()> {
    let (input, client) = streams::claim_standard_streams()?;
    let mut adapter = Adapter {
        launcher,
        inbox: Inbox::open(input, client.clone())?,
        client,
        origin: Origin::USUAL,
        book: Book::default(),
        is_configured: false,
        phase: Phase::NotLaunched,
    };
    while let Some(request) = adapter.next_request() {
        if request.is(&["disconnect"]) {
            adapter.phase = Phase::Ended;
            adapter.client.respond(&request, Ok(Json::Null));
            break;
        }
        adapter.serve(request);
    }
    Ok(())
}

fn capabilities() -> Json {
    json!({
        "supportsConfigurationDoneRequest": true,
        "supportsFunctionBreakpoints": true,
        "supportsConditionalBreakpoints": true,
        "supportsHitConditionalBreakpoints": true,
        "exceptionBreakpointFilters": breakpoints::exception_filters(),
        "supportsExceptionInfoRequest": true,
        "supportsEvaluateForHovers": true,
        "supportsClipboardContext": true,
        "supportsCompletionsRequest": true,
        "supportsStepBack": true,
        "supportsRestartFrame": true,
        "supportsSteppingGranularity": true,
        "supportsDelayedStackTraceLoading": true,
        "supportsTerminateRequest": true,
    })
}

fn threads() -> Json {
    json!({"threads": [{"id": THREAD, "name": "main"}]})
}

impl<'p> Phase<'p> {
    fn debuggee(&mut self) -> Reply<&mut Debuggee<'p>> {
        match self {
            Phase::NotLaunched => Err("no program has been launched".into()),
            Phase::Launched(debuggee) => Ok(debuggee),
            Phase::Ended => Err("the program has ended".into()),
        }
    }

    fn stopped(&mut self) -> Reply<&mut Debuggee<'p>> {
        match self.debuggee()? {
            // The protocol's own word, after which a client may try again.
            debuggee if debuggee.journey.is_some() => Err("notStopped".into()),
            debuggee => Ok(debuggee),
        }
    }
}

impl Adapter<'_, '_> {
    /// The program runs, if it is meant to, for as long as no request waits.
    fn next_request(&mut self) -> Option<Request> {
        while let Phase::Launched(debuggee) = &mut self.phase
            && debuggee.journey.is_some()
            && self.inbox.is_quiet()
        {
            let status = debuggee.travel(&self.book);
            self.end_with(status);
        }
        self.inbox.next()
    }

    /// Does nothing without an exit status.
    fn end_with(&mut self, status: Option<i32>) {
        if let Some(status) = status {
            self.phase = Phase::Ended;
            self.client.event("exited", json!({"exitCode": status}));
            self.client.event("terminated", json!({}));
        }
    }

    fn serve(&mut self, request: Request) {
        let typed = request.arguments["expression"].as_str().unwrap_or_default();
        if request.is(&["evaluate"])
            && request.arguments["context"] == "repl"
            && !variables::is_selection(typed)
            && let Ok(debuggee) = self.phase.stopped()
        {
            let status = debuggee.converse(request, &mut self.book);
            return self.end_with(status);
        }
        let was_configured = self.is_configured;
        let reply = match &request.fault {
            Some(fault) => Err(format!("malformed message: {fault}")),
            None => self.answer(&request.command, &request.arguments),
        };
        let has_succeeded = reply.is_ok();
        self.client.respond(&request, reply);
        // The events that a request causes follow its response.
        match request.command.as_str() {
            _ if !has_succeeded => {}
            "initialize" => self.client.event("initialized", json!({})),
            "launch" if self.is_configured => self.begin(),
            "configurationDone" if !was_configured => self.begin(),
            "pause" => {
                if let Phase::Launched(debuggee) = &mut self.phase
                    && debuggee.journey.is_some()
                {
                    debuggee.stop(View::Inside, json!({"reason": "pause"}));
                }
            }
            "terminate" => self.client.event("terminated", json!({})),
            _ => {}
        }
    }

    fn answer(&mut self, command: &str, arguments: &Json) -> Reply {
        let origin = self.origin;
        let debuggee = self
            .phase
            .debuggee()
            .ok()
            .filter(|debuggee| !debuggee.manner.only_runs);
        let engine = debuggee.map(Debuggee::engine);
        match command {
            "initialize" => {
                self.origin = Origin::of_client(arguments)?;
                return Ok(capabilities());
            }
            "setBreakpoints" => return self.book.set_lines(engine, origin, arguments),
            "setFunctionBreakpoints" => return self.book.set_procedures(engine, origin, arguments),
            "setExceptionBreakpoints" => return self.book.set_exceptions(engine, arguments),
            "threads" => return Ok(threads()),
            "source" => return sources::source(arguments),
            "launch" => self.launch(arguments)?,
            "configurationDone" => self.is_configured = true,
            "pause" => _ = self.phase.debuggee()?,
            "terminate" => self.phase = Phase::Ended,
            _ if MOVEMENTS.contains(&command) => {
                let debuggee = self.phase.stopped()?;
                let view = debuggee.view;
                let journey = control::plan(debuggee.engine(), view, command, arguments)?;
                debuggee.journey = Some(journey);
                if command == "continue" {
                    return Ok(json!({"allThreadsContinued": true}));
                }
            }
            _ => {
                let question = debuggee::question(command);
                let question = question.ok_or(format!("there is no request `{command}` here"))?;
                return question(self.phase.stopped()?, arguments, origin);
            }
        }
        Ok(Json::Null)
    }

    fn launch(&mut self, arguments: &Json) -> Reply<()> {
        if !matches!(self.phase, Phase::NotLaunched) {
            return Err("an adapter debugs only one run".into());
        }
        let manner = Manner::read(arguments)?;
        let process = launch::prepare(self.launcher, &self.client, arguments)?;
        let flag = process.machine.interrupt_flag();
        let start = || Engine::start(process, IoTabling::ALWAYS);
        let mut engine = match self.inbox.during(flag, Wake::OnControl, start) {
            Ok(engine) => engine,
            Err(NotStarted::Link(error)) => return Err(error.to_string()),
            Err(NotStarted::Ended(mut process, end)) => {
                self.end_with(Some(process.conclude(&end, true)));
                return Ok(());
            }
        };
        if !manner.only_runs {
            self.book.install(&mut engine, self.origin, &self.client);
        }
        let debuggee = Debuggee::new(engine, &self.client, &self.inbox, manner);
        self.phase = Phase::Launched(Box::new(debuggee));
        Ok(())
    }

    fn begin(&mut self) {
        if let Phase::Launched(debuggee) = &mut self.phase {
            debuggee.begin(&self.book);
        }
    }
}

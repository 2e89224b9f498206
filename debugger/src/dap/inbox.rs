//! The requests that wait for the adapter. A thread reads them, so that they can interrupt a run.

use std::collections::VecDeque;
use std::io::BufRead;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{io, process, thread};

use serde_json::Value as Json;

use super::control::MOVEMENTS;
use super::wire::{Client, Request, read_request};

/// The requests that end the program.
pub const ENDINGS: &[&str] = &["disconnect", "terminate"];
/// How long a program that is to end gets to reach an event. The library's code has none.
const GRACE: Duration = Duration::from_secs(3);

/// Which requests interrupt the machine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wake {
    /// For a movement that can be taken up again.
    OnAny,
    /// For mdb, which abandons its command: only those that stop, move or end the program.
    OnControl,
}

#[derive(Default)]
struct State {
    requests: VecDeque<Request>,
    is_closed: bool,
    /// Set while the machine runs.
    alarm: Option<(Arc<AtomicBool>, Wake)>,
    /// How many runs have begun.
    runs: u64,
}

impl State {
    fn is_ending(&self) -> bool {
        self.is_closed || self.requests.iter().any(|request| request.is(ENDINGS))
    }

    fn update_alarm(&self) {
        if let Some((flag, wake)) = &self.alarm {
            let wakes = |request: &Request| {
                *wake == Wake::OnAny || request.is(&["pause"]) || request.is(MOVEMENTS)
            };
            let is_due = self.is_ending() || self.requests.iter().any(wakes);
            flag.store(is_due, Ordering::Relaxed);
        }
    }
}

#[derive(Clone, Default)]
pub struct Inbox(Arc<(Mutex<State>, Condvar)>);

impl Inbox {
    pub fn open(mut input: impl BufRead + Send + 'static, client: Client) -> io::Result<Inbox> {
        let inbox = Inbox::default();
        let (reader, guard) = (inbox.clone(), inbox.clone());
        thread::Builder::new().spawn(move || {
            while let Some(request) = read_request(&mut input) {
                reader.change(|state| state.requests.push_back(request));
            }
            reader.change(|state| state.is_closed = true);
        })?;
        thread::Builder::new().spawn(move || guard.end_if_stuck(&client))?;
        Ok(inbox)
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wait_until(&self, holds: impl Fn(&State) -> bool) -> MutexGuard<'_, State> {
        let waited = self.0.1.wait_while(self.lock(), |state| !holds(state));
        waited.unwrap_or_else(PoisonError::into_inner)
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        let mut state = self.lock();
        change(&mut state);
        state.update_alarm();
        self.0.1.notify_all();
    }

    /// Waits for a request. `None` once the client has gone.
    pub fn next(&self) -> Option<Request> {
        self.next_unless(&[])
    }

    /// The same, but a request with one of these commands stays in the inbox, and gives `None`.
    pub fn next_unless(&self, commands: &[&str]) -> Option<Request> {
        let mut state = self.wait_until(|state| state.is_closed || !state.requests.is_empty());
        let request = state.requests.pop_front_if(|request| !request.is(commands));
        state.update_alarm();
        request
    }

    /// Whether `next` would have to wait.
    pub fn is_quiet(&self) -> bool {
        let state = self.lock();
        state.requests.is_empty() && !state.is_closed
    }

    /// Does `run`, with the machine's interrupt flag set whenever a request calls for it.
    pub fn during<R>(&self, flag: Arc<AtomicBool>, wake: Wake, run: impl FnOnce() -> R) -> R {
        self.change(|state| {
            (state.alarm, state.runs) = (Some((flag.clone(), wake)), state.runs + 1)
        });
        let result = run();
        self.change(|state| state.alarm = None);
        flag.store(false, Ordering::Relaxed);
        result
    }

    /// Ends the process if a run goes on in spite of the client's wish to end it.
    fn end_if_stuck(&self, client: &Client) {
        let state = loop {
            let run = self
                .wait_until(|state| state.alarm.is_some() && state.is_ending())
                .runs;
            thread::sleep(GRACE);
            let state = self.lock();
            if state.alarm.is_some() && state.runs == run {
                break state;
            }
        };
        for request in &state.requests {
            let reply = request.is(ENDINGS).then_some(Json::Null);
            client.respond(request, reply.ok_or("the program has been ended".into()));
        }
        client.event("terminated", serde_json::json!({}));
        process::exit(0)
    }
}

//! The debug console as mdb's input and output.
//!
//! What a command prints is the result of its `evaluate` request. A command that reads more lines,
//! such as `dd`, answers its request with the question, and takes the next one as the reply.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::rc::Rc;

use serde_json::json;
use vm_machine::outside::StandardStreams;

use super::control::MOVEMENTS;
use super::inbox::{ENDINGS, Inbox};
use super::wire::{Client, Request};

/// More output than this goes ahead of the result, as output events.
const LONGEST_RESULT: usize = 64 << 10;

struct State {
    client: Client,
    inbox: Inbox,
    /// The request whose line is being carried out.
    asking: Option<Request>,
    printed: Vec<u8>,
    unread: VecDeque<u8>,
}

#[derive(Clone)]
pub struct Dialogue(Rc<RefCell<State>>);

impl State {
    fn take_printed(&mut self) -> String {
        String::from_utf8_lossy(&std::mem::take(&mut self.printed)).into_owned()
    }

    fn answer(&mut self) {
        let text = self.take_printed();
        match self.asking.take() {
            Some(request) => {
                let result = text.strip_suffix('\n').unwrap_or(&text);
                let body = json!({"result": result, "variablesReference": 0});
                self.client.respond(&request, Ok(body));
            }
            None => self.client.output("console", &text),
        }
    }

    /// mdb has the engine meanwhile, so little else can be answered. A request that moves or ends
    /// the program ends the dialogue, as the end of the input would.
    fn await_line(&mut self) {
        let leaving = [MOVEMENTS, ENDINGS, &["pause"]].concat();
        while let Some(request) = self.inbox.next_unless(&leaving) {
            let typed = request.is(&["evaluate"]) && request.arguments["context"] == "repl";
            if let (true, Some(line)) = (typed, request.arguments["expression"].as_str()) {
                self.unread.extend(line.trim_end().bytes().chain([b'\n']));
                self.asking = Some(request);
                return;
            }
            let reply = match request.is(&["threads"]) {
                true => Ok(super::threads()),
                false => Err("the debug console is waiting for an answer".into()),
            };
            self.client.respond(&request, reply);
        }
    }
}

impl Dialogue {
    pub fn new(client: &Client, inbox: &Inbox) -> Dialogue {
        Dialogue(Rc::new(RefCell::new(State {
            client: client.clone(),
            inbox: inbox.clone(),
            asking: None,
            printed: Vec::new(),
            unread: VecDeque::new(),
        })))
    }

    pub fn streams(&self) -> StandardStreams {
        StandardStreams {
            input: Box::new(self.clone()),
            output: Box::new(self.clone()),
            errors: Box::new(self.clone()),
        }
    }

    /// Answers `request` with what `converse` prints. Says whether any later request was refused
    /// or taken as a reply, after which the client's views may have gaps.
    pub fn hold(&self, request: Request, converse: impl FnOnce()) -> bool {
        let first = request.seq;
        self.0.borrow_mut().asking = Some(request);
        converse();
        let mut state = self.0.borrow_mut();
        let has_asked = state.asking.as_ref().is_none_or(|last| last.seq != first);
        state.answer();
        has_asked
    }
}

impl Read for Dialogue {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut state = self.0.borrow_mut();
        if state.unread.is_empty() {
            state.answer();
            state.await_line();
        }
        state.unread.read(buffer)
    }
}

impl Write for Dialogue {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut state = self.0.borrow_mut();
        state.printed.extend_from_slice(bytes);
        if state.printed.len() > LONGEST_RESULT {
            let text = state.take_printed();
            state.client.output("console", &text);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

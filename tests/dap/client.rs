//! A small client of `vm dap`.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value as Json, json};

use crate::support::Scratch;

const SAMPLE: &str = include_str!("sample.m");
/// Only a guard against a hang: no test measures speed.
const PATIENCE: Duration = Duration::from_secs(300);

/// The line of the sample that ends in this comment.
pub fn line(comment: &str) -> u64 {
    let mut lines = SAMPLE.lines();
    let found = lines.position(|line| line.ends_with(&format!("  % {comment}")));
    found.unwrap() as u64 + 1
}

pub struct Client {
    pub scratch: Scratch,
    adapter: Child,
    messages: Receiver<Json>,
    /// The events that have come and have not been asked for.
    events: VecDeque<Json>,
    sent: u64,
}

/// Anything on the stream that is not a message is a failure.
fn read_message(stream: &mut impl BufRead) -> Option<Json> {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        (stream.read_line(&mut header).unwrap() > 0).then_some(())?;
    }
    let length = header.strip_prefix("Content-Length: ").unwrap().trim();
    Some(serde_json::from_reader(stream.take(length.parse().unwrap())).unwrap())
}

impl Client {
    pub fn connect() -> Client {
        let scratch = Scratch::empty();
        scratch.write("sample.m", SAMPLE);
        let mut command = Command::new(env!("CARGO_BIN_EXE_vm"));
        command.arg("dap").env("NO_COLOR", "1");
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut adapter = command.spawn().unwrap();
        let mut stream = BufReader::new(adapter.stdout.take().unwrap());
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut stream)).try_for_each(|one| sender.send(one))
        });
        Client {
            scratch,
            adapter,
            messages,
            events: VecDeque::new(),
            sent: 0,
        }
    }

    /// Launches the sample, which waits for `configurationDone`.
    pub fn launch(mut arguments: Json) -> Client {
        let mut client = Client::connect();
        client.scratch.write("input.txt", "h\u{e9}llo\n");
        client.ask("initialize", json!({"adapterID": "test"}));
        client.event("initialized");
        arguments["program"] = "sample.m".into();
        arguments["cwd"] = json!(client.scratch.path());
        client.ask("launch", arguments);
        client
    }

    /// Runs the sample with one argument, up to the first call of a procedure.
    pub fn stopped_in(argument: &str, procedure: &str) -> Client {
        let mut client = Client::launch(json!({"args": [argument]}));
        let breakpoints = json!({"breakpoints": [{"name": procedure}]});
        client.ask("setFunctionBreakpoints", breakpoints);
        assert_eq!(client.go("configurationDone"), "function breakpoint");
        client.ask("setFunctionBreakpoints", json!({"breakpoints": []}));
        client
    }

    pub fn write(&mut self, bytes: &[u8]) {
        let input = self.adapter.stdin.as_mut().unwrap();
        input.write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    fn receive(&mut self) -> Json {
        let message = self.messages.recv_timeout(PATIENCE);
        message.unwrap_or_else(|error| panic!("{error}, after {:?}", self.events))
    }

    pub fn response(&mut self) -> Json {
        loop {
            match self.receive() {
                message if message["type"] == "response" => return message,
                event => self.events.push_back(event),
            }
        }
    }

    pub fn request(&mut self, command: &str, arguments: Json) -> Json {
        self.sent += 1;
        let request = json!({"seq": self.sent, "type": "request", "command": command, "arguments": arguments});
        self.send(&request.to_string());
        let response = self.response();
        assert_eq!(response["request_seq"], self.sent);
        response
    }

    /// The body of the response to a request that must succeed.
    pub fn ask(&mut self, command: &str, arguments: Json) -> Json {
        let mut response = self.request(command, arguments);
        assert_eq!(response["success"], true, "{response} {:?}", self.events);
        response["body"].take()
    }

    /// The message of a request that must fail.
    pub fn refusal(&mut self, command: &str, arguments: Json) -> String {
        let response = self.request(command, arguments);
        assert_eq!(response["success"], false, "{response}");
        text(&response["message"])
    }

    /// The body of the first event of this name that has not been asked for.
    pub fn event(&mut self, name: &str) -> Json {
        loop {
            if let Some(index) = self.events.iter().position(|one| one["event"] == name) {
                return self.events.remove(index).unwrap()["body"].take();
            }
            let has_ended = self.events.iter().any(|one| one["event"] == "terminated");
            assert!(!has_ended, "no {name} event among {:?}", self.events);
            let event = self.receive();
            self.events.push_back(event);
        }
    }

    /// All the output of a category that has come so far.
    pub fn output(&self, category: &str) -> String {
        let bodies = self.events.iter().map(|event| &event["body"]);
        let wanted = bodies.filter(|body| body["category"] == category);
        wanted.map(|body| text(&body["output"])).collect()
    }

    /// Moves, and gives the reason for the stop.
    pub fn go(&mut self, command: &str) -> String {
        self.ask(command, json!({"threadId": 1}));
        text(&self.event("stopped")["reason"])
    }

    /// Moves, and gives the exit status.
    pub fn finish(&mut self, command: &str) -> Json {
        self.ask(command, json!({"threadId": 1}));
        let status = self.event("exited")["exitCode"].take();
        self.event("terminated");
        assert!(self.events.iter().all(|one| one["event"] != "stopped"));
        status
    }

    pub fn break_at(&mut self, breakpoints: Json) -> Json {
        let source = json!({"path": self.scratch.path().join("sample.m")});
        let arguments = json!({"source": source, "breakpoints": breakpoints});
        self.ask("setBreakpoints", arguments)["breakpoints"].take()
    }

    pub fn top(&mut self) -> Json {
        self.ask("stackTrace", json!({"threadId": 1, "levels": 1}))["stackFrames"][0].take()
    }

    pub fn event_number(&mut self) -> u64 {
        let event = self.ask("mercury/currentEvent", json!({}));
        event["event"].as_u64().unwrap()
    }

    pub fn evaluate(&mut self, context: &str, expression: &str) -> String {
        let arguments = json!({"context": context, "expression": expression});
        text(&self.ask("evaluate", arguments)["result"])
    }

    /// The children of a scope or a variable.
    pub fn expand(&mut self, parent: &Json) -> Vec<Json> {
        let arguments = json!({"variablesReference": parent["variablesReference"]});
        serde_json::from_value(self.ask("variables", arguments)["variables"].take()).unwrap()
    }

    /// Closes the adapter's input, and gives its exit status.
    pub fn close(&mut self) -> Option<i32> {
        self.adapter.stdin.take();
        while self.messages.recv_timeout(PATIENCE).is_ok() {}
        self.adapter.wait().unwrap().code()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.adapter.kill();
        let _ = self.adapter.wait();
    }
}

pub fn text(value: &Json) -> String {
    value.as_str().unwrap().to_owned()
}

/// `name = value` for each variable.
pub fn bindings(variables: &[Json]) -> Vec<String> {
    let binding = |one: &Json| format!("{} = {}", text(&one["name"]), text(&one["value"]));
    variables.iter().map(binding).collect()
}

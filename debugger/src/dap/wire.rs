//! The protocol's messages, and their framing: a `Content-Length` header, a blank line, and JSON.

use std::io::{BufRead, Read, Write};
use std::sync::{Arc, Mutex, PoisonError};

use serde_json::{Value as Json, json};

const LENGTH_HEADER: &str = "content-length:";
const LONGEST_MESSAGE: u64 = 16 << 20;
const LONGEST_HEADER: u64 = 64 << 10;

/// The body of a response, or why the request was refused.
pub type Reply<T = Json> = Result<T, String>;

/// A malformed message is a request too, with whatever could be read of its number and command.
pub struct Request {
    pub seq: u64,
    pub command: String,
    pub arguments: Json,
    pub fault: Option<String>,
}

impl Request {
    fn parse(body: &[u8]) -> Request {
        let mut message: Json = match serde_json::from_slice(body) {
            Ok(message) => message,
            Err(error) => return Request::unreadable(format!("it is not JSON: {error}")),
        };
        let arguments = message.get_mut("arguments").map(Json::take);
        let (seq, command) = (message["seq"].as_u64(), message["command"].as_str());
        let arguments = arguments.unwrap_or_default();
        let checks = [
            (message["type"] == "request", "its `type` is not `request`"),
            (seq.is_some(), "its `seq` is not a whole number"),
            (command.is_some(), "its `command` is not a string"),
            (
                arguments.is_object() || arguments.is_null(),
                "its `arguments` are not an object",
            ),
        ];
        let failed = checks.into_iter().find(|(holds, _)| !holds);
        Request {
            seq: seq.unwrap_or_default(),
            command: command.unwrap_or_default().to_owned(),
            arguments,
            fault: failed.map(|(_, fault)| fault.to_owned()),
        }
    }

    fn unreadable(fault: String) -> Request {
        Request {
            seq: 0,
            command: String::new(),
            arguments: Json::Null,
            fault: Some(fault),
        }
    }

    /// Whether it is well formed, and one of these commands.
    pub fn is(&self, commands: &[&str]) -> bool {
        self.fault.is_none() && commands.contains(&self.command.as_str())
    }
}

/// The next request, or `None` at the end of the input.
///
/// The length header is looked for anywhere in a line, because a body that had none runs straight
/// into the next message's header.
pub fn read_request(input: &mut impl BufRead) -> Option<Request> {
    let mut length = None;
    let mut has_headers = false;
    loop {
        let mut line = Vec::new();
        let mut limited = input.by_ref().take(LONGEST_HEADER);
        if limited.read_until(b'\n', &mut line).ok()? == 0 {
            return has_headers.then(|| Request::unreadable("it ends in its header".into()));
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, value)) = line.rsplit_once(LENGTH_HEADER) {
            length = value.trim().parse::<u64>().ok();
        }
        match line.trim().is_empty() {
            true if has_headers => break,
            true => {}
            false => has_headers = true,
        }
    }
    let Some(length) = length.filter(|&length| length <= LONGEST_MESSAGE) else {
        let fault = format!("it needs a Content-Length of at most {LONGEST_MESSAGE}");
        return Some(Request::unreadable(fault));
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(match body.len() as u64 == length {
        true => Request::parse(&body),
        false => Request::unreadable("it is shorter than its Content-Length".into()),
    })
}

struct Stream {
    output: Box<dyn Write + Send>,
    sent: u64,
}

/// A shared handle on the stream to the client.
#[derive(Clone)]
pub struct Client(Arc<Mutex<Stream>>);

impl Client {
    pub fn new(output: impl Write + Send + 'static) -> Client {
        let output = Box::new(output);
        Client(Arc::new(Mutex::new(Stream { output, sent: 0 })))
    }

    fn send(&self, mut message: Json) {
        let mut stream = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        stream.sent += 1;
        message["seq"] = stream.sent.into();
        let body = message.to_string();
        let framed = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        // A client that has gone also closes our input, which ends the adapter.
        let _ = stream.output.write_all(framed.as_bytes());
    }

    pub fn respond(&self, request: &Request, reply: Reply) {
        let mut message = json!({
            "type": "response",
            "request_seq": request.seq,
            "command": request.command,
            "success": reply.is_ok(),
        });
        match reply {
            Ok(Json::Null) => {}
            Ok(body) => message["body"] = body,
            Err(reason) => (message["message"], message["body"]) = (reason.into(), json!({})),
        }
        self.send(message);
    }

    pub fn event(&self, name: &str, body: Json) {
        self.send(json!({"type": "event", "event": name, "body": body}));
    }

    pub fn output(&self, category: &str, text: &str) {
        if !text.is_empty() {
            self.event("output", json!({"category": category, "output": text}));
        }
    }
}

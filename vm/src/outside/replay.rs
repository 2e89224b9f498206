//! Checks that a run asks what its recording answers.
//!
//! The fingerprint covers only the program's own modules. With another library or another compiler
//! it might ask something else, and a recorded result would then be a wrong answer.

use super::Halt;
use super::action::{self, Action};

/// What is kept of each recorded request, because the log drops the older ones of a long run.
#[derive(Clone, Copy, PartialEq)]
struct Request {
    kind: u8,
    arguments_checksum: u16,
}

impl Request {
    /// From its encoding, which starts with the kind.
    fn new(encoded: &[u8]) -> Request {
        Request {
            kind: encoded[0],
            arguments_checksum: crc32fast::hash(encoded) as u16,
        }
    }
}

#[derive(Default)]
pub(super) struct Replay {
    requests: Vec<Request>,
    /// How many of them the program has come to.
    reached: u64,
}

impl Replay {
    pub fn expect(&mut self, request: &[u8]) {
        self.requests.push(Request::new(request));
    }

    /// Whether the program comes to the action of this number for the first time.
    pub fn is_new(&self, number: u64) -> bool {
        number == self.reached
    }

    /// Whether the next new action may have this request. What the program writes answers nothing,
    /// so it may differ, as it does when a later release corrects how something is printed.
    pub fn check(&self, action: Action, request: &[u8]) -> Result<(), Halt> {
        let recorded = self.requests.get(self.reached as usize);
        let recorded = *recorded.ok_or(Halt::RecordingEnded)?;
        let is_same_kind = recorded.kind == action as u8;
        if is_same_kind && (action.is_shown_in_replay() || recorded == Request::new(request)) {
            return Ok(());
        }
        Err(Halt::NotAsRecorded {
            action: self.reached,
            asked: action.name(),
            recorded: action::name_of(recorded.kind).unwrap_or_default(),
        })
    }

    pub fn reach(&mut self, number: u64) {
        self.reached = number;
    }
}

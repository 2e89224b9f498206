//! What the command itself prints: its results, and why it could not do its work.

use std::fmt::Display;
use std::io::{self, Write};

/// Why a command could not do its work.
pub struct Failure {
    /// Whole lines, for standard error.
    text: String,
    status: i32,
}

impl Failure {
    pub fn error(message: impl Display) -> Failure {
        Failure {
            text: format!("vm: {message}\n"),
            status: 1,
        }
    }

    pub fn usage(message: impl Display) -> Failure {
        Failure {
            status: 2,
            ..Failure::error(message)
        }
    }

    /// Errors that have been rendered already.
    pub fn rendered(text: String) -> Failure {
        Failure { text, status: 1 }
    }

    pub fn text(self) -> String {
        self.text
    }

    /// Prints the text, and gives the exit status.
    pub fn report(self) -> i32 {
        print_error(&self.text);
        self.status
    }
}

impl From<String> for Failure {
    fn from(message: String) -> Failure {
        Failure::error(message)
    }
}

/// With standard error gone, the exit status is all that can be said.
pub fn print_error(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Prints on standard output, whose reader may have had enough.
pub fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::error(error)),
        _ => Ok(()),
    }
}

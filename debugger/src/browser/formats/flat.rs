//! The `flat` format: one line, with deep or late subterms cut to `name/arity`.

use super::{Allowance, pretty, room_after};
use crate::browser::settings::Limits;
use crate::term::Term;

/// A term of at most this many characters is written whole, whatever the limits are.
const SMALL_TERM: usize = 60;
/// The same for a function's result, once the rest of the call is small.
const SMALL_RESULT: usize = 2_000;

pub fn render(term: &Term, limits: Limits) -> String {
    if is_small(term) {
        return pretty::one_line(term);
    }
    let mut writer = Writer {
        allowance: Allowance::new(limits),
        text: String::new(),
    };
    writer.term(term, 0);
    writer.text
}

fn is_small(term: &Term) -> bool {
    match term.result() {
        None => room_after(term, SMALL_TERM).is_some(),
        Some(result) => {
            room_after(term, SMALL_TERM - " = ".len()).is_some()
                && room_after(&result, SMALL_RESULT).is_some()
        }
    }
}

struct Writer {
    allowance: Allowance,
    text: String,
}

impl Writer {
    fn term(&mut self, term: &Term, depth: usize) {
        if !self.allowance.expands(term, depth) {
            self.text += &term.abbreviation();
        } else if term.list_cell().is_some() {
            self.list(term, depth + 1);
        } else {
            self.compound(term, depth + 1);
        }
    }

    fn list(&mut self, list: &Term, depth: usize) {
        for (index, element) in list.elements().enumerate() {
            self.text += if index == 0 { "[" } else { ", " };
            if index > 0 && !self.allowance.has_room(depth) {
                self.text += "...";
                break;
            }
            self.term(&element, depth);
        }
        self.text += "]";
    }

    fn compound(&mut self, term: &Term, depth: usize) {
        self.text += &term.name();
        for (index, argument) in term.arguments().enumerate() {
            self.text += if index == 0 { "(" } else { ", " };
            self.term(&argument, depth);
        }
        if term.arity() > 0 {
            self.text += ")";
        }
        if let Some(result) = term.result() {
            self.text += " = ";
            self.term(&result, depth);
        }
    }
}

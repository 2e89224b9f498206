//! Diagnostics as text. Each place is shown as `file.m:LINE` over its line, the fault's own first.

use std::fmt;
use std::io::IsTerminal;
use std::ops::Range;
use std::rc::Rc;

use ariadne::{Cache, Color, Config, IndexType, Label, Report, ReportKind, Source};
use vm_grammar::Span;

use super::{Diagnostic, Severity, Sources};

/// Past this many, diagnostics are only counted.
pub(crate) const MOST_SHOWN: usize = 100;

/// How much of a long line is shown on each side of a place's start, in bytes.
const REACH: usize = 120;

/// The most blank lines put above an excerpt. Past that, only its heading has the right number.
const MOST_PADDING: usize = 99_999;

/// Whether text for standard error should be coloured.
pub fn should_colour() -> bool {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    std::io::stderr().is_terminal() && !is_refused && !is_dumb
}

pub(crate) fn render(sources: &Sources, diagnostics: &[Diagnostic], colour: bool) -> String {
    let mut text = String::new();
    for diagnostic in diagnostics.iter().take(MOST_SHOWN) {
        for line in render_one(sources, diagnostic, colour).lines() {
            text.push_str(line.trim_end());
            text.push('\n');
        }
    }
    if diagnostics.len() > MOST_SHOWN {
        text.push_str(&format!(
            "... and {} more.\n",
            diagnostics.len() - MOST_SHOWN
        ));
    }
    text
}

/// The pieces of source that one diagnostic shows. To ariadne each is a file of one line,
/// so that it has a heading of its own and the number that `#line` directives give it.
#[derive(Default)]
struct Excerpts(Vec<(Rc<str>, Source)>);

impl Excerpts {
    fn locate(&mut self, sources: &Sources, span: Span) -> (usize, Range<usize>) {
        let (path, number) = sources.place(span);
        let (line, marked) = sources.line_around(span).unwrap_or_default();
        let start = line.floor_char_boundary(marked.start.saturating_sub(REACH));
        let end = line.floor_char_boundary(marked.start + REACH);
        // Blank lines give it its number in the margin. The space leaves room for a mark at its end.
        let above = (number as usize).saturating_sub(1);
        let padding = above.min(MOST_PADDING);
        let text = format!("{}{} ", "\n".repeat(padding), printable(&line[start..end]));
        let source = Source::from(text).with_display_line_offset(above - padding);
        let excerpt = (path, source);
        let index = self
            .0
            .iter()
            .position(|known| *known == excerpt)
            .unwrap_or_else(|| {
                self.0.push(excerpt);
                self.0.len() - 1
            });
        let marked_end = marked
            .end
            .min(end)
            .max(line.ceil_char_boundary(marked.start + 1));
        let shifted = |offset: usize| padding + offset - start;
        (
            index,
            shifted(marked.start)..shifted(marked_end.max(marked.start + 1)),
        )
    }
}

impl Cache<usize> for Excerpts {
    type Storage = String;

    fn fetch(&mut self, index: &usize) -> Result<&Source, impl fmt::Debug> {
        self.0.get(*index).map(|(_, source)| source).ok_or(())
    }

    fn display<'a>(&self, index: &'a usize) -> Option<impl fmt::Display + 'a> {
        self.0.get(*index).map(|(path, _)| printable(path))
    }
}

/// Blanks whatever would steer a terminal or start a line, keeping every offset.
fn printable(text: &str) -> String {
    let is_unsafe =
        |next: char| next != '\t' && (next.is_control() || matches!(next, '\u{2028}' | '\u{2029}'));
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match is_unsafe(character) {
            true => shown.extend(std::iter::repeat_n(' ', character.len_utf8())),
            false => shown.push(character),
        }
    }
    shown
}

fn printable_lines(text: &str) -> String {
    text.lines().map(printable).collect::<Vec<_>>().join("\n")
}

fn render_one(sources: &Sources, diagnostic: &Diagnostic, colour: bool) -> String {
    let (kind, tint) = match diagnostic.severity {
        Severity::Error => (ReportKind::Error, Color::Red),
        Severity::Warning => (ReportKind::Warning, Color::Yellow),
    };
    let mut excerpts = Excerpts::default();
    let config = Config::default()
        .with_color(colour)
        .with_index_type(IndexType::Byte);
    let mut report = Report::build(kind, excerpts.locate(sources, diagnostic.span))
        .with_config(config)
        .with_message(printable_lines(&diagnostic.message));
    let labels = diagnostic
        .labels
        .iter()
        .map(|(span, text)| (*span, text.as_str()));
    let is_labelled = diagnostic
        .labels
        .iter()
        .any(|(span, _)| *span == diagnostic.span);
    for (span, text) in (!is_labelled)
        .then_some((diagnostic.span, "here"))
        .into_iter()
        .chain(labels)
    {
        let (index, range) = excerpts.locate(sources, span);
        let label = Label::new((index, range))
            .with_message(printable(text))
            .with_order(index as i32);
        report.add_label(label.with_color(if span == diagnostic.span {
            tint
        } else {
            Color::Cyan
        }));
    }
    report.with_notes(diagnostic.notes.iter().map(|note| printable_lines(note)));
    report.with_helps(diagnostic.help.iter().map(|help| printable_lines(help)));
    let mut bytes = Vec::new();
    match report.finish().write(excerpts, &mut bytes) {
        Ok(()) => String::from_utf8_lossy(&bytes).into_owned(),
        Err(_) => diagnostic.message.clone(),
    }
}

//! The `verbose` format: a tree with one functor to a line and numbered branches.

use super::Allowance;
use crate::browser::settings::Limits;
use crate::term::Term;

pub fn render(term: &Term, limits: Limits) -> String {
    let mut tree = Tree {
        allowance: Allowance::new(limits),
        lines: Vec::new(),
    };
    tree.draw(term, "", "", 0);
    let clip = |line: &String| {
        line.chars()
            .take(limits.width)
            .chain(['\n'])
            .collect::<String>()
    };
    tree.lines.iter().map(clip).collect()
}

struct Tree {
    allowance: Allowance,
    lines: Vec<String>,
}

impl Tree {
    /// `branch` begins the term's own line, and `margin` those of its subterms.
    fn draw(&mut self, term: &Term, branch: &str, margin: &str, depth: usize) {
        if self.lines.len() >= self.allowance.limits.lines {
            return;
        }
        if !self.allowance.expands(term, depth) {
            self.lines.push(format!("{branch}{}", term.abbreviation()));
            return;
        }
        self.lines.push(format!("{branch}{}", term.name()));
        let last = term.child_count();
        for (child, position) in term.children().zip(1..) {
            let label = format!("{position}-");
            let stem = if position == last { "" } else { "|" };
            let inner = format!("{margin}{stem:width$}", width = label.len());
            self.draw(&child, &format!("{margin}{label}"), &inner, depth + 1);
        }
    }
}

//! The paths that the browser's commands take, which may also lead up or to the root.

use crate::term::Term;
use crate::term::path::{self, Step};

pub struct Route {
    from_root: bool,
    /// `None` goes up to the parent.
    moves: Vec<Option<Step>>,
}

/// A place in the browsed term.
#[derive(Clone)]
pub struct Position<'a> {
    /// The steps from the root, as the user wrote them.
    pub steps: Vec<Step>,
    /// The root, and the subterm after each step with its index in its parent.
    trail: Vec<(usize, Term<'a>)>,
}

impl Route {
    pub const ROOT: Route = Route {
        from_root: true,
        moves: Vec::new(),
    };

    /// Reads a path such as `../2`, `/1/name` or `^1^2`. No words mean "here".
    pub fn parse(words: &[&str]) -> Option<Route> {
        let text = words.join("/");
        let mut moves = Vec::new();
        for component in text
            .split(['/', '^'])
            .filter(|component| !component.is_empty())
        {
            let name = component.trim_start_matches(|c: char| c.is_ascii_digit());
            let digits = &component[..component.len() - name.len()];
            // A number ends at its last digit, so `1x` is two steps.
            for part in [digits, name].into_iter().filter(|part| !part.is_empty()) {
                moves.push(if part == ".." {
                    None
                } else {
                    Some(Step::parse(part)?)
                });
            }
        }
        Some(Route {
            from_root: text.starts_with('/'),
            moves,
        })
    }
}

impl<'a> Position<'a> {
    pub fn root(term: &Term<'a>) -> Position<'a> {
        Position {
            steps: Vec::new(),
            trail: vec![(0, term.clone())],
        }
    }

    pub fn term(&self) -> &Term<'a> {
        &self.trail[self.steps.len()].1
    }

    /// The index of each step, counted from 0.
    pub fn indexes(&self) -> Vec<usize> {
        self.trail[1..].iter().map(|&(index, _)| index).collect()
    }

    /// The position after taking `route` so many times, or the message that says why not.
    pub fn after(&self, route: &Route, times: usize) -> Result<Position<'a>, String> {
        let mut position = self.clone();
        for _ in 0..times {
            let before = position.steps.len();
            if route.from_root {
                position.rise_to(0);
            }
            route
                .moves
                .iter()
                .try_for_each(|step| position.take(step.as_ref()))?;
            // A route that ends at the depth where it began leads there every time.
            if position.steps.len() == before {
                break;
            }
        }
        Ok(position)
    }

    fn rise_to(&mut self, depth: usize) {
        self.steps.truncate(depth);
        self.trail.truncate(depth + 1);
    }

    fn take(&mut self, step: Option<&Step>) -> Result<(), String> {
        let Some(step) = step else {
            self.rise_to(self.steps.len().saturating_sub(1));
            return Ok(());
        };
        let child = step
            .index_in(self.term())
            .and_then(|index| Some((index, self.term().child(index)?)));
        let child = child.ok_or_else(|| match self.steps.is_empty() {
            true => format!("error: there is no subterm {step}"),
            false => format!(
                "error: in subdir {}: there is no subterm {step}",
                path::join(&self.steps, "/")
            ),
        })?;
        self.steps.push(step.clone());
        self.trail.push(child);
        Ok(())
    }
}

//! Scopes, variables and their parts, which are read only when the client expands them.

use std::rc::Rc;

use serde_json::{Value as Json, json};

use super::fields::Fields;
use super::stack;
use super::wire::Reply;
use crate::browser::formats::render;
use crate::browser::settings::{Format, Limits};
use crate::engine::Engine;
use crate::engine::stepping::View;
use crate::engine::variables::{self, Selector};
use crate::mdb::subject;
use crate::term::{Shape, Term};

/// A list shows this many elements, and then its rest as one more child.
const LIST_STRETCH: usize = 1_000;
/// The most children in one response. A client can ask for the others by their position.
const MOST_CHILDREN: usize = 10_000;
const LONGEST_SUMMARY: usize = 1_000;
const SUMMARY: Limits = limits(6, 30);
/// For a value that the user copies.
const WHOLE: Limits = limits(1_000, 1_000_000);

const fn limits(depth: usize, size: usize) -> Limits {
    Limits {
        depth,
        size,
        width: usize::MAX,
        lines: usize::MAX,
    }
}

/// The way to a term. It holds no address, because a console command may run the program again
/// and come back to the same event, with everything in other places.
#[derive(Clone)]
enum Route {
    /// The level of a frame, and the number of a variable in it.
    Variable(usize, u32),
    Selected(usize, Rc<Selector>),
    Exception,
    /// An index into the references, and the position of a child of that term.
    Child(usize, usize),
}

enum Referent {
    /// The variables of the frame at this level.
    Frame(usize),
    Event,
    /// For the rest of a list, also the position of its first element in the whole.
    Term(Route, usize),
}

/// What each `variablesReference` stands for, until the program next moves.
#[derive(Default)]
pub struct References(Vec<Referent>);

fn child_count(term: &Term) -> usize {
    match term.list_cell() {
        Some(_) => term.elements().take(LIST_STRETCH + 1).count(),
        None => term.arity(),
    }
}

/// The children from position `first` on.
fn children<'e>(term: &Term<'e>, first: usize) -> Box<dyn Iterator<Item = Term<'e>> + 'e> {
    let term = term.clone();
    if term.list_cell().is_none() {
        return Box::new((first..term.arity()).map(move |index| term.argument(index)));
    }
    let tails = std::iter::successors(Some(term), |list| Some(list.list_cell()?.1));
    let children = tails.zip(0..=LIST_STRETCH).filter_map(|(list, index)| {
        let (head, _) = list.list_cell()?;
        Some(if index < LIST_STRETCH { head } else { list })
    });
    Box::new(children.skip(first))
}

fn is_sequence(term: &Term) -> bool {
    term.shape() == Shape::Array || term.list_cell().is_some()
}

/// How many of the children are elements. They come first.
fn element_count(term: &Term) -> usize {
    match term.shape() {
        Shape::Array => term.arity(),
        _ => term.elements().take(LIST_STRETCH).count(),
    }
}

pub fn summary(term: &Term) -> String {
    let mut text = render(term, Format::Flat, SUMMARY);
    if text.len() > LONGEST_SUMMARY {
        text.truncate(text.floor_char_boundary(LONGEST_SUMMARY));
        text += "...";
    }
    text
}

impl References {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    fn add(&mut self, referent: Referent) -> usize {
        self.0.push(referent);
        self.0.len()
    }

    fn resolve<'e>(&self, engine: &'e Engine, route: &Route) -> Option<Term<'e>> {
        let (mut route, mut positions) = (route, Vec::new());
        let root = loop {
            match route {
                &Route::Child(parent, position) => {
                    positions.push(position);
                    let Referent::Term(above, _) = &self.0[parent] else {
                        return None;
                    };
                    route = above;
                }
                &Route::Variable(level, number) => {
                    let bound = variables::bound(engine, engine.frames().nth(level)?);
                    break bound.iter().find(|found| found.number == number)?.value;
                }
                Route::Selected(level, selector) => {
                    let frame = engine.frames().nth(*level)?;
                    break variables::select_one(engine, frame, selector, false).ok()?;
                }
                Route::Exception => break variables::exception(engine)?,
            }
        };
        let mut downwards = positions.into_iter().rev();
        downwards.try_fold(engine.term(root), |term, at| children(&term, at).next())
    }

    /// What `variables` and `evaluate` both say about a term. `key` is the name for its text.
    fn describe(&mut self, key: &str, term: &Term, route: Route, offset: usize) -> Json {
        let reference = match term.arity() {
            0 => 0,
            _ => self.add(Referent::Term(route, offset)),
        };
        let mut described = json!({key: summary(term), "variablesReference": reference});
        if let Some(name) = term.type_name() {
            described["type"] = name.into();
        }
        if is_sequence(term) {
            let elements = element_count(term);
            described["indexedVariables"] = elements.into();
            described["namedVariables"] = (child_count(term) - elements).into();
        }
        described
    }

    fn variable(&mut self, name: String, term: &Term, route: Route, offset: usize) -> Json {
        let mut described = self.describe("value", term, route, offset);
        described["name"] = name.into();
        described
    }

    pub fn scopes(&mut self, engine: &Engine, view: View, arguments: &Json) -> Reply {
        let level = stack::level_of(arguments.required("frameId")?)?;
        stack::frame_at(engine, level)?;
        let mut scope = |name: &str, referent| {
            let reference = self.add(referent);
            json!({"name": name, "variablesReference": reference, "expensive": false})
        };
        let mut scopes = vec![scope("Variables", Referent::Frame(level))];
        scopes[0]["presentationHint"] = "locals".into();
        if level == view.level() {
            if view == View::FromCaller {
                scopes.push(scope(&stack::headline(engine), Referent::Frame(0)));
            }
            scopes.push(scope("Event", Referent::Event));
        }
        Ok(json!({"scopes": scopes}))
    }

    pub fn variables(&mut self, engine: &Engine, arguments: &Json) -> Reply {
        let unknown = "there is no such variable any more";
        let reference: usize = arguments.required("variablesReference")?;
        let index = reference.checked_sub(1).ok_or(unknown)?;
        let described = match self.0.get(index).ok_or(unknown)? {
            &Referent::Frame(level) => self.of_frame(engine, level)?,
            Referent::Event => self.of_event(engine),
            &Referent::Term(ref route, offset) => {
                let term = self.resolve(engine, route).ok_or(unknown)?;
                self.of_term(&term, index, offset, arguments)?
            }
        };
        Ok(json!({"variables": described}))
    }

    fn of_frame(&mut self, engine: &Engine, level: usize) -> Reply<Vec<Json>> {
        let all = variables::nameable(engine, stack::frame_at(engine, level)?, false);
        let described = all.into_iter().map(|variable| {
            let name = match variable.namesake {
                Some(tag) => format!("{}({tag})", variable.name),
                None => variable.name.to_string(),
            };
            let route = Route::Variable(level, variable.number);
            let mut described = self.variable(name, &engine.term(variable.value), route, 0);
            if variable.namesake.is_none() {
                described["evaluateName"] = (*variable.name).into();
            }
            described
        });
        Ok(described.collect())
    }

    fn of_event(&mut self, engine: &Engine) -> Vec<Json> {
        let event = engine.event();
        let goal = variables::goal(engine, engine.current_frame());
        let facts = [
            ("port", engine.port().name().to_owned()),
            ("goal", summary(&goal)),
            ("event", event.number.to_string()),
            ("call", event.call.sequence.to_string()),
            ("depth", event.call.depth.to_string()),
        ];
        let fact = |(name, value)| json!({"name": name, "value": value, "variablesReference": 0});
        let exception = variables::exception(engine).map(|value| {
            self.variable("exception".into(), &engine.term(value), Route::Exception, 0)
        });
        exception.into_iter().chain(facts.map(fact)).collect()
    }

    fn of_term(
        &mut self,
        term: &Term,
        parent: usize,
        offset: usize,
        arguments: &Json,
    ) -> Reply<Vec<Json>> {
        let elements = element_count(term);
        let wanted = match arguments.optional("filter")? {
            Some("indexed") => 0..elements,
            Some("named") => elements..child_count(term),
            _ => 0..child_count(term),
        };
        let first = wanted.start + arguments.or_default::<usize>("start")?;
        let count = match arguments.or_default("count")? {
            0 => MOST_CHILDREN,
            count => MOST_CHILDREN.min(count),
        };
        let found = (first..wanted.end).zip(children(term, first)).take(count);
        let described = found.map(|(position, child)| {
            let (name, offset) = match (position < elements, term.field_name(position)) {
                (true, _) => (format!("[{}]", offset + position), 0),
                _ if is_sequence(term) => ("rest".to_owned(), offset + position),
                (_, field) => (field.unwrap_or_else(|| (position + 1).to_string()), 0),
            };
            self.variable(name, &child, Route::Child(parent, position), offset)
        });
        Ok(described.collect())
    }

    /// The value of a variable, or of a part such as `Tree ^ left`.
    pub fn evaluate(&mut self, engine: &Engine, level: usize, arguments: &Json) -> Reply {
        let text = arguments.required::<&str>("expression")?.replace(' ', "");
        let selector = Selector::parse(&text).filter(|_| is_selection(&text));
        let selector = selector.ok_or("expected a variable, or a part of one such as X^2^name")?;
        let value =
            variables::select_one(engine, stack::frame_at(engine, level)?, &selector, false)
                .map_err(|error| subject::explain_naming(error, &selector))?;
        let term = engine.term(value);
        let mut described =
            self.describe("result", &term, Route::Selected(level, selector.into()), 0);
        if arguments["context"] == "clipboard" {
            described["result"] = render(&term, Format::Flat, WHOLE).into();
        }
        Ok(described)
    }
}

/// Whether the text starts as a variable does. No mdb command does.
pub fn is_selection(text: &str) -> bool {
    let starts_variable = |first: char| first.is_uppercase() || matches!(first, '_' | '$');
    text.trim_start().starts_with(starts_variable)
}

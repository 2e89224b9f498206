//! The breakpoints that the client asks for, and the engine's breakpoints that stand for them.

use serde_json::{Value as Json, json};

use super::fields::Fields;
use super::sources::{self, Origin};
use super::wire::{Client, Reply};
use crate::engine::breakpoints::{Breakpoint, Condition, Hit, Place, Scope, Throws};
use crate::engine::relation::Relation;
use crate::engine::variables::Selector;
use crate::engine::{Engine, lines};
use crate::term::pattern::Pattern;

#[derive(Clone, PartialEq, Eq)]
enum Target {
    Line { path: String, line: u32 },
    Procedure(String),
}

#[derive(Clone, PartialEq, Eq)]
struct Wish {
    target: Target,
    condition: String,
    hit_condition: String,
}

struct Entry {
    id: usize,
    wish: Wish,
    /// The engine's breakpoints: one for a line, or one for each procedure of a name.
    numbers: Vec<usize>,
    /// What the client was told.
    report: Json,
}

/// Breakpoints may be set before there is a program. They are then installed at its launch.
#[derive(Default)]
pub struct Book {
    entries: Vec<Entry>,
    last_id: usize,
    throws: Throws,
}

pub fn exception_filters() -> Json {
    json!([
        {"filter": "uncaught", "label": "Uncaught exceptions", "default": true},
        {"filter": "all", "label": "All exceptions", "default": false},
    ])
}

impl Book {
    pub fn set_lines(
        &mut self,
        engine: Option<&mut Engine>,
        origin: Origin,
        arguments: &Json,
    ) -> Reply {
        let path: &str = arguments.required::<&Json>("source")?.or_default("path")?;
        let lines = arguments.list::<usize>("lines")?.into_iter();
        let bare: Vec<Json> = lines.map(|line| json!({"line": line})).collect();
        let items = match arguments["breakpoints"].is_null() {
            true => bare.iter().collect(),
            false => arguments.list("breakpoints")?,
        };
        let wishes = items.into_iter().map(|item| {
            let line = origin.line_from_client(item.required("line")?);
            let path = path.to_owned();
            Wish::read(Target::Line { path, line }, item)
        });
        let is_replaced =
            |target: &Target| matches!(target, Target::Line { path: own, .. } if own == path);
        Ok(self.replace(engine, origin, is_replaced, wishes.collect::<Reply<_>>()?))
    }

    pub fn set_procedures(
        &mut self,
        engine: Option<&mut Engine>,
        origin: Origin,
        arguments: &Json,
    ) -> Reply {
        let items = arguments.list::<&Json>("breakpoints")?.into_iter();
        let wishes = items.map(|item| {
            let name: &str = item.required("name")?;
            Wish::read(Target::Procedure(name.trim().to_owned()), item)
        });
        let is_replaced = |target: &Target| matches!(target, Target::Procedure(_));
        Ok(self.replace(engine, origin, is_replaced, wishes.collect::<Reply<_>>()?))
    }

    pub fn set_exceptions(&mut self, engine: Option<&mut Engine>, arguments: &Json) -> Reply {
        let mut throws = Throws::None;
        for filter in arguments.list("filters")? {
            throws = throws.max(match filter {
                "uncaught" => Throws::Uncaught,
                "all" => Throws::All,
                _ => return Err(format!("there is no exception filter `{filter}`")),
            });
        }
        self.throws = throws;
        if let Some(engine) = engine {
            engine.edit_breakpoints(|breakpoints| breakpoints.throws = throws);
        }
        Ok(Json::Null)
    }

    /// A breakpoint that is asked for again stays as it is, with its count of hits.
    fn replace(
        &mut self,
        mut engine: Option<&mut Engine>,
        origin: Origin,
        is_replaced: impl Fn(&Target) -> bool,
        wishes: Vec<Wish>,
    ) -> Json {
        let old = self
            .entries
            .extract_if(.., |entry| is_replaced(&entry.wish.target));
        let mut old: Vec<Entry> = old.collect();
        let mut reports = Vec::new();
        for wish in wishes {
            let entry = match old.iter().position(|entry| entry.wish == wish) {
                Some(index) => old.swap_remove(index),
                None => {
                    self.last_id += 1;
                    Entry::new(self.last_id, wish, engine.as_deref_mut(), origin)
                }
            };
            reports.push(entry.report.clone());
            self.entries.push(entry);
        }
        if let Some(engine) = engine {
            let numbers = old.iter().flat_map(|entry| &entry.numbers);
            engine.edit_breakpoints(|all| numbers.for_each(|&number| _ = all.remove(number)));
        }
        json!({"breakpoints": reports})
    }

    pub fn install(&mut self, engine: &mut Engine, origin: Origin, client: &Client) {
        engine.edit_breakpoints(|breakpoints| breakpoints.throws = self.throws);
        for entry in &mut self.entries {
            *entry = Entry::new(entry.id, entry.wish.clone(), Some(engine), origin);
            let body = json!({"reason": "changed", "breakpoint": entry.report});
            client.event("breakpoint", body);
        }
    }

    /// Follows the console's `delete`, whose numbers may since have been used again.
    pub fn forget_deleted(&mut self, engine: &Engine, client: &Client) {
        let exists = |&number: &usize| {
            let found = engine.breakpoints().get(number);
            found.is_some_and(|breakpoint| breakpoint.is_editors)
        };
        self.entries.retain_mut(|entry| {
            let was_installed = !entry.numbers.is_empty();
            entry.numbers.retain(exists);
            let is_deleted = was_installed && entry.numbers.is_empty();
            if is_deleted {
                let body = json!({"reason": "removed", "breakpoint": entry.report});
                client.event("breakpoint", body);
            }
            !is_deleted
        });
    }

    /// The reason and the breakpoints of a `stopped` event.
    pub fn explain(&self, hit: &Hit) -> Json {
        let is_hit = |entry: &&Entry| entry.numbers.iter().any(|own| hit.numbers.contains(own));
        let entries: Vec<&Entry> = self.entries.iter().filter(is_hit).collect();
        let reason = match entries.first().map(|entry| &entry.wish.target) {
            Some(Target::Procedure(_)) => "function breakpoint",
            _ => "breakpoint",
        };
        let ids: Vec<usize> = entries.iter().map(|entry| entry.id).collect();
        json!({"reason": reason, "hitBreakpointIds": ids})
    }
}

impl Entry {
    fn new(id: usize, wish: Wish, engine: Option<&mut Engine>, origin: Origin) -> Entry {
        let mut report = json!({"id": id, "verified": false});
        let mut numbers = Vec::new();
        match engine.map(|engine| (wish.resolve(engine), engine)) {
            None => report["message"] = "the program has not been launched yet".into(),
            Some((Err(reason), _)) => report["message"] = reason.into(),
            Some((Ok(breakpoints), engine)) => {
                report["verified"] = true.into();
                if let Place::Line { line, .. } = breakpoints[0].place {
                    report["line"] = origin.line_for_client(line).into();
                }
                engine.edit_breakpoints(|all| {
                    numbers.extend(breakpoints.into_iter().map(|one| all.add(one)))
                });
            }
        }
        if let Target::Line { path, .. } = &wish.target {
            report["source"] = json!({"path": path});
        }
        Entry {
            id,
            wish,
            numbers,
            report,
        }
    }
}

impl Wish {
    fn read(target: Target, item: &Json) -> Reply<Wish> {
        let text = |name| Reply::Ok(item.or_default::<&str>(name)?.trim().to_owned());
        Ok(Wish {
            target,
            condition: text("condition")?,
            hit_condition: text("hitCondition")?,
        })
    }

    /// At least one breakpoint.
    fn resolve(&self, engine: &Engine) -> Reply<Vec<Breakpoint>> {
        let places = self.places(engine)?;
        let condition = match self.condition.as_str() {
            "" => None,
            text => Some(parse_condition(text)?),
        };
        if let Some(Condition { subject, .. }) = &condition
            && !places.iter().any(|place| may_have(engine, place, subject))
        {
            return Err(format!("there is no variable {} here", subject.variable));
        }
        let first_hit = match self.hit_condition.trim_start_matches(">=").trim() {
            "" => Ok(1),
            count => count.parse::<u64>(),
        };
        let first_hit = first_hit.map_err(|_| "a hit count must be a number, such as 3")?;
        let breakpoint = |place| Breakpoint {
            condition: condition.clone(),
            ignore: (first_hit.saturating_sub(1), Scope::All),
            is_editors: true,
            ..Breakpoint::at(place)
        };
        Ok(places.into_iter().map(breakpoint).collect())
    }

    fn places(&self, engine: &Engine) -> Reply<Vec<Place>> {
        match &self.target {
            Target::Line { path, line } => {
                let file = sources::own_name(engine, path)
                    .ok_or("this file is not one of the program's own modules")?;
                let line = lines::nearest_stop(engine, file, *line)
                    .ok_or("this line is not in a clause that has events")?;
                let file = file.to_owned();
                Ok(vec![Place::Line { file, line }])
            }
            Target::Procedure(name) => {
                let found = super::control::procedures_named(engine, name)?.into_iter();
                Ok(found.map(|id| Place::Procedure(id, Scope::Entry)).collect())
            }
        }
    }
}

/// A condition is false where its variable has no value, so a mistyped name must be caught here.
fn may_have(engine: &Engine, place: &Place, subject: &Selector) -> bool {
    let mut labels = engine
        .executable()
        .labels()
        .filter(|(id, label)| match place {
            Place::Procedure(procedure, _) => label.procedure == *procedure,
            Place::Line { file, line } => {
                label.line == *line && *engine.procedure_at(*id).name.file == **file
            }
            Place::Label(wanted) => id == wanted,
        });
    labels.any(|(id, _)| {
        let mut variables = engine.procedure_at(id).variables.iter();
        variables.any(|variable| *variable.name == subject.variable)
    })
}

fn parse_condition(text: &str) -> Reply<Condition> {
    let is_operator = |character| "=!\\<>".contains(character);
    let parts = text.find(is_operator).and_then(|start| {
        let term = text[start..].trim_start_matches(is_operator);
        let relation = Relation::parse(&text[start..text.len() - term.len()])?;
        let subject = Selector::parse(&text[..start].replace(' ', ""))?;
        Some((subject, relation, Pattern::parse(term.trim()).ok()?))
    });
    let (subject, relation, pattern) = parts.ok_or(
        "a condition is a variable, one of = != < =< > >=, and a term: N > 3, or Xs = [_, 2 | _]",
    )?;
    if !relation.accepts(&pattern) {
        return Err(format!("{} needs a number on its right", relation.symbol()));
    }
    Ok(Condition {
        subject,
        relation,
        pattern,
        requires_variable: false,
        requires_path: false,
    })
}

//! Adds the items that stand behind mutables, promises and the attributes of tables.

use vm_grammar::items::{Effect, Item, ItemKind, Name, Pragma, Section, Target};
use vm_grammar::{FileId, QualifiedName, Span, Term, TermKind, quote_atom, read_term};

use super::{Contents, Namespace, Provenance};
use crate::program::{ModuleId, Program};

/// A predicate that an attribute of a tabling pragma asks for.
struct TableAccess {
    prefix: &'static str,
    primitive: &'static str,
    /// The arguments before the I/O state, and the modules that all the types are from.
    arguments: &'static str,
    modules: &'static [&'static str],
}

const RESET: TableAccess = TableAccess {
    prefix: "table_reset_for",
    primitive: "lower.reset_table",
    arguments: "",
    modules: &["io"],
};

const STATISTICS: TableAccess = TableAccess {
    prefix: "table_statistics_for",
    primitive: "lower.table_statistics",
    arguments: "table_statistics.proc_table_statistics::builtin.out, ",
    modules: &["io", "table_statistics"],
};

pub(super) const IO_ARGUMENTS: &str = "io.state::builtin.di, io.state::builtin.uo";

/// Writes items for one place in the source, where any error in them is shown.
pub(super) struct Generator<'a> {
    pub contents: &'a mut Contents,
    span: Span,
    section: Section,
    provenance: Provenance,
}

pub(super) fn add_items(program: &Program, module: ModuleId, contents: &mut Contents) {
    for position in 0..contents.all.len() {
        let Some(item) = contents.all[position].item_if_read() else {
            continue;
        };
        let span = item.span;
        let generator = |contents, provenance| Generator {
            contents,
            span,
            section: Section::Implementation,
            provenance,
        };
        match &item.kind {
            ItemKind::Mutable(mutable) => {
                let mutable = mutable.clone();
                generator(contents, Provenance::Mutable).mutable(program, module, &mutable);
            }
            ItemKind::Promise(goal) => {
                let goal = goal.clone();
                let name = format!("'promise {position}'");
                let mut generator = generator(contents, Provenance::Promise);
                generator.add(&format!(":- pred {name} is semidet"), &[]);
                generator.add(&format!("{name} :- Goal"), &[("Goal", &goal)]);
            }
            ItemKind::Pragma(Pragma::Predicate {
                target,
                effect:
                    Effect::Tabled {
                        allows_reset,
                        has_statistics,
                        ..
                    },
                ..
            }) => {
                let accesses = [
                    allows_reset.then_some(&RESET),
                    has_statistics.then_some(&STATISTICS),
                ];
                let target = target.clone();
                let mut generator = generator(contents, Provenance::Written);
                accesses
                    .into_iter()
                    .flatten()
                    .for_each(|access| generator.table_access(program, &target, access));
            }
            _ => {}
        }
    }
}

impl Generator<'_> {
    /// Adds the item whose text is `template`, with each of the named variables replaced.
    pub fn add(&mut self, template: &str, values: &[(&str, &Term)]) {
        let term = read_term(template, FileId::default()).map(|term| self.fill(&term, values));
        // Only a value can make a template faulty, and the item that it came from is then refused elsewhere.
        if let Ok(item) = term.and_then(|term| Item::from_term(&term)) {
            self.contents
                .add(self.section, item, self.provenance.clone());
        }
    }

    fn fill(&self, template: &Term, values: &[(&str, &Term)]) -> Term {
        if let Some((_, value)) = values
            .iter()
            .find(|(name, _)| template.as_variable().is_some_and(|found| found == *name))
        {
            return (*value).clone();
        }
        let span = self.span;
        match &template.kind {
            TermKind::Functor(name, arguments) => Term::compound(
                *name,
                arguments
                    .iter()
                    .map(|argument| self.fill(argument, values))
                    .collect(),
                span,
            ),
            kind => Term {
                kind: kind.clone(),
                span,
            },
        }
    }

    pub fn use_module(&mut self, name: &str) {
        let name = Name {
            path: QualifiedName::from_dotted(name),
            span: self.span,
        };
        self.contents.add_import(self.section, name, true, true);
    }

    /// One predicate, or one for each mode if there are several. It is exported if its target is.
    fn table_access(&mut self, program: &Program, target: &Target, access: &TableAccess) {
        let entries = self
            .contents
            .entries(Namespace::Predicate, target.name.path.name);
        let is_its_mode = |item: &&Item| {
            matches!(&item.kind, ItemKind::Mode(mode)
            if mode.head.arguments.len() - mode.head.kind.results() == target.arity())
        };
        let suffixes = match entries
            .filter_map(|entry| entry.item(program))
            .filter(is_its_mode)
            .count()
        {
            0 | 1 => vec![String::new()],
            modes => (0..modes).map(|mode| format!("_{mode}")).collect(),
        };
        let tabled = target.name.path.name;
        self.provenance = Provenance::TableAccess(Box::new(target.clone()), access.primitive);
        if self.contents.exports(Namespace::Predicate, tabled) {
            self.section = Section::Interface;
        }
        access
            .modules
            .iter()
            .for_each(|module| self.use_module(module));
        for suffix in suffixes {
            let name = format!("{}_{tabled}_{}{suffix}", access.prefix, target.arity());
            if !self
                .contents
                .has(Namespace::Predicate, name.as_str().into())
            {
                let (name, arguments) = (quote_atom(&name), access.arguments);
                self.add(
                    &format!(":- pred {name}({arguments}{IO_ARGUMENTS}) is det"),
                    &[],
                );
            }
        }
    }
}

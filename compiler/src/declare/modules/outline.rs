//! Reads a whole file, and deals its items out to its modules and their sections.

use vm_grammar::items::{ClauseItem, Effect, Item, ItemKind, Name, Pragma, Section};
use vm_grammar::{FileId, QualifiedName, Reader, Span, Symbol};

use super::{Contents, Provenance, read_beside};
use crate::declare::scope::omitted_prefix;
use crate::diagnostics::Diagnostic;
use crate::program::Program;

/// How deep submodules may be nested in one file.
const MOST_NESTED: usize = 100;

/// A module as its file has it, before its imports are followed.
pub(super) struct Outline {
    pub name: Symbol,
    pub span: Span,
    pub contents: Contents,
    pub is_incomplete: bool,
    /// The section that is being read.
    pub section: Option<Section>,
    has_interface: bool,
    has_implementation: bool,
}

struct Dealer<'p> {
    program: &'p Program,
    /// The file's own module, then the nested ones.
    modules: Vec<Outline>,
    /// The positions of the modules that have not ended, the innermost last.
    open: Vec<usize>,
}

/// The file's module, then its nested ones. `default_name` stands in for a missing `:- module`.
pub(super) fn read(program: &Program, file: FileId, default_name: Symbol) -> Vec<Outline> {
    let source = program.sources.file(file);
    let mut dealer = Dealer {
        program,
        modules: Vec::new(),
        open: Vec::new(),
    };
    let mut reader = Reader::new(&source.text, file);
    let mut start = 0;
    while let Some(term) = reader.next() {
        let item = term.and_then(|term| Item::from_term(&term));
        let is_heading = matches!(&item, Ok(item) if matches!(item.kind, ItemKind::Module(_)));
        if dealer.modules.is_empty() && !is_heading {
            let span = item
                .as_ref()
                .map_or_else(|error| error.span, |item| item.span);
            dealer.begin_unnamed(default_name, span);
        }
        match item {
            Ok(item) => dealer.deal(item),
            Err(error) => {
                program.report(error.into());
                dealer
                    .current()
                    .note_lost_items(&source.text[start..reader.offset()]);
            }
        }
        start = reader.offset();
    }
    source
        .line_directives
        .replace(reader.line_directives().to_vec());
    if dealer.modules.is_empty() {
        let (start, end) = (0, 0);
        dealer.begin_unnamed(default_name, Span { file, start, end });
    }
    dealer.finish()
}

impl Dealer<'_> {
    fn error(&self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.program
            .report(Diagnostic::error(span, message).help(help));
    }

    fn current(&mut self) -> &mut Outline {
        &mut self.modules[self.open.last().copied().unwrap_or(0)]
    }

    fn begin(&mut self, name: Symbol, span: Span) {
        self.open.push(self.modules.len());
        self.modules.push(Outline {
            name,
            span,
            contents: Contents::default(),
            is_incomplete: false,
            section: None,
            has_interface: false,
            has_implementation: false,
        });
    }

    fn begin_unnamed(&mut self, name: Symbol, span: Span) {
        let help = format!(
            "start it with `:- module {name}.`, then `:- interface.` and later `:- implementation.`"
        );
        self.error(
            span,
            "this file does not start with a `:- module` declaration",
            help,
        );
        self.begin(name, span);
        self.current().section = Some(Section::Implementation);
    }

    /// The section in which an item at `span` stands.
    fn section(&mut self, span: Span) -> Section {
        if self.current().section.is_none() {
            let help = "put `:- interface.` before what the module exports, and `:- implementation.` before the rest";
            self.error(span, "this item is in no section", help);
        }
        *self
            .current()
            .section
            .get_or_insert(Section::Implementation)
    }

    fn deal(&mut self, item: Item) {
        if self.open.is_empty() && !self.modules.is_empty() {
            self.error(
                item.span,
                "this item comes after the end of the module",
                "move `:- end_module` to the end of the file",
            );
            self.open.push(0);
        }
        match &item.kind {
            ItemKind::Module(name) if self.modules.is_empty() => {
                self.begin(Symbol::new(&name.path.to_string()), name.span)
            }
            ItemKind::Module(name) => self.begin_nested(name),
            ItemKind::EndModule(name) => self.end(name),
            ItemKind::Section(section) => self.enter(*section, item.span),
            ItemKind::Pragma(Pragma::SourceFile(name)) => {
                let renamings = &self.program.sources.file(item.span.file).renamings;
                renamings
                    .borrow_mut()
                    .push((item.span.end, name.as_str().into()));
            }
            ItemKind::Clause(clause)
                if omitted_prefix(self.current().name, &clause.head.name.path.qualifier)
                    .is_none() =>
            {
                self.refuse_clause_of_other_module(clause)
            }
            kind => {
                if let ItemKind::Pragma(Pragma::Predicate {
                    target,
                    effect: Effect::FactTable(path),
                    ..
                }) = kind
                {
                    self.read_facts(&target.name, path);
                }
                let section = self.section(item.span);
                self.current()
                    .contents
                    .add(section, item, Provenance::Written);
            }
        }
    }

    fn refuse_clause_of_other_module(&mut self, clause: &ClauseItem) {
        let name = &clause.head.name;
        let help = match clause.body {
            None => "if this is meant as a goal, end the line before it with a comma",
            Some(_) => "leave out the qualifier; `__` is one too",
        };
        self.error(
            name.span,
            format!("a clause for `{}` cannot be in this module", name.path),
            help,
        );
        self.current().contents.broken_names.insert(name.path.name);
    }

    /// The facts of a `pragma fact_table` are ordinary clauses here.
    fn read_facts(&mut self, predicate: &Name, path: &str) {
        let Some(file) = read_beside(self.program, predicate.span, path) else {
            self.current()
                .contents
                .broken_names
                .insert(predicate.path.name);
            return;
        };
        for term in Reader::new(&self.program.sources.file(file).text, file) {
            match term.and_then(|term| Item::from_term(&term)) {
                Ok(item) => match &item.kind {
                    ItemKind::Clause(fact)
                        if fact.body.is_none()
                            && fact.head.name.path.name == predicate.path.name =>
                    {
                        self.current().contents.add(
                            Section::Implementation,
                            item,
                            Provenance::Written,
                        );
                    }
                    _ => self.error(
                        item.span,
                        format!("expected a fact of `{}`", predicate.path),
                        "a fact table holds nothing else",
                    ),
                },
                Err(error) => self.program.report(error.into()),
            }
        }
    }

    fn enter(&mut self, section: Section, span: Span) {
        let is_in_parent_interface = match self.open.as_slice() {
            [.., parent, _] => self.modules[*parent].section == Some(Section::Interface),
            _ => false,
        };
        if section == Section::Implementation && is_in_parent_interface {
            let help = "declare the submodule's interface here, \
                        and repeat `:- module` in the parent's implementation for the rest";
            self.error(
                span,
                "a submodule cannot be implemented in its parent's interface",
                help,
            );
        }
        let module = self.current();
        module.section = Some(section);
        module.has_interface |= section == Section::Interface;
        module.has_implementation |= section == Section::Implementation;
    }

    /// A nested module may come in two parts, its interface and its implementation.
    fn begin_nested(&mut self, written: &Name) {
        let section = self.section(written.span);
        let parent = self.current().name;
        if omitted_prefix(parent, &written.path.qualifier).is_none() {
            let message = format!("`{}` cannot be a submodule of `{parent}`", written.path);
            self.error(written.span, message, "leave out the qualifier");
        }
        if self.open.len() > MOST_NESTED {
            let message = format!("submodules are nested more than {MOST_NESTED} deep");
            return self.error(written.span, message, "is an `:- end_module` missing?");
        }
        let name = Symbol::new(&format!("{parent}.{}", written.path.name));
        let Some(position) = self.modules.iter().position(|module| module.name == name) else {
            let bare = Name {
                path: QualifiedName::unqualified(written.path.name),
                span: written.span,
            };
            self.current().contents.submodules.push((bare, section));
            return self.begin(name, written.span);
        };
        let earlier = &mut self.modules[position];
        earlier.section = None;
        if earlier.has_implementation && earlier.has_interface {
            let error = Diagnostic::error(
                written.span,
                format!("the submodule `{name}` is defined twice"),
            );
            self.program
                .report(error.label(earlier.span, "the first definition"));
        }
        self.open.push(position);
    }

    fn end(&mut self, written: &Name) {
        let name = self.current().name;
        if omitted_prefix(name, &written.path.parts().collect::<Vec<_>>()).is_none() {
            let message = format!(
                "the module that ends here is `{name}`, not `{}`",
                written.path
            );
            self.error(
                written.span,
                message,
                format!("write `:- end_module {name}.`"),
            );
        }
        self.open.pop();
    }

    fn finish(self) -> Vec<Outline> {
        for module in self
            .open
            .iter()
            .skip(1)
            .map(|position| &self.modules[*position])
        {
            let message = format!("the submodule `{}` does not end", module.name);
            self.error(
                module.span,
                message,
                format!("put `:- end_module {}.` after its last item", module.name),
            );
        }
        for module in self
            .modules
            .iter()
            .skip(1)
            .filter(|module| !module.has_interface)
        {
            let message = format!("the submodule `{}` has no interface section", module.name);
            self.error(module.span, message, "put `:- interface.` after this line");
        }
        self.modules
    }
}

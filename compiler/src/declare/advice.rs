//! What to tell someone who used a name that is not in scope.

use vm_grammar::items::Section;
use vm_grammar::{QualifiedName, Symbol};

use super::modules::{Contents, contents, index_for_advice};
use super::scope::{View, omitted_prefix};
use super::{Namespace, Scope};
use crate::diagnostics::{MOST_SHOWN, join_with};
use crate::program::Program;

/// The modules that are named first when several would do.
const COMMON_MODULES: [&str; 14] = [
    "int",
    "list",
    "io",
    "string",
    "float",
    "char",
    "bool",
    "maybe",
    "pair",
    "map",
    "set",
    "require",
    "solutions",
    "math",
];

const MOST_SUGGESTIONS: usize = 3;

const BUILTIN_TYPES: [&str; 5] = ["int", "uint", "float", "string", "character"];

pub(crate) fn advice(
    scope: Scope,
    namespaces: &[Namespace],
    name: &QualifiedName,
) -> Option<String> {
    if !is_worth_advising(scope.program) {
        return None;
    }
    let search = Search {
        scope,
        namespaces,
        name,
    };
    search
        .hidden()
        .or_else(|| search.unimported())
        .or_else(|| search.misspelt())
}

/// A search through every name is wasted on an error that will only be counted.
pub(super) fn is_worth_advising(program: &Program) -> bool {
    program.error_count() <= MOST_SHOWN
}

/// Suggests the candidates that are most like the word, if any is like enough.
pub(crate) fn nearest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    let most = (word.len() / 3).min(3);
    let plausible = candidates
        .into_iter()
        .filter(|other| *other != word && other.len().abs_diff(word.len()) <= most);
    let mut ranked: Vec<(usize, &str)> = plausible
        .filter(|_| word.len() < 100)
        .map(|other| (strsim::osa_distance(word, other), other))
        .collect();
    ranked.sort_unstable();
    ranked.dedup();
    let least = ranked
        .first()
        .map(|(distance, _)| *distance)
        .filter(|distance| *distance <= most)?;
    let best = ranked
        .iter()
        .take(MOST_SUGGESTIONS)
        .filter(|(distance, _)| *distance == least);
    Some(format!(
        "did you mean {}?",
        join_with("or", best.map(|(_, other)| format!("`{other}`")))
    ))
}

/// The module's place among the common ones, or `usize::MAX` if it is none of them.
fn commonness(module: &Symbol) -> usize {
    let position = COMMON_MODULES.iter().position(|common| module == common);
    position.unwrap_or(usize::MAX)
}

struct Search<'a> {
    scope: Scope<'a>,
    namespaces: &'a [Namespace],
    name: &'a QualifiedName,
}

impl Search<'_> {
    fn is_exported_by(&self, contents: &Contents) -> bool {
        self.namespaces
            .iter()
            .any(|namespace| contents.exports(*namespace, self.name.name))
    }

    fn is_in(&self, contents: &Contents) -> bool {
        self.namespaces
            .iter()
            .any(|namespace| contents.has(*namespace, self.name.name))
    }

    fn fits(&self, module: Symbol) -> bool {
        omitted_prefix(module, &self.name.qualifier).is_some()
    }

    /// The name is in a module that is imported, but cannot be reached like this.
    fn hidden(&self) -> Option<String> {
        let views = Scope::body(self.scope.program, self.scope.module).views();
        views.iter().find_map(|view| self.hidden_in(view))
    }

    fn hidden_in(&self, view: &View) -> Option<String> {
        let (scope, name) = (self.scope, self.name.name);
        let module = scope.program.module(view.module);
        let home = module.name;
        if !self.fits(home) || (home == "private_builtin" && module.is_library) {
            return None;
        }
        let is_it = |other: &View| other.module == view.module;
        let is_own_interface = view.module == scope.module && scope.section == Section::Interface;
        let contents = contents(scope.program, view.module);
        Some(
            match (self.is_exported_by(contents), self.is_in(contents)) {
                (true, _) if !scope.views().iter().any(is_it) => format!(
                    "`{home}` is imported only in the implementation; import it in the interface"
                ),
                (true, _) if !scope.views_for(self.name).any(is_it) => {
                    format!("`{home}` comes from `use_module`, so write `{home}.{name}`")
                }
                (false, true) if is_own_interface => format!(
                    "`{name}` is in the implementation section; declare it in the interface too"
                ),
                (false, true) if !view.is_whole && !module.is_library => {
                    format!("`{home}` has `{name}`, but does not export it")
                }
                _ => return None,
            },
        )
    }

    /// The modules out of sight that export the name, the likeliest first.
    fn exporters(&self) -> Vec<Symbol> {
        let program = self.scope.program;
        let is_seen = |module: Symbol| {
            self.scope
                .views()
                .iter()
                .any(|view| program.module(view.module).name == module)
        };
        let is_candidate = |module: Symbol| self.fits(module) && !is_seen(module);
        let users = program
            .user_modules()
            .into_iter()
            .filter(|module| self.is_exported_by(contents(program, *module)));
        let mut modules: Vec<Symbol> = users
            .map(|module| program.module(module).name)
            .filter(|module| is_candidate(*module))
            .collect();
        let mut library: Vec<Symbol> = vm_stdlib::module_names()
            .map(Symbol::new)
            .filter(|module| is_candidate(*module))
            .collect();
        library.retain(|module| {
            !module.as_str().ends_with("_builtin")
                && self.is_exported_by(index_for_advice(program, *module))
        });
        library.sort_by_key(|module| (*module != self.name.name, commonness(module)));
        modules.extend(library);
        modules
    }

    fn unimported(&self) -> Option<String> {
        let modules = self.exporters();
        let (first, others) = modules.split_first()?;
        let others = others.iter().filter(|module| {
            *first != self.name.name
                && (commonness(module) < usize::MAX || commonness(first) == usize::MAX)
        });
        let others: Vec<String> = others
            .take(MOST_SUGGESTIONS - 1)
            .map(|module| format!("`{module}`"))
            .collect();
        let place = if self.scope.section == Section::Interface {
            " to the interface"
        } else {
            ""
        };
        let alternatives = if others.is_empty() {
            String::new()
        } else {
            format!(" (it is also in {})", join_with("and", others))
        };
        Some(format!(
            "add `:- import_module {first}.`{place}{alternatives}"
        ))
    }

    fn misspelt(&self) -> Option<String> {
        let program = self.scope.program;
        let mut candidates: Vec<&str> = Vec::new();
        for view in self.scope.views_for(self.name) {
            let contents = contents(program, view.module);
            for namespace in self.namespaces {
                let names = contents.names(*namespace);
                candidates.extend(names.filter(|name| {
                    view.is_whole || contents.exports(*namespace, Symbol::new(name))
                }));
            }
        }
        if self.namespaces == [Namespace::Type] {
            candidates.extend(BUILTIN_TYPES);
        }
        nearest(self.name.name.as_str(), candidates).or_else(|| self.misplaced())
    }

    /// The qualifier is what is wrong.
    fn misplaced(&self) -> Option<String> {
        let program = self.scope.program;
        let views = self
            .scope
            .views()
            .iter()
            .filter(|view| !self.fits(program.module(view.module).name));
        let mut homes = views.filter(|view| {
            let contents = contents(program, view.module);
            self.is_exported_by(contents) || (view.is_whole && self.is_in(contents))
        });
        homes.next().map(|view| {
            format!(
                "did you mean `{}.{}`?",
                program.module(view.module).name,
                self.name.name
            )
        })
    }
}

//! Finds the declarations and comments of a module, or of one name, for `vm doc`.

mod passages;

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use vm_grammar::items::{Index, Section};

use crate::declare::{nearest, source_text};
use passages::{Passage, entries, interface, passages};

/// Where documentation is looked for, besides the library.
#[derive(Default)]
pub struct Manual<'m> {
    /// They hold the user's own modules.
    pub directories: Vec<PathBuf>,
    /// Modules, each with the text of its file, in which a bare name is looked for first.
    pub open: Vec<(&'m str, &'m str)>,
}

impl Manual<'_> {
    /// The text for `MODULE`, `MODULE.NAME`, `NAME` or a source file; or else why there is none.
    pub fn look_up(&self, topic: &str) -> Result<String, String> {
        let topic = match topic.rsplit_once('/') {
            Some((name, arity)) if arity.parse::<u32>().is_ok() => name,
            _ => topic,
        };
        if let Some(text) = source_text(Path::new(topic)) {
            let passages = passages(&text);
            let module = passages.first().map(|first| first.module.as_str());
            let interface = module.and_then(|module| interface(&text, module));
            return interface.ok_or_else(|| format!("{topic} holds no module"));
        }
        if let Some(text) = self.source(topic).and_then(|text| interface(&text, topic)) {
            return Ok(text);
        }
        for (dot, _) in topic.rmatch_indices('.') {
            let (module, name) = (&topic[..dot], &topic[dot + 1..]);
            let text = self.source(module).unwrap_or_default();
            let passages = passages(&text);
            if passages.iter().any(|passage| passage.module == module) {
                return entries(&passages, module, unquoted(name))
                    .ok_or_else(|| missing_name(&passages, module, name));
            }
        }
        self.search(unquoted(topic))
            .ok_or_else(|| missing_topic(topic))
    }

    /// The text of the file that would hold the module.
    fn source(&self, module: &str) -> Option<Cow<'_, str>> {
        if let Some((_, text)) = self.open.iter().find(|(name, _)| *name == module) {
            return Some(Cow::Borrowed(text));
        }
        let mut own = self.directories.iter();
        let own = own.find_map(|directory| source_text(&directory.join(format!("{module}.m"))));
        let holds_it = |text: &String| passages(text).iter().any(|each| each.module == module);
        (own.filter(holds_it).map(Cow::Owned))
            .or_else(|| vm_stdlib::source(module).map(Cow::Borrowed))
            .or_else(|| self.source(module.rsplit_once('.')?.0))
    }

    /// A bare name's entries in the open modules, or else the library modules that have it.
    fn search(&self, name: &str) -> Option<String> {
        let headed = |&(module, text): &(&str, &str)| {
            let entries = entries(&passages(text), module, name)?;
            Some(format!("% In module {module}:\n\n{entries}"))
        };
        let is_own = |module: &str| vm_stdlib::source(module).is_none();
        let open = self.open.iter();
        let open = open.filter(|(module, _)| is_own(module) || exports(module, name));
        let mut found: Vec<String> = open.filter_map(headed).collect();
        if found.is_empty() {
            let library = vm_stdlib::module_names().filter(|module| exports(module, name));
            let sources = library.filter_map(|module| Some((module, vm_stdlib::source(module)?)));
            found = sources.filter_map(|source| headed(&source)).collect();
        }
        (!found.is_empty()).then(|| found.join("\n"))
    }
}

/// Every library module, with the first sentence of its opening comment.
pub fn library_index() -> String {
    let line = |module: &str| {
        let lines = vm_stdlib::source(module).unwrap_or_default().lines();
        // A template's directives and dropped lines have become empty lines.
        let lines = lines.filter(|line| !line.is_empty());
        let comment = lines.map_while(|line| line.strip_prefix("% "));
        let comment = comment.collect::<Vec<_>>().join(" ");
        let sentence = comment.split(". ").next().unwrap_or_default();
        format!("{module:<26} {}\n", sentence.trim_end_matches('.'))
    };
    let public = vm_stdlib::module_names().filter(|module| vm_stdlib::is_standard(module));
    public.map(line).collect()
}

/// Whether a library module may export the name. Its index saves reading it.
fn exports(module: &str, name: &str) -> bool {
    vm_stdlib::index(module).is_none_or(|index| {
        Index::new(index)
            .exported_names()
            .any(|exported| exported == name)
    })
}

fn unquoted(name: &str) -> &str {
    let inside = |open, close| name.strip_prefix(open)?.strip_suffix(close);
    inside('\'', '\'').or(inside('(', ')')).unwrap_or(name)
}

fn suggestion<'n>(wanted: &str, names: impl Iterator<Item = &'n str>) -> String {
    nearest(wanted, names).map_or(String::new(), |advice| format!("; {advice}"))
}

fn missing_name(passages: &[Passage], module: &str, name: &str) -> String {
    let exported = passages.iter();
    let exported = exported.filter(|passage| passage.section == Some(Section::Interface));
    let names = exported.flat_map(|passage| passage.names.iter().copied());
    let advice = suggestion(name, names);
    format!("the module `{module}` declares no `{name}`{advice}")
}

fn missing_topic(topic: &str) -> String {
    let module = topic.rsplit_once('.').map_or(topic, |(module, _)| module);
    match [topic, module]
        .into_iter()
        .find(|name| vm_stdlib::is_standard(name))
    {
        Some(name) => format!("the standard library module `{name}` is not provided by `vm`"),
        None => {
            let advice = suggestion(module, vm_stdlib::module_names());
            format!("found no module or name `{topic}`{advice}")
        }
    }
}

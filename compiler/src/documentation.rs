//! Finds the declarations and comments of a module, or of one name, in source text.

use std::borrow::Cow;
use std::fs;
use std::path::{Path, PathBuf};

use vm_grammar::items::{Index, Item, ItemKind, Section, declared_names};
use vm_grammar::{FileId, Reader, decode_source};

/// Where documentation is looked for, besides the library.
#[derive(Default)]
pub struct Manual<'m> {
    /// They hold the user's own modules.
    pub directories: Vec<PathBuf>,
    /// Modules, each with the text of its file, in which a bare name is looked for first.
    pub open: Vec<(&'m str, &'m str)>,
}

/// One item, with the comments and blank lines before it.
struct Passage<'t> {
    module: String,
    /// None for what stands outside the sections, or starts one.
    section: Option<Section>,
    before: &'t str,
    text: &'t str,
    /// What it declares.
    names: Vec<&'static str>,
}

impl Manual<'_> {
    /// The text for `MODULE`, `MODULE.NAME`, `NAME` or a source file; or else why there is none.
    pub fn look_up(&self, topic: &str) -> Result<String, String> {
        let topic = match topic.rsplit_once('/') {
            Some((name, arity)) if arity.parse::<u32>().is_ok() => name,
            _ => topic,
        };
        if let Some(text) = source_file(Path::new(topic)) {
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
        let own = own.find_map(|directory| source_file(&directory.join(format!("{module}.m"))));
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

fn source_file(path: &Path) -> Option<String> {
    let is_source = path.extension().is_some_and(|extension| extension == "m") && path.is_file();
    let bytes = is_source.then(|| fs::read(path).ok())??;
    Some(decode_source(&bytes).text)
}

/// Items with syntax errors are left out.
fn passages(text: &str) -> Vec<Passage<'_>> {
    let mut reader = Reader::new(text, FileId::default());
    let mut open: Vec<(String, Option<Section>)> = Vec::new();
    let (mut passages, mut end) = (Vec::new(), 0);
    while let Some(term) = reader.next() {
        let previous = std::mem::replace(&mut end, end_of_item(text, reader.offset()));
        let Ok(item) = term.and_then(|term| Item::from_term(&term)) else {
            continue;
        };
        let mut section = None;
        match (&item.kind, open.last_mut()) {
            (ItemKind::Module(name), None) => open.push((name.path.to_string(), None)),
            (ItemKind::Module(name), Some((parent, _))) => {
                let name = format!("{parent}.{}", name.path.name);
                open.push((name, None));
            }
            (ItemKind::Section(entered), Some((_, current))) => *current = Some(*entered),
            (ItemKind::EndModule(_), _) => {
                open.pop();
                continue;
            }
            (_, current) => section = current.and_then(|(_, section)| *section),
        }
        let start = (item.span.start as usize).max(previous);
        passages.extend(open.last().map(|(module, _)| Passage {
            module: module.clone(),
            section,
            before: &text[previous..start],
            text: &text[start..end],
            names: names(&item.kind),
        }));
    }
    passages
}

/// A comment on the line of an item's full stop belongs to the item.
fn end_of_item(text: &str, full_stop: usize) -> usize {
    let rest = text[full_stop..].lines().next().unwrap_or_default();
    match rest.trim_start().starts_with('%') {
        true => full_stop + rest.len(),
        false => full_stop,
    }
}

fn names(kind: &ItemKind) -> Vec<&'static str> {
    let mut names = Vec::new();
    if !matches!(kind, ItemKind::Clause(_) | ItemKind::Pragma(_)) {
        declared_names(kind, &mut |_, name| names.push(name.path.name.as_str()));
    }
    names
}

/// The module's opening comment and its interface, as they are written.
fn interface(text: &str, module: &str) -> Option<String> {
    let passages = passages(text);
    let mut own = passages.iter().filter(|passage| passage.module == module);
    let heading = own.next()?;
    let exported = own.filter(|passage| passage.section == Some(Section::Interface));
    let shown = [heading].into_iter().chain(exported);
    let text: String = shown.flat_map(|each| [each.before, each.text]).collect();
    Some(format!("{}\n", text.trim_start_matches(['\r', '\n'])))
}

/// The declarations of a name, each under the comment of its paragraph.
/// The implementation's are shown only if the interface has none.
fn entries(passages: &[Passage], module: &str, name: &str) -> Option<String> {
    let is_library = vm_stdlib::is_standard(module);
    let sections = [Section::Interface, Section::Implementation];
    let mut sections = sections.into_iter().take(if is_library { 1 } else { 2 });
    sections.find_map(|section| {
        let (mut text, mut heading) = (String::new(), None);
        let is_here = |each: &&Passage| each.module == module && each.section == Some(section);
        for passage in passages.iter().filter(is_here) {
            if passage.before.matches('\n').count() > 1 {
                heading = Some(last_comment(passage.before));
            }
            if passage.names.contains(&name) {
                if let Some(comment) = heading.take() {
                    text += if text.is_empty() { "" } else { "\n" };
                    text += &comment;
                }
                text += &format!("{}\n", passage.text);
            }
        }
        (!text.is_empty()).then_some(text)
    })
}

/// The last paragraph of the comments, if it touches what follows and is no mere ruled line.
fn last_comment(before: &str) -> String {
    let above = before.rsplit_once('\n').map_or("", |(above, _)| above);
    let is_part = |line: &&str| !line.trim().is_empty() && !line.starts_with("%--");
    let mut lines: Vec<&str> = above.split('\n').rev().take_while(is_part).collect();
    lines.reverse();
    (lines.iter().map(|line| format!("{}\n", line.trim_end()))).collect()
}

fn suggestion<'n>(wanted: &str, names: impl Iterator<Item = &'n str>) -> String {
    crate::declare::nearest(wanted, names).map_or(String::new(), |advice| format!("; {advice}"))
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

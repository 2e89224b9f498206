//! Cuts source text into items with their comments, and picks out those to show.

use vm_grammar::items::{Item, ItemKind, Section, declared_names};
use vm_grammar::{FileId, Reader};

/// One item, with the comments and blank lines before it.
pub(super) struct Passage<'t> {
    pub module: String,
    /// None for what stands outside the sections, or starts one.
    pub section: Option<Section>,
    before: &'t str,
    text: &'t str,
    /// What it declares.
    pub names: Vec<&'static str>,
}

/// Items with syntax errors are left out.
pub(super) fn passages(text: &str) -> Vec<Passage<'_>> {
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
pub(super) fn interface(text: &str, module: &str) -> Option<String> {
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
pub(super) fn entries(passages: &[Passage], module: &str, name: &str) -> Option<String> {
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

//! Bytecode as text. Operands stand in the order of the instruction table, with the slots that
//! are written before a `=`.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{Executable, Instruction, LabelId, Part, ProcedureId, StringCases};
use vm_machine::heap::Word;

use super::statics::Built;
use crate::lowered::{Static, StaticId, Statics};

const LONGEST_STRING: usize = 40;

struct Names<'a> {
    executable: &'a Executable,
    statics: &'a Statics,
    by_word: FxHashMap<u64, StaticId>,
}

pub(super) fn disassemble(
    executable: &Executable,
    built: &Built,
    statics: &Statics,
    with_library: bool,
) -> String {
    let names = Names {
        executable,
        statics,
        by_word: built.by_word(),
    };
    let mut procedures: Vec<_> = executable.code().iter().collect();
    procedures.sort_by_key(|(id, _)| *id);
    let mut text = String::new();
    for (id, code) in procedures {
        let layout = executable.procedure(*id);
        let name = &layout.name;
        if !with_library && (name.in_library || name.hidden) {
            continue;
        }
        let gap = if text.is_empty() { "" } else { "\n" };
        let (file, line, size) = (&name.file, name.line, layout.frame_size);
        let _ = writeln!(text, "{gap}#{} {name} {file}:{line}, {size} slots", id.0);
        for (index, instruction) in code.iter().enumerate() {
            let _ = writeln!(text, "{index:6}  {}", names.instruction(instruction));
        }
    }
    text
}

impl Names<'_> {
    fn instruction(&self, instruction: &Instruction) -> String {
        let (mut written, mut operands, mut comment) = (Vec::new(), Vec::new(), String::new());
        instruction.clone().parts(|part| match part {
            Part::Out(slot) => written.push(format!("s{}", slot.0)),
            Part::In(slot) => operands.push(format!("s{}", slot.0)),
            Part::Slot(slot) => operands.push(format!("at s{}", slot.0)),
            Part::Target(target) => operands.push(format!("-> {}", target.0)),
            Part::Word(word) => operands.push(self.word(word)),
            Part::Number(number) => operands.push(number.to_string()),
            Part::Procedure(procedure) => operands.push(self.procedure(procedure)),
            Part::Name(name) => operands.push(name.to_owned()),
            Part::Strings(cases) => operands.extend(strings(cases)),
            Part::Label(label) => comment = self.label(label),
        });
        let equals = if written.is_empty() { "" } else { " = " };
        let mnemonic = snake_case(&format!("{:?}", instruction.opcode()));
        let text = format!(
            "{}{equals}{mnemonic} {}",
            written.join(", "),
            operands.join(", ")
        );
        format!("{text:48} {comment}").trim_end().to_owned()
    }

    fn word(&self, word: u64) -> String {
        match self.by_word.get(&word).map(|&id| self.statics.get(id)) {
            Some(Static::String(text)) => quoted(text),
            Some(Static::Cell(_, fields)) => format!("<cell of {}>", fields.len()),
            Some(Static::Closure(procedure, _)) => format!("<{}>", self.procedure(*procedure)),
            None if word == Word::HOLE.0 => "<hole>".to_owned(),
            None if (word as i64).unsigned_abs() < 1 << 52 => (word as i64).to_string(),
            // Words have no type, but one this large is most often a float.
            None => format!("{word:#x} ({:?})", f64::from_bits(word)),
        }
    }

    fn procedure(&self, id: ProcedureId) -> String {
        match self
            .executable
            .find_procedure(id)
            .map(|layout| &layout.name)
        {
            Some(name) => format!("#{} {}.{}/{}", id.0, name.module, name.name, name.arity),
            None => format!("#{}", id.0),
        }
    }

    fn label(&self, id: LabelId) -> String {
        let label = self.executable.label(id);
        let port = label.port.map(|port| format!("{} ", port.name()));
        let path = label.path.as_deref().unwrap_or("");
        format!("% {}line {} {path}", port.unwrap_or_default(), label.line)
    }
}

fn strings(cases: &StringCases) -> impl Iterator<Item = String> {
    let mut cases: Vec<_> = cases.iter().collect();
    cases.sort_by_key(|(_, index)| **index);
    cases
        .into_iter()
        .map(|(bytes, _)| quoted(&String::from_utf8_lossy(bytes)))
}

fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_STRING) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

fn snake_case(name: &str) -> String {
    let mut result = String::new();
    for character in name.chars() {
        if character.is_ascii_uppercase() && !result.is_empty() {
            result.push('_');
        }
        result.push(character.to_ascii_lowercase());
    }
    result
}

//! Instructions for the goals that have no subgoals, other than calls and primitives.

use vm_machine::bytecode::{In, Instruction, Operation, Out, Target};
use vm_machine::heap::Word;

use super::draft::Draft;
use super::{operations, primitives, switches};
use crate::lowered::{CellTag, Leaf, Operand, Test, Var};

pub(super) fn leaf(draft: &mut Draft<'_>, leaf: &Leaf, fail: Target) {
    match leaf {
        Leaf::Assign(var, value) => draft.assign(Out(var.0), *value),
        Leaf::Test(Test::Equal(left, right)) => {
            operations::test(draft, Operation::IntEqual, *left, *right, fail);
        }
        Leaf::Test(Test::Tag(value, union, tag)) => {
            switches::test_tag(draft, *value, *union, *tag, fail);
        }
        Leaf::Build { cell, tag, fields } => {
            let field = |&field| match field {
                Operand::NOTHING => Operand::word(Word::HOLE.0),
                other => other,
            };
            let fields: Vec<_> = fields.iter().map(field).collect();
            build(draft, *cell, tag.primary, tag.secondary, &fields);
        }
        Leaf::Closure {
            closure,
            procedure,
            captured,
        } => build(draft, *closure, 0, Some(procedure.0), captured),
        Leaf::Read { cell, tag, fields } => read(draft, *cell, *tag, fields),
        Leaf::Fill {
            cell,
            tag,
            field,
            value,
        } => {
            let (cell, value) = (draft.read(*cell), draft.read(*value));
            let offset = field_offset(*tag, *field);
            draft.emit(Instruction::Fill {
                cell,
                offset,
                value,
            });
        }
        Leaf::Primitive {
            name,
            inputs,
            outputs,
            ..
        } => {
            if let Err(error) = primitives::primitive(draft, name, inputs, outputs, fail) {
                draft.error = Some(error);
            }
        }
        Leaf::MakeType {
            descriptor,
            constructor,
            arguments,
        } => {
            let arguments = draft.read_all(arguments);
            draft.emit(Instruction::MakeType {
                to: Out(descriptor.0),
                constructor: *constructor,
                arguments,
            });
        }
        Leaf::TypeArgument {
            argument,
            descriptor,
            index,
        } => {
            let descriptor = draft.read(*descriptor);
            draft.emit(Instruction::TypeArgument {
                to: Out(argument.0),
                descriptor,
                index: *index,
            });
        }
        Leaf::Throw(exception, site) => {
            let (exception, label) = (draft.read(*exception), draft.label(None, site));
            draft.emit_reading(Instruction::Throw { exception, label }, draft.shown(site));
        }
        Leaf::Event(port, site) => {
            draft.event(*port, site, |label| Instruction::InternalEvent { label });
        }
        Leaf::Call(_) => unreachable!("`goals` hands calls to `calls`"),
    }
}

/// `header` is a secondary tag, or a closure's procedure.
#[rustfmt::skip]
fn build(draft: &mut Draft<'_>, cell: Var, tag: u8, header: Option<u32>, fields: &[Operand]) {
    let header = header.map(|word| Operand::word(word.into()));
    let fields: Vec<_> = header.into_iter().chain(fields.iter().copied()).collect();
    let (to, tag) = (Out(cell.0), u32::from(tag));
    if let [first, Operand::Constant(second)] = fields[..] {
        let (first, second) = (draft.read(first), draft.word(second));
        return draft.emit(Instruction::BuildWithConstant { to, tag, first, second });
    }
    let fields = draft.read_all(&fields);
    draft.emit(match fields[..] {
        [a] => Instruction::Build1 { to, tag, fields: [a] },
        [a, b] => Instruction::Build2 { to, tag, fields: [a, b] },
        [a, b, c] => Instruction::Build3 { to, tag, fields: [a, b, c] },
        [a, b, c, d] => Instruction::Build4 { to, tag, fields: [a, b, c, d] },
        [a, b, c, d, e] => Instruction::Build5 { to, tag, fields: [a, b, c, d, e] },
        _ => Instruction::Build { to, tag, fields },
    });
}

/// In bytes, from the tagged pointer.
fn field_offset(tag: CellTag, field: u32) -> i32 {
    (field as i32 + i32::from(tag.secondary.is_some())) * 8 - i32::from(tag.primary)
}

#[rustfmt::skip]
fn read(draft: &mut Draft<'_>, cell: Operand, tag: CellTag, fields: &[(u32, Var)]) {
    let cell: In = draft.read(cell);
    let mut fields = fields.to_vec();
    fields.sort_unstable();
    let neighbours = fields.chunk_by(|left, right| left.0 + 1 == right.0);
    for group in neighbours.flat_map(|run| run.chunks(4)) {
        let offset = field_offset(tag, group[0].0);
        let out = |index: usize| Out(group[index].1.0);
        draft.emit(match group.len() {
            1 => Instruction::Unpack1 { cell, offset, fields: std::array::from_fn(out) },
            2 => Instruction::Unpack2 { cell, offset, fields: std::array::from_fn(out) },
            3 => Instruction::Unpack3 { cell, offset, fields: std::array::from_fn(out) },
            _ => Instruction::Unpack4 { cell, offset, fields: std::array::from_fn(out) },
        });
    }
}

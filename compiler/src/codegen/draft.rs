//! A procedure's instructions while their operands are still variables, and what writes them.

use std::rc::Rc;

use vm_machine::bytecode::{
    EventLabel, In, Instruction, LabelId, LabelLayout, Out, Part, Port, ProcedureId, Target,
};
use vm_machine::heap::Statics as Arena;

use super::statics::Built;
use crate::lowered::{Constant, Goal, Operand, Procedure, Site, Statics, TypePattern, Var};

/// Operands from here on are no variables: this plus n is input n of the next det call.
pub(super) const OUTGOING: u32 = 1 << 31;
/// An operand whose value nobody reads, so that any slot will do.
pub(super) const ANYTHING: In = In(u32::MAX);

pub(super) fn is_variable(operand: u32) -> bool {
    operand < OUTGOING
}

pub(super) struct Step {
    pub(super) instruction: Instruction,
    /// Read besides the operands: the inputs of a `LastCall`, or what the debugger may show.
    pub(super) also_reads: Vec<In>,
}

impl Step {
    pub(super) fn new(instruction: Instruction) -> Step {
        Step {
            instruction,
            also_reads: Vec::new(),
        }
    }

    pub(super) fn targets(&mut self, mut visit: impl FnMut(&mut Target)) {
        self.instruction.parts(|part| {
            if let Part::Target(target) = part {
                visit(target);
            }
        });
    }

    pub(super) fn reads(&mut self, mut visit: impl FnMut(&mut u32)) {
        self.also_reads
            .iter_mut()
            .for_each(|read| visit(&mut read.0));
        self.instruction.parts(|part| {
            if let Part::In(read) = part {
                visit(&mut read.0);
            }
        });
    }

    pub(super) fn writes(&mut self, mut visit: impl FnMut(&mut u32)) {
        self.instruction.parts(|part| {
            if let Part::Out(written) = part {
                visit(&mut written.0);
            }
        });
    }
}

/// Replaces each step by those that `expand` pushes, and keeps the targets right.
pub(super) fn rewrite(
    steps: Vec<Step>,
    mut expand: impl FnMut(usize, Step, &mut Vec<Step>),
) -> Vec<Step> {
    let mut result = Vec::with_capacity(steps.len());
    let mut positions = Vec::with_capacity(steps.len());
    for (index, step) in steps.into_iter().enumerate() {
        positions.push(result.len() as u32);
        expand(index, step, &mut result);
    }
    retarget(&mut result, &positions);
    result
}

fn retarget(steps: &mut [Step], positions: &[u32]) {
    for step in steps {
        step.targets(|target| target.0 = positions[target.0 as usize]);
    }
}

/// Until `finish`, a `Target` is not a position but a number that `target` gave out.
pub(super) struct Draft<'a> {
    pub(super) procedure: &'a Procedure,
    pub(super) number: ProcedureId,
    pub(super) statics: &'a Statics,
    /// Where the whole procedure fails.
    pub(super) failure: Target,
    /// Where a `Backtrack` stands.
    pub(super) backtrack: Target,
    /// Goals that only throw. They go last, out of the way of the usual path.
    pub(super) cold: Vec<(Target, &'a Goal)>,
    pub(super) labels: Vec<LabelLayout>,
    pub(super) variable_count: u32,
    pub(super) error: Option<String>,
    first_label: u32,
    built: &'a mut Built,
    arena: &'a mut Arena,
    steps: Vec<Step>,
    positions: Vec<u32>,
    /// Whether only the last step leads to the next one.
    is_straight: bool,
}

impl<'a> Draft<'a> {
    pub(super) fn new(
        (number, procedure): (ProcedureId, &'a Procedure),
        first_label: u32,
        statics: &'a Statics,
        built: &'a mut Built,
        arena: &'a mut Arena,
    ) -> Draft<'a> {
        Draft {
            procedure,
            number,
            statics,
            failure: Target(0),
            backtrack: Target(1),
            cold: Vec::new(),
            labels: Vec::new(),
            variable_count: procedure.variable_count,
            error: None,
            first_label,
            built,
            arena,
            steps: Vec::new(),
            positions: vec![0; 2],
            is_straight: false,
        }
    }

    /// The steps, with positions for targets.
    pub(super) fn finish(&mut self) -> Vec<Step> {
        retarget(&mut self.steps, &self.positions);
        std::mem::take(&mut self.steps)
    }

    pub(super) fn emit(&mut self, instruction: Instruction) {
        self.emit_reading(instruction, Vec::new());
    }

    pub(super) fn emit_reading(&mut self, instruction: Instruction, also_reads: Vec<In>) {
        self.is_straight = true;
        self.steps.push(Step {
            instruction,
            also_reads,
        });
    }

    /// The instruction that is sure to run just before the next one.
    pub(super) fn previous(&self) -> Option<&Instruction> {
        let last = self.steps.last().filter(|_| self.is_straight)?;
        Some(&last.instruction)
    }

    pub(super) fn jump(&mut self, target: Target) {
        self.emit(Instruction::Jump { target });
    }

    pub(super) fn target(&mut self) -> Target {
        self.positions.push(0);
        Target(self.positions.len() as u32 - 1)
    }

    /// Makes the next instruction this target.
    pub(super) fn place(&mut self, target: Target) {
        self.positions[target.0 as usize] = self.steps.len() as u32;
        self.is_straight = false;
    }

    pub(super) fn temporary(&mut self) -> u32 {
        self.variable_count += 1;
        self.variable_count - 1
    }

    pub(super) fn word(&mut self, constant: Constant) -> u64 {
        self.built.word(constant, self.statics, self.arena)
    }

    pub(super) fn assign(&mut self, to: Out, value: Operand) {
        let instruction = match value {
            Operand::Var(var) => Instruction::Move {
                to,
                from: In(var.0),
            },
            Operand::Constant(constant) => Instruction::Constant {
                to,
                value: self.word(constant),
            },
        };
        self.emit(instruction);
    }

    /// A variable that holds the operand.
    pub(super) fn read(&mut self, operand: Operand) -> In {
        if let Operand::Var(var) = operand {
            return In(var.0);
        }
        let temporary = self.temporary();
        self.assign(Out(temporary), operand);
        In(temporary)
    }

    pub(super) fn read_all(&mut self, operands: &[Operand]) -> Vec<In> {
        operands.iter().map(|&operand| self.read(operand)).collect()
    }

    /// As `read_all`, for the inputs or outputs of a procedure.
    pub(super) fn arguments(&mut self, operands: &[Operand]) -> Vec<In> {
        let argument = |&operand| match operand {
            Operand::NOTHING => ANYTHING,
            _ => self.read(operand),
        };
        operands.iter().map(argument).collect()
    }

    pub(super) fn label(&mut self, port: Option<Port>, site: &Site) -> LabelId {
        self.labels.push(LabelLayout {
            procedure: self.number,
            port,
            line: site.line,
            path: site.path.clone(),
            variables: site.visible.clone(),
            inlined: site.inlined.clone(),
        });
        LabelId(self.first_label + self.labels.len() as u32 - 1)
    }

    /// The variables that the debugger shows at the site, with the descriptors of their types.
    pub(super) fn shown(&self, site: &Site) -> Vec<In> {
        let mut shown = Vec::new();
        if let (Some(trace), Some(visible)) = (&self.procedure.trace, &site.visible) {
            for variable in visible
                .iter()
                .map(|&index| &trace.variables[index as usize])
            {
                shown.push(In(variable.var.0));
                add_descriptors(&variable.type_pattern, &mut shown);
            }
        }
        shown
    }

    pub(super) fn event(
        &mut self,
        port: Port,
        site: &Site,
        instruction: impl FnOnce(EventLabel) -> Instruction,
    ) {
        let label = EventLabel(self.label(Some(port), site));
        self.emit_reading(instruction(label), self.shown(site));
    }

    /// The site of the procedure's interface events.
    pub(super) fn head(&self, visible: Option<&Rc<[u32]>>) -> Site {
        Site {
            line: self.procedure.name.line,
            visible: visible.cloned(),
            ..Site::default()
        }
    }
}

fn add_descriptors(pattern: &TypePattern, variables: &mut Vec<In>) {
    match pattern {
        TypePattern::Known(_) => {}
        TypePattern::Variable(var) => variables.push(In(*var)),
        TypePattern::Apply(_, arguments) => {
            for argument in arguments {
                add_descriptors(argument, variables);
            }
        }
    }
}

pub(super) fn written(vars: &[Var]) -> Vec<Out> {
    vars.iter().map(|var| Out(var.0)).collect()
}

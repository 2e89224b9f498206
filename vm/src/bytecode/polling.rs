//! Makes code without events interruptible.

use super::{Instruction, Part};

/// The code with a `Poll` at its entry and at the head of each loop, so that no long run avoids one.
pub(super) fn with_polls(mut code: Vec<Instruction>) -> Vec<Instruction> {
    let mut is_polled = vec![false; code.len()];
    let entry = usize::from(matches!(code[0], Instruction::EnterNondet { .. }));
    is_polled[entry] = true;
    for (index, instruction) in code.iter_mut().enumerate() {
        instruction.parts(|part| match part {
            Part::Target(target) if target.0 as usize <= index => {
                is_polled[target.0 as usize] = true;
            }
            _ => {}
        });
    }
    let (mut polled, mut places) = (Vec::new(), Vec::new());
    for (instruction, is_polled) in code.into_iter().zip(is_polled) {
        places.push(polled.len() as u32);
        polled.extend(is_polled.then_some(Instruction::Poll {}));
        polled.push(instruction);
    }
    for instruction in &mut polled {
        instruction.parts(|part| {
            if let Part::Target(target) = part {
                target.0 = places[target.0 as usize];
            }
        });
    }
    polled
}

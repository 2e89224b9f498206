//! The probes that stand around one call.

use std::rc::Rc;

use crate::lowered::{
    Call, Callee, Goal, Leaf, Operand, Procedure, ProcedureName, ProcedureNumber, Site, Var,
};

/// `codegen::probes` knows the names.
pub(super) fn probe(name: &str, inputs: &[Operand], outputs: &[Var]) -> Goal {
    Goal::leaf(Leaf::Primitive {
        name: format!("probe.{name}").into(),
        inputs: inputs.to_vec(),
        outputs: outputs.to_vec(),
        pure: false,
    })
}

pub(super) fn numbered(name: &str, number: u32, outputs: &[Var]) -> Goal {
    probe(name, &[Operand::word(number.into())], outputs)
}

pub(super) fn fresh(variable_count: &mut u32) -> Var {
    *variable_count += 1;
    Var(*variable_count - 1)
}

/// The call, after the probe `entry` and with one for each way in which it can end. An exception
/// is counted where it is caught.
pub(super) fn around(call: Goal, entry: (&str, u32), variable_count: &mut u32) -> Goal {
    let mark = fresh(variable_count);
    let entry = numbered(entry.0, entry.1, &[mark]);
    let and_fail = |probe| Goal::conjunction([probe, Goal::fail()]);
    let failure = and_fail(probe("fail", &[mark.into()], &[]));
    if !call.nondet {
        let exit = probe("exit", &[mark.into()], &[]);
        return Goal::conjunction([entry, Goal::if_then_else(call, exit, failure)]);
    }
    let saved = [fresh(variable_count), fresh(variable_count)];
    let redo = and_fail(probe("redo", &saved.map(Operand::from), &[]));
    let solutions = Goal::conjunction([
        call,
        probe("suspend", &[mark.into()], &saved),
        Goal::disjunction(vec![Goal::succeed(), redo]),
    ]);
    Goal::conjunction([entry, Goal::disjunction(vec![solutions, failure])])
}

/// Counts a call of `original` whose caller does not know that it makes it, and calls `body`.
pub(super) fn door(
    procedure: &Procedure,
    original: ProcedureNumber,
    body: ProcedureNumber,
) -> Procedure {
    let mut variable_count = 0;
    let [inputs, outputs] = [&procedure.inputs, &procedure.outputs]
        .map(|vars| Vec::from_iter(vars.iter().map(|_| fresh(&mut variable_count))));
    let call = Call {
        callee: Callee::Procedure(body),
        inputs: inputs.iter().map(|&input| input.into()).collect(),
        outputs: outputs.clone(),
        site: Site {
            line: procedure.name.line,
            ..Site::default()
        },
    };
    let call = Goal {
        can_succeed: procedure.body.can_succeed,
        ..Goal::leaf_with_model(Leaf::Call(Box::new(call)), procedure.model)
    };
    let body = around(call, ("arrive", original.0), &mut variable_count);
    Procedure {
        name: Rc::new(ProcedureName {
            hidden: true,
            ..(*procedure.name).clone()
        }),
        model: procedure.model,
        inputs,
        outputs,
        variable_count,
        body,
        trace: None,
    }
}

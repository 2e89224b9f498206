//! Random lowered programs, which mix every kind of control with calls of every convention.

use std::rc::Rc;

use fastrand::Rng;

use crate::lowered::{
    Call, Callee, Case, CellTag, Goal, Leaf, Model, Operand, Port, Procedure, ProcedureName,
    ProcedureNumber, Selector, Site, Switch, Test, Trace, Try, TypePattern, UserVariable, Var,
};

/// What is bound at some point: numbers, and cells of numbers with their tags and sizes.
#[derive(Clone, Default)]
struct Scope {
    numbers: Vec<Var>,
    cells: Vec<(Var, CellTag, u32)>,
}

struct Writer<'a> {
    random: &'a mut Rng,
    /// The model and the numbers of inputs and outputs of each procedure, this one last.
    signatures: &'a [(Model, usize, usize)],
    traced: bool,
    variable_count: u32,
}

/// The first input of each procedure bounds its recursion, and each calls only those before it.
pub(super) fn program(random: &mut Rng, traced: bool) -> Vec<Procedure> {
    let mut signatures = Vec::new();
    let procedure = |_| {
        let model = [Model::Det, Model::Semidet, Model::Nondet, Model::Nondet][random.usize(..4)];
        let outputs = [0, 1, 1, 1, 2, 2, 3, 5][random.usize(..8)];
        signatures.push((model, random.usize(1..6), outputs));
        let traced = traced && random.u8(..4) > 0;
        Writer {
            random,
            signatures: &signatures,
            traced,
            variable_count: 0,
        }
        .procedure()
    };
    (0..6).map(procedure).collect()
}

fn primitive(name: &str, inputs: Vec<Operand>, outputs: Vec<Var>) -> Goal {
    let model = if outputs.is_empty() {
        Model::Semidet
    } else {
        Model::Det
    };
    let name = name.into();
    Goal::leaf_with_model(
        Leaf::Primitive {
            name,
            inputs,
            outputs,
            pure: true,
        },
        model,
    )
}

impl Writer<'_> {
    fn procedure(&mut self) -> Procedure {
        let (model, inputs, outputs) = self.signatures[self.signatures.len() - 1];
        let (inputs, outputs) = (self.fresh(inputs), self.fresh(outputs));
        let scope = Scope {
            numbers: inputs.clone(),
            cells: Vec::new(),
        };
        let body = self.goal(scope, &outputs, model, 3);
        let variable = |number| UserVariable {
            var: Var(number),
            name: "X".into(),
            head_position: None,
            source_number: number,
            type_pattern: TypePattern::Known(vm_machine::types::TypeId(0)),
        };
        let trace = Trace {
            variables: (0..self.variable_count).map(variable).collect(),
            visible_at_call: inputs.iter().map(|var| var.0).collect(),
            visible_at_exit: inputs.iter().chain(&outputs).map(|var| var.0).collect(),
        };
        let name = Rc::new(ProcedureName {
            is_function: false,
            module: "random".into(),
            name: "p".into(),
            arity: 0,
            mode: 0,
            determinism: "",
            file: "random.m".into(),
            line: 1,
            in_library: false,
            hidden: false,
        });
        let (variable_count, trace) = (self.variable_count, self.traced.then(|| Box::new(trace)));
        Procedure {
            name,
            model,
            inputs,
            outputs,
            variable_count,
            body,
            trace,
        }
    }

    fn fresh(&mut self, count: usize) -> Vec<Var> {
        self.variable_count += count as u32;
        (self.variable_count - count as u32..self.variable_count)
            .map(Var)
            .collect()
    }

    fn operands(&mut self, scope: &Scope, count: usize) -> Vec<Operand> {
        let operand = |_| match self.random.u8(..5) {
            0 => Operand::word(self.random.i64(-2..9) as u64),
            _ => scope.numbers[self.random.usize(..scope.numbers.len())].into(),
        };
        (0..count).map(operand).collect()
    }

    fn site(&self, scope: &Scope) -> Site {
        let visible = self
            .traced
            .then(|| scope.numbers.iter().map(|var| var.0).collect());
        Site {
            visible,
            ..Site::default()
        }
    }

    /// A goal that binds `results`, and is no more nondeterministic than `model`.
    fn goal(&mut self, mut scope: Scope, results: &[Var], model: Model, depth: u32) -> Goal {
        let mut parts = Vec::new();
        if self.traced {
            parts.push(Goal::leaf(Leaf::Event(Port::Switch, self.site(&scope))));
        }
        for _ in 0..self.random.u8(..4) {
            if self.random.u8(..3) > 0 {
                parts.push(self.simple(&mut scope, model));
                continue;
            }
            let count = self.random.usize(..4);
            let bound = self.fresh(count);
            parts.push(self.compound(&scope, &bound, model, depth));
            scope.numbers.extend(bound);
        }
        parts.push(self.compound(&scope, results, model, depth));
        Goal::conjunction(parts)
    }

    fn simple(&mut self, scope: &mut Scope, model: Model) -> Goal {
        let inputs = self.operands(scope, 2);
        match self.random.u8(..8) {
            0 if model != Model::Det => self.test(inputs),
            1 => {
                let (cell, size) = (self.fresh(1)[0], self.random.u32(1..8));
                let secondary = (self.random.u8(..4) == 0).then_some(3);
                let tag = CellTag {
                    primary: self.random.u8(..8),
                    secondary,
                };
                scope.cells.push((cell, tag, size));
                let fields = self.operands(scope, size as usize);
                Goal::leaf(Leaf::Build { cell, tag, fields })
            }
            2 | 3 if !scope.cells.is_empty() => {
                let (cell, tag, size) = scope.cells[self.random.usize(..scope.cells.len())];
                let read: Vec<_> = (0..size).filter(|_| self.random.u8(..4) > 0).collect();
                let bound = self.fresh(read.len());
                scope.numbers.extend(&bound);
                let fields = read.into_iter().zip(bound).collect();
                Goal::leaf(Leaf::Read {
                    cell: cell.into(),
                    tag,
                    fields,
                })
            }
            _ => {
                let names = "add subtract multiply quotient remainder div mod and xor compare";
                let name = names.split(' ').nth(self.random.usize(..10)).unwrap();
                let bound = self.fresh(1);
                scope.numbers.extend(&bound);
                primitive(&format!("int.{name}"), inputs, bound)
            }
        }
    }

    fn test(&mut self, inputs: Vec<Operand>) -> Goal {
        let names = [
            "int.less",
            "int.less_or_equal",
            "uint.less",
            "uint.less_or_equal",
        ];
        match names.get(self.random.usize(..5)) {
            Some(name) => primitive(name, inputs, Vec::new()),
            None => {
                let equal = Goal::leaf(Leaf::Test(Test::Equal(inputs[0], inputs[1])));
                Goal::if_then_else(equal, Goal::fail(), Goal::succeed())
            }
        }
    }

    fn compound(&mut self, scope: &Scope, results: &[Var], model: Model, depth: u32) -> Goal {
        let inner = depth.saturating_sub(1);
        let branch = |writer: &mut Self| writer.goal(scope.clone(), results, model, inner);
        match if depth == 0 {
            self.random.u8(7..14)
        } else {
            self.random.u8(..12)
        } {
            0 | 1 if model == Model::Nondet => {
                Goal::disjunction(vec![branch(self), branch(self), branch(self)])
            }
            0..=3 => {
                let (condition, then) = self.guarded(scope, results, model, inner);
                let condition = if model == Model::Nondet {
                    condition
                } else {
                    Goal::commit(condition)
                };
                Goal::if_then_else(condition, then, branch(self))
            }
            4 => {
                let (condition, then) = self.guarded(scope, results, model, inner);
                let (exception, mut caught) = (self.fresh(1)[0], scope.clone());
                caught.numbers.push(exception);
                let (otherwise, handler) = (branch(self), self.goal(caught, results, model, inner));
                Goal::try_catch(Try {
                    condition,
                    then,
                    otherwise,
                    exception,
                    handler,
                })
            }
            5 | 6 => {
                let stride = [1, 1, 1000][self.random.usize(..3)];
                let case = |word: u64| Case {
                    selectors: vec![Selector::Word(word * stride)],
                    goal: branch(self),
                };
                let cases = (0..[1, 2, 4][depth as usize % 3]).map(case).collect();
                let value = scope.numbers[scope.numbers.len() - 1].into();
                Goal::switch(Switch {
                    value,
                    union: None,
                    cases,
                    default: Some(branch(self)),
                })
            }
            7 if self.random.u8(..8) == 0 => {
                Goal::leaf(Leaf::Throw(self.operands(scope, 1)[0], self.site(scope)))
            }
            7..=10 => self.call(scope, results, model),
            _ => self.assignments(scope, results),
        }
    }

    /// A nondet condition, and a goal that uses what it binds.
    fn guarded(
        &mut self,
        scope: &Scope,
        results: &[Var],
        model: Model,
        depth: u32,
    ) -> (Goal, Goal) {
        let (bound, mut after) = (self.fresh(2), scope.clone());
        let search = self.goal(scope.clone(), &bound, Model::Nondet, depth);
        after.numbers.extend(&bound);
        let condition =
            Goal::conjunction([search, self.test(vec![bound[0].into(), bound[1].into()])]);
        (condition, self.goal(after, results, model, depth))
    }

    fn assignments(&mut self, scope: &Scope, results: &[Var]) -> Goal {
        let values = self.operands(scope, results.len());
        Goal::conjunction(
            results
                .iter()
                .zip(values)
                .map(|(&var, value)| Goal::assign(var, value)),
        )
    }

    fn call(&mut self, scope: &Scope, results: &[Var], model: Model) -> Goal {
        let number = self.random.usize(..self.signatures.len());
        let (callee_model, input_count, output_count) = self.signatures[number];
        let (procedure, counter) = (ProcedureNumber(number as u32), self.fresh(1));
        let mut inputs = self.operands(scope, input_count);
        inputs[0] = counter[0].into();
        let mut parts = vec![primitive(
            "int.subtract",
            vec![Var(0).into(), Operand::word(1)],
            counter,
        )];
        let mut callee = Callee::Procedure(procedure);
        if self.random.u8(..3) == 0 {
            let (closure, captured) = (self.fresh(1)[0], self.random.usize(..=input_count));
            let captured = inputs.drain(..captured).collect();
            parts.push(Goal::leaf(Leaf::Closure {
                closure,
                procedure,
                captured,
            }));
            callee = Callee::Closure(closure.into());
        }
        let passes_on = output_count == results.len();
        let outputs = if passes_on {
            results.to_vec()
        } else {
            self.fresh(output_count)
        };
        let mut after = scope.clone();
        after.numbers.extend(&outputs);
        let call = Leaf::Call(Box::new(Call {
            callee,
            inputs,
            outputs,
            site: self.site(scope),
        }));
        parts.push(Goal::leaf_with_model(call, callee_model));
        if !passes_on {
            parts.push(self.assignments(&after, results));
        }
        let mut call = Goal::conjunction(parts);
        if model != Model::Nondet {
            call = Goal::commit(call);
        }
        if model == Model::Det {
            call = Goal::if_then_else(call, Goal::succeed(), self.assignments(scope, results));
        }
        let may_call = primitive(
            "int.less",
            vec![Operand::word(0), Var(0).into()],
            Vec::new(),
        );
        Goal::if_then_else(may_call, call, self.assignments(scope, results))
    }
}

//! The modes of `coerce`: every value that the source may have must belong to the target type.

use vm_grammar::Span;

use super::failure::{Failure, Outcome, Problem, User};
use super::functors;
use super::insts::{Case, Inst, Insts, Shape};
use super::state::State;
use crate::goal::{Flow, Functor, Goal, Value, Variable};
use crate::program::Type;

/// Below this depth, and past this many steps, a conversion is assumed to hold and give `ground`.
const GREATEST_DEPTH: usize = 200;
const MOST_STEPS: usize = 100_000;

pub(super) fn check_coercion(
    state: &mut State,
    span: Span,
    target: Variable,
    source: Variable,
    done: &mut Vec<Goal>,
) -> Outcome {
    if state.has_free(source) {
        return Err(Failure::new(span, source, Problem::Unbound(User::Coercion)));
    }
    let have = state.copy(source);
    let mut conversion = Conversion {
        insts: state.insts,
        ancestors: Vec::new(),
        steps: 0,
    };
    let result = conversion
        .convert(have, state.type_of(source), state.type_of(target))
        .map_err(|functor| {
            Failure::new(
                span,
                source,
                Problem::CannotCoerce {
                    have,
                    target,
                    functor,
                },
            )
        })?;
    state.bind(target, result, span)?;
    done.push(Goal::with_flow(
        target,
        Value::Coerce(source),
        Flow::Bind,
        span,
    ));
    Ok(())
}

struct Conversion<'a> {
    insts: Insts<'a>,
    ancestors: Vec<(Inst, Type, Type)>,
    steps: usize,
}

impl Conversion<'_> {
    /// The inst of the result, or else the functor that the target type lacks.
    fn convert(&mut self, inst: Inst, from: &Type, to: &Type) -> Result<Inst, Option<Functor>> {
        let key = (inst, from.clone(), to.clone());
        self.steps += 1;
        if from == to
            || self.ancestors.len() > GREATEST_DEPTH
            || self.steps > MOST_STEPS
            || self.ancestors.contains(&key)
        {
            return Ok(inst);
        }
        let view = self.insts.view(inst);
        let Some(possible) = self.insts.possible_functors(inst, from) else {
            // Such as closures, whose types the type checker has already compared.
            let is_same_kind = from.head() == to.head() || !matches!(view.shape, Shape::Ground);
            return if is_same_kind { Ok(inst) } else { Err(None) };
        };
        self.ancestors.push(key);
        let cases = possible
            .iter()
            .map(|functor| self.convert_case(inst, functor, from, to));
        let cases = cases.collect::<Result<_, _>>()?;
        self.ancestors.pop();
        Ok(self
            .insts
            .with_variable(view.variable, self.insts.bound(view.uniqueness, cases)))
    }

    fn convert_case(
        &mut self,
        inst: Inst,
        functor: &Functor,
        from: &Type,
        to: &Type,
    ) -> Result<Case, Option<Functor>> {
        let program = self.insts.program;
        let name = functors::name_of(program, functor);
        let sources = functors::argument_types(program, from, functor);
        let counterpart = functors::find_in(program, to, &name, sources.len());
        let counterpart = counterpart.ok_or_else(|| Some(functor.clone()))?;
        let targets = functors::argument_types(program, to, &counterpart);
        let parts = self
            .insts
            .view(inst)
            .arguments(&name, sources.len())
            .unwrap_or_default();
        let arguments = (parts.into_iter().zip(sources.iter().zip(&targets)))
            .map(|(part, (from, to))| self.convert(part, from, to))
            .collect::<Result<_, _>>()?;
        Ok(Case { name, arguments })
    }
}

//! Numbers, strings, and the literals that describe their own place, such as `$line`.

use vm_grammar::{IntegerLiteral, IntegerType, Span, Symbol, Term, TermKind};

use super::context::Desugarer;
use crate::goal::Functor;
use crate::program::{Origin, PredicateId, Program, Type, TypeHead};

/// What `$grade` gives, in plain code and in traced code.
const GRADES: [&str; 2] = ["vm.gc", "vm.gc.debug"];

impl Desugarer<'_> {
    pub fn literal(&mut self, term: &Term) -> Option<Functor> {
        Some(match &term.kind {
            TermKind::Integer(literal) => self.integer(literal, term.span),
            TermKind::Float(value) => Functor::Float(value.to_bits()),
            TermKind::String(text) => Functor::String(text.clone()),
            TermKind::Implementation(name) => self.implementation_literal(*name, term.span),
            TermKind::Variable(_) | TermKind::Functor(..) => return None,
        })
    }

    fn integer(&mut self, literal: &IntegerLiteral, span: Span) -> Functor {
        let integer_type = literal.integer_type;
        let word = literal.to_word().unwrap_or_else(|| {
            let (least, greatest) = integer_type.range();
            self.error(
                span,
                format!("this number does not fit in the type `{}`", integer_type.name()),
                format!("that type holds {least} to {greatest}; the module `integer` has numbers of any size"),
            );
            0
        });
        Functor::Integer(integer_type, word)
    }

    fn implementation_literal(&mut self, name: Symbol, span: Span) -> Functor {
        let (file, line) = self.program.place(span);
        let module = self.program.module(self.module).name;
        Functor::String(match name.as_str() {
            "line" => return Functor::Integer(IntegerType::Int, u64::from(line)),
            "file" => file,
            "module" => module.as_str().into(),
            "grade" => GRADES[usize::from(self.program.options.traced)].into(),
            "pred" => description(self.program, self.predicate).into(),
            _ => {
                let help = "there are `$file`, `$line`, `$module`, `$pred` and `$grade`";
                self.error(span, format!("there is no literal `${name}`"), help);
                "".into()
            }
        })
    }
}

/// What `$pred` gives.
fn description(program: &Program, id: PredicateId) -> String {
    let predicate = program.predicate(id);
    let module = program.module(predicate.module).name;
    let kind = predicate.kind.name();
    let arity = predicate.argument_count - predicate.kind.results();
    let Origin::InstanceMethod { instance, method } = predicate.origin else {
        return format!("{kind} `{module}.{}'/{arity}", predicate.name);
    };
    let instance = program.instance(instance);
    let class = program.class(instance.class);
    let head = applied(
        program,
        &format!("{}.{}", program.module(class.module).name, class.name),
        &instance.arguments,
    );
    format!(
        "instance method {} for `{head}'",
        description(program, method)
    )
}

fn applied(program: &Program, name: &str, arguments: &[Type]) -> String {
    let qualified = |argument: &Type| match argument {
        Type::Variable(variable) => format!("V_{}", variable.0 + 1),
        Type::Applied(TypeHead::Named(id), arguments) => {
            let definition = program.type_definition(*id);
            applied(
                program,
                &format!(
                    "{}.{}",
                    program.module(definition.module).name,
                    definition.name
                ),
                arguments,
            )
        }
        Type::Applied(TypeHead::Tuple, arguments) => applied(program, "{}", arguments),
        builtin => program.show_type(builtin, &[]),
    };
    match arguments {
        [] => name.to_string(),
        _ => format!(
            "{name}({})",
            arguments
                .iter()
                .map(qualified)
                .collect::<Vec<_>>()
                .join(", ")
        ),
    }
}

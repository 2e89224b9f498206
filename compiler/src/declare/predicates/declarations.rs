//! `pred`, `func` and `mode` declarations.

use vm_grammar::Term;
use vm_grammar::items::{Head, ModeItem, Section, SignatureItem};

use super::{Draft, Drafts};
use crate::declare::advice::{is_worth_advising, nearest};
use crate::declare::modules::contents;
use crate::declare::resolve::{InstReader, constraints, determinism, inst_of_type, unfold};
use crate::declare::{Namespace, Scope, all, resolve_type};
use crate::diagnostics::{Diagnostic, join_with};
use crate::program::{
    Inst, ModeDeclaration, Origin, PredicateKind, Program, Purity, Signature, Type, TypeBody,
    TypeHead, TypeVariable,
};

/// An item that belongs to a predicate which is declared elsewhere.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Mode,
    Rule,
    /// A predicate's clause with no body, which may be a goal that a stray full stop cut off.
    Fact,
}

impl Drafts<'_> {
    /// Adds a `pred` or `func` declaration. `start` holds what a method has from its class.
    pub fn declare(
        &mut self,
        scope: Scope,
        item: &SignatureItem,
        mut start: Signature,
        origin: Origin,
    ) -> Option<usize> {
        let head = &item.head;
        let inherited = start.variables.len();
        let mut arguments: Vec<_> = head
            .arguments
            .iter()
            .map(|term| resolve_type(scope, term, &mut start.variables))
            .collect();
        let written = head.arguments.iter().zip(&arguments).enumerate();
        let type_insts = written.filter_map(|(position, (term, resolved))| {
            Some((position, inst_of_type(scope, term, resolved.as_ref()?)?))
        });
        let type_insts = type_insts.collect();
        let mut purity = item.purity;
        if let Some(term) = &item.with_type {
            let Some((more, more_purity)) = further_types(scope, term, head.kind, &mut start)
            else {
                self.has_unknown_arity = true;
                scope.record().is_incomplete.set(true);
                return None;
            };
            arguments.extend(more.into_iter().map(Some));
            purity = purity.max(more_purity);
        }
        let count = arguments.len();
        self.check_is_new(scope, head, count)?;
        let signature = complete_signature(scope, item, start, inherited, all(arguments));
        let position = self.begin(head, head.kind, count);
        let draft = &mut self.drafts[position];
        draft.is_declared = true;
        draft.type_insts = type_insts;
        draft.predicate.origin = origin;
        draft.predicate.purity = purity;
        draft.predicate.is_exported = scope.section == Section::Interface;
        draft.predicate.is_faulty = signature.is_none();
        draft.predicate.signature = signature.map(Into::into).unwrap_or_default();
        if let Some(mode) = &item.mode {
            add_combined_mode(scope, draft, mode);
        }
        Some(position)
    }

    fn check_is_new(&self, scope: Scope, head: &Head, count: usize) -> Option<()> {
        let earlier = self.find(head.name.path.name, head.kind, count);
        let earlier = earlier.map(|position| &self.drafts[position].predicate);
        let Some(earlier) = earlier.or(self.find_method(head.kind, count)) else {
            return Some(());
        };
        let (first, second) = (
            earlier.span.min(head.name.span),
            earlier.span.max(head.name.span),
        );
        let error = Diagnostic::error(second, format!("{} is declared twice", earlier.describe()));
        scope.refuse(error.label(first, "the first declaration"))
    }

    pub fn declare_mode(&mut self, scope: Scope, item: &ModeItem) {
        let head = &item.head;
        let mode = mode_declaration(scope, item);
        let (kind, count) = match &mode {
            Some((kind, mode)) => (*kind, mode.arguments.len()),
            None if item.with_inst.is_some() => return self.has_unknown_arity = true,
            None => (head.kind, head.arguments.len()),
        };
        let Some(position) = self.subject(head, kind, count, Part::Mode) else {
            return;
        };
        let draft = &mut self.drafts[position];
        draft.has_mode = true;
        let declaration = draft.predicate.span;
        if draft.has_combined_mode {
            let error = Diagnostic::error(
                head.name.span,
                format!("{} already has its one mode", draft.describe()),
            );
            let help = "for several modes, take them all out of this declaration";
            return draft.refuse(
                self.program,
                error
                    .label(declaration, "declared with its mode")
                    .help(help),
            );
        }
        if draft.is_declared && draft.predicate.is_exported != (scope.section == Section::Interface)
        {
            let error = Diagnostic::error(
                head.name.span,
                "a mode must be in the same section as the declaration that it is for",
            );
            self.program
                .report(error.label(declaration, "the declaration"));
        }
        match mode {
            Some((_, mode)) => draft.predicate.modes.push(Box::new(mode)),
            None => draft.predicate.is_faulty = true,
        }
    }

    /// The predicate that a mode or a clause is for, which is begun if it has no declaration.
    pub(super) fn subject(
        &mut self,
        head: &Head,
        kind: PredicateKind,
        count: usize,
        part: Part,
    ) -> Option<usize> {
        let (program, name) = (self.program, head.name.path.name);
        if let Some(position) = self.find(name, kind, count) {
            return Some(position);
        }
        let described = Program::show_callable(kind, name, count);
        let what = if part == Part::Mode {
            "a mode"
        } else {
            "a clause"
        };
        if let Some(method) = self.find_method(kind, count) {
            let error = Diagnostic::error(
                head.name.span,
                format!("{described} is a method, so it cannot have {what} here"),
            );
            program.report(
                error
                    .label(method.span, "the method")
                    .help("its modes belong in its class, and its clauses in instances"),
            );
            return None;
        }
        let is_error = !program.infers_in(self.module);
        if is_error && !self.may_have_lost(name) {
            program.report(self.undeclared(
                head,
                kind,
                part,
                &format!("{described} has {what}, but no declaration"),
            ));
        }
        let position = self.begin(head, kind, count);
        self.drafts[position].predicate.is_faulty = is_error;
        Some(position)
    }

    fn undeclared(
        &self,
        head: &Head,
        kind: PredicateKind,
        part: Part,
        message: &str,
    ) -> Diagnostic {
        let name = head.name.path.name;
        let error = Diagnostic::error(head.name.span, message);
        let similar: Vec<_> = self
            .drafts
            .iter()
            .filter(|draft| draft.is_declared && draft.predicate.name == name)
            .collect();
        if let Some(first) = similar.first() {
            let declared = join_with("and", similar.iter().map(|draft| draft.describe()));
            let error = error.label(
                first.predicate.span,
                format!("the module declares {declared}"),
            );
            let has_pairs = head
                .arguments
                .iter()
                .any(|argument| matches!(argument.functor(), Some(("!", [_]))));
            return if has_pairs {
                error.note("a state variable such as `!IO` stands for two arguments")
            } else {
                error
            };
        }
        let names = contents(self.program, self.module).names(Namespace::Predicate);
        let suggestion = is_worth_advising(self.program).then(|| nearest(name.as_str(), names));
        let as_goal = match part {
            Part::Fact => "; or, if this is meant as a goal, end the line before it with a comma",
            Part::Mode | Part::Rule => "",
        };
        error.help(suggestion.flatten().unwrap_or_else(|| {
            let keyword = kind.keyword();
            format!("declare it with `:- {keyword}`, or pass `--infer-all`{as_goal}")
        }))
    }
}

/// Adds the mode that is declared together with the types.
fn add_combined_mode(scope: Scope, draft: &mut Draft, item: &ModeItem) {
    (draft.has_mode, draft.has_combined_mode) = (true, true);
    let shape = (draft.predicate.kind, draft.predicate.argument_count);
    match mode_declaration(scope, item) {
        Some((kind, mode)) if (kind, mode.arguments.len()) == shape => {
            draft.predicate.modes.push(Box::new(mode))
        }
        Some(_) => {
            let message = "the `with_inst` inst does not fit the `with_type` type";
            draft.refuse(scope.program, Diagnostic::error(item.head.span, message));
        }
        None => draft.predicate.is_faulty = true,
    }
}

/// The argument types, and the purity, that `with_type` adds.
fn further_types(
    scope: Scope,
    term: &Term,
    kind: PredicateKind,
    signature: &mut Signature,
) -> Option<(Vec<Type>, Purity)> {
    let mut meaning = resolve_type(scope, term, &mut signature.variables)?;
    loop {
        match (meaning.head(), kind) {
            (Some(TypeHead::Predicate(purity)), PredicateKind::Predicate)
            | (Some(TypeHead::Function(purity)), PredicateKind::Function) => {
                return Some((meaning.arguments().to_vec(), purity));
            }
            (Some(TypeHead::Named(id)), _) => match &scope.program.type_definition(id).body {
                TypeBody::Equivalence(next) => meaning = next.substitute(meaning.arguments()),
                TypeBody::Faulty => return None,
                _ => break,
            },
            _ => break,
        }
    }
    scope.fail(
        term.span,
        format!(
            "`{}` is not the type of a {}",
            term.abbreviated(),
            kind.name()
        ),
    )
}

/// Adds the constraints and the quantifiers. The first `inherited` variables are the class's.
fn complete_signature(
    scope: Scope,
    item: &SignatureItem,
    mut signature: Signature,
    inherited: usize,
    arguments: Option<Vec<Type>>,
) -> Option<Signature> {
    let universal = constraints(scope, &item.constraints, &mut signature.variables);
    signature.existential_constraints = constraints(
        scope,
        &item.existential_constraints,
        &mut signature.variables,
    )?;
    signature.constraints.extend(universal?);
    signature.arguments = arguments?;
    for name in &item.existentials {
        let message = match signature.variables.iter().position(|known| known == name) {
            Some(position) if position >= inherited => {
                signature.existentials.push(TypeVariable(position as u32));
                continue;
            }
            Some(_) => format!("`{name}` is a parameter of the class, so it cannot be existential"),
            None => {
                format!("the existential type variable `{name}` does not occur in this declaration")
            }
        };
        return scope.fail(item.head.name.span, message);
    }
    Some(signature)
}

fn mode_declaration(scope: Scope, item: &ModeItem) -> Option<(PredicateKind, ModeDeclaration)> {
    let head = &item.head;
    let terms = head
        .arguments
        .iter()
        .chain(&item.with_inst)
        .chain(&item.inst_constraints);
    let mut reader = InstReader::for_declaration(scope, terms);
    let arguments = all(head.arguments.iter().map(|term| reader.mode(term)));
    let declared = all(item.determinism.iter().map(|term| determinism(scope, term)))?.pop();
    let mut mode = ModeDeclaration {
        span: head.name.span,
        arguments: arguments?,
        determinism: declared,
    };
    let Some(term) = &item.with_inst else {
        return Some((head.kind, mode));
    };
    let Inst::HigherOrder(more) = unfold(scope.program, &reader.inst(term)?) else {
        return scope.fail(
            term.span,
            format!("`{}` is not a higher-order inst", term.abbreviated()),
        );
    };
    mode.arguments.extend(more.modes.iter().cloned());
    mode.determinism = Some(more.determinism);
    Some((more.kind, mode))
}

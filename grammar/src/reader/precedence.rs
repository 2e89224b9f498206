//! Resolves the operators in a run of pieces. A stack takes the place of
//! recursion, so a conjunction may be of any length.

use std::rc::Rc;

use super::NESTING_LIMIT;
use super::faults::{source_of, too_deep};
use super::piece::Piece;
use crate::lexer::Token;
use crate::operators::BACKQUOTED;
use crate::symbol::PUNCTUATION;
use crate::{Arguments, Operator, OperatorTable, Span, Symbol, SyntaxError, Term, TermKind};

pub(super) type Parsed<T> = Result<T, SyntaxError>;

/// A term under construction.
pub(super) struct Node {
    pub term: Term,
    /// The term's span, with any parentheses around it.
    pub extent: Span,
    /// How deep it is, as the nesting limit counts.
    pub depth: u32,
}

impl Node {
    pub fn leaf(kind: TermKind, span: Span) -> Node {
        Node {
            term: Term { kind, span },
            extent: span,
            depth: 0,
        }
    }

    /// The functor `name`, written at `at`, over `operands`.
    pub fn functor(
        name: Symbol,
        at: Span,
        extent: Span,
        operands: impl AsRef<[Node]> + IntoIterator<Item = Node>,
    ) -> Parsed<Node> {
        let depth = depth_of(name, operands.as_ref());
        if depth > NESTING_LIMIT {
            return Err(too_deep(at));
        }
        let span = operands
            .as_ref()
            .iter()
            .fold(extent, |span, node| span.to(node.extent));
        let terms: Rc<[Term]> = operands.into_iter().map(|node| node.term).collect();
        let kind = TermKind::Functor(name, Arguments::named_at(terms, at));
        Ok(Node {
            depth,
            ..Node::leaf(kind, span)
        })
    }
}

/// The right side of a spine adds nothing, since every pass loops over it.
fn depth_of(name: Symbol, operands: &[Node]) -> u32 {
    let is_spine = |left: &Node| match name.as_str() {
        "," | "[|]" => true,
        // The else part of `Condition -> Then ; Else` is nested, as it is after `else`.
        ";" => !matches!(left.term.functor(), Some(("->", [_, _]))),
        _ => false,
    };
    match operands {
        [left, right] if is_spine(left) => right.depth.max(left.depth + 1),
        _ => operands
            .iter()
            .map(|node| node.depth + 1)
            .max()
            .unwrap_or(0),
    }
}

/// An operator that waits for an operand.
struct Pending {
    /// A name; or, between backquotes, a variable or a qualified name.
    operator: Term,
    binding: Operator,
    /// The operand before the awaited one.
    first: Option<Node>,
    takes_two: bool,
}

impl Pending {
    fn infix(operator: Term, binding: Operator) -> Pending {
        Pending {
            operator,
            binding,
            first: None,
            takes_two: true,
        }
    }

    /// The least priority that the awaited operand may have.
    fn least_priority(&self) -> u32 {
        if self.first.is_some() {
            self.binding.second
        } else {
            self.binding.first
        }
    }

    fn apply(self, last: Node) -> Parsed<Node> {
        let at = self.operator.span;
        match (&self.operator.kind, self.first) {
            (TermKind::Functor(name, parts), Some(first)) if parts.is_empty() => {
                Node::functor(*name, at, at, [first, last])
            }
            (_, first) => apply_operator(&self.operator, first.into_iter().chain([last]).collect()),
        }
    }
}

fn apply_operator(operator: &Term, mut operands: Vec<Node>) -> Parsed<Node> {
    let at = operator.span;
    let TermKind::Functor(name, parts) = &operator.kind else {
        operands.insert(0, Node::leaf(operator.kind.clone(), at));
        return Node::functor(PUNCTUATION.application, at, at, operands);
    };
    if let [module, inner] = &**parts {
        let module = Node::leaf(module.kind.clone(), module.span);
        operands = vec![module, apply_operator(inner, operands)?];
    }
    Node::functor(*name, at, at, operands)
}

/// People write `A * B rem C`, which can mean only one thing, though Mercury's table wants parentheses.
fn as_read(name: Symbol, infix: Operator) -> Operator {
    match name.as_str() {
        "mod" | "rem" => Operator {
            first: infix.priority,
            ..infix
        },
        _ => infix,
    }
}

/// Whether a comma is an operator, or ends the term.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Commas {
    Join,
    Separate,
}

/// A cursor over the pieces inside one pair of brackets.
#[derive(Clone, Copy)]
pub(super) struct Parser<'a> {
    text: &'a str,
    pub operators: &'a OperatorTable,
    pub rest: &'a [Piece],
    /// The closing bracket or full stop that follows the pieces.
    end: Span,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, rest: &'a [Piece], end: Span) -> Self {
        Parser {
            text,
            operators: OperatorTable::mercury(),
            rest,
            end,
        }
    }

    pub fn inside(&self, group: &Piece, rest: &'a [Piece]) -> Parser<'a> {
        Parser {
            rest,
            end: group.closing(),
            ..*self
        }
    }

    pub fn whole(mut self) -> Parsed<Term> {
        let node = self.term(Commas::Join)?;
        self.finish("an operator or `.`")?;
        Ok(node.term)
    }

    pub fn advance(&mut self) -> Option<&'a Piece> {
        self.rest.split_off_first()
    }

    pub fn take(&mut self, wanted: &Token) -> bool {
        self.rest.first().and_then(Piece::as_token) == Some(wanted) && self.advance().is_some()
    }

    pub fn finish(&self, expected: &str) -> Parsed<()> {
        match self.rest {
            [] => Ok(()),
            [next, ..] => Err(match self.advice_on_leftover(next) {
                Some(help) => self.expected(expected).with_help(help),
                None => self.expected(expected),
            }),
        }
    }

    fn advice_on_leftover(&self, next: &Piece) -> Option<&'static str> {
        let before = &self.text[..next.span.start as usize];
        let before = before.trim_end_matches([' ', '\t']);
        match source_of(self.text, next.opening()) {
            "!=" | "<>" | "/=" => Some("inequality is written `\\=`"),
            "&&" => Some("a conjunction is written with `,`"),
            "|" => Some("a disjunction is written with `;`"),
            _ if before.ends_with('\n') => {
                Some("is a comma or a full stop missing before this line?")
            }
            "(" => Some("no space may stand between a name and its arguments"),
            _ => None,
        }
    }

    pub fn expected(&self, what: &str) -> SyntaxError {
        let span = self.rest.first().map_or(self.end, Piece::opening);
        let found = match source_of(self.text, span) {
            "" => "the end of the text".to_owned(),
            text if text.starts_with('"') => "a string".to_owned(),
            text => format!("`{text}`"),
        };
        SyntaxError::new(span, format!("expected {what}, found {found}"))
    }

    pub fn term(&mut self, commas: Commas) -> Parsed<Node> {
        let mut stack: Vec<Pending> = Vec::new();
        loop {
            while let Some(prefix) = self.prefix_operator(stack.last()) {
                stack.push(prefix);
            }
            let operand = self.operand(stack.is_empty())?;
            if let Some(node) = self.reduce(&mut stack, operand, commas)? {
                return Ok(node);
            }
        }
    }

    /// Gives `node` to the operators around it, until one needs another operand or the term is whole.
    fn reduce(
        &mut self,
        stack: &mut Vec<Pending>,
        mut node: Node,
        commas: Commas,
    ) -> Parsed<Option<Node>> {
        let mut priority = u32::MAX;
        loop {
            let least = stack.last().map_or(0, Pending::least_priority);
            let mut after = *self;
            let next = after.infix_operator(commas)?;
            match next {
                Some(mut next)
                    if next.binding.priority >= least && priority >= next.binding.first =>
                {
                    *self = after;
                    next.first = Some(node);
                    stack.push(next);
                    return Ok(None);
                }
                _ => match (stack.pop(), next) {
                    (Some(mut pending), _) if pending.takes_two && pending.first.is_none() => {
                        pending.first = Some(node);
                        stack.push(pending);
                        return Ok(None);
                    }
                    (Some(pending), _) => {
                        priority = pending.binding.priority;
                        node = pending.apply(node)?;
                    }
                    (None, Some(next)) => return Err(self.clash(next.operator.span)),
                    (None, None) => return Ok(Some(node)),
                },
            }
        }
    }

    fn clash(&self, at: Span) -> SyntaxError {
        let operator = source_of(self.text, at);
        let help = match operator {
            ":-" | "-->" => "is the full stop missing from the item before this one?",
            "then" => "each `then` needs its own `if`; an inner if-then-else needs parentheses",
            _ => "add parentheses to show which operator applies first",
        };
        SyntaxError::new(
            at,
            format!("`{operator}` cannot follow the operator before it"),
        )
        .with_help(help)
    }

    fn prefix_operator(&mut self, outer: Option<&Pending>) -> Option<Pending> {
        let [piece, next, ..] = self.rest else {
            return None;
        };
        let Token::Name(name) = piece.as_token()? else {
            return None;
        };
        let uses = self.operators.lookup(*name)?;
        if !next.can_start_term()
            || next.arguments_after(piece.span).is_some()
            || self.negative_number().is_some()
        {
            return None;
        }
        let least = outer.map_or(0, Pending::least_priority);
        let fits = |binding: &Operator| binding.priority >= least;
        let binary = uses.binary_prefix.filter(fits);
        let binding = binary.or(uses.prefix.filter(fits))?;
        self.advance();
        Some(Pending {
            operator: Term::atom(*name, piece.span),
            binding,
            first: None,
            takes_two: binary.is_some(),
        })
    }

    /// Reads an infix operator, if one comes next.
    fn infix_operator(&mut self, commas: Commas) -> Parsed<Option<Pending>> {
        let Some(piece) = self.advance() else {
            return Ok(None);
        };
        let name = match piece.as_token() {
            Some(Token::Name(name)) => *name,
            Some(Token::Comma) if commas == Commas::Join => PUNCTUATION.comma,
            Some(Token::Backquote) => {
                return Ok(Some(Pending::infix(self.backquoted()?, BACKQUOTED)));
            }
            _ => return Ok(None),
        };
        let infix = self.operators.lookup(name).and_then(|uses| uses.infix);
        Ok(infix.map(|infix| Pending::infix(Term::atom(name, piece.span), as_read(name, infix))))
    }

    /// Reads what follows an opening backquote.
    fn backquoted(&mut self) -> Parsed<Term> {
        let mut operator = self.backquoted_part()?;
        for _ in 0..NESTING_LIMIT {
            if self.take(&Token::Backquote) {
                return Ok(operator);
            }
            if !self.take(&Token::Name(Symbol::new("."))) {
                break;
            }
            let inner = self.backquoted_part()?;
            let span = operator.span.to(inner.span);
            operator = Term::compound(".", vec![operator, inner], span);
        }
        Err(self.expected("a closing backquote"))
    }

    fn backquoted_part(&mut self) -> Parsed<Term> {
        let part = self.rest.first().and_then(|piece| match piece.as_token()? {
            Token::Name(name) => Some(Term::atom(*name, piece.span)),
            Token::Variable(name) => Some(Term::variable(*name, piece.span)),
            _ => None,
        });
        let part = part.ok_or_else(|| self.expected("a name or a variable between backquotes"))?;
        self.advance();
        Ok(part)
    }
}

//! The terms that need no operator: literals, functors, lists, tuples and applications.

use super::faults::NO_CUT;
use super::piece::{Bracket, Piece, PieceKind};
use super::precedence::{Commas, Node, Parsed, Parser};
use crate::lexer::{Number, Token};
use crate::symbol::PUNCTUATION;
use crate::{Arguments, IntegerLiteral, Magnitude, Span, Symbol, SyntaxError, TermKind};

/// Enough for most argument lists, so that they are seldom moved.
const USUAL_ELEMENTS: usize = 4;

impl Parser<'_> {
    /// Reads one operand. An operator may be one only if no other operator awaits it (`stands_alone`).
    pub(super) fn operand(&mut self, stands_alone: bool) -> Parsed<Node> {
        let mut node = self.simple_operand(stands_alone)?;
        while let Some((mut arguments, group)) = self.arguments_after(node.extent)? {
            let at = node.extent;
            arguments.insert(0, node);
            node = Node::functor(PUNCTUATION.application, at, group, arguments)?;
        }
        Ok(node)
    }

    /// The literal that the next two pieces make, if they are a minus sign and a signed number.
    pub(super) fn negative_number(&self) -> Option<Node> {
        let [sign, digits, ..] = self.rest else {
            return None;
        };
        let kind = match (sign.as_token()?, digits.as_token()?) {
            (Token::Name(name), _) if *name != "-" => return None,
            (Token::Name(_), Token::Number(Number::Float(value))) => TermKind::Float(-value),
            (Token::Name(_), Token::Number(Number::Integer(literal)))
                if literal.integer_type.is_signed() =>
            {
                TermKind::Integer(IntegerLiteral {
                    negative: literal.magnitude != Magnitude::Small(0),
                    ..*literal
                })
            }
            _ => return None,
        };
        Some(Node::leaf(kind, sign.span.to(digits.span)))
    }

    fn simple_operand(&mut self, stands_alone: bool) -> Parsed<Node> {
        if let Some(number) = self.negative_number() {
            self.rest = &self.rest[2..];
            return Ok(number);
        }
        let before = *self;
        let piece = self.advance().ok_or_else(|| before.expected("a term"))?;
        let token = match &piece.kind {
            PieceKind::Token(token) => token,
            PieceKind::Group(bracket @ (Bracket::Square | Bracket::Curly), inside)
                if inside.is_empty() =>
            {
                let name = if *bracket == Bracket::Square {
                    PUNCTUATION.nil
                } else {
                    PUNCTUATION.tuple
                };
                return self.named(name, piece.span, stands_alone);
            }
            PieceKind::Group(bracket, inside) => {
                return self.inside(piece, inside).group(*bracket, piece.span);
            }
        };
        let kind = match token {
            Token::Name(name) => return self.named(*name, piece.span, stands_alone),
            Token::Variable(name) => TermKind::Variable(*name),
            Token::Number(Number::Integer(literal)) => TermKind::Integer(*literal),
            Token::Number(Number::Float(value)) => TermKind::Float(*value),
            Token::String(text) => TermKind::String(text.clone()),
            Token::Implementation(name) => TermKind::Implementation(*name),
            _ => return Err(before.expected("a term")),
        };
        Ok(Node::leaf(kind, piece.span))
    }

    fn named(&mut self, name: Symbol, at: Span, stands_alone: bool) -> Parsed<Node> {
        if let Some((arguments, group)) = self.arguments_after(at)? {
            return Node::functor(name, at, at.to(group), arguments);
        }
        if !stands_alone && self.operators.lookup(name).is_some() {
            return Err(self.misplaced_operator(name, at));
        }
        Ok(Node::leaf(
            TermKind::Functor(name, Arguments::default()),
            at,
        ))
    }

    fn misplaced_operator(&self, name: Symbol, at: Span) -> SyntaxError {
        let has_operand = self.rest.first().is_some_and(Piece::can_start_term);
        let uses = self.operators.lookup(name).copied().unwrap_or_default();
        let help = match name.as_str() {
            "then" | "else" | ";" | "->" if has_operand => {
                "is there a comma too many before it?".to_owned()
            }
            ":-" if has_operand => {
                "does the item before this one end with a comma instead of a full stop?".to_owned()
            }
            "if" if has_operand => {
                "write `( if ... then ... else ... )`, with the parentheses and the `else`"
                    .to_owned()
            }
            "!" if !has_operand => NO_CUT.to_owned(),
            _ if has_operand && uses.infix.is_none() => {
                format!("put parentheses around `{name}` and its operand")
            }
            _ => format!(
                "to use it as a plain name, put it in parentheses: `({})`",
                crate::quote_atom(name.as_str())
            ),
        };
        SyntaxError::new(at, format!("expected a term, found the operator `{name}`"))
            .with_help(help)
    }

    /// Reads the argument list that touches `before`, if there is one.
    fn arguments_after(&mut self, before: Span) -> Parsed<Option<(Vec<Node>, Span)>> {
        let Some((group, rest)) = self.rest.split_first() else {
            return Ok(None);
        };
        let Some(inside) = group.arguments_after(before) else {
            return Ok(None);
        };
        if inside.is_empty() {
            let error = SyntaxError::new(group.span, "an argument list cannot be empty");
            return Err(error.with_help("leave out the parentheses"));
        }
        self.rest = rest;
        let mut inner = self.inside(group, inside);
        let arguments = inner.separated()?;
        inner.finish("an operator, `,` or `)`")?;
        Ok(Some((arguments, group.span)))
    }

    fn separated(&mut self) -> Parsed<Vec<Node>> {
        let mut nodes = Vec::with_capacity(USUAL_ELEMENTS);
        nodes.push(self.term(Commas::Separate)?);
        while self.take(&Token::Comma) {
            nodes.push(self.term(Commas::Separate)?);
        }
        Ok(nodes)
    }

    /// Whether an infix operator here binds less tightly than the comma. Between curly brackets
    /// that makes one term, as in a grammar rule's `{ a, b ; c }`, and not several elements.
    fn has_loose_operator(&self) -> bool {
        let uses = |piece: &Piece| match piece.as_token()? {
            Token::Name(name) if *name != "::" => self.operators.lookup(*name),
            _ => None,
        };
        let comma = self
            .operators
            .lookup(PUNCTUATION.comma)
            .and_then(|uses| uses.infix)
            .map_or(0, |comma| comma.priority);
        self.rest.windows(2).any(|pair| {
            let ends_operand = match pair[0].as_token() {
                Some(Token::Name(name)) => self.operators.lookup(*name).is_none(),
                _ => pair[0].can_start_term(),
            };
            ends_operand
                && uses(&pair[1])
                    .and_then(|uses| uses.infix)
                    .is_some_and(|infix| infix.priority < comma)
        })
    }

    fn group(mut self, bracket: Bracket, extent: Span) -> Parsed<Node> {
        match bracket {
            Bracket::Round => {
                let node = self.term(Commas::Join)?;
                self.finish("an operator or `)`")?;
                Ok(Node { extent, ..node })
            }
            Bracket::Curly => {
                let elements = if self.has_loose_operator() {
                    vec![self.term(Commas::Join)?]
                } else {
                    self.separated()?
                };
                self.finish("an operator, `,` or `}`")?;
                Node::functor(PUNCTUATION.tuple, extent, extent, elements)
            }
            Bracket::Square => self.list(extent),
        }
    }

    fn list(mut self, extent: Span) -> Parsed<Node> {
        let closing = Span {
            start: extent.end - 1,
            ..extent
        };
        let elements = self.separated()?;
        let (mut list, expected) = if self.take(&Token::Bar) {
            (self.term(Commas::Separate)?, "an operator or `]`")
        } else {
            (
                Node::leaf(
                    TermKind::Functor(PUNCTUATION.nil, Arguments::default()),
                    closing,
                ),
                "an operator, `,`, `|` or `]`",
            )
        };
        self.finish(expected)?;
        let cons = PUNCTUATION.cons;
        for (index, element) in elements.into_iter().enumerate().rev() {
            let span = if index == 0 {
                extent
            } else {
                element.extent.to(closing)
            };
            list = Node::functor(cons, span, span, [element, list])?;
        }
        Ok(list)
    }
}

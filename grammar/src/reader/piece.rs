//! Tokens, grouped by their brackets.

use crate::Span;
use crate::lexer::Token;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
}

pub(crate) enum PieceKind {
    Token(Token),
    Group(Bracket, Vec<Piece>),
}

pub(crate) struct Piece {
    pub kind: PieceKind,
    pub span: Span,
}

impl Piece {
    pub fn token(token: Token, span: Span) -> Piece {
        let kind = PieceKind::Token(token);
        Piece { kind, span }
    }

    pub fn group(bracket: Bracket, inside: Vec<Piece>, span: Span) -> Piece {
        let kind = PieceKind::Group(bracket, inside);
        Piece { kind, span }
    }

    pub fn as_token(&self) -> Option<&Token> {
        match &self.kind {
            PieceKind::Token(token) => Some(token),
            PieceKind::Group(..) => None,
        }
    }

    /// What is inside, if this is a parenthesis that touches the text before it.
    pub fn arguments_after(&self, before: Span) -> Option<&[Piece]> {
        match &self.kind {
            PieceKind::Group(Bracket::Round, inside) if self.span.start == before.end => {
                Some(inside)
            }
            _ => None,
        }
    }

    pub fn can_start_term(&self) -> bool {
        !matches!(
            self.as_token(),
            Some(Token::Comma | Token::Bar | Token::Backquote)
        )
    }

    /// The span of the first token.
    pub fn opening(&self) -> Span {
        match self.kind {
            PieceKind::Token(_) => self.span,
            PieceKind::Group(..) => Span {
                end: self.span.start + 1,
                ..self.span
            },
        }
    }

    /// The span of a group's closing bracket.
    pub fn closing(&self) -> Span {
        Span {
            start: self.span.end - 1,
            ..self.span
        }
    }
}

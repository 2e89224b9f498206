//! Names with module qualifiers.

use std::fmt;

use crate::Symbol;

/// A name as it was written: `name`, `module.name` or `module__name`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct QualifiedName {
    /// Outermost module first.
    pub qualifier: Vec<Symbol>,
    pub name: Symbol,
}

impl QualifiedName {
    pub fn unqualified(name: Symbol) -> QualifiedName {
        QualifiedName {
            qualifier: Vec::new(),
            name,
        }
    }

    /// Splits a name at each `__` that has something on both sides.
    pub(crate) fn from_symbol(symbol: Symbol) -> QualifiedName {
        let mut qualifier = Vec::new();
        let mut rest = symbol.as_str();
        while let Some(at) = rest.as_bytes().windows(2).position(|pair| pair == b"__") {
            if at == 0 || at + 2 == rest.len() {
                break;
            }
            qualifier.push(Symbol::new(&rest[..at]));
            rest = &rest[at + 2..];
        }
        let name = if qualifier.is_empty() {
            symbol
        } else {
            Symbol::new(rest)
        };
        QualifiedName { qualifier, name }
    }

    /// Splits text such as `string.builder` at its dots.
    pub fn from_dotted(text: &str) -> QualifiedName {
        let mut qualifier: Vec<Symbol> = text.split('.').map(Symbol::new).collect();
        let name = qualifier.pop().unwrap_or_else(|| Symbol::new(""));
        QualifiedName { qualifier, name }
    }

    /// The qualifiers, then the name.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = Symbol> + Clone + '_ {
        self.qualifier.iter().copied().chain([self.name])
    }

    /// `inner`, qualified by the whole of this name.
    pub(crate) fn join(&self, inner: &QualifiedName) -> QualifiedName {
        QualifiedName {
            qualifier: self
                .parts()
                .chain(inner.qualifier.iter().copied())
                .collect(),
            name: inner.name,
        }
    }
}

impl fmt::Display for QualifiedName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for module in &self.qualifier {
            write!(formatter, "{module}.")?;
        }
        write!(formatter, "{}", self.name)
    }
}

//! Interned names.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::{FxBuildHasher, FxHashMap};

/// A name, interned for the life of the process.
///
/// Equality is one comparison. Order and hash depend only on the text, so no
/// address can show in a result.
#[derive(Clone, Copy)]
pub struct Symbol(&'static Entry);

struct Entry {
    text: &'static str,
    hash: u64,
}

static INTERNED: Mutex<FxHashMap<&'static str, Symbol>> =
    Mutex::new(FxHashMap::with_hasher(FxBuildHasher));

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        let mut interned = INTERNED.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(symbol) = interned.get(text) {
            return *symbol;
        }
        let text: &'static str = Box::leak(text.into());
        let hash = FxBuildHasher.hash_one(text);
        let symbol = Symbol(Box::leak(Box::new(Entry { text, hash })));
        interned.insert(text, symbol);
        symbol
    }

    pub fn as_str(self) -> &'static str {
        self.0.text
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Symbol {
        Symbol::new(text)
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl PartialEq<&str> for Symbol {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Symbol) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Symbol) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), formatter)
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}

/// The names that the reader writes for brackets and commas, which are interned once.
pub(crate) struct Punctuation {
    pub comma: Symbol,
    pub cons: Symbol,
    pub nil: Symbol,
    pub tuple: Symbol,
    /// The functor of `F(X)`, whose name is empty.
    pub application: Symbol,
}

pub(crate) static PUNCTUATION: LazyLock<Punctuation> = LazyLock::new(|| Punctuation {
    comma: Symbol::new(","),
    cons: Symbol::new("[|]"),
    nil: Symbol::new("[]"),
    tuple: Symbol::new("{}"),
    application: Symbol::new(""),
});

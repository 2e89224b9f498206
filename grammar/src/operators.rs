//! Mercury's operators.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::Symbol;

/// One use of a name as an operator. A higher priority binds more tightly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operator {
    pub priority: u32,
    /// The least priority that the first operand may have.
    pub first: u32,
    /// The same for the second operand, if there is one.
    pub second: u32,
}

impl Operator {
    /// An operator with a specifier such as `xfy`: an `x` operand must bind more tightly than it does.
    fn new(priority: u32, specifier: &str) -> Operator {
        let mut operands = specifier.chars().filter(|letter| *letter != 'f');
        let mut least = || priority.saturating_add(u32::from(operands.next() == Some('x')));
        Operator {
            priority,
            first: least(),
            second: least(),
        }
    }
}

/// Every use of one name as an operator. Mercury has no postfix operator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OperatorUses {
    pub infix: Option<Operator>,
    pub prefix: Option<Operator>,
    /// A prefix operator with two operands, such as `some`.
    pub binary_prefix: Option<Operator>,
}

/// How a name between backquotes binds: it groups to the left.
pub(crate) const BACKQUOTED: Operator = Operator {
    priority: 1380,
    first: 1380,
    second: 1381,
};

#[derive(Debug)]
pub struct OperatorTable {
    names: FxHashMap<Symbol, OperatorUses>,
}

impl OperatorTable {
    pub fn mercury() -> &'static OperatorTable {
        static TABLE: LazyLock<OperatorTable> = LazyLock::new(|| {
            let mut table = OperatorTable {
                names: FxHashMap::default(),
            };
            for (priority, specifier, names) in MERCURY {
                for name in names.split_whitespace() {
                    table.declare(Symbol::new(name), *priority, specifier);
                }
            }
            table
        });
        &TABLE
    }

    /// Adds an operator; the specifier (`fy`, `xfx`, `fxy`...) says of which kind.
    fn declare(&mut self, name: Symbol, priority: u32, specifier: &str) {
        let uses = self.names.entry(name).or_default();
        let kind = match specifier.as_bytes() {
            [b'f', _] => &mut uses.prefix,
            [b'f', ..] => &mut uses.binary_prefix,
            _ => &mut uses.infix,
        };
        *kind = Some(Operator::new(priority, specifier));
    }

    /// How the name is used as an operator, if it is one.
    pub fn lookup(&self, name: Symbol) -> Option<&OperatorUses> {
        self.names.get(&name)
    }
}

const MERCURY: &[(u32, &str, &str)] = &[
    (1490, "yfx", "."),
    (1460, "fx", "! !. !:"),
    (1410, "xfx", "@"),
    (1401, "xfy", "^"),
    (1400, "fx", "^ event"),
    (1380, "yfx", ":"),
    (1300, "xfy", "**"),
    (1300, "fx", "- \\"),
    (1100, "yfx", "* / // << <<u >> >>u div"),
    (1100, "xfx", "mod rem"),
    (1000, "xfx", "for"),
    (1000, "fx", "+"),
    (1000, "yfx", "+ - -- /\\ \\/"),
    (1000, "xfy", "++"),
    (950, "xfx", ".."),
    (850, "xfx", ":= =^"),
    (
        800,
        "xfx",
        "< = =.. =:= =< == =\\= > >= @< @=< @> @>= \\= \\== ~=",
    ),
    (799, "xfx", "is"),
    (780, "xfy", "and"),
    (760, "xfy", "or"),
    (700, "fx", "func pred"),
    (700, "fy", "impure semipure"),
    (600, "fy", "\\+ not ~"),
    (600, "xfx", "when"),
    (580, "xfy", "<= <=> =>"),
    (
        550,
        "fxy",
        "all some trace try atomic arbitrary disable_warning disable_warnings
         promise_equivalent_solutions promise_equivalent_solution_sets require_complete_switch
         require_switch_arms_det require_switch_arms_semidet require_switch_arms_multi
         require_switch_arms_nondet require_switch_arms_cc_multi require_switch_arms_cc_nondet
         require_switch_arms_erroneous require_switch_arms_failure",
    ),
    (
        550,
        "fy",
        "promise_exclusive promise_exhaustive promise_exclusive_exhaustive",
    ),
    (
        550,
        "fx",
        "promise_pure promise_semipure promise_impure require_det require_semidet require_multi
         require_nondet require_cc_multi require_cc_nondet require_erroneous require_failure",
    ),
    (500, "xfy", ","),
    (475, "xfy", "&"),
    (450, "xfy", "->"),
    (400, "xfy", "; or_else"),
    (350, "xfx", "then"),
    (340, "fx", "if"),
    (330, "xfy", "else"),
    (325, "xfx", ":: ==> where"),
    (321, "xfy", "--->"),
    (320, "xfy", "catch"),
    (320, "fx", "type"),
    (319, "fy", "solver"),
    (310, "xfy", "catch_any"),
    (
        301,
        "fx",
        "module end_module import_module use_module include_module initialise initialize
         finalise finalize inst mode instance typeclass pragma promise rule",
    ),
    (300, "xfx", "--> :-"),
    (300, "fx", ":- ?-"),
];

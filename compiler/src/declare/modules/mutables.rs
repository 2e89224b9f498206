//! The predicates that a `mutable` declaration stands for.
//!
//! The value lives in a global slot of the machine, behind two primitives that are declared with
//! the mutable's own type and inst.

use vm_grammar::items::MutableItem;
use vm_grammar::{Symbol, quote_atom, quote_atom_beside_graphic, quote_string};

use super::Namespace;
use super::generated::{Generator, IO_ARGUMENTS};
use crate::program::{ModuleId, Program};

/// The global slot that lists the slots which the scheduler saves and restores for each thread.
const THREAD_LOCALS: i32 = -6;

const STORE: &str = "global.set";
const LOAD: &str = "global.get_if_set";
/// Gives zero, which is the empty list, for a slot that is not set.
const LOAD_OR_ZERO: &str = "global.get";

const INPUT: &str = "Type::builtin.in(Inst)";
const OUTPUT: &str = "Type::builtin.out(Inst)";

/// The texts of one mutable's items, in which `Type`, `Inst` and `Value` stand for its parts.
struct Templates {
    /// The module's name, as it is written. A submodule sees its parent's mutables, and may
    /// have one of the same name, so every call is qualified.
    module: String,
    name: Symbol,
    slot: u32,
    texts: Vec<String>,
}

impl Generator<'_> {
    pub fn mutable(&mut self, program: &Program, module: ModuleId, mutable: &MutableItem) {
        let name = mutable.name.path.name;
        let is_repeated = self
            .contents
            .has(Namespace::Predicate, Symbol::new(&format!("load {name}")));
        if is_repeated {
            return;
        }
        let parts = program.module(module).name.as_str().split('.');
        let count = &program.tables.mutable_count;
        let mut templates = Templates {
            module: parts
                .map(quote_atom_beside_graphic)
                .collect::<Vec<_>>()
                .join("."),
            name,
            // The odd slots hold memo tables.
            slot: 2 * count.replace(count.get() + 1),
            texts: Vec::new(),
        };
        templates.primitive("load ", LOAD, OUTPUT);
        templates.primitive("store ", STORE, INPUT);
        templates.initialiser(mutable.is_thread_local);
        templates.accessors(mutable.is_constant);
        if mutable.is_thread_local {
            self.use_module("list");
        }
        if mutable.is_attached_to_io {
            self.use_module("io");
            templates.accessors_with_io();
        }
        let values = [
            ("Type", &mutable.value_type),
            ("Inst", &mutable.inst),
            ("Value", &mutable.initial_value),
        ];
        for text in &templates.texts {
            self.add(text, &values);
        }
    }
}

impl Templates {
    fn name(&self, prefix: &str) -> String {
        quote_atom(&format!("{prefix}{}", self.name)).into_owned()
    }

    fn qualified(&self, prefix: &str) -> String {
        format!("{}.{}", self.module, self.name(prefix))
    }

    /// A goal that gives `X` the value. An earlier initialiser may ask before there is one.
    fn load(&self) -> String {
        let (load, slot) = (self.qualified("load "), self.slot);
        let message = format!(
            "the mutable `{}' is read before it has its initial value",
            self.name
        );
        format!(
            "( if semipure {load}({slot}, Y) then X = Y else private_builtin.runtime_error({}) )",
            quote_string(&message)
        )
    }

    fn store(&self, value: &str) -> String {
        format!(
            "impure {}({}, {value})",
            self.qualified("store "),
            self.slot
        )
    }

    /// Declares a primitive whose arguments are the number of a global slot, and then `value`.
    fn primitive(&mut self, prefix: &str, primitive: &str, value: &str) {
        let name = self.name(prefix);
        let purity = if primitive == STORE {
            "impure"
        } else {
            "semipure"
        };
        let determinism = if primitive == LOAD { "semidet" } else { "det" };
        self.texts.extend([
            format!(":- {purity} pred {name}(int::builtin.in, {value}) is {determinism}"),
            format!(":- pragma primitive(pred({name}/2), \"{primitive}\")"),
        ]);
    }

    fn initialiser(&mut self, is_thread_local: bool) {
        let initialise = self.name("initialise_mutable_");
        let mut clause = format!("{initialise} :- {}", self.store("Value"));
        if is_thread_local {
            self.primitive("list ", LOAD_OR_ZERO, "list.list(int)::builtin.out");
            self.primitive("enlist ", STORE, "list.list(int)::builtin.in");
            let (list, enlist, slot) = (
                self.qualified("list "),
                self.qualified("enlist "),
                self.slot,
            );
            clause += &format!(
                ", semipure {list}({THREAD_LOCALS}, Slots), \
                 impure {enlist}({THREAD_LOCALS}, list.[{slot} | Slots])"
            );
        }
        self.texts.extend([
            format!(":- impure pred {initialise} is det"),
            clause,
            format!(":- initialise pred({initialise}/0)"),
        ]);
    }

    fn accessors(&mut self, is_constant: bool) {
        let (get, set) = (self.name("get_"), self.name("set_"));
        self.texts.push(format!("{get}(X) :- {}", self.load()));
        if is_constant {
            self.texts.extend([
                format!(":- pred {get}({OUTPUT}) is det"),
                format!(":- pragma promise_pure(pred({get}/1))"),
            ]);
        } else {
            self.texts.extend([
                format!(":- semipure pred {get}({OUTPUT}) is det"),
                format!(":- impure pred {set}({INPUT}) is det"),
                format!("{set}(X) :- {}", self.store("X")),
            ]);
        }
    }

    fn accessors_with_io(&mut self) {
        for (prefix, argument, body) in [
            ("get_", OUTPUT, self.load()),
            ("set_", INPUT, self.store("X")),
        ] {
            let name = self.name(prefix);
            self.texts.extend([
                format!(":- pred {name}({argument}, {IO_ARGUMENTS}) is det"),
                format!(":- pragma promise_pure(pred({name}/3))"),
                format!("{name}(X, IO, IO) :- {body}"),
            ]);
        }
    }
}

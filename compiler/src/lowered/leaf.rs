//! The goals that have no subgoals.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Constant, Port, ProcedureNumber, Site, StaticId};

/// A variable of one procedure, numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Var(pub u32);

impl Var {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Operand {
    Var(Var),
    Constant(Constant),
}

impl Operand {
    pub const NOTHING: Operand = Operand::Constant(Constant::Nothing);

    pub const fn word(word: u64) -> Operand {
        Operand::Constant(Constant::Word(word))
    }

    pub fn var(self) -> Option<Var> {
        match self {
            Operand::Var(var) => Some(var),
            Operand::Constant(_) => None,
        }
    }

    pub fn constant(self) -> Option<Constant> {
        match self {
            Operand::Var(_) => None,
            Operand::Constant(constant) => Some(constant),
        }
    }
}

impl From<Var> for Operand {
    fn from(var: Var) -> Operand {
        Operand::Var(var)
    }
}

impl From<Constant> for Operand {
    fn from(constant: Constant) -> Operand {
        Operand::Constant(constant)
    }
}

/// How a cell says which constructor it is. Field numbers never count the secondary tag's word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct CellTag {
    pub primary: u8,
    pub secondary: Option<u32>,
}

/// How many constructors of a union are constants, and how many are cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Union {
    pub constants: u32,
    pub cells: u32,
}

/// A question about one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Selector {
    /// It is this word: a number, a character or a constant of a union.
    Word(u64),
    /// It is a string with this text.
    String(StaticId),
    /// It is a cell with this tag.
    Cell(CellTag),
}

/// A goal that binds nothing and may fail.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Test {
    /// The two words are the same.
    Equal(Operand, Operand),
    /// The value, of this union, is a cell with this tag.
    Tag(Operand, Union, CellTag),
}

/// A table from type constructors to procedures, for one mode of one method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct MethodTable(pub u32);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Callee {
    Procedure(#[serde(with = "SerialisedNumber")] ProcedureNumber),
    /// The closure's procedure gets the captured values, then the call's inputs.
    Closure(Operand),
    /// The procedure that the table has for the type constructors of the descriptors in `keys`.
    /// It gets the call's inputs and nothing else.
    Method {
        table: MethodTable,
        keys: Vec<Operand>,
    },
}

/// A call. The model of its goal is always the calling convention of the callee.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Call {
    pub callee: Callee,
    pub inputs: Vec<Operand>,
    pub outputs: Vec<Var>,
    pub site: Site,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Leaf {
    Assign(Var, Operand),
    Test(Test),
    Build {
        cell: Var,
        tag: CellTag,
        fields: Vec<Operand>,
    },
    /// Reads fields, by number, of a cell that is known to have this tag.
    Read {
        cell: Operand,
        tag: CellTag,
        fields: Vec<(u32, Var)>,
    },
    /// Fills a field that `Build` left as `Nothing`. The cell may have become old since.
    Fill {
        cell: Operand,
        tag: CellTag,
        field: u32,
        value: Operand,
    },
    /// A primitive or simple instruction of the machine. It is a test if its goal can fail.
    Primitive {
        name: Rc<str>,
        inputs: Vec<Operand>,
        outputs: Vec<Var>,
        /// Whether it may be dropped, moved or shared.
        pure: bool,
    },
    Call(Box<Call>),
    Closure {
        closure: Var,
        #[serde(with = "SerialisedNumber")]
        procedure: ProcedureNumber,
        captured: Vec<Operand>,
    },
    /// Interns the type with this constructor (of the machine's type table) and these arguments.
    MakeType {
        descriptor: Var,
        constructor: u32,
        arguments: Vec<Operand>,
    },
    TypeArgument {
        argument: Var,
        descriptor: Operand,
        index: u32,
    },
    /// Throws a `univ`.
    Throw(Operand, Site),
    /// An internal event of traced code. Code generation adds the interface events.
    #[serde(skip)]
    Event(Port, Site),
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "ProcedureNumber")]
struct SerialisedNumber(u32);

/// Defines each walk over a leaf's operands once, for shared and for mutable leaves.
macro_rules! walks {
    ($inputs:ident, $outputs:ident $(, $mutable:tt)?) => {
        fn $inputs(leaf: &$($mutable)? Leaf, mut visit: impl FnMut(&$($mutable)? Operand)) {
            match leaf {
                Leaf::Assign(_, one)
                | Leaf::Test(Test::Tag(one, ..))
                | Leaf::Read { cell: one, .. }
                | Leaf::TypeArgument { descriptor: one, .. }
                | Leaf::Throw(one, _) => visit(one),
                Leaf::Test(Test::Equal(left, right))
                | Leaf::Fill { cell: left, value: right, .. } => {
                    visit(left);
                    visit(right);
                }
                Leaf::Build { fields: many, .. }
                | Leaf::Primitive { inputs: many, .. }
                | Leaf::Closure { captured: many, .. }
                | Leaf::MakeType { arguments: many, .. } => {
                    for operand in many {
                        visit(operand);
                    }
                }
                Leaf::Call(call) => {
                    let Call { callee, inputs, .. } = &$($mutable)? **call;
                    match callee {
                        Callee::Procedure(_) => {}
                        Callee::Closure(closure) => visit(closure),
                        Callee::Method { keys, .. } => {
                            for key in keys {
                                visit(key);
                            }
                        }
                    }
                    for input in inputs {
                        visit(input);
                    }
                }
                Leaf::Event(..) => {}
            }
        }

        fn $outputs(leaf: &$($mutable)? Leaf, mut visit: impl FnMut(&$($mutable)? Var)) {
            let many = match leaf {
                Leaf::Assign(one, _)
                | Leaf::Build { cell: one, .. }
                | Leaf::Closure { closure: one, .. }
                | Leaf::MakeType { descriptor: one, .. }
                | Leaf::TypeArgument { argument: one, .. } => return visit(one),
                Leaf::Read { fields, .. } => {
                    for (_, var) in fields {
                        visit(var);
                    }
                    return;
                }
                Leaf::Primitive { outputs, .. } => outputs,
                Leaf::Call(call) => &$($mutable)? call.outputs,
                Leaf::Test(_) | Leaf::Fill { .. } | Leaf::Throw(..) | Leaf::Event(..) => return,
            };
            for var in many {
                visit(var);
            }
        }
    };
}

walks!(walk_inputs, walk_outputs);
walks!(walk_inputs_mut, walk_outputs_mut, mut);

impl Leaf {
    /// Visits the operands that the leaf reads. The variables that its site shows are not included.
    pub fn inputs(&self, mut visit: impl FnMut(Operand)) {
        walk_inputs(self, |operand| visit(*operand));
    }

    pub fn inputs_mut(&mut self, visit: impl FnMut(&mut Operand)) {
        walk_inputs_mut(self, visit);
    }

    /// Visits the variables that the leaf binds.
    pub fn outputs(&self, mut visit: impl FnMut(Var)) {
        walk_outputs(self, |var| visit(*var));
    }

    pub fn outputs_mut(&mut self, visit: impl FnMut(&mut Var)) {
        walk_outputs_mut(self, visit);
    }
}

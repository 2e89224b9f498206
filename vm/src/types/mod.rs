//! Run-time types: the table of type constructors, and descriptors interned in it.
//!
//! Equal types have equal descriptors. The numbers depend on the order of interning, which the
//! debugger can change, so they must never show in a result.

mod definition;
mod library;
mod names;
mod representation;
mod scalar;
mod union;

pub use definition::{Body, Captured, ClosureLayout, TypeConstructor, TypePattern};
pub(crate) use library::LibraryType;
pub use representation::{ConstructorShape, Representation, SHARED_TAG, choose_representations};
pub use scalar::Scalar;
pub use union::{Constructor, Field, Union};

use crate::heap::Word;
use elsa::FrozenVec;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::cell::{OnceCell, RefCell};
use vm_grammar::items::Purity;

/// A type descriptor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeConstructorId(pub u32);

impl TypeConstructorId {
    pub(crate) const fn from_word(word: Word) -> TypeConstructorId {
        TypeConstructorId(word.0 as u32)
    }
}

impl TypeId {
    #[inline(always)]
    pub const fn word(self) -> Word {
        Word(self.0 as u64)
    }

    #[inline(always)]
    pub(crate) const fn from_word(word: Word) -> TypeId {
        TypeId(word.0 as u32)
    }
}

pub(crate) type TypeList = SmallVec<[TypeId; 4]>;

struct Interned {
    constructor: TypeConstructorId,
    arguments: TypeList,
    /// For a union, the types of each constructor's fields, filled in when first needed. Those of
    /// a constructor with existential types depend on the value, and are left empty.
    field_types: OnceCell<Box<[TypeList]>>,
}

/// Interning needs only a shared reference, so that looking at a value does too.
pub struct Types {
    constructors: Vec<TypeConstructor>,
    by_name: FxHashMap<(String, String, usize), TypeConstructorId>,
    interned: FrozenVec<Box<Interned>>,
    by_structure: RefCell<FxHashMap<(TypeConstructorId, TypeList), TypeId>>,
    closures: FxHashMap<Word, ClosureLayout>,
    tuple_unions: FxHashMap<TypeConstructorId, Union>,
}

impl Default for Types {
    fn default() -> Types {
        let mut types = Types {
            constructors: Vec::new(),
            by_name: FxHashMap::default(),
            interned: FrozenVec::new(),
            by_structure: RefCell::default(),
            closures: FxHashMap::default(),
            tuple_unions: FxHashMap::default(),
        };
        for scalar in Scalar::all() {
            let constructor = types.declare_with("builtin", scalar.name(), 0, Body::Scalar(scalar));
            types.apply(constructor, &[]);
        }
        types
    }
}

impl Types {
    /// The type constructor of this name, which is added if it is new. It is opaque until `define`.
    pub fn declare(
        &mut self,
        module: &str,
        name: &str,
        arity: usize,
        is_library: bool,
    ) -> TypeConstructorId {
        let library_type = LibraryType::named(module, name, arity).filter(|_| is_library);
        let body = library_type.and_then(LibraryType::native_body);
        let id = self.declare_with(module, name, arity, body.unwrap_or(Body::Opaque));
        self.constructors[id.0 as usize].library_type = library_type;
        id
    }

    /// Frees the name, so that the next `declare` of it adds another type constructor.
    pub fn free_name(&mut self, module: &str, name: &str, arity: usize) {
        self.by_name
            .remove(&(module.to_owned(), name.to_owned(), arity));
    }

    /// Gives a declared type its constructors. The few library types whose values primitives
    /// make (arrays, descriptors, mutable references) keep the machine's own definition.
    pub fn define(&mut self, id: TypeConstructorId, union: Union, user_equality: bool) {
        let constructor = &mut self.constructors[id.0 as usize];
        let is_native = constructor
            .library_type
            .and_then(LibraryType::native_body)
            .is_some();
        if !is_native && matches!(constructor.body, Body::Opaque) {
            constructor.body = Body::Union(union);
            constructor.user_equality = user_equality;
        }
    }

    pub fn tuple(&mut self, arity: usize) -> TypeConstructorId {
        self.declare_with("builtin", "{}", arity, Body::Tuple)
    }

    /// A tuple type as a union with the one constructor `{}`. Its representation does not apply.
    pub(crate) fn tuple_as_union(&mut self, tuple: TypeConstructorId) -> &Union {
        let arity = self.constructor(tuple).arity as u32;
        self.tuple_unions.entry(tuple).or_insert_with(|| {
            let field = |number| Field {
                name: None,
                pattern: TypePattern::Variable(number),
            };
            let fields = (0..arity).map(field).collect();
            Union::new(vec![Constructor {
                name: "{}".to_owned(),
                existentials: 0,
                fields,
            }])
        })
    }

    /// The constructor of higher-order types. `arity` counts a function's result.
    pub fn closure(
        &mut self,
        is_function: bool,
        purity: Purity,
        arity: usize,
    ) -> TypeConstructorId {
        let kind = if is_function { "func" } else { "pred" };
        let name = match purity {
            Purity::Pure => kind.to_owned(),
            _ => format!("{} {kind}", purity.name()),
        };
        let body = Body::Closure {
            is_function,
            purity,
        };
        self.declare_with("builtin", &name, arity, body)
    }

    fn declare_with(
        &mut self,
        module: &str,
        name: &str,
        arity: usize,
        body: Body,
    ) -> TypeConstructorId {
        let key = (module.to_owned(), name.to_owned(), arity);
        *self.by_name.entry(key).or_insert_with(|| {
            let (module, name) = (module.to_owned(), name.to_owned());
            self.constructors.push(TypeConstructor {
                module,
                name,
                arity,
                body,
                user_equality: false,
                library_type: None,
            });
            TypeConstructorId(self.constructors.len() as u32 - 1)
        })
    }

    pub fn find(&self, module: &str, name: &str, arity: usize) -> Option<TypeConstructorId> {
        self.by_name
            .get(&(module.to_owned(), name.to_owned(), arity))
            .copied()
    }

    #[inline]
    pub fn constructor(&self, id: TypeConstructorId) -> &TypeConstructor {
        &self.constructors[id.0 as usize]
    }

    /// Every type constructor, indexed by its id.
    pub fn constructors(&self) -> &[TypeConstructor] {
        &self.constructors
    }

    /// Descriptors are numbered below this.
    pub fn descriptor_count(&self) -> u32 {
        self.interned.len() as u32
    }

    /// The descriptor of `constructor(arguments...)`.
    pub fn apply(&self, constructor: TypeConstructorId, arguments: &[TypeId]) -> TypeId {
        let key = (constructor, TypeList::from_slice(arguments));
        *self
            .by_structure
            .borrow_mut()
            .entry(key)
            .or_insert_with(|| {
                let arguments = TypeList::from_slice(arguments);
                self.interned.push(Box::new(Interned {
                    constructor,
                    arguments,
                    field_types: OnceCell::new(),
                }));
                TypeId(self.interned.len() as u32 - 1)
            })
    }

    /// The descriptor of `pattern`, where `variable` gives that of each variable.
    pub fn instantiate(&self, pattern: &TypePattern, variable: &impl Fn(u32) -> TypeId) -> TypeId {
        match pattern {
            TypePattern::Known(known) => *known,
            TypePattern::Variable(number) => variable(*number),
            TypePattern::Apply(constructor, patterns) => {
                let arguments: TypeList = patterns
                    .iter()
                    .map(|pattern| self.instantiate(pattern, variable))
                    .collect();
                self.apply(*constructor, &arguments)
            }
        }
    }

    #[inline]
    pub fn constructor_of(&self, descriptor: TypeId) -> TypeConstructorId {
        self.interned[descriptor.0 as usize].constructor
    }

    #[inline]
    pub fn arguments(&self, descriptor: TypeId) -> &[TypeId] {
        &self.interned[descriptor.0 as usize].arguments
    }

    /// The definition of the descriptor's outermost type constructor.
    #[inline]
    pub fn definition(&self, descriptor: TypeId) -> &TypeConstructor {
        self.constructor(self.constructor_of(descriptor))
    }

    #[inline]
    pub(crate) fn library_type(&self, descriptor: TypeId) -> Option<LibraryType> {
        self.definition(descriptor).library_type
    }

    /// The field types of constructor `index` of `union`, which is the body of `descriptor`.
    /// Empty if that constructor has existential types.
    #[inline]
    pub(crate) fn field_types(&self, descriptor: TypeId, union: &Union, index: usize) -> &[TypeId] {
        let interned = &self.interned[descriptor.0 as usize];
        let resolve = |constructor: &Constructor| {
            let parameter = |number: u32| interned.arguments[number as usize];
            let fields = constructor
                .fields
                .iter()
                .filter(|_| constructor.existentials == 0);
            fields
                .map(|field| self.instantiate(&field.pattern, &parameter))
                .collect()
        };
        &interned
            .field_types
            .get_or_init(|| union.constructors().iter().map(resolve).collect())[index]
    }

    /// Describes the closures whose first word is `procedure`. Others print without their insides.
    pub fn describe_closure(&mut self, procedure: Word, layout: ClosureLayout) {
        self.closures.insert(procedure, layout);
    }

    pub(crate) fn closure_layouts(&self) -> impl Iterator<Item = (Word, &ClosureLayout)> {
        self.closures
            .iter()
            .map(|(&procedure, layout)| (procedure, layout))
    }

    pub(crate) fn closure_layout(&self, procedure: Word) -> Option<&ClosureLayout> {
        self.closures.get(&procedure)
    }
}

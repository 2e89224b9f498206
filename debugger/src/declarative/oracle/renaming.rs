//! What the names of one version of a program are in another.

use rustc_hash::FxHashMap;
use vm_machine::bytecode::{ProcedureId, ProcedureLayout};

use super::claim::Name;
use crate::engine::{Engine, procedures};

/// By default, every name stays.
#[derive(Default)]
pub struct Renaming {
    /// The main module, which may have been saved under another name.
    main: Option<(String, String)>,
    /// Lambdas are named by their lines, so they are paired in order within each predicate.
    lambdas: FxHashMap<Name, Name>,
}

/// The lambdas in order, each with the predicate that it stands in.
fn lambdas(engine: &Engine) -> Vec<(String, Name)> {
    let lambda = |(id, layout): (ProcedureId, &ProcedureLayout)| {
        let owner = engine
            .program()
            .predicate(engine.source(id)?.procedure.predicate);
        (owner.name.as_str() != &*layout.name.name).then(|| {
            (
                format!("{}/{}", owner.name, owner.argument_count),
                Name::of(&layout.name),
            )
        })
    };
    let traced = procedures::traced(engine.executable());
    traced.into_iter().filter_map(lambda).collect()
}

fn main_module(engine: &Engine) -> Option<String> {
    let program = engine.program();
    Some(
        program
            .module(*program.user_modules().first()?)
            .name
            .to_string(),
    )
}

impl Renaming {
    pub fn between(from: &Engine, to: &Engine) -> Renaming {
        let mut renaming = Renaming {
            main: main_module(from).zip(main_module(to)),
            lambdas: FxHashMap::default(),
        };
        let mut unpaired = lambdas(to);
        for (owner, name) in lambdas(from) {
            let module = renaming.module(&name.module);
            let is_twin = |(other, twin): &(String, Name)| *other == owner && twin.module == module;
            if let Some(index) = unpaired.iter().position(is_twin) {
                renaming.lambdas.insert(name, unpaired.remove(index).1);
            }
        }
        renaming
    }

    /// The main module's submodules follow it.
    pub fn module(&self, module: &str) -> String {
        let renamed = self.main.as_ref().and_then(|(old, new)| {
            let rest = module.strip_prefix(old)?;
            (rest.is_empty() || rest.starts_with('.')).then(|| format!("{new}{rest}"))
        });
        renamed.unwrap_or_else(|| module.to_string())
    }

    pub fn procedure(&self, name: &Name) -> Name {
        self.lambdas.get(name).cloned().unwrap_or_else(|| Name {
            module: self.module(&name.module),
            ..name.clone()
        })
    }

    /// A closure is written with its bare name.
    pub fn closure<'n>(&'n self, name: &'n str) -> &'n str {
        if !name.starts_with("lambda") {
            return name;
        }
        let mut pairs = self.lambdas.iter();
        let twin = pairs.find(|(old, _)| old.name == name);
        twin.map_or(name, |(_, new)| &new.name)
    }
}

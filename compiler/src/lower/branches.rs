//! Follows what is bound, of descriptors and visible variables, through the branches of a goal.

use super::emitter::DescriptorScope;
use super::source::Translator;
use crate::goal;
use crate::lowered::Goal;

/// The descriptors and the visible variables that are bound at one point.
#[derive(Clone)]
pub(super) struct Bindings {
    descriptors: DescriptorScope,
    visible: Vec<u32>,
}

impl Bindings {
    pub(super) fn current(translator: &Translator) -> Self {
        let visible = translator
            .tracer
            .as_ref()
            .map(|tracer| tracer.visible().to_vec());
        Self {
            descriptors: translator.emitter.scope.clone(),
            visible: visible.unwrap_or_default(),
        }
    }

    pub(super) fn restore(self, translator: &mut Translator) {
        translator.emitter.scope = self.descriptors;
        if let Some(tracer) = &mut translator.tracer {
            tracer.set_visible(self.visible);
        }
    }
}

/// Works out what is bound after parallel branches: what each that can succeed has bound.
pub(super) struct Branches {
    before: Bindings,
    after: Option<Bindings>,
}

impl Branches {
    pub(super) fn start(translator: &Translator) -> Self {
        Self {
            before: Bindings::current(translator),
            after: None,
        }
    }

    pub(super) fn end_one(&mut self, translator: &mut Translator, can_succeed: bool) {
        if can_succeed {
            let here = Bindings::current(translator);
            let after = self.after.get_or_insert_with(|| here.clone());
            after
                .descriptors
                .retain(|variable| here.descriptors.contains(variable));
            after.visible.retain(|index| here.visible.contains(index));
        }
        self.before.clone().restore(translator);
    }

    pub(super) fn join(self, translator: &mut Translator, whole: &goal::Goal, lowered: Goal) {
        if let Some(mut after) = self.after {
            if let Some(tracer) = &translator.tracer {
                after.visible.retain(|index| {
                    self.before.visible.contains(index) || tracer.outlives(*index, whole)
                });
            }
            after.restore(translator);
        }
        translator.emitter.emit(lowered);
    }
}

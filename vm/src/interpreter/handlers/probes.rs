//! Probes. Those that every loop passes burn fuel, so that the run notices an interrupt.

use crate::heap::Word;
use crate::interpreter::dispatch::{Cpu, Flow, Trap};
use crate::probes::Probes;

handlers! { cpu;
    ProbeCount { counter } => attempt(cpu, |probes| {
        probes.count(*counter);
        Some(())
    }, onward);
    ProbeEnter { mark, site } =>
        attempt(cpu, |probes| probes.enter(*site), |cpu, word| cpu.set(*mark, word));
    ProbeEnterLast { site } => attempt(cpu, |probes| probes.enter_last(*site), onward);
    ProbeAnnounce { site } => always(cpu, |probes| probes.announce(*site));
    ProbeArrive { mark, procedure } =>
        attempt(cpu, |probes| probes.arrive(*procedure), |cpu, word| cpu.set(*mark, word));
    ProbeExit { mark } => {
        let mark = cpu.get(*mark);
        always(cpu, |probes| probes.exit(mark))
    };
    ProbeFail { mark } => {
        let mark = cpu.get(*mark);
        always(cpu, |probes| probes.fail(mark))
    };
    ProbeSuspend { mark, saved } => {
        let [edges, last_calls] = cpu.state.probes.suspend(cpu.get(*mark));
        cpu.set(saved[0], edges);
        cpu.set(saved[1], last_calls)
    };
    ProbeRedo { saved } => {
        let [edges, last_calls]: [Word; 2] = [cpu.get(saved[0]), cpu.get(saved[1])];
        attempt(cpu, |probes| probes.redo(edges, last_calls), onward)
    };
    ProbeMark { mark } => cpu.set(*mark, cpu.state.probes.mark());
    ProbeUnwind { mark } => {
        let mark = cpu.get(*mark);
        always(cpu, |probes| probes.unwind(mark))
    };
    ProbeWords { words } => always(cpu, |probes| probes.add_words(u64::from(*words)));
    ProbePrimitiveWords {} => {
        let words = cpu.state.runtime.heap.take_words_requested();
        always(cpu, |probes| probes.add_words(words))
    };
}

#[inline(always)]
fn always(cpu: &mut Cpu<'_>, probe: impl FnOnce(&mut Probes)) -> Flow {
    probe(&mut cpu.state.probes);
    Flow::Onward
}

#[inline(always)]
fn attempt<T>(
    cpu: &mut Cpu<'_>,
    probe: impl FnOnce(&mut Probes) -> Option<T>,
    then: impl FnOnce(&mut Cpu<'_>, T) -> Flow,
) -> Flow {
    if cpu.fuel > 0
        && let Some(result) = probe(&mut cpu.state.probes)
    {
        cpu.fuel -= 1;
        return then(cpu, result);
    }
    Flow::Retry(Trap::Probe)
}

#[inline(always)]
fn onward(_: &mut Cpu<'_>, (): ()) -> Flow {
    Flow::Onward
}

//! What each instruction does. `bytecode::table` gives the operands and the meaning in a line.

/// Defines handlers, each as `Name { operands } => result` with the given name for the `Cpu`.
macro_rules! handlers {
    ($cpu:ident; $($name:ident { $($operand:ident),* } => $flow:expr;)*) => {$(
        impl $crate::interpreter::dispatch::Execute
            for $crate::interpreter::encoding::encoded::$name
        {
            #[inline(always)]
            fn execute(&self, $cpu: &mut $crate::interpreter::dispatch::Cpu<'_>) -> Flow {
                let Self { $($operand),* } = self;
                let _ = &$cpu;
                $flow
            }
        }
    )*};
}

mod arithmetic;
mod branches;
mod calls;
mod choices;
mod data;
mod events;
mod probes;
mod services;
mod strings;
mod threads;

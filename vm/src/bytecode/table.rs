//! The one table of instructions: operands and meaning.
//!
//! The `Instruction` type, its disassembly, its encoding and the dispatch all come from here.
//! A `Continuation` is always the last operand, because it is found from the return address.

/// Gives the table to the macro `$user`.
macro_rules! instruction_table {
    ($user:ident) => { $user! {
        /// to = from
        Move { to: Out, from: In }
        /// to = value
        Constant { to: Out, value: u64 }

        /// to = operation(left, right), for any operation on immediate words
        Compute { operation: Operation, to: Out, left: In, right: In }
        /// to = left + right
        Add { to: Out, left: In, right: In }
        /// to = left + the constant
        AddConstant { to: Out, left: In, right: u64 }
        /// to = left - right
        Subtract { to: Out, left: In, right: In }
        /// to = left * right
        Multiply { to: Out, left: In, right: In }
        /// to = left * the constant
        MultiplyConstant { to: Out, left: In, right: u64 }
        /// to = left // right
        Quotient { to: Out, left: In, right: In }
        /// to = left // the constant
        QuotientConstant { to: Out, left: In, right: Divisor }
        /// to = left rem right
        Remainder { to: Out, left: In, right: In }
        /// to = left rem the constant
        RemainderConstant { to: Out, left: In, right: Divisor }
        /// to = left div the constant
        DivConstant { to: Out, left: In, right: Divisor }
        /// to = left mod right
        Mod { to: Out, left: In, right: In }
        /// to = left mod the constant
        ModConstant { to: Out, left: In, right: Divisor }
        /// to = left /\ right
        And { to: Out, left: In, right: In }
        /// to = left /\ the constant
        AndConstant { to: Out, left: In, right: u64 }
        /// to = left \/ right
        Or { to: Out, left: In, right: In }
        /// to = xor(left, right)
        Xor { to: Out, left: In, right: In }
        /// to = left << right
        ShiftLeft { to: Out, left: In, right: In }
        /// to = left << the constant
        ShiftLeftConstant { to: Out, left: In, right: u64 }
        /// to = left >> right
        ShiftRight { to: Out, left: In, right: In }
        /// to = left >> the constant
        ShiftRightConstant { to: Out, left: In, right: u64 }
        /// to = the `comparison_result` of two ints
        Compare { to: Out, left: In, right: In }
        /// to = the `comparison_result` of two strings
        CompareStrings { to: Out, left: In, right: In }
        /// to = left + right, on floats
        FloatAdd { to: Out, left: In, right: In }
        /// to = left - right, on floats
        FloatSubtract { to: Out, left: In, right: In }
        /// to = left * right, on floats
        FloatMultiply { to: Out, left: In, right: In }
        /// to = left * the constant, on floats
        FloatMultiplyConstant { to: Out, left: In, right: u64 }
        /// to = left / right, on floats
        FloatDivide { to: Out, left: In, right: In }

        /// goto target
        Jump { target: Target }
        /// if left = right, goto target
        JumpIfEqual { left: In, right: In, target: Target }
        /// if left \= right, goto target
        JumpIfNotEqual { left: In, right: In, target: Target }
        /// if left < right, goto target
        JumpIfLess { left: In, right: In, target: Target }
        /// if left =< right, goto target
        JumpIfAtMost { left: In, right: In, target: Target }
        /// if left < right as unsigned numbers, goto target
        JumpIfBelow { left: In, right: In, target: Target }
        /// if left =< right as unsigned numbers, goto target
        JumpIfNotAbove { left: In, right: In, target: Target }
        /// if left = the constant, goto target
        JumpIfEqualConstant { left: In, right: u64, target: Target }
        /// if left \= the constant, goto target
        JumpIfNotEqualConstant { left: In, right: u64, target: Target }
        /// if left < the constant, goto target
        JumpIfLessConstant { left: In, right: u64, target: Target }
        /// if left >= the constant, goto target
        JumpIfAtLeastConstant { left: In, right: u64, target: Target }
        /// if left < the constant as unsigned numbers, goto target
        JumpIfBelowConstant { left: In, right: u64, target: Target }
        /// if left >= the constant as unsigned numbers, goto target
        JumpIfNotBelowConstant { left: In, right: u64, target: Target }
        /// unless left = right as floats, goto target
        JumpUnlessFloatEqual { left: In, right: In, target: Target }
        /// unless left < right as floats, goto target
        JumpUnlessFloatLess { left: In, right: In, target: Target }
        /// unless left =< right as floats, goto target
        JumpUnlessFloatAtMost { left: In, right: In, target: Target }
        /// unless the two strings hold the same bytes, goto target
        JumpUnlessStringEqual { left: In, right: In, target: Target }
        /// if value, of a union with so many constants, is a cell with this tag, goto target
        JumpIfTag { value: In, constants: u32, tag: u32, target: Target }
        /// unless value, of a union with so many constants, is a cell with this tag, goto target
        JumpUnlessTag { value: In, constants: u32, tag: u32, target: Target }
        /// goto `targets[value]` for a constant, or `targets[constants + tag]` for a cell
        SwitchUnion { value: In, constants: u32, targets: Vec<Arm> }
        /// goto `targets[value - lowest]`, or else default
        SwitchRange { value: In, lowest: u64, targets: Vec<Arm>, default: Target }
        /// goto the target of the key that equals value (keys ascend), or else default
        SwitchSorted { value: In, keys: Vec<u64>, targets: Vec<Target>, default: Target }
        /// goto `targets[cases[value]]`, or else default
        SwitchString { value: In, cases: StringCases, targets: Vec<Target>, default: Target }

        /// to = a new cell of one field, with this tag
        Build1 { to: Out, tag: u32, fields: [In; 1] }
        /// to = a new cell of two fields
        Build2 { to: Out, tag: u32, fields: [In; 2] }
        /// to = a new cell of three fields
        Build3 { to: Out, tag: u32, fields: [In; 3] }
        /// to = a new cell of four fields
        Build4 { to: Out, tag: u32, fields: [In; 4] }
        /// to = a new cell of five fields
        Build5 { to: Out, tag: u32, fields: [In; 5] }
        /// to = a new cell of any size
        Build { to: Out, tag: u32, fields: Vec<In> }
        /// to = a new cell of two fields, the second a constant
        BuildWithConstant { to: Out, tag: u32, first: In, second: u64 }
        /// fields = the word at cell + offset bytes; the offset takes the tag off
        Unpack1 { cell: In, offset: i32, fields: [Out; 1] }
        /// fields = two words from there
        Unpack2 { cell: In, offset: i32, fields: [Out; 2] }
        /// fields = three words from there
        Unpack3 { cell: In, offset: i32, fields: [Out; 3] }
        /// fields = four words from there
        Unpack4 { cell: In, offset: i32, fields: [Out; 4] }
        /// the hole at cell + offset bytes = value
        Fill { cell: In, offset: i32, value: In }
        /// to = the number of elements of an array, or of bytes of a string
        Size { to: Out, object: In }
        /// to = `array[index]`
        ArrayLookup { to: Out, array: In, index: In }
        /// `array[index]` = value, through the gate for updates
        ArraySet { array: In, index: In, value: In }
        /// that word of a mutable object = value, if that need not be logged or remembered; or else goto otherwise
        Update { object: In, index: u32, value: In, otherwise: Target }
        /// to = the global with this number, if it has been set; or else goto otherwise
        GlobalGet { to: Out, number: i32, otherwise: Target }
        /// as `Update`, for a global that has been set before
        GlobalSet { number: i32, value: In, otherwise: Target }
        /// to = `string[index]`, if there is such a byte and it is ASCII; or else goto otherwise
        AsciiAt { to: Out, string: In, index: In, otherwise: Target }
        /// to = the descriptor of constructor(arguments)
        MakeType { to: Out, constructor: u32, arguments: Vec<In> }
        /// to = that argument of a descriptor
        TypeArgument { to: Out, descriptor: In, index: u32 }
        /// to = a closure of the table's procedure for the type constructors of the keys
        FindMethod { to: Out, table: u32, keys: Vec<In> }
        /// outputs = primitive(inputs); if it fails, goto `on_failure`
        Primitive { primitive: PrimitiveId, inputs: Vec<In>, outputs: Vec<Out>, on_failure: Option<Target> }
        /// the same for at most three inputs and one output; spare operands are ignored
        ShortPrimitive { primitive: PrimitiveId, inputs: [In; 3], output: Out, on_failure: Option<Target> }

        /// from a det frame, call a det or semidet procedure whose frame starts at base and holds its inputs
        Call { procedure: ProcedureId, base: Slot, continuation: Continuation }
        /// as `Call`, the table's procedure for the type constructor of key
        CallMethod { table: u32, key: In, base: Slot, continuation: Continuation }
        /// from a det frame that ends at base, call a det or semidet closure
        CallClosure { closure: In, base: Slot, inputs: Vec<In>, continuation: Continuation }
        /// from a det frame that ends at base, call a nondet procedure
        CallNondet { procedure: ProcedureId, base: Slot, inputs: Vec<In>, continuation: Continuation }
        /// from a det frame that ends at base, call a nondet closure
        CallNondetClosure { closure: In, base: Slot, inputs: Vec<In>, continuation: Continuation }
        /// goto a procedure that lives on the same stack, and whose inputs are in this frame
        LastCall { procedure: ProcedureId }
        /// goto a det or semidet closure, in this frame
        LastCallClosure { closure: In, inputs: Vec<In> }
        /// from a nondet frame, call a det or semidet procedure
        NondetCallDet { procedure: ProcedureId, inputs: Vec<In>, continuation: Continuation }
        /// from a nondet frame, call a det or semidet closure
        NondetCallDetClosure { closure: In, inputs: Vec<In>, continuation: Continuation }
        /// from a nondet frame, call a nondet procedure
        NondetCall { procedure: ProcedureId, inputs: Vec<In>, continuation: Continuation }
        /// from a nondet frame, call a nondet closure
        NondetCallClosure { closure: In, inputs: Vec<In>, continuation: Continuation }
        /// goto a nondet procedure, in a new frame that returns to our caller
        NondetLastCall { procedure: ProcedureId, inputs: Vec<In> }
        /// goto a nondet closure, in this frame unless a choice still needs it
        NondetLastCallClosure { closure: In, inputs: Vec<In> }
        /// succeed with no outputs
        Return0 { values: [In; 0] }
        /// succeed: write the output to the slot that the continuation names
        Return1 { values: [In; 1] }
        /// succeed with two outputs
        Return2 { values: [In; 2] }
        /// succeed with three outputs
        Return3 { values: [In; 3] }
        /// succeed with more outputs
        Return { values: Vec<In> }
        /// fail out of a semidet procedure
        Fail {}

        /// start a nondet procedure: its frame, on top of the nondet stack, ends at this slot
        EnterNondet { end: Slot }
        /// if a choice still needs this nondet frame, goto target
        JumpIfNeeded { target: Target }
        /// free this nondet frame, unless a choice still needs it
        Release {}
        /// push a choice that resumes at target
        PushChoice { target: Target }
        /// push a choice that resumes at target; mark = the choice
        PushMark { mark: Out, target: Target }
        /// push a choice that only a throw resumes, at target; mark = the choice
        PushHandler { mark: Out, target: Target }
        /// pop the newest choice, and resume it
        Backtrack {}
        /// pop the marked choice and all above it
        Cut { mark: In }
        /// drop the marked choice, and keep those above it
        SoftCut { mark: In }
        /// unwind to the newest handler
        Throw { exception: In, label: LabelId }
        /// to = the exception that resumed this handler
        Catch { to: Out }

        /// store this thread in the reference holder, and go on with the one in the reference next
        ResumeThread { holder: In, next: In }
        /// store this thread in holder, and call the closure on empty stacks
        BeginThread { holder: In, closure: In }
        /// store this thread in holder, and end the run with the stacks of all these threads
        Deadlock { holder: In, threads: In }

        /// a CALL event: fill the three trace slots
        CallEvent { label: EventLabel, trace: Slot }
        /// a REDO event
        RedoEvent { label: EventLabel }
        /// an EXIT or FAIL event
        FinalEvent { label: EventLabel }
        /// an event inside a procedure
        InternalEvent { label: EventLabel }
        /// trap if the user has interrupted
        Poll {}

        /// count an internal event
        ProbeCount { counter: u32 }
        /// count a call from this site, and go to its callee's context; mark = the way back
        ProbeEnter { mark: Out, site: u32 }
        /// the same for a call that will end together with its caller
        ProbeEnterLast { site: u32 }
        /// name the site of a call whose callee is not known
        ProbeAnnounce { site: u32 }
        /// count a call of this procedure from the announced site; mark = the way back
        ProbeArrive { mark: Out, procedure: u32 }
        /// the calls since the mark have succeeded
        ProbeExit { mark: In }
        /// the calls since the mark have failed
        ProbeFail { mark: In }
        /// the calls since the mark have succeeded, and may be resumed from saved
        ProbeSuspend { mark: In, saved: [Out; 2] }
        /// the saved calls are resumed
        ProbeRedo { saved: [In; 2] }
        /// mark = the way back to this context
        ProbeMark { mark: Out }
        /// the calls since the mark have thrown
        ProbeUnwind { mark: In }
        /// this context has allocated so many words
        ProbeWords { words: u32 }
        /// this context has allocated what primitives have asked for since the last such probe
        ProbePrimitiveWords {}

        /// stop the machine: the first procedure succeeded with these outputs
        StopSucceeded { values: Vec<In> }
        /// stop the machine: the first procedure failed
        StopFailed {}
        /// stop the machine with an error: no run of a checked program comes here
        Unreachable {}
    } };
}

pub(crate) use instruction_table;

//! The kinds of I/O action.

macro_rules! actions {
    ($($variant:ident $name:literal,)*) => {
        /// A kind of contact with the outside. Recordings store its index, so only append.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u8)]
        pub(crate) enum Action { $($variant,)* }

        const NAMES: &[&str] = &[$($name,)*];
    };
}

actions! {
    WriteString "write_string",
    WriteChar "write_char",
    WriteInt "write_int",
    WriteBytes "write_bytes",
    Flush "flush_output",
    ReadChar "read_char",
    ReadByte "read_byte",
    ReadLine "read_line",
    ReadBytes "read_bytes",
    ReadRest "read_file",
    ReadTerm "read_term",
    PutBack "putback",
    Open "open",
    Close "close",
    Seek "seek",
    Offset "stream_offset",
    CurrentStream "current_stream",
    SetCurrentStream "set_current_stream",
    StreamName "stream_name",
    LineNumber "get_line_number",
    SetLineNumber "set_line_number",
    ProgramName "progname",
    Arguments "command_line_arguments",
    ExitStatus "get_exit_status",
    SetExitStatus "set_exit_status",
    Variable "get_environment_var",
    SetVariable "set_environment_var",
    Variables "get_environment_var_map",
    CallSystem "call_system",
    RemoveFile "remove_file",
    RenameFile "rename_file",
    MakeSymlink "make_symlink",
    ReadSymlink "read_symlink",
    CheckAccess "check_file_accessibility",
    FileStatus "file_status",
    MakeTemporary "make_temp",
    MakeDirectory "make_directory",
    ReadDirectory "read_directory",
    CurrentDirectory "current_directory",
    Time "time",
    ProcessTimes "times",
    LocalTime "localtime",
    MakeTime "mktime",
    Entropy "entropy",
}

impl Action {
    pub(super) fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    /// Whether a recording's replay does this too, so that the standard streams and the exit
    /// status come out as they did. None of these can touch a file.
    pub(super) fn is_shown_in_replay(self) -> bool {
        use Action::*;
        matches!(
            self,
            WriteString
                | WriteChar
                | WriteInt
                | WriteBytes
                | Flush
                | SetCurrentStream
                | SetExitStatus
        )
    }
}

/// The name of the action with this index.
pub(super) fn name_of(index: u8) -> Option<&'static str> {
    NAMES.get(usize::from(index)).copied()
}

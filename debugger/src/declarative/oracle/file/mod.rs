//! The file of saved answers. `docs/dd.md` describes its format.

mod read;
mod write;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::claim::Key;
use super::knowledge::Answer;
use crate::OutputFile;
use crate::mdb::command::cannot_read;

const HEADER: &str = "vm dd answers, version ";
/// Version 1 is the same without the line `END`, so it cannot show that it was cut short.
const VERSION: u32 = 2;
const END: &str = "end";
const EXPECT: &str = "expect";
/// Stands for an argument that has no value.
const UNBOUND: &str = "_";

/// An answer, and the line on which it starts.
pub type Located = (usize, Answer);

/// The lines that start with `%`, by the answer that they stand before or in. `None` is the end.
type Comments = FxHashMap<Option<Key>, String>;

/// Errors are messages, which name the file and the line that is at fault.
pub struct AnswersFile {
    path: PathBuf,
    comments: Comments,
}

impl AnswersFile {
    pub fn load(path: &Path) -> Result<(AnswersFile, Vec<Located>), String> {
        let bytes = std::fs::read(path).map_err(|error| cannot_read(path, &error))?;
        let parsed = read::parse(&bytes);
        let (answers, comments) =
            parsed.map_err(|(line, fault)| format!("{}:{line}: {fault}", path.display()))?;
        let path = path.to_owned();
        Ok((AnswersFile { path, comments }, answers))
    }

    /// A file that is missing or empty has no answers yet.
    pub fn load_or_begin(path: &Path) -> Result<(AnswersFile, Vec<Located>), String> {
        if path.metadata().is_ok_and(|found| found.len() > 0) {
            return AnswersFile::load(path);
        }
        let (path, comments) = (path.to_owned(), Comments::default());
        Ok((AnswersFile { path, comments }, Vec::new()))
    }

    pub fn save(&self, answers: &[Answer]) -> Result<(), String> {
        OutputFile::new(&self.path)?.write(&write::text(answers, &self.comments))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &str = "vm dd answers, version 1

expect func m '+\\x20\\:='/1-0
    type list.list(int)
    in [1]
    out \"a b\"

no pred m.inner q/2-1
    in 'a'
    out _
    fail
    solution
    with 1
    solution
    with 2

inadmissible pred m r/2-0
    out _
    out _
    throw \"bad\"
    io
    action write(\"x\")
";

    fn rewritten(text: &str) -> String {
        let (answers, comments) = read::parse(text.as_bytes()).unwrap();
        let answers = Vec::from_iter(answers.into_iter().map(|(_, answer)| answer));
        write::text(&answers, &comments)
    }

    fn faulty_line(bytes: impl AsRef<[u8]>) -> Option<usize> {
        read::parse(bytes.as_ref()).err().map(|(line, _)| line)
    }

    #[test]
    fn version_1_is_read_whole_and_written_back() {
        let version_2 = VERSION_1.replace("version 1", "version 2") + "\nend\n";
        assert_eq!(rewritten(VERSION_1), version_2);
        assert_eq!(rewritten(&version_2), version_2);
    }

    #[test]
    fn a_file_that_was_cut_anywhere_is_refused() {
        let whole = rewritten(VERSION_1);
        for length in 0..whole.trim_end().len() {
            assert!(faulty_line(&whole[..length]).is_some(), "{length}");
        }
    }

    #[test]
    fn comments_and_appended_answers_are_kept() {
        let edited = "vm dd answers, version 2\n% One.\nyes pred m p/1-0\n% Two.\nin 1\nend\n\
            % Three.\nno pred m p/1-0\nin 2\n% Four.\n";
        let saved = "vm dd answers, version 2\n\n% One.\n% Two.\nyes pred m p/1-0\n    in 1\n\
            \n% Three.\nno pred m p/1-0\n    in 2\n\n% Four.\nend\n";
        assert_eq!(rewritten(edited), saved);
        assert_eq!(rewritten(saved), saved);
    }

    #[test]
    fn any_name_is_read_back() {
        for name in [r"'a\x20\b'", "':-'", "'-'", "''", r"'it\'s'", "'%'"] {
            let text = format!("{HEADER}2\n\nyes pred {name} {name}/0-0\n\nend\n");
            assert_eq!(rewritten(&text), text);
        }
    }

    #[test]
    fn faults_name_their_line() {
        let changed = |old, new| faulty_line(VERSION_1.replace(old, new));
        assert_eq!(changed("version 1", "version 3"), Some(1));
        assert_eq!(
            changed("    with 2\n", "    with 2\n    with 3\n"),
            Some(16)
        );
        assert_eq!(changed("    with 2\n", ""), Some(8));
        assert_eq!(changed("    in 'a'\n", ""), Some(8));
        assert_eq!(
            faulty_line([VERSION_1.as_bytes(), b"% caf\xe9"].concat()),
            Some(23)
        );
    }
}

//! A file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::mdb::command::reason;

/// A file that is there already keeps its permissions, and a link to it stays a link.
pub struct OutputFile {
    /// As the user named it.
    shown: PathBuf,
    /// It stays the same file if the program changes its directory.
    path: PathBuf,
}

impl OutputFile {
    /// Fails now if the file cannot be written, so that no long run is wasted.
    pub fn new(shown: &Path) -> Result<OutputFile, String> {
        OutputFile::open(shown).map_err(|error| cannot_write(shown, &error))
    }

    pub fn write(&self, text: &str) -> Result<(), String> {
        (self.put(text)).map_err(|error| cannot_write(&self.shown, &error))
    }

    /// `new`, for a caller that has its own words for a failure.
    pub(crate) fn open(shown: &Path) -> io::Result<OutputFile> {
        let path = match is_device(shown) {
            true => std::path::absolute(shown),
            false => fs::canonicalize(shown).or_else(|_| std::path::absolute(shown)),
        };
        let file = OutputFile {
            shown: shown.to_owned(),
            path: path?,
        };
        if file.path.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if !is_device(&file.path) {
            // Renaming would replace even a file that is protected from writing.
            match File::options().append(true).open(&file.path) {
                Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
                _ => file.draft()?,
            };
        }
        Ok(file)
    }

    /// `write`, for such a caller.
    pub(crate) fn put(&self, text: &str) -> io::Result<()> {
        let replace = || {
            let mut draft = self.draft()?;
            draft.write_all(text.as_bytes())?;
            if let Ok(old) = fs::metadata(&self.path) {
                draft.as_file().set_permissions(old.permissions())?;
            }
            draft.as_file().sync_all()?;
            Ok(_ = draft.persist(&self.path)?)
        };
        match is_device(&self.path) {
            true => (File::options().append(true).open(&self.path))
                .and_then(|mut device| device.write_all(text.as_bytes())),
            false => replace(),
        }
    }

    pub(crate) fn shown(&self) -> &Path {
        &self.shown
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn directory(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new("/"))
    }

    fn draft(&self) -> io::Result<NamedTempFile> {
        // The crate's own way gives errors that name the draft, of which the user knows nothing.
        let create = |path: &Path| File::create_new(path);
        tempfile::Builder::new().make_in(self.directory(), create)
    }
}

/// A pipe or a terminal cannot be replaced, nor may the file that `/dev/stdout` leads to.
fn is_device(path: &Path) -> bool {
    let descriptors = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"];
    descriptors.iter().any(|start| path.starts_with(start))
        || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> String {
    format!("cannot write `{}': {}", path.display(), reason(error))
}

//! Files and directories by name.

use super::process::entropy;
use super::{Answer, Numbers, Primitive, Status, act, ask, ask_list, path};
use crate::outside::Argument::{Int, Text};
use crate::outside::{Action, Failure, Outcome};
use crate::primitives::signature::{List, YesNo};
use crate::runtime::Runtime;
use std::ffi::CString;
use std::os::unix::ffi::OsStringExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt, symlink};
use std::{env, fs, io};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("file.remove", remove),
    primitive!("file.rename", rename),
    primitive!("file.make_symlink", make_symlink),
    primitive!("file.read_symlink", read_symlink),
    primitive!("file.check_access", check_access),
    primitive!("file.status", status),
    primitive!("file.make_temporary", make_temporary),
    primitive!("file.make_directory", make_directory),
    primitive!("file.read_directory", read_directory),
    primitive!("file.current_directory", current_directory),
];

/// Removes a symbolic link itself, never what it names.
fn remove(runtime: &mut Runtime, name: &[u8], YesNo(recursively): YesNo) -> Status {
    act(runtime, Action::RemoveFile, &[Text(name)], |_| {
        let remove = match (fs::symlink_metadata(path(name))?.is_dir(), recursively) {
            (false, _) => fs::remove_file,
            (true, false) => fs::remove_dir,
            (true, true) => fs::remove_dir_all,
        };
        Ok(remove(path(name))?)
    })
}

fn rename(runtime: &mut Runtime, old: &[u8], new: &[u8]) -> Status {
    act(runtime, Action::RenameFile, &[Text(old), Text(new)], |_| {
        Ok(fs::rename(path(old), path(new))?)
    })
}

fn make_symlink(runtime: &mut Runtime, target: &[u8], link: &[u8]) -> Status {
    let arguments = [Text(target), Text(link)];
    act(runtime, Action::MakeSymlink, &arguments, |_| {
        Ok(symlink(path(target), path(link))?)
    })
}

fn read_symlink(runtime: &mut Runtime, link: &[u8]) -> Answer<Vec<u8>> {
    ask(runtime, Action::ReadSymlink, &[Text(link)], |_| {
        Ok(fs::read_link(path(link))?.into_os_string().into_vec())
    })
}

/// `wanted` has the bits 4, 2 and 1 for reading, writing and executing.
fn check_access(runtime: &mut Runtime, name: &[u8], wanted: i32) -> Status {
    let arguments = [Text(name), Int(wanted.into())];
    act(runtime, Action::CheckAccess, &arguments, |_| {
        let name = CString::new(name).map_err(|_| Failure::INVALID)?;
        // SAFETY: the name is a null-terminated string that outlives the call.
        match unsafe { libc::access(name.as_ptr(), wanted) } {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error().into()),
        }
    })
}

/// After the status: a constant of `io.file_type`, the time of the last change, and the device and
/// inode that identify the file.
fn status(runtime: &mut Runtime, name: &[u8], YesNo(follow_links): YesNo) -> Numbers {
    use libc::{S_IFBLK, S_IFCHR, S_IFDIR, S_IFIFO, S_IFLNK, S_IFREG, S_IFSOCK};
    const KINDS: [libc::mode_t; 7] = [
        S_IFREG, S_IFDIR, S_IFLNK, S_IFIFO, S_IFSOCK, S_IFCHR, S_IFBLK,
    ];
    const UNKNOWN: i64 = 10;
    let (status, [mode, modified, device, inode]) =
        ask(runtime, Action::FileStatus, &[Text(name)], |_| {
            let examine = if follow_links {
                fs::metadata
            } else {
                fs::symlink_metadata
            };
            let file = examine(path(name))?;
            Ok([
                file.mode().into(),
                file.mtime(),
                file.dev() as i64,
                file.ino() as i64,
            ])
        })?;
    let kind = KINDS
        .iter()
        .position(|&kind| kind == mode as libc::mode_t & libc::S_IFMT);
    Ok((
        status,
        kind.map_or(UNKNOWN, |kind| kind as i64),
        modified,
        device,
        inode,
    ))
}

/// Makes a file or directory that only this user can read, with a random middle to its name.
fn make_temporary(
    runtime: &mut Runtime,
    prefix: &[u8],
    suffix: &[u8],
    YesNo(is_directory): YesNo,
) -> Answer<Vec<u8>> {
    let attempt = || -> Outcome<Vec<u8>> {
        let name = [
            prefix,
            format!("{:08x}", entropy()? as u32).as_bytes(),
            suffix,
        ]
        .concat();
        if is_directory {
            fs::DirBuilder::new().mode(0o700).create(path(&name))?;
        } else {
            fs::File::options()
                .write(true)
                .create_new(true)
                .mode(0o600)
                .open(path(&name))?;
        }
        Ok(name)
    };
    let arguments = [Text(prefix), Text(suffix)];
    ask(runtime, Action::MakeTemporary, &arguments, |_| {
        let taken = Err(Failure(libc::EEXIST));
        (0..100)
            .map(|_| attempt())
            .find(|outcome| *outcome != taken)
            .unwrap_or(taken)
    })
}

fn make_directory(runtime: &mut Runtime, name: &[u8], YesNo(with_parents): YesNo) -> Status {
    act(runtime, Action::MakeDirectory, &[Text(name)], |_| {
        Ok(fs::DirBuilder::new()
            .recursive(with_parents)
            .create(path(name))?)
    })
}

/// The names in a directory, sorted, so that the file system's order never shows.
fn read_directory(runtime: &mut Runtime, name: &[u8]) -> Answer<List<Vec<Vec<u8>>>> {
    ask_list(runtime, Action::ReadDirectory, &[Text(name)], |_| {
        let names = fs::read_dir(path(name))?.map(|entry| Ok(entry?.file_name().into_vec()));
        let mut names = names.collect::<Outcome<Vec<_>>>()?;
        names.sort();
        Ok(names)
    })
}

fn current_directory(runtime: &mut Runtime) -> Answer<Vec<u8>> {
    ask(runtime, Action::CurrentDirectory, &[], |_| {
        Ok(env::current_dir()?.into_os_string().into_vec())
    })
}

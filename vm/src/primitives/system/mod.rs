//! The primitives that touch the outside. Each is one action through its gate.
//!
//! The first output of each is a status: 0 for success, -1 for the end of a stream or nothing
//! found, and otherwise an `errno`. Any second output means something only after success.

mod clock;
mod files;
mod process;
mod streams;

use super::Primitive;
use super::signature::List;
use crate::outside::{Action, Argument, Halt, Logged, Outcome, World};
use crate::runtime::Runtime;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

pub(super) const LISTS: &[&[Primitive]] = &[
    clock::PRIMITIVES,
    files::PRIMITIVES,
    process::PRIMITIVES,
    streams::PRIMITIVES,
];

type Status = Result<i32, Halt>;
/// A status and four numbers.
type Numbers = Result<(i32, i64, i64, i64, i64), Halt>;
type Answer<T> = Result<(i32, T), Halt>;

/// An action that gives a value.
#[inline]
fn ask<T: Logged + Default>(
    runtime: &mut Runtime,
    action: Action,
    arguments: &[Argument<'_>],
    perform: impl FnOnce(&mut World) -> Outcome<T>,
) -> Answer<T> {
    Ok(match runtime.outside.act(action, arguments, perform)? {
        Ok(value) => (0, value),
        Err(failure) => (failure.0, T::default()),
    })
}

/// An action that gives a list.
fn ask_list<T>(
    runtime: &mut Runtime,
    action: Action,
    arguments: &[Argument<'_>],
    perform: impl FnOnce(&mut World) -> Outcome<Vec<T>>,
) -> Answer<List<Vec<T>>>
where
    Vec<T>: Logged,
{
    let (status, items) = ask(runtime, action, arguments, perform)?;
    Ok((status, List(items)))
}

/// An action that gives only its status.
#[inline]
fn act(
    runtime: &mut Runtime,
    action: Action,
    arguments: &[Argument<'_>],
    perform: impl FnOnce(&mut World) -> Outcome<()>,
) -> Status {
    Ok(ask(runtime, action, arguments, perform)?.0)
}

fn path(name: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(name))
}

//! The process: its arguments, exit status and environment, and the commands that it runs.

use super::{Answer, Primitive, Status, act, ask, ask_list, path};
use crate::outside::Argument::{Int, Text};
use crate::outside::{Action, Failure, Outcome, World};
use crate::primitives::signature::List;
use crate::runtime::Runtime;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("io.program_name", program_name),
    primitive!("io.arguments", arguments),
    primitive!("io.exit_status", exit_status),
    primitive!("io.set_exit_status", set_exit_status),
    primitive!("io.variable", variable),
    primitive!("io.set_variable", set_variable),
    primitive!("io.variables", variables),
    primitive!("io.call_system", call_system),
    primitive!("io.entropy", draw_entropy),
    primitive!("io.error_message", |code: i32| Failure(code).message()),
    primitive!("io.error_name", error_name),
];

fn program_name(runtime: &mut Runtime) -> Answer<Vec<u8>> {
    ask(runtime, Action::ProgramName, &[], |world| {
        Ok(world.program_name.clone())
    })
}

fn arguments(runtime: &mut Runtime) -> Answer<List<Vec<Vec<u8>>>> {
    ask_list(runtime, Action::Arguments, &[], |world| {
        Ok(world.arguments.clone())
    })
}

fn exit_status(runtime: &mut Runtime) -> Answer<i64> {
    ask(runtime, Action::ExitStatus, &[], |world| {
        Ok(world.exit_status)
    })
}

fn set_exit_status(runtime: &mut Runtime, status: i64) -> Status {
    act(runtime, Action::SetExitStatus, &[Int(status)], |world| {
        world.exit_status = status;
        Ok(())
    })
}

fn variable(runtime: &mut Runtime, name: &[u8]) -> Answer<Vec<u8>> {
    ask(runtime, Action::Variable, &[Text(name)], |world| {
        world.environment().get(name).cloned().ok_or(Failure::END)
    })
}

fn set_variable(runtime: &mut Runtime, name: &[u8], value: &[u8]) -> Status {
    let arguments = [Text(name), Text(value)];
    act(runtime, Action::SetVariable, &arguments, |world| {
        if name.is_empty() || name.contains(&b'=') {
            return Err(Failure::INVALID);
        }
        world.environment().insert(name.to_vec(), value.to_vec());
        Ok(())
    })
}

/// Names and values in turn.
fn variables(runtime: &mut Runtime) -> Answer<List<Vec<Vec<u8>>>> {
    ask_list(runtime, Action::Variables, &[], |world| {
        let pairs = world.environment().iter();
        Ok(pairs
            .flat_map(|(name, value)| [name.clone(), value.clone()])
            .collect())
    })
}

fn call_system(runtime: &mut Runtime, script: &[u8]) -> Answer<i64> {
    ask(runtime, Action::CallSystem, &[Text(script)], |world| {
        run_shell(world, script)
    })
}

/// Gives the status as `wait` encodes it.
fn run_shell(world: &mut World, script: &[u8]) -> Outcome<i64> {
    world.flush_console()?;
    let variables = world.environment().iter();
    let mut command = Command::new("/bin/sh");
    command.arg("-c").arg(path(script)).env_clear();
    command.envs(variables.map(|(name, value)| (path(name), path(value))));
    let console = world.console();
    let status = if console.is_redirected() {
        let output = command.output()?;
        console.write_output(&output.stdout)?;
        console.write_error(&output.stderr)?;
        output.status
    } else {
        command.status()?
    };
    Ok(status.into_raw().into())
}

fn draw_entropy(runtime: &mut Runtime) -> Answer<i64> {
    ask(runtime, Action::Entropy, &[], |_| entropy())
}

/// 64 bits from the system's source of randomness.
pub(super) fn entropy() -> Outcome<i64> {
    let mut bytes = [0u8; 8];
    // SAFETY: the length is that of the buffer.
    match unsafe { libc::getentropy(bytes.as_mut_ptr().cast(), bytes.len()) } {
        0 => Ok(i64::from_le_bytes(bytes)),
        _ => Err(std::io::Error::last_os_error().into()),
    }
}

fn error_name(code: i32) -> String {
    macro_rules! names {
        ($($name:ident)*) => { [$((libc::$name, stringify!($name))),*] };
    }
    let names = names!(
        E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY
        ECANCELED ECHILD ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDOM EDQUOT
        EEXIST EFAULT EFBIG EHOSTUNREACH EIDRM EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR
        ELOOP EMFILE EMLINK EMSGSIZE ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENFILE ENOBUFS
        ENODEV ENOENT ENOEXEC ENOLCK ENOMEM ENOMSG ENOPROTOOPT ENOSPC ENOSYS ENOTCONN ENOTDIR
        ENOTEMPTY ENOTSOCK ENOTSUP ENOTTY ENXIO EOVERFLOW EPERM EPIPE EPROTO ERANGE EROFS ESPIPE
        ESRCH ESTALE ETIMEDOUT ETXTBSY EXDEV
    );
    let found = names.iter().find(|&&(number, _)| number == code);
    found.map_or_else(|| format!("errno {code}"), |&(_, name)| name.to_owned())
}

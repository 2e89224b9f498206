//! Clocks and time zones.

use super::{Answer, Numbers, Primitive, ask};
use crate::outside::Argument::Int;
use crate::outside::{Action, Failure, Outcome};
use crate::primitives::signature::{Items, List};
use crate::runtime::Runtime;
use std::io;
use std::mem::zeroed;
use std::time::SystemTime;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("time.now", now),
    primitive!("time.process_times", process_times),
    primitive!("time.to_local", to_local),
    primitive!("time.from_local", from_local),
    primitive!("time.to_universal", to_universal),
];

/// Microseconds since 1970.
fn now(runtime: &mut Runtime) -> Answer<i64> {
    ask(runtime, Action::Time, &[], |_| {
        let elapsed = SystemTime::UNIX_EPOCH.elapsed();
        Ok(elapsed.map_err(|_| Failure::INVALID)?.as_micros() as i64)
    })
}

/// User and system time, in microseconds.
fn usage(who: libc::c_int) -> Outcome<[i64; 2]> {
    // SAFETY: all zeros is a valid `rusage`, and the call writes only to it.
    let (status, usage) = unsafe {
        let mut usage: libc::rusage = zeroed();
        (libc::getrusage(who, &mut usage), usage)
    };
    if status != 0 {
        return Err(io::Error::last_os_error().into());
    }
    let microseconds = |time: libc::timeval| time.tv_sec * 1_000_000 + time.tv_usec as libc::time_t;
    Ok([usage.ru_utime, usage.ru_stime].map(microseconds))
}

/// After the status: the user and system time of this process, and then of its children.
fn process_times(runtime: &mut Runtime) -> Numbers {
    let (status, [user, system, child_user, child_system]) =
        ask(runtime, Action::ProcessTimes, &[], |_| {
            let (own, children) = (usage(libc::RUSAGE_SELF)?, usage(libc::RUSAGE_CHILDREN)?);
            Ok([own[0], own[1], children[0], children[1]])
        })?;
    Ok((status, user, system, child_user, child_system))
}

type Conversion = unsafe extern "C" fn(*const libc::time_t, *mut libc::tm) -> *mut libc::tm;

/// The fields of a `tm`, in the order of those of `time.tm`.
fn fields(time: &mut libc::tm) -> [&mut libc::c_int; 9] {
    let libc::tm {
        tm_year,
        tm_mon,
        tm_mday,
        tm_hour,
        tm_min,
        tm_sec,
        tm_yday,
        tm_wday,
        tm_isdst,
        ..
    } = time;
    [
        tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec, tm_yday, tm_wday, tm_isdst,
    ]
}

fn blank_time() -> libc::tm {
    // SAFETY: all zeros is a valid `tm`.
    unsafe { zeroed() }
}

fn broken_down(seconds: i64, convert: Conversion) -> Outcome<[i64; 9]> {
    let mut time = blank_time();
    // SAFETY: both pointers are valid for the call, and nothing in `vm` changes the environment.
    if unsafe { convert(&seconds, &mut time) }.is_null() {
        return Err(Failure(libc::EOVERFLOW));
    }
    Ok(fields(&mut time).map(|field| i64::from(*field)))
}

fn to_universal(seconds: i64) -> Option<List<[i64; 9]>> {
    broken_down(seconds, libc::gmtime_r).ok().map(List)
}

fn to_local(runtime: &mut Runtime, seconds: i64) -> Answer<List<[i64; 9]>> {
    let (status, fields) = ask(runtime, Action::LocalTime, &[Int(seconds)], |_| {
        broken_down(seconds, libc::localtime_r)
    })?;
    Ok((status, List(fields)))
}

fn from_local(runtime: &mut Runtime, values: Items<i64>) -> Answer<i64> {
    let arguments: Vec<_> = values.clone().map(Int).collect();
    ask(runtime, Action::MakeTime, &arguments, |_| {
        let mut time = blank_time();
        for (field, value) in fields(&mut time).into_iter().zip(values) {
            *field = value.try_into().map_err(|_| Failure(libc::EOVERFLOW))?;
        }
        // The result -1 is also a time, so failure shows by this field staying as it is.
        time.tm_wday = -1;
        // SAFETY: the pointer is valid for the call, and nothing in `vm` changes the environment.
        let seconds = unsafe { libc::mktime(&mut time) };
        (time.tm_wday >= 0)
            .then_some(seconds)
            .ok_or(Failure(libc::EOVERFLOW))
    })
}

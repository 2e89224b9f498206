//! Tests of recordings that are whole, cut, damaged, or not of this run.

use super::super::tests::{Screen, read, with_input, write};
use super::*;
use crate::outside::{Action, Argument, Failure, Halt, Handle, OpenMode, Outside};
use std::fs;
use tempfile::NamedTempFile;

/// A run of three actions.
fn recorded() -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    let (mut outside, _) = with_input("xy");
    outside.record_to(file.path(), b"program").unwrap();
    assert_eq!(read(&mut outside), Ok(Ok('x')));
    assert_eq!(write(&mut outside, 1, &"long\n".repeat(40)), Ok(Ok(())));
    assert_eq!(read(&mut outside), Ok(Ok('y')));
    file
}

fn actions_in(bytes: &[u8]) -> Result<u64, RecordingError> {
    load(bytes, b"program").map(|(log, _)| log.length())
}

#[test]
fn a_replay_needs_no_input_and_shows_output_once() {
    let (mut outside, screen) = with_input("other");
    outside.replay_from(recorded().path(), b"program").unwrap();
    for _ in 0..2 {
        outside.seek(0);
        outside.cut();
        assert_eq!(read(&mut outside), Ok(Ok('x')));
        assert_eq!(write(&mut outside, 1, "shown\n"), Ok(Ok(())));
        assert_eq!(read(&mut outside), Ok(Ok('y')));
        assert_eq!(read(&mut outside), Err(Halt::RecordingEnded));
    }
    assert_eq!(screen.text(), "shown\n");
    assert_eq!(outside.console().read_line().as_deref(), Some("other"));
}

#[test]
fn a_file_cut_anywhere_keeps_its_whole_actions() {
    let bytes = fs::read(recorded()).unwrap();
    let mut counts: Vec<_> = (0..=bytes.len())
        .map(|end| actions_in(&bytes[..end]).ok())
        .collect();
    counts.dedup();
    assert_eq!(counts, [None, Some(0), Some(1), Some(2), Some(3)]);
}

#[test]
fn every_flipped_bit_and_every_lost_byte_is_noticed() {
    let bytes = fs::read(recorded()).unwrap();
    for index in 0..bytes.len() {
        for bit in 0..8 {
            let mut damaged = bytes.clone();
            damaged[index] ^= 1 << bit;
            assert!(actions_in(&damaged).is_err(), "bit {bit} of byte {index}");
        }
    }
    // A loss within the last record is a cut.
    for index in 0..bytes.len() - 7 {
        let damaged = [&bytes[..index], &bytes[index + 1..]].concat();
        assert!(actions_in(&damaged).is_err(), "byte {index}");
    }
}

#[test]
fn other_programs_and_other_files_are_refused() {
    let file = recorded();
    let replayed = Outside::default().replay_from(file.path(), b"another");
    assert!(matches!(replayed, Err(RecordingError::OtherProgram)));
    Outside::default()
        .record_to(file.path(), b"another")
        .unwrap();
    fs::write(&file, "main(!IO).").unwrap();
    assert!(
        Outside::default()
            .record_to(file.path(), b"program")
            .is_err()
    );
    assert_eq!(fs::read(&file).unwrap(), b"main(!IO).");
}

/// These bytes must replay in every release.
#[test]
fn version_one_still_opens() {
    let stored = b"mercury-vm recording\n\
            \x01\x00\x00\x00\x01\xfe\x70\xb1\x9e\x07\x82\x08\xf7\x05\x05\x02\
            \x04\x00\x02\xf0\x01\x36\xf4\x05\xd4\x01\xfe\xff\x6d\x90\x6e\x30";
    let (log, _) = load(&stored[..], b"p").unwrap();
    assert_eq!(
        log.describe(0).unwrap().to_string(),
        "read_char(stdin, 'x')"
    );
}

fn replaying(file: &NamedTempFile) -> (Outside, Screen) {
    let (mut outside, screen) = with_input("");
    outside.replay_from(file.path(), b"program").unwrap();
    (outside, screen)
}

/// A recording of whatever `run` does.
fn recording_of(run: impl FnOnce(&mut Outside)) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    let (mut outside, _) = with_input("");
    outside.record_to(file.path(), b"program").unwrap();
    run(&mut outside);
    file
}

fn open(outside: &mut Outside, file: &Path) -> Result<i64, String> {
    let name = file.as_os_str().as_encoded_bytes();
    let opened = outside.act(Action::Open, &[Argument::Text(name)], |world| {
        world.open(name, OpenMode::Write)
    });
    opened
        .map(|handle| handle.unwrap().0)
        .map_err(|halt| halt.to_string())
}

#[test]
fn a_replay_that_asks_something_else_says_what() {
    let (first, second) = (NamedTempFile::new().unwrap(), NamedTempFile::new().unwrap());
    let file = recording_of(|outside| assert_eq!(open(outside, first.path()), Ok(3)));
    let (mut outside, _) = replaying(&file);
    let halt = read(&mut outside).unwrap_err().to_string();
    assert!(halt.ends_with("action 0: it asks for `read_char` in place of `open`"));
    let halt = open(&mut outside, second.path()).unwrap_err();
    assert!(halt.ends_with("action 0: it gives `open` other arguments"));
    assert_eq!(open(&mut outside, first.path()), Ok(3));
}

#[test]
fn a_replay_writes_neither_what_failed_nor_to_the_file_of_a_query() {
    let (own, queried) = (NamedTempFile::new().unwrap(), NamedTempFile::new().unwrap());
    let run = |outside: &mut Outside| {
        let handle = open(outside, own.path()).unwrap();
        assert_eq!(write(outside, handle, "private"), Ok(Ok(())));
        let closed = outside.act(Action::Close, &[], |world| world.close(Handle(1)));
        assert_eq!(closed, Ok(Ok(())));
        assert_eq!(write(outside, 1, "late\n"), Ok(Err(Failure::BAD_STREAM)));
    };
    let (mut outside, screen) = replaying(&recording_of(run));
    outside.set_bypassed(true);
    open(&mut outside, queried.path()).unwrap();
    outside.set_bypassed(false);
    run(&mut outside);
    drop(outside);
    assert_eq!(screen.text(), "");
    assert_eq!(fs::read(queried).unwrap(), b"");
}

#[test]
fn an_action_of_a_later_release_is_not_called_damage() {
    let file = NamedTempFile::new().unwrap();
    let mut recorder = Recorder::create(file.path(), b"program").unwrap();
    recorder.append(&[200, 5, 0, 0]).unwrap();
    let loaded = actions_in(&fs::read(file).unwrap());
    assert!(matches!(loaded, Err(RecordingError::UnknownAction(200))));
}

/// A checksum guards against accidents only, so what passes it must still be safe to use.
#[test]
fn intact_records_of_nonsense_are_refused_or_harmless() {
    let mut random = fastrand::Rng::with_seed(3);
    let (file, mut accepted) = (NamedTempFile::new().unwrap(), 0);
    for _ in 0..3000 {
        let mut contents = vec![Action::ReadChar as u8, 5, 2, 4, 0];
        let length = random.usize(..6);
        contents.extend((0..length).map(|_| [random.u8(..8), random.u8(..)][random.usize(..2)]));
        Recorder::create(file.path(), b"program")
            .unwrap()
            .append(&contents)
            .unwrap();
        let mut outside = Outside::default();
        if outside.replay_from(file.path(), b"program").is_ok() {
            accepted += 1;
            assert!(
                outside
                    .describe(0)
                    .unwrap()
                    .to_string()
                    .starts_with("read_char(stdin")
            );
            // Tag 2 is a character, and tag 6 a failure.
            assert!(read(&mut outside).is_err() || matches!(contents[5], 2 | 6));
        }
    }
    assert!((1..3000).contains(&accepted));
}

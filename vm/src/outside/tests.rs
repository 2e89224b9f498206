//! Tests of the gate: each action is done once, and the log stays small.

use super::*;
use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

/// Collects standard output and error in the order of their arrival.
#[derive(Clone, Default)]
pub(super) struct Screen(Rc<RefCell<Vec<u8>>>);

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Screen {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.0.borrow()).into_owned()
    }
}

pub(super) fn with_input(input: &'static str) -> (Outside, Screen) {
    let (outside, screen) = (Outside::default(), Screen::default());
    outside.console().redirect(StandardStreams {
        input: Box::new(input.as_bytes()),
        output: Box::new(screen.clone()),
        errors: Box::new(screen.clone()),
    });
    (outside, screen)
}

pub(super) fn write(outside: &mut Outside, handle: i64, text: &str) -> Result<Outcome<()>, Halt> {
    let (handle, text) = (Handle(handle), text.as_bytes());
    let arguments = [Argument::Stream(handle), Argument::Text(text)];
    outside.act(Action::WriteString, &arguments, |world| {
        world.stream(handle)?.write(text)
    })
}

pub(super) fn read(outside: &mut Outside) -> Result<Outcome<char>, Halt> {
    outside.act(Action::ReadChar, &[Argument::Stream(Handle(-1))], |world| {
        world.stream(Handle(-1))?.read_character()
    })
}

#[test]
fn going_back_replays_and_cutting_repeats() {
    let (mut outside, screen) = with_input("é!");
    outside.start_logging();
    for _ in 0..2 {
        outside.seek(0);
        assert_eq!(write(&mut outside, -2, "once\n"), Ok(Ok(())));
        assert_eq!(read(&mut outside), Ok(Ok('é')));
    }
    assert_eq!(screen.text(), "once\n");
    let described = |outside: &Outside, action| outside.describe(action).unwrap().to_string();
    assert_eq!(described(&outside, 0), r#"write_string(stdout, "once\n")"#);
    outside.seek(0);
    assert_eq!(read(&mut outside), Err(Halt::Diverged { action: 0 }));
    outside.seek(1);
    outside.cut();
    assert_eq!(read(&mut outside), Ok(Ok('!')));
    assert_eq!(read(&mut outside), Ok(Err(Failure::END)));
    assert_eq!(described(&outside, 2), "read_char(stdin, eof)");
}

#[test]
fn the_standard_streams_keep_their_order_and_share_input() {
    let (mut outside, screen) = with_input("step\r\nxnext");
    let console = outside.console();
    write(&mut outside, 1, "a").unwrap().unwrap();
    write(&mut outside, 2, "b").unwrap().unwrap();
    console.write_output(b"mdb> ").unwrap();
    assert_eq!(console.read_line().as_deref(), Some("step"));
    assert_eq!(screen.text(), "abmdb> ");
    assert_eq!(read(&mut outside), Ok(Ok('x')));
    assert_eq!(console.read_line().as_deref(), Some("next"));
    assert_eq!(console.read_line(), None);
}

#[test]
fn random_seeks_and_cuts_agree_with_a_model() {
    let mut random = fastrand::Rng::with_seed(7);
    let (mut outside, mut model) = (Outside::default(), Vec::new());
    outside.start_logging();
    for _ in 0..60 {
        let start = random.usize(..=model.len());
        outside.seek(start as u64);
        if random.u8(..4) == 0 {
            outside.cut();
            model.truncate(start);
        }
        for position in start..start + random.usize(..9000) {
            let fresh = random.i64(..) >> random.u8(..64);
            if position == model.len() {
                model.push(fresh);
            }
            let outcome = outside.act(Action::Time, &[], |_| Ok(fresh));
            assert_eq!(outcome, Ok(Ok(model[position])));
        }
        assert_eq!(outside.logged(), model.len() as u64);
    }
}

#[test]
fn a_long_run_of_writes_takes_bounded_memory_and_still_replays() {
    let mut outside = Outside::default();
    outside.start_logging();
    let arguments = [Argument::Text(&[b'x'; 1000])];
    for _ in 0..100_000 {
        let outcome = outside.act(Action::WriteString, &arguments, |_| Ok(()));
        assert_eq!(outcome, Ok(Ok(())));
    }
    assert!(outside.log_size() < 40 << 20);
    assert!(outside.describe(5).is_none() && outside.describe(99_999).is_some());
    outside.seek(5);
    let outcome = outside.act::<()>(Action::WriteString, &[], |_| Err(Failure::INVALID));
    assert_eq!(outcome, Ok(Ok(())));
}

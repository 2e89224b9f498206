//! A run checks only the library procedures that it reaches. This checks them all.

mod support;

#[test]
fn the_whole_library_checks_without_a_warning() {
    let outcome = support::Scratch::empty().vm(&["check", "--library"], "");
    assert_eq!((outcome.output.as_str(), outcome.status), ("", Some(0)));
}

//! `dd --zoom`: asks about the decisions and bindings inside a guilty clause, in the order in
//! which they were made. The first that is wrong is the bug.

use rustc_hash::FxHashSet;
use vm_machine::bytecode::Port;

use super::account::{self, Candidate};
use super::{excerpt, replaying};
use crate::declarative::tree::dead_end::{self, Cause};
use crate::declarative::tree::{Node, Tree};
use crate::mdb::Session;
use crate::mdb::command::Outcome;

enum Finding {
    AllRight,
    Guilty(Candidate),
    Quit,
}

pub fn run(session: &mut Session, tree: &Tree, node: Node) -> Outcome {
    let finding = match node.port {
        Port::Fail => search_dead_ends(session, tree, node)?,
        _ => search_route(session, tree, node)?,
    };
    match finding {
        Finding::AllRight => session
            .console
            .line("No one goal is to blame: a case is missing."),
        Finding::Guilty(guilty) => {
            session.console.line("The bug is in this goal:");
            show(session, &guilty);
        }
        Finding::Quit => {}
    }
    Ok(())
}

/// The route gave a wrong result, so its last goal is to blame if no other is.
fn search_route(session: &mut Session, tree: &Tree, node: Node) -> Outcome<Finding> {
    replaying(session, |context| context.replay.go_to(node.event))?;
    let Some(route) = excerpt::route(&session.engine, tree, node) else {
        return Ok(Finding::AllRight);
    };
    let ending = route.end.map(|goal| (goal, "This threw"));
    let mut candidates = account::candidates(session, tree, node, &route, ending);
    let last = candidates.pop();
    Ok(match (ask_each(session, candidates), last) {
        (Finding::AllRight, Some(last)) => Finding::Guilty(last),
        (finding, _) => finding,
    })
}

/// An answer is missing, so the clause gave up somewhere that it should not have.
fn search_dead_ends(session: &mut Session, tree: &Tree, node: Node) -> Outcome<Finding> {
    let mut asked = FxHashSet::default();
    for retreat in dead_end::retreats(tree, &session.engine, node) {
        replaying(session, |context| context.replay.go_to(retreat))?;
        let Some((route, goal, cause)) = dead_end::before(tree, &session.engine, node, retreat)
        else {
            continue;
        };
        let happening = match cause {
            Cause::Test => "This failed",
            Cause::OneOfTests => "This failed, or else a test after it",
            Cause::NoArm => "No arm or clause matched here",
            Cause::Negation => "This held, so its negation failed",
        };
        let mut candidates =
            account::candidates(session, tree, node, &route, Some((goal, happening)));
        candidates.retain(|found| asked.insert((found.span.start, found.account.clone())));
        match ask_each(session, candidates) {
            Finding::AllRight => {}
            finding => return Ok(finding),
        }
    }
    Ok(Finding::AllRight)
}

fn show(session: &mut Session, candidate: &Candidate) {
    let line = excerpt::located_line(session.engine.program(), candidate.span);
    session
        .console
        .line(format_args!("{line}\n    {}", candidate.account));
}

fn ask_each(session: &mut Session, candidates: Vec<Candidate>) -> Finding {
    for candidate in candidates {
        show(session, &candidate);
        match is_right(session) {
            Some(true) => {}
            Some(false) => return Finding::Guilty(candidate),
            None => return Finding::Quit,
        }
    }
    Finding::AllRight
}

fn is_right(session: &mut Session) -> Option<bool> {
    loop {
        match session.console.read_command("Right? ")?.trim() {
            "y" | "yes" => return Some(true),
            "n" | "no" => return Some(false),
            "q" | "quit" => return None,
            _ => session
                .console
                .line("Answer `yes' if that is what should happen here, `no' if not, or `quit'."),
        }
    }
}

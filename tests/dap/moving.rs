//! Stepping both ways, pausing, and the ends of a run.

use serde_json::json;

use crate::client::{Client, line, text};

fn step(client: &mut Client, command: &str) -> String {
    assert_eq!(client.go(command), "step");
    text(&client.top()["name"])
}

#[test]
fn steps_over_into_and_out_of_calls() {
    let mut client = Client::stopped_in("sums", "sums");
    assert_eq!(
        step(&mut client, "next"),
        "sample.sums/2 [CALL sample.total/1]"
    );
    assert_eq!(client.top()["line"], line("first"));
    step(&mut client, "next");
    assert_eq!(client.top()["line"], line("second"));
    assert_eq!(step(&mut client, "stepIn"), "sample.total/1 [CALL]");
    assert_eq!(step(&mut client, "stepIn"), "sample.total/1 [SWTC]");
    assert_eq!(
        step(&mut client, "stepOut"),
        "sample.sums/2 [EXIT sample.total/1]"
    );
    assert_eq!(step(&mut client, "next"), "sample.sums/2 [EXIT]");
    assert_eq!(step(&mut client, "next"), "sample.main/2 [EXIT]");
    assert_eq!(client.finish("stepOut"), 0);
}

#[test]
fn stepping_back_retraces_stepping_over_even_through_backtracking() {
    for (argument, procedure, steps) in [("sums", "sums", 3), ("search", "pair", 3)] {
        let mut client = Client::stopped_in(argument, procedure);
        let mut trail = Vec::new();
        for _ in 0..steps {
            trail.push((client.event_number(), client.top()));
            client.go("next");
        }
        while let Some(earlier) = trail.pop() {
            client.go("stepBack");
            assert_eq!((client.event_number(), client.top()), earlier);
        }
    }
    let mut client = Client::stopped_in("search", "pair");
    client.ask(
        "mercury/runTo",
        json!({"procedure": "pair", "port": "REDO"}),
    );
    client.event("stopped");
    let redo = client.event_number();
    assert_eq!(
        step(&mut client, "next"),
        "sample.pair/1 [REDO sample.digit/1]"
    );
    assert_eq!(client.top()["line"], line("right"));
    client.go("stepBack");
    assert_eq!(client.event_number(), redo);
}

#[test]
fn an_instruction_is_one_event() {
    let mut client = Client::stopped_in("sums", "total");
    let start = client.event_number();
    for (command, offset) in [("next", 1), ("stepIn", 2), ("next", 3), ("stepBack", 2)] {
        client.ask(
            command,
            json!({"threadId": 1, "granularity": "instruction"}),
        );
        client.event("stopped");
        assert_eq!(client.event_number(), start + offset);
    }
}

#[test]
fn restarting_a_frame_repeats_no_output() {
    let mut client = Client::stopped_in("sums", "total");
    let caller = client.ask("stackTrace", json!({"threadId": 1}))["stackFrames"][1].take();
    client.ask("restartFrame", json!({"frameId": caller["id"]}));
    assert_eq!(client.event("stopped")["reason"], "restart");
    assert_eq!(client.top()["name"], "sample.sums/2 [CALL]");
    assert_eq!(client.go("reverseContinue"), "entry");
    client.go("stepBack");
    assert_eq!(client.event_number(), 1);
    client.finish("continue");
    assert_eq!(client.output("stdout"), "before\n6 16\n");
}

#[test]
fn runs_to_a_procedure_port_and_depth() {
    let mut client = Client::stopped_in("sums", "sums");
    client.break_at(json!([{"line": line("first")}]));
    client.ask(
        "mercury/runTo",
        json!({"procedure": "total", "port": "exit", "depth": 4}),
    );
    client.event("stopped");
    assert_eq!(client.evaluate("repl", "print"), "total([2, 3]) = 5");
    client.ask("mercury/runTo", json!({"depth": 2}));
    client.event("stopped");
    assert_eq!(client.top()["name"], "sample.sums/2 [EXIT]");
    for wrong in [
        json!({"procedure": "x"}),
        json!({"port": "x"}),
        json!({"depth": 0}),
    ] {
        client.refusal("mercury/runTo", wrong);
    }
}

#[test]
fn a_running_program_takes_breakpoints_and_pauses() {
    let mut client = Client::launch(json!({"args": ["spin"]}));
    client.ask("configurationDone", json!({}));
    assert_eq!(client.event("output")["output"], "spinning\n");
    assert_eq!(
        client.refusal("stackTrace", json!({"threadId": 1})),
        "notStopped"
    );
    client.ask(
        "setFunctionBreakpoints",
        json!({"breakpoints": [{"name": "tick"}]}),
    );
    assert_eq!(client.event("stopped")["reason"], "function breakpoint");
    client.ask("setFunctionBreakpoints", json!({"breakpoints": []}));
    client.go("stepOut");
    for endless in ["stepOut", "continue"] {
        client.ask(endless, json!({"threadId": 1}));
        assert_eq!(client.go("pause"), "pause");
    }
    client.ask("continue", json!({"threadId": 1}));
    client.ask("terminate", json!({}));
    client.event("terminated");
}

#[test]
fn requests_during_a_run_hide_no_breakpoint() {
    let mut client = Client::launch(json!({"args": ["spin"]}));
    let wanted = json!({"breakpoints": [{"name": "tick", "hitCondition": "20000"}]});
    client.ask("setFunctionBreakpoints", wanted);
    client.ask("configurationDone", json!({}));
    (0..200).for_each(|_| _ = client.ask("threads", json!({})));
    client.event("stopped");
    assert_eq!(client.evaluate("hover", "Number"), "20000");
}

#[test]
fn a_program_without_events_does_not_outlive_its_client() {
    let mut client = Client::launch(json!({"args": ["stuck"]}));
    client.ask("configurationDone", json!({}));
    client.event("output");
    client.ask("disconnect", json!({}));
    assert_eq!(client.close(), Some(0));
}

#[test]
fn a_stack_overflow_can_be_looked_at() {
    let mut client = Client::launch(json!({"args": ["deep"], "options": ["--max-stack", "4M"]}));
    assert_eq!(client.go("configurationDone"), "exception");
    let info = client.ask("exceptionInfo", json!({"threadId": 1}));
    assert!(text(&info["description"]).starts_with("stack overflow"));
    let stack = client.ask(
        "stackTrace",
        json!({"threadId": 1, "startFrame": 5000, "levels": 2}),
    );
    assert_eq!(stack["stackFrames"][1]["name"], "sample.deep/1");
    assert!(stack["totalFrames"].as_u64().unwrap() > 10_000);
    assert_eq!(client.finish("continue"), 1);
}

#[test]
fn a_run_can_stay_at_its_end() {
    let mut client = Client::launch(json!({"stopAtEnd": true}));
    assert_eq!(client.go("configurationDone"), "end");
    client.break_at(json!([{"line": line("second")}]));
    client.go("reverseContinue");
    assert_eq!(client.evaluate("hover", "First"), "6");
    assert_eq!(client.go("continue"), "end");
    assert_eq!(client.finish("continue"), 0);
    assert_eq!(client.output("stdout"), "before\n6 16\n");
}

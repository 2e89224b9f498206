//! Line, function, conditional and exception breakpoints.

use serde_json::json;

use crate::client::{Client, line, text};

#[test]
fn a_line_stops_once_for_each_call_and_shows_the_caller() {
    let mut client = Client::launch(json!({}));
    let set = client.break_at(json!([{"line": line("first")}, {"line": line("second")}]));
    client.ask("configurationDone", json!({}));
    assert_eq!(
        client.event("stopped")["hitBreakpointIds"],
        json!([set[0]["id"]])
    );
    assert_eq!(client.top()["line"], line("first"));
    assert_eq!(client.output("stdout"), "before\n");
    assert_eq!(client.go("continue"), "breakpoint");
    assert_eq!(client.top()["line"], line("second"));
    assert_eq!(client.finish("continue"), 0);
}

#[test]
fn a_line_without_events_moves_up_or_is_refused() {
    let mut client = Client::launch(json!({}));
    let lines = [line("print"), line("declaration"), 100_000];
    let set = client.break_at(json!(lines.map(|line| json!({"line": line}))));
    assert_eq!(set[0]["line"], line("second"));
    assert_eq!(
        json!([0, 1, 2].map(|index| &set[index]["verified"])),
        json!([true, false, false])
    );
    let elsewhere = json!({"source": {"path": "/nowhere/sample.m"}, "lines": [line("first")]});
    assert_eq!(
        client.ask("setBreakpoints", elsewhere)["breakpoints"][0]["verified"],
        false
    );
    client.break_at(json!([]));
    assert_eq!(client.finish("configurationDone"), 0);
}

#[test]
fn a_condition_sees_the_variables_of_its_line() {
    let mut client = Client::launch(json!({}));
    client.break_at(json!([{"line": line("recursion"), "condition": "Head > 5"}]));
    client.go("configurationDone");
    assert_eq!(client.evaluate("hover", "Head"), "6");
    client.break_at(json!([{"line": line("recursion"), "condition": "Tail = [_, 3]"}]));
    assert_eq!(client.go("reverseContinue"), "breakpoint");
    assert_eq!(client.evaluate("hover", "Head"), "1");
    for condition in ["Haed = 1", "Head", "Head > a", "Head = [", "= 1"] {
        let set = client.break_at(json!([{"line": line("recursion"), "condition": condition}]));
        assert_eq!(set[0]["verified"], false, "{condition}");
        assert!(set[0]["message"].is_string());
    }
}

#[test]
fn a_function_breakpoint_counts_hits() {
    let mut client = Client::launch(json!({}));
    let wanted = json!({"breakpoints": [{"name": "sample.total/1", "hitCondition": "3"}, {"name": "nothing"}]});
    assert_eq!(
        client.ask("setFunctionBreakpoints", wanted)["breakpoints"][1]["verified"],
        false
    );
    assert_eq!(client.go("configurationDone"), "function breakpoint");
    assert_eq!(client.evaluate("repl", "print goal"), "total([3]) = _");
}

#[test]
fn breakpoints_may_come_before_the_launch_and_be_on_the_first_event() {
    let mut client = Client::connect();
    client.ask(
        "initialize",
        json!({"adapterID": "test", "linesStartAt1": false}),
    );
    client.ask(
        "setFunctionBreakpoints",
        json!({"breakpoints": [{"name": "main"}]}),
    );
    assert_eq!(
        client.break_at(json!([{"line": line("first") - 1}]))[0]["verified"],
        false
    );
    client.ask("configurationDone", json!({}));
    client.ask(
        "launch",
        json!({"program": client.scratch.path().join("sample.m")}),
    );
    assert_eq!(client.event("breakpoint")["breakpoint"]["verified"], true);
    assert_eq!(client.event("stopped")["reason"], "function breakpoint");
    assert_eq!(client.event_number(), 1);
    client.go("continue");
    assert_eq!(client.top()["line"], line("first") - 1);
}

#[test]
fn the_console_may_delete_an_editors_breakpoint() {
    let mut client = Client::launch(json!({"stopOnEntry": true}));
    let set = client.break_at(json!([{"line": line("first")}]));
    assert_eq!(client.go("configurationDone"), "entry");
    client.evaluate("repl", "delete 0; break sums");
    assert_eq!(client.event("breakpoint")["breakpoint"]["id"], set[0]["id"]);
    client.break_at(json!([]));
    client.go("continue");
    assert_eq!(client.top()["line"], line("sums"));
}

#[test]
fn an_exception_stops_once_where_it_is_thrown() {
    for (filter, thrown) in [("uncaught", &[2][..]), ("all", &[1, 2])] {
        let mut client = Client::launch(json!({"args": ["throw"], "stopOnEntry": true}));
        client.ask("setExceptionBreakpoints", json!({"filters": [filter]}));
        client.go("configurationDone");
        for number in thrown {
            assert_eq!(client.go("continue"), "exception");
            assert_eq!(client.top()["line"], line("throw"));
            let info = client.ask("exceptionInfo", json!({"threadId": 1}));
            assert_eq!(
                text(&info["description"]),
                format!("point({number}, {number})")
            );
            assert_eq!(info["breakMode"] == "unhandled", *number == 2);
        }
        let reason = client.go("reverseContinue");
        assert_eq!(
            reason,
            if filter == "all" {
                "exception"
            } else {
                "entry"
            }
        );
        client.go("continue");
        assert_eq!(client.finish("continue"), 1);
        assert!(client.output("stderr").contains("point(2, 2)"));
    }
}

#[test]
fn without_debugging_nothing_stops() {
    let mut client = Client::launch(json!({"noDebug": true, "stopOnEntry": true}));
    client.break_at(json!([{"line": line("first")}]));
    assert_eq!(client.finish("configurationDone"), 0);
}

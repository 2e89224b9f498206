//! Stacks, variables, and the debug console.

use serde_json::{Value as Json, json};

use crate::client::{Client, bindings, line, text};

fn scopes(client: &mut Client) -> Json {
    let frame = client.top()["id"].take();
    client.ask("scopes", json!({"frameId": frame}))["scopes"].take()
}

#[test]
fn variables_expand_a_part_at_a_time() {
    let mut client = Client::stopped_in("data", "inspect");
    let scopes = scopes(&mut client);
    let [point, list, array] = &client.expand(&scopes[0])[..] else {
        panic!("three variables have values");
    };
    assert_eq!(point["type"], "sample.point");
    assert_eq!(bindings(&client.expand(point)), ["x = 3", "y = 4"]);

    assert!(text(&list["value"]).len() < 200);
    let stretch = client.expand(list);
    assert_eq!(stretch[1000]["name"], "rest");
    let stretch = client.expand(&stretch[1000]);
    let last = bindings(&client.expand(&stretch[1000]));
    assert_eq!((last.len(), last[499].as_str()), (500, "[2499] = 2500"));
    assert!(
        client
            .evaluate("clipboard", "List")
            .ends_with("2499, 2500]")
    );

    assert_eq!(array["indexedVariables"], 50_000);
    let reference = &array["variablesReference"];
    let page =
        json!({"variablesReference": reference, "filter": "indexed", "start": 49_999, "count": 5});
    let page = client.ask("variables", page);
    assert_eq!(
        bindings(page["variables"].as_array().unwrap()),
        ["[49999] = 'z'"]
    );

    assert_eq!(client.evaluate("hover", "Point ^ y"), "4");
    assert!(
        client
            .refusal("evaluate", json!({"expression": "Nobody"}))
            .contains("Nobody")
    );
    client.go("next");
    client.refusal("variables", json!({"variablesReference": reference}));
}

#[test]
fn stepping_out_shows_the_result() {
    let mut client = Client::stopped_in("sums", "total");
    client.go("stepOut");
    let scopes = scopes(&mut client);
    assert_eq!(scopes[1]["name"], "EXIT sample.total/1");
    assert!(bindings(&client.expand(&scopes[1])).contains(&"HeadVar__2 = 6".into()));
    assert!(bindings(&client.expand(&scopes[2])).contains(&"goal = total([1, 2, 3]) = 6".into()));
}

#[test]
fn the_library_has_frames_and_sources() {
    let mut client = Client::stopped_in("spin", "tick");
    let frame = client.ask("stackTrace", json!({"threadId": 1}))["stackFrames"][1].take();
    assert_eq!(frame["source"]["name"], "int.m");
    let reference = json!({"sourceReference": frame["source"]["sourceReference"]});
    assert!(text(&client.ask("source", reference)["content"]).contains(":- module int."));
    client.refusal("restartFrame", json!({"frameId": frame["id"]}));
}

#[test]
fn choices_come_and_go_on_the_nondet_stack() {
    let mut client = Client::stopped_in("search", "pair");
    let digits = |client: &mut Client| {
        let stack = client.ask("mercury/nondetStack", json!({}));
        let registers = client.ask("mercury/stackRegisters", json!({}));
        let newest = text(&stack["frames"][0]["address"]);
        assert!(client.evaluate("repl", "nondet_stack").starts_with(&newest));
        let frames = stack["frames"].as_array().unwrap().iter();
        let own = frames.filter(|frame| frame["procedure"] == "pred*sample.digit/1-0");
        (own.count(), registers["nondetBytes"].as_u64().unwrap())
    };
    let before = digits(&mut client);
    client.go("stepOut");
    let after = digits(&mut client);
    assert!(before.0 == 0 && after.0 >= 2 && after.1 > before.1);
}

#[test]
fn the_console_is_mdb() {
    let mut client = Client::stopped_in("sums", "total");
    assert!(client.evaluate("repl", "stack").contains("sample.sums/2-0"));
    assert!(
        client
            .evaluate("repl", "nonsense")
            .starts_with("Unknown command")
    );
    assert!(
        client
            .evaluate("repl", "finish")
            .contains("EXIT func sample.total/1-0")
    );
    client.event("stopped");
    assert_eq!(client.evaluate("repl", "HeadVar__2"), "6");
    client.evaluate("repl", "up");
    assert!(client.evaluate("repl", "list").contains("% first"));
    let offered = client.ask("completions", json!({"text": "break tot", "column": 10}));
    assert_eq!(offered["targets"], json!([{"label": "total", "length": 3}]));
    client.evaluate("repl", "continue");
    assert_eq!(client.event("exited")["exitCode"], 0);
}

#[test]
fn a_command_may_ask_questions() {
    let mut client = Client::stopped_in("sums", "total");
    client.go("stepOut");
    assert_eq!(client.evaluate("repl", "query"), "?- ");
    assert!(
        client
            .refusal("scopes", json!({"frameId": 1}))
            .contains("waiting")
    );
    client.evaluate("repl", "X = total([20, 22]).");
    assert!(client.output("stdout").contains("X = 42"));
    client.evaluate("repl", "quit.");
    client.event("stopped");
    assert!(client.evaluate("repl", "dd").ends_with("Valid? "));
    // A step leaves the dialogue.
    client.ask("next", json!({"threadId": 1}));
    (0..2).for_each(|_| _ = client.event("stopped"));
    assert_eq!(client.top()["line"], line("second"));
}

#[test]
fn a_shell_command_does_not_touch_the_protocols_streams() {
    let mut client = Client::stopped_in("sums", "main");
    client.evaluate("repl", "shell cat - input.txt");
    assert_eq!(client.event("output")["output"], "h\u{e9}llo\n");
}

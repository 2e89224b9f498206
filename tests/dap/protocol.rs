//! Launching, and messages that are wrong.

use serde_json::{Value as Json, json};

use crate::client::{Client, text};

#[test]
fn a_program_has_arguments_input_output_and_a_status() {
    let launch = json!({"args": ["echo", "--help", "a b"], "stdin": "input.txt"});
    let mut client = Client::launch(launch);
    assert_eq!(client.finish("configurationDone"), 3);
    assert_eq!(
        client.output("stdout"),
        "[\"--help\", \"a b\"]\nok(\"h\u{e9}llo\\n\")\n"
    );
    assert_eq!(client.output("stderr"), "no newline");
    assert_eq!(client.refusal("next", json!({})), "the program has ended");
    client.ask("disconnect", json!({}));
    assert_eq!(client.close(), Some(0));
}

#[test]
fn a_launch_that_fails_says_why_and_can_be_mended() {
    let mut client = Client::connect();
    client.scratch.write(
        "wrong.m",
        ":- module wrong.\n:- interface.\n:- type t == missing.\n",
    );
    let folder = json!(client.scratch.path());
    let launches = [
        (json!({}), "`program` is missing"),
        (json!({"program": "absent.m"}), "absent.m"),
        (json!({"program": "wrong.m", "cwd": folder}), "missing"),
        (json!({"program": "sample.m", "args": [1]}), "`args`"),
        (
            json!({"program": "sample.m", "options": ["--nonsense"]}),
            "--nonsense",
        ),
        (
            json!({"program": "sample.m", "stdin": "absent.txt"}),
            "absent.txt",
        ),
    ];
    for (arguments, reason) in launches {
        let refusal = client.refusal("launch", arguments);
        assert!(refusal.contains(reason), "{refusal}");
    }
    assert!(client.output("stderr").contains("wrong.m:3"));
    client.ask("launch", json!({"program": "sample.m"}));
    assert_eq!(client.finish("configurationDone"), 0);
}

#[test]
fn a_malformed_message_gets_an_error() {
    let mut client = Client::connect();
    let deep = "[".repeat(100_000);
    let bodies = [
        "",
        "{",
        "[]",
        "7",
        r#"{"seq":1}"#,
        r#"{"seq":"x","type":"request","command":"threads"}"#,
        r#"{"seq":1,"type":"request","command":"disconnect","arguments":3}"#,
        &deep,
    ];
    let framed = bodies.map(|body| format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    let headers: [&[u8]; 4] = [
        b"Content-Length: many\r\n\r\n{}",
        b"Content-Length: 99999999999999\r\n\r\n",
        b"\xff\xfe\r\n\r\n",
        b"Content-Length: 2\r\n\r\n\xff\xfe",
    ];
    for message in framed.iter().map(String::as_bytes).chain(headers) {
        client.write(message);
        assert!(text(&client.response()["message"]).starts_with("malformed message: "));
        client.ask("threads", Json::Null);
    }
    assert!(client.refusal("dance", json!({})).contains("`dance`"));
    client.write(b"Content-Length: 50\r\n\r\n{");
    assert_eq!(client.close(), Some(0));
}

#[test]
fn every_request_survives_arguments_of_any_kind() {
    let commands = "initialize launch setBreakpoints setFunctionBreakpoints setExceptionBreakpoints \
        source stackTrace scopes variables evaluate completions exceptionInfo restartFrame \
        mercury/nondetStack pause";
    let names = "source sourceReference breakpoints lines filters frameId startFrame levels start \
        count filter variablesReference expression context text column linesStartAt1";
    let values = json!([null, true, -1, 0, 1, 2, 3, 4_294_967_295u32, 1e300, "", "List^2^99", "$", "named",
        "\u{1f600} \"", [], [0], [{}], [{"line": 4_294_967_295u32, "name": "/", "condition": "^<"}], {}, {"path": ""}]);
    let values = values.as_array().unwrap();
    let mut client = Client::stopped_in("data", "inspect");
    let mut random = fastrand::Rng::with_seed(1);
    let mut answered = 0;
    for command in commands.split(' ').cycle().take(3000) {
        let mut pick = |name| (name, random.choice(values).unwrap().clone());
        let arguments = Json::from_iter(names.split(' ').map(&mut pick));
        let has_succeeded = client.request(command, arguments)["success"] == true;
        answered += usize::from(has_succeeded);
        if has_succeeded && command == "restartFrame" {
            client.event("stopped");
        }
    }
    assert!(answered > 300);
    assert_eq!(client.close(), Some(0));
}

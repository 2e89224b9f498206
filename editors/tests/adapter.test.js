// Drives `vm dap` with Microsoft's test client, and checks every message against the schema.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { DebugClient } = require("@vscode/debugadapter-testsupport");
const Ajv = require("ajv-draft-04");

const program = path.resolve(__dirname, "../../tests/dap/sample.m");
const sourceLines = fs.readFileSync(program, "utf8").split("\n");
const line = (comment) => sourceLines.findIndex((text) => text.endsWith(`  % ${comment}`)) + 1;
const thread = { threadId: 1 };
// Only a guard against a hang.
const timeout = 300_000;

const schema = JSON.parse(fs.readFileSync(process.env.DAP_SCHEMA, "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(schema, "dap");

function definitionOf({ type, event, command, success }) {
  const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
  if (type === "event") return `${capitalised(event)}Event`;
  if (!success) return "ErrorResponse";
  return command.startsWith("mercury/") ? "Response" : `${capitalised(command)}Response`;
}

function faultIn(message) {
  const isValid = ajv.validate(`dap#/definitions/${definitionOf(message)}`, message);
  return isValid ? [] : [`${ajv.errorsText()} in ${JSON.stringify(message)}`];
}

class CheckingClient extends DebugClient {
  messages = [];

  dispatch(body) {
    this.messages.push(JSON.parse(body));
    super.dispatch(body);
  }

  /** Waits for the stop that a request causes, and gives the top frame. */
  async stopAfter(request, reason, location = {}) {
    const [stack] = await Promise.all([this.assertStoppedLocation(reason, location), request]);
    return stack.body.stackFrames[0];
  }

  async launchWith(configuration, configure) {
    const configured = this.waitForEvent("initialized").then(configure);
    await Promise.all([this.launch({ program, ...configuration }), configured]);
    return this.configurationDoneRequest();
  }
}

function scenario(name, body) {
  test(name, { timeout }, async () => {
    const client = new CheckingClient(process.env.VM, "dap", "mercury-vm");
    client.defaultTimeout = timeout;
    await client.start();
    try {
      await body(client);
    } finally {
      await client.stop();
    }
    const numbers = client.messages.map(({ seq }) => seq);
    assert.ok(numbers.length > 2 && numbers.every((seq, index) => seq === index + 1));
    assert.deepEqual(client.messages.flatMap(faultIn), []);
  });
}

test("the schema refuses a wrong message", () => {
  assert.equal(faultIn({ seq: 1, type: "event", event: "stopped", body: {} }).length, 1);
});

scenario("a program runs to its end", (client) =>
  Promise.all([
    client.assertOutput("stdout", "before\n6 16\n", timeout),
    client.waitForEvent("terminated"),
    client.launchWith({}),
  ]),
);

scenario("a line breakpoint, steps both ways, and a restart", async (client) => {
  const at = (comment) => ({ path: program, line: line(comment) });
  await client.hitBreakpoint({ program }, at("first"));
  await client.stopAfter(client.nextRequest(thread), "step", at("second"));
  await client.stopAfter(client.stepInRequest(thread), "step");
  await client.stopAfter(client.stepOutRequest(thread), "step", at("second"));
  await client.stopAfter(client.stepBackRequest(thread), "step", at("second"));
  const back = client.reverseContinueRequest(thread);
  const { id } = await client.stopAfter(back, "breakpoint", at("first"));
  await client.stopAfter(client.restartFrameRequest({ frameId: id }), "restart", at("sums"));
  await client.stopAfter(client.continueRequest(thread), "breakpoint", at("first"));
});

scenario("variables, hover, the console and the custom requests", async (client) => {
  const breakpoints = [{ name: "inspect", condition: "Point ^ x = 3" }];
  const launch = client.launchWith({ args: ["data"] }, () =>
    client.setFunctionBreakpointsRequest({ breakpoints }),
  );
  const { id: frameId } = await client.stopAfter(launch, "function breakpoint");
  const expand = async (parent) => (await client.variablesRequest(parent)).body.variables;
  const { scopes } = (await client.scopesRequest({ frameId })).body;
  const [variables] = await Promise.all(scopes.map(expand));
  const parts = await Promise.all(variables.map(expand));
  assert.deepEqual(parts.map((children) => children[1].value), ["4", "2", "'z'"]);

  const evaluate = async (context, expression) =>
    (await client.evaluateRequest({ context, expression, frameId })).body.result;
  assert.equal(await evaluate("hover", "Point"), "point(3, 4)");
  assert.match(await evaluate("repl", "stack"), /sample\.main\/2-0/);
  await assert.rejects(evaluate("hover", "Nobody"), /no variable named Nobody/);
  const offered = await client.completionsRequest({ text: "reverse", column: 8 });
  assert.equal(offered.body.targets[0].label, "reverse_continue");

  await client.stopAfter(client.customRequest("mercury/runTo", { port: "EXIT" }), "step");
  assert.equal((await client.customRequest("mercury/currentEvent")).body.port, "EXIT");
  assert.match((await client.customRequest("mercury/stackRegisters")).body.sp, /^0x/);
  assert.ok(Array.isArray((await client.customRequest("mercury/nondetStack")).body.frames));
});

scenario("an uncaught exception", async (client) => {
  const launch = client.launchWith({ args: ["throw"] }, () =>
    client.setExceptionBreakpointsRequest({ filters: ["uncaught"] }),
  );
  await client.stopAfter(launch, "exception", { line: line("throw") });
  assert.equal((await client.exceptionInfoRequest(thread)).body.exceptionId, "sample.point");
});

scenario("a pause, and the library's source", async (client) => {
  await Promise.all([client.waitForEvent("output"), client.launchWith({ args: ["spin"] })]);
  assert.equal((await client.threadsRequest()).body.threads.length, 1);
  await client.stopAfter(client.pauseRequest(thread), "pause");
  await client.stopAfter(client.customRequest("mercury/runTo", { procedure: "tick" }), "step");
  const { source } = (await client.stackTraceRequest(thread)).body.stackFrames[1];
  assert.match((await client.sourceRequest(source)).body.content, /:- module int\./);
  await client.terminateRequest();
});

scenario("wrong requests", async (client) => {
  client.outputStream.write("Content-Length: 1\r\n\r\n{");
  await assert.rejects(client.send("dance"), /no request/);
  assert.match(client.messages[0].message, /^malformed message/);
  await assert.rejects(client.launch({ program: "absent.m" }), /absent\.m/);
});

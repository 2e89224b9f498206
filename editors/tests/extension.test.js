// The VS Code extension: its grammar under VS Code's tokeniser, and its code under a mock editor.

const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const Module = require("node:module");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const { contributes, main } = require("../vscode/package.json");
const inExtension = (name) => path.resolve(__dirname, "../vscode", name);

async function loadGrammar() {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const [{ scopeName, path: file }] = contributes.grammars;
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => require(inExtension(file)),
  });
  return registry.loadGrammar(scopeName);
}

test("highlighting", async () => {
  const grammar = await loadGrammar();
  const examples = [
    [":- impure pred p(int::in) is det.", "impure pred", "storage.type"],
    [":- pred p(int::in) is det.", "det", "storage.modifier"],
    ["main(!IO) :-", "main", "entity.name.function"],
    ["    p(!.S)", "!.S", "variable.other.state"],
    ["    ( if iffy then", "then", "keyword.control"],
    ['    p("100% \\"", X)', "X", "variable.other"],
    ['    p("\\x41\\", X)', "X", "variable.other"],
    ["    p(0'\", '%', X)", "X", "variable.other"],
    ["    X = 0xff_u8 + 1.5e3.", "0xff_u8", "constant.numeric"],
    ["    X = 1.5e3.", "1.5e3", "constant.numeric"],
    ["    X =/* if */ 1", " if ", "comment.block"],
    ['    p % "if', '% "if', "comment.line"],
  ];
  for (const [line, word, scope] of examples) {
    const { tokens } = grammar.tokenizeLine(line, textmate.INITIAL);
    const token = tokens.find((one) => line.slice(one.startIndex, one.endIndex) === word);
    assert.ok(token?.scopes.at(-1).startsWith(scope), `${word} in ${line}`);
  }
});

test("the problem matcher reads the short form", () => {
  const [{ pattern }] = contributes.problemMatchers;
  const faulty = path.resolve(__dirname, "faulty.m");
  const { stdout } = spawnSync(process.env.VM, ["check", "--format", "short", faulty]);
  const groups = new RegExp(pattern.regexp, "m").exec(stdout.toString());
  const parts = ["file", "line", "column", "severity"].map((name) => groups[pattern[name]]);
  assert.deepEqual(parts, [faulty, "5", "14", "error"]);
});

test("the extension starts the adapter on the current file", (context) => {
  const registered = {};
  const register = (type, methods) => Object.assign((registered[type] ??= {}), methods);
  const editor = {
    debug: { registerDebugAdapterDescriptorFactory: register, registerDebugConfigurationProvider: register },
    workspace: { getConfiguration: (section) => ({ get: (key) => `${section}.${key}` }) },
    DebugAdapterExecutable: Array,
  };
  const load = Module._load;
  context.mock.method(Module, "_load", (name, ...rest) => (name === "vscode" ? editor : load(name, ...rest)));
  require(inExtension(main)).activate({ subscriptions: [] });

  const methods = registered[contributes.debuggers[0].type];
  const configuration = methods.resolveDebugConfiguration(undefined, {});
  assert.equal(configuration.program, "${file}");
  const [setting, words] = methods.createDebugAdapterDescriptor({ configuration });
  assert.ok(setting in contributes.configuration.properties);
  assert.deepEqual(words, ["dap"]);
});

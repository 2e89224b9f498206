// Tells VS Code how to start `vm dap`, and what to debug when there is no launch.json.
// @ts-check

const vscode = require("vscode");
const { contributes } = require("./package.json");

const [{ type, initialConfigurations }] = contributes.debuggers;

/**
 * @param {vscode.DebugSession} session
 * @returns {vscode.DebugAdapterExecutable}
 */
function createDebugAdapterDescriptor({ workspaceFolder, configuration }) {
  const command = vscode.workspace.getConfiguration("mercuryVm", workspaceFolder).get("path", "vm");
  const options = { cwd: workspaceFolder?.uri.fsPath, env: configuration.env };
  return new vscode.DebugAdapterExecutable(command, ["dap"], options);
}

/**
 * @param {vscode.WorkspaceFolder | undefined} _folder
 * @param {vscode.DebugConfiguration} configuration
 * @returns {vscode.DebugConfiguration}
 */
function resolveDebugConfiguration(_folder, configuration) {
  return configuration.request ? configuration : { ...configuration, ...initialConfigurations[0] };
}

/** @param {vscode.ExtensionContext} context */
exports.activate = (context) => {
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory(type, { createDebugAdapterDescriptor }),
    vscode.debug.registerDebugConfigurationProvider(type, { resolveDebugConfiguration }),
  );
};

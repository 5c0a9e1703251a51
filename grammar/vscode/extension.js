// Starts the language server, and starts it again when its command is changed.
const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start(fileEvents) {
  const [command, ...args] = workspace.getConfiguration("svod").get("command");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "svod" }));
  client = new LanguageClient("svod", "svod", { command, args }, { documentSelector, synchronize: { fileEvents } });
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Could not start "${[command, ...args].join(" ")}". Check the setting svod.command.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

async function activate(context) {
  const fileEvents = workspace.createFileSystemWatcher("**/{*.clause,*.csv,items*.tsv,norm.yaml}");
  const restart = workspace.onDidChangeConfiguration(async (change) => {
    if (change.affectsConfiguration("svod.command")) {
      await stop();
      await start(fileEvents);
    }
  });
  context.subscriptions.push(fileEvents, restart);
  await start(fileEvents);
}

module.exports = { activate, deactivate: stop };

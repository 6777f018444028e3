const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("fuzzymodel").get("command");
  client = new LanguageClient("fuzzymodel", "FuzzyModel", { command, args: ["lsp"] }, {
    documentSelector: [{ language: "fzm" }],
    synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.{csv,tsv,xlsx,json}") },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();

const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const { Registry } = require("vscode-textmate");
const [{ scopeName, path }] = require("../package.json").contributes.grammars;

const grammar = new Registry({
  onigLib: oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async () => require(`../${path}`),
}).loadGrammar(scopeName);

/** The pieces of a text whose innermost scope starts with a prefix. */
async function pieces(text, prefix) {
  const found = [];
  let state = null;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = (await grammar).tokenizeLine(line, state);
    state = ruleStack;
    const matching = tokens.filter((token) => token.scopes.at(-1).startsWith(prefix));
    found.push(...matching.map((token) => line.slice(token.startIndex, token.endIndex).trim()));
  }
  return found;
}

const cases = [
  ["var x; param p = 1;\nset S; let y = x; data \"a.csv\";", "storage.type", ["var", "param", "set", "let", "data"]],
  ["maximise a: x;\nsubject to b: x <= 1; s.t. x >= 0;", "keyword.control", ["maximise", "subject to", "s.t."]],
  ["var n integer start 3; goal g weight 2: n >= ~3;", "storage.modifier", ["integer", "start", "weight"]],
  ["let start = data + weight*goal;", "variable", ["start", "data", "weight", "goal"]],
  ["let y = sum(x[i] for i in S where i > 1);", "keyword.control", ["for", "in", "where"]],
  ["let y = sqrt(x1) + ~gauss(1, 2);", "support.function", ["sqrt", "gauss"]],
  ["set S = 1..12; param a = x2 + 1.5e-3 + .5;", "constant.numeric", ["1", "12", "1.5e-3", ".5"]],
  ["param a = ~(7 -> 8) + ~(1 +/- 5%) - ~(2 ± 1);", "keyword.other.fuzzy", ["~", "->", "~", "+/-", "~", "±"]],
  ["set S = {\"a # \"\"b\", “c”}; # \"d\"", "string", ["\"a # \"\"b\"", "“c”"]],
  ["var x; // a\n/* b\nvar c */ var größe;", "variable", ["x", "größe"]],
];

for (const [text, prefix, expected] of cases) {
  test(`${prefix} in ${JSON.stringify(text)}`, async () => assert.deepEqual(await pieces(text, prefix), expected));
}

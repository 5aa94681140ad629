import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assert, cli, HAS_DATA, tempFolder, test, testIf } from "../../lib/support_test.ts";
import { readNotebooks, textOf } from "./notebook.ts";
import { withParameters } from "./parameters.ts";
import { NOTEBOOK_FOLDER } from "./workspace.ts";

const SOURCE = `const parameters = {
  regions: ["A, B", "C"], // seed: 9
  "seed": 1,
  nested: { to: 1 },
  to: "2021-03-31",
};`;

function valuesAfter(...settings) {
  const cell = { cell_type: "code", metadata: { tags: ["parameters"] }, source: SOURCE };
  const [{ notebook }] = withParameters([{ name: "one", notebook: { cells: [cell] } }], settings);
  return new Function(`${notebook.cells[0].source}; return parameters;`)();
}

test("a setting replaces its own value and no other", () => {
  assert.deepEqual(valuesAfter('regions=["Ohio"]', "seed=20", "to=2020-12-01"), {
    regions: ["Ohio"],
    seed: 20,
    nested: { to: 1 },
    to: "2020-12-01",
  });
  assert.deepEqual(valuesAfter("regions=King, Washington; Ohio").regions, [
    "King, Washington",
    "Ohio",
  ]);
  assert.equal(valuesAfter('to="}; throw 1; //').to, '"}; throw 1; //');
});

test("a wrong setting is refused with its fix", () => {
  assert.throws(() => valuesAfter("sede=2"), /no parameter "sede". Did you mean seed/);
  assert.throws(() => valuesAfter("regions=[Ohio]"), /Write it like .*regions=A;B/);
  assert.throws(() => valuesAfter("seed"), /needs NAME=VALUE/);
});

testIf(
  HAS_DATA,
  "the states' notebook runs on another state, and says nothing of the paper's",
  async () => {
    const out = tempFolder();
    const settings = ['regions=["Ohio"]', "from=2020-04-01", "clustering=exact"];
    const flags = settings.flatMap((setting) => ["--set", setting]);
    const { code, stderr } = await cli(["reproduce", "--only", "states", "--out", out, ...flags]);
    assert.equal(code, 0, stderr);
    assert.deepEqual(JSON.parse(readFileSync(join(out, "claims.json"), "utf8")), []);
    assert.match(readFileSync(join(out, "tables", "states-errors.csv"), "utf8"), /^Ohio,3,/m);
    assert.doesNotMatch(readFileSync(join(out, "tables", "state-by-hand.csv"), "utf8"), /,no$/m);
    const parametersIn = (folder) =>
      textOf(readNotebooks(folder, ["states"])[0].notebook.cells[1].source);
    assert.match(parametersIn(join(out, "notebooks")), /regions: \["Ohio"\]/);
    assert.doesNotMatch(parametersIn(NOTEBOOK_FOLDER), /Ohio/);
  },
);

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { Store } from "../../lib/io/store.ts";
import { assert, cli, tempFile, tempFolder, test } from "../../lib/support_test.ts";
import { PRINT_WIDTH_VARIABLE } from "../../lib/view/exhibit.ts";
import { readNotebooks } from "./notebook.ts";
import { codeHashOf, StoredNotebooks, storedNotebooks } from "./reuse.ts";
import { secondsLeftInRun } from "./time_left.ts";
import { NOTEBOOK_FOLDER } from "./workspace.ts";

function notebookOf(prose, code, outputs = []) {
  const cells = [{ cell_type: "markdown", source: prose }, {
    cell_type: "code",
    source: code,
    outputs,
  }];
  return { cells, metadata: { hybridSir: { repeatableCode: codeHashOf({ cells }) } } };
}

test("the kit's notebooks are marked as repeatable", () => {
  for (const { name, notebook } of readNotebooks(NOTEBOOK_FOLDER)) {
    const advice = `${name}: see scripts/dev/mark_repeatable.ts`;
    assert.equal(notebook.metadata.hybridSir?.repeatableCode, codeHashOf(notebook), advice);
  }
});

test("outputs come back under new prose, but not under other code or settings", () => {
  const store = new Store(tempFolder());
  const stored = new StoredNotebooks(store, "setting");
  stored.keep(notebookOf("Old", "1", ["one"]));
  const { cells } = stored.recall(notebookOf("New", "1"));
  assert.deepEqual([cells[0].source, cells[1].outputs], ["New", ["one"]]);
  assert.equal(stored.recall(notebookOf("Old", "2")), undefined);
  assert.equal(new StoredNotebooks(store, "other").recall(notebookOf("Old", "1")), undefined);
});

test("code that a user has changed is never reused", () => {
  const stored = new StoredNotebooks(new Store(tempFolder()), "setting");
  const edited = notebookOf("", "1", ["from a file"]);
  edited.cells[1].source = "readMyFile()";
  stored.keep(edited);
  assert.equal(stored.recall(edited), undefined);
});

test("the data and each setting are part of a notebook's key", () => {
  const before = process.env.HYBRID_SIR_COUNTY_FILE;
  const settingOf = (env) => JSON.stringify(storedNotebooks({}, env).setting);
  const settings = [{}, { HYBRID_SIR_FULL: "1" }, { [PRINT_WIDTH_VARIABLE]: "88" }].map(settingOf);
  try {
    process.env.HYBRID_SIR_COUNTY_FILE = tempFile("counties.csv", "one");
    settings.push(settingOf());
    cpSync(tempFile("other.csv", "two"), process.env.HYBRID_SIR_COUNTY_FILE);
    settings.push(settingOf());
  } finally {
    process.env.HYBRID_SIR_COUNTY_FILE = before ?? "";
  }
  assert.equal(new Set(settings).size, 5);
});

test("a second run reuses the first and says so, and --fresh does not", async () => {
  const env = { HYBRID_SIR_STORE: tempFolder() };
  const runs = [];
  for (const flags of [[], [], ["--fresh"]]) {
    const out = tempFolder();
    const { code, stderr } = await cli(["reproduce", "--only", "theory", "--out", out, ...flags], {
      env,
    });
    assert.equal(code, 0, stderr);
    const [record, claims] = ["record", "claims"].map((name) =>
      JSON.parse(readFileSync(join(out, `${name}.json`), "utf8"))
    );
    runs.push({
      status: record.notebooks[0].status,
      isSaid: stderr.includes("06-theory: reused"),
      claims,
    });
  }
  assert.deepEqual(runs.map(({ status, isSaid }) => [status, isSaid]), [["run", false], [
    "reused",
    true,
  ], ["run", false]]);
  assert.ok(runs[0].claims.length > 0);
  assert.deepEqual(runs[1].claims, runs[2].claims);
});

test("the time left is that of the kernel which ends last, at the pace so far", () => {
  const state = { ended: [], running: [50, 10], waiting: [30, 30], kernels: 2 };
  assert.equal(secondsLeftInRun(state), 70);
  assert.equal(secondsLeftInRun({ ...state, ended: [{ usual: 80, taken: 180 }] }), 110);
});

test("a store that cannot be written is named, and costs no result", async () => {
  const out = tempFolder();
  const env = { HYBRID_SIR_STORE: join(tempFile("a-file", ""), "store") };
  const { code, stderr } = await cli(["reproduce", "--only", "theory", "--out", out], { env });
  assert.equal(code, 0, stderr);
  assert.match(stderr, /a-file.store is full or cannot be written/);
  assert.match(
    readFileSync(join(out, "index.html"), "utf8"),
    /only part of the paper. Of its 3 results/,
  );
});

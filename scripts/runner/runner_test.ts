import { spawnSync } from "node:child_process";
import process from "node:process";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import {
  assert,
  CLI,
  cli,
  HAS_DATA,
  IS_WINDOWS,
  run,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";
import { EXHIBIT_MIME } from "../../lib/view/exhibit.ts";
import { pythonWith } from "../bench/peers.ts";
import { movedClaims, staleCells } from "./compare.ts";
import { executeNotebook } from "./execute.ts";
import { exhibitsOf, outputsOf, readNotebooks, serialise } from "./notebook.ts";
import { NOTEBOOK_FOLDER } from "./workspace.ts";

const notebookOf = (...sources) => ({
  cells: sources.map((source, i) => ({ cell_type: "code", id: `c${i}`, metadata: {}, source })),
  metadata: {},
  nbformat: 4,
  nbformat_minor: 5,
});
const execute = (sources, timeoutSeconds = 60) =>
  executeNotebook({ name: "trial", notebook: notebookOf(...sources) }, {
    cwd: tempFolder(),
    timeoutSeconds,
  });
const recordPid = (path) => `Deno.writeTextFileSync(${JSON.stringify(path)}, String(Deno.pid))`;
const assertGone = (path) =>
  assert.throws(() => process.kill(Number(readFileSync(path, "utf8")), 0));

test("cells share a kernel, each notebook gets a fresh one, and outputs are kept", async () => {
  const { cells } = await execute(["const x = 20;", "console.log('a'); console.log('b'); x + 1"]);
  assert.deepEqual(cells[1].outputs.map(({ text, data }) => text ?? data["text/plain"]), [
    "a\nb\n",
    "21",
  ]);
  assert.equal((await execute(["typeof x"])).cells[0].outputs[0].data["text/plain"], '"undefined"');
});

test("a failing cell, a dead kernel and a time-out name the notebook and cell, and leave no kernel", async () => {
  for (
    const [code, message, seconds] of [["throw new RangeError('oops')", /RangeError: oops/], [
      "Deno.kill(Deno.pid, 'SIGKILL')",
      /kernel died/,
    ], ["while (true);", /timed out/, 2]]
  ) {
    const pid = join(tempFolder(), "pid");
    await assert.rejects(
      execute([recordPid(pid), code], seconds),
      (error) => /^trial, cell 2 /.test(error.message) && message.test(error.message),
    );
    assertGone(pid);
  }
});

test("every output lands in its own cell, however large", async () => {
  const sources = Array.from(
    { length: 40 },
    (_, i) =>
      `console.log(${i}); ({ [Symbol.for("Jupyter.display")]: () => ({ "text/plain": "${i}".padEnd(300_000) }) })`,
  );
  const { cells } = await execute(sources);
  assert.deepEqual(
    cells.map(({ outputs }) => outputs.map(({ text, data }) => Number(text ?? data["text/plain"]))),
    sources.map((_, i) => [i, i]),
  );
});

async function until(isDone) {
  for (let waits = 0; waits < 600 && !isDone(); waits++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

function folderOf(notebooks) {
  const folder = tempFolder();
  for (const [name, sources] of Object.entries(notebooks)) {
    writeFileSync(join(folder, `${name}.ipynb`), serialise(notebookOf(...sources)));
  }
  return folder;
}

// Windows has neither these signals nor `ps`.
for (const [signal, exitCode] of IS_WINDOWS ? [] : [["SIGINT", 130], ["SIGKILL", 137]]) {
  test(`${signal} to the runner stops a busy kernel, and leaves the pages that were done`, async () => {
    const pid = join(tempFolder(), "pid");
    const out = tempFolder();
    const folder = folderOf({ "1-quick": ["6 * 7"], "2-busy": [recordPid(pid), "while (true);"] });
    const child = new Deno.Command(Deno.execPath(), {
      args: [...CLI, "reproduce", "--notebooks", folder, "--out", out, "--timeout", "60"],
      stderr: "null",
    }).spawn();
    await until(() => existsSync(pid));
    child.kill(signal);
    assert.equal((await child.status).code, exitCode);

    // An orphan that nobody reaps stays listed, as a zombie.
    const state = () =>
      spawnSync("ps", ["-o", "stat=", readFileSync(pid, "utf8")]).stdout.toString();
    await until(() => /^Z?\W*$/.test(state()));
    assert.match(state(), /^Z?\W*$/);
    assert.match(readFileSync(join(out, "notebooks", "1-quick.html"), "utf8"), />42</);
    assert.match(readFileSync(join(out, "index.html"), "utf8"), /Still running.*2-busy/);
  });
}

test("a failed notebook does not cost the others", async () => {
  const out = tempFolder();
  const folder = folderOf({ "1-bad": ["throw new Error('oops')"], "2-good": ["6 * 7"] });
  const { code, stderr } = await cli(["reproduce", "--notebooks", folder, "--out", out]);
  assert.equal(code, 1);
  assert.match(stderr, /1-bad, cell 1 .*oops/);
  assert.match(readFileSync(join(out, "notebooks", "2-good.html"), "utf8"), />42</);
  assert.match(readFileSync(join(out, "index.html"), "utf8"), /It failed: 1-bad/);
});

test("a moved claim and a stale figure are noticed; a timing is not", () => {
  const both = readNotebooks(NOTEBOOK_FOLDER, ["baselines", "baseline-checks"]);
  const notebook = { cells: both.flatMap(({ notebook }) => notebook.cells) };
  const changed = structuredClone(notebook);
  outputsOf(changed).find((output) => output.data?.[EXHIBIT_MIME]?.timed).data["text/html"] =
    "later";
  assert.deepEqual([movedClaims(notebook, changed), staleCells(notebook, changed)], [[], []]);
  exhibitsOf(changed).find(({ claims }) => claims).claims[0].reproduced *= 1.001;
  outputsOf(changed).find((output) => output.data?.[EXHIBIT_MIME]?.kind === "figure")
    .data["text/html"] = "<svg/>";
  assert.deepEqual([movedClaims(notebook, changed).length, staleCells(notebook, changed).length], [
    1,
    1,
  ]);
});

test("without data, the other notebooks run and the rest are marked as not re-run", async () => {
  const clone = join(tempFolder(), "clone");
  const env = { HYBRID_SIR_CACHE: tempFolder(), HYBRID_SIR_DATA: "" };
  for (const name of ["lib", "scripts", "data", "notebooks", "package.json", "deno.json"]) {
    cpSync(join(ROOT, name), join(clone, name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"), "junction");
  const start = (...flags) =>
    run("npm", ["start", "--", "--only", "tutorial,states", "--offline", ...flags], {
      cwd: clone,
      env,
    });
  const { code, stderr } = await start();
  assert.equal(code, 0, stderr);
  assert.match(stderr, /02-states: not re-run[^]*hybrid-sir data/);
  const page = (name) => readFileSync(join(clone, "out", name), "utf8");
  assert.deepEqual(
    ["00-tutorial", "02-states"].map((name) =>
      page(`notebooks/${name}.html`).includes("Not re-run")
    ),
    [false, true],
  );
  assert.deepEqual([...new Set(JSON.parse(page("claims.json")).map(({ verdict }) => verdict))], [
    "not-checkable",
  ]);
  assert.equal((await start("--require-data")).code, 1);
});

const python = pythonWith("nbconvert");

testIf(
  python && HAS_DATA,
  "the notebooks are valid nbformat, and the states run under nbconvert",
  async () => {
    const out = tempFolder();
    const env = { JUPYTER_DATA_DIR: tempFolder() };
    const validate =
      "import glob, nbformat\nfor path in glob.glob('notebooks/*.ipynb'): nbformat.validate(nbformat.read(path, 4))";
    assert.equal((await run(python, ["-c", validate], { cwd: ROOT })).code, 0);
    assert.equal((await cli(["kernel"], { env })).code, 0);
    const { code, stderr } = await run(python, [
      "-m",
      "nbconvert",
      "--to",
      "notebook",
      "--execute",
      "--output-dir",
      out,
      join(NOTEBOOK_FOLDER, "02-states.ipynb"),
    ], { env });
    assert.equal(code, 0, stderr);
    assert.deepEqual(
      movedClaims(
        readNotebooks(NOTEBOOK_FOLDER, ["states"])[0].notebook,
        readNotebooks(out)[0].notebook,
      ),
      [],
    );
  },
);

testIf(HAS_DATA, "verify: no claim has moved, and no committed output is stale", async () => {
  const { code, stdout, stderr } = await cli(["verify", "--outputs", "--json"]);
  assert.equal(code, 0, stderr);
  assert.deepEqual(
    JSON.parse(stdout).map(({ moved }) => moved.length),
    readNotebooks(NOTEBOOK_FOLDER).map(() => 0),
  );
});

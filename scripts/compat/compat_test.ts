// Holds this version to what release 1 offered. The files in v1 are its record, and never change.
import ts from "typescript";
import * as kit from "../../lib/mod.ts";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../lib/io/files.ts";
import {
  assert,
  assertNear,
  cli,
  cliJson,
  HAS_DATA,
  run,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";
import { readNotebooks, textOf } from "../runner/notebook.ts";
import { prepareFolder } from "../runner/workspace.ts";
import { buildSite } from "../site/build.ts";
import { fieldsOf, flagsOf } from "./surface.ts";

const released = (...path) => join(ROOT, "scripts", "compat", "v1", ...path);
const read = (...path) => readFileSync(released(...path), "utf8");
const record = JSON.parse(read("record.json"));
const LIBRARY = join(ROOT, "lib", "mod.ts");
const importHere = (code) => code.replaceAll('"hybrid-sir"', `"${pathToFileURL(LIBRARY)}"`);

/** The type errors in `sources`, which may import "hybrid-sir" and the released "v1/lib/mod". */
function typeErrors(sources) {
  const paths = sources.map((source) => tempFile("use.mts", source));
  const program = ts.createProgram([released("api.d.ts"), ...paths], {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    typeRoots: [join(ROOT, "node_modules", "@types")],
    paths: { "hybrid-sir": [LIBRARY] },
  });
  return paths.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test("every released export exists, and its type still fits", () => {
  const valueOf = (name) => name.split(".").reduce((holder, key) => holder?.[key], kit);
  assert.deepEqual(record.values.filter((name) => valueOf(name) === undefined), []);

  const lines = [
    `import * as now from "hybrid-sir";`,
    `import type * as then from "v1/lib/mod";`,
    ...record.values.map((name) => `{ const kept: typeof then.${name} = now.${name}; }`),
    ...record.types.flatMap((name) => [
      `(given: then.${name}): now.${name} => given;`,
      `(returned: now.${name}): then.${name} => returned;`,
      `(field: keyof then.${name}): keyof now.${name} => field;`,
    ]),
  ];
  const cells = readNotebooks(released("notebooks")).map(({ notebook }) =>
    notebook.cells.filter((cell) => cell.cell_type === "code")
      .map((cell) => textOf(cell.source)).join("\n")
  );
  const broken = `${lines.slice(0, 2).join("")} const f: typeof then.fitRegion = now.fitModel1;`;
  const errors = typeErrors([lines.join("\n"), read("program.ts"), ...cells, broken]);
  assert.equal(errors.length, 1, errors.join("\n"));
  assert.match(errors[0], /Model1Options/);
});

test("a program written for the release prints what it printed then", async () => {
  const program = tempFile("program.ts", importHere(read("program.ts")));
  const config = join(ROOT, "deno.json");
  const { stdout, stderr } = await run(Deno.execPath(), ["run", "-A", "-c", config, program]);
  assert.deepEqual(JSON.parse(stdout || "null"), record.program, stderr);
});

test("every released command takes every released flag", async () => {
  const flags = await flagsOf(async (words) => (await cli(words)).stdout);
  for (const [command, names] of Object.entries(record.flags)) {
    assert.deepEqual(names.filter((name) => !flags[command].includes(name)), [], command);
  }
});

for (const { words, fields, needsData } of record.commands) {
  testIf(HAS_DATA || !needsData, `${words.join(" ")} keeps its JSON fields`, async () => {
    const now = fieldsOf(await cliJson(words, { cwd: ROOT }));
    assert.deepEqual(fields.filter((field) => !now.includes(field)), []);
  });
}

test("a stored scenario gives the same replicates", async () => {
  const words = ["simulate", "--scenario", released("scenario.json"), "--replicates", "4"];
  const { parameters } = await cliJson(words);
  assertNear(parameters.map(({ mean }) => mean), record.scenarioMeans);
});

test("stored notebooks show their outputs, and run again to the released files", async () => {
  const stored = readNotebooks(released("notebooks"), ["tutorial", "theory", "your-data"]);
  const shown = tempFolder();
  await buildSite(shown, stored.map((named) => ({ ...named, seconds: 0 })), {});

  const folder = tempFolder();
  const rerun = tempFolder();
  prepareFolder(folder);
  for (const { name } of stored) {
    const text = read("notebooks", `${name}.ipynb`);
    const here = text.replaceAll('\\"hybrid-sir\\"', `\\"${pathToFileURL(LIBRARY)}\\"`);
    writeFileSync(join(folder, `${name}.ipynb`), here);
  }
  const { code, stderr } = await cli(["reproduce", "--notebooks", folder, "--out", rerun]);
  assert.equal(code, 0, stderr);

  for (const site of [shown, rerun]) {
    assert.deepEqual(record.site.filter((file) => !existsSync(join(site, file))), []);
    const fields = fieldsOf(JSON.parse(readFileSync(join(site, "claims.json"), "utf8")));
    assert.deepEqual(record.claimFields.filter((field) => !fields.includes(field)), []);
  }
});

test("a report has the released files", async () => {
  for (const [choice, files] of Object.entries(record.reports)) {
    const out = tempFolder();
    await cliJson(["fit", kit.EXAMPLE_FILE, ...choice.split(" "), "--out", out]);
    assert.deepEqual(files.filter((file) => !existsSync(join(out, file))), []);
  }
});

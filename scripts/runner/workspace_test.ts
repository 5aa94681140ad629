import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../lib/io/files.ts";
import { assert, cli, tempFolder, test } from "../../lib/support_test.ts";
import { mappedImport } from "./deno_config.ts";
import { executeNotebook } from "./execute.ts";
import { withFrontEnd } from "./front_end_test.ts";
import { withWorkingImport } from "./kit_import.ts";
import { outputsOf, readNotebooks, textOf } from "./notebook.ts";
import { NOTEBOOK_FOLDER, prepareFolder, repairFolder } from "./workspace.ts";

const HERE = pathToFileURL(join(ROOT, "lib", "mod.ts")).href;
const MOVED = "file:///a%20kit/that%20has%20moved/lib/mod.ts";

const importOf = (specifier) => `import { check } from "${specifier}";`;
const notebookWith = (source) => JSON.stringify({ cells: [{ cell_type: "code", source }] });
const mapTo = (target) => JSON.stringify({ imports: { "hybrid-sir": target } });
const read = (...path) => readFileSync(join(...path), "utf8");

function folderWith(files, folder = tempFolder()) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("only an import of the kit that leads nowhere is changed", () => {
  const folder = join(tempFolder(), "mine");
  for (const path of ["../lib/mod.ts", MOVED]) {
    assert.equal(withWorkingImport(importOf(path), folder), importOf("hybrid-sir"));
  }
  const dynamic = withWorkingImport("await import('../lib/mod.ts')", folder);
  assert.equal(dynamic, 'await import("hybrid-sir")');
  for (const code of [importOf(HERE), importOf("./lib/mod.ts"), 'console.log("../lib/mod.ts")']) {
    assert.equal(withWorkingImport(code, folder), code);
  }
  const inCheckout = importOf("../lib/mod.ts");
  assert.equal(withWorkingImport(inCheckout, NOTEBOOK_FOLDER), inCheckout);
});

test("a stale link is renewed from a subfolder too, and the owner's settings and comments stay", () => {
  const config = `{
  // Mine.
  "fmt": { "lineWidth": 70 },
  "imports": {
    "helpers": "./helpers.ts",
    "hybrid-sir": "${MOVED}",
  },
}
`;
  const folder = folderWith({ "deno.jsonc": config });
  repairFolder(folderWith({}, join(folder, "week 1")));
  assert.equal(read(folder, "deno.jsonc"), config.replace(MOVED, HERE));
  assert.ok(!existsSync(join(folder, "deno.json")));
});

test("a separate import map gets the entry, since one in deno.json would hide that map", () => {
  const config = '{ "importMap": "./map.json" }';
  const folder = folderWith({
    "deno.json": config,
    "map.json": '{ "imports": { "a": "./a.ts" } }',
  });
  prepareFolder(folder);
  assert.equal(read(folder, "deno.json"), config);
  assert.deepEqual(JSON.parse(read(folder, "map.json")).imports, {
    "a": "./a.ts",
    "hybrid-sir": HERE,
  });
});

test("nothing is written where no notebook needs the kit, or its owner provides it", () => {
  const needy = { "a.ipynb": notebookWith(importOf("hybrid-sir")) };
  const installed = folderWith({ "package.json": "{}" });
  mkdirSync(join(installed, "node_modules", "hybrid-sir"), { recursive: true });
  const folders = [
    folderWith({ "a.ipynb": notebookWith("1 + 1"), "damaged.ipynb": "{" }),
    folderWith({ ...needy, "deno.json": mapTo("npm:hybrid-sir") }),
    folderWith(needy, join(installed, "notebooks")),
  ];
  for (const folder of folders) {
    const contents = () => readdirSync(folder).map((name) => [name, read(folder, name)]);
    const before = contents();
    repairFolder(folder);
    assert.deepEqual(contents(), before);
  }
  repairFolder(NOTEBOOK_FOLDER);
  assert.ok(!existsSync(join(NOTEBOOK_FOLDER, "deno.json")));
});

test("a checkout takes over the folder of an installed kit that is gone", () => {
  const folder = folderWith({ "package.json": "{}" });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(folder, "gone"), join(folder, "node_modules", "hybrid-sir"), "junction");
  repairFolder(folder);
  assert.equal(mappedImport(folder, "hybrid-sir"), HERE);
});

test("a damaged deno.json is named with its line, and kept", () => {
  const folder = folderWith({ "deno.json": '{\n  "lock": no\n}' });
  assert.throws(() => prepareFolder(folder), /deno\.json has a syntax error in line 2/);
  assert.equal(read(folder, "deno.json"), '{\n  "lock": no\n}');
});

test("`init` on its own folder copies nothing, and renews the link", async () => {
  const folder = folderWith({ "00-tutorial.ipynb": "mine", "deno.json": mapTo(MOVED) });
  assert.equal((await cli(["init", folder])).code, 2);
  assert.equal(read(folder, "00-tutorial.ipynb"), "mine");
  assert.equal(mappedImport(folder, "hybrid-sir"), HERE);
});

test("the runner runs a released download, unchanged, in a folder that holds nothing else", async () => {
  const folder = join(tempFolder(), "mine");
  cpSync(join(ROOT, "scripts", "compat", "v3", "downloaded"), folder, { recursive: true });
  const [downloaded] = readNotebooks(folder);
  const ran = await executeNotebook(downloaded, { cwd: folder, timeoutSeconds: 120 });
  assert.ok(outputsOf(ran).some(({ text }) => textOf(text).includes("My own edit")));
  assert.ok(ran.cells.some(({ source }) => textOf(source).includes('"../lib/mod.ts"')));
});

test("the kernel repairs a released `init` folder whose kit has moved, for every import", async () => {
  const folder = folderWith({
    "package.json": '{ "private": true, "type": "module", "dependencies": {} }',
    "deno.json": '{ "nodeModulesDir": "manual", "lock": false }',
    "a.ipynb": notebookWith(importOf(MOVED)),
  }, join(tempFolder(), "mine"));
  await withFrontEnd(folder, async (kernel) => {
    const specifiers = [MOVED, "../lib/mod.ts", "hybrid-sir"];
    const ids = specifiers.map((one) => kernel.execute(`${importOf(one)} check.name`));
    assert.deepEqual(await kernel.statuses(...ids), ["ok", "ok", "ok"]);
  });
});

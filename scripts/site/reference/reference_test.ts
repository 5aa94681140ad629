import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseHTML } from "linkedom";
import { ROOT } from "../../../lib/io/files.ts";
import * as kit from "../../../lib/mod.ts";
import { assert, tempFile, tempFolder, test } from "../../../lib/support_test.ts";
import { extractReference } from "./extract.ts";
import { loadReference } from "./load.ts";
import { referencePage } from "./page.ts";

const reference = await loadReference();
const entriesOf = (groups) => groups.flatMap(({ entries }) => entries);
const entries = entriesOf(reference.groups);
const main = entriesOf(reference.groups.filter(({ title }) => !title.startsWith("Notebooks")));
const entry = (name) => entries.find((one) => one.name === name);

const ONE_CALL = "readCounts fitCounts fitRegion fitAll forecastRegion forecastAll hubFile " +
  "backtest simulate estimateR";

test("every type that a public signature uses is exported", () => {
  assert.deepEqual(reference.unexported, [], "Export these from lib/types.ts");
});

test("the reference has every export, and each main one has a doc comment", () => {
  const values = entries.filter(({ isType }) => !isType).map(({ name }) => name.split(".")[0]);
  assert.deepEqual([...new Set(values)].sort(), Object.keys(kit).sort());
  const bare = main.filter(({ isType, description }) => !isType && !description);
  assert.deepEqual(bare.map(({ name }) => name), []);
  assert.deepEqual(ONE_CALL.split(" ").filter((name) => !entry(name).examples.length), []);
});

test("options show their types and defaults, and no type is lost on the way", () => {
  const horizon = entry("ForecastOptions").members.find(({ name }) => name === "horizon");
  assert.equal(horizon.type, "number");
  assert.match(horizon.description, /\b14\b/);
  assert.match(
    entry("fitAll").signatures[0],
    /options: OrOwnShare<FitOptions> = {},\s+pool: PoolOptions = {}/,
  );
  const lost = entries.filter(({ signatures, members }) =>
    /\bany\b|node_modules|import\("[./]/.test(
      [...signatures, ...members.map(({ type }) => type)].join(),
    )
  );
  // A student's function is declared to take anything.
  assert.deepEqual(lost.map(({ name }) => name), ["ExerciseAnswer"]);
});

test("a wrapped function shows its own parameters", () => {
  const vague = entries.filter(({ signatures }) =>
    /\bRest\b|: Results\b|\bMade\b/.test(signatures)
  );
  assert.deepEqual(vague.map(({ name }) => name), []);
  assert.match(
    entry("regional.fittedFigure").signatures[0],
    /RegionalStudy,\s+\w+: "infected" \| "removed"/,
  );
  assert.match(entry("regional.neighborTable").signatures[0], /kind: "nearby" \| "similar"/);
});

test("the main functions' examples run, and give the answers in their comments", async () => {
  const examples = main.filter(({ isType }) => !isType).flatMap(({ examples }) => examples);
  for (const example of examples) {
    const checked = example.replace(/^(\S.*?);? \/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
    const program = `export default async ({ ${Object.keys(kit)} }, assert, console) => {
      ${checked}
    }`;
    const { default: run } = await import(pathToFileURL(tempFile("example.js", program)).href);
    const log = (...values) => assert.ok(!values.includes(undefined), "It prints undefined.");
    await assert.doesNotReject(run(kit, assert, { log }), example);
  }
});

test("a small module's missing types, schemas and renamed types reach its page", () => {
  const folder = tempFolder();
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(
    join(folder, "inner.ts"),
    `import { z } from "zod";
    interface Deep { x: number }
    interface Hidden { deep: Deep }
    interface Inferred { y: number }
    export interface Local { z: number }
    const schema = z.object({
      /** A name. */
      a: z.string(),
      /** Default 7. */
      b: z.number().default(7),
    });
    export type Options = z.input<typeof schema>;
    export const f = (hidden: Hidden, local: Local, tag = "<b>") => [] as Inferred[];`,
  );
  writeFileSync(
    join(folder, "mod.ts"),
    `// # All\nexport { f, type Local as Public, type Options } from "./inner.ts";`,
  );
  const small = extractReference(join(folder, "mod.ts"));
  assert.deepEqual(
    small.unexported,
    ["Hidden in inner.ts", "Inferred in inner.ts", "Deep in inner.ts"],
  );
  const { document } = parseHTML(referencePage("", small));
  const texts = (selector) => [...document.querySelectorAll(selector)].map((n) => n.textContent);
  assert.deepEqual(texts("#f pre"), [
    'f(hidden: Hidden, local: Public, tag: string = "<b>"): Inferred[]',
  ]);
  assert.deepEqual(texts("#f pre a"), ["Public"]);
  assert.deepEqual(texts("#Options tbody tr").map((row) => row.trim()), [
    "astringA name.",
    "b?numberDefault 7.",
  ]);
});

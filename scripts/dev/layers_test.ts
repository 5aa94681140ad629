import ts from "typescript";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import { assert, test } from "../../lib/support_test.ts";

/** A layer may import from itself and from those before it. */
const LAYERS = [
  ..."core stats changepoints reports sir renewal forecast simulate".split(" "),
  ..."read io view analysis study compat teach paper".split(" "),
];
const PURE = LAYERS.slice(0, LAYERS.indexOf("simulate") + 1);

const sources = readdirSync(join(ROOT, "lib"), { recursive: true })
  .map((file) => file.replaceAll(sep, "/"))
  .filter((file) => /\/.*(?<!_test)\.ts$/.test(file))
  .map((file) => [file, readFileSync(join(ROOT, "lib", file), "utf8")]);

function breaches(file, source) {
  const layer = file.split("/")[0];
  const isPure = PURE.includes(layer);
  const wrong = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName).filter(
    (path) => {
      if (!path.startsWith(".")) return isPure && /^node:|polars|linkedom|plot/.test(path);
      const rank = LAYERS.indexOf(posix.join(posix.dirname(file), path).split("/")[0]);
      return rank < 0 || rank > LAYERS.indexOf(layer);
    },
  );
  const platform = isPure && source.match(/\b(Deno|document|process)\.\w+/g) || [];
  const branches = layer !== "paper" && source.match(/\bdata\.paper\b/g) || [];
  return [...wrong, ...platform, ...branches].map((what) => `${file}: ${what}`);
}

test("imports point one way, the lower layers are pure, and only lib/paper knows the paper's data", () => {
  assert.deepEqual(
    [...new Set(sources.map(([file]) => file.split("/")[0]))].sort(),
    LAYERS.toSorted(),
  );
  assert.deepEqual(sources.flatMap(([file, source]) => breaches(file, source)), []);
  const bad = `import "../paper/data.ts"; import "node:fs"; Deno.exit(data.paper);`;
  assert.equal(breaches("sir/bad.ts", bad).length, 4);
});

test("the scripts reach the paper through the library's front door", () => {
  const direct = readdirSync(join(ROOT, "scripts"), { recursive: true })
    .filter((file) => /(?<!_test|\.d)\.ts$/.test(file))
    .filter((file) =>
      /from "[./]*lib\/paper\//.test(readFileSync(join(ROOT, "scripts", file), "utf8"))
    );
  assert.deepEqual(direct, []);
});

test("the library's messages name options, not flags", () => {
  const flagged = sources.filter(([file, source]) =>
    !file.startsWith("paper/") && /(?<!var)[ (]--[a-z]/.test(source)
  );
  assert.deepEqual(flagged.map(([file]) => file), []);
});

/** The first chain of imports that returns to its start, if there is one. Types count too. */
function circleIn(imports) {
  const cleared = new Set();
  const follow = (file, chain) => {
    if (chain.includes(file)) return [...chain.slice(chain.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const next of imports.get(file) ?? []) {
      const circle = follow(next, [...chain, file]);
      if (circle) return circle;
    }
    cleared.add(file);
  };
  return [...imports.keys()].map((file) => follow(file, [])).find(Boolean);
}

test("no files import each other in a circle", () => {
  const files = ["lib", "scripts"].flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true }).map((file) => join(top, file))
  ).filter((file) => /(?<!\.d)\.[jt]s$/.test(file));
  const importsOf = (file) =>
    ts.preProcessFile(readFileSync(join(ROOT, file), "utf8")).importedFiles
      .map(({ fileName }) => join(dirname(file), fileName));
  assert.equal(circleIn(new Map(files.map((file) => [file, importsOf(file)]))), undefined);
  const looped = new Map([["a", ["b"]], ["b", ["c"]], ["c", ["b"]]]);
  assert.deepEqual(circleIn(looped), ["b", "c", "b"]);
});

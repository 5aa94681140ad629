// Keeps the table "From the paper to the code" in docs/method.md true.
import ts from "typescript";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "../../lib/core/arrays.ts";
import { ROOT } from "../../lib/io/files.ts";
import { assert, HAS_SHARED, shared, test, testIf } from "../../lib/support_test.ts";

const page = readFileSync(join(ROOT, "docs", "method.md"), "utf8");
const section = page.split("### From the paper to the code")[1].split("\n#")[0];
const rows = section.split("\n").filter((line) => line.includes("](")).map((line) => ({
  place: line.split("|")[1].trim(),
  links: [...line.matchAll(/\[`(\w+)`\]\((.+?)\)/g)].map(([, name, path]) => ({ name, path })),
}));

/** The places in the paper that a text cites, with each equation of a range apart. */
function placesIn(text) {
  const equations = [...text.matchAll(/equations? \((\d+)\)(?: (to|and) \((\d+)\))?/gi)]
    .flatMap(([, first, link, last = first]) =>
      link === "to" ? range(last - first + 1).map((i) => Number(first) + i) : [first, last]
    );
  const named = text.match(/(step|algorithm) \d|appendix A|section [IV]+/gi) ?? [];
  return [...equations.map((number) => `(${number})`), ...named.map((name) => name.toLowerCase())];
}

function commentOn({ name, path }) {
  const text = readFileSync(join(ROOT, "docs", path), "utf8");
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const found = statements.find((node) =>
    ts.isFunctionDeclaration(node) && node.name.text === name
  );
  assert.ok(found, `${path} has no function ${name}.`);
  return (found.jsDoc?.at(-1).comment ?? "").replace(/\s+/g, " ");
}

test("each function in the table exists, and its comment cites the same place in the paper", () => {
  assert.deepEqual(placesIn("Step 4, equations (2) to (4)"), ["(2)", "(3)", "(4)", "step 4"]);
  for (const { place, links } of rows) {
    assert.ok(placesIn(place).length > 0 && links.length > 0, place);
    for (const link of links) {
      const cited = placesIn(commentOn(link));
      assert.deepEqual(placesIn(place).filter((one) => !cited.includes(one)), [], link.name);
    }
  }
});

/** The label of each numbered equation of the paper, in order; "" where it has none. */
function equationLabels() {
  const source = readFileSync(shared("paper.tex"), "utf8").replace(/(?<!\\)%.*/g, "");
  const displays = source.matchAll(/\\begin\{(equation|align|IEEEeqnarray)\}(.*?)\\end\{\1\}/gs);
  return [...displays].flatMap(([, kind, body]) => {
    const flat = body.replace(/\\begin\{(array|pmatrix|cases)\}.*?\\end\{\1\}/gs, "");
    const lines = kind === "equation" ? [flat] : flat.split("\\\\");
    const label = /\\label\{(.*?)\}/.exec(body)?.[1] ?? "";
    return lines.filter((line) => !line.includes("\\nonumber")).map(() => label);
  });
}

testIf(
  HAS_SHARED,
  "the table has every equation and step of the paper, under the paper's numbers",
  () => {
    const labels = equationLabels();
    const listed = rows.flatMap(({ place }) => placesIn(place));
    const wanted = [...labels.map((_, i) => `(${i + 1})`), ...[1, 2, 3, 4].map((i) => `step ${i}`)];
    assert.deepEqual(wanted.filter((one) => !listed.includes(one)), []);

    const functionsOf = (label) =>
      rows.filter(({ place }) => placesIn(place).includes(`(${labels.indexOf(label) + 1})`))
        .flatMap(({ links }) => links.map(({ name }) => name));
    const expected = {
      "eq:model_var": "fitModel1",
      "eq:MRPE": "mrpe",
      "eq:estimation_block": "blockFusedLasso",
      "eq:Exhaust:final": "searchDays",
      "eq:db": "theoryPoint",
    };
    for (const [label, name] of Object.entries(expected)) {
      assert.ok(
        functionsOf(label).includes(name),
        label,
      );
    }
  },
);

import { csvParseRows } from "d3-dsv";
import { DOMParser, parseHTML } from "linkedom";
import { assert, assertNear, fc, test } from "../support_test.ts";
import { figure } from "./compose.ts";
import { linePanel } from "./lines.ts";
import { pictureMarkup, svgInMarkup } from "./picture.ts";
import { verticesOf, withShortPaths } from "./short_paths.ts";
import { Table } from "./table.ts";
import { formatNumber } from "./text.ts";

test("a name stays text in HTML, CSV and LaTeX", () => {
  const table = new Table({ id: "t", caption: "<b>\n\\x" }, ["Region", "β"], [["<script>", -1.5], [
    "=1+1",
    null,
  ], ["50%_a&b", 1]]);
  assert.match(table.html, /&lt;script&gt;/);
  assert.doesNotMatch(table.html, /<script>|<b>/);
  assert.equal(table.csv, "Region,β\n<script>,-1.5\n'=1+1,\n50%_a&b,1\n");
  assert.match(table.latex, /^% <b> \\x\n[^]*\\textless\{\}script[^]*50\\%\\_a\\&b & 1\.0 \\\\/);
});

test("CSV keeps any text in its cell, and numbers in full", () => {
  fc.assert(fc.property(fc.string(), fc.double({ noNaN: true }), (text, number) => {
    const [, [cell, value]] = csvParseRows(
      new Table({ id: "t", caption: "" }, ["a", "b"], [[`x${text}`, number]]).csv,
    );
    assert.deepEqual([cell, Number(value) + 0], [`x${text}`, number + 0]);
  }));
});

test("a figure is one SVG whose labels stay text", () => {
  const name = `</text><script>"&' d="1.23456"`;
  const panel = linePanel({
    title: name,
    start: "2020-03-01",
    yLabel: name,
    lines: [{ label: name, color: "red", y: [1, 2, 3] }],
  });
  const page = new DOMParser().parseFromString(
    figure({ id: "f", caption: name }, [panel]).svg,
    "image/svg+xml",
  );
  assert.deepEqual([page.querySelectorAll("svg").length, page.querySelectorAll("script").length], [
    1,
    0,
  ]);
  assert.equal(
    [...page.querySelectorAll("text")].filter((text) => text.textContent === name).length,
    3,
  );
});

test("numbers are formatted without the locale", () => {
  assert.deepEqual(
    [0.000012345, 0.25, 1234567.8, 0, -12.3456].map((value) => formatNumber(value)),
    ["1.234e-5", "0.25", "1,234,568", "0", "-12.35"],
  );
});

test("a column has one number format, and CSV keeps every digit but no verdict's mark", () => {
  const rows = [[0.001107, "7e-04\u202f✓", 1.2e-61], [0.0007, "0.0011\u202f≠", 3e-7]];
  const table = new Table({ id: "t", caption: "" }, ["a", "b", "c"], rows);
  assert.deepEqual(table.text.split("\n").slice(1).map((line) => line.trim().split(/ +/)), [
    ["0.001107", "0.0007\u202f✓", "1.200e-61"],
    ["0.000700", "0.0011\u202f≠", "3.000e-7"],
  ]);
  assert.equal(table.csv, "a,b,c\n0.001107,7e-04,1.2e-61\n0.0007,0.0011,3e-7\n");
});

test("a picture's address holds any text, as a browser reads it and as the site does", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."%#?<>\"'&; \n2aβ😀") });
  await fc.assert(fc.asyncProperty(text, async (words) => {
    const svg = `<svg width="9">${words}</svg>`;
    const markup = pictureMarkup(svg, words);
    const image = parseHTML(markup).document.querySelector("img");
    assert.equal(await (await fetch(image.getAttribute("src"))).text(), svg);
    assert.equal(svgInMarkup(markup), svg);
  }));
});

test("a short path keeps every vertex but the repeats", () => {
  const path = (d) => `<path fill="none" d="${d}"/>`;
  assert.equal(
    withShortPaths(path("M1,2L1.5,1L1.5,1L4,1.2ZM7,7Z")),
    path("M1 2l.5-1 2.5 .2ZM7,7Z"),
  );
  for (const kept of ["M0,0h22", "M0,0L1.25,3", "M0,3A3,3,0,1,1,0,-3"]) {
    assert.equal(withShortPaths(path(kept)), path(kept));
  }
  const tenths = fc.integer({ min: -9999, max: 9999 });
  const points = fc.uniqueArray(fc.tuple(tenths, tenths), { minLength: 1, selector: String });
  fc.assert(fc.property(points, (vertices) => {
    const long = `M${vertices.map(([x, y]) => `${x / 10},${y / 10}`).join("L")}`;
    for (const d of [long, / d="(.*)"/.exec(withShortPaths(path(long)))[1]]) {
      assertNear(verticesOf(d), vertices.flat().map((value) => value / 10));
    }
  }));
});

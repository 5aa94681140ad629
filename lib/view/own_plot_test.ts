import { DOMParser } from "linkedom";
import { frame, loadPolars, Plot, plot } from "../mod.ts";
import { assert, test } from "../support_test.ts";

const ROWS = [
  { date: "2020-03-01", region: "A & B", cases: 0 },
  { date: "2020-03-02", region: "A & B", cases: 5 },
  { date: "2020-03-11", region: "The far northern islands", cases: 10 },
];
const CHANNELS = { x: "date", y: "cases" };
const BY_DATE = { x: { type: "utc" } };

const all = (svg, selector) => [
  ...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(selector),
];
const valuesOf = (svg, selector, name) => all(svg, selector).map((one) => one.getAttribute(name));
const wordsOf = (svg) => all(svg, "text").map(({ textContent }) => textContent);

test("a plot keeps its words and its legend in one SVG, at any width", () => {
  const title = "Cases <rise> in all of the regions that have reported any so far";
  const { svg, redraw } = plot({
    title,
    subtitle: "Daily",
    caption: "Source: us",
    color: { legend: true, range: ["red", "blue"] },
    marks: [Plot.dot(ROWS, { x: "cases", fill: "region" })],
  });
  const expected = [title, "Daily", "A & B", "The far northern islands"];
  assert.deepEqual(wordsOf(svg).slice(0, 4), expected);
  assert.equal(wordsOf(svg).at(-1), "Source: us");
  assert.deepEqual(valuesOf(svg, "g > rect", "fill"), ["red", "blue"]);
  assert.doesNotMatch(svg, /.<svg|<div|<style|<rise/);

  const narrow = redraw(330);
  assert.match(narrow, /^<svg[^>]* width="330"/);
  assert.equal(wordsOf(narrow).slice(0, 2).join(" "), title);
  assert.ok(Math.max(...valuesOf(narrow, "circle", "cx")) < 330);
});

test("ramps are gradients, and symbols keep their shapes", () => {
  const { svg } = plot({
    color: { legend: true, range: ["black", "white"] },
    symbol: { legend: true, range: ["square", "triangle"] },
    marks: [Plot.dot(ROWS, { x: "cases", stroke: "cases" }), Plot.dot(ROWS, { symbol: "region" })],
  });
  const stops = valuesOf(svg, "stop", "stop-color");
  assert.deepEqual([stops[0], stops.at(-1)], ["rgb(0, 0, 0)", "rgb(255, 255, 255)"]);
  assert.match(svg, /<linearGradient id="([^"]+)">.*fill="url\(#\1\)"/);
  assert.doesNotMatch(svg, /<image/);
  const [square, triangle] = valuesOf(svg, "path", "d");
  assert.match(square, /h.*v.*h/);
  assert.equal(triangle.match(/L/g).length, 2);
});

test("a frame draws as its rows do, with dates as text or as polars' own", async () => {
  const pl = await loadPolars();
  const counts = await frame(ROWS);
  const dated = counts.withColumns(pl.col("date").str.strptime(pl.Date, "%Y-%m-%d"));
  const axis = { type: "utc", range: [100, 200] };
  for (const data of [counts, dated]) {
    const { svg } = plot({ x: axis, marks: [Plot.dot(data, CHANNELS)] });
    assert.deepEqual(valuesOf(svg, "circle", "cx"), ["100", "110", "200"]);
  }
  const faceted = (data) =>
    plot({ ...BY_DATE, facet: { data, y: "region" }, marks: [Plot.dot(data, CHANNELS)] }).svg;
  assert.equal(faceted(counts), faceted(ROWS));
  assert.equal(all(faceted(counts), "circle").length, 3);
  assert.equal(
    plot(Plot.auto(counts, { x: "cases" })).svg,
    plot(Plot.auto(ROWS, { x: "cases" })).svg,
  );
});

test("the margin grows to hold long names", () => {
  const { svg } = plot(Plot.barX(ROWS, { x: "cases", y: "region" }));
  // The name is 131 pixels wide in 12-pixel Helvetica.
  assert.ok(Math.min(...valuesOf(svg, "g > rect", "x")) > 140);
});

test("Plot's own calls give elements that plot takes, with later changes", () => {
  const mark = Plot.lineY([3, 5, 9]);
  const { svg } = plot({ title: "T", marks: [mark] });
  assert.equal(plot(Plot.plot({ title: "T", marks: [mark] })).svg, svg);
  const element = mark.plot({ title: "T" });
  assert.equal(plot(element).redraw(960), svg);
  assert.match(element.html, /^<img /);

  element.querySelector("h2").textContent = "Changed";
  assert.equal(wordsOf(plot(element).svg)[0], "Changed");
  assert.equal(plot(element).redraw, undefined);
  assert.deepEqual(wordsOf(plot(Plot.legend({ color: { domain: ["a", "b"] } })).svg), ["a", "b"]);
});

test("what cannot be drawn is an error that says why", async () => {
  const counts = await frame(ROWS);
  assert.throws(() => plot(Plot.barY(counts, { y: "case" })), /no column "case".*date, region/);
  assert.throws(() => plot(Plot.dot(counts)), /Name the frame's columns/);
  assert.throws(() => plot(Plot.raster([1, 2], { width: 2, height: 1 })), /Use Plot\.cell/);
  for (const wrong of [counts, ROWS, undefined]) assert.throws(() => plot(wrong), /needs a mark/);
});

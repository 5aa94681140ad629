// Holds the figures to what the tutorial's text says of them.
import { readNotebooks, textOf } from "../../scripts/runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../../scripts/runner/workspace.ts";
import { fitCounts } from "../api.ts";
import { MissingDataError } from "../io/sources.ts";
import { loadStates } from "../paper/data.ts";
import { fitModel1 } from "../sir/model1.ts";
import { assert, assertNear, HAS_DATA, test, testIf } from "../support_test.ts";
import { drawLesson, LESSONS } from "./lessons.ts";
import * as tutorial from "./tutorial.ts";

const { changeDaysOf, numberedEpidemic, TWO_CHANGES } = tutorial;
const note = (name, values) => drawLesson(name, values).note;
const detect = (scenario, method) => fitModel1(numberedEpidemic(scenario).series, { method });

test("each of the detector's steps has the failure that the next one mends", () => {
  assert.match(
    tutorial.blocksFigure(numberedEpidemic(TWO_CHANGES).series, TWO_CHANGES, [2]).svg,
    /error × 0\./,
  );
  assert.match(note("penalty", { power: -2 }), /^3\d of 34/);
  assert.match(note("penalty", { power: 2 }), /^0 of 34/);

  const fit = detect(TWO_CHANGES, "paper");
  const candidates = fit.detection.clusters.map((rows) => rows.map((row) => row / 2 + 1));
  assert.deepEqual(candidates, [[99], [197, 204]]);
  assert.deepEqual(changeDaysOf(fit), TWO_CHANGES.changeDays);
});

test("a low fee invents a change, and long blocks lose the late one", () => {
  assert.match(note("steps"), /days found: 100, 200\.$/);
  assert.match(note("steps", { criterion: 0.1 }), /days found: 100, 200, \d+\.$/);
  assert.match(note("steps", { blockDays: 14 }), /days found: 100\.$/);
});

test("the paper's detector invents a change and misses an early one, and the exact one does not", () => {
  const flat = { ...TWO_CHANGES, name: "steady", initialInfected: 100 };
  Object.assign(flat, { changeDays: [], beta: [0.07], gamma: [0.04] });
  const early = {
    ...flat,
    changeDays: [40, 150],
    beta: [0.14, 0.1, 0.05],
    gamma: TWO_CHANGES.gamma,
  };
  const counts = (method) => [flat, early].map((one) => detect(one, method).changeRows.length);
  assert.deepEqual(counts("paper"), [1, 1]);
  assert.deepEqual(counts("exact"), [0, 2]);
});

test("the squared error is least with all the weight on the neighbour that sends infections", () => {
  const errors = [0, 0.25, 0.5, 0.75, 1].map((weight) =>
    Number(/Squared error: (\d+)/.exec(note("neighbors", { weight }))[1])
  );
  assert.deepEqual(errors, errors.toSorted((a, b) => b - a));
});

test("no lesson's axis shows months, and each lesson states or draws the truth", () => {
  for (const name of Object.keys(LESSONS)) {
    const { drawn, note } = drawLesson(name);
    assert.match(drawn.svg, />Day</, name);
    assert.doesNotMatch(drawn.svg, /data-scales="utc/, name);
    assert.match(drawn.svg + note, />Truth<|>True change<|for a true/, name);
  }
});

test("missing data is explained, and any other error is thrown", async () => {
  const { log } = console;
  const lines = [];
  console.log = (line) => lines.push(line);
  try {
    const missing = Promise.reject(new MissingDataError("Run `hybrid-sir data`."));
    assert.equal(await tutorial.ifAvailable(missing), undefined);
  } finally {
    console.log = log;
  }
  assert.match(lines.join(), /hybrid-sir data/);
  await assert.rejects(tutorial.ifAvailable(Promise.reject(new Error("broken"))), /broken/);
});

test("the rule without a model repeats the change of the day before", () => {
  const series = { region: "Here", infected: [1, 4, 6], removed: [0, 1, 2] };
  const observed = { infected: [10, 20], removed: [3, 4] };
  const errors = { infected: { mean: 0 }, removed: { mean: 0 } };
  const { rows } = tutorial.scoresTable([{ series, model: "1", test: { observed, errors } }]);
  // It forecasts 8 for 10, and 14 for 20.
  assertNear(rows[1].slice(1), [25, 0]);
  assert.throws(() => tutorial.scoresTable([{ series }]), /testDays/);
});

testIf(HAS_DATA, "Florida's steps and scores are as the text describes them", async () => {
  const states = await loadStates();
  const options = {
    form: "sir",
    region: "Florida",
    method: "paper",
    testDays: 13,
    lookAhead: false,
  };
  const fits = ["1", "2.3", "3"].map((model) => fitCounts(states, { ...options, model }));
  const { segments } = fits[0];
  const turns = segments.slice(1).map((
    { start, beta },
    i,
  ) => [start.slice(0, 7), beta > segments[i].beta]);
  assert.deepEqual(turns, [["2020-04", false], ["2020-06", true], ["2020-07", false]]);

  const [one, two, three, rule] = tutorial.scoresTable(fits).rows;
  assert.ok(two[1] > one[1] && two[2] < one[2]);
  for (const row of [one, two, three]) {
    for (const column of [1, 2]) assert.ok(rule[column] < row[column] && row[column] < 1);
  }
});

test("in the tutorial, an instruction stands above each live figure, and the imports are folded", () => {
  const [{ notebook: { cells } }] = readNotebooks(NOTEBOOK_FOLDER, ["tutorial"]);
  const shown = cells.flatMap(({ source }, i) => {
    const name = /^live\("(\w+)"/.exec(textOf(source))?.[1];
    if (name) assert.match(textOf(cells[i - 1].source).split("\n\n").at(-1), /\*\*/, name);
    return name ?? [];
  });
  assert.deepEqual(shown.toSorted(), Object.keys(LESSONS).toSorted());
  assert.ok(cells.find(({ cell_type }) => cell_type === "code").metadata.jupyter.source_hidden);
});

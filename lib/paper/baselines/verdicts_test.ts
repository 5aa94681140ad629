import { range } from "../../core/arrays.ts";
import { pairOf } from "../../sir/series.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { redrawnEnsembles } from "./redraws.ts";
import { errorResults } from "./verdicts.ts";

const observed = pairOf(() => [1, 1]);
const run = (name, mean, more) => (
  { name, observed, errors: pairOf(() => ({ mean, sd: 0 })), ...more }
);

/** `count` values, of which every other is `low`, and the rest `high`. */
const alternating = (count, low, high) => range(count).map((i) => i % 2 ? high : low);

function lstmRule(errors, refitted = []) {
  const [first, ...reseeded] = errors.map((error) => run("LSTM", error));
  const reruns = { reseeded, refitted: refitted.map((error) => run("LSTM", error)) };
  return errorResults({ region: "X", repeats: [first], reruns }, "LSTM", "removed")[0].rule;
}

test("the slip gives eSIR's verdict, and its median the second answer", () => {
  const day = alternating(10, 1.006, 1.0064).map((value) => pairOf(() => value));
  const one = { region: "X", repeats: [run("eSIR", 0.002, { outlines: [day, day] })] };
  const [{ rule }] = errorResults(one, "eSIR", "infected");
  assert.deepEqual([rule("0.006").verdict, rule("0.006").match], ["reproduced", "within-noise"]);
  assert.deepEqual(rule("0.006").asDescribed, { reproduced: 0.002, verdict: "differs" });
  assert.deepEqual([rule("0.008").verdict, rule("0.008").cause], ["close", "unknown"]);
  assert.equal(rule("0.012").verdict, "differs");
});

test("eSIR's redraws are the cause of a miss that only a rare one reaches", () => {
  const day = [...Array(29).fill(1.006), 1.008].map((value) => pairOf(() => value));
  const one = { region: "X", repeats: [run("eSIR", 0.002, { outlines: [day, day] })] };
  const [{ rule }] = errorResults(one, "eSIR", "infected");
  assert.deepEqual([rule("0.008").verdict, rule("0.008").cause], ["close", "esir-draws"]);
  assert.equal(rule("0.009").cause, "unknown");
});

test("ten runs give Student's 99% range for one more run, and nine give no verdict", () => {
  // The mean is 0.1, and the margin 3.2498 × √1.1 × 0.001 × √(10 / 9) = 0.00359.
  const errors = alternating(10, 0.099, 0.101);
  assert.deepEqual(
    ["0.0963", "0.0964", "0.1036", "0.1037"].map((printed) => lstmRule(errors)(printed).verdict),
    ["close", "reproduced", "reproduced", "close"],
  );
  for (const printed of ["0.099", "0.5"]) {
    assert.equal(lstmRule(errors.slice(0, 9))(printed).verdict, "not-checkable");
  }
});

test("runs that differ twofold reproduce nothing", () => {
  assert.equal(lstmRule(alternating(10, 0.001, 0.002))("0.001").verdict, "not-checkable");
});

test("a network's miss has a cause only if a run reaches the printed value", () => {
  const rule = lstmRule([...Array(29).fill(0.001), 0.0013], [0.0016]);
  assert.deepEqual(
    ["0.0010", "0.0013", "0.0016", "0.0015"].map((printed) => rule(printed).cause),
    [undefined, "network-seeds", "daily-refit", "unknown"],
  );
  assert.ok(rule("0.0015").suspected);
  assert.equal(rule("0.0015").asDescribed, undefined);
});

test("a redrawn ensemble has the usual size, and keeps its networks from day to day", () => {
  const runs = [[1, 2, 3], [4, 5, 6]].map((networks) => {
    const members = range(2).map((day) => pairOf(() => networks.map((value) => value + 10 * day)));
    return run("ANN", 0, { members });
  });
  const forecasts = redrawnEnsembles("X", runs).map(({ predicted }) => predicted.infected);
  assert.deepEqual(new Set(forecasts.map(([first]) => first)), new Set([2, 3, 4, 5]));
  for (const [first, second] of forecasts) assertNear(second - first, 10);
});

import { range } from "../../core/arrays.ts";
import { pairOf } from "../../sir/series.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { redrawnEnsembles } from "./redraws.ts";
import { errorResults } from "./verdicts.ts";

const observed = pairOf(() => [1, 1]);
const run = (name, mean, more) => (
  { name, observed, errors: pairOf(() => ({ mean, sd: 0 })), ...more }
);

test("the slip gives eSIR's verdict, its median the second answer, and redraws a cause", () => {
  const day = [1.006, 1.008].map((value) => pairOf(() => value));
  const one = { region: "X", repeats: [run("eSIR", 0.002, { outlines: [day, day] })] };
  const [{ rule }] = errorResults(one, "eSIR", "infected");
  assert.equal(rule("0.006").verdict, "reproduced");
  assert.deepEqual(rule("0.006").asDescribed, { reproduced: 0.002, verdict: "differs" });
  assert.deepEqual([rule("0.007").verdict, rule("0.007").cause], ["close", "esir-draws"]);
  assert.equal(rule("0.009").cause, "unknown");
});

test("a network's miss has a cause only if a run reaches the printed value", () => {
  const reruns = { reseeded: [run("LSTM", 0.0013)], refitted: [run("LSTM", 0.0016)] };
  const one = { region: "X", repeats: [run("LSTM", 0.001)], reruns };
  const [{ rule }] = errorResults(one, "LSTM", "removed");
  assert.deepEqual(
    ["0.0010", "0.0012", "0.0016", "0.0015"].map((printed) => rule(printed).cause),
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

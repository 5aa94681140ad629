import { range } from "../../core/arrays.ts";
import { pairOf } from "../../sir/series.ts";
import { assert, test } from "../../support_test.ts";
import { comparisonTable } from "./mod.ts";

const observed = pairOf(() => [1, 1]);
const run = (name, mean, sd, more) => (
  { name, observed, errors: pairOf(() => ({ mean, sd })), ...more }
);
const day = range(10).map(() => pairOf(() => 1.006));
const repeats = [
  run("eSIR", 0.002, 0, { outlines: [day, day] }),
  run("ANN", 0.001, 0, { members: [pairOf(() => [1, 1, 1]), pairOf(() => [1, 1, 1])] }),
  run("LSTM", 0.001, 0),
];
// The paper prints 0.0011 (0.0007) for Model 1, and 0.0004 (0.0004) for Model 3.
const methods = [run("Model 1", 0.00111, 0.00074), run("Model 3", 0.004, 0.00044), ...repeats];
const made = { region: "New York", methods: [...methods, run("No change", 0.1, 0)], repeats };

test("Models 1 to 3 have their marks beside the baselines, but are not counted again", () => {
  const { rows, about } = comparisonTable([made], "infected");
  const printed = rows.map((row) => row[2]?.replace(/\s/g, ""));
  assert.deepEqual([printed[0], printed[1], printed.at(-1)], ["11✓(7✓)", "4≠(4✓)", undefined]);
  assert.deepEqual(
    about.claims.map(({ id }) => id.split("/")[2]),
    ["eSIR", "eSIR", "ANN", "ANN", "LSTM", "LSTM"],
  );
});

test("a run with its own parameters has no marks", () => {
  assert.doesNotMatch(comparisonTable([{ ...made, isOwn: true }], "infected").html, /[✓≈≠?]|Paper/);
});

test("before the other seeds have run, only Models 1 to 3 have their marks", () => {
  const { rows, about, csv } = comparisonTable([{ ...made, awaitsRepeats: true }], "infected");
  const marks = rows.map((row) => row[2]?.replace(/[^✓≈≠?†]/g, ""));
  assert.deepEqual(marks, ["✓✓", "≠✓", "††", "††", "††", undefined]);
  assert.deepEqual([about.claims, about.awaitsVerdicts], [undefined, true]);
  assert.equal(csv, comparisonTable([made], "infected").csv);
});

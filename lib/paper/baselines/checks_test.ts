import { range } from "../../core/arrays.ts";
import { SIMPLE_RULES } from "../../sir/baselines/simple.ts";
import { pairOf } from "../../sir/series.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { conclusionChecks } from "./checks.ts";

const run = (name, error) => ({
  name,
  observed: pairOf(() => range(13).map(() => 100)),
  predicted: pairOf(() => range(13).map((day) => 100 + error * (1 + day / 100))),
});

/** Model 3 errs by 2 without look-ahead, and each rival by 3 unless `errors` says otherwise. */
function checksGiven(errors) {
  const rivals = (names) => names.map((name) => run(name, errors[name] ?? 3));
  const baselines = ["eSIR", "ANN", "LSTM"];
  const comparisons = range(5).map((i) => ({
    region: `State ${i}`,
    methods: [run("Model 3", 0), ...rivals(Object.keys(SIMPLE_RULES))],
    repeats: [...baselines.map((name) => run(name, 3)), ...rivals(baselines)],
    withoutLookAhead: run("Model 3", 2),
  }));
  return conclusionChecks(comparisons).about.checks;
}

const failedConclusions = (errors) =>
  checksGiven(errors).filter(({ passed }) => !passed).map(({ conclusion }) => conclusion);

test("each check fails when its rival is better, if only under the second seed", () => {
  assert.deepEqual(failedConclusions({}), []);
  assert.deepEqual(failedConclusions({ eSIR: 1 }), ["beats-esir"]);
  assert.deepEqual(failedConclusions({ LSTM: 1 }), ["networks"]);
  assert.deepEqual(failedConclusions({ ANN: 1, LSTM: 1 }), ["networks", "networks"]);
  assert.deepEqual(failedConclusions({ "Same weekday": 1 }), ["model-3"]);
  assert.deepEqual(failedConclusions({ "No change": 1 }), ["beats-esir", "model-3"]);
});

test("a network's check is also scored by the upper end of its ratio", () => {
  const otherWays = checksGiven({ LSTM: 1 / 3 }).flatMap(({ otherWay }) => otherWay ?? []);
  assert.deepEqual(otherWays.map(({ found, passed }) => [found, passed]), [
    ["it reaches 0.67", true],
    ["it reaches 2.00", false],
  ]);
});

test("each size is Model 3's error without look-ahead, over the geometric mean of the rival's", () => {
  const checks = checksGiven({ "eSIR": 12, "No change": 4, "LSTM": 1 / 3, "Same weekday": 1 });
  assertNear(checks.map(({ size }) => size.estimate), [2 / 6, 2 / 4, 2 / 3, 2 / 1, 2 / 1]);
  assert.match(checks.at(-1).plain, /is 2(\.0+)? times .*“Same weekday”/);
});

import { SCENARIOS } from "../../simulate/scenarios.ts";
import { summarise } from "../../simulate/summarise.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { detectionChecks, estimateChecks, rateError } from "./checks.ts";

const { D, F } = SCENARIOS;

/** Two replicates that find the truth, but for `mistakes`. */
function outcomeOf(scenario, mistakes = {}) {
  const { changeDays, beta, gamma, underReporting } = scenario;
  const fit = { method: "paper", changeDays, beta, gamma, a: underReporting?.a, errors: {} };
  const replicates = Array(2).fill({ ...fit, ...mistakes });
  return { scenario, replicates, summary: summarise(scenario, replicates) };
}

const passes = (checks) => checks.map(({ passed }) => passed);

test("each check of the detector fails on its own kind of mistake", () => {
  const flat = { ...D, changeDays: [], beta: [0.1], gamma: [0.04] };
  const given = (changeDays, inFlat = []) =>
    passes(
      detectionChecks([outcomeOf(D, { changeDays })], outcomeOf(flat, { changeDays: inFlat })),
    );
  assert.deepEqual(given([105, 200]), [true, true, true]);
  assert.deepEqual(given([106, 200]), [true, false, true]);
  assert.deepEqual(given([100]), [false, false, true]);
  assert.deepEqual(given([100, 200], [50]), [true, true, false]);
});

test("each check of the estimates fails on its own kind of mistake", () => {
  const off = { beta: [0.13, 0.05, 0.1] };
  const given = (inD, inF, inRival) =>
    passes(estimateChecks([outcomeOf(D, inD), outcomeOf(F, inF)], [outcomeOf(F, inRival)]));
  assert.deepEqual(given({}, {}, off), [true, true, true, true]);
  assert.deepEqual(given(off, {}, off), [false, true, true, true]);
  assert.deepEqual(given({}, { a: 0.51 }, off), [true, true, false, true]);
  assert.deepEqual(given({}, off, {}), [true, false, true, false]);
  assertNear([rateError(outcomeOf(F, off))], [0.3 / 6]);
});

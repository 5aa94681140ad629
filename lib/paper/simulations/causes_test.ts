import { simulate } from "../../analysis/simulate.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { assert, test } from "../../support_test.ts";
import { STUDIES, withCauseRuns } from "./cause_runs.ts";
import { PAPER_DESIGNS, runBothWays, withAuthorsHabits } from "./designs.ts";
import { judgeResults, ruleOf } from "./results.ts";
import { statements } from "./statements.ts";
import { runStudy } from "./study.ts";

const FEW = { replicates: 4, workers: 1 };

/** A study of scenario D in which β1 has exactly this standard deviation. */
function studyWith(sd) {
  const beta1 = { name: "beta1", mean: 0.1, sd, standardError: 0, sdError: 0 };
  const summary = { changePoints: [], parameters: [beta1], forecasts: [] };
  return { scenario: SCENARIOS.D, blockDays: 8, summary };
}

test("chance is the cause only of a value within the range of the repeated studies", () => {
  const key = "D/8/beta1/sd";
  const repeated = { ...studyWith(0.001), repeats: [studyWith(0.002), studyWith(0.005)] };
  const causeOf = (outcome, printed) => ruleOf(outcome, key)(printed).cause;
  assert.equal(causeOf(repeated, "0.001"), undefined);
  assert.equal(causeOf(repeated, "0.004"), "simulation-chance");
  assert.equal(causeOf(repeated, "0.006"), "unknown");
  assert.equal(causeOf(studyWith(0.001), "0.004"), "unknown");
});

test("the answer by the text is the plain design's, whether it was refitted or only rescored", async () => {
  const study = await runStudy(FEW);
  assert.deepEqual(study.map(({ asDescribed }) => asDescribed), await simulate(PAPER_DESIGNS, FEW));
});

test("scenario C's uncorrected errors reproduce with the authors' habits, and not by the text", async () => {
  const [outcome] = await runBothWays(PAPER_DESIGNS.filter(({ correction }) => correction));
  const verdicts = judgeResults(outcome).map((one) => [one.verdict, one.asDescribed.verdict]);
  assert.deepEqual(verdicts, Array(3).fill(["reproduced", "differs"]));
});

test("a design is repeated, on seeds of its own, only if one of its results misses", async () => {
  const wrong = { ...SCENARIOS.D, beta: [0.12, 0.05, 0.1] };
  const unpublished = { ...wrong, name: "I" };
  const designs = [wrong, unpublished].map((scenario) => ({ scenario, blockDays: 8 }));
  const [missed, other] = await withCauseRuns(await runBothWays(designs, FEW), FEW);
  const estimates = [missed, ...missed.repeats].map(({ replicates }) => replicates[0].beta[0]);
  assert.equal(new Set(estimates).size, STUDIES);
  assert.equal(other.repeats, undefined);
  assert.equal(judgeResults(missed).find(({ key }) => key === "D/8/beta1/mean").cause, "unknown");
});

test("the wrong a is named as a cause only if the run at the given a is accurate", async () => {
  const study = await runStudy(FEW);
  const biased = withAuthorsHabits({ scenario: SCENARIOS.C, blockDays: 8, correction: 0.1 });
  const [atWrongA, atTrueA] = await simulate([biased, { ...biased, correction: 0.5 }], FEW);
  const causeGiven = (withTrueA) => {
    const changed = study.map((outcome) =>
      outcome.scenario.name === "C" && !outcome.correction
        ? { ...outcome, summary: atWrongA.summary, withTrueA }
        : outcome
    );
    const { claims } = statements(changed).about;
    return claims.find(({ id }) => id === "text/simulated-parameters").cause;
  };
  assert.deepEqual([atTrueA, atWrongA, undefined].map(causeGiven), [
    "wrong-a",
    "unknown",
    "unknown",
  ]);
});

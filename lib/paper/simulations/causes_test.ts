import { simulate } from "../../analysis/simulate.ts";
import { range } from "../../core/arrays.ts";
import { SCENARIOS } from "../../simulate/scenarios.ts";
import { summarise } from "../../simulate/summarise.ts";
import { assert, test } from "../../support_test.ts";
import { STUDIES, withCauseRuns } from "./cause_runs.ts";
import { PAPER_DESIGNS, runBothWays, withAuthorsHabits } from "./designs.ts";
import { judgeResults, ruleOf } from "./results.ts";
import { statements } from "./statements.ts";
import { runStudy } from "./study.ts";

const FEW = { replicates: 4, workers: 1 };

/** A study of scenario D in which β1 is `gap` above and below `centre` in turn. */
function studyWith(centre, gap) {
  const { D } = SCENARIOS;
  const replicates = range(100).map((i) => ({
    method: "paper",
    changeDays: D.changeDays,
    beta: D.beta.with(0, centre + (i % 2 ? gap : -gap)),
    gamma: D.gamma,
    errors: {},
  }));
  return { scenario: D, blockDays: 8, replicates, summary: summarise(D, replicates) };
}

test("chance is the cause only of a value within the range of the repeated studies", () => {
  const [first, ...repeats] = [0.1, 0.11, 0.13].map((centre) => studyWith(centre, 0.001));
  const causeOf = (outcome, printed) => ruleOf(outcome, "D/8/beta1/mean")(printed).cause;
  assert.equal(causeOf({ ...first, repeats }, "0.1"), undefined);
  assert.equal(causeOf({ ...first, repeats }, "0.12"), "simulation-chance");
  assert.equal(causeOf({ ...first, repeats }, "0.14"), "unknown");
  assert.equal(causeOf(first, "0.12"), "unknown");
});

test("a standard deviation is judged by the replicates of all the studies", () => {
  const [first, ...repeats] = [0.01, 0.05, 0.05].map((gap) => studyWith(0.1, gap));
  const judged = (outcome) =>
    ["0.01", "0.02", "0.0412", "0.08"].map((printed) => ruleOf(outcome, "D/8/beta1/sd")(printed))
      .map(({ verdict, cause }) => cause ?? verdict);
  assert.deepEqual(judged(first), ["reproduced", "unknown", "unknown", "unknown"]);
  // √((0.01² + 2 × 0.05²) / 3) = 0.0412.
  assert.deepEqual(judged({ ...first, repeats }).slice(1), [
    "simulation-chance",
    "reproduced",
    "unknown",
  ]);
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

test("a design is repeated, on seeds of its own, only if the paper prints results of it", async () => {
  const wrong = { ...SCENARIOS.D, beta: [0.12, 0.05, 0.1] };
  const unpublished = { ...wrong, name: "I" };
  const designs = [wrong, unpublished].map((scenario) => ({ scenario, blockDays: 8 }));
  const [missed, other] = await withCauseRuns(await runBothWays(designs, FEW), FEW);
  const estimates = [missed, ...missed.repeats].map(({ replicates }) => replicates[0].beta[0]);
  assert.equal(new Set(estimates).size, STUDIES);
  assert.equal(other.repeats, undefined);
  assert.equal(judgeResults(missed).find(({ key }) => key === "D/8/beta1/mean").cause, "unknown");
});

test("a design without a printed standard deviation is repeated only if a value misses", async () => {
  const [outcome] = await runBothWays(PAPER_DESIGNS.filter(({ correction }) => correction));
  const missing = { ...outcome.asDescribed, replicates: outcome.replicates.slice(0, 2) };
  const [[reproduced], [missed]] = [await withCauseRuns([outcome]), await withCauseRuns([missing])];
  assert.deepEqual([reproduced.repeats, missed.repeats.length], [undefined, STUDIES - 1]);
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

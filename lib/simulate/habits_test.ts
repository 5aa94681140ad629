import { range } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { extendModel } from "../sir/hybrid.ts";
import { fitModel1 } from "../sir/model1.ts";
import { evaluate } from "../sir/one_step/evaluate.ts";
import { sirDynamics } from "../sir/one_step/increments.ts";
import { modelForecaster, oneStepForecasts } from "../sir/one_step/model_forecaster.ts";
import { firstDays } from "../sir/series.ts";
import { assert, assertNear, test } from "../support_test.ts";
import { generate } from "./generate.ts";
import { runReplicate } from "./replicate.ts";
import { SCENARIOS } from "./scenarios.ts";
import { selectedDay, summarise } from "./summarise.ts";

const { A, C, D } = SCENARIOS;
const fullyReported = { ...C, spatial: { ...C.spatial, fullyReported: true } };

test("a fully reported neighbour has the counts it would have without under-reporting", () => {
  const draw = (scenario) => generate(scenario, randomStream(1));
  assert.deepEqual(draw(fullyReported).neighbor.infected, draw(A).neighbor.infected);
  assert.notDeepEqual(draw(C).neighbor.infected, draw(A).neighbor.infected);
  assert.deepEqual(draw(fullyReported).series, draw(C).series);
});

test("it is not corrected, so without noise the fit at the true a recovers α and the rates", () => {
  const scenario = { ...fullyReported, noise: undefined };
  const fit = runReplicate({ scenario, replicate: 0, correction: 0.5, knownChanges: true });
  assertNear([fit.alpha, ...fit.beta, ...fit.gamma], [1, 0.1, 0.05, 0.04, 0.04], 1e-6);
});

test("only the Schwarz criterion takes further lags, which a misfit's smooth residuals need", () => {
  const lags = (varLag) =>
    range(3).map((replicate) => {
      const trial = { scenario: fullyReported, replicate, correction: "none", varLag };
      return 1 + (runReplicate(trial).laterLags?.length ?? 0);
    });
  assert.deepEqual(lags(undefined), [1, 1, 1]);
  assert.ok(lags("schwarz").every((lag) => lag > 1 && lag <= 7));
});

test("the last point in the window can be scored in place of the nearest", () => {
  const found = [99, 110, 121];
  assert.equal(selectedDay(D, found, 0), 99);
  assert.equal(selectedDay(D, found, 0, { scoredPoint: "last" }), 110);
  assert.equal(selectedDay(D, found, 1, { scoredPoint: "last" }), undefined);
});

test("pooling counts each later lag as one more estimate of φ", () => {
  const fit = { method: "paper", changeDays: [100], beta: [], gamma: [], errors: {} };
  const replicates = [
    { ...fit, autoregression: [0.8, 0, 0, 0] },
    { ...fit, autoregression: [0.6, 0, 0, 0], laterLags: [[0.1, 0, 0, 0]] },
  ];
  const phi11 = (scoring) =>
    summarise(A, replicates, "order", scoring).parameters.find(({ name }) => name === "phi11").mean;
  assertNear([phi11({}), phi11({ poolLags: true })], [0.7, 0.5]);
});

test("one pass over the test days forecasts as if each day saw only those before it", () => {
  const scenario = SCENARIOS.F;
  const { series, neighbor } = generate(scenario, randomStream("one pass"));
  const { underReporting, days } = scenario;
  const model1 = fitModel1(firstDays(series, days), { method: "paper", underReporting });
  for (const model of ["1", "2.3", "3"]) {
    const dynamics = sirDynamics(extendModel(model1, model, { pool: [neighbor] }));
    const { predicted } = evaluate(modelForecaster(dynamics), series, 20);
    assert.deepEqual(oneStepForecasts(dynamics, series, 20), predicted);
  }
});

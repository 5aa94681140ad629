import { mean, quantiles, range, standardDeviation } from "../../../core/arrays.ts";
import { randomStream } from "../../../core/random.ts";
import { assert, assertNear, assertRelative, test } from "../../../support_test.ts";
import { evaluate } from "../../one_step/evaluate.ts";
import { esirForecaster } from "./forecaster.ts";
import { readOutline, resampledQuantile } from "./outline.ts";

test("a resampled quantile has the mean and spread of one from a whole resample", () => {
  const random = randomStream("resample");
  const sorted = Float64Array.from(range(5000), () => random.normal()).sort();
  const anyValue = () => sorted[Math.floor(random.uniform() * sorted.length)];
  for (const level of [0.025, 0.975]) {
    const whole = range(4000).map(() => quantiles(range(100).map(anyValue), [level])[0]);
    const quick = range(4000).map(() => resampledQuantile(sorted, level, 100, random));
    assertNear(mean(quick), mean(whole), 0.02);
    assertRelative(standardDeviation(quick), standardDeviation(whole), 0.06);
  }
});

test("the outline pairs tomorrow's top with the next day's bottom", () => {
  const evenUpTo = (most) => Float64Array.from(range(10_000), (i) => most * i / 10_000);
  const random = randomStream("outline");
  const readings = range(500).map(() => readOutline(evenUpTo(100), evenUpTo(400), random));
  assertNear(mean(readings), (97.5 + 10) / 2, 0.2);
});

test("either reading comes from the same run, and the median is the default", () => {
  const series = {
    region: "X",
    start: "2020-03-01",
    population: 1e6,
    infected: range(20).map((day) => 1e4 * 1.05 ** day),
    removed: range(20).map((day) => 1e4 * 1.04 ** day),
  };
  const options = { changePoints: [], modifiers: [1], warmUp: 100, draws: 100 };
  const usual = esirForecaster(options);
  const [median] = evaluate(usual, series, 1).predicted.infected;
  const authors = esirForecaster({ ...options, reading: "outline" });
  const [outline] = evaluate(authors, series, 1).predicted.infected;
  assert.equal(median, usual.readings[0].median.infected);
  assert.equal(outline, usual.readings[0].outline[0].infected);
  // One end of the band is a day late, which adds nearly half a day's growth of 5%.
  assertNear(outline / median, 1.02, 0.01);
  assert.throws(() => esirForecaster({ ...options, reading: "mean" }), /"median" or "outline"/);
  assert.throws(() => esirForecaster({ ...options, redraws: 0 }), /redraws must be/);
});

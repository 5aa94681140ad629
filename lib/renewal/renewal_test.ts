import { determinant, inverse, Matrix } from "ml-matrix";
import { epiEstim, hasRPackage } from "../../scripts/bench/peers.ts";
import { accumulate, range, sum } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { randomStream } from "../core/random.ts";
import { coriEstimate, estimateR, fitRegion, readCounts, summariseFit } from "../mod.ts";
import { reportSeriesOf } from "../reports/case_reports.ts";
import { cleanReports } from "../reports/clean.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../simulate/renewal.ts";
import { dot } from "../stats/least_squares.ts";
import {
  assert,
  assertFinite,
  assertNear,
  assertRelative,
  fc,
  HAS_SHARED,
  shared,
  test,
  testIf,
} from "../support_test.ts";
import {
  gammaWeights,
  generationWeights,
  growthRateOf,
  infectiousness,
} from "./generation_time.ts";
import { estimateRenewal } from "./estimate.ts";
import { outbreakOf } from "./incidence.ts";
import { filter, smooth } from "./kalman.ts";
import { linearise } from "./linearise.ts";
import { whitenerOf } from "./whiten.ts";

const USUAL = { mean: 5, sd: 2 };
const START = "2023-01-02";
const countsOf = (newCases, more = {}) => ({
  region: "Here",
  start: START,
  cases: accumulate(0, newCases).slice(1),
  reporting: { period: "day", isNew: true, firstDays: 1 },
  ...more,
});
const fitOf = (regions, options = {}) =>
  fitRegion({ regions: [regions].flat(), warnings: [] }, options);
const levels = ({ segments }) => segments.map(({ reproductionNumber }) => reproductionNumber);
const dates = ({ changePoints }) => changePoints.map(({ date }) => daysBetween(START, date));
const codes = ({ notices }) => notices.map(({ code }) => code);

/** R falls from 1.3 to 0.8 on day 60. */
function oneStep(more = {}) {
  const random = randomStream("one step");
  const r = range(120).map((day) => day < 60 ? 1.3 : 0.8);
  return simulateRenewal({ ...RENEWAL_KINDS.Steps(random), r, ...more }, random);
}

test("generation weights keep their mean, and the growth rate solves Euler and Lotka's equation", () => {
  const durations = fc.record({
    mean: fc.integer({ min: 10, max: 250 }),
    spread: fc.integer({ min: 0, max: 7 }),
  });
  fc.assert(fc.property(durations, fc.integer({ min: 1, max: 60 }), ({ mean, spread }, tenths) => {
    const weights = generationWeights({ mean: mean / 10, sd: spread * (mean - 10) / 100 });
    assertRelative(sum(weights.map((weight, lag) => weight * lag)), mean / 10, 0.01);
    const rate = growthRateOf(tenths / 10, weights);
    assertNear(
      sum(weights.map((weight, lag) => weight * Math.exp(-rate * lag))),
      10 / tenths,
      1e-6,
    );
  }));
});

testIf(hasRPackage("EpiEstim"), "our Cori estimate is EpiEstim's", () => {
  const { cases } = oneStep({ size: 40 });
  const newCases = cases.map((total, day) => total - (cases[day - 1] ?? 0));
  const imported = newCases.map((count, day) => day % 9 ? 0 : Math.min(count, 2));
  const [ours, theirs] = [
    coriEstimate(newCases, USUAL, imported),
    epiEstim(newCases, imported, USUAL),
  ];
  assertRelative(ours.slice(4, -3), theirs.slice(4, -3), 0.003);
});

test("the filter and the smoother agree with the dense Gaussian solution", () => {
  const days = 16;
  const newCases = [30, 41, 35, 52, 0, 0, 170, 66, 58, 71, 50, 44, 47, 39, 33, 35];
  const model = linearise(
    outbreakOf(cleanReports(reportSeriesOf(countsOf(newCases)), { incompleteDays: 0 }), USUAL),
    new Float64Array(days).fill(0.1),
  );
  const noise = { poisson: 2, relative: 0.02, inherited: 0.3, drift: 1e-4, wander: 1e-3 };
  const isStep = Uint8Array.from(range(days), (day) => day === 9);

  // Each quantity is a constant plus a weighted sum of independent standard normal shocks.
  const size = 4 + 4 * days;
  let used = 0;
  const constant = (value) => Matrix.zeros(1, size).set(0, 0, value);
  const shock = (variance) => Matrix.zeros(1, size).set(0, ++used, Math.sqrt(variance));
  const mix = (...terms) =>
    terms.reduce((total, [weight, row]) => total.add(Matrix.mul(row, weight)), constant(0));
  let logR = constant(0.1).add(shock(0.36));
  let slope = shock(noise.drift / (1 - 0.93 ** 2));
  let past = shock(0.04);
  let report = constant(0);
  const [path, observed] = [[], []];
  for (const day of range(days)) {
    logR = mix([1, logR], [1, slope], [1, shock(noise.wander + 0.16 * isStep[day])]);
    slope = mix([0.93, slope], [1, shock(noise.drift)]);
    const variance = 2 * model.poisson[day] + 0.02 * model.relative[day];
    const offset = model.observedLogR[day] +
      0.7 * (model.memoryError[day] - model.ratioBias[day] * variance);
    const today = mix([1, logR], [-1, constant(offset)], [1, shock(0.3 * variance)]);
    report = mix([model.continuesReport[day], report], [model.reportShare[day], past], [
      model.reportShare[day],
      today,
    ]);
    past = mix([model.pastWeight[day], past], [model.todayWeight[day], today]);
    const error = shock(0.7 * (2 * model.reportPoisson[day] + 0.02 * model.reportRelative[day]));
    if (model.reportPoisson[day]) observed.push(mix([1, report], [1, error]).getRow(0));
    path.push(logR.getRow(0));
  }
  assert.equal(observed.length, days - 2);
  const loadings = (rows) => new Matrix(rows.map((row) => row.slice(1)));
  const surprise = Matrix.columnVector(observed.map(([mean]) => -mean));
  const covariance = loadings(observed).mmul(loadings(observed).transpose());
  const cross = loadings(path).mmul(loadings(observed).transpose());
  const gain = cross.mmul(inverse(covariance));
  const squares = surprise.transpose().mmul(inverse(covariance)).mmul(surprise).get(0, 0);

  const smoothed = smooth(model, noise, isStep);
  const logLikelihood = filter(model, noise, isStep);
  assertNear(logLikelihood, -(squares + Math.log(determinant(covariance))) / 2, 1e-8);
  assertNear(smoothed.logR, gain.mmul(surprise).add(0.1).to1DArray(), 1e-8);
  const posterior = loadings(path).mmul(loadings(path).transpose()).sub(
    gain.mmul(cross.transpose()),
  );
  assertNear(smoothed.variance, posterior.diag(), 1e-8);

  const spread = 1 + 0.16 * smoothed.information[5];
  const withAnother = filter(model, noise, isStep.with(5, 1));
  assertNear(
    withAnother - logLikelihood,
    (0.16 * smoothed.score[5] ** 2 / spread - Math.log(spread)) / 2,
    1e-8,
  );
});

test("any counts give finite, ordered and non-negative results, or a clear refusal", () => {
  const count = fc.oneof(
    fc.constant(0),
    fc.nat(3),
    fc.nat(300),
    fc.integer({ min: -50, max: 1e6 }),
  );
  fc.assert(
    fc.property(fc.array(count, { minLength: 1, maxLength: 120, size: "max" }), (newCases) => {
      let fit;
      try {
        fit = summariseFit(fitOf(countsOf(newCases)));
      } catch (error) {
        return assert.equal(error.name, "InputError", error.stack);
      }
      assertFinite(fit);
      for (const { r, low, high } of fit.daily) assert.ok(0 <= low && low <= r && r <= high);
      for (const { start, end, beta, uncertainty } of fit.segments) {
        assert.ok(
          start <= end && 0 <= uncertainty.beta.interval[0] && uncertainty.beta.interval[0] <= beta,
        );
      }
      for (const { date, interval: [from, to] } of fit.changePoints) {
        assert.ok(from <= date && date <= to && from < to);
      }
    }),
    { numRuns: 300 },
  );
});

test("a step is dated, called a step and said in a sentence; a wave turns gradually", () => {
  const fit = fitOf(oneStep());
  assertNear(dates(fit), [60], 1);
  assertNear(levels(fit), [1.3, 0.8], 0.03);
  assertNear(
    fit.segments.map(({ beta, gamma }) => [5 * beta, gamma]),
    levels(fit).map((r) => [r, 0.2]),
  );
  assert.equal(fit.changePoints[0].shape, "step");
  assert.match(
    fit.answer,
    /^Cases are falling \(9\d% chance that the next 14 days are lower\), halving every 1\d days; Rₜ is 0\.\d\d \(0\.7\d to 0\.8\d\), since about [234] March\.$/,
  );
  const wave = fitOf(oneStep({ r: range(200).map((day) => 1 + 0.3 * Math.sin(day / 15)) }));
  assert.deepEqual([...new Set(wave.changePoints.map(({ shape }) => shape))], ["gradual"]);
});

test("a fixed delay moves the dates, and given dates are kept", () => {
  const [plain, delayed] = [undefined, 6].map((delay) => fitOf(oneStep(), { delay }));
  assert.deepEqual(dates(delayed), dates(plain).map((day) => day - 6));
  assert.deepEqual(delayed.daily.map(({ r }) => r), [
    ...plain.daily.slice(6).map(({ r }) => r),
    ...range(6).fill(null),
  ]);
  assert.deepEqual(dates(fitOf(oneStep(), { changePoints: [addDays(START, 30)], delay: 6 })), [30]);
});

test("behind a delay a step stays a step, and the last days widen", () => {
  const delay = { mean: 8, sd: 4 };
  const { daily, ...fit } = fitOf(oneStep({ delay }), { delay });
  assertNear(dates(fit), [60], 2);
  assert.equal(fit.changePoints[0].shape, "step");
  assertNear([daily[56].r, daily[64].r], [1.3, 0.8], 0.04);
  const widths = daily.filter(({ r }) => r !== null).map(({ low, high }) => high - low);
  assert.ok(widths.length > 112 && widths.length < 120 && widths.at(-1) > 3 * widths[90]);
});

test("weights give what the mean and sd behind them give", () => {
  const delay = { mean: 8, sd: 4 };
  const counts = oneStep({ delay });
  const weights = { delay: [...gammaWeights(8, 4)], generationTime: [...generationWeights(USUAL)] };
  assertNear(levels(fitOf(counts, weights)), levels(fitOf(counts, { delay })), 1e-3);
  assert.throws(() => fitOf(counts, { generationTime: [0.2, 0.5, 0.3] }), /Put a 0 before/);
  assert.throws(() => fitOf(counts, { delay: [0, -1, 3] }), /must not be negative/);
});

test("a whitened step has the score and the information that the smoother gives", () => {
  const { model, noise } =
    estimateRenewal(outbreakOf(cleanReports(reportSeriesOf(oneStep())), USUAL)).path;
  const { score, information } = smooth(model, noise, new Uint8Array(120));
  const { whiten, surprises } = whitenerOf(model, noise);
  const step = whiten(new Float64Array(120).fill(1, 58));
  assertRelative([dot(step, surprises), dot(step, step)], [score[58], information[58]], 1e-8);
});

test("imported cases infect, but were not infected here", () => {
  // With 60 imports a day and R = 0.4, the steady state is 100 cases a day.
  const imported = accumulate(0, range(60).fill(60)).slice(1);
  assertNear(levels(fitOf(countsOf(range(60).fill(100), { imported }))), [0.4], 0.01);
  assertNear(levels(fitOf(countsOf(range(60).fill(100)))), [1], 0.01);
});

test("the neighbours' part is found, and adds no change", () => {
  const random = randomStream("spillover");
  const weights = generationWeights(USUAL);
  const there = range(200).map((day) => Math.round(3000 + 2500 * Math.sin(day / 9)));
  const here = [];
  for (const day of range(200)) {
    const mean = 0.6 * infectiousness(here, day, weights) +
      0.3 * infectiousness(there, Math.max(day - 3, 0), weights);
    here.push(random.poisson(mean + 1));
  }
  const regions = [countsOf(here), countsOf(there, { region: "There" })];
  const options = { region: "Here", from: addDays(START, 30) };
  const fit = fitOf(regions, { ...options, model: "2.3" });
  assertNear([fit.spatial.alpha.estimate, ...levels(fit)], [0.3, 0.6], 0.05);
  assert.ok(fitOf(regions, options).changePoints.length > 3);
  assert.ok(
    fitOf(regions, { ...options, model: "3", testDays: 10 }).test.errors.infected.mean < 0.02,
  );
});

test("the SIR form stays where it is asked for, and warns where β/γ is no reproduction number", () => {
  const { cases } = oneStep();
  const counts = { ...oneStep(), deaths: cases.map((total) => Math.round(total / 100)) };
  assert.equal(summariseFit(fitOf(counts)).form, "renewal");
  for (
    const options of [{ removedPerDeath: 11 }, { method: "exact" }, {
      underReporting: { form: "none" },
    }]
  ) {
    const fit = fitOf(counts, options);
    assert.equal(summariseFit(fit).form, "sir");
    assert.ok(codes(fit).includes("not-a-reproduction-number") && fit.daily.at(-1).high < 1);
  }
  assert.throws(
    () => fitOf(counts, { form: "renewal", infectiousDays: 7 }),
    /belongs to the SIR form/,
  );
  assert.throws(() => estimateR(counts, { generationTime: "plague" }), /one of covid/);
});

const fitCase = async (name, options) =>
  fitRegion(await readCounts(shared("cases", `${name}.csv`)), options);

testIf(HAS_SHARED, "the known outbreak gives its R and its dates in every form", async () => {
  for (const name of ["daily", "with-deaths", "iso-weeks", "week-start", "late-reports"]) {
    const fit = await fitCase(name);
    assertNear(dates(fit), [44, 80], 2);
    assertNear(levels(fit), [1.26, 0.83, 1.28], 0.05);
    assert.equal(fit.daily.length, 140);
    assertNear(fit.daily.at(-1).r, 1.28, 0.05);
    assert.equal(codes(fit).includes("incomplete-reports"), name === "late-reports");
  }
  assert.ok((await fitCase("late-reports", { incompleteDays: 0 })).daily.at(-1).r < 1.2);
});

testIf(
  HAS_SHARED,
  "lone early cases give no absurd R, and an outbreak that ends gets 0",
  async () => {
    const early = await fitCase("early-imports");
    assertNear(levels(early).at(-1), 1.77, 0.05);
    assert.ok(early.daily.every(({ r }) => r < 2.5));
    const ended = await fitCase("outbreak-ends");
    assert.deepEqual([levels(ended).at(-1), ended.daily.findLast(({ r }) => r !== null).r], [0, 0]);
    assert.match(ended.answer, /no cases since 5 February/);
  },
);

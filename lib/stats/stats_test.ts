import { inverse, Matrix } from "ml-matrix";
import {
  autocorrelation,
  mean,
  median,
  quantiles,
  range,
  standardDeviation,
  sum,
} from "../core/arrays.ts";
import { addDays, dayOfDate, daysBetween, listDays } from "../core/dates.ts";
import { randomStream } from "../core/random.ts";
import { assert, assertNear, assertRelative, fc, test } from "../support_test.ts";
import { diagnoseChains } from "./chain_diagnostics.ts";
import { choleskyInverse } from "./cholesky_inverse.ts";
import { criticalT, twoSidedP } from "./distributions.ts";
import { kmeansSplits } from "./kmeans.ts";
import { dot, leastSquares } from "./least_squares.ts";

test("least squares matches a line worked by hand", () => {
  const fit = leastSquares([[1, 1], [1, 2], [1, 3], [1, 4]], [6, 5, 7, 10]);
  assertNear(fit.coefficients, [3.5, 1.4]);
  assertNear(fit.standardErrors, [Math.sqrt(2.1 * 1.5), Math.sqrt(2.1 / 5)]);
});

test("residuals are orthogonal to the columns, even zero or repeated ones", () => {
  const entry = fc.integer({ min: -9, max: 9 });
  fc.assert(fc.property(fc.array(fc.tuple(entry, entry, entry), { minLength: 6 }), (rows) => {
    const x = rows.map(([a, b]) => [a, b, 0, a]);
    const { residuals, coefficients } = leastSquares(x, rows.map((row) => row[2]));
    assertNear([0, 1].map((column) => dot(x.map((row) => row[column]), residuals)), [0, 0], 1e-7);
    assertNear(coefficients[2], 0);
  }));
});

test("Student's t matches its closed forms", () => {
  assertNear(twoSidedP(1, 1), 0.5, 1e-7);
  assertRelative(twoSidedP(100, 2), 1 - 100 / Math.sqrt(10_002), 1e-6);
  assertNear(criticalT(12), 2.178813, 1e-5);
});

test("one-dimensional k-means equals brute force", () => {
  const scatter = (values) => sum(values.map((value) => (value - mean(values)) ** 2));
  const brute = (values, k) =>
    k === 1 ? scatter(values) : Math.min(
      ...range(values.length - k + 1).map((i) =>
        scatter(values.slice(0, i + 1)) + brute(values.slice(i + 1), k - 1)
      ),
    );
  fc.assert(fc.property(fc.array(fc.nat(99), { minLength: 4, maxLength: 9 }), (values) => {
    values.sort((a, b) => a - b);
    kmeansSplits(values, 4).forEach((starts, i) => {
      assertNear(
        sum(starts.map((from, at) => scatter(values.slice(from, starts[at + 1])))),
        brute(values, i + 1),
        1e-7,
      );
    });
  }));
});

test("quantiles and autocorrelation follow R's definitions", () => {
  assertNear(quantiles([10, 1, 2, 3], [0.2, 0.5, 0.9]), [1.6, 2.5, 7.9]);
  assertNear(autocorrelation([1, 2, 3, 4], 2), [1, 0.25, -0.3]);
});

test("dates round-trip, and impossible ones are refused", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -5000, max: 5000 }),
      (days) => daysBetween("2020-03-01", addDays("2020-03-01", days)) === days,
    ),
  );
  for (const text of ["2021-02-29", "3/1/2020", "2020-13-01"]) {
    assert.throws(() => dayOfDate(text), /YYYY-MM-DD/);
  }
  assert.equal(listDays("2020-03-01", [0, 1, 4]), "2020-03-01 to 2020-03-02, 2020-03-05");
});

test("random streams repeat, and their draws have the right moments", () => {
  assert.equal(randomStream(1, "a").normal(), randomStream(1, "a").normal());
  assert.notEqual(randomStream(1, "a").normal(), randomStream(1, "b").normal());
  const random = randomStream("moments");
  const cases = [
    [random.normal, 0, 1],
    [() => random.gamma(0.4), 0.4, 0.4],
    [() => random.gamma(30), 30, 30],
    [() => random.poisson(2), 2, 2],
    [() => random.poisson(900), 900, 900],
  ];
  for (const [draw, centre, variance] of cases) {
    const values = range(20_000).map(() => draw());
    assertNear(mean(values), centre, 4 * Math.sqrt(variance / values.length));
    assertRelative(standardDeviation(values) ** 2, variance, 0.1);
  }
});

test("the effective sample size of an AR(1) chain is n(1 − ρ)/(1 + ρ), and R-hat sees a stray chain", () => {
  const random = randomStream("chains");
  const chains = range(4).map(() => {
    let state = 0;
    return range(5000).map(() => state = 0.8 * state + random.normal());
  });
  assertRelative(diagnoseChains(chains).effectiveSamples, 20_000 / 9, 0.2);
  assert.ok(diagnoseChains(chains).rHat < 1.01);
  assert.ok(diagnoseChains([chains[0].map((value) => value + 3), ...chains.slice(1)]).rHat > 1.2);
});

test("the small inverse equals ml-matrix's, and refuses a singular matrix", () => {
  fc.assert(fc.property(fc.integer({ min: 1, max: 9 }), fc.nat(), (size, seed) => {
    const random = randomStream(seed);
    const x = new Matrix(range(size + 3).map(() => range(size).map(random.normal)));
    const gram = x.transpose().mmul(x);
    assertNear(choleskyInverse(gram.to1DArray(), size), inverse(gram).to1DArray(), 1e-8);
  }));
  assert.equal(choleskyInverse([1, 1, 1, 1], 2), undefined);
});

test("the median of a few values is that of the same values many times over", () => {
  fc.assert(fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 24 }), (values) => {
    assert.equal(median(values), median(values.flatMap((value) => new Array(25).fill(value))));
  }));
});

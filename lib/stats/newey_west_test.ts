import { mean, range, standardDeviation } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { assert, assertNear, test } from "../support_test.ts";
import { leastSquares } from "./least_squares.ts";
import { neweyWestError } from "./newey_west.ts";

test("for a mean, the variance is the weighted sum of the residuals' products", () => {
  const residuals = [1, 2, -1, -2];
  const error = neweyWestError(residuals.map(() => [1]), residuals, 0, 1);
  assertNear(error, Math.sqrt(10 + 2 * 0.5 * (2 - 2 + 2)) / 4);
  assertNear(neweyWestError(residuals.map(() => [1]), residuals, 0, 0, 2), Math.sqrt(9 + 9) / 4);
});

test("a column of zeros, or a repeated one, leaves another column's error as it is", () => {
  const residuals = [1, 2, -1, -2];
  const errorBeside = (others) =>
    neweyWestError([1, 3, 2, 5].map((x) => [1e-9 * x, ...others]), residuals, 0, 1) * 1e-9;
  assertNear([[1, 0], [1, 1]].map(errorBeside), Array(2).fill(errorBeside([1])));
});

test("with errors that have a memory, it gives the spread that least squares' own error misses", () => {
  const random = randomStream("memory");
  const path = () => {
    let value = 0;
    return range(400).map(() => value = 0.7 * value + random.normal());
  };
  const trials = range(150).map(() => {
    const design = path().map((x) => [x]);
    const { coefficients, standardErrors, residuals } = leastSquares(design, path());
    return [coefficients[0], standardErrors[0], neweyWestError(design, residuals, 0, 14)];
  });
  const spread = standardDeviation(trials.map(([slope]) => slope));
  const [plain, robust] = [1, 2].map((i) => mean(trials.map((trial) => trial[i])) / spread);
  assert.ok(plain < 0.7 && Math.abs(robust - 1) < 0.2, `${plain} ${robust}`);
});

import { range } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { fitCounts, loadStates } from "../../mod.ts";
import {
  assert,
  assertNear,
  exactEpidemic,
  fc,
  HAS_DATA,
  test,
  testIf,
} from "../../support_test.ts";
import { scaleRows, sirRows } from "../rows.ts";
import { varRows } from "../var.ts";
import { solveQuickly, solverForAll } from "./fast/solver.ts";
import { blockDesign, solveInMatrixForm } from "./matrix_form.ts";
import { detectByPaper } from "./paper_detector.ts";

function epidemicRows(seed) {
  const random = randomStream(seed);
  const wobble = () => Math.exp(0.2 * random.normal());
  const series = exactEpidemic(40, (day) => [(day < 20 ? 0.1 : 0.04) * wobble(), 0.05 * wobble()]);
  return scaleRows(sirRows(series, { form: "none" })).scaled;
}

function noiseRows(seed, lag) {
  const random = randomStream(seed);
  return varRows(range(60).map(() => [random.normal(), random.normal()]), lag);
}

function assertSamePath(fast, plain, tolerance) {
  assertNear(fast.map(({ lambda }) => lambda), plain.map(({ lambda }) => lambda));
  assertNear(fast.map(({ theta }) => theta), plain.map(({ theta }) => theta), tolerance);
  assert.ok(plain.at(-1).theta.filter(Boolean).length > 2);
}

test("the design is lower triangular in blocks, and its last block takes the remainder", () => {
  const values = Float64Array.of(1, 2, 3, 4, 5);
  const { X, Y } = blockDesign({ rows: 5, predictors: 1, responses: 1, x: values, y: values }, 2, [
    1,
  ]);
  assert.deepEqual(X.to2DArray(), [[1, 0], [3, 3], [4, 4], [5, 5]]);
  assert.deepEqual(Y.to1DArray(), [1, 3, 4, 5]);
});

test("each fast form of the authors' update gives the matrix form's jumps and sweeps", () => {
  const options = { lambdas: [1, 0.05] };
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 2 }), (seed, lag) => {
      const all = range(3).map((i) => epidemicRows(seed + i));
      const cases = [
        [solveQuickly, all[0], 10],
        [solverForAll(all), all[2], 10],
        [solveQuickly, noiseRows(seed, lag), 12],
      ];
      for (const [solve, data, blockRows] of cases) {
        const fast = solve(data, blockRows, options);
        const plain = solveInMatrixForm(data, blockRows, options);
        assertSamePath(fast, plain, 1e-9);
        assert.deepEqual(fast.map((one) => one.iterations), plain.map((one) => one.iterations));
      }
    }),
    { numRuns: 4 },
  );
});

test("the converged solver finds the matrix form's minimum, which the authors' update misses", () => {
  const data = noiseRows(1, 1);
  const options = { lambdas: "from-data", solver: "converged" };
  const plain = solveInMatrixForm(data, 12, options);
  assertSamePath(solveQuickly(data, 12, options), plain, 1e-7);
  assert.throws(() =>
    assertSamePath(solveQuickly(data, 12, { lambdas: "from-data" }), plain, 1e-3)
  );
});

testIf(
  HAS_DATA,
  "on Florida's first four months, the matrix form gives the same dates",
  async () => {
    const options = { region: "Florida", to: "2020-06-30", criterion: 5, lambdas: [0.1, 0.01] };
    const fit = fitCounts(await loadStates(), options);
    const plain = detectByPaper(fit.rows, options, solveInMatrixForm);
    assert.deepEqual(plain.changeRows, fit.changeRows);
    assertNear(plain.coefficients, fit.detection.coefficients, 1e-6);
  },
);

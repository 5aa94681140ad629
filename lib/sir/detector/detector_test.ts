import { range, sum } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { assert, assertNear, exactEpidemic, fc, test } from "../../support_test.ts";
import { scaleRows, sirRows } from "../rows.ts";
import { varRows } from "../var.ts";
import { agreement, countMatches } from "./agreement.ts";
import { authorsUpdate, authorsUpdates } from "./fast/solver.ts";
import { invertBlocks } from "./authors/ridge.ts";
import { blockSums } from "./blocks.ts";
import { clusterCandidates, kmeansClustering } from "./step3_clusters.ts";
import { convergedLasso } from "./fast/converged_lasso.ts";
import { detectByPaper } from "./paper_detector.ts";
import { generalSweep, pairSweep } from "./fast/sweeps.ts";
import { startVar } from "./fast/var_lanes.ts";

function noisyRows(seed) {
  const random = randomStream(seed);
  const wobble = () => Math.exp(0.2 * random.normal());
  const series = exactEpidemic(
    150,
    (day) => [(day < 70 ? 0.15 : 0.05) * wobble(), 0.04 * wobble()],
  );
  return scaleRows(sirRows(series, { form: "none" })).scaled;
}

test("the converged lasso meets the optimality conditions on the explicit design", () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(5, 0.5, 0.01, 0.001), (seed, lambda) => {
      const data = noisyRows(seed);
      const sums = blockSums(data, 14);
      const theta = new Float64Array(2 * sums.blocks);
      convergedLasso(sums)(theta, lambda);
      const design = range(data.rows).map((row) =>
        range(theta.length).map((i) => 14 * (i >> 1) <= row ? data.x[2 * row + i % 2] : 0)
      );
      const residuals = design.map((entries, row) =>
        data.y[row] - sum(entries.map((entry, i) => entry * theta[i]))
      );
      theta.forEach((jump, i) => {
        const pull = sum(design.map((entries, row) => entries[i] * residuals[row]));
        if (jump === 0) assert.ok(Math.abs(pull) <= lambda + 1e-7);
        else assertNear(pull, lambda * Math.sign(jump), 1e-7);
      });
    }),
    { numRuns: 20 },
  );
});

test("the unrolled sweep equals the general one", () => {
  fc.assert(fc.property(fc.nat(), (seed) => {
    const sums = blockSums(noisyRows(seed), 14);
    const [general, pair] = [generalSweep, pairSweep].map((make) => {
      const theta = new Float64Array(2 * sums.blocks);
      const sweep = make(sums, invertBlocks(sums));
      return [range(5).map(() => sweep(theta, 0.05)), [...theta]];
    });
    assertNear(pair, general);
  }));
});

test("problems in lanes end with the same bits and sweeps as each alone", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 9 }), (seed, count) => {
      const all = range(count).map((i) => blockSums(noisyRows(seed + i), 14));
      const lambdas = range(count).map((i) => 10 ** (2 - i / 2));
      const [together, alone] = [0, 1].map(() => all.map((sums) => sums.moments.map(() => 0)));
      const sweeps = authorsUpdates(all)(together, lambdas);
      assert.deepEqual(sweeps, all.map((sums, i) => authorsUpdate(sums)(alone[i], lambdas[i])));
      assertNear(together.map((theta) => [...theta]), alone.map((theta) => [...theta]), 0);
    }),
    { numRuns: 20 },
  );
});

test("a VAR's sweep in lanes has the same bits as the general one", () => {
  for (const lag of [1, 2, 7]) {
    const random = randomStream("VAR", lag);
    const sums = blockSums(
      varRows(range(90).map(() => [random.normal(), random.normal()]), lag),
      8,
    );
    const inverses = invertBlocks(sums);
    const [theta, plain] = [0, 1].map(() => new Float64Array(sums.moments.length));
    const lanes = startVar({ sums, inverses, theta, lambda: 2 });
    const sweep = generalSweep(sums, inverses);
    for (const _ of range(5)) assert.equal(lanes.sweep()[0], sweep(plain, 2));
    lanes.collect(0);
    assert.ok(plain.some((jump) => jump !== 0));
    assertNear([...theta], [...plain], 0);
  }
});

test("both solvers find a clear change on its day", () => {
  const rows = sirRows(exactEpidemic(150, (day) => [day < 73 ? 0.1 : 0.03, 0.04]), {
    form: "none",
  });
  for (const solver of ["authors", "converged"]) {
    assert.deepEqual(detectByPaper(rows, { solver }).changeRows.map((row) => row >> 1), [73]);
  }
});

test("a series too short for the detector says how many days it needs", () => {
  const rows = (days) => sirRows(exactEpidemic(days, () => [0.1, 0.04]), { form: "none" });
  assert.throws(() => detectByPaper(rows(49)), /has 49 days.*at least 50/);
  assert.equal(detectByPaper(rows(50)).coefficients.length, 7);
});

test("candidates join by distance when few, and by the gap statistic when many", () => {
  const rule = { few: 5, reach: 28, clustering: kmeansClustering(1) };
  assert.deepEqual(clusterCandidates([42, 70, 140], rule), [[42, 70], [140]]);
  assert.deepEqual(clusterCandidates([42, 56, 70, 700, 714, 728], rule), [[42, 56, 70], [
    700,
    714,
    728,
  ]]);
});

test("dates are matched one to one", () => {
  assert.equal(countMatches([10, 12], [11, 40], 7), 1);
  assert.equal(agreement([10, 50], [17, 58, 90]), 0.4);
  assert.equal(agreement([], []), 1);
});

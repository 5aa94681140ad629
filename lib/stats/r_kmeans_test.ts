// Each part of the replay, against R itself.
import { hasRPackage } from "../../scripts/bench/peers.ts";
import { range } from "../core/arrays.ts";
import { RStream, seededAt } from "../core/r_stream.ts";
import { randomStream, shuffle } from "../core/random.ts";
import { assert, assertNear, run, tempFile, test, testIf } from "../support_test.ts";
import { gapStatistics, kmeansOnce, skipGapStatistics } from "./r_kmeans.ts";

const HAS_R = hasRPackage("cluster");
const seeded = (seed) => new RStream(seededAt(seed));

/** The numbers of each expression, evaluated after `set.seed` and followed by the next uniform. */
async function inR(cases) {
  const lines = cases.map(({ seed, expression }) =>
    `set.seed(${seed}); v <- ${expression}; cat(sprintf("%.17g", c(v, runif(1))), "\\n")`
  );
  const { stdout, stderr } = await run("Rscript", [tempFile("cases.R", lines.join("\n"))]);
  const results = stdout.trim().split("\n").map((line) => line.trim().split(" ").map(Number));
  assert.equal(results.length, cases.length, stderr);
  return results;
}

async function assertAsInR(cases, ours, tolerance = 0) {
  (await inR(cases)).forEach((expected, i) => {
    const stream = seeded(cases[i].seed);
    assertNear([...ours(cases[i], stream), stream.uniform()], expected, tolerance);
  });
}

/** Ascending first rows of blocks, which tie often. */
function candidates(count, random) {
  return shuffle(range(50), random).slice(0, count).map((k) => 14 * k + 43).sort((a, b) => a - b);
}

test("the stream starts as R's does, and resumes from a position", () => {
  const stream = seeded(123456);
  assertNear([stream.uniform(), stream.uniform()], [0.797784320777, 0.753565094899], 1e-12);
  assert.deepEqual(seeded(123456).sample(range(20), 5), [9, 19, 16, 6, 12]);
  stream.sample(range(900), 700);
  assert.equal(new RStream(stream.position).uniform(), stream.uniform());
});

testIf(HAS_R, "runif and sample.int agree with R, for any seed", async () => {
  const cases = [0, 1, -7, 123, 2 ** 31 - 1].flatMap((seed) =>
    [1, 2, 16, 17, 1000].map((n) => ({ seed, n, expression: `c(runif(700), sample.int(${n}))` }))
  );
  await assertAsInR(cases, ({ n }, stream) => [
    ...range(700).map(() => stream.uniform()),
    ...stream.sample(range(n), n).map((index) => index + 1),
  ]);
});

testIf(HAS_R, "one start of k-means ends where R's does, with ties and repeats too", async () => {
  const cases = range(600).map((seed) => {
    const random = randomStream("k-means in R", seed);
    const sizes = range(56).map((k) => k > 2 && random.uniform() < 0.5 ? random.gamma(0.3) : 0);
    const points = seed % 2 ? candidates(11 + seed % 20, random) : sizes;
    const k = seed % 2 ? 2 + seed % 9 : 2;
    // As a ratio of whole numbers, a value reaches R without a rounding error.
    const exact = points.map((point) => Math.round(point * 2 ** 20));
    const expression = `suppressWarnings(kmeans(c(${exact}) / 2^20, ${k}))$cluster`;
    return { seed, k, points: exact.map((point) => point / 2 ** 20), expression };
  });
  await assertAsInR(
    cases,
    ({ points, k }, stream) => kmeansOnce(points, k, stream).map((label) => label + 1),
  );
});

testIf(HAS_R, "the gap statistic is that of clusGap, and takes as many draws", async () => {
  const cases = [6, 9, 14].map((count) => {
    const points = candidates(count, randomStream("gap in R", count));
    const most = Math.min(10, count - 1);
    const call = `cluster::clusGap(matrix(c(${points})), kmeans, nstart = 25, K.max = ${most})`;
    return { seed: count, points, most, expression: `suppressWarnings(${call})$Tab[, "gap"]` };
  });
  await assertAsInR(cases, ({ points, most }, stream) => gapStatistics(points, most, stream), 1e-9);
});

test("skipping a pass leaves the stream where the pass would", () => {
  const computed = seeded(5);
  const skipped = seeded(5);
  gapStatistics([1, 15, 43, 99, 113, 400, 414], 6, computed);
  skipGapStatistics(7, 6, skipped);
  assert.deepEqual(skipped.position, computed.position);
});

testIf(HAS_R, "references that other points have drawn serve points of any range", async () => {
  const cases = [[1, 15, 43, 99, 113, 400, 414], [3, 4, 8, 20, 21, 23, 29]].map((points) => {
    const call = `cluster::clusGap(matrix(c(${points})), kmeans, nstart = 25, K.max = 6)`;
    return { seed: 77, points, expression: `suppressWarnings(${call})$Tab[, "gap"]` };
  });
  await assertAsInR(cases, ({ points }, stream) => gapStatistics(points, 6, stream), 1e-9);
});

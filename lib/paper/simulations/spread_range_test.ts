import { range, standardDeviation } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { spreadOf } from "../../simulate/summarise.ts";
import { normalQuantile } from "../../stats/distributions.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { sdRangeOf } from "./spread_range.ts";

const rangeFrom = (values) => sdRangeOf(values.map((value) => spreadOf([value])));

test("for normal estimates, the range is that of χ² with 99 degrees of freedom", () => {
  const values = range(5000).map((i) => 1e6 + normalQuantile((i + 0.5) / 5000));
  const { usual, extremes } = rangeFrom(values);
  assertNear(usual, [66.51, 138.99].map((quantile) => Math.sqrt(quantile / 99)), 0.025);
  assert.ok(extremes[0] < usual[0] && usual[1] < extremes[1]);
});

test("the range from ten studies holds nearly all new ones, with skewed estimates too", () => {
  const random = randomStream("new studies");
  const draw = (count) => range(count).map(() => -Math.log(1 - random.uniform()));
  const held = range(20).flatMap(() => {
    const [low, high] = rangeFrom(draw(1000)).usual;
    return range(100).map(() => standardDeviation(draw(100))).filter((sd) =>
      low <= sd && sd <= high
    );
  });
  assert.ok(held.length >= 0.97 * 2000 && held.length < 2000, `${held.length}`);
});

test("a replicate without an estimate adds no spread, and one with several adds theirs", () => {
  const some = range(200).map((i) => spreadOf(i % 2 ? [3] : []));
  assertNear(sdRangeOf(some).extremes, [0, 0]);
  const pairs = range(200).map(() => spreadOf([2, 4]));
  assertNear(sdRangeOf(pairs).usual, Array(2).fill(Math.sqrt(200 / 199)), 1e-3);
});

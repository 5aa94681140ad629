import { range } from "../../lib/core/arrays.ts";
import { randomStream } from "../../lib/core/random.ts";
import { assertNear, test } from "../../lib/support_test.ts";
import { fitWeights } from "./fit_weights.ts";

test("the fit finds the weights and the spread that made its examples", () => {
  const random = randomStream("weights");
  const three = () => range(3).map(() => 0.2 * random.normal());
  const examples = range(8000).map((i) => {
    const four = range(4).map(() => random.normal());
    const row = {
      log: 12,
      common: three(),
      own: three(),
      sureness: random.uniform(),
      rise: 2 * random.uniform(),
      excess: random.normal(),
      seasonGaps: four,
      weeksAfterNewYear: four.map(() => Number(random.uniform() < 0.2)),
    };
    const log = row.log + 0.3 * four[i % 4] - 0.1 * row.excess + 0.125 * random.normal();
    return { row, week: i % 4, observed: Math.exp(log) };
  });
  const { terms, spread } = fitWeights([{ examples, weight: 1 }]);
  assertNear(
    [terms["earlier years"][2], terms.excess[2], terms["new year"][2]],
    [0.3, -0.1, 0],
    0.05,
  );
  // A normal error's mean size is 0.8 of its standard deviation.
  assertNear(
    spread.always[2] + spread.chance[2] * Math.exp(-6) +
      0.25 * (spread.change[2] + spread.growth[2]),
    0.1,
    0.01,
  );
});

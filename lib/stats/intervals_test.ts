import { range } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { assert, assertNear, test } from "../support_test.ts";
import { groupedShareInterval, meanInterval, ratioInterval, shareInterval } from "./intervals.ts";

const endsOf = ({ low, high }) => [low, high];

test("the intervals are those of R's prop.test without correction, and of its t.test", () => {
  assertNear(endsOf(shareInterval(8, 10)), [0.4901625, 0.9433178], 1e-6);
  assertNear(endsOf(meanInterval([1, 2, 3, 4, 5])), [1.036757, 4.963243], 1e-5);
  const ratios = [2, 2, 2, 8].map((value, i) => ({ group: i < 3 ? "a" : "b", value }));
  assertNear(ratioInterval(ratios).estimate, 4);
});

test("a share's interval covers the truth when groups differ, where Wilson's alone does not", () => {
  const random = randomStream("groups");
  const covered = range(400).map(() => {
    const outcomes = range(9).flatMap((group) => {
      const chance = random.uniform();
      return range(20).map(() => ({ group: `${group}`, value: Number(random.uniform() < chance) }));
    });
    const met = outcomes.filter(({ value }) => value).length;
    const both = [groupedShareInterval(outcomes), shareInterval(met, outcomes.length)];
    return both.map(({ low, high }) => low <= 0.5 && 0.5 <= high);
  });
  const [grouped, plain] = [0, 1].map((i) => covered.filter((one) => one[i]).length / 400);
  assert.ok(grouped > 0.9 && plain < 0.7, `${grouped} ${plain}`);
});

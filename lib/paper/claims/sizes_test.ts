import { range } from "../../core/arrays.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { ratioOf, shareOf, shareOverRegions, sized, sizeInWords } from "./sizes.ts";

const numbersOf = ({ estimate, low, high }) => [estimate, low, high];

test("a share is given in whole percent, with Wilson's interval", () => {
  const { plain, size } = sized(shareOf(8, 10), (words) => `It holds in ${words}.`);
  assert.equal(plain, "It holds in 80% (49% to 94%).");
  assert.equal(size.unit, "share");
  assert.equal(sizeInWords(shareOf(0, 10)), "0% (0% to 28%)");
});

test("a ratio has Student's interval on the scale of logarithms", () => {
  // The logarithms to base 2 are 1 to 5, whose interval is 3 ± 1.963243.
  const size = ratioOf([2, 4, 8, 16, 32].map((value) => ({ group: `${value}`, value })));
  assertNear(numbersOf(size).map(Math.log2), [3, 1.036757, 4.963243], 1e-5);
  assert.equal(
    sizeInWords({ estimate: 0.8449, low: 0.571, high: 1.234, unit: "ratio" }),
    "0.84 times (0.57 to 1.23)",
  );
});

test("running each region again with the same outcome makes a share no surer", () => {
  const shareWith = (runs, met) =>
    shareOverRegions(
      range(6 * runs).map((i) => ({ name: `State ${i % 6}`, isMet: i % 6 < met })),
    );
  assertNear(numbersOf(shareWith(20, 4)), numbersOf(shareWith(1, 4)));
  assertNear(shareWith(20, 4).estimate, 4 / 6);
  assertNear(numbersOf(shareWith(20, 6)), numbersOf(shareOf(6, 6)));
});

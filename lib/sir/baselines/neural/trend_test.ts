import { range } from "../../../core/arrays.ts";
import { assert, assertNear, test } from "../../../support_test.ts";
import { hasTrend, trendEvidence } from "./trend.ts";

test("the evidence for a trend is that of R's ets, in any unit", () => {
  // From forecast 9.0.2: ets(y, model = "ANN")$aic - ets(y, model = "AAN")$aic.
  const cases = [
    { valueOn: (day) => day * 37 % 23, inR: -4.79205094 },
    { valueOn: (day) => day * 37 % 23 + day, inR: 22.4915868 },
    { valueOn: (day) => (day * 37 % 23 + day) / 1e7, inR: 23.1452068 },
    { valueOn: (day) => day * day * 7 % 31 + 200 * 0.9 ** day, inR: 51.1447177 },
  ];
  for (const { valueOn, inR } of cases) {
    assertNear(trendEvidence(range(60).map((i) => valueOn(i + 1))), inR, 1e-5);
  }
});

test("constant values have no trend", () => {
  assert.deepEqual([0, 5].map((value) => hasTrend(Array(20).fill(value))), [false, false]);
});

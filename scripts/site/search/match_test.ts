import { assert, test } from "../../../lib/support_test.ts";
import { hasAll, termsOf } from "./match.ts";

test("a query matches names, numbers and dates whole, and words in part", () => {
  const cases = [
    ["Table 1", ["Table 1: Errors", "see table 1."], ["Table 10", "Table 4, Model 1", "Figure 1"]],
    ["Table XIV", ["Table 14"], ["Table 4", "Table 16"]],
    ["fig.2", ["Figure 2"], ["Figure 20", "Table 2"]],
    ["model 2", ["Model 2.3", "Model 2"], ["Model 1, 2 days"]],
    ["scenario a", ["Scenario A, blocks of 8"], ["Scenario B has a change"]],
    ["0.0008", ["8e-04", "(0.00080, 1)"], ["0.00081", "10.0008"]],
    ["36626", ["36,626"], ["136,626"]],
    ["2021-01", ["2021-01-23"], ["2021-02-01"]],
    ["beta1 YORK", ["New York · β₁"], ["New York · β₂", "β₁"]],
    ["fitted", ["regional.fittedFigure"], ["fitAll"]],
  ];
  for (const [query, hits, misses] of cases) {
    const found = [...hits, ...misses].filter((text) => hasAll(termsOf(text), termsOf(query)));
    assert.deepEqual(found, hits, query);
  }
});

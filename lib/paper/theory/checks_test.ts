import { assert, test } from "../../support_test.ts";
import { consistencyCheck } from "./checks.ts";
import { theoryPoint } from "./experiment.ts";

test("the check fails if one replicate passes the bound, or the mean error does not fall", () => {
  const passes = (...errorsByN) =>
    consistencyCheck("", errorsByN.map((errors) => ({ errors, bound: 1 }))).passed;
  assert.equal(passes([0.5, 0.9], [0.2, 0.4]), true);
  assert.equal(passes([0.5, 1.1], [0.2, 0.4]), false);
  assert.equal(passes([0.5, 0.9], [0.2, 0.4], [0.3, 0.4]), false);
});

test("the solver changes the estimate and not the draws; the seed changes the draws", () => {
  const [usual, authors, reseeded] = [{}, { solver: "authors" }, { seed: 2 }]
    .map((options) => theoryPoint("bounded", 8, 2, options));
  assert.deepEqual(authors.deviations, usual.deviations);
  assert.notDeepEqual(authors.errors, usual.errors);
  assert.notDeepEqual(reseeded.deviations, usual.deviations);
});

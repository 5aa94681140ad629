import { loadCounties, loadStates, regional } from "../../mod.ts";
import { chanceOfAtLeast } from "../../study/checks.ts";
import { assert, assertNear, HAS_DATA, test, testIf } from "../../support_test.ts";

const claimIn = ({ about }, key) => about.claims.find(({ id }) => id.endsWith(`/${key}`));

testIf(HAS_DATA, "the states' claims say what is inferred, and what the text gives", async () => {
  const study = regional.runStudy(await loadStates());
  const errors = regional.errorTable(study);
  assert.deepEqual(errors.about.claims.filter(({ verdict }) => verdict !== "reproduced"), []);
  const newYork = claimIn(errors, "New York/Model 2.3/infected");
  assert.equal(newYork.inferred, undefined);
  assertNear([newYork.reproduced, newYork.asDescribed.reproduced], [0.00041, 0.00099], 1e-5);

  const texas = claimIn(regional.changePointTable(study), "Texas/changePoints");
  assert.match(texas.inferred, /^Texas: one pass.*28 settings/);
  assert.deepEqual([texas.verdict, texas.withoutInferred.verdict], ["reproduced", "differs"]);
  const similar = claimIn(regional.neighborTable(study, "similar"), "New York/similar");
  assert.equal(similar.cause, "list-without-look-ahead");
});

testIf(HAS_DATA, "another seed explains Greenville's breaks, and not New York City's", async () => {
  const study = regional.runStudy(await loadCounties({ countyFile: "pinned" }));
  assert.match(regional.describeWindow(study), /2021-04-01 to 2021-04-13.*join several releases/);
  const breaks = regional.residualBreakTable(study);
  assert.equal(claimIn(breaks, "Greenville/residualBreaks").cause, "random-clustering");
  assert.equal(claimIn(breaks, "New York City/residualBreaks").cause, "unknown");
});

test("the chance of several successes is the binomial's tail when the trials are alike", () => {
  assertNear([0, 2, 3, 4].map((count) => chanceOfAtLeast(count, [0.1, 0.1, 0.1])), [
    1,
    0.028,
    0.001,
    0,
  ]);
});

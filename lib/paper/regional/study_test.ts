import { claims, loadCounties, loadStates, regional } from "../../mod.ts";
import { chanceOfAtLeast } from "../../study/checks.ts";
import { assert, assertNear, HAS_DATA, test, testIf } from "../../support_test.ts";

let ofStates;
const statesStudy = async () => ofStates ??= regional.runStudy(await loadStates());

const claimIn = ({ about }, key) => about.claims.find(({ id }) => id.endsWith(`/${key}`));

testIf(HAS_DATA, "the states' claims say what is inferred, and what the text gives", async () => {
  const study = await statesStudy();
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

testIf(HAS_DATA, "the states' errors and α match exactly, and no moved value passes", async () => {
  const study = await statesStudy();
  const tables = [regional.errorTable(study), regional.alphaTable(study)];
  const results = claims.distinctResults(tables.flatMap(({ about }) => about.claims));
  const reproduced = results.filter(({ verdict }) => verdict === "reproduced");
  assert.deepEqual(new Set(reproduced.map(claims.matchOf)), new Set(["exact"]));
  const [{ values, nudged, doubled }] = claims.fooledRates(results);
  assert.ok(values > 100, `${values}`);
  assert.deepEqual([nudged, doubled], [0, 0]);
});

testIf(HAS_DATA, "New York City reproduces, and other counties' misses have causes", async () => {
  const study = regional.runStudy(await loadCounties({ countyFile: "pinned" }));
  assert.match(regional.describeWindow(study), /2021-04-01 to 2021-04-13.*join several releases/);
  const breaks = regional.residualBreakTable(study);
  assert.equal(claimIn(breaks, "Greenville/residualBreaks").cause, "random-clustering");

  const [errors, alphas] = [regional.errorTable(study), regional.alphaTable(study)];
  const ofCity = [breaks, errors, alphas, regional.changePointTable(study)]
    .flatMap(({ about }) => about.claims).filter(({ id }) => id.includes("/New York City/"));
  const results = ofCity.filter((claim) => claims.kindOf(claim) === "result");
  assert.ok(results.length >= 30, `${results.length}`);
  assert.deepEqual(results.filter(({ verdict }) => verdict !== "reproduced"), []);

  const missed = [
    claimIn(errors, "Riverside/Model 2.4/infected"),
    claimIn(alphas, "Santa Barbara/Model 2.3/alpha/estimate"),
  ];
  assert.deepEqual(missed.map(({ verdict, cause }) => [verdict, cause]), [
    ["close", "california-revisions"],
    ["close", "santa-barbara-cases"],
  ]);
});

test("the chance of several successes is the binomial's tail when the trials are alike", () => {
  assertNear([0, 2, 3, 4].map((count) => chanceOfAtLeast(count, [0.1, 0.1, 0.1])), [
    1,
    0.028,
    0.001,
    0,
  ]);
});

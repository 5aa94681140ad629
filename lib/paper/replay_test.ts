import { fitRegion, FIVE_STATES, loadCounties, loadStates } from "../mod.ts";
import {
  assert,
  assertNear,
  assertRelative,
  cli,
  cliJson,
  HAS_DATA,
  HAS_SHARED,
  reference,
  testIf,
} from "../support_test.ts";
import { datesOf, publishedDates } from "./regional/subjects.ts";
import { authorsRun, plainReplay } from "./replay.ts";
import { NINE_COUNTIES, shortName, SIX_STATES } from "./settings.ts";

const states = HAS_DATA && await loadStates();

for (const region of FIVE_STATES) {
  testIf(HAS_SHARED, `${region}: reseeded, the replay is the authors' program end to end`, () => {
    const expected = reference(region);
    const options = { region, clustering: "replay", gapSeed: 123, model: "3", testDays: 13 };
    const { search, detection, changeRows, autoregression, test } = fitRegion(states, options);
    const fromOne = (rows) => rows.map((row) => row + 1);
    assert.deepEqual(
      search.map(({ a, dates }) => [a, dates]),
      expected.aGrid.map(({ a, changePoints }) => [a, changePoints]),
    );
    assert.deepEqual(detection.clusters.map(fromOne), expected.candidateRows);
    assert.deepEqual(fromOne(changeRows), expected.changeRows);
    assert.deepEqual(autoregression.breaks, expected.residualBreaks);
    assertNear(autoregression.pieces.at(-1).coefficients, expected.varLastSegment, 1e-6);
    assertRelative(test.errors.infected.mean, expected.mrpeI[3], 1e-5);
  });
}

testIf(
  HAS_DATA,
  "the plain replay misses five regions' dates, and the departures none",
  async () => {
    const counties = await loadCounties({ countyFile: "pinned" });
    const missedBy = (optionsOf) =>
      [...SIX_STATES, ...NINE_COUNTIES].filter((region) => {
        const fit = fitRegion(SIX_STATES.includes(region) ? states : counties, optionsOf(region));
        return `${datesOf(fit)}` !== `${publishedDates(shortName(region), "changePoints")}`;
      }).map(shortName);
    assert.deepEqual(
      missedBy(plainReplay),
      ["California", "Texas", "Michigan", "Charleston", "Riverside"],
    );
    assert.deepEqual(missedBy(authorsRun), []);
  },
);

testIf(HAS_DATA, "Florida's break needs the authors' ridge, and is printed halved", async () => {
  const words = ["fit", "--region", "Florida", "--clustering", "replay", "--model", "3"];
  const { autoregression } = await cliJson([...words, "--halve-break-days"]);
  assert.deepEqual([autoregression.breaks, autoregression.halvedBreaks], [["2021-02-22"], [
    "2020-08-27",
  ]]);
  const stable = await cliJson([...words, "--var-ridge", "stable"]);
  assert.ok(!stable.autoregression.breaks.includes("2021-02-22"));
});

testIf(HAS_DATA, "the counties' departure can be given on the command line", async () => {
  const flags = "--region Riverside --clustering replay --gap-passes 1 --no-detect-again";
  const fit = await cliJson(["fit", ...flags.split(" ")]);
  assert.deepEqual(datesOf(fit), publishedDates("Riverside", "changePoints"));
  assert.equal(fit.clustering, "replay");
});

testIf(HAS_DATA, "a replay's flags are refused out of range", async () => {
  for (
    const [flags, message] of [
      ["--clustering replay --gap-passes 3", /--gap-passes.*from 1 to 2, not 3/],
      ["--clustering replay --seed 1.5", /--seed.*whole number/],
    ]
  ) {
    const { code, stderr } = await cli(["fit", "--region", "Oregon", ...flags.split(" ")]);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
});

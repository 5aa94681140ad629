import { range } from "../core/arrays.ts";
import { addDays } from "../core/dates.ts";
import {
  counterfactual,
  findRegion,
  fitAll,
  fitRegion,
  FIVE_STATES,
  heatmaps,
  loadCounties,
  loadStates,
} from "../mod.ts";
import { MODELS } from "../sir/hybrid.ts";
import {
  assert,
  assertFinite,
  assertNear,
  assertRelative,
  HAS_DATA,
  HAS_SHARED,
  reference,
  testIf,
} from "../support_test.ts";
import { published } from "./claims/published.ts";
import { fitModels } from "./fits.ts";
import { datesOf } from "./regional/subjects.ts";
import { neighborNames } from "./regional/tables.ts";
import { NINE_COUNTIES, shortName } from "./settings.ts";

const states = HAS_DATA && await loadStates();
const counties = HAS_DATA && await loadCounties({ countyFile: "pinned" });

function givenReference(region) {
  const { a, changeRows } = reference(region);
  return {
    region,
    underReporting: { form: "quadratic", a },
    changeRows: changeRows.map((row) => row - 1),
    testDays: 13,
  };
}

for (const region of FIVE_STATES) {
  testIf(HAS_SHARED, `${region}: step 1, β and γ match the authors' program`, () => {
    const expected = reference(region);
    const given = givenReference(region);
    assertNear(
      fitRegion(states, { ...given, changeRows: undefined }).detection.coefficients,
      expected.blockCoefficients,
      1e-6,
    );
    const { segments } = fitRegion(states, given);
    assertRelative([segments.map(({ beta }) => beta), segments.map(({ gamma }) => gamma)], [
      expected.beta,
      expected.gamma,
    ], 1e-6);
  });

  testIf(
    HAS_SHARED,
    `${region}: similar states, α, the VAR and the errors match the authors' program`,
    () => {
      const expected = reference(region);
      for (
        const { model, spatial, autoregression, test } of fitModels(states, MODELS, {
          ...givenReference(region),
          residualBreaks: expected.residualBreaks,
        })
      ) {
        assertRelative([test.errors.infected.mean, test.errors.removed.mean], [
          expected.mrpeI[model],
          expected.mrpeR[model],
        ], 1e-5);
        const alpha = expected.alpha[model];
        if (alpha) {
          assertRelative(
            [spatial.alpha.estimate, spatial.alpha.standardError, spatial.alpha.pValue],
            [alpha.estimate, alpha.se, alpha.p],
            1e-5,
          );
        }
        if (model !== "3") continue;
        assert.deepEqual(spatial.neighbors.map(({ series }) => series.region), expected.similar);
        assertNear(autoregression.pieces.at(-1).coefficients, expected.varLastSegment, 1e-6);
      }
    },
  );
}

testIf(HAS_DATA, "the six states get the expected dates, whatever the seed", () => {
  const expected = {
    "New York": "2020-04-04",
    "Oregon": "2020-04-06 2020-06-06 2020-07-18 2021-01-16",
    "Florida": "2020-04-13 2020-06-17 2020-07-25",
    "Texas": "2020-04-18 2020-06-15 2020-07-18 2020-08-15 2020-09-20 2021-01-03 2021-02-10",
    "California": "2020-07-30 2021-01-16",
    "Michigan": "2020-04-11 2020-06-04 2020-11-01 2020-11-21 2020-12-11 2021-03-21",
  };
  Object.entries(expected).forEach(([region, dates], i) => {
    for (const seed of range(i < 3 ? 40 : 1)) {
      assert.equal(
        datesOf(fitRegion(states, { region, seed: seed + 1 })).join(" "),
        dates,
        `${region}, seed ${seed + 1}`,
      );
    }
  });
});

testIf(HAS_DATA, "the neighbours by distance are the published ones", () => {
  for (const [data, regions] of [[states, FIVE_STATES], [counties, NINE_COUNTIES]]) {
    for (const region of regions) {
      assert.deepEqual(
        neighborNames(fitRegion(data, { region, model: "2.1" })).sort(),
        published(`${shortName(region)}/nearby`).split(", ").sort(),
      );
    }
  }
});

testIf(
  HAS_DATA,
  "the counterfactuals, New York City and the heatmaps' leaders are as published",
  () => {
    const florida = counterfactual(
      fitRegion(states, { region: "Florida" }),
      "2020-06-05",
      "2020-06-19",
    );
    const texas = counterfactual(
      fitRegion(states, { region: "Texas" }),
      "2020-06-03",
      "2020-06-17",
    );
    assertNear([florida[7], florida[14], texas[14]], [36_626, 41_728, 74_204], 1);
    const city = findRegion(counties, "New York City");
    assert.equal(
      city.cases[range(400).find((day) => addDays(city.start, day) === "2020-12-31")],
      430_863,
    );
    const rates = heatmaps.floridaRates(counties, 0.1);
    assert.deepEqual([
      rates[0].name,
      rates.toSorted((a, b) => b.gamma.estimate - a.gamma.estimate)[0].name,
    ], ["Lafayette", "Union"]);
  },
);

testIf(HAS_DATA, "every state and county gets a finite result or a reason", async () => {
  for (
    const [data, options] of [
      [states, { model: "2.2", testDays: 13 }],
      [states, { model: "3", method: "exact", testDays: 13 }],
      [counties, {}],
      [counties, { method: "exact", model: "2.1", testDays: 13 }],
    ]
  ) {
    const fits = await fitAll(data, options);
    assertFinite(fits);
    assert.equal(fits.length, data === states ? 51 : 3219);
    for (const fit of fits.filter((one) => one.error)) {
      assert.match(`${fit.region}: ${fit.error}`, /^Kalawao.*at least \d+/);
    }
    if (options.model === "2.2") {
      assert.match(
        fits.find(({ region }) => region === "Hawaii").warnings.join(),
        /No neighbour in range/,
      );
    }
  }
});

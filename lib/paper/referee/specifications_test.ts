import { loadStates } from "../../mod.ts";
import { BLOCK_DAYS } from "../../sir/options.ts";
import { assert, assertNear, HAS_DATA, test, testIf } from "../../support_test.ts";
import { printedNumber, published } from "../claims/published.ts";
import { fitModels } from "../fits.ts";
import { datesOf, publishedDates } from "../regional/subjects.ts";
import { authorsRun } from "../replay.ts";
import { FIVE_STATES, SIX_STATES, TEST_DAYS } from "../settings.ts";
import { GRID } from "./grid.ts";
import { runSpecifications } from "./specifications.ts";

const states = HAS_DATA && await loadStates();

/** The whole grid takes minutes, so all but the `varied` choices keep only their first value. */
async function specificationsVarying(...varied) {
  const whole = { ...GRID };
  for (const [choice, values] of Object.entries(whole)) {
    GRID[choice] = values.slice(0, varied.includes(choice) ? 2 : 1);
  }
  try {
    return await runSpecifications(states, { workers: 1 });
  } finally {
    Object.assign(GRID, whole);
  }
}

test("each choice has distinct values to try", () => {
  for (const values of Object.values(GRID)) {
    assert.ok(values.length > 1 && new Set(values.map(String)).size === values.length);
  }
  assert.deepEqual([GRID.kFactor[0], GRID.blockDays[0], GRID.startDelay[0]], [1, BLOCK_DAYS, 0]);
});

testIf(HAS_DATA, "the grid's first values are the replay: the published dates and α", async () => {
  const specifications = await specificationsVarying();
  assert.deepEqual(specifications.map(({ region }) => region), SIX_STATES);
  for (const { region, isReplay, dates, agreement, alpha, errorRatio } of specifications) {
    assert.deepEqual([isReplay, dates, agreement], [
      true,
      publishedDates(region, "changePoints"),
      1,
    ]);
    if (!FIVE_STATES.includes(region)) {
      assert.deepEqual([alpha, errorRatio], [null, null]);
      continue;
    }
    assertNear(alpha, printedNumber(published(`${region}/Model 2.3/alpha/estimate`)), 5e-5);
    const options = { ...authorsRun(region), testDays: TEST_DAYS };
    const [plain, full] = fitModels(states, ["1", "3"], options).map(({ test }) =>
      test.errors.infected.mean
    );
    assertNear(errorRatio, full / plain);
  }
});

testIf(HAS_DATA, "each specification is the fit that its choices describe", async () => {
  const specifications = await specificationsVarying("kFactor", "horizon");
  assert.equal(specifications.length, 4 * SIX_STATES.length);
  const replays = specifications.filter(({ isReplay }) => isReplay);
  assert.deepEqual(replays.map(({ region }) => region), SIX_STATES);

  const ofNewYork = specifications.filter(({ region }) => region === "New York");
  assert.equal(new Set(ofNewYork.map(({ alpha }) => alpha)).size, 4);
  for (const { region, kFactor, horizon, dates, alpha } of ofNewYork) {
    const [fit] = fitModels(states, ["2.3"], {
      ...authorsRun(region),
      testDays: TEST_DAYS,
      removedPerDeath: 6.5 * kFactor,
      underReporting: { form: "quadratic", horizon },
    });
    assert.deepEqual(dates, datesOf(fit));
    assertNear(alpha, fit.spatial.alpha.estimate);
  }
});

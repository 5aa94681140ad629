import { mean, range, sum } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { loadStates } from "../../mod.ts";
import { REPORTING_HORIZON } from "../../sir/under_reporting.ts";
import { assert, assertNear, HAS_DATA, test, testIf } from "../../support_test.ts";
import { printedNumber, published } from "../claims/published.ts";
import { FIRST_DAY, FIVE_STATES } from "../settings.ts";
import { alphaTests } from "./alpha.ts";

const DAYS = 420;

/** The counts move only once reporting is full, because the correction would give all one shape. */
function regionWith(region, shocks) {
  let total = 1e5;
  const cases = shocks.map((shock, day) =>
    total += day > REPORTING_HORIZON ? Math.round(100 * shock) : 0
  );
  const deaths = shocks.map(() => 100);
  return { region, start: FIRST_DAY, population: 1e7, cases, deaths };
}

/**
 * The five states, with five others near them and five far away. `shocksOf` gives a state's daily
 * shocks from those of the near ones, and from noise of its own. Returns Model 2.1's tests.
 */
function testsWhere(shocksOf) {
  const random = randomStream("placebos");
  const noise = () => range(DAYS).map(() => random.normal());
  const [near, far] = [noise(), noise()];
  const regions = [
    ...FIVE_STATES.map((name) => regionWith(name, shocksOf(near, noise()))),
    ...range(5).flatMap((i) => [regionWith(`Near ${i}`, near), regionWith(`Far ${i}`, far)]),
  ];
  const names = regions.map(({ region }) => region);
  const milesTo = (name) => name.startsWith("Near") ? 100 : name.startsWith("Far") ? 2000 : 1000;
  const row = Object.fromEntries(names.map((name) => [name, milesTo(name)]));
  const miles = Object.fromEntries(names.map((name) => [name, { ...row, [name]: 0 }]));
  return alphaTests({ regions, paper: { level: "state", miles } })
    .filter(({ model }) => model === "2.1");
}

testIf(
  HAS_DATA,
  "the harder tests start from the twenty published α and their intervals",
  async () => {
    const tests = alphaTests(await loadStates());
    assert.equal(tests.length, 20);
    for (const { region, model, alpha, margin } of tests) {
      const printed = ["low", "estimate", "high"].map((part) =>
        printedNumber(published(`${region}/Model ${model}/alpha/${part}`))
      );
      assertNear([alpha - margin, alpha, alpha + margin], printed, 5.001e-5);
    }
  },
);

test("a true effect of the neighbours survives each test, and no placebo has one", () => {
  const tests = testsWhere((near, own) =>
    own.map((shock, day) => 0.8 * (near[day - 1] ?? 0) + 0.3 * shock)
  );
  assert.equal(tests.length, 5);
  for (const { alpha, withOwnLag, robustMargin, withFar, farMargin, betterShifts } of tests) {
    assertNear([alpha, withOwnLag], [0.8, 0.8], 0.1);
    assert.ok(robustMargin < 0.1 && Math.abs(withFar) < farMargin);
    assert.equal(betterShifts, 0);
  }
  const significant = mean(
    tests.map(({ significantShifts, shifts }) => significantShifts / shifts),
  );
  assert.ok(significant < 0.15, `${significant}`);
});

test("without an effect, shifted neighbours fit better, and the robust errors are wider", () => {
  const tests = testsWhere((_, own) => own);
  assert.ok(sum(tests.map(({ betterShifts }) => betterShifts)) > 10);
  // All the noise falls on I's rows of a third of the days, so the usual errors are too small.
  for (const { margin, robustMargin } of tests) assert.ok(robustMargin > 1.5 * margin);
});

test("a state's own memory looks like an effect of the neighbours, until its own lag is a term", () => {
  const tests = testsWhere((near) => {
    let level = 0;
    return near.map((shock) => level = 0.6 * level + shock);
  });
  for (const { alpha, robustMargin, withOwnLag, ownLagMargin } of tests) {
    assert.ok(alpha > robustMargin, `${alpha} ± ${robustMargin}`);
    assert.ok(Math.abs(withOwnLag) < ownLagMargin, `${withOwnLag} ± ${ownLagMargin}`);
  }
});

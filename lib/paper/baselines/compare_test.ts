import { range } from "../../core/arrays.ts";
import { compareForecasters, fitRegion, FIVE_STATES, loadStates } from "../../mod.ts";
import {
  assert,
  assertFinite,
  assertNear,
  assertRelative,
  HAS_DATA,
  test,
  testIf,
} from "../../support_test.ts";
import { published } from "../claims/published.ts";
import { inUnits, methodOf } from "./errors.ts";
import { runFullProtocol } from "./full_protocol.ts";
import { slipsOf } from "./redraws.ts";

testIf(
  HAS_DATA,
  "the baselines err within a factor of two of the paper's, and run on any state",
  async () => {
    const comparisons = await compareForecasters(await loadStates(), [...FIVE_STATES, "Michigan"]);
    for (const one of comparisons.slice(0, 5)) {
      for (
        const [name, key] of ["eSIR", "ANN", "LSTM"].flatMap((
          name,
        ) => [[name, "infected"], [name, "removed"]])
      ) {
        const ratio = methodOf(one, name).errors[key].mean /
          Number(published(`${one.region}/${name}/${key}`));
        assert.ok(ratio >= 0.5 && ratio <= 2, `${one.region} ${name} ${key}: ${ratio}`);
      }
      assert.deepEqual(one.repeats.flatMap(({ warnings }) => warnings), []);
    }
    assertNear(
      comparisons.slice(2, 5).map((one) =>
        inUnits(methodOf(one, "Same weekday").errors.infected.mean)
      ),
      [6.6, 2.1, 4.3],
    );
    assertFinite(comparisons[5]);
    for (const one of comparisons.slice(0, 5)) {
      const printed = Number(published(`${one.region}/eSIR/infected`));
      assertNear(methodOf(one, "eSIR with slip").errors.infected.mean, printed, 4e-4);
      assert.ok(methodOf(one, "eSIR").errors.infected.mean < printed - 10e-4);
    }
  },
);

testIf(HAS_DATA, "fitOptions reach Model 3 with and without look-ahead", async () => {
  const data = await loadStates();
  const own = { changePoints: ["2020-05-01", "2020-12-01"] };
  const [one] = await compareForecasters(data, ["Oregon"], {
    fitOptions: (region) => region === "Oregon" ? own : {},
  });
  const errorsOf = (lookAhead) =>
    fitRegion(data, { ...own, region: "Oregon", model: "3", testDays: 13, lookAhead }).test.errors;
  assert.deepEqual(methodOf(one, "Model 3").errors, errorsOf(true));
  assert.deepEqual(one.withoutLookAhead.errors, errorsOf(false));
});

test("the full protocol keeps both of eSIR's readings for every day", async () => {
  const series = {
    region: "X",
    start: "2020-03-01",
    population: 1e6,
    infected: range(20).map((day) => 1e4 * 1.05 ** day),
    removed: range(20).map((day) => 1e4 * 1.04 ** day),
  };
  const settings = { changePoints: [], modifiers: [1] };
  const job = { method: "eSIR", series, testDays: 2, settings, seed: 1, redraws: 3 };
  const { runs: [esir] } = await runFullProtocol([job], { workers: 1 });
  const slips = slipsOf(esir);
  assert.equal(slips.length, 3);
  for (const { predicted } of [esir, ...slips]) {
    assertRelative(predicted.infected, series.infected.slice(-2), 0.05);
  }
  assert.ok(
    slips[0].predicted.infected.every((value, day) => value > esir.predicted.infected[day]),
  );
});

import { generate, randomStream, runReplicate, SCENARIOS, simulate } from "../../mod.ts";
import { selectedDay, summarise } from "../../simulate/summarise.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { distinctResults, fooledRates } from "../claims/mod.ts";
import { runStudy } from "./study.ts";
import { locationTable, parameterTable } from "./tables.ts";

test("without noise the generator follows the closed form, and new rates start at the change day's step", () => {
  const { series } = generate({
    name: "plain",
    days: 20,
    changeDays: [10],
    beta: [0.14, 0.04],
    gamma: [0.04, 0.04],
  }, randomStream(1));
  assertNear(series.infected.slice(8, 12), [1.1 ** 8, 1.1 ** 9, 1.1 ** 9, 1.1 ** 9]);
  assert.equal(series.infected.length, 40);
});

test("results are the same on one worker or three, and a replicate repeats alone", async () => {
  const designs = [{ scenario: SCENARIOS.C, seed: 5 }, { scenario: SCENARIOS.H, seed: 5 }];
  const [one, three] = [
    await simulate(designs, { replicates: 8, workers: 1 }),
    await simulate(designs, { replicates: 8, workers: 3 }),
  ];
  assert.deepEqual(three, one);
  assert.deepEqual(runReplicate({ ...designs[1], replicate: 6 }), one[1].replicates[6]);
  assert.notDeepEqual(runReplicate({ ...designs[1], replicate: 6, seed: 6 }), one[1].replicates[6]);
});

test("an impossible scenario is refused by name, from a worker too", async () => {
  for (
    const [change, message] of [
      [{ changeDays: [200, 100] }, /ascending/],
      [{ beta: [0.1, -0.05, 0.1] }, /negative/],
      [{ beta: [9, 9, 9] }, /overflow on day/],
      [{ gamma: [0.1] }, /3 values each/],
    ]
  ) {
    await assert.rejects(
      simulate([{ scenario: { ...SCENARIOS.D, ...change } }], { replicates: 4, workers: 2 }),
      { name: "InputError", message },
    );
  }
});

test("the selection window is a fifth of each segment, and extra points count as false", () => {
  assert.deepEqual([[80], [81], [120], [121]].map((found) => selectedDay(SCENARIOS.D, found, 0)), [
    undefined,
    81,
    120,
    undefined,
  ]);
  const one = {
    method: "paper",
    changeDays: [50, 103, 200],
    beta: [1, 2, 3, 4],
    gamma: [1, 2, 3, 4],
    errors: {},
  };
  const { falsePoints, changePoints, exactRate, parameters } = summarise(SCENARIOS.D, [one]);
  assert.deepEqual(
    [falsePoints.mean, changePoints[0].meanErrorDays, exactRate, parameters[2].mean],
    [1, 3, 0, 3],
  );
  assert.equal(summarise(SCENARIOS.D, [one], "date").parameters[2].mean, 4);
});

let wholeStudy;
async function publishedClaims() {
  const study = await (wholeStudy ??= runStudy());
  return [locationTable(study), parameterTable(study, "ABCDEFGH")].flatMap(({ about }) =>
    about.claims
  );
}

test("every published selection rate and mean is within three standard errors", async () => {
  const claims = (await publishedClaims()).filter(({ id }) => /\/(mean|rate)$/.test(id));
  assert.ok(claims.length > 140);
  assert.deepEqual(claims.filter(({ verdict }) => verdict !== "reproduced"), []);
});

test("at most a tenth of the published values pass when doubled or halved", async () => {
  const rates = fooledRates(distinctResults(await publishedClaims()));
  assert.deepEqual(rates.map(({ kind }) => kind), [
    "A simulation's mean or rate",
    "A simulation's standard deviation",
  ]);
  for (const { kind, values, doubled } of rates) {
    assert.ok(values > 50 && doubled <= 0.1, `${kind}: ${doubled} of ${values}`);
  }
});

import { readdirSync } from "node:fs";
import { Checkpoints } from "../../io/checkpoints.ts";
import { compareForecasters, FIVE_STATES, loadStates } from "../../mod.ts";
import {
  assert,
  assertFinite,
  assertNear,
  HAS_DATA,
  tempFolder,
  test,
  testIf,
} from "../../support_test.ts";
import { published } from "../claims/published.ts";
import { inUnits, methodOf } from "./errors.ts";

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
  },
);

test("an interrupted run resumes with the jobs that are left, and a finished one leaves nothing", async () => {
  const folder = tempFolder();
  const ran = [];
  let interrupted = true;
  const task = {
    run(job) {
      if (interrupted && job === 3) throw new Error("interrupted");
      ran.push(job);
      return job * job;
    },
  };
  await assert.rejects(
    new Checkpoints(folder).map(task, [1, 2, 3, 4], { workers: 1 }),
    /interrupted/,
  );
  interrupted = false;
  const resumed = new Checkpoints(folder);
  assert.deepEqual(await resumed.map(task, [1, 2, 3, 4], { workers: 1 }), [1, 4, 9, 16]);
  assert.deepEqual(ran, [1, 2, 3, 4]);
  resumed.finish();
  assert.deepEqual(readdirSync(folder), []);
});

import { median } from "../../lib/core/arrays.ts";
import { loadStates } from "../../lib/mod.ts";
import { inFreshProcess, report } from "./measure.ts";

const ROUNDS = 3;

/** Models 1 to 3 for every state, with the data read and the workers started within the time. */
export async function states(): Promise<void> {
  await loadStates();
  for (const workers of [2, 1]) {
    const runs = [];
    for (let round = 0; round < ROUNDS; round++) {
      const options = JSON.stringify({ testDays: 13, workers });
      const quiet = `{ ...${options}, onProgress() {} }`;
      runs.push(await inFreshProcess(`await kit.study(await kit.loadStates(), ${quiet})`));
    }
    const label = `Models 1 to 3 for 51 states, ${workers === 1 ? "one worker" : "two workers"}`;
    report(label, median(runs.map(({ seconds }) => seconds)), "s");
    report("  peak memory", Math.max(...runs.map(({ megabytes }) => megabytes)), "MB");
  }
}

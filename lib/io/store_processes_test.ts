// The store as separate programs share it.
import { readdirSync } from "node:fs";
import { assert, tempFolder, test } from "../support_test.ts";
import { reusedIn } from "./progress.ts";

const DESIGNS = 6;
const REPLICATES = 4;

/** Starts some simulations. With `killAt`, the program kills itself once it has done so many. */
async function simulateWith(store, { workers = 1, killAt = -1 } = {}) {
  const program = `import { SCENARIOS, simulate } from "${new URL("../mod.ts", import.meta.url)}";
    const designs = Array.from({ length: ${DESIGNS} }, (_, seed) => ({ scenario: SCENARIOS.D, seed }));
    const onProgress = (done) => done === ${killAt} && Deno.kill(Deno.pid, "SIGKILL");
    const outcomes = await simulate(designs, { replicates: ${REPLICATES}, workers: ${workers}, onProgress });
    console.log(JSON.stringify(outcomes.map(({ replicates }) => replicates)));`;
  const { stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", program],
    env: { HYBRID_SIR_STORE: store },
  }).output();
  const [results, said] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { results, reused: reusedIn(said) };
}

test("results are the same without a store, after a kill, and from two programs at once", async () => {
  const { results } = await simulateWith("none");
  assert.equal(JSON.parse(results).length, DESIGNS);

  const killed = tempFolder();
  assert.equal((await simulateWith(killed, { killAt: 2 * REPLICATES + 1 })).results, "");
  const reused = [{ kind: "simulated epidemics", count: 2 * REPLICATES }];
  assert.deepEqual(await simulateWith(killed, { workers: 2 }), { results, reused });

  const shared = tempFolder();
  const both = await Promise.all([1, 2].map((workers) => simulateWith(shared, { workers })));
  assert.deepEqual(both.map((one) => one.results), [results, results]);
  assert.equal(readdirSync(shared).length, DESIGNS);
});

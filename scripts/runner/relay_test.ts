import { setTimeout as sleep } from "node:timers/promises";
import { assert, tempFolder, test } from "../../lib/support_test.ts";
import { withFrontEnd } from "./front_end_test.ts";

const COUNT = "globalThis.runs++";
const waitFor = (ms) => `await new Promise((go) => setTimeout(go, ${ms}));`;

/** Queues two cells behind `code`, and expects that neither runs but that a later one does. */
async function stopsAfter(kernel, code, { isInterrupted = false, status = "error" } = {}) {
  await kernel.statuses(kernel.execute("globalThis.runs = 0"));
  const ids = [COUNT, code, COUNT, COUNT].map((source) => kernel.execute(source));
  if (isInterrupted) {
    await kernel.first(ids[1], "execute_input");
    // The input is announced a moment before the cell starts.
    await sleep(300);
    kernel.interrupt();
  }
  assert.deepEqual(await kernel.statuses(...ids), ["ok", status, "aborted", "aborted"]);
  return kernel.contents(ids[1], "error")[0]?.evalue;
}

const STEPS = {
  async "an error aborts the queued cells, and no later one"(kernel) {
    assert.equal(await stopsAfter(kernel, "throw new Error('mine')"), "mine");
    assert.equal(await kernel.valueOf("runs"), "1");
  },
  async "so does a syntax error"(kernel) {
    assert.match(await stopsAfter(kernel, "const broken = (1 +;"), /line 1/);
  },
  async "so does an interrupt"(kernel) {
    const error = await stopsAfter(kernel, "while (true);", { isInterrupted: true });
    assert.equal(error, "The cell was stopped.");
    assert.equal(await kernel.valueOf("runs"), "1");
  },
  async "a cell that is still on its way is aborted too"(kernel) {
    const failing = kernel.execute("missing()");
    await kernel.first(failing, "execute_input");
    assert.deepEqual(await kernel.statuses(failing, kernel.execute(COUNT)), ["error", "aborted"]);
  },
  async "a request may ask to go on, and a silent one stops nothing"(kernel) {
    for (const options of [{ stop_on_error: false }, { silent: true }]) {
      const ids = [kernel.execute("missing()", options), kernel.execute(COUNT)];
      assert.deepEqual(await kernel.statuses(...ids), ["error", "ok"]);
    }
  },
  async "other requests in the queue are answered"(kernel) {
    kernel.execute("missing()");
    await kernel.first(kernel.send("shell", "kernel_info_request", {}), "kernel_info_reply");
  },
  async "a front end that leaves during a cell does not block the next"(kernel) {
    await kernel.first(kernel.execute(waitFor(300)), "execute_input");
    kernel.open("shell");
    await kernel.ready();
    assert.equal(await kernel.valueOf("6 * 7"), "42");
  },
  async "an interrupted `await` aborts the queued cells before the restart"(kernel) {
    assert.match(await stopsAfter(kernel, waitFor(1e6), { isInterrupted: true }), /restarts/);
  },
};

test("behind the relay", (t) =>
  withFrontEnd(tempFolder(), async (kernel) => {
    for (const [name, step] of Object.entries(STEPS)) await t.step(name, () => step(kernel));
  }));

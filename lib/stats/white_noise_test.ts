import { mean, range } from "../core/arrays.ts";
import { randomStream } from "../core/random.ts";
import { assert, test } from "../support_test.ts";
import { whiteNoiseP } from "./white_noise.ts";

function rejectionRate(memory) {
  return mean(
    range(400).map((replicate) => {
      const random = randomStream("white noise", replicate);
      let last = 0;
      const values = range(400).map((t) => last = memory * last + (1 + t / 20) * random.normal());
      return Number(whiteNoiseP(values, 20) < 0.05);
    }),
  );
}

test("growing noise is rejected at the test's level, and a memory nearly always", () => {
  const level = rejectionRate(0);
  assert.ok(level > 0.02 && level < 0.08, `${level}`);
  assert.ok(rejectionRate(0.5) > 0.98);
});

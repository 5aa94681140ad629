import type { Code } from "../../../core/wasm/kernel.ts";
import {
  type Expression,
  instruction,
  load,
  pickLanes,
  VECTOR_BYTES,
} from "../../../core/wasm/lanes.ts";

/**
 * Computes on the single-precision vectors at `inputs` in double precision, a half at a time, so
 * that each result is rounded only once.
 */
export function precisely(
  code: Code,
  inputs: readonly Expression[],
  compute: (...values: Expression[]) => Expression[],
): Expression[] {
  const [lower, upper] = [0, VECTOR_BYTES / 2].map((half) => {
    const values = inputs.map((place) =>
      code.vector(instruction("f64x2.promote_low_f32x4", load(place, half, "load64_zero")))
    );
    return compute(...values)
      .map((result) => code.vector(instruction("f32x4.demote_f64x2_zero", result)));
  });
  return lower.map((half, i) => pickLanes([0, 1, 4, 5], half, upper[i]));
}

// The hot loops of training, in WebAssembly SIMD. docs/benchmarks.md says why not a library.

import { range } from "../../../core/arrays.ts";
import { kernel } from "../../../core/wasm/kernel.ts";
import { doubles, ints, load, pickLanes, VECTOR_BYTES } from "../../../core/wasm/lanes.ts";
import { assemble } from "../../../core/wasm/machine.ts";
import { ACTIVATION_KERNELS } from "./activation_kernels.ts";
import { multiplyKernel, type Product } from "./multiply_kernel.ts";
import { precisely } from "./precise.ts";

const { add, div, mul, of, splat, sqrt, sub } = doubles;

/** Transposes in blocks of 4 × 4. */
const transpose = kernel(
  ["to", "toRow", "from", "fromRow", "rows", "columns"],
  (code, { to, toRow, from, fromRow, rows, columns }) =>
    code.count(rows, 4, (i) =>
      code.count(columns, 4, (j) => {
        const source = code.int(ints.add(from, ints.mul(i, fromRow), ints.mul(j, 4)));
        const target = code.int(ints.add(to, ints.mul(j, toRow), ints.mul(i, 4)));
        const lines = range(4).map((r) =>
          code.vector(load(ints.add(source, ints.mul(fromRow, r))))
        );
        [[0, 4, 1, 5], [2, 6, 3, 7]].forEach((lanes, half) => {
          const [upper, lower] = [0, 2].map((r) =>
            code.vector(pickLanes(lanes, lines[r], lines[r + 1]))
          );
          [[0, 1, 4, 5], [2, 3, 6, 7]].forEach((pair, r) =>
            code.store(
              ints.add(target, ints.mul(toRow, 2 * half + r)),
              pickLanes(pair, upper, lower),
            )
          );
        });
      })),
);

/** One step of Adam on a whole tensor. It clears the gradient. */
const adam = kernel(
  ["weights", "gradient", "means", "squares", "bytes", "step", "unbias"],
  (code, { weights, gradient, means, squares, bytes, ...given }) => {
    const step = code.vector(splat(given.step));
    const unbias = code.vector(splat(given.unbias));
    code.count(bytes, VECTOR_BYTES, (offset) => {
      const places = [weights, means, squares, gradient].map((at) => ints.add(at, offset));
      const updated = precisely(code, places, (weight, oldMean, oldSquare, slope) => {
        const mean = code.vector(add(mul(0.9, oldMean), mul(0.1, slope)));
        const square = code.vector(add(mul(0.999, oldSquare), mul(0.001, slope, slope)));
        const move = div(mul(step, mean), add(sqrt(mul(square, unbias)), 1e-8));
        return [sub(weight, move), mean, square];
      });
      [...updated, of(0)].forEach((value, i) => code.store(places[i], value));
    });
  },
  { step: "f64", unbias: "f64" },
);

export type KernelName = keyof typeof ACTIVATION_KERNELS | "transpose" | "adam";

let common: WebAssembly.Module | undefined;
const products = new Map<string, WebAssembly.Module>();

/** The kernels that serve every shape. */
export function commonKernels(): WebAssembly.Module {
  return common ??= assemble({ ...ACTIVATION_KERNELS, transpose, adam });
}

/** The kernel `multiply` for one shape. */
export function productKernel(product: Product): WebAssembly.Module {
  const key = JSON.stringify(product);
  if (!products.has(key)) products.set(key, assemble({ multiply: multiplyKernel(product) }));
  return products.get(key)!;
}

// `generalSweep` in SIMD lanes, bit for bit. The lanes hold a VAR's two equations.

import { range } from "../../../core/arrays.ts";
import { type Code, kernel } from "../../../core/wasm/kernel.ts";
import {
  anyLane,
  doubles,
  type Expression,
  ints,
  load,
  VECTOR_BYTES,
} from "../../../core/wasm/lanes.ts";
import { machineBySize } from "../../../core/wasm/machine.ts";
import { soft } from "./pair_lanes.ts";
import type { Sweeper } from "../authors/update.ts";
import type { Problem } from "./sweeps.ts";

const { abs, add, mul, ne, of, pmax, sub } = doubles;

/** The kernel has a variable for each, so it is for lags of two weeks at most. */
export const MOST_VAR_PREDICTORS = 28;

/** totals ± matrix · vector. The matrix has one entry for both lanes. Most of the vector is zero. */
function addProduct(
  code: Code,
  totals: Expression[],
  combine: typeof add,
  matrix: Expression,
  vector: Expression,
): void {
  const entryBytes = VECTOR_BYTES / 2;
  const rowBytes = totals.length * entryBytes;
  code.count(rowBytes, entryBytes, (column) => {
    const value = code.vector(load(ints.add(vector, column, column)));
    code.when(anyLane(ne(value, 0)), () => {
      const top = code.int(ints.add(matrix, column));
      totals.forEach((total, row) =>
        code.set(total, combine(total, mul(load(top, row * rowBytes, "load64_splat"), value)))
      );
    });
  });
}

const VAR_ARRAYS = ["gram", "inverses", "moments", "theta", "free", "earlier", "rest"] as const;

const varMachine = machineBySize((size) => ({
  sweep: kernel([...VAR_ARRAYS, "moves", "blocks", "lambda"], (code, given) => {
    const { gram, inverses, moments, theta, free, earlier, rest, moves, blocks } = given;
    const offsets = range(size).map((row) => row * VECTOR_BYTES);
    const zeros = (): Expression[] => offsets.map(() => code.vector(of(0)));
    const skipBlocks = (count: Expression | number): void => {
      for (const at of [gram, inverses]) code.advance(at, ints.mul(count, 8 * size * size));
      for (const at of [moments, theta, free]) {
        code.advance(at, ints.mul(count, size * VECTOR_BYTES));
      }
    };

    const later = zeros();
    skipBlocks(blocks);
    code.count(blocks, 1, () => {
      skipBlocks(-1);
      offsets.forEach((to, row) => code.store(free, sub(load(moments, to), later[row]), to));
      addProduct(code, later, add, gram, theta);
    });

    const lambda = code.vector(doubles.splat(given.lambda));
    const moved = code.vector(of(0));
    for (const to of offsets) code.store(earlier, of(0), to);
    code.count(blocks, 1, () => {
      const pulls = offsets.map((from) => code.vector(load(free, from)));
      addProduct(code, pulls, sub, gram, earlier);
      offsets.forEach((to, row) => code.store(rest, soft(pulls[row], lambda), to));
      const jumps = zeros();
      addProduct(code, jumps, add, inverses, rest);
      offsets.forEach((to, row) => {
        code.set(moved, pmax(moved, abs(sub(jumps[row], load(theta, to)))));
        code.store(theta, jumps[row], to);
        code.store(earlier, add(load(earlier, to), jumps[row]), to);
      });
      skipBlocks(1);
    });
    code.store(moves, moved);
  }, { lambda: "f64" }),
}));

/** `generalSweep` on one problem with two responses. */
export function startVar({ sums, inverses, theta, lambda }: Problem): Sweeper {
  const { blocks, predictors: p } = sums;
  const machine = varMachine(p);
  const { length } = theta;
  const arrays = machine.arrays(
    [inverses.length, inverses.length, length, length, length, 2 * p, 2 * p, 2],
  );
  const [gramCopy, inversesCopy, moments, jumps] = arrays;
  const moves = arrays.at(-1)!;
  // A block holds one response after the other, and the lanes hold them side by side.
  const placeOf = (i: number): number => i - i % (2 * p) + 2 * (i % p) + Number(i % (2 * p) >= p);
  gramCopy.set(sums.gram);
  inversesCopy.set(inverses);
  for (let i = 0; i < length; i++) {
    moments[placeOf(i)] = sums.moments[i];
    jumps[placeOf(i)] = theta[i];
  }
  const values = [...arrays.map((array) => array.byteOffset), blocks, lambda];
  return {
    sweep() {
      machine.run.sweep(...values);
      moves[0] = Math.max(moves[0], moves[1]);
      return moves;
    },
    collect() {
      for (let i = 0; i < length; i++) theta[i] = jumps[placeOf(i)];
    },
  };
}

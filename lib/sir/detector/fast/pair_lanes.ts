// `pairSweep` in SIMD lanes, bit for bit. A sweep is one chain of dependent steps, so the lanes hold
// separate problems, one for each value of a.

import { range } from "../../../core/arrays.ts";
import { type Code, kernel } from "../../../core/wasm/kernel.ts";
import { doubles, type Expression, ints, load, VECTOR_BYTES } from "../../../core/wasm/lanes.ts";
import { machineBySize } from "../../../core/wasm/machine.ts";
import type { Sweeper } from "../authors/update.ts";
import type { Problem } from "./sweeps.ts";

const { abs, add, mul, of, pmax, pmin, sub } = doubles;

/** `softThreshold`, without branches. */
export const soft = (value: Expression, lambda: Expression): Expression =>
  add(pmax(0, sub(value, lambda)), pmin(0, add(value, lambda)));

/** Two problems of (β, γ) have a record for each block, with its fields at these vectors. */
const FIELDS = { gram: 0, inverse: 4, moments: 8, theta: 10, free: 12 };
const RECORD_VECTORS = 14;
/** More would not fit the processor's registers. */
export const MOST_PAIR_PROBLEMS = 6;

/** The record of one group of two problems, in the block at `at`. */
function recordAt(code: Code, at: Expression, group: number) {
  const offset = (field: keyof typeof FIELDS, entry: number): number =>
    VECTOR_BYTES * (RECORD_VECTORS * group + FIELDS[field] + entry);
  return {
    get: (field: keyof typeof FIELDS, entry: number) => load(at, offset(field, entry)),
    set: (field: keyof typeof FIELDS, entry: number, value: Expression) =>
      code.store(at, value, offset(field, entry)),
  };
}

const pairMachine = machineBySize((groups) => ({
  sweep: kernel(["first", "blocks", "lambdas", "moves"], (code, { first, blocks, ...given }) => {
    const blockBytes = groups * RECORD_VECTORS * VECTOR_BYTES;
    const zeros = (): Expression[] => [code.vector(of(0)), code.vector(of(0))];
    const at = code.int(ints.add(first, ints.mul(blocks, blockBytes)));
    const records = range(groups).map((group) => recordAt(code, at, group));

    const later = records.map(zeros);
    code.count(blocks, 1, () => {
      code.advance(at, -blockBytes);
      records.forEach(({ get, set }, group) =>
        later[group].forEach((total, row) => {
          set("free", row, sub(get("moments", row), total));
          const terms = [0, 1].map((i) => mul(get("gram", 2 * row + i), get("theta", i)));
          code.set(total, add(total, add(...terms)));
        })
      );
    });

    const earlier = records.map(zeros);
    const moved = records.map(() => code.vector(of(0)));
    code.count(blocks, 1, () => {
      records.forEach(({ get, set }, group) => {
        const lambda = code.vector(load(given.lambdas, group * VECTOR_BYTES));
        const rest = [0, 1].map((row) => {
          const terms = earlier[group].map((total, i) => mul(get("gram", 2 * row + i), total));
          return code.vector(soft(code.vector(sub(get("free", row), ...terms)), lambda));
        });
        earlier[group].forEach((total, row) => {
          const jump = code.vector(add(...rest.map((u, i) => mul(get("inverse", 2 * row + i), u))));
          code.set(moved[group], pmax(moved[group], abs(sub(jump, get("theta", row)))));
          set("theta", row, jump);
          code.set(total, add(total, jump));
        });
      });
      code.advance(at, blockBytes);
    });
    moved.forEach((move, group) => code.store(given.moves, move, group * VECTOR_BYTES));
  }),
}));

/** `pairSweep` on several problems with as many blocks. */
export function startPairs(problems: readonly Problem[]): Sweeper {
  const { blocks } = problems[0].sums;
  const groups = Math.ceil(problems.length / 2);
  const machine = pairMachine(groups);
  const blockLength = 2 * groups * RECORD_VECTORS;
  const [records, lambdas, moves] = machine.arrays([blocks * blockLength, 2 * groups, 2 * groups]);
  const placeOf = (problem: number, field: number): number =>
    2 * (RECORD_VECTORS * (problem >> 1) + field) + problem % 2;
  const pack = (values: Float64Array, place: number): void => {
    const width = values.length / blocks;
    for (let block = 0; block < blocks; block++, place += blockLength) {
      for (let i = 0; i < width; i++) records[place + 2 * i] = values[block * width + i];
    }
  };
  problems.forEach(({ sums, inverses, theta, lambda }, problem) => {
    pack(sums.gram, placeOf(problem, FIELDS.gram));
    pack(inverses, placeOf(problem, FIELDS.inverse));
    pack(sums.moments, placeOf(problem, FIELDS.moments));
    pack(theta, placeOf(problem, FIELDS.theta));
    lambdas[problem] = lambda;
  });
  const [first, lambdasAt, movesAt] = [records, lambdas, moves].map((one) => one.byteOffset);
  return {
    sweep() {
      machine.run.sweep(first, blocks, lambdasAt, movesAt);
      return moves;
    },
    collect(problem) {
      const { theta } = problems[problem];
      const place = placeOf(problem, FIELDS.theta);
      for (let i = 0; i < theta.length; i++) {
        theta[i] = records[place + (i >> 1) * blockLength + 2 * (i & 1)];
      }
    },
  };
}

// The logarithm in lanes, correctly rounded like `Math.log`. One other last bit would change every
// later draw of a chain. With x = 2ᵏ · m, and c a short number near 1 / m from a table,
//
//   log x = k · log 2 − log c + log(1 + r),   r = m · c − 1,   |r| ≤ 2⁻⁸

import { range } from "../../../core/arrays.ts";
import type { Code } from "../../../core/wasm/kernel.ts";
import {
  doubles,
  type Expression,
  instruction,
  ints,
  load,
  pickLanes,
  polynomial,
} from "../../../core/wasm/lanes.ts";

const { add, mul, ne, of, sub } = doubles;

const INDEX_BITS = 8;
const FRACTION_BITS = 52;
/** An entry holds c, −log c in a short part and a rest, and a gap. */
const ENTRY_BYTES = 32;
/** The unrounded sum errs by less than this. */
const ERROR = 2 ** -60;
/** The series of (log(1 + r) − r) / r², highest power first. */
const TERMS = [1 / 7, -1 / 6, 1 / 5, -1 / 4, 1 / 3, -1 / 2];

/** The log of a ratio from 1 to 2, as a short part whose multiples are exact, and the rest. */
function splitLog(above: number, below: number): [short: number, rest: number] {
  const difference = BigInt(above - below);
  const total = BigInt(above + below);
  // 2 atanh(difference / total), in units of 2⁻⁹⁶.
  let sum = 0n;
  let power = (2n << 96n) * difference / total;
  for (let order = 1n; power > 0n; order += 2n) {
    sum += power / order;
    power = power * difference ** 2n / total ** 2n;
  }
  return [Number(sum >> 64n) / 2 ** 32, Number(BigInt.asUintN(64, sum)) / 2 ** 96];
}

export function logTable(): number[] {
  const size = 2 ** INDEX_BITS;
  return range(size).flatMap((index) => {
    const steps = Math.round(2 * size / (1 + (index + 0.5) / size));
    return [steps / (2 * size), ...splitLog(2 * size, steps), 0];
  });
}

/**
 * For x from 2 on, with `logTable` at the address `table`. It is NaN where the last bit is in doubt,
 * which is less than once in a hundred.
 */
export function log(code: Code, x: Expression, table: Expression): Expression {
  const shifted = (value: Expression, how: string, bits: number): Expression =>
    instruction(`i64x2.${how}`, value, ints.of(bits));
  const fraction = code.vector(shifted(x, "shl", 64 - FRACTION_BITS));
  const indices = code.vector(shifted(fraction, "shr_u", 64 - INDEX_BITS));
  const entries = [0, 2].map((lane) =>
    code.int(
      ints.add(table, ints.mul(instruction("i32x4.extract_lane", lane, indices), ENTRY_BYTES)),
    )
  );
  const [c, short, rest] = [0, 8, 16].map((offset) => {
    const [first, second] = entries.map((entry) => load(entry, offset, "load64_zero"));
    return code.vector(pickLanes([0, 1, 4, 5], first, second));
  });

  const asWhole = instruction(
    "v128.or",
    shifted(x, "shr_u", FRACTION_BITS),
    of(2 ** FRACTION_BITS),
  );
  const k = code.vector(sub(asWhole, 2 ** FRACTION_BITS + 1023));
  const m = code.vector(
    instruction("v128.or", shifted(fraction, "shr_u", 64 - FRACTION_BITS), of(1)),
  );
  // Each part of m has an exact product with c.
  const head = code.vector(sub(add(m, 2 ** 12), 2 ** 12));
  const r = code.vector(add(sub(mul(head, c), 1), mul(sub(m, head), c)));

  const [shortOfTwo, restOfTwo] = splitLog(2, 1);
  const exact = code.vector(add(mul(k, shortOfTwo), short));
  const high = code.vector(add(exact, r));
  const series = mul(r, r, polynomial(doubles, r, TERMS));
  const low = code.vector(add(add(sub(exact, high), r), add(mul(k, restOfTwo), rest), series));
  const upper = code.vector(add(high, add(low, ERROR)));
  const isInDoubt = instruction("v128.or", ne(upper, add(high, sub(low, ERROR))), ne(sub(x, x), 0));
  return instruction("v128.or", upper, isInDoubt);
}

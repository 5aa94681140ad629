// The exponential and the logarithm in double-precision lanes, to within a few last places.

import { range } from "../arrays.ts";
import type { Code } from "./kernel.ts";
import { doubles, type Expression, instruction, ints, type Operand } from "./lanes.ts";

const { add, div, mul, of, pmax, pmin, sub } = doubles;

const FRACTION_BITS = ints.of(52);
const EXPONENT_BIAS = 1023;
/** In a sum with this, a number's whole part becomes the lowest bits. */
const WHOLE = 2 ** 52;
/** log 2 as a short part, whose multiples are exact, and the rest. */
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];

const factorial = (n: number): number => n ? n * factorial(n - 1) : 1;
const EXP_TERMS = range(14).map((n) => 1 / factorial(n));
const ATANH_TERMS = range(11).map((n) => 2 / (2 * n + 1));

/** By Estrin's scheme, lowest power first. Its short chains keep a processor busier than Horner's one. */
function series(code: Code, x: Expression, terms: readonly Operand[]): Expression {
  const pairs = range(Math.ceil(terms.length / 2)).map((i) => {
    const [low, high] = terms.slice(2 * i);
    return high === undefined ? of(low) : add(low, mul(high, x));
  });
  return pairs.length === 1 ? pairs[0] : series(code, code.vector(mul(x, x)), pairs);
}

/** 2ᵏ times a Taylor series. Beyond ±700 it stays at its last value. */
export function exp(code: Code, value: Expression): Expression {
  const x = code.vector(pmin(pmax(value, -700), 700));
  const biased = code.vector(add(mul(x, Math.LOG2E), WHOLE + EXPONENT_BIAS));
  const k = code.vector(sub(biased, WHOLE + EXPONENT_BIAS));
  const rest = code.vector(sub(x, ...LN2.map((part) => mul(k, part))));
  const power = instruction("i64x2.shl", biased, FRACTION_BITS);
  return mul(series(code, rest, EXP_TERMS), power);
}

/** For x = 2ᵏ · m with m near 1, it is k · log 2 + 2 atanh((m − 1) / (m + 1)). x must be above 0. */
export function log(code: Code, value: Expression): Expression {
  const x = code.vector(value);
  const exponent = code.vector(instruction("i64x2.shr_u", mul(x, Math.SQRT2), FRACTION_BITS));
  const k = sub(instruction("v128.or", exponent, of(WHOLE)), WHOLE + EXPONENT_BIAS);
  const shift = instruction("i64x2.sub", instruction("i64x2.shl", exponent, FRACTION_BITS), of(1));
  const m = code.vector(instruction("i64x2.sub", x, shift));
  const ratio = code.vector(div(sub(m, 1), add(m, 1)));
  const square = code.vector(mul(ratio, ratio));
  return add(mul(k, Math.LN2), mul(ratio, series(code, square, ATANH_TERMS)));
}

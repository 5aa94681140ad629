// Expressions in WebAssembly text. Each operation is exactly rounded, so every processor gives the
// same bits. That rules out relaxed SIMD and its fused multiply-add.

export type Expression = string;
/** A number stands for itself, in every lane. */
export type Operand = Expression | number;

type Operation = (...operands: Operand[]) => Expression;

/** Operations that take many operands, from the left. */
const CHAINED = ["add", "sub", "mul"] as const;

function operations<Name extends string>(
  shape: string,
  constant: (value: number) => Expression,
  names: readonly Name[],
): Record<Name | typeof CHAINED[number] | "of", Operation> {
  const of = (operand: Operand): Expression =>
    typeof operand === "number" ? constant(operand) : operand;
  const plain = (name: string): Operation => (...operands) =>
    `(${shape}.${name} ${operands.map(of).join(" ")})`;
  const chained = (name: string): Operation => (...operands) =>
    operands.map(of).reduce((left, right) => plain(name)(left, right));
  return Object.fromEntries([
    ["of", of],
    ...names.map((name) => [name, plain(name)]),
    ...CHAINED.map((name) => [name, chained(name)]),
  ]);
}

/** `pmax(a, b)` is `a < b ? b : a`, and `pmin(a, b)` is `b < a ? b : a`. Comparisons give masks. */
const OF_LANES = ["div", "sqrt", "abs", "pmin", "pmax", "lt", "ge", "ne", "splat"] as const;

export const VECTOR_BYTES = 16;

const splat = (shape: string, lane: string) => (value: number): Expression =>
  value === 0 ? "(v128.const i64x2 0 0)" : `(${shape}.splat (${lane}.const ${value}))`;

/** Addresses and counts. */
export const ints = operations("i32", (value) => `(i32.const ${value})`, ["lt_u", "ge_u"]);
/** Four single-precision lanes. */
export const singles = operations("f32x4", splat("f32x4", "f32"), OF_LANES);
/** Two double-precision lanes. */
export const doubles = operations("f64x2", splat("f64x2", "f64"), OF_LANES);

/** Any other instruction, with its operands. */
export const instruction = (name: string, ...operands: Operand[]): Expression =>
  `(${name} ${operands.join(" ")})`;

export const load = (address: Expression, offset = 0, how = "load"): Expression =>
  `(v128.${how} offset=${offset} ${address})`;

/** The lanes of `yes` where `mask` is set, and elsewhere those of `no`. */
export const choose = (mask: Expression, yes: Expression, no: Expression): Expression =>
  instruction("v128.bitselect", yes, no, mask);

export const anyLane = (mask: Expression): Expression => instruction("v128.any_true", mask);

/** Four of the eight single-precision lanes of `a` and `b`. */
export function pickLanes(lanes: readonly number[], a: Expression, b: Expression): Expression {
  const bytes = lanes.flatMap((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte));
  return instruction("i8x16.shuffle", ...bytes, a, b);
}

/** A polynomial in `x` by Horner's rule, highest power first. */
export function polynomial(
  { add, mul, of }: typeof doubles,
  x: Expression,
  [first, ...rest]: readonly number[],
): Expression {
  return rest.reduce((inner, term) => add(mul(inner, x), term), of(first));
}

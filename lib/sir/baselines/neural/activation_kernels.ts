// What the networks do to each entry of a layer, forwards and backwards.

import { type Code, kernel } from "../../../core/wasm/kernel.ts";
import {
  doubles,
  type Expression,
  instruction,
  ints,
  load,
  type Operand,
  pickLanes,
  polynomial,
  singles,
  VECTOR_BYTES,
} from "../../../core/wasm/lanes.ts";

const { add, div, mul, pmax, pmin, sub } = singles;

/** By Lambert's continued fraction, to within 1e-5. */
function tanh(code: Code, value: Expression): Expression {
  const x = code.vector(pmin(pmax(value, -6.25), 6.25));
  const square = code.vector(mul(x, x));
  const above = mul(x, polynomial(singles, square, [1, 990, 135135, 4729725, 34459425]));
  return div(above, polynomial(singles, square, [45, 13860, 945945, 16216200, 34459425]));
}

/** The block of a matrix that a kernel works on. `stride` and `bytes` are those of a row. */
const SHAPE = ["rows", "stride", "bytes"] as const;

/** Calls `body` with the offset of each `step` bytes of the block. */
function eachEntry(
  code: Code,
  { rows, stride, bytes }: Record<typeof SHAPE[number], Expression>,
  step: number,
  body: (offset: Expression) => void,
): void {
  code.count(
    ints.mul(rows, stride),
    stride,
    (row) => code.count(bytes, step, (column) => body(code.int(ints.add(row, column)))),
  );
}

const activation = (apply: (code: Code, value: Expression) => Expression) =>
  kernel(
    ["at", ...SHAPE],
    (code, { at, ...shape }) =>
      eachEntry(code, shape, VECTOR_BYTES, (offset) => {
        const place = code.int(ints.add(at, offset));
        code.store(place, apply(code, load(place)));
      }),
  );

/** Two entries in double precision, so that a product of several is rounded only once. */
const widened = (place: Expression, offset: number): Expression =>
  instruction("f64x2.promote_low_f32x4", load(place, offset, "load64_zero"));

/** slope *= active · (1 − active) */
const logisticSlope = kernel(
  ["slope", "active", ...SHAPE],
  (code, { slope, active, ...shape }) =>
    eachEntry(code, shape, VECTOR_BYTES, (offset) => {
      const [to, from] = [slope, active].map((at) => code.int(ints.add(at, offset)));
      const halves = [0, VECTOR_BYTES / 2].map((half) => {
        const x = code.vector(widened(from, half));
        const product = doubles.mul(widened(to, half), doubles.mul(x, doubles.sub(1, x)));
        return instruction("f32x4.demote_f64x2_zero", product);
      });
      code.store(to, pickLanes([0, 1, 4, 5], halves[0], halves[1]));
    }),
);

/** The four gates lie one block after another: enter, keep, show and fresh. */
function gatePlaces(code: Code, first: Expression, blockBytes: Operand): Expression[] {
  return [0, 1, 2, 3].map((gate) => code.int(ints.add(first, ints.mul(blockBytes, gate))));
}

/** An LSTM's new state, and h, from its gates and the state `before`. */
const cellForward = kernel(
  ["gates", "before", "state", "squashed", "hidden", ...SHAPE],
  (code, { gates, before, state, squashed, hidden, ...shape }) => {
    const firsts = gatePlaces(code, gates, ints.mul(shape.rows, shape.stride));
    eachEntry(code, shape, VECTOR_BYTES, (offset) => {
      const here = (at: Expression): Expression => ints.add(at, offset);
      const [enter, keep, show, fresh] = firsts.map((at) => load(here(at)));
      const updated = code.vector(add(mul(keep, load(here(before))), mul(enter, fresh)));
      const bounded = code.vector(tanh(code, updated));
      code.store(here(state), updated);
      code.store(here(squashed), bounded);
      code.store(here(hidden), mul(show, bounded));
    });
  },
);

/** Overwrites the gates with their slopes. h has slopes from `above` and from the next day. */
const cellBackward = kernel(
  ["gates", "before", "squashed", "above", "recurrent", "carried", ...SHAPE],
  (code, { gates, before, squashed, above, recurrent, carried, ...shape }) => {
    const firsts = gatePlaces(code, gates, ints.mul(shape.rows, shape.stride));
    eachEntry(code, shape, VECTOR_BYTES, (offset) => {
      const here = (at: Expression): Expression => ints.add(at, offset);
      const read = (at: Expression): Expression => code.vector(load(here(at)));
      const [enter, keep, show, fresh] = firsts.map(read);
      const bounded = read(squashed);
      const dHidden = code.vector(add(read(above), read(recurrent)));
      const dState = code.vector(
        add(read(carried), mul(dHidden, show, sub(1, mul(bounded, bounded)))),
      );
      const slopes = [
        mul(dState, fresh, enter, sub(1, enter)),
        mul(dState, read(before), keep, sub(1, keep)),
        mul(dHidden, bounded, show, sub(1, show)),
        mul(dState, enter, sub(1, mul(fresh, fresh))),
      ];
      slopes.forEach((slope, gate) => code.store(here(firsts[gate]), slope));
      code.store(here(carried), mul(dState, keep));
    });
  },
);

export const ACTIVATION_KERNELS = {
  tanh: activation(tanh),
  logistic: activation((code, value) => add(0.5, mul(0.5, tanh(code, mul(value, 0.5))))),
  logisticSlope,
  cellForward,
  cellBackward,
};

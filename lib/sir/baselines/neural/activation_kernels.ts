// What the networks do to each entry of a layer, forwards and backwards.

import { type Code, kernel } from "../../../core/wasm/kernel.ts";
import {
  doubles,
  type Expression,
  ints,
  load,
  type Operand,
  polynomial,
  singles,
  VECTOR_BYTES,
} from "../../../core/wasm/lanes.ts";
import { precisely } from "./precise.ts";

const { add, div, mul, pmax, pmin } = singles;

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

/** slope *= active · (1 − active) */
const logisticSlope = kernel(
  ["slope", "active", ...SHAPE],
  (code, { slope, active, ...shape }) =>
    eachEntry(code, shape, VECTOR_BYTES, (offset) => {
      const places = [slope, active].map((at) => code.int(ints.add(at, offset)));
      const [product] = precisely(code, places, (above, x) => [
        doubles.mul(above, doubles.mul(x, doubles.sub(1, x))),
      ]);
      code.store(places[0], product);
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
      const [enter, keep, show, fresh] = firsts.map(here);
      const [sum] = precisely(
        code,
        [keep, here(before), enter, fresh],
        (kept, old, entered, added) => [
          doubles.add(doubles.mul(kept, old), doubles.mul(entered, added)),
        ],
      );
      const updated = code.vector(sum);
      const bounded = code.vector(tanh(code, updated));
      code.store(here(state), updated);
      code.store(here(squashed), bounded);
      code.store(here(hidden), mul(load(show), bounded));
    });
  },
);

/** The slopes of a cell's four gates, and that of the state before. */
function cellSlopes(code: Code, values: Expression[]): Expression[] {
  const { add, mul, sub } = doubles;
  const [enter, keep, show, fresh, carried, before, bounded, above, recurrent] = values;
  const dHidden = code.vector(add(above, recurrent));
  const dState = code.vector(add(carried, mul(dHidden, show, sub(1, mul(bounded, bounded)))));
  return [
    mul(dState, fresh, enter, sub(1, enter)),
    mul(dState, before, keep, sub(1, keep)),
    mul(dHidden, bounded, show, sub(1, show)),
    mul(dState, enter, sub(1, mul(fresh, fresh))),
    mul(dState, keep),
  ];
}

/** Overwrites the gates with their slopes. h has slopes from `above` and from the next day. */
const cellBackward = kernel(
  ["gates", "before", "squashed", "above", "recurrent", "carried", ...SHAPE],
  (code, { gates, before, squashed, above, recurrent, carried, ...shape }) => {
    const firsts = gatePlaces(code, gates, ints.mul(shape.rows, shape.stride));
    eachEntry(code, shape, VECTOR_BYTES, (offset) => {
      const places = [...firsts, carried, before, squashed, above, recurrent]
        .map((at) => ints.add(at, offset));
      precisely(code, places, (...values) => cellSlopes(code, values))
        .forEach((slope, i) => code.store(places[i], slope));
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

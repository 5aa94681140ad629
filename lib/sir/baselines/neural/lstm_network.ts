import { range } from "../../../core/arrays.ts";
import { type Random, shuffle } from "../../../core/random.ts";
import { Dense } from "./dense.ts";
import { adam, type Optimiser } from "./optimisers.ts";
import type { Tensor, Workspace } from "./workspace.ts";

export const BATCH = 100;
const LEARNING_RATE = 0.001;

/** The size of an LSTM. */
export interface Architecture {
  layers: number;
  units: number;
}

/** A window of days, each with the same features, and the features of the day after it. */
export interface Sample {
  window: number[][];
  target: number[];
}

/** One layer on one day. `input` is [h of the day before; x; 1]; `gates` is [i; f; o; g]. */
type Cell = Record<"input" | "gates" | "state" | "squashed", Tensor>;

/** Stacked LSTM layers with a linear head on the last day. */
export class LstmNetwork {
  /** The gates of each layer, then the head. */
  readonly layers: Dense[];
  readonly #space: Workspace;
  readonly #cells: Cell[][];
  /** Per layer and day, the slope of the loss with respect to h. */
  readonly #slopes: Tensor[][];
  readonly #top: Tensor;
  readonly #output: Tensor;
  readonly #zeros: Tensor;
  /** The slope with respect to the state, from the day after. */
  readonly #carried: Tensor;
  readonly #step: Optimiser;

  constructor(
    space: Workspace,
    { layers, units }: Architecture,
    features: number,
    days: number,
    random: Random,
  ) {
    const initial = (): number => (2 * random.uniform() - 1) / Math.sqrt(units);
    const gates = range(layers).map((i) =>
      new Dense(space, units + (i ? units : features), 4 * units, BATCH, initial)
    );
    // PyTorch gives each gate two biases, one beside the input and one beside h.
    for (const layer of gates) {
      for (const i of layer.biasIndices()) layer.weights.data[i] += initial();
    }
    const head = new Dense(space, units, features, BATCH, initial);
    this.#space = space;
    this.layers = [...gates, head];
    this.#cells = gates.map((layer) =>
      range(days).map(() => ({
        input: layer.newInput(),
        gates: layer.newOutput(),
        state: space.tensor(units, BATCH),
        squashed: space.tensor(units, BATCH),
      }))
    );
    this.#top = head.newInput();
    this.#output = head.newOutput();
    this.#zeros = space.tensor(units, BATCH);
    this.#carried = space.tensor(units, BATCH);
    this.#slopes = gates.map(() => range(days).map(() => space.tensor(units, BATCH)));
    this.#step = adam(this.layers, LEARNING_RATE, gates);
  }

  #forward(windows: number[][][]): void {
    const { rows: units, stride } = this.#zeros;
    const size = units * stride;
    const samples = windows.length;
    this.#cells[0].forEach(({ input }, day) =>
      windows.forEach((window, i) =>
        window[day].forEach((value, row) => input.data[size + row * stride + i] = value)
      )
    );
    const hidden = this.#top.data;
    this.#cells.forEach((cells, layer) =>
      cells.forEach(({ input, gates, state, squashed }, day) => {
        this.layers[layer].forward(gates, input, samples, day === 0 ? units : 0);
        this.#space.activate(gates, "logistic", 0, 3 * units, samples);
        this.#space.activate(gates, "tanh", 3 * units, 4 * units, samples);
        const before = cells[day - 1]?.state ?? this.#zeros;
        this.#space.cell("cellForward", gates, [before, state, squashed, this.#top], samples);
        cells[day + 1]?.input.data.set(hidden.subarray(0, size));
        this.#cells[layer + 1]?.[day].input.data.set(hidden.subarray(0, size), size);
      })
    );
    this.layers[this.#cells.length].forward(this.#output, this.#top, samples);
  }

  /** Backpropagation through time. Each cell's gates are overwritten with their slopes. */
  #backward(layer: number, samples: number): void {
    const { rows: units, stride } = this.#zeros;
    const size = units * stride;
    const cells = this.#cells[layer];
    const dense = this.layers[layer];
    this.#carried.data.fill(0);
    for (let day = cells.length - 1; day >= 0; day--) {
      const { input, gates, squashed } = cells[day];
      const before = cells[day - 1]?.state ?? this.#zeros;
      const recurrent = day === cells.length - 1 ? this.#zeros : dense.inputSlope;
      const others = [before, squashed, this.#slopes[layer][day], recurrent, this.#carried];
      this.#space.cell("cellBackward", gates, others, samples);
      // The first day has no h before it, and the first layer has none below it.
      const from = day === 0 ? units : 0;
      const to = layer === 0 ? units : 2 * units;
      dense.learn(gates, input, samples, from);
      if (from < to) dense.backward(gates, samples, from, to);
      this.#slopes[layer - 1]?.[day].data.set(dense.inputSlope.data.subarray(size, 2 * size));
    }
  }

  predict(window: number[][]): number[] {
    this.#forward([window]);
    return range(this.#output.rows).map((row) => this.#output.data[row * this.#output.stride]);
  }

  /** The mean squared error of at most one batch. Its gradient is added to the layers'. */
  lossAndGradient(batch: Sample[]): number {
    this.#forward(batch.map((sample) => sample.window));
    const { data, stride, rows } = this.#output;
    const count = rows * batch.length;
    const top = this.#cells.length - 1;
    let loss = 0;
    batch.forEach(({ target }, i) =>
      target.forEach((value, row) => {
        const error = data[row * stride + i] - value;
        loss += error * error / count;
        data[row * stride + i] = 2 * error / count;
      })
    );
    const head = this.layers[top + 1];
    head.learn(this.#output, this.#top, batch.length);
    head.backward(this.#output, batch.length);
    this.#slopes[top].at(-1)!.data.set(head.inputSlope.data);
    for (let layer = top; layer >= 0; layer--) this.#backward(layer, batch.length);
    return loss;
  }

  /** Trains by Adam in shuffled batches. Returns each epoch's mean squared error. */
  train(samples: Sample[], epochs: number, random: Random): number[] {
    const order = [...samples];
    return range(epochs).map(() => {
      let loss = 0;
      shuffle(order, random);
      for (let first = 0; first < order.length; first += BATCH) {
        const batch = order.slice(first, first + BATCH);
        loss += this.lossAndGradient(batch) * batch.length / order.length;
        this.#step();
      }
      return loss;
    });
  }
}

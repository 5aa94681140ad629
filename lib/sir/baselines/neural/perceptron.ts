import type { Random } from "../../../core/random.ts";
import { Dense } from "./dense.ts";
import { rprop } from "./optimisers.ts";
import type { Tensor, Workspace } from "./workspace.ts";

/** Training stops when no partial derivative exceeds this, as in `nnfor`. */
const FLAT_GRADIENT = 0.01;

/** It skips the storage's padding, which holds the gradient of no weight. */
function isSteep({ gradient: { data, rows, stride }, inputs }: Dense): boolean {
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i <= inputs; i++) {
      if (Math.abs(data[row * stride + i]) > FLAT_GRADIENT) return true;
    }
  }
  return false;
}

/** A multilayer perceptron with logistic hidden layers and one linear output. */
export class Perceptron {
  readonly layers: Dense[];
  readonly #space: Workspace;
  readonly #inputs: Tensor[];
  readonly #output: Tensor;

  constructor(
    space: Workspace,
    inputs: number,
    hidden: readonly number[],
    capacity: number,
    random: Random,
  ) {
    const sizes = [inputs, ...hidden, 1];
    this.#space = space;
    this.layers = sizes.slice(1).map((size, i) =>
      new Dense(space, sizes[i], size, capacity, random.normal)
    );
    this.#inputs = this.layers.map((layer) => layer.newInput());
    this.#output = space.tensor(1, capacity);
  }

  #load(x: number[][]): void {
    const { data, stride } = this.#inputs[0];
    x.forEach((sample, i) => sample.forEach((value, row) => data[row * stride + i] = value));
  }

  #forward(samples: number): void {
    this.layers.forEach((layer, i) => {
      const next = this.#inputs[i + 1];
      const units = layer.weights.rows;
      layer.forward(next ?? this.#output, this.#inputs[i], samples);
      if (next) this.#space.activate(next, "logistic", 0, units, samples);
    });
  }

  #backward(y: number[]): number {
    let loss = 0;
    let slope = this.#output;
    for (let i = 0; i < y.length; i++) loss += (slope.data[i] -= y[i]) ** 2 / 2;
    for (let i = this.layers.length - 1; i >= 0; i--) {
      const layer = this.layers[i];
      layer.learn(slope, this.#inputs[i], y.length);
      if (i === 0) break;
      layer.backward(slope, y.length);
      slope = layer.inputSlope;
      this.#space.throughLogistic(slope, this.#inputs[i], y.length);
    }
    return loss;
  }

  predict(x: number[]): number {
    this.#load([x]);
    this.#forward(1);
    return this.#output.data[0];
  }

  /** Half the sum of squared errors. Its gradient is added to the layers'. */
  lossAndGradient(x: number[][], y: number[]): number {
    this.#load(x);
    this.#forward(y.length);
    return this.#backward(y);
  }

  /** Trains on all samples at once. Returns the mean squared error before each step. */
  train(x: number[][], y: number[], mostSteps: number): number[] {
    const step = rprop(this.layers);
    const losses: number[] = [];
    this.#load(x);
    for (let steep = true; steep && losses.length < mostSteps;) {
      this.#forward(y.length);
      losses.push(2 * this.#backward(y) / y.length);
      steep = this.layers.some(isSteep);
      if (steep) step();
      else for (const { gradient } of this.layers) gradient.data.fill(0);
    }
    return losses;
  }
}

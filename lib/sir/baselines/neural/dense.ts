import { range } from "../../../core/arrays.ts";
import type { Tensor, Workspace } from "./workspace.ts";

/** A linear map. Its inputs end in a row of ones, so the last column of the weights is the bias. */
export class Dense {
  readonly weights: Tensor;
  readonly gradient: Tensor;
  /** The loss's slope with respect to the input, after `backward`. */
  readonly inputSlope: Tensor;
  readonly #flipped: Tensor;

  constructor(
    readonly space: Workspace,
    readonly inputs: number,
    outputs: number,
    readonly capacity: number,
    initial: () => number,
  ) {
    this.weights = space.tensor(outputs, inputs + 1);
    this.gradient = space.tensor(outputs, inputs + 1);
    this.inputSlope = space.tensor(inputs, capacity);
    this.#flipped = space.tensor(capacity, inputs + 1);
    for (let row = 0; row < outputs; row++) {
      for (let i = 0; i <= inputs; i++) {
        this.weights.data[row * this.weights.stride + i] = initial();
      }
    }
  }

  /** Where the biases lie in the storage of the weights. */
  biasIndices(): number[] {
    return range(this.weights.rows).map((row) => row * this.weights.stride + this.inputs);
  }

  /** Storage for an input, with the row of ones in place. */
  newInput(): Tensor {
    const input = this.space.tensor(this.inputs + 1, this.capacity);
    input.data.fill(1, this.inputs * input.stride, (this.inputs + 1) * input.stride);
    return input;
  }

  newOutput(): Tensor {
    return this.space.tensor(this.weights.rows, this.capacity);
  }

  /** Input rows before `from` must be zero, and are skipped. */
  forward(output: Tensor, input: Tensor, samples: number, from = 0): void {
    this.space.forward(output, this.weights, input, samples, from);
  }

  /** Adds to `gradient`, given the slope with respect to the output. */
  learn(slope: Tensor, input: Tensor, samples: number, from = 0): void {
    this.space.accumulate(this.gradient, slope, input, this.#flipped, samples, from);
  }

  /** Sets some rows of `inputSlope`, given the slope with respect to the output. */
  backward(slope: Tensor, samples: number, from = 0, to: number = this.inputs): void {
    this.space.backward(this.inputSlope, this.weights, slope, samples, from, to);
  }
}

import { range } from "../../../core/arrays.ts";
import type { Run } from "../../../core/wasm/machine.ts";
import { BYTES, type Tensor, vectorsFor, type Workspace } from "./workspace.ts";

const rowBytes = ({ stride }: Tensor): number => BYTES * stride;

/** A linear map. Its inputs end in a row of ones, so the last column of the weights is the bias. */
export class Dense {
  readonly weights: Tensor;
  readonly gradient: Tensor;
  /** The loss's slope with respect to the input, after `backward`. */
  readonly inputSlope: Tensor;
  readonly #flipped: Tensor;
  readonly #apply: Run;
  readonly #accumulate: Run;
  /** By the number of rows that are asked for. */
  readonly #carryBack: Run[] = [];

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
    const ofSamples = rowBytes(this.inputSlope);
    const ofWeights = rowBytes(this.weights);
    const shape = { rows: outputs, aColumn: BYTES };
    this.#apply = space.multiplier({
      ...shape,
      cRow: ofSamples,
      aRow: ofWeights,
      bRow: ofSamples,
      adds: false,
    });
    this.#accumulate = space.multiplier({
      ...shape,
      cRow: ofWeights,
      aRow: ofSamples,
      bRow: ofWeights,
      adds: true,
    });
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
    const weights = this.weights.at + BYTES * from;
    const known = input.at + from * rowBytes(input);
    this.#apply(output.at, weights, known, input.rows - from, vectorsFor(samples));
  }

  /** Adds to `gradient`, given the slope with respect to the output. */
  learn(slope: Tensor, input: Tensor, samples: number, from = 0): void {
    const skipped = from - from % 4;
    const columns = input.rows - skipped;
    const flipped = this.#flipped.at + BYTES * skipped;
    const known = input.at + skipped * rowBytes(input);
    const { transpose } = this.space.kernels;
    transpose(flipped, rowBytes(this.#flipped), known, rowBytes(input), columns, samples);
    const gradient = this.gradient.at + BYTES * skipped;
    this.#accumulate(gradient, slope.at, flipped, samples, vectorsFor(columns));
  }

  /** Sets some rows of `inputSlope`, given the slope with respect to the output. */
  backward(slope: Tensor, samples: number, from = 0, to: number = this.inputs): void {
    const ofSamples = rowBytes(slope);
    const multiply = this.#carryBack[to - from] ??= this.space.multiplier({
      rows: to - from,
      cRow: ofSamples,
      aRow: BYTES,
      aColumn: rowBytes(this.weights),
      bRow: ofSamples,
      adds: false,
    });
    const first = this.inputSlope.at + from * ofSamples;
    multiply(first, this.weights.at + BYTES * from, slope.at, slope.rows, vectorsFor(samples));
  }
}

import { FIRST_ADDRESS, Machine } from "../../../core/wasm/machine.ts";
import { compileKernels, type KernelName } from "./kernels.ts";

type Kernels = Machine<KernelName>["run"];

/** A row-major matrix in the kernels' memory. Its storage is padded with zeros to whole tiles. */
export interface Tensor {
  rows: number;
  /** Entries from one row to the next. */
  stride: number;
  data: Float32Array;
  /** The address of `data`. */
  at: number;
}

const MEMORY_BYTES = 64 * 2 ** 20;
const BYTES = 4;

const roundUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

/** Memory for one model's matrices, and the kernels that work on it. Samples run along columns. */
export class Workspace {
  readonly #machine = new Machine<KernelName>(compileKernels());
  readonly #buffer = this.#machine.buffer(MEMORY_BYTES);
  readonly kernels: Kernels = this.#machine.run;
  #used = FIRST_ADDRESS;

  tensor(rows: number, columns: number): Tensor {
    const stride = roundUp(columns, columns > 8 ? 16 : 8);
    const at = this.#used;
    const data = new Float32Array(this.#buffer, at, roundUp(rows, 4) * stride);
    this.#used += data.byteLength;
    return { rows, stride, data, at };
  }

  /** Frees every tensor. */
  reset(): void {
    new Uint8Array(this.#buffer).fill(0, FIRST_ADDRESS, this.#used);
    this.#used = FIRST_ADDRESS;
  }

  /** The kernel whose tiles overhang an output with these rows least, and fit its storage. */
  #tileFor({ stride }: Tensor, rows: number): Kernels["usual"] {
    if (rows > 16 || rows % 4 === 0 || stride < 16) return this.kernels.usual;
    return rows === 1 ? this.kernels.single : this.kernels.flat;
  }

  /** output = weights · input, on the first `samples` columns. Input rows before `from` are zero. */
  forward(output: Tensor, weights: Tensor, input: Tensor, samples: number, from = 0): void {
    this.#tileFor(output, weights.rows)(
      output.at,
      BYTES * output.stride,
      weights.at + BYTES * from,
      BYTES * weights.stride,
      BYTES,
      input.at + BYTES * from * input.stride,
      BYTES * input.stride,
      weights.rows,
      samples,
      input.rows - from,
      0,
    );
  }

  /** inputSlope = weightsᵀ · slope, in its rows `from` up to `to`. */
  backward(
    inputSlope: Tensor,
    weights: Tensor,
    slope: Tensor,
    samples: number,
    from: number,
    to: number,
  ): void {
    const first = from - from % 4;
    this.#tileFor(inputSlope, to - first)(
      inputSlope.at + BYTES * first * inputSlope.stride,
      BYTES * inputSlope.stride,
      weights.at + BYTES * first,
      BYTES,
      BYTES * weights.stride,
      slope.at,
      BYTES * slope.stride,
      to - first,
      samples,
      slope.rows,
      0,
    );
  }

  /** gradient += slope · inputᵀ. `flipped` is scratch space. Input rows before `from` are zero. */
  accumulate(
    gradient: Tensor,
    slope: Tensor,
    input: Tensor,
    flipped: Tensor,
    samples: number,
    from = 0,
  ): void {
    const skipped = from - from % 8;
    const columns = input.rows - skipped;
    this.kernels.transpose(
      flipped.at + BYTES * skipped,
      BYTES * flipped.stride,
      input.at + BYTES * skipped * input.stride,
      BYTES * input.stride,
      columns,
      samples,
    );
    const multiply = columns > 8 && columns <= 12 ? this.kernels.narrow : this.kernels.usual;
    multiply(
      gradient.at + BYTES * skipped,
      BYTES * gradient.stride,
      slope.at,
      BYTES * slope.stride,
      BYTES,
      flipped.at + BYTES * skipped,
      BYTES * flipped.stride,
      gradient.rows,
      columns,
      samples,
      1,
    );
  }

  /** Applies an activation to the first `samples` entries of rows `from` up to `to`, in place. */
  activate(
    { at, stride }: Tensor,
    kind: "tanh" | "logistic",
    from: number,
    to: number,
    samples: number = stride,
  ): void {
    this.kernels[kind](at + BYTES * from * stride, to - from, BYTES * stride, BYTES * samples);
  }

  /** Carries a slope back through the logistic function whose values are `active`. */
  throughLogistic({ at, rows, stride }: Tensor, active: Tensor, samples: number): void {
    this.kernels.logisticSlope(at, active.at, rows, BYTES * stride, BYTES * samples);
  }

  /** One of an LSTM's kernels, on its gates and on `others`, which have a row for each unit. */
  cell(
    kind: "cellForward" | "cellBackward",
    gates: Tensor,
    others: Tensor[],
    samples: number,
  ): void {
    const places = others.map(({ at }) => at);
    this.kernels[kind](gates.at, ...places, gates.rows / 4, BYTES * gates.stride, BYTES * samples);
  }
}

import type { Kernels } from "./kernels.ts";

/** A row-major matrix in the kernels' memory. Its storage is padded with zeros to whole tiles. */
export interface Tensor {
  rows: number;
  /** Entries from one row to the next. */
  stride: number;
  data: Float32Array;
  /** The address of `data`. */
  at: number;
}

const PAGES = 1024;
const BYTES = 4;

const roundUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

/** Memory for one model's matrices, and the kernels that work on it. Samples run along columns. */
export class Workspace {
  readonly #memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  readonly #kernels: Kernels;
  #used = 0;

  constructor(kernels: WebAssembly.Module) {
    const { exports } = new WebAssembly.Instance(kernels, { host: { memory: this.#memory } });
    this.#kernels = { ...exports } as Kernels;
  }

  tensor(rows: number, columns: number): Tensor {
    const stride = roundUp(columns, columns > 8 ? 16 : 8);
    const at = this.#used;
    const data = new Float32Array(this.#memory.buffer, at, roundUp(rows, 4) * stride);
    this.#used += data.byteLength;
    return { rows, stride, data, at };
  }

  /** Frees every tensor. */
  reset(): void {
    new Uint8Array(this.#memory.buffer, 0, this.#used).fill(0);
    this.#used = 0;
  }

  /** The kernel whose tiles overhang an output with these rows least, and fit its storage. */
  #forwardKernel({ stride }: Tensor, rows: number): Kernels["usual"] {
    if (rows > 16 || rows % 4 === 0 || stride < 16) return this.#kernels.usual;
    return rows === 1 ? this.#kernels.single : this.#kernels.flat;
  }

  /** output = weights · input, on the first `samples` columns. Input rows before `from` are zero. */
  forward(output: Tensor, weights: Tensor, input: Tensor, samples: number, from = 0): void {
    this.#forwardKernel(output, weights.rows)(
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

  /** inputSlope = weightsᵀ · slope. */
  backward(inputSlope: Tensor, weights: Tensor, slope: Tensor, samples: number): void {
    this.#kernels.usual(
      inputSlope.at,
      BYTES * inputSlope.stride,
      weights.at,
      BYTES,
      BYTES * weights.stride,
      slope.at,
      BYTES * slope.stride,
      inputSlope.rows,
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
    this.#kernels.transpose(
      flipped.at + BYTES * skipped,
      BYTES * flipped.stride,
      input.at + BYTES * skipped * input.stride,
      BYTES * input.stride,
      columns,
      samples,
    );
    const multiply = columns > 8 && columns <= 12 ? this.#kernels.narrow : this.#kernels.usual;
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
    const scale = kind === "logistic" ? 0.5 : 1;
    const first = at + BYTES * from * stride;
    this.#kernels.squash(first, BYTES * stride, to - from, BYTES * samples, scale, 1 - scale);
  }

  /** Carries a slope back through the logistic function whose values are `active`. */
  throughLogistic(slope: Tensor, active: Tensor, samples: number): void {
    for (let row = 0; row < slope.rows; row++) {
      const offset = BYTES * row * slope.stride;
      this.#kernels.logisticSlope(slope.at + offset, active.at + offset, BYTES * samples);
    }
  }
}

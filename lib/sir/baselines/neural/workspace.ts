import { FIRST_ADDRESS, Machine, type Run } from "../../../core/wasm/machine.ts";
import { commonKernels, type KernelName, productKernel } from "./kernels.ts";
import type { Product } from "./multiply_kernel.ts";

type Kernels = Machine<KernelName>["run"];

/** A row-major matrix in the kernels' memory. Its storage is padded with zeros to whole vectors, both ways. */
export interface Tensor {
  rows: number;
  /** Entries from one row to the next. */
  stride: number;
  data: Float32Array;
  /** The address of `data`. */
  at: number;
}

const MEMORY_BYTES = 64 * 2 ** 20;
export const BYTES = 4;
const LANES = 4;

const roundUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

export const vectorsFor = (columns: number): number => Math.ceil(columns / LANES);

/** Memory for one model's matrices, and the kernels that work on it. Samples run along columns. */
export class Workspace {
  readonly #machine = new Machine<KernelName>(commonKernels());
  readonly #buffer = this.#machine.buffer(MEMORY_BYTES);
  readonly kernels: Kernels = this.#machine.run;
  readonly #products = new Map<WebAssembly.Module, Run>();
  #used = FIRST_ADDRESS;

  tensor(rows: number, columns: number): Tensor {
    const stride = roundUp(columns, LANES);
    const at = this.#used;
    const data = new Float32Array(this.#buffer, at, roundUp(rows, LANES) * stride);
    this.#used += data.byteLength;
    return { rows, stride, data, at };
  }

  /** Frees every tensor. */
  reset(): void {
    new Uint8Array(this.#buffer).fill(0, FIRST_ADDRESS, this.#used);
    this.#used = FIRST_ADDRESS;
  }

  /** Takes the addresses of C, A and B, the number of terms, and the vectors of columns. */
  multiplier(product: Product): Run {
    const kernel = productKernel(product);
    if (!this.#products.has(kernel)) {
      this.#products.set(kernel, this.#machine.attach<"multiply">(kernel).multiply);
    }
    return this.#products.get(kernel)!;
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

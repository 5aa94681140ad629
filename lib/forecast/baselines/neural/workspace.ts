/** A row-major matrix in the kernels' memory. Its storage is padded with zeros to multiples of 8. */
export interface Tensor {
  rows: number;
  /** Entries from one row to the next. */
  stride: number;
  data: Float32Array;
}

const PAGES = 1024;

function padded(size: number): number {
  return Math.ceil(size / 8) * 8;
}

/** Memory for one model's matrices, and the kernels that work on it. Samples run along columns. */
export class Workspace {
  readonly #memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  readonly #kernels: Record<"multiply" | "squash", (...args: number[]) => void>;
  #used = 0;

  constructor(kernels: WebAssembly.Module) {
    this.#kernels = new WebAssembly.Instance(kernels, { host: { memory: this.#memory } })
      .exports as never;
  }

  tensor(rows: number, columns: number): Tensor {
    const stride = padded(columns);
    const data = new Float32Array(this.#memory.buffer, this.#used, padded(rows) * stride);
    this.#used += data.byteLength;
    return { rows, stride, data };
  }

  /** Frees every tensor. */
  reset(): void {
    new Uint8Array(this.#memory.buffer, 0, this.#used).fill(0);
    this.#used = 0;
  }

  #multiply(
    c: Tensor,
    a: Tensor,
    aSteps: [number, number],
    b: Tensor,
    columns: number,
    depth: number,
  ): void {
    const [cAt, aAt, bAt] = [c.data.byteOffset, a.data.byteOffset, b.data.byteOffset];
    this.#kernels.multiply(
      cAt,
      4 * c.stride,
      aAt,
      4 * aSteps[0],
      4 * aSteps[1],
      bAt,
      4 * b.stride,
      c.rows,
      columns,
      depth,
    );
  }

  /** output = weights · input, on the first `samples` columns. */
  forward(output: Tensor, weights: Tensor, input: Tensor, samples: number): void {
    output.data.fill(0);
    this.#multiply(output, weights, [weights.stride, 1], input, samples, input.rows);
  }

  /** inputSlope = weightsᵀ · slope. */
  backward(inputSlope: Tensor, weights: Tensor, slope: Tensor, samples: number): void {
    inputSlope.data.fill(0);
    this.#multiply(inputSlope, weights, [1, weights.stride], slope, samples, slope.rows);
  }

  /** gradient += slope · inputᵀ. `flipped` is scratch space for the transpose. */
  accumulate(
    gradient: Tensor,
    slope: Tensor,
    input: Tensor,
    flipped: Tensor,
    samples: number,
  ): void {
    const from = input.data;
    const to = flipped.data;
    const step = flipped.stride;
    for (let row = 0; row < input.rows; row++) {
      for (let i = 0, at = row * input.stride; i < samples; i++) to[i * step + row] = from[at + i];
    }
    this.#multiply(gradient, slope, [slope.stride, 1], flipped, input.rows, samples);
  }

  /** Applies an activation to rows `from` up to `to`, in place. */
  activate({ data, stride }: Tensor, kind: "tanh" | "logistic", from: number, to: number): void {
    const at = data.byteOffset;
    const logistic = kind === "logistic";
    this.#kernels.squash(
      at + 4 * from * stride,
      at + 4 * to * stride,
      logistic ? 0.5 : 1,
      logistic ? 0.5 : 0,
    );
  }
}

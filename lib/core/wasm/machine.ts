import compile from "watr/compile";
import type { Kernel } from "./kernel.ts";
import { load, VECTOR_BYTES } from "./lanes.ts";

const PAGE_BYTES = 65_536;
/** The memory below this address holds the kernels' constants. */
export const FIRST_ADDRESS = 2048;

const CONSTANT = /\(\w+\.splat \(\w+\.const [^)]+\)\)/g;

/** Assembles kernels. V8 would build a constant vector anew at each use, so they are kept in memory. */
export function assemble(kernels: Record<string, Kernel>): WebAssembly.Module {
  const text = Object.entries(kernels).map(([name, body]) => `(func (export "${name}") ${body})`)
    .join("\n");
  const constants = [...new Set(text.match(CONSTANT))];
  if (constants.length * VECTOR_BYTES > FIRST_ADDRESS) throw new Error("Too many constants.");
  const stores = constants.map((value, i) =>
    `(v128.store (i32.const ${i * VECTOR_BYTES}) ${value})`
  );
  const functions = text.replace(
    CONSTANT,
    (value) => load("(i32.const 0)", constants.indexOf(value) * VECTOR_BYTES),
  );
  const source = `(module (import "host" "memory" (memory 1))
    (func $constants ${stores.join(" ")}) (start $constants) ${functions})`;
  return new WebAssembly.Module(Uint8Array.from(compile(source)));
}

export type Run = (...args: number[]) => void;

/** Assembled kernels, with a memory of their own. */
export class Machine<Name extends string> {
  readonly run: Record<Name, Run>;
  readonly #memory = new WebAssembly.Memory({ initial: 1 });

  constructor(kernels: WebAssembly.Module) {
    this.run = this.attach(kernels);
  }

  /** More kernels on the same memory. They must have no constants but zero. */
  attach<Other extends string>(kernels: WebAssembly.Module): Record<Other, Run> {
    const { exports } = new WebAssembly.Instance(kernels, { host: { memory: this.#memory } });
    return { ...exports } as Record<Other, Run>;
  }

  /** The memory, with so many bytes from `FIRST_ADDRESS` on. If it must grow, earlier views die. */
  buffer(bytes: number): ArrayBuffer {
    const lacking = FIRST_ADDRESS + bytes - this.#memory.buffer.byteLength;
    if (lacking > 0) this.#memory.grow(Math.ceil(lacking / PAGE_BYTES));
    return this.#memory.buffer;
  }

  /** Arrays of zeros with these lengths, in place of any earlier ones. Each starts on a whole vector. */
  arrays(lengths: readonly number[]): Float64Array[] {
    const sizes = lengths.map((length) => Math.ceil(length / 2) * VECTOR_BYTES);
    const bytes = sizes.reduce((total, size) => total + size, 0);
    const buffer = this.buffer(bytes);
    new Uint8Array(buffer, FIRST_ADDRESS, bytes).fill(0);
    let next = FIRST_ADDRESS;
    return lengths.map((length, i) => {
      const array = new Float64Array(buffer, next, length);
      next += sizes[i];
      return array;
    });
  }
}

/** One machine for each size, assembled when it is first asked for. */
export function machineBySize<Name extends string>(
  kernelsOf: (size: number) => Record<Name, Kernel>,
): (size: number) => Machine<Name> {
  const machines: Machine<Name>[] = [];
  return (size) => machines[size] ??= new Machine(assemble(kernelsOf(size)));
}

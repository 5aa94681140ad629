// The hot loops of training, in WebAssembly SIMD. docs/benchmarks.md says why not a library.
import { range } from "../../../core/arrays.ts";
import { multiplyKernel, TILES } from "./multiply_kernel.ts";
import { advance, count, declare, each, get, int, plus, set, splat, times } from "./wat.ts";

/** A polynomial in x², highest power first. */
const horner = ([first, ...rest]: number[]): string =>
  rest.reduce(
    (inner, term) => `(f32x4.add (f32x4.mul ${inner} ${get("square")}) ${splat(term)})`,
    splat(first),
  );

/** x becomes offset + scale · tanh(scale · x), by Lambert's continued fraction, to within 1e-5. */
const SQUASH = (() => {
  const scale = `(f32x4.splat ${get("scale")})`;
  const scaled = `(f32x4.mul (v128.load ${plus(get("at"), get("i"))}) ${scale})`;
  const above = `(f32x4.mul ${get("x")} ${horner([1, 990, 135135, 4729725, 34459425])})`;
  const tanh = `(f32x4.div ${above} ${horner([45, 13860, 945945, 16216200, 34459425])})`;
  const entry = `
    ${set("x", `(f32x4.pmin (f32x4.pmax ${scaled} ${splat(-6.25)}) ${splat(6.25)})`)}
    ${set("square", `(f32x4.mul ${get("x")} ${get("x")})`)}
    (v128.store ${plus(get("at"), get("i"))}
      (f32x4.add (f32x4.splat ${get("offset")}) (f32x4.mul ${scale} ${tanh})))`;
  const row = `${count("i", get("bytes"), 16, entry)} (drop ${advance("at", get("stride"))})`;
  return `(func (export "squash")
    ${declare("param", "i32", "at stride rows bytes")} ${declare("param", "f32", "scale offset")}
    ${declare("local", "i32", "i row")} ${declare("local", "v128", "x square")}
    ${count("row", get("rows"), 1, row)})`;
})();

/** Transposes in blocks of 4 × 4. */
const TRANSPOSE = (() => {
  const pick = (lanes: number[], a: string, b: string): string => {
    const bytes = lanes.flatMap((lane) => range(4).map((byte) => 4 * lane + byte));
    return `(i8x16.shuffle ${bytes.join(" ")} ${get(a)} ${get(b)})`;
  };
  const address = (base: string, row: string, down: number, column: string): string =>
    plus(
      plus(get(base), times(plus(get(row), int(down)), get(`${base}Row`))),
      times(get(column), int(4)),
    );
  const block = `
    ${each(4, (r) => set(`row${r}`, `(v128.load ${address("from", "i", r, "j")})`))}
    ${
    each(4, (r) =>
      set(
        `mixed${r}`,
        pick(r < 2 ? [0, 4, 1, 5] : [2, 6, 3, 7], `row${2 * (r % 2)}`, `row${2 * (r % 2) + 1}`),
      ))
  }
    ${
    each(4, (r) =>
      `(v128.store ${address("to", "j", r, "i")}
      ${pick(r % 2 ? [2, 3, 6, 7] : [0, 1, 4, 5], `mixed${r & 2}`, `mixed${(r & 2) + 1}`)})`)
  }`;
  return `(func (export "transpose")
    ${declare("param", "i32", "to toRow from fromRow rows columns")} ${
    declare("local", "i32", "i j")
  }
    ${declare("local", "v128", each(4, (r) => `row${r} mixed${r}`))}
    ${count("i", get("rows"), 4, count("j", get("columns"), 4, block))})`;
})();

/** slope *= active · (1 − active), in double precision, as JavaScript would compute it. */
const LOGISTIC_SLOPE = (() => {
  const load = (name: string): string =>
    `(f64x2.promote_low_f32x4 (v128.load64_zero ${plus(get(name), get("i"))}))`;
  const entry = `
    ${set("x", load("active"))}
    (v128.store64_lane 0 ${plus(get("slope"), get("i"))} (f32x4.demote_f64x2_zero
      (f64x2.mul ${load("slope")}
        (f64x2.mul ${get("x")} (f64x2.sub (f64x2.splat (f64.const 1)) ${get("x")})))))`;
  return `(func (export "logisticSlope")
    ${declare("param", "i32", "slope active bytes")} (local $i i32) (local $x v128)
    ${count("i", get("bytes"), 8, entry)})`;
})();

export type Kernels = Record<
  keyof typeof TILES | "squash" | "transpose" | "logisticSlope",
  (...args: number[]) => void
>;

async function assemble(): Promise<WebAssembly.Module> {
  const { default: loadWabt } = await import("wabt");
  const products = Object.entries(TILES).map(([name, tile]) => multiplyKernel(name, tile));
  const functions = [...products, SQUASH, TRANSPOSE, LOGISTIC_SLOPE].join("\n");
  const source = `(module (import "host" "memory" (memory 1)) ${functions})`;
  const { buffer } = (await loadWabt()).parseWat("kernels", source).toBinary({});
  return new WebAssembly.Module(Uint8Array.from(buffer));
}

let compiling: Promise<WebAssembly.Module> | undefined;

/** Assembles the kernels, once. */
export function compileKernels(): Promise<WebAssembly.Module> {
  return compiling ??= assemble();
}

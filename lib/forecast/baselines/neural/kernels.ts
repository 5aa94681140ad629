import loadWabt from "wabt";
import { range } from "../../../core/arrays.ts";

// The two hot loops of training, in WebAssembly SIMD. docs/benchmarks.md says why not a library.

const each = (count: number, line: (i: number) => string): string =>
  range(count).map(line).join("\n");
const get = (name: string): string => `(local.get $${name})`;
const advance = (name: string, by: string): string =>
  `(local.tee $${name} (i32.add ${get(name)} ${by}))`;
const splat = (value: number): string => `(f32x4.splat (f32.const ${value}))`;
const cell = (row: number, half: number): string =>
  `offset=${16 * half} (i32.add ${get("tile")} (i32.mul ${get("cRow")} (i32.const ${row})))`;

/** C += A·B in tiles of 4 × 8. Strides are in bytes; those of A make its transpose free. */
const MULTIPLY = `
(func (export "multiply")
  ${
  ["c", "cRow", "a", "aRow", "aColumn", "b", "bRow", "m", "n", "k"].map((name) =>
    `(param $${name} i32)`
  ).join(" ")
}
  ${
  ["i", "j", "left", "tile", "pb", "pa0", "pa1", "pa2", "pa3"].map((name) => `(local $${name} i32)`)
    .join(" ")
}
  (local $b0 v128) (local $b1 v128) (local $factor v128) ${each(8, (i) => `(local $sum${i} v128)`)}
  (loop $columns
    (local.set $i (i32.const 0))
    (loop $rows
      (local.set $tile (i32.add (i32.add ${get("c")} ${get("j")}) (i32.mul ${get("i")} ${
  get("cRow")
})))
      ${each(8, (i) => `(local.set $sum${i} (v128.load ${cell(i >> 1, i & 1)}))`)}
      ${
  each(4, (r) =>
    `(local.set $pa${r} (i32.add ${get("a")} (i32.mul ${get("aRow")} (i32.add ${
      get("i")
    } (i32.const ${r})))))`)
}
      (local.set $pb (i32.add ${get("b")} ${get("j")}))
      (local.set $left ${get("k")})
      (loop $inner
        (local.set $b0 (v128.load ${get("pb")}))
        (local.set $b1 (v128.load offset=16 ${get("pb")}))
        ${
  each(4, (r) => `
          (local.set $factor (v128.load32_splat ${get(`pa${r}`)}))
          ${
    each(2, (h) =>
      `(local.set $sum${2 * r + h} (f32x4.add ${get(`sum${2 * r + h}`)} (f32x4.mul ${
        get("factor")
      } ${get(`b${h}`)})))`)
  }
          (drop ${advance(`pa${r}`, get("aColumn"))})`)
}
        (drop ${advance("pb", get("bRow"))})
        (br_if $inner ${advance("left", "(i32.const -1)")}))
      ${each(8, (i) => `(v128.store ${cell(i >> 1, i & 1)} ${get(`sum${i}`)})`)}
      (br_if $rows (i32.lt_u ${advance("i", "(i32.const 4)")} ${get("m")})))
    (br_if $columns (i32.lt_u ${advance("j", "(i32.const 32)")} (i32.shl ${
  get("n")
} (i32.const 2))))))`;

/** A polynomial in x², highest power first. */
const horner = ([first, ...rest]: number[]): string =>
  rest.reduce(
    (inner, term) => `(f32x4.add (f32x4.mul ${inner} ${get("square")}) ${splat(term)})`,
    splat(first),
  );

/** x becomes offset + scale · tanh(scale · x), by Lambert's continued fraction, to within 1e-5. */
const SQUASH = `
(func (export "squash") (param $at i32) (param $end i32) (param $scale f32) (param $offset f32)
  (local $x v128) (local $square v128)
  (loop $next
    (local.set $x (f32x4.pmin (f32x4.pmax
      (f32x4.mul (v128.load ${get("at")}) (f32x4.splat ${get("scale")})) ${splat(-6.25)}) ${
  splat(6.25)
}))
    (local.set $square (f32x4.mul ${get("x")} ${get("x")}))
    (v128.store ${get("at")} (f32x4.add (f32x4.splat ${get("offset")}) (f32x4.mul (f32x4.splat ${
  get("scale")
})
      (f32x4.div (f32x4.mul ${get("x")} ${horner([1, 990, 135135, 4729725, 34459425])})
        ${horner([45, 13860, 945945, 16216200, 34459425])}))))
    (br_if $next (i32.lt_u ${advance("at", "(i32.const 16)")} ${get("end")}))))`;

let compiling: Promise<WebAssembly.Module> | undefined;

/** Assembles the kernels, once. */
export function compileKernels(): Promise<WebAssembly.Module> {
  return compiling ??= loadWabt().then((wabt) => {
    const source = `(module (import "host" "memory" (memory 1)) ${MULTIPLY} ${SQUASH})`;
    return new WebAssembly.Module(
      Uint8Array.from(wabt.parseWat("kernels", source).toBinary({}).buffer),
    );
  });
}

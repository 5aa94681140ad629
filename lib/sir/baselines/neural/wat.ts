// Small helpers for writing WebAssembly text.
import { range } from "../../../core/arrays.ts";

export const each = (count: number, line: (i: number) => string): string =>
  range(count).map(line).join("\n");

export const get = (name: string): string => `(local.get $${name})`;
export const set = (name: string, value: string): string => `(local.set $${name} ${value})`;
export const int = (value: number): string => `(i32.const ${value})`;
export const plus = (a: string, b: string): string => `(i32.add ${a} ${b})`;
export const times = (a: string, b: string): string => `(i32.mul ${a} ${b})`;
export const splat = (value: number): string => `(f32x4.splat (f32.const ${value}))`;

/** Adds to a local, and leaves its new value on the stack. */
export const advance = (name: string, by: string): string =>
  `(local.tee $${name} ${plus(get(name), by)})`;

/** @example declare("param", "i32", "a b") // "(param $a i32) (param $b i32)" */
export const declare = (kind: "param" | "local", type: string, names: string): string =>
  names.split(/\s+/).map((name) => `(${kind} $${name} ${type})`).join(" ");

/** Runs `body` at least once, with `counter` going from 0 up to `end` in steps. */
export const count = (counter: string, end: string, step: number, body: string): string => `
  ${set(counter, int(0))}
  (loop $over_${counter}
    ${body}
    (br_if $over_${counter} (i32.lt_u ${advance(counter, int(step))} ${end})))`;

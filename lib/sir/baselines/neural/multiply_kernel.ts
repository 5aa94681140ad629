import { advance, count, declare, each, get, int, plus, set, splat, times } from "./wat.ts";

/** A tile of C that stays in registers: its rows, and its vectors of four columns. */
interface Tile {
  rows: number;
  vectors: number;
}

/** The tiles that there is a kernel for. The narrow ones waste less on small layers. */
export const TILES = {
  usual: { rows: 4, vectors: 2 },
  flat: { rows: 2, vectors: 4 },
  single: { rows: 1, vectors: 4 },
  narrow: { rows: 4, vectors: 3 },
} satisfies Record<string, Tile>;

/** The inner loop takes this many terms at a time, as long as it can. */
const UNROLLED = 4;

/** C = A·B, or with `adds` C += A·B. Strides are in bytes; those of A make its transpose free. */
export function multiplyKernel(name: string, { rows, vectors }: Tile): string {
  const cells = (line: (sum: string, place: string, r: number, v: number) => string): string =>
    each(rows * vectors, (i) => {
      const r = Math.floor(i / vectors);
      const v = i % vectors;
      const place = `offset=${16 * v} ${plus(get("tile"), times(get("cRow"), int(r)))}`;
      return line(`sum${i}`, place, r, v);
    });
  const term = `
    ${each(vectors, (v) => set(`b${v}`, `(v128.load offset=${16 * v} ${get("pb")})`))}
    ${
    cells((sum, _, r, v) => `
      ${v ? "" : set("factor", `(v128.load32_splat ${plus(get("pa"), get(`down${r}`))})`)}
      ${set(sum, `(f32x4.add ${get(sum)} (f32x4.mul ${get("factor")} ${get(`b${v}`)}))`)}`)
  }
    (drop ${advance("pa", get("aColumn"))})
    (drop ${advance("pb", get("bRow"))})`;
  const terms = (size: number): string => `
    (if (i32.ge_u ${get("left")} ${int(size)}) (then (loop $terms
      ${term.repeat(size)}
      (br_if $terms (i32.ge_u ${advance("left", int(-size))} ${int(size)})))))`;
  const tile = `
    ${set("tile", plus(plus(get("c"), get("j")), times(get("i"), get("cRow"))))}
    (if ${get("adds")}
      (then ${cells((sum, place) => set(sum, `(v128.load ${place})`))})
      (else ${cells((sum) => set(sum, splat(0)))}))
    ${set("pa", plus(get("a"), times(get("aRow"), get("i"))))}
    ${set("pb", plus(get("b"), get("j")))}
    ${set("left", get("k"))}
    ${terms(UNROLLED)}
    ${terms(1)}
    ${cells((sum, place) => `(v128.store ${place} ${get(sum)})`)}`;

  return `(func (export "${name}")
    ${declare("param", "i32", "c cRow a aRow aColumn b bRow m n k adds")}
    ${declare("local", "i32", `i j left tile pa pb ${each(rows, (r) => `down${r}`)}`)}
    ${declare("local", "v128", `factor ${each(vectors, (v) => `b${v}`)} ${cells((sum) => sum)}`)}
    ${each(rows, (r) => set(`down${r}`, times(get("aRow"), int(r))))}
    ${count("j", times(get("n"), int(4)), 16 * vectors, count("i", get("m"), rows, tile))})`;
}

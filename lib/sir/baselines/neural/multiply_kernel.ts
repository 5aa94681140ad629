import { range } from "../../../core/arrays.ts";
import { type Kernel, kernel } from "../../../core/wasm/kernel.ts";
import { ints, load, singles, VECTOR_BYTES } from "../../../core/wasm/lanes.ts";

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

const PARAMETERS = [
  "c",
  "cRow",
  "a",
  "aRow",
  "aColumn",
  "b",
  "bRow",
  "m",
  "n",
  "k",
  "adds",
] as const;

/** C = A·B, or with `adds` C += A·B. Strides are in bytes; those of A make its transpose free. */
export function multiplyKernel({ rows, vectors }: Tile): Kernel {
  const offsets = range(vectors).map((vector) => vector * VECTOR_BYTES);
  return kernel(PARAMETERS, (code, { c, cRow, a, aRow, aColumn, b, bRow, m, n, k, adds }) => {
    const downs = range(rows).map((row) => code.int(ints.mul(aRow, row)));
    code.count(ints.mul(n, 4), vectors * VECTOR_BYTES, (column) =>
      code.count(m, rows, (top) => {
        const placeOf = (row: number) => ints.add(c, column, ints.mul(ints.add(top, row), cRow));
        const sums = range(rows).map(() => offsets.map(() => code.vector(singles.of(0))));
        const eachSum = (use: (sum: string, place: string, offset: number) => void): void =>
          sums.forEach((line, row) => line.forEach((sum, i) => use(sum, placeOf(row), offsets[i])));
        code.when(adds, () => eachSum((sum, place, offset) => code.set(sum, load(place, offset))));

        const inA = code.int(ints.add(a, ints.mul(aRow, top)));
        const inB = code.int(ints.add(b, column));
        const addTerm = (): void => {
          const right = offsets.map((offset) => code.vector(load(inB, offset)));
          sums.forEach((line, row) => {
            const factor = code.vector(load(ints.add(inA, downs[row]), 0, "load32_splat"));
            line.forEach((sum, i) =>
              code.set(sum, singles.add(sum, singles.mul(factor, right[i])))
            );
          });
          code.advance(inA, aColumn);
          code.advance(inB, bRow);
        };
        const left = code.int(k);
        for (const terms of [UNROLLED, 1]) {
          code.while(ints.ge_u(left, terms), () => {
            range(terms).forEach(addTerm);
            code.advance(left, -terms);
          });
        }
        eachSum((sum, place, offset) => code.store(place, sum, offset));
      }));
  });
}

import { range } from "../../../core/arrays.ts";
import { type Code, type Kernel, kernel } from "../../../core/wasm/kernel.ts";
import { type Expression, ints, load, singles, VECTOR_BYTES } from "../../../core/wasm/lanes.ts";

/** What is fixed about a product, so that its addresses are constants. Strides are in bytes. */
export interface Product {
  /** Of C and of A. */
  rows: number;
  cRow: number;
  /** With both strides of A, its transpose is free. */
  aRow: number;
  aColumn: number;
  bRow: number;
  /** C += A·B, and not C = A·B. */
  adds: boolean;
}

/** Where a tile of C and its factors begin, and how many terms each entry has. */
type Operands = Record<"c" | "a" | "b" | "terms", Expression>;

/** So many vectors of C stay in registers. Their factors take the other registers. */
const TILE_VECTORS = 10;
/** The inner loop takes this many terms at a time, as long as it can. */
const UNROLLED = 4;

function writeTile(
  code: Code,
  product: Product,
  at: Operands,
  rows: number,
  vectors: number,
): void {
  const { cRow, aRow, aColumn, bRow, adds } = product;
  const offsets = range(vectors).map((vector) => vector * VECTOR_BYTES);
  const sums = range(rows).map((row) =>
    offsets.map((offset) => code.vector(adds ? load(at.c, row * cRow + offset) : singles.of(0)))
  );
  const [a, b, left] = [at.a, at.b, at.terms].map((value) => code.int(value));
  const addTerm = (term: number): void => {
    const right = offsets.map((offset) => code.vector(load(b, term * bRow + offset)));
    sums.forEach((line, row) => {
      const factor = code.vector(load(a, row * aRow + term * aColumn, "load32_splat"));
      line.forEach((sum, i) => code.set(sum, singles.add(sum, singles.mul(factor, right[i]))));
    });
  };
  for (const terms of [UNROLLED, 1]) {
    code.while(ints.ge_u(left, terms), () => {
      range(terms).forEach(addTerm);
      code.advance(a, terms * aColumn);
      code.advance(b, terms * bRow);
      code.advance(left, -terms);
    });
  }
  sums.forEach((line, row) =>
    line.forEach((sum, i) => code.store(at.c, sum, row * cRow + offsets[i]))
  );
}

/** All rows of C, in so many vectors of columns. */
function writePanel(code: Code, product: Product, top: Operands, vectors: number): void {
  const tileRows = Math.min(TILE_VECTORS / vectors, product.rows);
  const spareRows = product.rows % tileRows;
  const at = { ...top, c: code.int(top.c), a: code.int(top.a) };
  code.count(product.rows - spareRows, tileRows, () => {
    writeTile(code, product, at, tileRows, vectors);
    code.advance(at.c, tileRows * product.cRow);
    code.advance(at.a, tileRows * product.aRow);
  });
  if (spareRows) writeTile(code, product, at, spareRows, vectors);
}

/** C = A·B on so many vectors of four columns. Each entry adds its terms in their order. */
export function multiplyKernel(product: Product): Kernel {
  return kernel(["c", "a", "b", "terms", "vectors"], (code, { vectors, ...at }) => {
    for (const width of [2, 1]) {
      code.while(ints.ge_u(vectors, width), () => {
        writePanel(code, product, at, width);
        code.advance(at.c, width * VECTOR_BYTES);
        code.advance(at.b, width * VECTOR_BYTES);
        code.advance(vectors, -width);
      });
    }
  });
}

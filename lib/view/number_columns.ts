import { median } from "../core/arrays.ts";
import { printable } from "./text.ts";

/** A value in a table. */
export type Cell = string | number | null | undefined;

const MOST_DECIMALS = 6;
/** A published value, as the paper's tables write small ones. */
const SMALL_PRINTED = /(?<![\d.])\de-0[1-6]\b/g;

function decimalsOf(value: number): number {
  const [digits, exponent] = Number(value.toPrecision(4)).toExponential().split("e");
  return Math.max((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0);
}

/** A cell with the digits that it needs by itself. */
export function formatAlone(cell: Cell): string {
  return columnFormat([cell])(cell);
}

/** One way to write all numbers of a column: with as many decimals as a typical one needs, or with exponents. */
export function columnFormat(cells: Cell[]): (cell: Cell) => string {
  const numbers = cells.filter((cell): cell is number =>
    typeof cell === "number" && Number.isFinite(cell)
  );
  const sizes = numbers.filter(Boolean).map(Math.abs);
  const typical = sizes.length ? median(sizes) : 1;
  const needsExponents = typical < 1e-5 || sizes.some((size) => size >= 1e12);
  const smallest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
  const wanted = Math.max(
    3 - Math.floor(Math.log10(typical)),
    1 - Math.floor(Math.log10(smallest)),
    0,
  );
  const decimals = Math.min(
    numbers.reduce((most, value) => Math.max(most, decimalsOf(value)), 0),
    wanted,
    MOST_DECIMALS,
  );
  const fixed = new Intl.NumberFormat("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: sizes.some((size) => size >= 1e4),
  });
  return (cell) => {
    if (typeof cell !== "number") {
      return printable(cell ?? "–").replace(SMALL_PRINTED, (small) => String(Number(small)));
    }
    return needsExponents ? cell.toExponential(3) : fixed.format(cell);
  };
}

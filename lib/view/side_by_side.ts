import { Table } from "./table.ts";

type Value = number | string | undefined;

/** Two ways of solving one least-squares problem differ in their last digits. */
const RELATIVE_TOLERANCE = 1e-6;

function isSame(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") return a !== undefined && a === b;
  return Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

const inWords = (value: Value): Value =>
  typeof value === "number" ? String(Number(value.toPrecision(7))) : value;

/**
 * Values that a notebook worked out, each beside the library's, and whether they agree.
 *
 * @example
 * sideBySide({ "β": [0.1, 0.1], "γ": [0.04, 0.05] }).rows.map((row) => row[3]); // ["yes", "no"]
 */
export function sideBySide(
  pairs: Record<string, [own: number | string | undefined, library: number | string | undefined]>,
  id = "side-by-side",
): Table {
  return new Table(
    { id, caption: "The cells above, beside one call to the library." },
    ["Value", "Step by step", "The library", "Agree to six digits"],
    Object.entries(pairs).map((
      [name, [own, library]],
    ) => [name, inWords(own), inWords(library), isSame(own, library) ? "yes" : "no"]),
  );
}

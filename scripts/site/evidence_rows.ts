// Which row of a stored table shows a claim. It is read off the table, so outputs of any release do.

// @ts-types="@types/d3-dsv"
import { csvParseRows } from "d3-dsv";
import { groupBy } from "../../lib/core/arrays.ts";
import { claims as paperClaims } from "../../lib/mod.ts";
import type { Claim } from "../../lib/view/exhibit.ts";

/** The anchor of a row, counted from 0, after that of its exhibit. */
export function rowAnchor(exhibit: string, row?: number): string | undefined {
  return row === undefined ? undefined : `${exhibit}-row-${row + 1}`;
}

export function withRowAnchors(table: string, exhibit: string): string {
  let row = 0;
  return table.replace(/<tr>(?=<td)/g, () => `<tr id="${rowAnchor(exhibit, row++)}">`);
}

/** A key's "model1" or "Model 1" is a table's "1", and its "beta1" is "β1". */
const asLabel = (text: string): string => text.normalize("NFKC").replace(/^model ?/i, "");

/** A key without its last part, which names a column. */
const subjectOf = (claim: Claim): string => paperClaims.keyOf(claim).replace(/\/[^/]*$/, "");

interface Row {
  cells: string[];
  /** Each cell as a label, with a space to end its last word. */
  labels: string[];
}

/** The rows with the highest count, or all if none counts anything. */
function bestOf(rows: Row[], count: (row: Row) => number): Row[] {
  const counts = rows.map(count);
  const most = Math.max(...counts);
  return rows.filter((_, i) => counts[i] === most);
}

/** The row that the subject names. Of several, the one with most of its printed values. */
function rowOfSubject(subject: string, claims: Claim[], rows: Row[]): Row | undefined {
  const spellings = subject.split("/").map((part) =>
    [part, paperClaims.partInWords(part)].map((name) => `${asLabel(name)} `)
  );
  const namesIn = ({ labels }: Row): number =>
    spellings.filter((names) =>
      names.some((name) => labels.some((label) => label.startsWith(name)))
    )
      .length;
  const valuesIn = ({ cells }: Row): number =>
    claims.filter(({ published }) =>
      cells.some((cell) => cell === published || cell !== "" && Number(cell) === Number(published))
    ).length;
  // A method's further readings follow it, and the last is the one that is judged.
  const row = bestOf(bestOf(rows, namesIn), valuesIn).at(-1);
  return row && namesIn(row) + valuesIn(row) > 0 ? row : undefined;
}

/** Each claim's row, counted from 0. */
export function rowsOfClaims(claims: Claim[], csv: string): (number | undefined)[] {
  if (claims.length === 0) return [];
  const rows = csvParseRows(csv).slice(1)
    .map((cells) => ({ cells, labels: cells.map((cell) => `${asLabel(cell)} `) }));
  const bySubject = new Map(
    [...groupBy(claims, subjectOf)].map((
      [subject, some],
    ) => [subject, rowOfSubject(subject, some, rows)]),
  );
  return claims.map((claim) => {
    const row = rows.find(({ cells }) => cells[0] === claim.statement) ??
      bySubject.get(subjectOf(claim));
    return row && rows.indexOf(row);
  });
}

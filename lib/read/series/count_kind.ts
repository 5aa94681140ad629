import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import type { CountKind } from "../options.ts";
import type { Cells } from "./cells.ts";

/** Tells new from cumulative counts by how often and how far they fall. Undefined if unclear. */
export function kindByValues(all: Cells[]): CountKind | undefined {
  let falls = 0;
  let moves = 0;
  let fallen = 0;
  let risen = 0;
  for (const { values } of all) {
    let last = values[0];
    for (const count of values) {
      if (Number.isNaN(count)) continue;
      if (count !== last) moves++;
      if (count < last) falls++;
      fallen += Math.max(last - count, 0);
      risen += Math.max(count - last, 0);
      last = count;
    }
  }
  if (falls < 2 || falls <= moves / 5) return "cumulative";
  const fallsFar = fallen >= 0.4 * risen;
  if (falls === 2) return fallsFar && falls >= moves / 3 ? "daily" : "cumulative";
  return fallsFar || falls >= moves / 3 ? "daily" : undefined;
}

/** Whether a measure's counts are new or cumulative. `usual` is the kind of the file's cases. */
export function kindOf(
  parts: Observations[],
  all: Cells[],
  usual: CountKind | undefined,
  notices: Notice[],
): CountKind {
  const { source, kind, measure } = parts[0];
  if (new Set(parts.map((part) => part.kind === "daily")).size > 1) {
    throw new InputError(`${source}: some files are daily and some cumulative. Convert one.`, {
      code: "daily-or-cumulative",
    });
  }
  if (kind) return kind;
  const seen = kindByValues(all);
  if (
    usual === "daily" &&
    (measure === "imported" || seen !== "cumulative" || all.some(returnsToZero))
  ) return "daily";
  if (seen === "daily") {
    notices.push(notice(
      "assumed-new",
      `${source}: the counts often fall, so they are read as new ${measure}. If they are running totals, set \`counts: "cumulative"\`.`,
    ));
  }
  if (seen) return seen;
  throw new InputError(
    `${source}: the counts fall on some days, so they may be daily rather than cumulative. ` +
      'Pass `counts: "daily"` or `counts: "cumulative"`.',
    { code: "daily-or-cumulative", suggestion: { counts: "daily" } },
  );
}

function returnsToZero({ values }: Cells): boolean {
  return values.some((count, i) => count === 0 && values[i - 1] > 0);
}

// What a measure's numbers are, and what the rest of its file says about them.
import { addToGroup } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { Observations } from "../layouts/observations.ts";
import type { Place } from "../layouts/places.ts";
import type { CountKind, ReadOptions } from "../options.ts";
import { calendarOf } from "./calendar.ts";
import type { Cells } from "./cells.ts";
import { cellsByDay, type Stratum } from "./cells_by_day.ts";
import { kindOf, kindOfRates } from "./count_kind.ts";
import { windowByWords } from "./header_words.ts";
import { latestOf } from "./releases.ts";
import { type Window, windowOf } from "./rolling.ts";
import { sampleOf } from "./samples.ts";
import type { FileFacts } from "./schedule.ts";
import { overallRates, sumStrata } from "./sum_strata.ts";
import { unitOf } from "./units.ts";

/** What the options say of the cases, and how to choose one stratum of the file. */
export interface Guidance extends Pick<ReadOptions, "measure" | "rolling"> {
  oneStratum?: () => string | undefined;
}

/** What a measure's numbers are. */
export function meaningOf(
  parts: Observations[],
  all: Cells[],
  cases: FileFacts | undefined,
  guidance: Guidance,
  notices: Notice[],
): { facts: FileFacts; window?: Window } {
  const [part] = parts;
  const sample = sampleOf(all);
  const given = cases ? {} : guidance;
  const unit = unitOf(part, all, sample, given.measure, notices);
  const window = !cases || cases.isRolling || windowByWords(part.hints).isAverage
    ? windowOf(part, sample, unit, guidance.rolling === 1 ? 1 : given.rolling, notices)
    : undefined;
  const kind = window
    ? "daily"
    : unit.measure === "count"
    ? kindOf(parts, all, cases?.kind, notices)
    : kindOfRates(parts, all);
  const calendar = calendarOf(parts, kind, notices);
  return {
    facts: { kind, unit, addsUp: part.addsUp ?? false, isRolling: !!window, ...calendar },
    window,
  };
}

/** Each place's cells over all of its strata. A place whose rates have no total is left out. */
export function overStrata<Owner extends Place & { notices: Notice[] }>(
  strata: Map<Owner, Stratum[]>,
  { source, measure }: Observations,
  { kind, unit }: FileFacts,
  guidance: Guidance,
  notices: Notice[],
): Map<Owner, Cells> {
  const wholes = new Map<Owner, Cells>();
  const without: string[] = [];
  for (const [place, all] of strata) {
    const cells = unit.measure === "count"
      ? sumStrata(all, kind, measure === "cases" ? place.notices : [])
      : overallRates(all);
    if (cells) wholes.set(place, cells);
    else without.push(place.path.at(-1) ?? "");
  }
  if (without.length === 0 || measure !== "cases") return wholes;
  const problem = `${source}: ${unit.measure}s cannot be added over groups, and there is no total`;
  if (wholes.size === 0) {
    const where = guidance.oneStratum?.();
    throw new InputError(`${problem}. Choose a group with \`where\`.`, {
      code: "rates-by-group",
      suggestion: where ? { where } : undefined,
    });
  }
  const message = `${problem} for ${
    examples(without)
  }. To read them, choose a group with \`where\`.`;
  notices.push(notice("rates-by-group", message));
  return wholes;
}

/** The column beside the counts, if the new counts of the two have blanks. */
export function companionsOf<Owner>(
  parts: Observations[],
  kind: CountKind,
  ownerOf: (place: Place) => Owner,
): Map<Owner, Stratum[]> | undefined {
  const hasBlanks = ({ count, companion }: Observations): boolean =>
    (kind === "daily" ? count : companion!).includes(NaN);
  if (!parts.every(({ companion }) => companion) || !parts.some(hasBlanks)) return undefined;
  const others = parts.map((part): Observations => ({
    ...latestOf(part),
    count: part.companion!,
    slack: undefined,
    kind: kind === "daily" ? "cumulative" : "daily",
  }));
  return cellsByDay(others, ownerOf);
}

export function flaggedDays<Owner>(
  parts: Observations[],
  ownerOf: (place: Place) => Owner,
): Map<Owner, number[]> {
  const days = new Map<Owner, number[]>();
  for (const part of parts.filter(({ isIncomplete }) => isIncomplete)) {
    const { isIncomplete, day, places, place } = latestOf(part);
    isIncomplete!.forEach((flag, i) => {
      if (flag && !Number.isNaN(day[i])) addToGroup(days, ownerOf(places[place[i]]), day[i]);
    });
  }
  return days;
}

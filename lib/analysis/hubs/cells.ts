// The locations and horizons of one model task that can be written.

import { groupBy } from "../../core/arrays.ts";
import { examples } from "../../core/dates.ts";
import { type Notice, notice } from "../../core/notice.ts";
import { LONGEST_HORIZON } from "../../forecast/projection/project.ts";
import type { Region } from "../../read/regions.ts";
import { endDates, endOf, type HubRound } from "./calendar.ts";
import type { TargetTask } from "./config.ts";
import { locationOf } from "./locations.ts";
import { allowed, brokenRule, END_COLUMNS, NO_VALUE, required } from "./schema.ts";
import type { Totals, TotalsOf } from "./totals.ts";

/** A region with a forecast. */
export interface Source {
  region: Region;
  origin: string;
  totalsOf: TotalsOf;
}

/** One combination of task ids, and its possible values. */
export interface TaskCell extends Totals {
  ids: Record<string, string>;
  region: string;
}

/** A region's cells, or the rule that keeps it out. */
export interface RegionCells {
  region: string;
  cells: TaskCell[];
  obstacle?: string;
}

/** `known` has the ids that the forecast decides. Any other must leave no choice. */
function idsOf({ task_ids }: TargetTask, known: Record<string, string>): Record<string, string> {
  const entries = Object.entries(task_ids).map(([name, choices]) => {
    const values = allowed(choices);
    if (values.length === 0) return [name, NO_VALUE];
    if (name in known || values.length === 1) return [name, known[name] ?? values[0]];
    throw brokenRule(
      `it needs a value of "${name}" (${examples(values)}), which the counts do not give.`,
    );
  });
  return Object.fromEntries(entries);
}

function regionCells(
  round: HubRound,
  task: TargetTask,
  source: Source,
  location: string,
): RegionCells {
  const { region } = source.region;
  const listedEnds = endDates(task);
  const cells: TaskCell[] = [];
  for (const horizon of task.horizons) {
    const end = endOf(round, task.step, horizon);
    const totals = source.totalsOf(end, task.step);
    if (required(task.task_ids.horizon).includes(String(horizon))) {
      if (!totals) {
        const obstacle = `it requires horizon ${horizon}, but ${end} is neither reported ` +
          `nor in the ${LONGEST_HORIZON} days after ${source.origin}`;
        return { region, cells: [], obstacle };
      }
    } else if (!totals || totals.isReported || listedEnds.length && !listedEnds.includes(end)) {
      continue;
    }
    const ids = idsOf(task, {
      ...task.about.target_keys,
      ...Object.fromEntries(END_COLUMNS.map((name) => [name, end])),
      ...task.dateColumn && { [task.dateColumn]: round.referenceDate },
      horizon: String(horizon),
      location,
    });
    cells.push({ ids, region, ...totals });
  }
  if (cells.length) return { region, cells };
  const obstacle = `no horizon of the round ${round.referenceDate} ends on one of its target ` +
    `dates in the ${LONGEST_HORIZON} days after ${source.origin}`;
  return { region, cells, obstacle };
}

/** All samples of a task must span the same horizons: those that most regions have. */
function withSameHorizons(all: RegionCells[]): RegionCells[] {
  const horizonsOf = ({ cells }: RegionCells): string[] => cells.map(({ ids }) => ids.horizon);
  const alike = groupBy(all.filter(({ cells }) => cells.length), (one) => `${horizonsOf(one)}`);
  const [most] = [...alike.values()].sort((a, b) =>
    b.length - a.length || b[0].cells.length - a[0].cells.length
  );
  const usual = most ? horizonsOf(most[0]) : [];
  const obstacle = `its samples must all span the horizons ${usual.join(", ")}`;
  return all.map((one) => {
    const cells = one.cells.filter(({ ids }) => usual.includes(ids.horizon));
    if (cells.length === usual.length) return { ...one, cells };
    return { obstacle, ...one, cells: [] };
  });
}

/** The cells of each source that is one of the task's locations. */
export function taskCells(
  round: HubRound,
  task: TargetTask,
  sources: Source[],
  hasSamples: boolean,
): RegionCells[] {
  const codes = allowed(task.task_ids.location);
  if (codes.length === 0 && sources.length > 1) {
    throw brokenRule("it has no locations, so it takes one region. Choose it with `region`.");
  }
  const all = sources.flatMap((source) => {
    const location = codes.length ? locationOf(source.region, codes) : NO_VALUE;
    return location ? [regionCells(round, task, source, location)] : [];
  });
  return hasSamples ? withSameHorizons(all) : all;
}

/** Names the regions that a rule keeps out, the horizons that nobody has, and those without spread. */
export function cellNotices(all: RegionCells[], tasks: TargetTask[]): Notice[] {
  const barred = groupBy(all.filter(({ obstacle }) => obstacle), ({ obstacle }) => obstacle);
  const notices = [...barred].map(([obstacle, group]) => {
    const regions = examples(group.map(({ region }) => region));
    return notice("not-in-hub", `Left out of the hub's file, since ${obstacle}: ${regions}.`);
  });
  const cells = all.flatMap((one) => one.cells);
  const horizonsOf = (some: TaskCell[]) => new Set(some.map(({ ids }) => Number(ids.horizon)));
  const written = horizonsOf(cells);
  const absent = new Set(
    tasks.flatMap(({ horizons }) => horizons).filter((one) => !written.has(one)),
  );
  if (absent.size) {
    notices.push(notice(
      "horizons-left-out",
      `Optional horizons are left out if they are already reported, beyond ${LONGEST_HORIZON} ` +
        `days or off the hub's calendar: ${examples([...absent])}.`,
    ));
  }
  const reported = horizonsOf(cells.filter(({ isReported }) => isReported));
  if (reported.size) {
    notices.push(notice(
      "horizons-as-reported",
      "Required horizons that are already reported have that value, without uncertainty: " +
        `${examples([...reported])}. A file with versions gives them a nowcast. ` +
        "To forecast a past round, cut the data with `to` or `asOf`.",
    ));
  }
  return notices;
}

// The kit on the German data of ../shared/samples/nowcast: the nowcast hub's task, and the last R.
import { readFileSync } from "node:fs";
import { join } from "node:path";
// @ts-types="@types/d3-dsv"
import { csvParse } from "d3-dsv";
import { dataAsOf } from "../../lib/analysis/as_of.ts";
import { mean, range, sum } from "../../lib/core/arrays.ts";
import { addDays, daysBetween } from "../../lib/core/dates.ts";
import { weightedIntervalScore } from "../../lib/forecast/scores.ts";
import { ROOT } from "../../lib/io/files.ts";
import { fitCounts, nowcastAll, readCounts } from "../../lib/mod.ts";

export const GERMAN_FOLDER = join(ROOT, "..", "shared", "samples", "nowcast");
const HUB_LEVELS = [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975];
const OLDEST_DAYS = 28;
const SETTLED_AFTER_DAYS = 70;

const rowsOf = (file: string) => csvParse(readFileSync(join(GERMAN_FOLDER, file), "utf8"));

/** One nowcast of one 7-day sum. */
export interface HubEntry {
  date: string;
  isNational: boolean;
  score: number;
  reportedError: number;
  isCovered: boolean;
}

/** The hub's task on every `every`th day from `from` to `to`. */
export async function hubEntries(from: string, to: string, every = 1): Promise<HubEntry[]> {
  const data = await readCounts(join(GERMAN_FOLDER, "triangle.csv"), { holidays: "DE" });
  const truth = new Map(
    rowsOf("truth.csv").map((
      row,
    ) => [`${row.region} ${row.reference_date}`, Number(row.truth_40d)]),
  );
  const excluded = new Set(rowsOf("excluded.csv").map((row) => Object.values(row).join(" ")));
  const dates = range(Math.floor(daysBetween(from, to) / every) + 1).map((i) =>
    addDays(from, i * every)
  );
  return dates.flatMap((date) =>
    nowcastAll(data, { asOf: date, sum: 7, maxDelay: 40 }).filter((one) => "counts" in one)
      .flatMap(({ region, counts }) =>
        counts.slice(-OLDEST_DAYS - 1).filter(({ end }) =>
          !excluded.has(`${region} ${date} ${end}`)
        )
          .map(({ end, reported, quantiles }) => {
            const final = truth.get(`${region} ${end}`)!;
            return {
              date,
              isNational: region === "DE",
              score: weightedIntervalScore(
                HUB_LEVELS,
                HUB_LEVELS.map((level) => quantiles[level]),
                final,
              ),
              reportedError: Math.abs(final - reported),
              isCovered: quantiles[0.025] <= final && final <= quantiles[0.975],
            };
          })
      )
  );
}

export function hubScore(
  entries: HubEntry[],
): { relative: number; divisor: number; coverage: number } {
  const errors = entries.map(({ reportedError }) => reportedError);
  return {
    relative: sum(entries.map(({ score }) => score)) / sum(errors),
    divisor: mean(errors),
    coverage: mean(entries.map(({ isCovered }) => Number(isCovered))),
  };
}

/** The last R of each release of the daily cases, against the kit's own value 70 days later. */
export async function lastROfReleases(
  every = 1,
): Promise<{ releases: number; coverage: number; bias: number }> {
  const data = await readCounts(join(GERMAN_FOLDER, "germany-cases-as-of.csv"), { holidays: "DE" });
  const settled = addDays(data.versions!.at(-1)!, -SETTLED_AFTER_DAYS);
  const dates = data.versions!.filter((date, i) => date <= settled && i % every === 0);
  const pairs = dates.flatMap((date) => {
    const { date: day, r, low, high } = fitCounts(dataAsOf(data, date)).daily!.findLast(({ r }) =>
      r
    )!;
    const later = fitCounts(dataAsOf(data, addDays(date, SETTLED_AFTER_DAYS))).daily!
      .find((one) => one.date === day)!.r;
    return later ? { isCovered: low! <= later && later <= high!, error: r! - later } : [];
  });
  return {
    releases: pairs.length,
    coverage: mean(pairs.map(({ isCovered }) => Number(isCovered))),
    bias: mean(pairs.map(({ error }) => error)),
  };
}

// Outbreaks of known kind for the reader's tests. Run as a program, it prints the figures of
// docs/meaning.md: deno run -A lib/read/series/simulated_test.ts SEED
import seedrandom from "seedrandom";
import { accumulate, range, sum } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { tableOfRows } from "../table.ts";
import { datasetOf } from "./dataset.ts";

export const read = (headers, rows, options = {}) =>
  datasetOf([tableOfRows("file", headers, rows, 2)], options);

export function readColumn(header, values, step = 1, options = {}) {
  const rows = values.map((value, i) => [addDays("2024-01-07", i * step), String(value)]);
  return read(["date", header], rows, { columns: { cases: header }, ...options });
}

export const rollingSums = (values, days) =>
  values.slice(days - 1).map((_, i) => sum(values, i, i + days));

/** New cases that grow, and in half of the outbreaks later fall. */
export function outbreak(seed, periods, step, size, spread = undefined) {
  const random = seedrandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const poisson = (mean) => {
    if (mean > 50) return Math.round(mean + Math.sqrt(mean) * normal());
    let count = 0;
    for (let left = random(); left > Math.exp(-mean); left *= random()) count++;
    return count;
  };
  const growth = Math.min((0.02 + 0.16 * random()) * (step > 1 ? 3.5 : 1), 8 / periods);
  const peak = random() < 0.5 ? periods : periods * (0.5 + 0.5 * random());
  const noise = spread ?? [0, 0.05, 0.1, 0.2][Math.floor(4 * random())];
  const rhythm = step === 1 && random() < 0.5 ? 0.3 * random() : 0;
  return range(periods).map((t) => {
    const trend = growth * (t < peak ? t : peak - 0.7 * (t - peak));
    return poisson(
      size * Math.exp(trend + noise * normal() + rhythm * Math.sin(t * 2 * Math.PI / 7)),
    );
  });
}

/** Half of the files open after the outbreak did, with earlier cases in their first total. */
export function runningTotals(counts, opensLate) {
  return accumulate(opensLate ? 6 * counts[0] : 0, counts).slice(-counts.length);
}

export function verdict(values, step, areNew) {
  try {
    const { regions: [{ reporting }] } = readColumn("cases", values, step);
    return reporting.isNew === areNew ? "right" : "wrong";
  } catch (error) {
    if (error.code !== "daily-or-cumulative") throw error;
    return "stopped";
  }
}

if (import.meta.main) {
  const tally = {};
  const count = (row, column) => (tally[row] ??= {})[column] = (tally[row][column] ?? 0) + 1;
  const isRolling = (values) => {
    try {
      return readColumn("cases", values).notices.some(({ code }) => code === "assumed-rolling");
    } catch {
      return false;
    }
  };
  for (const [periods, step] of [[8, 7], [12, 7], [30, 7], [10, 1], [16, 1], [60, 1], [140, 1]]) {
    for (const i of range(300)) {
      const counts = outbreak(
        `${Deno.args[0]} ${periods} ${i}`,
        periods,
        step,
        [2, 30, 1000][i % 3],
      );
      const totals = runningTotals(counts, i % 2);
      const name = `${periods} ${step > 1 ? "weeks" : "days"}`;
      count(`${name}, new`, verdict(counts, step, true));
      count(`${name}, totals`, verdict(totals, step, false));
      if (periods < 60) continue;
      const sums = rollingSums(counts, 7);
      const averages = sums.map((total) => (total / 7).toFixed(1));
      for (const [form, values] of Object.entries({ new: counts, totals, sums, averages })) {
        if (isRolling(values)) count(`${name}, ${form}`, "rolling");
      }
    }
  }
  console.table(tally);
}

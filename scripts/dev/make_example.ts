// Writes data/example.csv: three invented regions, each with two changes and weekday effects.
import { addDays } from "../../lib/core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../lib/core/random.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { EXAMPLE_FILE } from "../../lib/mod.ts";
import { simulateSurveillance } from "../../lib/simulate/surveillance.ts";

const START = "2024-01-01";
const FATAL_SHARE = 0.01;
const REGIONS = [
  {
    name: "Northfield",
    population: 2_000_000,
    changes: [60, 130],
    backlog: { day: 100, times: 6 },
  },
  { name: "Southbank", population: 1_200_000, changes: [66, 126] },
  { name: "Westmoor", population: 800_000, changes: [54, 140] },
];

const rows = REGIONS.flatMap(({ name, population, changes, backlog }) => {
  const rates = (day: number) => ({
    beta: day < changes[0] ? 0.12 : day < changes[1] ? 0.055 : 0.09,
    gamma: 0.07,
  });
  const weekday = [1.2, 1.15, 1.1, 1.05, 0.8, 0.7, 1];
  const setting = { days: 180, initialInfected: 300, rates, weekday, dispersion: 80, backlog };
  const { infected, removed } = simulateSurveillance(
    setting,
    randomStream(DEFAULT_SEED, "example", name),
  );
  return removed.map((gone, day) => {
    const deaths = Math.floor(FATAL_SHARE * gone);
    return [addDays(START, day), name, infected[day] + gone, deaths, gone - deaths, population]
      .join();
  });
});
writeSafely(
  EXAMPLE_FILE,
  ["date,region,cases,deaths,recovered,population", ...rows, ""].join("\n"),
);

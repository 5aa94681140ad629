// Writes data/example-regions.csv: six invented regions that follow the paper's equation (11).
import { range, sum } from "../../lib/core/arrays.ts";
import { addDays } from "../../lib/core/dates.ts";
import { DEFAULT_SEED, randomStream } from "../../lib/core/random.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { EXAMPLE_REGIONS_FILE } from "../../lib/mod.ts";
import { milesBetween } from "../../lib/sir/neighbors.ts";

const START = "2024-01-01";
const DAYS = 210;
const FIRST_INFECTED_SHARE = 2e-4;
/** β before, between and after a region's two changes. */
const BETAS = [0.11, 0.05, 0.095];
const GAMMA = 0.07;
/** The weight of the other regions' increments, which count by inverse distance. */
const ALPHA = 0.2;
/** Each day's rates are off by a factor whose log follows an AR(1) with this memory and innovation. */
const MEMORY = 0.6;
const INNOVATION = 0.06;
const FATAL_SHARE = 0.01;

const REGIONS = [
  { name: "Alder", population: 3_000_000, place: [41.0, -21.0], changes: [60, 130] },
  { name: "Birch", population: 1_500_000, place: [41.6, -20.2], changes: [60, 140] },
  { name: "Cedar", population: 2_200_000, place: [40.3, -19.6], changes: [67, 130] },
  { name: "Hazel", population: 900_000, place: [43.0, -22.5], changes: [53, 123] },
  { name: "Rowan", population: 1_200_000, place: [43.6, -21.4], changes: [67, 147] },
  { name: "Willow", population: 700_000, place: [39.0, -23.0], changes: [74, 137] },
].map((region) => ({ ...region, place: region.place as [number, number] }));

const epidemics = REGIONS.map((region) => ({
  ...region,
  random: randomStream(DEFAULT_SEED, "example regions", region.name),
  infected: Math.round(FIRST_INFECTED_SHARE * region.population),
  removed: 0,
  /** Yesterday's new cases and removals, as shares of the population. */
  flows: [0, 0],
  wobbles: [0, 0],
  lines: [] as string[],
}));
type Epidemic = typeof epidemics[number];

/** Z_t, in people of `target`: for new cases, and for removals. */
function spatialTerm(target: Epidemic): number[] {
  const others = epidemics.filter((other) => other !== target);
  const weights = others.map(({ place }) => 1 / milesBetween(place, target.place));
  return [0, 1].map((flow) => {
    const weighted = sum(others.map(({ flows }, i) => weights[i] * flows[flow]));
    return target.population * weighted / sum(weights);
  });
}

function step(one: Epidemic, day: number, nearby: number[]): void {
  const { random, infected, removed, population, changes } = one;
  const beta = BETAS[changes.filter((change) => day >= change).length];
  const rates = [beta * (1 - (infected + removed) / population), GAMMA];
  one.wobbles = one.wobbles.map((wobble) => MEMORY * wobble + INNOVATION * random.normal());
  const [cases, removals] = rates.map((rate, flow) =>
    random.poisson(rate * Math.exp(one.wobbles[flow]) * infected + ALPHA * nearby[flow])
  );
  if (removals >= infected) throw new Error(`${one.name} has run out of infected on day ${day}.`);
  one.infected += cases - removals;
  one.removed += removals;
  one.flows = [cases / population, removals / population];
}

for (const day of range(DAYS)) {
  const terms = epidemics.map(spatialTerm);
  epidemics.forEach((one, i) => {
    const { name, infected, removed, population, place } = one;
    const deaths = Math.floor(FATAL_SHARE * removed);
    const counts = [infected + removed, deaths, removed - deaths];
    one.lines.push([addDays(START, day), name, ...counts, population, ...place].join());
    step(one, day, terms[i]);
  });
}
const header = "date,region,cases,deaths,recovered,population,latitude,longitude";
writeSafely(
  EXAMPLE_REGIONS_FILE,
  [header, ...epidemics.flatMap(({ lines }) => lines), ""].join("\n"),
);

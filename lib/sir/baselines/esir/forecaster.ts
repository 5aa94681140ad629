import { quantiles, range } from "../../../core/arrays.ts";
import { daysBetween } from "../../../core/dates.ts";
import { InputError, requireWhole } from "../../../core/input_error.ts";
import { notice } from "../../../core/notice.ts";
import { DEFAULT_SEED, randomStream } from "../../../core/random.ts";
import { type Forecaster, warnOf } from "../../one_step/evaluate.ts";
import { segmentOfRow } from "../../segment_rates.ts";
import { type Pair, pairOf, type Series } from "../../series.ts";
import { readOutline } from "./outline.ts";
import { advanceState, condition, PARTICLES, sortedCounts } from "./particles.ts";
import type { EsirData } from "./posterior.ts";
import { type Draw, type EsirSample, sampleEsir, type SamplerOptions } from "./sample.ts";

const READINGS = ["median", "outline"] as const;

export interface EsirOptions extends SamplerOptions {
  /** π(t) steps through `modifiers` on these dates. */
  changePoints: readonly string[];
  modifiers: readonly number[];
  seed?: number;
  /** Sample afresh each day, as the paper does, instead of updating the draws by resampling. */
  refit?: boolean;
  /**
   * How the band becomes one forecast. By default `"median"`. `"outline"` is the authors' reading,
   * whose slip of one index gives the published errors.
   */
  reading?: typeof READINGS[number];
  /** How often to read the outline each day, each time from other draws. Default 1. */
  redraws?: number;
}

/** The eSIR baseline, with its bands and its sample. */
export interface EsirForecaster extends Forecaster {
  warnings: string[];
  /** The 95% band of each forecast so far, in people. */
  bands: Pair<[number, number]>[];
  /** Both readings of each forecast so far, in people. The outline has one for each redraw. */
  readings: { median: Pair; outline: Pair[] }[];
  /** The first day's posterior sample. */
  first?: EsirSample;
}

const LEAST_EFFECTIVE_PARTICLES = 100;
const UPDATE_FAILED = notice(
  "update-failed",
  "eSIR: a day's counts were too surprising for the daily update. Refit with `refit`.",
);

/** π on the step that leaves `day`, counted from `start`. */
function modifierOn(day: number, start: string, { changePoints, modifiers }: EsirOptions): number {
  const steps = changePoints.map((date) => daysBetween(start, date));
  return modifiers[segmentOfRow(steps, day)];
}

/** Shares of the population. A Beta density needs them above 0, so each is at least one person. */
export function esirData(series: Series, options: EsirOptions): EsirData {
  const { population, start } = series;
  if (!population) {
    throw new InputError(
      `eSIR needs the population of ${series.region}. Give it with \`population\`.`,
      { code: "no-population" },
    );
  }
  return {
    ...pairOf((key) => series[key].map((count) => Math.max(count, 1) / population)),
    modifier: series.infected.map((_, day) => modifierOn(day, start, options)),
  };
}

/** The paper's eSIR baseline. By default it forecasts the posterior predictive median. */
export function esirForecaster(options: EsirOptions): EsirForecaster {
  const { seed = DEFAULT_SEED, refit = false, reading = "median", redraws = 1 } = options;
  requireWhole("redraws", redraws, 1);
  if (!READINGS.includes(reading)) {
    throw new InputError(`eSIR has no reading "${reading}". Use "median" or "outline".`);
  }
  let particles: Draw[] = [];
  let expectedDays = 0;
  return {
    name: "eSIR",
    warnings: [],
    bands: [],
    readings: [],
    next(past) {
      const data = esirData(past, options);
      const days = past.infected.length;
      const random = randomStream(seed, "eSIR", past.region, days);
      if (refit || days !== expectedDays) {
        const sample = sampleEsir(data, random, options);
        const draws = sample.chains.flat();
        this.first ??= sample;
        warnOf(this, sample.warnings.map((message) => notice("not-converged", message)));
        particles = range(PARTICLES).map((i) => draws[i % draws.length]);
      } else {
        const observed = pairOf((key) => data[key][days - 1]);
        const { kept, effective } = condition(particles, observed, random);
        particles = kept;
        if (!(effective >= LEAST_EFFECTIVE_PARTICLES)) warnOf(this, [UPDATE_FAILED]);
      }
      expectedDays = days + 1;
      particles = particles.map((draw) => advanceState(draw, data.modifier[days - 1], random));
      const oneDay = sortedCounts(particles, past.population!, random);
      const band = pairOf((key) => quantiles(oneDay[key], [0.025, 0.5, 0.975]));
      const median = pairOf((key) => band[key][1]);

      const nextModifier = modifierOn(days, past.start, options);
      const later = particles.map((draw) => advanceState(draw, nextModifier, random));
      const twoDays = sortedCounts(later, past.population!, random);
      const outline = range(redraws).map(() =>
        pairOf((key) => readOutline(oneDay[key], twoDays[key], random))
      );
      this.bands.push(pairOf((key) => [band[key][0], band[key][2]]));
      this.readings.push({ median, outline });
      return reading === "median" ? median : outline[0];
    },
  };
}

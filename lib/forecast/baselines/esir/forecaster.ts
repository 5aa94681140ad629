import { quantiles, range, sum } from "../../../core/arrays.ts";
import { daysBetween } from "../../../core/dates.ts";
import { InputError } from "../../../core/input_error.ts";
import { notice } from "../../../core/notice.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../../../core/random.ts";
import { segmentOfRow } from "../../../sir/segment_rates.ts";
import { type Pair, pairOf, type Series } from "../../../sir/series.ts";
import { type Forecaster, warnOf } from "../../evaluate.ts";
import { GammaTerms } from "./gamma_terms.ts";
import type { EsirData } from "./posterior.ts";
import { SirStep } from "./runge_kutta.ts";
import { type Draw, type EsirSample, sampleEsir, type SamplerOptions } from "./sample.ts";

export interface EsirOptions extends SamplerOptions {
  /** π(t) steps through `modifiers` on these dates. */
  changePoints: readonly string[];
  modifiers: readonly number[];
  seed?: number;
  /** Sample afresh each day, as the paper does, instead of updating the draws by resampling. */
  refit?: boolean;
}

export interface EsirForecaster extends Forecaster {
  warnings: string[];
  /** The 95% band of each forecast so far, in people. */
  bands: Pair<[number, number]>[];
  /** The first day's posterior sample. */
  first?: EsirSample;
}

const PARTICLES = 16_000;
const LEAST_EFFECTIVE_PARTICLES = 100;

/** Shares of the population. A Beta density needs them above 0, so each is at least one person. */
export function esirData(series: Series, { changePoints, modifiers }: EsirOptions): EsirData {
  const { population, start } = series;
  const steps = changePoints.map((date) => daysBetween(start, date));
  if (!population) {
    throw new InputError(
      `eSIR needs the population of ${series.region}. Give it with \`population\`.`,
      { code: "no-population" },
    );
  }
  return {
    ...pairOf((key) => series[key].map((count) => Math.max(count, 1) / population)),
    modifier: series.infected.map((_, day) => modifiers[segmentOfRow(steps, day)]),
  };
}

const step = new SirStep();

/** Draws tomorrow's hidden state. */
export function advanceState(draw: Draw, modifier: number, random: Random): Draw {
  const { infected, removed } = step.forward(
    draw.infected,
    draw.removed,
    draw.beta * modifier,
    draw.gamma,
  );
  const [s, i, r] = [1 - infected - removed, infected, removed].map((share) =>
    random.gamma(draw.kappa * share)
  );
  return { ...draw, infected: i / (s + i + r), removed: r / (s + i + r) };
}

const PRECISIONS = { infected: "lambdaI", removed: "lambdaR" } as const;

/** Draws the observed shares of a hidden state. */
export function observeState(draw: Draw, random: Random): Pair {
  return pairOf((key) => {
    const precision = draw[PRECISIONS[key]];
    const hit = random.gamma(precision * draw[key]);
    return hit / (hit + random.gamma(precision * (1 - draw[key])));
  });
}

/** Bayes' rule for one more observation, by systematic resampling. */
function condition(
  particles: Draw[],
  observed: Pair,
  random: Random,
  forecaster: Forecaster,
): Draw[] {
  const terms = new GammaTerms();
  const logGamma = (x: number): number => terms.at(x).logGamma;
  const logs = particles.map((draw) =>
    sum((["infected", "removed"] as const).map((key) => {
      const precision = draw[PRECISIONS[key]];
      const hit = precision * draw[key];
      const miss = precision - hit;
      return logGamma(precision) - logGamma(hit) - logGamma(miss) + hit * Math.log(observed[key]) +
        miss * Math.log1p(-observed[key]);
    }))
  );
  const highest = logs.reduce((a, b) => Math.max(a, b));
  const weights = logs.map((log) => Math.exp(log - highest));
  const total = sum(weights);
  const offset = random.uniform();
  if (!(total ** 2 / sum(weights.map((weight) => weight ** 2)) >= LEAST_EFFECTIVE_PARTICLES)) {
    const message =
      "eSIR: a day's counts were too surprising for the daily update. Refit with `refit`.";
    warnOf(forecaster, [notice("update-failed", message)]);
  }
  let index = 0;
  let below = weights[0];
  return particles.map((_, i) => {
    while (below < (i + offset) * total / particles.length && index < particles.length - 1) {
      below += weights[++index];
    }
    return particles[index];
  });
}

/** The paper's eSIR baseline. It forecasts the median of the posterior predictive distribution. */
export function esirForecaster(options: EsirOptions): EsirForecaster {
  const { seed = DEFAULT_SEED, refit = false } = options;
  let particles: Draw[] = [];
  let expectedDays = 0;
  return {
    name: "eSIR",
    warnings: [],
    bands: [],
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
        particles = condition(particles, observed, random, this);
      }
      expectedDays = days + 1;
      particles = particles.map((draw) => advanceState(draw, data.modifier[days - 1], random));
      const observations = particles.map((draw) => observeState(draw, random));
      const band = pairOf((key) =>
        quantiles(observations.map((one) => one[key] * past.population!), [0.025, 0.5, 0.975])
      );
      this.bands.push(pairOf((key) => [band[key][0], band[key][2]]));
      return pairOf((key) => band[key][1]);
    },
  };
}

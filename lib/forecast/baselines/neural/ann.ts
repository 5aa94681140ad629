import { differences, leastBy, median, range } from "../../../core/arrays.ts";
import type { Notice } from "../../../core/notice.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../../../core/random.ts";
import { type Compartment, pairOf } from "../../../sir/series.ts";
import { dot, leastSquares } from "../../../stats/least_squares.ts";
import { stepForward, warnOf } from "../../evaluate.ts";
import { compileKernels } from "./kernels.ts";
import { Perceptron } from "./perceptron.ts";
import {
  divergenceWarning,
  type NetworkOptions,
  recentIncrements,
  type Scaler,
  scalerOf,
  type TrainedForecaster,
} from "./training.ts";
import { Workspace } from "./workspace.ts";

const MOST_LAGS = 4;
const NETWORKS = { infected: 20, removed: 10 };
export const HIDDEN_LAYERS = [10, 10, 10];
/** The most steps in the paper's protocol, in a quick first fit, and in a daily update. */
const STEPS = { refit: 100_000, first: 1000, update: 60 };
/** Room for the samples that later days add. */
const SPARE_SAMPLES = 32;

/** The Cox–Stuart sign test at 5%: is the second half consistently above or below the first? */
export function hasTrend(values: number[]): boolean {
  const offset = Math.ceil(values.length / 2);
  const signs = values.slice(offset).map((value, i) => Math.sign(value - values[i])).filter(
    Boolean,
  );
  return Math.abs(signs.reduce((a, b) => a + b, 0)) - 1 > 1.96 * Math.sqrt(signs.length);
}

/** The lags that backward elimination by AIC keeps in a linear autoregression; at least one. */
export function selectLags(values: number[]): number[] {
  const days = range(values.length).slice(MOST_LAGS);
  const aic = (lags: number[]): number => {
    const x = days.map((day) => [1, ...lags.map((lag) => values[day - lag])]);
    const { residuals } = leastSquares(x, days.map((day) => values[day]));
    return days.length * Math.log(dot(residuals, residuals)) + 2 * lags.length;
  };
  for (let lags = range(MOST_LAGS).map((i) => i + 1);;) {
    const best = leastBy(
      [lags, ...lags.map((dropped) => lags.filter((lag) => lag !== dropped))],
      aic,
    );
    if (best === lags || best.length === 0) return lags;
    lags = best;
  }
}

interface Ensemble {
  differenced: boolean;
  scaler: Scaler;
  lags: number[];
  networks: Perceptron[];
  capacity: number;
}

function newEnsemble(
  space: Workspace,
  increments: number[],
  count: number,
  hidden: number[],
  random: Random,
): Ensemble {
  const differenced = hasTrend(increments);
  const values = differenced ? differences(increments) : increments;
  const scaler = scalerOf(values, 0.8);
  const lags = selectLags(values.map(scaler.scale));
  const capacity = increments.length + SPARE_SAMPLES;
  space.reset();
  const networks = range(count).map(() =>
    new Perceptron(space, lags.length, hidden, capacity, random)
  );
  return { differenced, scaler, lags, networks, capacity };
}

/** The paper's ANN: for each series, the median of an ensemble of perceptrons on lagged increments. */
export async function annForecaster(
  options: NetworkOptions & { hiddenForRemoved?: number[] },
): Promise<TrainedForecaster> {
  const { since, seed = DEFAULT_SEED, refit = false, hiddenForRemoved = HIDDEN_LAYERS } = options;
  const kernels = await compileKernels();
  const spaces = pairOf(() => new Workspace(kernels));
  const hidden = { infected: HIDDEN_LAYERS, removed: hiddenForRemoved };
  const kept: Partial<Record<Compartment, Ensemble>> = {};
  const notices: Notice[] = [];
  const curves: Record<string, number[]> = {};

  function nextIncrement(key: Compartment, increments: number[], random: Random): number {
    const fresh = refit || increments.length > (kept[key]?.capacity ?? 0);
    if (fresh) kept[key] = newEnsemble(spaces[key], increments, NETWORKS[key], hidden[key], random);
    const { differenced, scaler, lags, networks } = kept[key]!;
    const values = (differenced ? differences(increments) : increments).map(scaler.scale);
    const inputs = (day: number): number[] => lags.map((lag) => values[day - lag]);
    const first = Math.max(...lags);
    const x = range(values.length).slice(first).map(inputs);
    const predictions = networks.map((network) => {
      const losses = network.train(
        x,
        values.slice(first),
        STEPS[refit ? "refit" : fresh ? "first" : "update"],
      );
      const curve = curves[key === "infected" ? "I" : "R"] ??= losses;
      notices.push(...divergenceWarning("ANN", [Math.max(losses[0], curve[0]), ...losses]));
      return scaler.unscale(network.predict(inputs(values.length)));
    });
    return median(predictions) + (differenced ? increments[increments.length - 1] : 0);
  }

  return {
    name: "ANN",
    warnings: [],
    curves,
    next(this: TrainedForecaster, past) {
      const random = randomStream(seed, "ANN", past.region, past.infected.length);
      const increments = pairOf((key) =>
        nextIncrement(key, recentIncrements(past, key, since), random)
      );
      warnOf(this, notices.splice(0));
      return stepForward(past, increments);
    },
  };
}

import { differences, leastBy, median, range } from "../../../core/arrays.ts";
import type { Notice } from "../../../core/notice.ts";
import { DEFAULT_SEED, type Random, randomStream } from "../../../core/random.ts";
import { dot, leastSquares } from "../../../stats/least_squares.ts";
import { warnOf } from "../../one_step/evaluate.ts";
import { type Compartment, type Pair, pairOf, type Series } from "../../series.ts";
import { Perceptron } from "./perceptron.ts";
import {
  divergenceWarning,
  type NetworkOptions,
  recentIncrements,
  type Scaler,
  scalerOf,
  type TrainedForecaster,
} from "./training.ts";
import { hasTrend } from "./trend.ts";
import { Workspace } from "./workspace.ts";

const MOST_LAGS = 4;
/** `nnfor` scales a series to plus or minus this. */
const REACH = 0.8;
const NETWORKS = { infected: 20, removed: 10 };
export const HIDDEN_LAYERS = [10, 10, 10];
/** The most steps in the paper's protocol, in a quick first fit, and in a daily update. */
const STEPS = { refit: 100_000, first: 1000, update: 60 };
/** Room for the samples that later days add. */
const SPARE_SAMPLES = 32;

/** The lags that backward elimination by AIC keeps in a linear autoregression; lag 1 if none. */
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
    if (best.length === 0) return [1];
    if (best === lags) return lags;
    lags = best;
  }
}

/** What the networks read: the increments or their differences, at which lags. */
interface Inputs {
  differenced: boolean;
  lags: number[];
}

function chooseInputs(increments: number[], population: number): Inputs {
  // The test's answer can depend on the unit, and the paper's is a share of the population.
  const differenced = hasTrend(increments.map((people) => people / population));
  const values = differenced ? differences(increments) : increments;
  return { differenced, lags: selectLags(values.map(scalerOf(values, REACH).scale)) };
}

interface Ensemble extends Inputs {
  scaler: Scaler;
  networks: Perceptron[];
  capacity: number;
}

/** Whether yesterday's networks can be trained further. */
function canUpdate(ensemble: Ensemble | undefined, inputs: Inputs, samples: number): boolean {
  if (!ensemble || samples > ensemble.capacity) return false;
  return ensemble.differenced === inputs.differenced && ensemble.lags.join() === inputs.lags.join();
}

function newEnsemble(
  space: Workspace,
  increments: number[],
  { differenced, lags }: Inputs,
  count: number,
  hidden: number[],
  random: Random,
): Ensemble {
  const scaler = scalerOf(differenced ? differences(increments) : increments, REACH);
  const capacity = increments.length + SPARE_SAMPLES;
  space.reset();
  const networks = range(count).map(() =>
    new Perceptron(space, lags.length, hidden, capacity, random)
  );
  return { differenced, scaler, lags, networks, capacity };
}

/** Trained ensembles of perceptrons, for I and for R. */
export interface AnnForecaster extends TrainedForecaster {
  /** For each forecast so far, that of each network, in people. */
  members: Pair<number[]>[];
}

/** The paper's ANN: for each series, the median of an ensemble of perceptrons on lagged increments. */
// deno-lint-ignore require-await -- Callers rely on a promise.
export async function annForecaster(
  options: NetworkOptions & { hiddenForRemoved?: number[] },
): Promise<AnnForecaster> {
  const { since, seed = DEFAULT_SEED, refit = false, hiddenForRemoved = HIDDEN_LAYERS } = options;
  const spaces = pairOf(() => new Workspace());
  const hidden = { infected: HIDDEN_LAYERS, removed: hiddenForRemoved };
  const kept: Partial<Record<Compartment, Ensemble>> = {};
  const notices: Notice[] = [];
  const curves: Record<string, number[]> = {};

  /** Each network's forecast of tomorrow's increment. */
  function nextIncrements(key: Compartment, past: Series, random: Random): number[] {
    const increments = recentIncrements(past, key, since);
    const chosen = chooseInputs(increments, past.population ?? 1);
    const fresh = refit || !canUpdate(kept[key], chosen, increments.length);
    if (fresh) {
      kept[key] = newEnsemble(spaces[key], increments, chosen, NETWORKS[key], hidden[key], random);
    }
    const { differenced, scaler, lags, networks } = kept[key]!;
    const values = (differenced ? differences(increments) : increments).map(scaler.scale);
    const inputs = (day: number): number[] => lags.map((lag) => values[day - lag]);
    const first = Math.max(...lags);
    const x = range(values.length).slice(first).map(inputs);
    const base = differenced ? increments[increments.length - 1] : 0;
    return networks.map((network) => {
      const losses = network.train(
        x,
        values.slice(first),
        STEPS[refit ? "refit" : fresh ? "first" : "update"],
      );
      const curve = curves[key === "infected" ? "I" : "R"] ??= losses;
      notices.push(...divergenceWarning("ANN", [Math.max(losses[0], curve[0]), ...losses]));
      return base + scaler.unscale(network.predict(inputs(values.length)));
    });
  }

  return {
    name: "ANN",
    warnings: [],
    curves,
    members: [],
    next(this: AnnForecaster, past) {
      const random = randomStream(seed, "ANN", past.region, past.infected.length);
      const members = pairOf((key) =>
        nextIncrements(key, past, random).map((increment) => past[key].at(-1)! + increment)
      );
      this.members.push(members);
      warnOf(this, notices.splice(0));
      return pairOf((key) => median(members[key]));
    },
  };
}

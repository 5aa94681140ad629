import { range } from "../../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../../core/random.ts";
import { stepForward, warnOf } from "../../one_step/evaluate.ts";
import { COMPARTMENTS } from "../../series.ts";
import { type Architecture, LstmNetwork } from "./lstm_network.ts";
import {
  divergenceWarning,
  type NetworkOptions,
  recentIncrements,
  type Scaler,
  scalerOf,
  type TrainedForecaster,
} from "./training.ts";
import { Workspace } from "./workspace.ts";

export const WINDOW_DAYS = 7;
/** Samples seen in a training from scratch, and in a daily update. */
const BUDGET = { fresh: 30_000, update: 1_500 };

export const ARCHITECTURES: Architecture[] = [1, 2, 3].flatMap((layers) =>
  [10, 50, 100].map((units) => ({ layers, units }))
);

/** The paper's LSTM: a week of (ΔI, ΔR) predicts the next day's. */
// deno-lint-ignore require-await -- Callers rely on a promise.
export async function lstmForecaster(
  options: NetworkOptions & { architecture: Architecture },
): Promise<TrainedForecaster> {
  const { since, architecture, seed = DEFAULT_SEED, refit = false } = options;
  const space = new Workspace();

  const curves: Record<string, number[]> = {};
  let kept: { network: LstmNetwork; scalers: Scaler[] } | undefined;
  return {
    name: "LSTM",
    warnings: [],
    curves,
    next(this: TrainedForecaster, past) {
      const random = randomStream(seed, "LSTM", past.region, past.infected.length);
      const increments = COMPARTMENTS.map((key) => recentIncrements(past, key, since));
      const budget = kept && !refit ? BUDGET.update : BUDGET.fresh;
      if (!kept || refit) {
        space.reset();
        const network = new LstmNetwork(space, architecture, 2, WINDOW_DAYS, random);
        kept = { network, scalers: increments.map((values) => scalerOf(values, 1)) };
      }
      const { network, scalers } = kept;
      const days = increments[0].map((_, day) =>
        scalers.map(({ scale }, i) => scale(increments[i][day]))
      );
      const samples = range(days.length - WINDOW_DAYS).map((day) => (
        { window: days.slice(day, day + WINDOW_DAYS), target: days[day + WINDOW_DAYS] }
      ));
      const losses = network.train(
        samples,
        Math.max(Math.floor(budget / samples.length), 1),
        random,
      );
      curves["I and R"] ??= losses;
      warnOf(
        this,
        divergenceWarning("LSTM", [Math.max(losses[0], curves["I and R"][0]), ...losses]),
      );
      const [infected, removed] = network.predict(days.slice(-WINDOW_DAYS)).map((value, i) =>
        scalers[i].unscale(value)
      );
      return stepForward(past, { infected, removed });
    },
  };
}

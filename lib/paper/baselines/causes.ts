// What can be switched on when a baseline's error does not reproduce.

import type { CauseDescription } from "../claims/explain.ts";

export const ESIR_DRAWS: CauseDescription = {
  id: "esir-draws",
  title: "Compatible with chance: eSIR's band rests on 2,000 random draws",
  isChance: true,
  explanation:
    "The authors' reading takes two tail quantiles, which move from one set of draws to the next. " +
    "The printed value lies within the range of our redraws.",
  exhibit: "baselines-seed-chance",
};

export const NETWORK_SEEDS: CauseDescription = {
  id: "network-seeds",
  title: "Compatible with chance: networks start from random weights",
  isChance: true,
  explanation: "The printed value lies within the range of further runs: " +
    "ensembles drawn anew from all our perceptrons, or LSTMs under more seeds.",
  exhibit: "baselines-seed-chance",
};

export const DAILY_REFIT: CauseDescription = {
  id: "daily-refit",
  title: "The default run updates a network that the paper trains afresh each day",
  explanation:
    "Trained afresh for every test day, under the same seed, the network gives the printed value.",
  exhibit: "baselines-seed-chance",
};

export const BASELINE_CAUSES: CauseDescription[] = [ESIR_DRAWS, NETWORK_SEEDS, DAILY_REFIT];

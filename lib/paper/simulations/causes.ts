import type { CauseDescription } from "../claims/explain.ts";

export const CHANCE: CauseDescription = {
  id: "simulation-chance",
  title: "Compatible with chance: a simulation study differs from seed to seed",
  explanation:
    "The authors' random draws are not ours. The printed value is an unusual one, but lies within the range of our repeated and resampled studies.",
  exhibit: "simulated-chance",
  isChance: true,
};

export const WRONG_A: CauseDescription = {
  id: "wrong-a",
  title: "The search picks the wrong a",
  explanation:
    "The same replicates are fitted at the true a, in place of the search. The other estimates are then accurate.",
  exhibit: "simulated-true-a",
};

export const SIMULATION_CAUSES: CauseDescription[] = [CHANCE, WRONG_A];

import type { CauseDescription } from "../claims/explain.ts";

export const CHANCE: CauseDescription = {
  id: "simulation-chance",
  title: "A simulation study differs from seed to seed",
  explanation:
    "The authors' random draws are not ours. The whole study is repeated on other seeds, and the printed value lies within the range of those studies.",
  exhibit: "simulated-chance",
};

export const WRONG_A: CauseDescription = {
  id: "wrong-a",
  title: "The search picks the wrong a",
  explanation:
    "The same replicates are fitted at the true a, in place of the search. The other estimates are then accurate.",
  exhibit: "simulated-true-a",
};

export const SIMULATION_CAUSES: CauseDescription[] = [CHANCE, WRONG_A];

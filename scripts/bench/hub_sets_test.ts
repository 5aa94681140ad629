import { assert, HAS_SHARED, testIf } from "../../lib/support_test.ts";
import { HUB_SETS, roundsOf, scoreRounds, shortened } from "./hub_sets.ts";

// The shipped weights have seen these sets, so this guards against harm and is no held-out score.
testIf(
  HAS_SHARED,
  "on each hub's set it beats the baseline, from a long history or a short one",
  async () => {
    for (const name of Object.keys(HUB_SETS)) {
      const rounds = await roundsOf(name);
      for (const weeks of [Infinity, 9, 3]) {
        const { ours, coverage } = scoreRounds(rounds.map((round) => shortened(round, weeks)));
        assert.ok(
          ours <= 0.95 && coverage >= 0.85 && coverage <= 0.97,
          `${name}, ${weeks}: ${ours}, ${coverage}`,
        );
      }
    }
  },
);

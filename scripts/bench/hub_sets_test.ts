import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import { assert, HAS_SHARED, testIf } from "../../lib/support_test.ts";
import { HUB_SETS, roundsOf, scoreRounds, shortened, UNSEEN_SETS } from "./hub_sets.ts";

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

// This keeps the docs true. It is no goal: if a score moves, change the docs and not the forecaster.
testIf(HAS_SHARED, "the docs give the scores on the unseen hubs", async () => {
  const lines = readFileSync(join(ROOT, "docs", "benchmarks.md"), "utf8").split("\n");
  for (const name of Object.keys(UNSEEN_SETS)) {
    const { ours, ensemble } = scoreRounds(await roundsOf(name));
    const cells = lines.find((line) => line.startsWith(`| ${name}`)).split("|");
    assert.deepEqual(cells.slice(3, 5).map(Number), [ours, ensemble].map((x) => +x.toFixed(2)));
  }
});

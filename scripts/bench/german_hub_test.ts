import { assert, HAS_SHARED, testIf } from "../../lib/support_test.ts";
import { hubEntries, hubScore, lastROfReleases } from "./german_hub.ts";

testIf(
  HAS_SHARED,
  "on every tenth day of the German hub's task, the nowcast beats its best team",
  async () => {
    const entries = await hubEntries("2021-11-22", "2022-04-29", 10);
    for (const [isNational, bestTeam] of [[true, 0.107], [false, 0.176]]) {
      const { relative, coverage } = hubScore(
        entries.filter((one) => one.isNational === isNational),
      );
      assert.ok(relative < bestTeam && coverage > 0.87, `${relative}, ${coverage}`);
    }
  },
);

testIf(
  HAS_SHARED,
  "with their versions, the last R of the German releases is not too low",
  async () => {
    const { coverage, bias } = await lastROfReleases(3);
    assert.ok(coverage >= 0.85 && Math.abs(bias) < 0.04, `${coverage}, ${bias}`);
  },
);

import { fitCounts, nowcastRegion, readCounts } from "../../lib/mod.ts";
import { assert, assertNear, HAS_SHARED, shared, test, testIf } from "../../lib/support_test.ts";
import { slowRegionTrial } from "./slow_region.ts";

test("a small region with slow reports is not pulled to its fast pool", () => {
  const { coverage, ratio } = slowRegionTrial(30);
  assert.ok(coverage >= 0.85, `${coverage}`);
  assertNear(ratio, 1, 0.12);
});

testIf(HAS_SHARED, "the slow South's last week comes to 76, and its R is 1.1", async () => {
  const data = await readCounts(shared("cases", "faults", "slow-small-region.csv"));
  assertNear(nowcastRegion(data, { region: "South", sum: 7 }).counts.at(-1).expected, 76, 8);
  assertNear(fitCounts(data, { region: "South" }).daily.at(-1).r, 1.1, 0.1);
});

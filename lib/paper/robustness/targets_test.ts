import { backtest, loadStates, SCENARIOS, simulate } from "../../mod.ts";
import { assert, HAS_DATA, test, testIf } from "../../support_test.ts";
import { published } from "../claims/published.ts";
import {
  falseAlarmRate,
  intervalCoverage,
  REPORTING_FAULTS,
  STRESS_SCENARIOS,
} from "./simulated.ts";
import { stability } from "./stability.ts";

test("the exact detector raises at most 5% false alarms under each reporting fault", () => {
  for (const fault of Object.keys(REPORTING_FAULTS)) {
    assert.ok(falseAlarmRate(fault, "exact", 200) <= 0.05, fault);
  }
});

test("it is right in 95% of each stress scenario, and its intervals cover", async () => {
  for (
    const outcome of await simulate(
      STRESS_SCENARIOS.map((scenario) => ({ scenario, method: "exact" })),
      { replicates: 200 },
    )
  ) {
    assert.ok(outcome.summary.exactRate >= 0.95, outcome.scenario.name);
    if (outcome.scenario.changeDays.length) {
      assert.ok(intervalCoverage(outcome) >= 0.85, outcome.scenario.name);
    }
  }
});

test("its selection rates are no worse than the paper's on A to H", async () => {
  for (
    const { scenario, summary } of await simulate(
      Object.values(SCENARIOS).map((scenario) => ({ scenario, method: "exact" })),
    )
  ) {
    summary.changePoints.forEach(({ selectionRate }, j) =>
      assert.ok(
        selectionRate >= Number(published(`${scenario.name}/8/change${j + 1}/rate`)),
        scenario.name,
      )
    );
  }
});

testIf(HAS_DATA, "its dates in the states keep an F1 of 0.93 under each nudge", async () => {
  for (const { nudge, f1 } of stability(await loadStates(), "exact")) {
    assert.ok(f1 >= 0.93, `${nudge}: ${f1}`);
  }
});

testIf(
  HAS_DATA,
  "the forecaster beats the same weekday, with honest intervals, in 2020 and in 2021",
  async () => {
    for (
      const { scores } of await backtest(await loadStates(), {
        periods: [{ from: "2020-07-01", to: "2020-12-31" }, { from: "2021-01-01" }],
      })
    ) {
      const ours = scores.filter(({ method }) => method === "Ours");
      assert.deepEqual(ours.map(({ target, regions }) => `${target} ${regions}`), [
        "next day 51",
        "week 1 51",
        "week 2 51",
        "week 4 51",
      ]);
      assert.ok(ours[0].relativeMae <= 0.8 && ours[1].relativeMae <= 0.9);
      for (const { coverage90 } of ours) assert.ok(coverage90 >= 0.85 && coverage90 <= 0.95);
    }
  },
);

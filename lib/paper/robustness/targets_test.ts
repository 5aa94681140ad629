import { backtest, loadStates, SCENARIOS, simulate } from "../../mod.ts";
import { RENEWAL_KINDS } from "../../simulate/renewal.ts";
import { assert, HAS_DATA, test, testIf } from "../../support_test.ts";
import { published } from "../claims/published.ts";
import { scoreKind, scoreOnStates } from "./daily_r.ts";
import { FAULTS, scoreDelay, unchangedUnder } from "./reporting.ts";
import {
  falseAlarmRate,
  intervalCoverage,
  REPORTING_FAULTS,
  STRESS_SCENARIOS,
} from "./simulated.ts";
import { stability } from "./stability.ts";
import { scoreLastDay } from "./today.ts";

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
        forecastsOnly: true,
      })
    ) {
      const ours = scores.filter(({ method }) => method === "Ours");
      assert.deepEqual(ours.map(({ target, regions }) => `${target} ${regions}`), [
        "next day 51",
        "week 1 51",
        "week 2 51",
        "week 3 51",
        "week 4 51",
      ]);
      assert.ok(ours[0].relativeMae <= 0.8 && ours[1].relativeMae <= 0.9);
      for (const { coverage90 } of ours) assert.ok(coverage90 >= 0.85 && coverage90 <= 0.95);
    }
  },
);

test("the exact detector adds under 0.3 false points in each scenario", async () => {
  const designs = Object.values(SCENARIOS).map((scenario) => ({ scenario, method: "exact" }));
  for (const { scenario, summary } of await simulate(designs)) {
    assert.ok(summary.falsePoints.mean < 0.3, scenario.name);
  }
});

test("daily Rₜ beats Cori's in each kind of epidemic, with intervals that cover", () => {
  const most = [0.3, 0.85, 0.6, 0.3, 0.6];
  Object.keys(RENEWAL_KINDS).slice(0, most.length).forEach((kind, i) => {
    const { ratio, coverage } = scoreKind(kind);
    assert.ok(
      ratio <= most[i] && coverage >= 0.85 && coverage <= 0.97,
      `${kind}: ${ratio}, ${coverage}`,
    );
  });
  assert.ok(scoreKind("Constant", 500).unchanged >= 0.98);
});

testIf(
  HAS_DATA,
  "in the states, Rₜ is on the right side of 1 with few and stable changes",
  async () => {
    const states = await loadStates();
    const daily = scoreOnStates(states, "Renewal form, daily Rₜ");
    const segments = scoreOnStates(states, "Renewal form, segment's Rₜ");
    assert.ok(Math.min(daily.rising, daily.falling) >= 0.98, JSON.stringify(daily));
    assert.ok(
      Math.min(segments.rising, segments.falling, segments.f1) >= 0.93,
      JSON.stringify(segments),
    );
    assert.ok(segments.changesInFiveWeeks <= 1);
  },
);

test("holidays and new schedules leave 95% of constant series without a change", () => {
  for (const fault of Object.keys(FAULTS)) assert.ok(unchangedUnder(fault) >= 0.95, fault);
});

test("behind a delay, steps are dated within two days, and intervals cover", () => {
  const { found, error, coverage } = scoreDelay("Steps");
  assert.ok(
    found > 0.95 && error <= 2 && coverage >= 0.85 && coverage <= 0.97,
    `${error}, ${coverage}`,
  );
});

test("the last day's interval covers at least 85% in each kind of epidemic", () => {
  for (const kind of Object.keys(RENEWAL_KINDS)) {
    const { coverage } = scoreLastDay(kind);
    assert.ok(coverage >= 0.85, `${kind}: ${coverage}`);
  }
});

// The scores of our additions in full, of which their notebooks show samples.
import {
  backtest,
  backtestTable,
  loadStates,
  partsTable,
  robustness,
  simulateTriangle,
} from "../../lib/mod.ts";
import type { Table } from "../../lib/view/table.ts";

function show({ about, text }: Table): void {
  console.log(`\n${about.caption}\n${text}`);
}

export async function additions(): Promise<void> {
  show(await robustness.stressTable());
  show(robustness.falseAlarmTable());
  show(await robustness.scenarioTable());
  show(robustness.accuracyTable());
  show(robustness.reportingTable());
  show(robustness.delayTable());
  show(robustness.lastDayTable());
  show(await robustness.nowcastErrors(simulateTriangle({ days: 150, sizes: [300, 60, 8] })));

  const states = await loadStates();
  show(robustness.stabilityTable(states));
  show(robustness.powerTable(await loadStates({ holidays: "US" })));
  const from = "2020-07-01";
  const periods = [{ from, to: "2020-12-31" }, { from: "2021-01-01" }, { from }];
  const [early, late, both] = await backtest(states, { periods, forecastsOnly: true });
  show(backtestTable(early));
  show(backtestTable(late));
  show(partsTable(both));
}

import { addDays } from "../core/dates.ts";
import { backtest, fitCounts, forecastRegion, readCounts, readVintages } from "../mod.ts";
import { assert, tempFile, test } from "../support_test.ts";

// 200 cases a week, of which each release's newest week shows 60%.
const rows = ["as_of,week_end,new_cases"];
for (let release = 10; release < 20; release++) {
  for (let week = 0; week <= release; week++) {
    const [asOf, end] = [7 * release + 4, 7 * week].map((day) => addDays("2024-01-06", day));
    rows.push(`${asOf},${end},${week === release ? 120 : 200}`);
  }
}
const file = tempFile("versions.csv", rows.join("\n"));

test("a forecast uses the versions that the counts hold, as it does vintages", async () => {
  const data = await readCounts(file);
  const { weeks } = forecastRegion(data);
  assert.ok(Math.abs(weeks[0].newCases - 200) < 20, `${weeks[0].newCases}`);
  assert.deepEqual(forecastRegion(data, { vintages: await readVintages(file) }).weeks, weeks);
});

test("weekly counts warn of a horizon within the week, and of the SIR form", async () => {
  const data = await readCounts(file);
  const codesOf = ({ notices }) => notices.map(({ code }) => code);
  assert.ok(codesOf(forecastRegion(data, { horizon: 3 })).includes("short-horizon"));
  assert.ok(codesOf(fitCounts(data, { form: "sir" })).includes("sir-without-days"));
  const mistyped = fitCounts(data, { generationTime: { mean: 3, SD: 1 } });
  assert.match(mistyped.warnings.join(), /nearest name is `generationTime.sd`/);
});

test("so does a backtest", async () => {
  const data = await readCounts(file);
  const vintages = await readVintages(file);
  assert.deepEqual(
    await backtest(data, { workers: 1 }),
    await backtest(data, { vintages, workers: 1 }),
  );
});

import { simulations } from "../../mod.ts";
import { assert, test } from "../../support_test.ts";
import { asVerdicts } from "./awaiting.ts";

const FEW = { replicates: 3, workers: 1 };
const tablesOf = (study) => [
  simulations.locationTable(study),
  simulations.parameterTable(study, "ABC"),
  simulations.forecastTable(study),
  simulations.statements(study),
];

test("one run of the simulations shows its values, and leaves every claim to the repeats", async () => {
  const once = await simulations.runOnce(FEW);
  for (const { about } of tablesOf(once)) {
    assert.deepEqual([about.claims, about.awaitsVerdicts], [undefined, true], about.id);
  }
  const { headers, rows, csv, about } = simulations.locationTable(once);
  const column = (header) => rows.map((row) => row[headers.indexOf(header)]);
  assert.ok(column("Paper's sd").every((cell) => cell.endsWith("†")));
  assert.ok(column("Paper").every((cell) => /[✓≈≠]$/.test(cell)));
  assert.ok(column("Verdict").every((cell) => cell.endsWith("sd: pending")));
  assert.doesNotMatch(csv, /†/);
  assert.match(about.caption, /marked †/);

  const repeated = await simulations.withCauseRuns(once, FEW);
  const released = await simulations.withCauseRuns(await simulations.runStudy(FEW), FEW);
  assert.deepEqual(tablesOf(repeated), tablesOf(released));
  const { id, verdictsOf, claims } = asVerdicts(simulations.locationTable(repeated)).about;
  assert.deepEqual([id, verdictsOf, claims.length], [`${about.id}-verdicts`, about.id, 104]);
});

test("a researcher's own simulations await no verdict", async () => {
  const own = await simulations.runOnce({ parameters: { scenarios: ["D"], replicates: 2 } });
  const { about, html } = simulations.locationTable(own);
  assert.equal(about.awaitsVerdicts, undefined);
  assert.doesNotMatch(html, /†|pending/);
});

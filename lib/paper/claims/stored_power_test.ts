// The rules as the notebooks run them, with ten studies of each design and all the baselines' runs.
import { exhibitsOf, readNotebooks } from "../../../scripts/runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../../../scripts/runner/workspace.ts";
import { assert, test } from "../../support_test.ts";
import { distinctResults } from "./count.ts";
import { fooledRates } from "./power.ts";

test("in the committed notebooks, no rule passes more than a tenth of doubled values", () => {
  const stored = readNotebooks(NOTEBOOK_FOLDER).flatMap(({ notebook }) => exhibitsOf(notebook))
    .flatMap(({ claims = [] }) => claims);
  const rates = fooledRates(distinctResults(stored));
  assert.equal(rates.length, 4, "The notebooks' outputs lack some rules' trials. Refresh them.");
  for (const { kind, values, doubled } of rates) {
    assert.ok(values >= 40 && doubled <= 0.1, `${kind}: ${doubled} of ${values}`);
  }
  const real = rates.find(({ kind }) => kind === "A number from the real data");
  assert.ok(real.values > 400 && real.nudged <= 0.01 && real.doubled <= 0.01, JSON.stringify(real));
});

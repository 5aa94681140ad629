import { assert, assertNear, test } from "../../support_test.ts";
import { Ledger } from "./ledger.ts";
import { fooledRates, fooledShares } from "./power.ts";
import { printedNumber, published } from "./published.ts";
import { monteCarlo, rounded, sameDates, withinRange } from "./rules.ts";

const passesAll = () => ({ verdict: "reproduced" });

test("a rule is fooled by the moved values that lie within its tolerance", () => {
  const sharesOf = (rule) => Object.values(fooledShares(rule, "0.5"));
  assertNear(sharesOf(rounded(0.5, 1e-4)), [0, 0]);
  // Three errors are 12% of the value, which admits the moves of 5% and 10%.
  assertNear(sharesOf(monteCarlo(0.5, 1e-4, () => 0.02)), [4 / 6, 0]);
  assertNear(sharesOf(monteCarlo(0.5, 1e-4, () => 0.1)), [1, 1 / 2]);
  assertNear(sharesOf(withinRange(0.9, [0.58, 1.1], 1e-4)), [1 / 6, 1 / 2]);
  // A range that holds every move is not checkable, which is no pass.
  assertNear(sharesOf(withinRange(0.5, [0.2, 1.1], 1e-4)), [0, 0]);
});

test("only numbers are moved, and only by more than their last printed digit", () => {
  assert.equal(fooledShares(sameDates(["2020-04-04"]), "April 04"), undefined);
  assert.deepEqual(fooledShares(passesAll, "3e-04"), { nudged: undefined, doubled: 1 });
  for (const printed of ["36,626", "-0.0061", "2.5e-09", "1.0232-62"]) {
    const ratios = [];
    fooledShares((moved) => {
      ratios.push(printedNumber(moved) / printedNumber(printed));
      return passesAll();
    }, printed);
    assertNear(ratios, [0.8, 0.9, 0.95, 1.05, 1.1, 1.2, 0.5, 2]);
  }
});

test("the rates are by kind of number, and leave aside standard deviations under 0.001", () => {
  const claim = (key, printed, nudged, doubled) => (
    { id: `table/${key}`, published: printed, fooled: { nudged, doubled } }
  );
  const rates = fooledRates([
    claim("D/8/beta1/sd", "0.001", 1, 0.5),
    claim("D/8/beta2/sd", "0.02", 0.5, 0),
    claim("D/8/beta3/sd", "9e-04", 1, 1),
    claim("D/8/beta1/mean", "0.1", 0.5, 0),
    claim("Texas/ANN/infected/sd", "3e-04", 1, 0.5),
    claim("Texas/Model 3/infected", "3e-04", undefined, 0),
    claim("Texas/Model 1/infected", "0.003", 0.5, 0),
    { id: "table/Texas/changePoints", published: "April 04" },
  ]);
  assert.deepEqual(rates.map(Object.values), [
    ["A number from the real data", 2, 0.5, 0],
    ["A simulation's mean or rate", 1, 0.5, 0],
    ["A simulation's standard deviation", 2, 0.75, 0.25],
    ["A baseline's error", 1, 1, 0.5],
  ]);
});

test("a ledger shows the moved values to the very rule that gives the verdict", () => {
  const key = "D/8/beta1/mean";
  const ledger = new Ledger();
  ledger.check(key, passesAll);
  ledger.check(key, rounded(printedNumber(published(key)), 1e-4));
  assert.deepEqual(ledger.claims.map(({ fooled }) => fooled), [
    { nudged: 1, doubled: 1 },
    { nudged: 0, doubled: 0 },
  ]);
});

// Whether consistency survives another seed and the authors' solver, within the theorem's assumptions.

import { mean } from "../../core/arrays.ts";
import { requireWhole } from "../../core/input_error.ts";
import { DEFAULT_SEED } from "../../core/random.ts";
import type { Table } from "../../view/table.ts";
import { checksTable, type ConclusionCheck } from "../claims/checks.ts";
import { ratioOf, sized } from "../claims/sizes.ts";
import {
  hasFallen,
  isWithinBound,
  MOST_REPLICATES,
  THEORY_REPLICATES,
  theoryCurve,
  type TheoryPoint,
} from "./experiment.ts";

/** Holds a curve to both of the theorem's statements. `setting` names its solver and regressors. */
export function consistencyCheck(setting: string, curve: readonly TheoryPoint[]): ConclusionCheck {
  const later = curve.slice(1);
  const within = curve.filter(isWithinBound).length;
  const falls = later.filter((point) => hasFallen(curve, point)).length;
  const [first, last] = [curve[0], curve.at(-1)!].map(({ errors }) =>
    mean(errors).toExponential(1)
  );
  return {
    conclusion: "consistency",
    test:
      `${setting}: every replicate is within the bound, and the mean error falls at each larger n`,
    found: `within it at ${within} of ${curve.length} n; ` +
      `falls at ${falls} of ${later.length}, going from ${first} to ${last}`,
    passed: within === curve.length && falls === later.length,
    ...sized(
      ratioOf(
        curve[0].errors.map((error, i) => ({
          group: `${i}`,
          value: curve.at(-1)!.errors[i] / error,
        })),
      ),
      (ratio) => `${setting}: at the largest n, the error is ${ratio} that at the smallest.`,
    ),
  };
}

export function checks(replicates = THEORY_REPLICATES, seed = DEFAULT_SEED): Table {
  requireWhole("`replicates`", replicates, 1, MOST_REPLICATES);
  return checksTable("theory-checks", [
    consistencyCheck(
      "With the converged lasso and another seed",
      theoryCurve("bounded", replicates, { seed: seed + 1 }),
    ),
    consistencyCheck(
      "With the authors' own update",
      theoryCurve("bounded", replicates, { solver: "authors", seed }),
    ),
  ]);
}

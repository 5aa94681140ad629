import type { Check, Finding } from "../../view/exhibit.ts";
import { Table } from "../../view/table.ts";
import { type ConclusionId, STATEMENT_OF } from "./conclusion_ids.ts";

export interface ConclusionCheck extends Check {
  conclusion: ConclusionId;
}

/** A check that passes if at least `least` of the items pass `isMet`. It names those that fail. */
export function atLeast<T>(
  least: number,
  items: readonly T[],
  isMet: (item: T) => boolean,
  name: (item: T) => string,
): Pick<Check, "found" | "passed"> {
  const failing = items.filter((item) => !isMet(item)).map(name);
  const met = items.length - failing.length;
  const exceptions = met > 0 && failing.length > 0 ? `; not ${failing.join(", ")}` : "";
  return { found: `${met} of ${items.length}${exceptions}`, passed: met >= least };
}

/** Shows checks, and hands them to the site, which gives each conclusion its second verdict. */
export function checksTable(id: string, checks: ConclusionCheck[], findings?: Finding[]): Table {
  return new Table(
    {
      id,
      caption:
        "Do the conclusions survive harder tests than the paper's? Each test states its threshold, and each size has a 95% interval.",
      checks,
      findings,
    },
    ["Conclusion", "Test", "Found", "Result", "In plain words", "Scored another way"],
    checks.map(({ conclusion, test, found, passed, plain, otherWay }) => [
      STATEMENT_OF[conclusion],
      test,
      found,
      passed ? "passes" : "fails",
      plain,
      otherWay &&
      `${otherWay.test} Found: ${otherWay.found}, which ${otherWay.passed ? "passes" : "fails"}.`,
    ]),
  );
}

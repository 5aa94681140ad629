import type { Claim, Verdict } from "../../lib/view/exhibit.ts";
import { exhibitsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
import { pageOf, slug } from "./notebook_page.ts";

export const VERDICTS: Verdict[] = ["reproduced", "close", "differs", "not-checkable"];

export interface LinkedClaim extends Claim {
  section: string;
  /** The table that shows it, relative to the site's root. */
  link: string;
}

/** Every claim of a run. A committed output is no check, so its claims get no verdict. */
export function claimsOf(results: Ran[]): LinkedClaim[] {
  const unchecked = ({ failure }: Ran) => ({
    reproduced: null,
    verdict: "not-checkable",
    reason: failure ? "The notebook failed." : "The notebook was not re-run, for lack of data.",
  } as const);
  return results.flatMap((ran) =>
    exhibitsOf(ran.notebook).flatMap(({ id, claims = [] }) =>
      claims.map((claim) => ({
        id: claim.id,
        source: claim.source,
        published: claim.published,
        reproduced: claim.reproduced,
        verdict: claim.verdict,
        reason: claim.reason,
        statement: claim.statement,
        ...ran.notRerun && unchecked(ran),
        section: ran.name,
        link: `${pageOf(ran)}#${slug(id)}`,
      }))
    )
  );
}

/** @example tally(claims) // "3 reproduced, 1 differs" */
export function tally(claims: Claim[]): string {
  return VERDICTS.map((verdict) =>
    [claims.filter((claim) => claim.verdict === verdict).length, verdict] as const
  )
    .filter(([count]) => count).map((pair) => pair.join(" ")).join(", ");
}

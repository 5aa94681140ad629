import { claims as paperClaims } from "../../lib/mod.ts";
import type { Claim } from "../../lib/view/exhibit.ts";
import { exhibitsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
import { pageOf } from "./navigation.ts";
import { slug } from "./notebook_page.ts";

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
    givenDates: undefined,
    asDescribed: undefined,
    withCause: undefined,
    withoutInferred: undefined,
    suspected: undefined,
  } as const);
  return results.flatMap((ran) =>
    exhibitsOf(ran.notebook).flatMap(({ id, claims = [] }) =>
      claims.map((stored) => {
        const claim = { ...stored, ...ran.notRerun && unchecked(ran) };
        return {
          ...claim,
          kind: paperClaims.kindOf(claim),
          cause: paperClaims.causeOf(claim),
          section: ran.name,
          link: `${pageOf(ran)}#${slug(id)}`,
        };
      })
    )
  );
}

/** The count for headlines: no inputs, and each value once. */
export function headline(claims: Claim[]): string {
  const results = paperClaims.distinctResults(claims);
  return `${results.length} results: ${paperClaims.tally(results)}`;
}

/** Where an exhibit is shown, if this run has it. */
export function linkTo(results: Ran[], exhibit: string): string | undefined {
  const ran = results.find(({ notebook }) => exhibitsOf(notebook).some(({ id }) => id === exhibit));
  return ran && `${pageOf(ran)}#${exhibit}`;
}

/** An entry of causes.json. `evidence` is a link, or the exhibit's id if it was not run. */
export interface CauseRecord {
  id: string;
  title: string;
  explanation: string;
  evidence: string;
  claims: string[];
}

export function causesOf(claims: LinkedClaim[], results: Ran[]): CauseRecord[] {
  return paperClaims.CAUSES.map(({ id, title, explanation, exhibit }) => ({
    id,
    title,
    explanation,
    evidence: linkTo(results, exhibit) ?? exhibit,
    claims: claims.filter(({ cause }) => cause === id).map((claim) => claim.id),
  })).filter((cause) => cause.claims.length > 0);
}

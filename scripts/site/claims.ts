import { claims as paperClaims } from "../../lib/mod.ts";
import type { Claim } from "../../lib/view/exhibit.ts";
import { exhibitsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/ran.ts";
import { withAwaitedVerdicts } from "./awaited_verdicts.ts";
import { rowAnchor, rowsOfClaims } from "./evidence_rows.ts";
import { pageOf } from "./navigation.ts";
import { slug } from "./notebook_page.ts";

export interface LinkedClaim extends Claim {
  section: string;
  /** The table that shows it, relative to the site's root. */
  link: string;
  /** Its row in that table, if one can be told. */
  rowLink?: string;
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
    fooled: undefined,
  } as const);
  return withAwaitedVerdicts(results).flatMap((ran) =>
    exhibitsOf(ran.notebook).flatMap(({ id, claims = [], csv = "" }) => {
      const link = `${pageOf(ran)}#${slug(id)}`;
      const rows = rowsOfClaims(claims, csv);
      return claims.map((stored, i) => {
        const claim = { ...stored, ...ran.notRerun && unchecked(ran) };
        return {
          ...claim,
          kind: paperClaims.kindOf(claim),
          cause: paperClaims.causeOf(claim),
          match: paperClaims.matchOf(claim),
          section: ran.name,
          link,
          rowLink: rowAnchor(link, rows[i]),
        };
      });
    })
  );
}

/** A verdict, with the two strengths of a match apart. */
export const OUTCOMES = ["exact", "within-noise", "close", "differs", "not-checkable"] as const;
export type Outcome = typeof OUTCOMES[number];

export const OUTCOME_WORDS: Record<Outcome, string> = {
  "exact": "reproduced exactly",
  "within-noise": "reproduced within noise",
  "close": "close",
  "differs": "different",
  "not-checkable": "not checkable",
};

export function outcomeOf(claim: Claim): Outcome {
  return claim.verdict === "reproduced" ? paperClaims.matchOf(claim) ?? "exact" : claim.verdict;
}

/** The count for headlines: no inputs, and each value once. */
export function headline(claims: Claim[]): string {
  const results = paperClaims.distinctResults(claims);
  const counts = OUTCOMES.map((outcome) => ({
    count: results.filter((claim) => outcomeOf(claim) === outcome).length,
    words: OUTCOME_WORDS[outcome],
  }));
  const parts = counts.filter(({ count }) => count).map(({ count, words }) => `${count} ${words}`);
  return `${results.length} results: ${parts.join(", ")}`;
}

/** The anchor of a claim's row on the front page. */
export function anchorOf({ id }: Claim): string {
  return `claim-${slug(id)}`;
}

/** The most exact link to what shows a claim. */
export const evidenceOf = ({ link, rowLink }: LinkedClaim): string => rowLink ?? link;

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
  /** The runs show only that the printed values are compatible with chance. */
  isChance?: boolean;
}

export function causesOf(claims: LinkedClaim[], results: Ran[]): CauseRecord[] {
  return paperClaims.CAUSES.map(({ id, title, explanation, exhibit, isChance = false }) => ({
    id,
    title,
    explanation,
    evidence: linkTo(results, exhibit) ?? exhibit,
    claims: claims.filter(({ cause }) => cause === id).map((claim) => claim.id),
    isChance,
  })).filter((cause) => cause.claims.length > 0);
}

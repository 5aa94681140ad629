import type { Claim, Verdict } from "../../view/exhibit.ts";

export const VERDICTS: Verdict[] = ["reproduced", "close", "differs", "not-checkable"];

/** What a claim is about, whichever table prints it. */
export const keyOf = ({ id }: Claim): string => id.slice(id.indexOf("/") + 1);

/** True values and policy dates are inputs. So is an architecture that was not searched for. */
export function kindOf(claim: Claim): NonNullable<Claim["kind"]> {
  const isTaken = /architecture$/.test(claim.id) && claim.verdict === "not-checkable";
  return isTaken || /\/(truth|stayHome|reopening|masks)$/.test(claim.id) ? "input" : "result";
}

/** The results, each once however often the paper prints it. */
export function distinctResults<T extends Claim>(claims: T[]): T[] {
  const results = claims.filter((claim) => kindOf(claim) === "result");
  return [...new Map(results.map((claim) => [keyOf(claim), claim])).values()];
}

/** @example tally(claims) // "3 reproduced, 1 differs" */
export function tally(claims: Pick<Claim, "verdict">[]): string {
  return VERDICTS.map((verdict) =>
    [claims.filter((claim) => claim.verdict === verdict).length, verdict] as const
  )
    .filter(([count]) => count).map((pair) => pair.join(" ")).join(", ");
}

/** Whether a claim comes out as printed only with a departure. */
export function needsDeparture({ verdict, withoutInferred }: Claim): boolean {
  return verdict === "reproduced" && (withoutInferred?.verdict ?? verdict) !== verdict;
}

/** How strong a reproduced result's match is. Outputs of earlier releases tell it only by their key. */
export function matchOf(claim: Claim): Claim["match"] {
  if (claim.verdict !== "reproduced" || kindOf(claim) === "input") return undefined;
  const hasChance = /^([A-H]\/|simulated-|theorem-|beats-|matches-)|\/(eSIR|ANN|LSTM)\//.test(
    keyOf(claim),
  );
  return claim.match ?? (hasChance ? "within-noise" : "exact");
}

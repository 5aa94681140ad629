// The causes that a run can switch on. `explain` names one only where that run gives the value.

import type { Claim } from "../../view/exhibit.ts";
import { BASELINE_CAUSES } from "../baselines/causes.ts";
import { REGIONAL_CAUSES } from "../regional/causes.ts";
import { SIMULATION_CAUSES } from "../simulations/causes.ts";
import { kindOf } from "./count.ts";
import { type CauseDescription, UNKNOWN_CAUSE } from "./explain.ts";

export interface Cause extends CauseDescription {
  /** Whether a run has shown it to account for the claim. */
  explains(key: string, claim: Claim): boolean;
}

export const CAUSES: Cause[] = [
  ...SIMULATION_CAUSES,
  ...Object.values(REGIONAL_CAUSES),
  ...BASELINE_CAUSES,
].map((cause) => ({ ...cause, explains: (_, claim) => causeOf(claim) === cause.id }));

/** What was tried, without success, on results whose cause is unknown. */
export const RULED_OUT: { what: string; exhibit: string; tried: string }[] = [
  {
    what: "Santa Barbara's α",
    exhibit: "causes-snapshots",
    tried: "Moving one of five reports by a day.",
  },
  {
    what: "California's dates with the exponential u(t)",
    exhibit: "causes-exponential",
    tried: "Other a, b and seeds.",
  },
];

/** The id of the cause that a run has shown, "unknown", or undefined if the claim needs none. */
export function causeOf(claim: Claim): string | undefined {
  if (claim.verdict === "reproduced" || kindOf(claim) === "input") return undefined;
  return claim.withCause?.verdict === "reproduced" ? claim.cause : UNKNOWN_CAUSE;
}

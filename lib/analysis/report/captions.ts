// What a reader must be told beside a result: why a table is empty, and which model speaks.

import type { Duration } from "../../renewal/generation_time.ts";
import type { Table } from "../../view/table.ts";
import { formatNumber } from "../../view/text.ts";
import type { FitSummary } from "../fit_summary.ts";

/** By the table's id. */
const WHY_EMPTY: Record<string, string> = {
  "change-points": "no change was found or given, so one segment covers all the days.",
  "segments": "the reports are too far apart for Rₜ.",
  "growth": "growth needs two reports.",
  "events": "the file of events has no dated line.",
  "locations": "the scenario has no true change point.",
  "parts": "this needs a whole week of counts after an origin.",
  "nowcast": "no count is still open to revision, or none has all the days of a sum.",
};

/** What stands in place of a table without rows. */
export function whyEmpty({ about }: Table): string {
  return `None: ${WHY_EMPTY[about.id] ?? "nothing in these counts and dates is of this kind."}`;
}

export function inDays({ mean, sd }: Duration): string {
  return `${formatNumber(mean)} ± ${formatNumber(sd)} days`;
}

/** The generation time behind Rₜ, and in SIR form that Rₜ and the rates come from two models. */
export function modelNote(fits: readonly FitSummary[]): string | undefined {
  const withR = fits.filter(({ generationTime }) => generationTime);
  if (withR.length === 0) return undefined;
  const times = new Set(withR.map(({ generationTime }) => inDays(generationTime!)));
  const note = "The trend and Rₜ come from the renewal model, on the cases alone, " +
    `with a generation time of ${[...times].join(" or ")}.`;
  const inSirForm = withR.filter(({ form }) => form === "sir").length;
  if (inSirForm === 0) return note;
  const where = inSirForm < withR.length ? ` In ${inSirForm} of the regions, the` : " The";
  return `${note}${where} change points, β and γ come from the SIR model, so β/γ need not equal Rₜ.`;
}

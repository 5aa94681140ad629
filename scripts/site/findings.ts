// The findings of a run in words, for the front page and the referee's report.
import { claims as paperClaims } from "../../lib/mod.ts";
import type { Verdict } from "../../lib/view/exhibit.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import type { Ran } from "../runner/run.ts";
import { type LinkedClaim, linkTo } from "./claims.ts";
import { anchor, markupTable } from "./markup.ts";

/** The paper's conclusions, each with its verdict, its causes and its evidence. */
export function conclusionsSection(claims: LinkedClaim[], results: Ran[]): string {
  const distinct = paperClaims.distinctResults(claims);
  const items = paperClaims.CONCLUSIONS.flatMap(({ statement, keys, caveat }) => {
    const deciding = distinct.filter((claim) => keys.test(paperClaims.keyOf(claim)));
    if (deciding.length === 0) return [];
    const failed = deciding.filter(({ verdict }) => verdict === "close" || verdict === "differs");
    const causes = paperClaims.CAUSES.filter(({ id }) => failed.some(({ cause }) => cause === id));
    const notes = [
      ...causes.map(({ title, exhibit }) => anchor(`${title}.`, linkTo(results, exhibit))),
      ...caveat ? [anchor(caveat.text, linkTo(results, caveat.exhibit))] : [],
    ];
    const verdict = anchor(paperClaims.verdictOn(deciding), (failed[0] ?? deciding[0]).link);
    return `<li><strong>${escapeMarkup(statement)}</strong> ${verdict} <span class="note">${
      notes.join(" ")
    }</span></li>`;
  });
  return items.length
    ? `<h2 id="conclusions">The paper's conclusions</h2><ol class="conclusions">${
      items.join("")
    }</ol>`
    : "";
}

/** The causes of the results that have one of `verdicts`, with how many each explains. */
export function causesTable(
  id: string,
  claims: LinkedClaim[],
  results: Ran[],
  verdicts: Verdict[],
): string {
  const affected = paperClaims.distinctResults(claims).filter(({ verdict }) =>
    verdicts.includes(verdict)
  );
  const countOf = (wanted: string): number =>
    affected.filter(({ cause }) => cause === wanted).length;
  const rows = paperClaims.CAUSES.filter((cause) => countOf(cause.id)).sort((a, b) =>
    countOf(b.id) - countOf(a.id)
  )
    .map((
      { id, title, explanation, exhibit },
    ) => [anchor(title, linkTo(results, exhibit)), `${countOf(id)}`, escapeMarkup(explanation)]);
  const tried = verdicts.includes("differs")
    ? paperClaims.RULED_OUT.map(({ what, tried, exhibit }) =>
      `${anchor(what, linkTo(results, exhibit))}. Ruled out: ${escapeMarkup(tried)}`
    )
    : ["Their notebooks were not run."];
  if (countOf("unknown")) rows.push(["Unknown", `${countOf("unknown")}`, tried.join("<br>")]);
  return rows.length
    ? markupTable(id, ["Cause", "Results", "What the experiment shows"], rows)
    : "<p>None in this run.</p>";
}

// The front page's list of every claim.
import { claims as paperClaims } from "../../lib/mod.ts";
import { type Answer, type Verdict, VERDICT_MARKS } from "../../lib/view/exhibit.ts";
import { escapeMarkup, formatNumber } from "../../lib/view/text.ts";
import type { Named } from "../runner/notebook.ts";
import { anchorOf, evidenceOf, type LinkedClaim } from "./claims.ts";
import { evidence } from "./findings.ts";
import { markupTable, stacked } from "./markup.ts";
import { shortTitleOf } from "./navigation.ts";

export function valueOf({ reproduced }: Answer): string {
  return typeof reproduced === "number" ? formatNumber(reproduced) : reproduced ?? "–";
}

function notesOn(claim: LinkedClaim): string {
  const other = (label: string, answer?: Answer): string | undefined =>
    answer && `${label}: ${valueOf(answer)} (${answer.verdict}).`;
  const cause = paperClaims.CAUSES.find(({ id }) => id === claim.cause);
  const isOff = claim.verdict === "close" || claim.verdict === "differs";
  return [
    claim.kind === "input" && "An input, left out of the counts.",
    claim.match === "within-noise" && "Within the noise of random draws.",
    claim.reason,
    isOff && `Cause: ${cause?.title ?? "unknown"}.`,
    other("With it", claim.withCause),
    claim.suspected && `Suspected: ${claim.suspected}`,
    claim.inferred && `Inferred. ${claim.inferred}`,
    other("Without that", claim.withoutInferred),
    other("As described", claim.asDescribed),
    claim.givenDates?.reproduced !== claim.reproduced &&
    other("Given the published dates", claim.givenDates),
  ].filter(Boolean).join(" ");
}

/** @example markedVerdict("not-checkable") // "? not checkable" */
function markedVerdict(verdict: Verdict): string {
  return `${VERDICT_MARKS[verdict].trim()}&nbsp;${verdict.replace("-", " ")}`;
}

function claimRow(claim: LinkedClaim): string {
  const { source, published, verdict, section } = claim;
  const name = escapeMarkup(paperClaims.nameOf(claim));
  const cells = [
    `<td>${name}<br><span class="note">${escapeMarkup(source)}${
      evidence(evidenceOf(claim))
    }</span></td>`,
    `<td><span class="verdict ${verdict}">${markedVerdict(verdict)}</span></td>`,
    `<td>${escapeMarkup(published)}</td>`,
    `<td>${escapeMarkup(valueOf(claim))}</td>`,
    `<td>${escapeMarkup(notesOn(claim))}</td>`,
  ];
  return `<tr id="${anchorOf(claim)}" data-verdict="${verdict}" data-section="${
    escapeMarkup(section)
  }">${cells.join("")}</tr>`;
}

export function claimsSection(claims: LinkedClaim[], notebooks: Named[]): string {
  const select = (label: string, options: string[][]): string =>
    `<label>${label} <select name="${label.toLowerCase()}"><option value="">all</option>${
      options.map(([value, words]) =>
        `<option value="${escapeMarkup(value)}">${escapeMarkup(words)}</option>`
      ).join("")
    }</select></label>`;
  const verdicts = paperClaims.VERDICTS.map((verdict) => [verdict, verdict.replace("-", " ")]);
  const sections = notebooks.filter(({ name }) => claims.some(({ section }) => section === name))
    .map((one) => [one.name, shortTitleOf(one)]);
  const rows = claims.map(claimRow);
  const widths = { "Claim": 27, "Verdict": 15, "Paper": 12, "This run": 12, "Notes": 34 };
  const head = Object.entries(widths).map(([name, width]) =>
    `<th style="width:${width}%">${name}</th>`
  );
  const table = `<table id="claims"><thead><tr>${head.join("")}</tr></thead>` +
    `<tbody>${rows.join("\n")}</tbody></table>`;
  return `<h2 id="every-claim">Every claim</h2><p>This list has the inputs too, and a value once for each table that prints it. The same list is in <a href="claims.json">claims.json</a>.</p>
<form id="filters">${select("Verdict", verdicts)}${select("Section", sections)}
<label>Words <input name="words" type="search"></label><output name="shown" aria-live="polite"></output></form>
<div id="claims-box">${
    stacked(table, Object.keys(widths))
  }</div><script src="assets/claims_filter.js"></script>
<h3>How a verdict is reached</h3>${
    markupTable("rules", ["Kind of claim", "Reproduced", "Close"], paperClaims.RULES_IN_WORDS)
  }
<p class="note">Anything else differs. A claim is not checkable if it is an input, or if the data or the paper lack what a check needs.</p>`;
}

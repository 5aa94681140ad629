// A run's summary as HTML, for the front page and the referee's report.
import type { claims as paperClaims } from "../../lib/mod.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { anchor, markupTable } from "./markup.ts";
import { type ConclusionRecord, type Group, PAPER, type Summary } from "./summary.ts";

export const MARKS: Record<paperClaims.Extent, string> = {
  "yes": "✓",
  "in part": "◐",
  "no": "✗",
  "not tested": "?",
};

export const FINDINGS_STYLE = `
.extent{white-space:nowrap;font-weight:bold}.extent.yes{color:#00694b}.extent.in-part{color:#855400}.extent.no{color:#a83800}
#conclusions td:first-child{font-weight:bold;width:24%}#conclusions ul{margin:0;padding:0;list-style:none}
#conclusions li{padding-left:1.2em;text-indent:-1.2em;margin-bottom:.25em}`;

export const CITATION = `${PAPER.authors}, <cite>${anchor(PAPER.title, PAPER.link)}</cite>`;

/** @example inferredPart({ inferred: 3 }) // ", 3 inferred" */
export function inferredPart({ inferred }: { inferred: number }): string {
  return inferred ? `, ${inferred} inferred` : "";
}

function marked(extent: paperClaims.Extent, words: string = extent): string {
  return `<span class="extent ${extent.replace(" ", "-")}">${MARKS[extent]} ${words}</span>`;
}

function conclusionRow(
  { statement, reproduces, holds, checks, caveat }: ConclusionRecord,
): string[] {
  const tests = checks.map(({ test, found, passed }) =>
    `<li>${marked(passed ? "yes" : "no", "")}${escapeMarkup(test)} <em>Found: ${
      escapeMarkup(found)
    }.</em></li>`
  );
  const count = anchor(`${reproduces.met} of ${reproduces.of}`, reproduces.link);
  return [
    escapeMarkup(statement),
    `${marked(reproduces.extent)}<br>${reproduces.of ? count : ""}${inferredPart(reproduces)}`,
    `${marked(holds)}<br>${checks.length ? anchor("Evidence", checks[0].link) : ""}`,
    `<ul>${tests.join("")}</ul>${escapeMarkup(caveat ?? "")}`,
  ];
}

/** The overall answer, the table of conclusions, and the findings that matter most. */
export function openingSections({ answer, conclusions, findings }: Summary): string {
  const sections = [`<p id="answer">${escapeMarkup(answer.join(" "))}</p>`];
  if (conclusions.length) {
    const headers = ["Conclusion", "Reproduces", "Holds", "What it must survive to hold"];
    sections.push(
      "<h2>The paper's conclusions</h2>",
      markupTable("conclusions", headers, conclusions.map(conclusionRow)),
    );
  }
  const items = findings.map(({ title, text, link }) =>
    `<li><strong>${escapeMarkup(title)}.</strong> ${escapeMarkup(text)} ${
      anchor("Evidence", link)
    }</li>`
  );
  if (items.length) {
    sections.push(`<h2>What a reader should know</h2><ul id="findings">${items.join("")}</ul>`);
  }
  return sections.join("\n");
}

export function groupsTable(id: string, headers: string[], groups: Group[]): string {
  const rows = groups.map((
    { title, explanation, count, link },
  ) => [anchor(title, link), `${count}`, escapeMarkup(explanation)]);
  return rows.length ? markupTable(id, headers, rows) : "<p>None in this run.</p>";
}

export function causesSection({ departures, causes }: Summary): string {
  return "<h2>What is inferred</h2><p>These settings were found by searching for the published " +
    "values. What needs one is evidence of what the authors did, and no independent reproduction.</p>" +
    groupsTable("departures", ["Region", "Results that need it", "Setting"], departures) +
    "<h2>Why results differ</h2><p>A result has a cause only if a run with that cause " +
    "switched on gives the printed value.</p>" +
    groupsTable("causes", ["Cause", "Results", "The switch, or the suspicion"], causes);
}

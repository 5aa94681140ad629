// A run's summary as HTML, for the front page and the referee's report.
import type { claims as paperClaims } from "../../lib/mod.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { anchor } from "./markup.ts";
import { type ConclusionRecord, type Group, PAPER, type Summary } from "./summary.ts";

export const MARKS: Record<paperClaims.Extent, string> = {
  "yes": "✓",
  "in part": "◐",
  "no": "✗",
  "not tested": "?",
};

export const FINDINGS_STYLE = `
.extent{white-space:nowrap;font-weight:bold}.extent.yes{color:#00694b}.extent.in-part{color:#855400}.extent.no{color:#a83800}
#conclusions{padding:0;list-style:none}#conclusions>li{padding:12px 0;border-top:1px solid #ddd}
#conclusions h3{margin:0;font-size:17px}#conclusions p{margin:4px 0}.verdicts{display:flex;flex-wrap:wrap;gap:0 24px}
#conclusions ul{margin:0;padding:0;list-style:none;font-size:14px}#conclusions ul li{max-width:none;padding-left:1.2em;text-indent:-1.2em;margin-top:.25em}
#findings li,.groups li{margin:8px 0}.evidence{font-size:.85em;text-decoration:none;white-space:nowrap}.evidence:hover{text-decoration:underline}`;

export const CITATION = `${PAPER.authors}, <cite>${anchor(PAPER.title, PAPER.link)}</cite>`;

/** @example inferredPart({ inferred: 3 }) // ", 3 inferred" */
export function inferredPart({ inferred }: { inferred: number }): string {
  return inferred ? `, ${inferred} inferred` : "";
}

function marked(extent: paperClaims.Extent, words: string = extent): string {
  return `<span class="extent ${extent.replace(" ", "-")}">${MARKS[extent]} ${words}</span>`;
}

/** A quiet link that follows a statement, so that the statement itself reads as text. */
export function evidence(link?: string, label = "Evidence"): string {
  return link ? ` <a class="evidence" href="${link}">${label}&nbsp;›</a>` : "";
}

function conclusionItem(
  { statement, reproduces, holds, checks, caveat }: ConclusionRecord,
): string {
  const tests = checks.map(({ test, found, passed, link }) =>
    `<li>${marked(passed ? "yes" : "no", "")}${escapeMarkup(test)} ` +
    `<em>Found: ${escapeMarkup(found)}.</em>${evidence(link)}</li>`
  );
  const count = reproduces.of
    ? ` (${reproduces.met} of ${reproduces.of}${inferredPart(reproduces)})${
      evidence(reproduces.link, "Values")
    }`
    : "";
  return `<li><h3>${escapeMarkup(statement)}</h3><p class="verdicts">` +
    `<span>Reproduces: ${marked(reproduces.extent)}${count}</span> ` +
    `<span>Holds: ${marked(holds)}</span></p><ul>${tests.join("")}</ul>` +
    `${caveat ? `<p class="note">${escapeMarkup(caveat)}</p>` : ""}</li>`;
}

/** The answer's sentences on reproducing make one paragraph, and those on holding the next. */
const SENTENCES_ON_REPRODUCING = 3;

export function answerSection({ answer }: Summary): string {
  const paragraphs = [
    answer.slice(0, SENTENCES_ON_REPRODUCING),
    answer.slice(SENTENCES_ON_REPRODUCING),
  ].filter((sentences) => sentences.length > 0);
  return `<div id="answer">${
    paragraphs.map((sentences) => `<p>${escapeMarkup(sentences.join(" "))}</p>`).join("")
  }</div>`;
}

/** The paper's conclusions with their verdicts, and the findings that matter most. */
export function findingsSections({ conclusions, findings }: Summary): string {
  const sections: string[] = [];
  if (conclusions.length) {
    sections.push(
      "<h2>The paper's conclusions</h2>",
      "<p>A conclusion <em>reproduces</em> if this run gives the printed results behind it. It " +
        `<em>holds</em> if it survives the tests under it: ${MARKS.yes} passed, ${MARKS.no} failed.</p>`,
      `<ol id="conclusions">${conclusions.map(conclusionItem).join("")}</ol>`,
    );
  }
  const items = findings.map(({ title, text, link }) =>
    `<li><strong>${escapeMarkup(title)}.</strong> ${escapeMarkup(text)}${evidence(link)}</li>`
  );
  if (items.length) {
    sections.push(`<h2>What a reader should know</h2><ul id="findings">${items.join("")}</ul>`);
  }
  return sections.join("\n");
}

export function groupsList(id: string, groups: Group[]): string {
  const items = groups.map(({ title, explanation, count, link }) =>
    `<li><strong>${escapeMarkup(title)}</strong> (${count} result${count === 1 ? "" : "s"}): ` +
    `${escapeMarkup(explanation.replace(/[.]?$/, "."))}${evidence(link)}</li>`
  );
  return items.length
    ? `<ul id="${id}" class="groups">${items.join("")}</ul>`
    : "<p>None in this run.</p>";
}

export function causesSection({ departures, causes }: Summary): string {
  return "<h2>What is inferred</h2><p>These settings were found by searching for the published " +
    "values. What needs one is evidence of what the authors did, and no independent reproduction.</p>" +
    groupsList("departures", departures) +
    "<h2>Why results differ</h2><p>A result has a cause only if a run with that cause " +
    "switched on gives the printed value.</p>" +
    groupsList("causes", causes);
}

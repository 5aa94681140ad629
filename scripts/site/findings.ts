// A run's summary as HTML, for the front page and the referee's report.
import { claims as paperClaims } from "../../lib/mod.ts";
import type { Check } from "../../lib/view/exhibit.ts";
import { escapeMarkup, percent } from "../../lib/view/text.ts";
import { anchor, markupTable } from "./markup.ts";
import { OVERVIEW_STYLE } from "./overview.ts";
import { SMALL_CHART_STYLE, smallChart } from "./small_chart.ts";
import { type ConclusionRecord, type Group, PAPER, type Summary } from "./summary.ts";

export const MARKS: Record<paperClaims.Extent, string> = {
  "yes": "✓",
  "in part": "◐",
  "no": "✗",
  "not tested": "?",
};

export const FINDINGS_STYLE = `${OVERVIEW_STYLE}${SMALL_CHART_STYLE}
#answer p{font-size:18px;max-width:none}#findings{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,290px),1fr));gap:14px}
#findings section{display:flex;flex-direction:column;padding:12px 14px;border:1px solid #ddd;border-radius:6px;break-inside:avoid}
#findings h3{margin:0;font-size:16px}#findings p{margin:6px 0 10px;font-size:14.5px;line-height:1.4}#findings .bars{margin-top:auto}
.extent{white-space:nowrap;font-weight:bold}.extent.yes{color:#00694b}.extent.in-part{color:#855400}.extent.no{color:#a83800}
#conclusions{padding:0;list-style:none}#conclusions>li{padding:12px 0;border-top:1px solid #ddd}
#conclusions .extent{white-space:normal}#conclusions h3{margin:0;font-size:17px}#conclusions p{margin:4px 0}#conclusions .note{display:block;text-indent:0;font-size:13px}
#conclusions ul{margin:0;padding:0;list-style:none;font-size:14px}#conclusions ul li{max-width:none;padding-left:1.2em;text-indent:-1.2em;margin-top:.25em}
.groups li{margin:8px 0}.evidence{font-size:.85em;text-decoration:none;white-space:nowrap}.evidence:hover{text-decoration:underline}`;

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

/** @example passedInWords(checks) // "2 of 3 passed" */
export function passedInWords({ holds, checks }: ConclusionRecord): string {
  if (holds === "not tested") return holds;
  const count = (extent: paperClaims.Extent): number =>
    checks.filter((check) => paperClaims.extentOfCheck(check) === extent).length;
  const split = count("in part") ? `, and ${count("in part")} by one scoring only` : "";
  return `${count("yes")} of ${checks.length} passed${split}`;
}

/** What a check asked and found, and the other fair way to score it. */
export function checkInDetail({ test, found, otherWay }: Check): string {
  const other = otherWay &&
    ` Scored another way, it ${otherWay.passed ? "passes" : "fails"}. ${otherWay.test} ` +
      `Found: ${otherWay.found}.`;
  return `The test: ${test} Found: ${found}.${other ?? ""}`;
}

function conclusionItem(conclusion: ConclusionRecord): string {
  const { statement, source, asStated, stated, reproduces, holds, checks, caveat } = conclusion;
  const exceptions = stated.filter(({ verdict }) => verdict === "close" || verdict === "differs")
    .map(({ statement, found, link }) =>
      `<li>${marked("no", "")}${escapeMarkup(statement.replace(/\.?$/, "."))} ` +
      `<em>Found: ${escapeMarkup(found)}.</em>${evidence(link)}</li>`
    );
  const tests = checks.map((check) =>
    `<li>${marked(paperClaims.extentOfCheck(check), "")}${
      escapeMarkup(check.plain ?? check.test)
    }` +
    `${evidence(check.link)}<span class="note">${escapeMarkup(checkInDetail(check))}</span></li>`
  );
  const count = reproduces.of
    ? ` Printed results behind it that reproduce: ${reproduces.met} of ${reproduces.of}` +
      `${inferredPart(reproduces)}.${evidence(reproduces.link, "Values")}`
    : "";
  return `<li><h3>${escapeMarkup(statement)}</h3><p class="note">${escapeMarkup(source ?? "")}.` +
    `${count}</p><p>As stated: ${marked(asStated)}</p><ul>${exceptions.join("")}</ul>` +
    `<p>Under harder tests: ${marked(holds, passedInWords(conclusion))}</p>` +
    `<ul>${tests.join("")}</ul>${caveat ? `<p class="note">${escapeMarkup(caveat)}</p>` : ""}</li>`;
}

export function answerSection({ answer }: Summary): string {
  return `<div id="answer"><p>${escapeMarkup(answer.join(" "))}</p></div>`;
}

/** The findings that have a figure. They open the reports. */
export function findingsSection({ findings }: Summary): string {
  const cards = findings.flatMap(({ title, text, link, chart }) =>
    chart
      ? `<section><h3>${escapeMarkup(title)}</h3><p>${escapeMarkup(text)}${evidence(link)}</p>` +
        `${smallChart(chart)}</section>`
      : []
  );
  if (cards.length === 0) return "";
  return "<h2>What we found</h2><p>Model 1 is the SIR model with change points. Model 2 adds α, a " +
    "share of other regions' changes, and Model 3 adds a model of the errors. Brackets hold 95% " +
    `intervals.</p><div id="findings">${cards.join("")}</div>`;
}

/** The paper's conclusions with their two answers, and the remaining findings. */
export function conclusionsSection({ conclusions, findings }: Summary): string {
  const sections: string[] = [];
  if (conclusions.length) {
    sections.push(
      "<h2>The paper's conclusions</h2>",
      "<p>The selection and its wording are ours, and like the tests they are model-written. Each " +
        "gets two answers. <em>As stated</em> judges the paper's own sentences in the section named, " +
        "on its own data and at its own strength. Most <em>harder tests</em> ask more than the paper " +
        "claims, so failing one marks a limit of the result. ◐ marks a test that passes by one fair " +
        "scoring and fails by another.</p>",
      `<ol id="conclusions">${conclusions.map(conclusionItem).join("")}</ol>`,
    );
  }
  const items = findings.filter(({ chart }) => !chart).map(({ title, text, link }) =>
    `<li><strong>${escapeMarkup(title)}.</strong> ${escapeMarkup(text)}${evidence(link)}</li>`
  );
  if (items.length) {
    sections.push(`<h2>More findings</h2><ul class="groups">${items.join("")}</ul>`);
  }
  return sections.join("\n");
}

export const FOOLED_HEADERS = [
  "Kind of number",
  "Values",
  "Passes if 5% to 20% off",
  "Passes if doubled or halved",
];

export function fooledRows({ fooled }: Summary): string[][] {
  const share = (rate: number): string => Number.isNaN(rate) ? "–" : percent(rate);
  return fooled.map((
    { kind, values, nudged, doubled },
  ) => [kind, `${values}`, share(nudged), share(doubled)]);
}

export function strengthSection(summary: Summary): string {
  if (summary.fooled.length === 0) return "";
  const rows = fooledRows(summary).map((row) => row.map(escapeMarkup));
  return "<h2>How strong a match is</h2><p>A result reproduces <em>exactly</em> if a run with no " +
    "chance in it gives the printed digits. The simulations and the rival methods draw random " +
    "numbers that are not the authors', so they can only match <em>within noise</em>. To see what " +
    "that is worth, we moved each printed value and judged it again. Standard deviations under " +
    `0.001 are left out.</p>${markupTable("fooled", FOOLED_HEADERS, rows)}`;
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

export function causesSection(summary: Summary): string {
  const { qualifications, departures, causes, chances, unknown } = summary;
  return `<h2>What is inferred</h2><p>${escapeMarkup(qualifications.join(" "))} Those settings ` +
    "follow. They are evidence of what the authors may have done, and no independent reproduction.</p>" +
    groupsList("departures", departures) +
    "<h2>Why results differ</h2><p>A result has a cause only if a run with that cause " +
    "switched on gives the printed value.</p>" +
    groupsList("causes", causes) +
    "<p>These lie within the range of our other runs. That shows that chance could be the cause, " +
    "and not that it was.</p>" +
    groupsList("chances", chances) +
    "<p>No run explains the rest.</p>" +
    groupsList("unknown", unknown);
}

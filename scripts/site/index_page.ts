import { claims as paperClaims } from "../../lib/mod.ts";
import { htmlPage } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { exhibitOf, exhibitsOf, outputsOf, svgOf, titleOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/ran.ts";
import type { LinkedClaim } from "./claims.ts";
import { claimsSection } from "./claims_section.ts";
import {
  answerSection,
  causesSection,
  CITATION,
  conclusionsSection,
  FINDINGS_STYLE,
  findingsSection,
  strengthSection,
} from "./findings.ts";
import { anchor, markupTable, TABLES_STYLE } from "./markup.ts";
import { navigation, pageOf, paperLinks, shortTitleOf } from "./navigation.ts";
import { notRerunNotice, slug } from "./notebook_page.ts";
import { overviewFigure } from "./overview.ts";
import { PANELS_STYLE, wrappingFigure } from "./panels.ts";
import { summarise } from "./summary.ts";

const STYLE = `<style>${FINDINGS_STYLE}${PANELS_STYLE}${TABLES_STYLE}
.doors{display:flex;flex-wrap:wrap;gap:12px}.doors p{flex:1 1 220px;margin:0;padding:12px 16px;background:#eef5fa;border-radius:6px}
#paper{padding:10px 16px;background:#eef5fa;border-radius:6px}#paper p{margin:0 0 4px;max-width:none}#paper ol{margin:0;columns:3 15em}
.doors strong{display:block}
.doors{margin-top:24px}#claims tr:target{background:#fff4dc}#claims tr{scroll-margin-top:3em}
.reproduced{background:#d9f0e8}.close{background:#fdeecb}.differs{background:#f9dccb}.not-checkable{background:#e9e9e9}
#filters{display:flex;flex-wrap:wrap;gap:8px 18px}#filters{margin-bottom:12px}#claims-box .scroll{max-height:min(34em,75vh);margin:0;padding:0 8px;overflow:auto;border:1px solid #ddd;background:none}
#claims{table-layout:fixed;width:100%}#claims th{position:sticky;top:0;background:#fff}#claims .note{font-size:12px;font-weight:normal}
.verdict{padding:1px 5px;border-radius:3px;white-space:nowrap}#counterparts a,#notebooks a{text-decoration:none}
#claims td,#record td+td{overflow-wrap:anywhere}
</style>`;

function counterpartsSection(results: Ran[]): string {
  const rows = Object.entries(paperClaims.EXHIBITS).map(([label, { name, title }]) => {
    const links = results.flatMap((ran) =>
      exhibitsOf(ran.notebook).filter(({ counterparts }) => counterparts?.includes(label))
        .map(({ id }, i, all) => {
          const part = all.length > 1 ? `, part ${i + 1}` : "";
          return anchor(shortTitleOf(ran) + part, `${pageOf(ran)}#${slug(id)}`);
        })
    );
    return [name.replace(" ", "&nbsp;"), title, links.join("; ") || "not in this run"];
  });
  return `<h2 id="exhibits">The paper's figures and tables</h2><p>They are numbered in the order of the paper's source, supplement included.</p>` +
    markupTable("counterparts", ["Paper", "Shows", "Counterpart"], rows);
}

function paperSection(results: Ran[]): string {
  const items = paperLinks(results).map(({ label, path }) => `<li>${anchor(label, path)}</li>`);
  if (items.length === 0) return "";
  return '<div id="paper"><p><strong>The paper, notebook by notebook.</strong> ' +
    `The other pages check it, teach it or go further.</p><ol>${items.join("")}</ol></div>`;
}

function doors(results: Ran[]): string {
  const pageNamed = (name: string): string | undefined =>
    results.filter((ran) => ran.name.endsWith(name)).map(pageOf)[0];
  const all = [
    [
      "For the researcher",
      anchor("Run the study on your own regions", pageNamed("your-study")),
      `or ${anchor("fit one region's counts", pageNamed("your-data"))}, in a notebook or in ${
        anchor("the explorer", "explorer.html")
      }.`,
    ],
    [
      "For the reviewer",
      anchor("Read the referee's report", "referee.html"),
      `or look up ${anchor("a figure or table", "#exhibits")} or ${
        anchor("a printed value", "#every-claim")
      }.`,
    ],
    [
      "For the teacher",
      anchor("Play with the tutorial", pageNamed("tutorial")),
      `and set ${anchor("the exercises", pageNamed("exercises"))}, with a ${
        anchor("90-minute plan", pageNamed("teaching"))
      }.`,
    ],
  ];
  return `<div class="doors">${
    all.map(([title, ...words]) => `<p><strong>${title}</strong>${words.join(" ")}</p>`).join("")
  }</div>`;
}

function leadFigure(results: Ran[]): string {
  const lead = results.flatMap(({ notebook }) => outputsOf(notebook))
    .find((output) => exhibitOf(output)?.id === "states-rates");
  if (!lead) return "";
  const { caption } = exhibitOf(lead)!;
  const picture = wrappingFigure(svgOf(lead), caption);
  return `<figure>${picture}<figcaption>${escapeMarkup(caption)}</figcaption></figure>`;
}

export function indexPage(
  results: Ran[],
  claims: LinkedClaim[],
  record: Record<string, string>,
  pending: string[] = [],
): string {
  const notices = [...new Set(results.flatMap((ran) => ran.notRerun ?? []))].map((reason) => {
    const names = results.filter((ran) => ran.notRerun === reason).map(({ name }) => name);
    return notRerunNotice(
      `That concerns ${names.join(", ")}; their claims count as not checkable. ${reason}`,
    );
  });
  if (pending.length) {
    const names = escapeMarkup(pending.join(", "));
    notices.push(
      `<p class="warning"><strong>Still running:</strong> ${names}. ` +
        "Reload for more. If the run was stopped, start it again, and it reuses what it has stored.</p>",
    );
  }
  const notebooks = results.map((ran) => {
    const figures = exhibitsOf(ran.notebook).filter(({ kind }) => kind === "figure");
    const status = ran.notRerun
      ? `<strong>${ran.failure ? "failed" : "not re-run"}</strong>`
      : ran.isReused
      ? "computed by an earlier run, with the same code and data"
      : `re-run in ${ran.seconds!.toFixed(0)} s`;
    const contents = `Figures: ${figures.length}. Tables: ${
      exhibitsOf(ran.notebook).length - figures.length
    }.`;
    return [
      `<a href="${pageOf(ran)}">${
        escapeMarkup(titleOf(ran))
      }</a><br><span class="note">${contents}</span>`,
      status,
    ];
  });
  const summary = summarise(claims, results);
  const body = `${navigation(results, "index.html")}<main><h1>Does the paper reproduce?</h1>
<p>On ${CITATION}</p>
${notices.join("")}${paperSection(results)}${answerSection(summary)}${overviewFigure(claims)}${
    findingsSection(summary)
  }
${doors(results)}${conclusionsSection(summary)}${leadFigure(results)}${strengthSection(summary)}
${causesSection(summary)}${claimsSection(claims, results)}
<h2>Notebooks</h2>${markupTable("notebooks", ["Notebook", "Status"], notebooks)}${
    counterpartsSection(results)
  }
<h2>Record of this run</h2><details><summary>Versions, seed and checksums</summary>${
    markupTable(
      "record",
      ["Item", "Value"],
      Object.entries(record).map((pair) => pair.map(escapeMarkup)),
    )
  }</details>
<p class="note">Case and death counts: The New York Times, based on reports from state and local health agencies.</p></main>`;
  return htmlPage("hybrid-sir: verdicts", body, STYLE);
}

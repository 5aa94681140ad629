import { claims as paperClaims } from "../../lib/mod.ts";
import { htmlPage } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { exhibitOf, exhibitsOf, outputsOf, svgOf, titleOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
import type { LinkedClaim } from "./claims.ts";
import { claimsSection, markedVerdict } from "./claims_section.ts";
import {
  answerSection,
  causesSection,
  CITATION,
  FINDINGS_STYLE,
  findingsSections,
} from "./findings.ts";
import { anchor, markupTable, TABLES_STYLE } from "./markup.ts";
import { navigation, pageOf } from "./navigation.ts";
import { notRerunNotice, slug } from "./notebook_page.ts";
import { PANELS_STYLE, wrappingFigure } from "./panels.ts";
import { summarise } from "./summary.ts";

const STYLE = `<style>${FINDINGS_STYLE}${PANELS_STYLE}${TABLES_STYLE}
.doors{display:flex;flex-wrap:wrap;gap:12px}.doors p{flex:1 1 220px;margin:0;padding:12px 16px;background:#eef5fa;border-radius:6px}
.doors strong{display:block}
.counts{display:flex;flex-wrap:wrap;gap:10px}.counts div{flex:1 1 130px;padding:10px 14px;border-radius:4px}
.counts strong{display:block;font-size:28px}
.reproduced{background:#d9f0e8}.close{background:#fdeecb}.differs{background:#f9dccb}.not-checkable{background:#e9e9e9}
#filters{display:flex;flex-wrap:wrap;gap:8px 18px}#filters{margin-bottom:12px}#claims-box .scroll{max-height:min(34em,75vh);margin:0;padding:0 8px;overflow:auto;border:1px solid #ddd;background:none}
#claims{table-layout:fixed;width:100%}#claims th{position:sticky;top:0;background:#fff}#claims .note{font-size:12px;font-weight:normal}
.verdict{padding:1px 5px;border-radius:3px;white-space:nowrap}#counterparts a,#notebooks a{text-decoration:none}
#claims td,#record td+td{overflow-wrap:anywhere}
</style>`;

function counterpartsSection(results: Ran[]): string {
  const rows = Object.entries(paperClaims.EXHIBITS).map(([label, { name, title }]) => {
    const links = results.flatMap((ran) =>
      exhibitsOf(ran.notebook).filter(({ counterparts }) => counterparts?.includes(label)).map((
        { id },
      ) => `<a href="${pageOf(ran)}#${slug(id)}">${slug(id)}</a>`)
    );
    return [name.replace(" ", "&nbsp;"), title, links.join(", ") || "not in this run"];
  });
  return `<h2 id="exhibits">The paper's figures and tables</h2><p>They are numbered in the order of the paper's source, supplement included.</p>` +
    markupTable("counterparts", ["Paper", "Shows", "Counterpart"], rows);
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
      `or look up ${anchor("a figure or table", "#exhibits")}.`,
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
  const distinct = paperClaims.distinctResults(claims);
  const counts = paperClaims.VERDICTS.map((verdict) =>
    `<div class="${verdict}"><strong>${
      distinct.filter((claim) => claim.verdict === verdict).length
    }</strong>${markedVerdict(verdict)}</div>`
  );
  const notices = [...new Set(results.flatMap((ran) => ran.notRerun ?? []))].map((reason) => {
    const names = results.filter((ran) => ran.notRerun === reason).map(({ name }) => name);
    return notRerunNotice(
      `That concerns ${names.join(", ")}; their claims count as not checkable. ${reason}`,
    );
  });
  if (pending.length) {
    const names = escapeMarkup(pending.join(", "));
    notices.push(
      `<p class="warning"><strong>Still running:</strong> ${names}. Reload for more.</p>`,
    );
  }
  const notebooks = results.map((ran) => {
    const figures = exhibitsOf(ran.notebook).filter(({ kind }) => kind === "figure");
    const status = ran.notRerun
      ? `<strong>${ran.failure ? "failed" : "not re-run"}</strong>`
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
<p>${CITATION}: a piecewise SIR model with detected change points, a spatial term and VAR errors.</p>
${notices.join("")}${answerSection(summary)}${doors(results)}${findingsSections(summary)}${
    leadFigure(results)
  }
<h2>The values</h2><p>Without its inputs, and counting each value once, the paper prints ${distinct.length} results that this run judges.</p>
<div class="counts">${counts.join("")}</div>
${causesSection(summary)}${claimsSection(claims)}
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

import { htmlPage } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { exhibitOf, outputsOf, textOf } from "../runner/notebook.ts";
import { ERRATA, isOfPaper } from "../runner/order.ts";
import type { Ran } from "../runner/ran.ts";
import { headline, type LinkedClaim } from "./claims.ts";
import {
  answerSection,
  causesSection,
  CITATION,
  conclusionsSection,
  FINDINGS_STYLE,
  findingsSection,
  groupsList,
  strengthSection,
} from "./findings.ts";
import { tableBox, TABLES_STYLE } from "./markup.ts";
import { navigation } from "./navigation.ts";
import { overviewFigure } from "./overview.ts";
import { summarise } from "./summary.ts";

const STYLE = `<style>${FINDINGS_STYLE}${TABLES_STYLE}
@page{margin:14mm}@media print{body{font-size:10pt;line-height:1.35}main{max-width:none;padding:0}
h1{font-size:18pt}h2{font-size:13pt;margin:14px 0 4px;break-after:avoid}p,li{max-width:none}a{color:inherit;text-decoration:none}.evidence{display:none}
#answer p{font-size:11pt}table,.note,caption,figcaption,#overview,.bars,.bars figcaption,#findings p,#conclusions :is(ul,.note){font-size:9pt}
th,td{padding:2px 6px}.scroll{margin:4px 0;background:none;overflow:visible}tr,li{break-inside:avoid}#overview .rows{columns:2}#findings{grid-template-columns:1fr 1fr}
#conclusions>li{padding:5px 0}#conclusions h3,#findings h3{font-size:10.5pt}#conclusions p,.groups li{margin:2px 0}}</style>`;

/** A report that lacks a section must not read as the whole. */
function gapNotices(results: Ran[], awaited: string[]): string {
  const stale = results.filter((ran) => ran.notRerun && isOfPaper(ran)).map(({ name }) => name);
  const gaps = [
    ["Unfinished. Reload when these have run:", awaited],
    ["Incomplete. These failed or lacked their data:", stale],
  ] as const;
  return gaps.filter(([, names]) => names.length).map(([lead, names]) =>
    `<p class="warning"><strong>${lead}</strong> ${escapeMarkup(names.join(", "))}.</p>`
  ).join("");
}

/** A printable report: the answer, conclusions, causes, errata and what could not be checked. */
export function refereePage(
  results: Ran[],
  claims: LinkedClaim[],
  record: Record<string, string>,
  awaited: string[] = [],
): string {
  const errata = results.flatMap(({ notebook, notRerun }) => notRerun ? [] : outputsOf(notebook))
    .find((output) => exhibitOf(output)?.id === ERRATA);
  const summary = summarise(claims, results);
  const body = `${navigation(results, "referee.html")}<main><h1>Referee's report</h1>
<p>On ${CITATION}</p>
${gapNotices(results, awaited)}${answerSection(summary)}${overviewFigure(claims, "index.html")}
${findingsSection(summary)}${conclusionsSection(summary)}${strengthSection(summary)}${
    causesSection(summary)
  }
<p>Without its inputs, and counting each value once, this run judged ${
    headline(claims)
  }. <a href="index.html#every-claim">Every claim</a> is listed with its rule.</p>
<h2>Errata</h2>${
    errata
      ? tableBox(textOf(errata.data!["text/html"]))
      : "<p>The notebook on causes was not run.</p>"
  }
<h2>What could not be checked</h2>${groupsList("unchecked", summary.unchecked)}
<p class="note">hybrid-sir ${escapeMarkup(record["hybrid-sir"])}, commit ${
    escapeMarkup(record.Commit)
  }. The readings of the paper's statements and conclusions, and the tests of them, are model-written. Case and death counts: The New York Times, based on reports from state and local health agencies.</p></main>`;
  return htmlPage("hybrid-sir: referee's report", body, STYLE);
}

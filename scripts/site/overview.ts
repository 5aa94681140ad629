// One picture of every printed result, by table and verdict.

import { groupBy } from "../../lib/core/arrays.ts";
import { claims as paperClaims } from "../../lib/mod.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import {
  anchorOf,
  type LinkedClaim,
  type Outcome,
  OUTCOME_WORDS,
  outcomeOf,
  OUTCOMES,
} from "./claims.ts";

/** Each outcome has a shape too, for print and for readers who cannot tell the colours apart. */
export const OUTCOME_MARKS: Record<Outcome, { fill: string; stroke: string; isRound?: boolean }> = {
  "exact": { fill: "#00805c", stroke: "#00805c" },
  "within-noise": { fill: "#c4eadd", stroke: "#00805c" },
  "close": { fill: "#f5c04a", stroke: "#a87400", isRound: true },
  "differs": { fill: "#b83200", stroke: "#b83200", isRound: true },
  "not-checkable": { fill: "#fff", stroke: "#999", isRound: true },
};

const MARK_STYLES = Object.entries(OUTCOME_MARKS).map(([outcome, { fill, stroke, isRound }]) =>
  `.mark.is-${outcome}{background:${fill};border-color:${stroke};border-radius:${
    isRound ? "50%" : 0
  }}`
);

export const OVERVIEW_STYLE = `
#overview{print-color-adjust:exact;font-size:13px}#overview .key{display:flex;flex-wrap:wrap;gap:2px 18px;margin:0 0 10px;max-width:none;color:#222}
#overview .rows{columns:2 330px;column-gap:28px}#overview .rows>div{display:grid;grid-template-columns:11em 1fr;gap:6px;padding:2px 0;break-inside:avoid;line-height:1.2}
#overview .rows>div>a{color:#222;text-decoration:none}#overview .rows span{display:flex;flex-wrap:wrap;gap:1px;align-content:start;padding-top:3px}
.mark{display:inline-block;width:9px;height:9px;border:1px solid}a.mark:hover{outline:2px solid #222}${
  MARK_STYLES.join("")
}`;

const TEXT = "The paper's text";

export interface OverviewRow {
  /** Like "Table 4". */
  name: string;
  title: string;
  results: LinkedClaim[];
}

/** The printed results of each table in the paper's order, and then those of its text. */
export function overviewRows(claims: LinkedClaim[]): OverviewRow[] {
  const order = (claim: LinkedClaim): number => OUTCOMES.indexOf(outcomeOf(claim));
  const results = claims.filter(({ kind }) => kind === "result");
  const byLabel = groupBy(results, ({ id }) => id.slice(0, id.indexOf("/")));
  const places = { ...paperClaims.EXHIBITS, text: { name: TEXT, title: "" } };
  return Object.entries(places).filter(([label]) => byLabel.has(label)).map((
    [label, { name, title }],
  ) => ({ name, title, results: byLabel.get(label)!.toSorted((a, b) => order(a) - order(b)) }));
}

/** `page` is where the list of claims is, and is empty on the front page itself. */
export function overviewFigure(claims: LinkedClaim[], page = ""): string {
  const distinct = paperClaims.distinctResults(claims);
  const key = OUTCOMES.map((outcome) => {
    const count = distinct.filter((claim) => outcomeOf(claim) === outcome).length;
    return `<span><i class="mark is-${outcome}"></i> <b>${count}</b> ${
      OUTCOME_WORDS[outcome]
    }</span>`;
  });
  // A thousand marks would trap the keyboard, which reaches the same rows through the list.
  const markOf = (claim: LinkedClaim): string => {
    const words = `${paperClaims.nameOf(claim)}: ${OUTCOME_WORDS[outcomeOf(claim)]}`;
    return `<a class="mark is-${outcomeOf(claim)}" href="${page}#${anchorOf(claim)}" ` +
      `title="${escapeMarkup(words)}" tabindex="-1"></a>`;
  };
  const rows = overviewRows(claims).map(({ name, title, results }) =>
    `<div><a href="${results[0].link}"><b>${escapeMarkup(name)}</b> ${escapeMarkup(title)}</a>` +
    `<span>${results.map(markOf).join("")}</span></div>`
  );
  return `<figure id="overview"><p class="key">${key.join("")}</p><div class="rows">${
    rows.join("")
  }</div><figcaption>Each mark is a printed result, and leads to its verdict. A value that two ` +
    "tables print has a mark in both, but is counted once.</figcaption></figure>";
}

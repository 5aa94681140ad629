import { scrollable } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";

/** Columns: of a table that reads better as lists, of any that is stacked, and of a pinned one. */
const MOST_IN_PROSE = 5;
const MOST_STACKED = 12;
const MOST_PINNED = 24;

const PINNED_CELLS = Array.from(
  { length: MOST_PINNED },
  (_, i) => `[data-pinned="${i}"] tr>:nth-child(${i + 1})`,
);

const STACKED_LABELS = Array.from(
  { length: MOST_STACKED },
  (_, i) => `.stacked td:nth-child(${i + 1})::before{content:var(--label-${i})}`,
);

export const TABLES_STYLE = `
${PINNED_CELLS.join()}{position:sticky;right:0;background:#f5f6f7;box-shadow:inset 2px 0 #ccc}
@media screen and (max-width:760px){
.stacked .scroll{background:none}.stacked .scroll :is(table,caption,tbody,tr,td){display:block;width:auto;max-width:none}
.stacked thead{position:absolute;clip-path:inset(50%);width:1px;height:1px;overflow:hidden}
.stacked tr{padding:8px 0;border-top:1px solid #ddd}.stacked td{padding:0;border:0;text-align:left!important}.stacked td:empty{display:none}
.stacked td:first-child{font-weight:bold}.stacked td::before{color:#555}${
  STACKED_LABELS.join("")
}}`;

/**
 * On a phone, shows each row as a list of labelled values under its first cell. Any other character
 * of a header than these is left out, so that it cannot end the style's string.
 */
export function stacked(table: string, headers: string[]): string {
  const labels = headers.map((header, i) =>
    `--label-${i}:'${
      header.replace(/&#39;/g, "’").replace(/&\w+;|[^\p{L}\p{N} ,.%()/’-]/gu, "")
    }: '`
  );
  return `<div class="stacked" style="${labels.slice(1).join(";")}">${scrollable(table)}</div>`;
}

/**
 * A stored table whose verdicts stay on a narrow screen. A few columns of prose are stacked; in a
 * wider table, the verdicts stay put while the rest scrolls.
 */
export function tableBox(table: string): string {
  const headers = [...table.matchAll(/<th(?: [^>]*)?>(.*?)<\/th>/g)].map(([, header]) => header);
  const verdicts = headers.findIndex((header) => /^(Verdict|Result$)/.test(header));
  const isProse = verdicts >= 0 || headers[0] === "Where";
  // A verdict must not be seen without its sentence, or the note that it needs an inferred setting.
  const isQualified = verdicts >= 0 &&
    headers.some((header) => /inferred|plain words/.test(header));
  const most = isQualified ? MOST_STACKED : MOST_IN_PROSE;
  if (isProse && headers.length <= most) return stacked(table, headers);
  return verdicts < 0
    ? scrollable(table)
    : `<div data-pinned="${verdicts}">${scrollable(table)}</div>`;
}

/** A table whose cells are markup, stacked on a phone. */
export function markupTable(id: string, headers: string[], rows: string[][]): string {
  const line = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const body = rows.map((row) => line("td", row)).join("");
  return stacked(
    `<table id="${id}"><thead>${line("th", headers)}</thead><tbody>${body}</tbody></table>`,
    headers,
  );
}

/** Text, as a link if there is somewhere to go. */
export function anchor(text: string, link?: string): string {
  return link ? `<a href="${link}">${escapeMarkup(text)}</a>` : escapeMarkup(text);
}

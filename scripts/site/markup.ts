import { scrollable } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";

/** A table whose cells are markup. */
export function markupTable(id: string, headers: string[], rows: string[][]): string {
  const line = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const body = rows.map((row) => line("td", row)).join("");
  return scrollable(
    `<table id="${id}"><thead>${line("th", headers)}</thead><tbody>${body}</tbody></table>`,
  );
}

/** Text, as a link if there is somewhere to go. */
export function anchor(text: string, link?: string): string {
  return link ? `<a href="${link}">${escapeMarkup(text)}</a>` : escapeMarkup(text);
}

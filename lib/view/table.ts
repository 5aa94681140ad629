// @ts-types="@types/d3-dsv"
import { csvFormatRows } from "d3-dsv";
import {
  type About,
  type Bundle,
  DISPLAY,
  display,
  EXHIBIT_MIME,
  type ExhibitRecord,
  VERDICT_MARK,
} from "./exhibit.ts";
import { defuseFormula, escapeLatex, escapeMarkup, formatNumber, printable } from "./text.ts";

export type Cell = string | number | null | undefined;

const shown = (cell: Cell): string =>
  typeof cell === "number" ? formatNumber(cell) : printable(cell ?? "–");

/** Rows of cells as HTML, CSV, LaTeX or plain text. In a notebook cell, it shows itself. */
export class Table {
  constructor(readonly about: About, readonly headers: string[], readonly rows: Cell[][]) {}

  #isNumeric(column: number): boolean {
    return this.rows.every((row) =>
      typeof row[column] !== "string" ||
      /^-?[\d.,]+(e?-\d+|%)?$/.test(row[column].replace(VERDICT_MARK, ""))
    );
  }

  get html(): string {
    const styles = this.headers.map((_, i) =>
      ` style="text-align:${this.#isNumeric(i) ? "right" : "left"}"`
    );
    // Dates must not break at their hyphens.
    const content = (cell: Cell): string =>
      escapeMarkup(shown(cell)).replace(/\d{4}-\d\d-\d\d|[\d.]+e-\d+/g, "<nobr>$&</nobr>");
    const line = (tag: string, cells: Cell[]): string =>
      `<tr>${
        cells.map((cell, i) => `<${tag}${styles[i]}>${content(cell)}</${tag}>`).join("")
      }</tr>`;
    return `<table><caption>${escapeMarkup(this.about.caption)}</caption><thead>${
      line("th", this.headers)
    }</thead>` +
      `<tbody>${this.rows.map((row) => line("td", row)).join("")}</tbody></table>`;
  }

  /** Numbers keep their full precision. */
  get csv(): string {
    const text = (cell: Cell): string =>
      typeof cell === "number"
        ? String(cell)
        : defuseFormula(cell?.replace(VERDICT_MARK, "") ?? "");
    return csvFormatRows([this.headers, ...this.rows].map((row) => row.map(text))) + "\n";
  }

  get latex(): string {
    const line = (cells: Cell[]): string =>
      `${cells.map((cell) => escapeLatex(shown(cell))).join(" & ")} \\\\`;
    const columns = this.headers.map((_, i) => this.#isNumeric(i) ? "r" : "l").join("");
    const body = ["\\hline", line(this.headers), "\\hline", ...this.rows.map(line), "\\hline"];
    return [
      `% ${printable(this.about.caption)}`,
      `\\begin{tabular}{${columns}}`,
      ...body,
      "\\end{tabular}",
      "",
    ].join("\n");
  }

  get text(): string {
    const lines = [this.headers, ...this.rows].map((row) => row.map(shown));
    const widths = this.headers.map((_, i) =>
      lines.reduce((most, line) => Math.max(most, line[i].length), 0)
    );
    const numeric = this.headers.map((_, i) => this.#isNumeric(i));
    return lines.map((line) =>
      line.map((cell, i) => numeric[i] ? cell.padStart(widths[i]) : cell.padEnd(widths[i])).join(
        "  ",
      ).trimEnd()
    ).join("\n");
  }

  [DISPLAY](): Promise<Bundle> {
    const record: ExhibitRecord = {
      ...this.about,
      kind: "table",
      csv: this.csv,
      latex: this.latex,
    };
    return display({ "text/html": this.html, "text/plain": this.text, [EXHIBIT_MIME]: record });
  }
}

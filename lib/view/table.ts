// @ts-types="@types/d3-dsv"
import { csvFormatRows } from "d3-dsv";
import { InputError } from "../core/input_error.ts";
import {
  type About,
  AWAITED_LEGEND,
  type Bundle,
  DISPLAY,
  display,
  EXHIBIT_MIME,
  type ExhibitRecord,
  VERDICT_LEGEND,
  VERDICT_MARK,
} from "./exhibit.ts";
import { type Cell, columnFormat } from "./number_columns.ts";
import type { SaveTableOptions } from "./save_options.ts";
import { defuseFormula, escapeLatex, escapeMarkup, printable } from "./text.ts";

export type { Cell };

export const VERDICT_HEADER = /^Verdict\b/;

/** Rows of cells as HTML, CSV, LaTeX or plain text. In a notebook cell, it shows itself. */
export class Table {
  readonly #formatOf: (column: Cell[]) => (cell: Cell) => string;

  /** `formatOf` gives the way in which a column's cells are written. */
  constructor(
    readonly about: About,
    readonly headers: string[],
    readonly rows: Cell[][],
    formatOf: (column: Cell[]) => (cell: Cell) => string = columnFormat,
  ) {
    this.#formatOf = formatOf;
  }

  #isNumeric(column: number): boolean {
    return this.rows.every((row) =>
      typeof row[column] !== "string" ||
      /^-?[\d.,]+(e?-\d+|%)?$/.test(row[column].replace(VERDICT_MARK, ""))
    );
  }

  /** The headers, then the rows, as text. */
  #lines(): string[][] {
    const formats = this.headers.map((_, i) => this.#formatOf(this.rows.map((row) => row[i])));
    return [
      this.headers.map(printable),
      ...this.rows.map((row) => row.map((cell, i) => formats[i](cell))),
    ];
  }

  get html(): string {
    const [headers, ...rows] = this.#lines();
    const styles = this.headers.map((_, i) =>
      ` style="text-align:${this.#isNumeric(i) ? "right" : "left"}"`
    );
    // Dates must not break at their hyphens.
    const content = (cell: string): string =>
      escapeMarkup(cell).replace(/\d{4}-\d\d-\d\d|[\d.]+e-\d+/g, "<nobr>$&</nobr>");
    const line = (tag: string, cells: string[]): string =>
      `<tr>${
        cells.map((cell, i) => `<${tag}${styles[i]}>${content(cell)}</${tag}>`).join("")
      }</tr>`;
    return `<table><caption>${escapeMarkup(this.about.caption)}</caption><thead>${
      line("th", headers)
    }</thead>` +
      `<tbody>${rows.map((row) => line("td", row)).join("")}</tbody></table>`;
  }

  /** Numbers keep their full precision. */
  get csv(): string {
    const text = (cell: Cell): string =>
      typeof cell === "number"
        ? String(cell)
        : defuseFormula(cell?.replace(VERDICT_MARK, "") ?? "");
    // Programs look columns up by name, and a subscript is hard to type.
    const names = this.headers.map((header) => header.replaceAll("Rₜ", "R"));
    return csvFormatRows([names, ...this.rows].map((row) => row.map(text))) + "\n";
  }

  /** A bare `tabular`, which needs no package. `save` writes a whole table for a manuscript. */
  get latex(): string {
    const [headers, ...rows] = this.#lines().map((cells) =>
      `${cells.map(escapeLatex).join(" & ")} \\\\`
    );
    const columns = this.headers.map((_, i) => this.#isNumeric(i) ? "r" : "l").join("");
    const body = ["\\hline", headers, "\\hline", ...rows, "\\hline"];
    return [
      `% ${printable(this.about.caption)}`,
      `\\begin{tabular}{${columns}}`,
      ...body,
      "\\end{tabular}",
      "",
    ].join("\n");
  }

  get text(): string {
    const lines = this.#lines();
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

  #withColumns(names: readonly string[]): Table {
    const columns = [names].flat().map((name) => {
      if (this.headers.includes(name)) return this.headers.indexOf(name);
      throw new InputError(`The table has no column "${name}". It has ${this.headers.join("; ")}.`);
    });
    const pick = <Value>(cells: Value[]): Value[] => columns.map((column) => cells[column]);
    return new Table(this.about, pick(this.headers), this.rows.map(pick), this.#formatOf);
  }

  #withoutVerdicts(): Table {
    const unmarked = (cell: Cell): Cell =>
      typeof cell === "string" ? cell.replace(VERDICT_MARK, "") : cell;
    const isKept = (_: Cell, column: number): boolean => !VERDICT_HEADER.test(this.headers[column]);
    const caption = this.about.caption.replace(VERDICT_LEGEND, "").replace(AWAITED_LEGEND, "");
    const about = { ...this.about, caption };
    const rows = this.rows.map((row) => row.filter(isKept).map(unmarked));
    return new Table(about, this.headers.filter(isKept), rows, this.#formatOf);
  }

  /**
   * Writes CSV or LaTeX, by the ending of `path`: .csv or .tex. The LaTeX is a table with its caption,
   * label and units, which fits the page and needs only the package booktabs.
   */
  async save(path: string, options: SaveTableOptions = {}): Promise<void> {
    const { saveTable } = await import("./save_table.ts");
    const chosen = options?.columns ? this.#withColumns(options.columns) : this;
    const table = options?.verdicts === false ? chosen.#withoutVerdicts() : chosen;
    const [headers, ...rows] = table.#lines();
    const isNumeric = headers.map((_, column) => table.#isNumeric(column));
    saveTable({ ...table.about, headers, rows, isNumeric }, table.csv, path, options);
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

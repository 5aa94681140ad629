import { InputError } from "../core/input_error.ts";
import { writeSafely } from "../io/files.ts";
import { booktabs } from "./booktabs.ts";
import { formatOfPath, refuseUnknownOptions } from "./file_format.ts";
import { beyondPdflatex } from "./latex_text.ts";
import { requireWidthMm } from "./print_layout.ts";
import type { SaveTableOptions } from "./save_options.ts";
import type { TextTable } from "./table_layout.ts";
import { printable } from "./text.ts";

/** It fits the text of LaTeX's article class. */
const DEFAULT_WIDTH_MM = 120;
/** The SIR model steps by days, whatever the period of the reports. */
const KNOWN_UNITS = { "β": "per day", "γ": "per day" };

function withUnits(headers: string[], given: Record<string, string> = {}): string[] {
  const unknown = Object.keys(given).find((header) => !headers.includes(header));
  if (unknown !== undefined) {
    throw new InputError(
      `\`units\` names "${unknown}", but the table's headers are ${headers.join(", ")}.`,
    );
  }
  const units = new Map(Object.entries({ ...KNOWN_UNITS, ...given }));
  return headers.map((header) => {
    // A unit stays on one line.
    const unit = printable(String(units.get(header) ?? "")).replaceAll(" ", "\u00a0");
    return unit ? `${header} (${unit})` : header;
  });
}

export function saveTable(
  table: TextTable & { id: string; caption: string },
  csv: string,
  path: string,
  options: SaveTableOptions,
): void {
  refuseUnknownOptions(options, ["verdicts", "columns", "widthMm", "caption", "label", "units"]);
  if (formatOfPath(path, ["csv", "tex"]) === "csv") return writeSafely(path, csv);

  const { widthMm = DEFAULT_WIDTH_MM, caption = table.caption, label = `tab:${table.id}` } =
    options;
  requireWidthMm(widthMm);
  if (table.headers.length === 0) throw new InputError("A table without columns has no LaTeX.");
  const latex = booktabs({
    ...table,
    headers: withUnits(table.headers, options.units),
    caption: printable(caption),
    label: label.replace(/[^\w:.-]+/g, "-"),
    widthMm,
  });
  writeSafely(path, latex);
  const foreign = beyondPdflatex(latex).slice(0, 5).join(" ");
  if (foreign) {
    console.warn(
      `${path} has characters that pdflatex may not know (${foreign}). ` +
        "Use LuaLaTeX or XeLaTeX, with a font that has them.",
    );
  }
}

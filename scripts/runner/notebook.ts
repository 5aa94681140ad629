import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../lib/core/input_error.ts";
import { EXHIBIT_MIME, type ExhibitRecord } from "../../lib/view/exhibit.ts";
import { svgInMarkup } from "../../lib/view/picture.ts";

/** nbformat stores text whole or as a list of lines. */
export type Text = string | string[];

export interface Output {
  output_type: "stream" | "display_data" | "execute_result";
  name?: string;
  text?: Text;
  data?: Record<string, unknown>;
  metadata?: object;
  execution_count?: number;
}

export interface NotebookCell {
  cell_type: "markdown" | "code" | "raw";
  id: string;
  /** The tag "needs-kernel" marks a cell that cannot run in a browser. `seconds` is its usual time. */
  metadata: { tags?: string[]; hybridSir?: { seconds: number } };
  source: Text;
  execution_count?: number | null;
  outputs?: Output[];
}

export interface Notebook {
  cells: NotebookCell[];
  metadata: {
    hybridSir?: {
      needsData?: boolean;
      isEditable?: boolean;
      /** The notebooks that it checks, by their short names. It runs after them, on their stored results. */
      checks?: string[];
      /** The hash of the code whose outputs may be reused; see reuse.ts. */
      repeatableCode?: string;
    };
  };
  nbformat: number;
  nbformat_minor: number;
}

/** A notebook and its file name without the extension, like "02-states". */
export interface Named {
  name: string;
  notebook: Notebook;
}

/** @example shortName("02-states") // "states" */
export const shortName = (name: string): string => name.replace(/^\d+-/, "");

export function textOf(text: unknown): string {
  return Array.isArray(text) ? text.join("") : String(text ?? "");
}

export function titleOf({ name, notebook }: Named): string {
  return /^# (.*)/.exec(textOf(notebook.cells[0]?.source))?.[1] ?? name;
}

export function outputsOf(notebook: Notebook): Output[] {
  return notebook.cells.flatMap((cell) => cell.outputs ?? []);
}

export function exhibitOf(output: Output): ExhibitRecord | undefined {
  return output.data?.[EXHIBIT_MIME] as ExhibitRecord | undefined;
}

/** A figure's standalone picture. Notebooks of earlier releases store it as an output of its own. */
export function svgOf({ data = {} }: Output): string {
  return textOf(data["image/svg+xml"]) || svgInMarkup(textOf(data["text/html"]));
}

/** A live figure's markup, caption included; empty for a static figure. */
export function liveMarkupOf({ data = {} }: Output): string {
  const markup = textOf(data["text/html"]);
  return markup.startsWith("<figure") ? "" : markup;
}

export function exhibitsOf(notebook: Notebook): ExhibitRecord[] {
  return outputsOf(notebook).flatMap((output) => exhibitOf(output) ?? []);
}

export function serialise(notebook: Notebook): string {
  return JSON.stringify(notebook, null, 1) + "\n";
}

/** The notebooks of a folder in order; `only` names some, with or without their number. */
export function readNotebooks(folder: string, only?: string[]): Named[] {
  try {
    const names = readdirSync(folder).filter((file) => file.endsWith(".ipynb")).map((file) =>
      file.slice(0, -6)
    ).sort();
    const unknown = only?.find((wanted) =>
      !names.some((name) => [name, shortName(name)].includes(wanted))
    );
    if (names.length === 0) {
      throw new InputError(`${folder} holds no notebooks. Make some with \`hybrid-sir init\`.`);
    }
    if (unknown !== undefined) {
      throw new InputError(
        `There is no notebook "${unknown}". Choose among ${names.map(shortName).join(", ")}.`,
      );
    }
    return names.filter((name) => !only || only.includes(name) || only.includes(shortName(name)))
      .map((name) => ({
        name,
        notebook: JSON.parse(readFileSync(join(folder, `${name}.ipynb`), "utf8")),
      }));
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`Cannot read the notebooks in ${folder}: ${messageOf(error)}`);
  }
}

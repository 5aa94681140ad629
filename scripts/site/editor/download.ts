import type { Notebook } from "../../runner/notebook.ts";
import type { Cell } from "./cell.ts";

/** Not the lesson's own name, so that it can lie beside the lesson without replacing it. */
function fileName(): string {
  const page = decodeURIComponent(location.pathname.split("/").at(-1)!);
  return `${page.replace(/\.html$/, "")}-mine.ipynb`;
}

/** Saves the page's notebook with the student's code in it, and without outputs. */
export function downloadNotebook(cells: Cell[]): void {
  const notebook: Notebook = JSON.parse(document.getElementById("notebook-source")!.textContent!);
  const stored = notebook.cells.filter(({ cell_type }) => cell_type === "code");
  const shown = [...document.querySelectorAll(".cell")];
  for (const cell of cells.filter(({ isEdited }) => isEdited)) {
    // The cells of an older notebook have no ids.
    const target = stored.find(({ id }) => id === cell.id) ?? stored[shown.indexOf(cell.root)];
    target.source = cell.code.split(/(?<=\n)/);
  }
  const text = JSON.stringify(notebook, null, 1) + "\n";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/x-ipynb+json" }));
  link.download = fileName();
  link.click();
}

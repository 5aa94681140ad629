// Runs in the browser: turns a lesson's cells into editors, and looks after the student's work.
import { Cell } from "./cell.ts";
import { button, element, STYLE } from "./controls.ts";
import { downloadNotebook } from "./download.ts";
import { canSave } from "./drafts.ts";

const cells: Cell[] = [];
const edited = (): Cell[] => cells.filter(({ isEdited }) => isEdited);
const hasUnsaved = (): boolean => edited().some(({ isSaved }) => !isSaved);
const downloadButton = (): HTMLElement =>
  button("Download my notebook", () => downloadNotebook(cells));

const resetButton = button("Reset all cells", () => {
  const question =
    `Put the starting code back in every cell? You have edited ${edited().length}. ` +
    'Each keeps an "Undo reset" button until you edit it again.';
  if (confirm(question)) cells.forEach((cell) => cell.reset());
});
const promise = element("span", "", "Your edits are kept in this browser. ");
const refusal = element(
  "p",
  "warning unsaved",
  "This browser refuses to store your edits, so they are lost when you leave. ",
  downloadButton(),
);
refusal.role = "alert";

function showState(): void {
  resetButton.disabled = edited().length === 0;
  promise.hidden = hasUnsaved() || !canSave();
  refusal.hidden = !promise.hidden;
}

const toolbar = element(
  "div",
  "your-work",
  element("div", "editor-buttons", downloadButton(), resetButton),
  element(
    "p",
    "note",
    promise,
    "To run the download, open it in Jupyter with the kernel “Deno (hybrid-sir)”, in any folder.",
  ),
);

for (const root of document.querySelectorAll<HTMLElement>(".cell.editable")) {
  cells.push(new Cell(root, [...cells], showState));
}
document.head.append(element("style", "", STYLE));
document.querySelector(".cell")?.before(toolbar);
document.querySelector("main")!.append(refusal);
showState();
// Not `showState`: its probe of the storage would wake the other tab in turn.
addEventListener("storage", () => resetButton.disabled = edited().length === 0);
addEventListener("beforeunload", (event) => {
  if (hasUnsaved()) event.preventDefault();
});

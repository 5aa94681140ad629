import { javascript } from "@codemirror/lang-javascript";
import { basicSetup, EditorView } from "codemirror";
import { escapeMarkup } from "../../../lib/view/text.ts";
import { button, element } from "./controls.ts";
import { type Draft, keyOf, loadDraft, saveDraft } from "./drafts.ts";
import { CellOutput, silenceNote } from "./output.ts";
import { type Outcome, runLast, stop } from "./runner.ts";

function headingAbove(node: Element): string | undefined {
  return [...document.querySelectorAll("main h2")].findLast((heading) =>
    heading.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING
  )?.textContent ?? undefined;
}

/** One cell's editor, with its buttons, its output and its stored draft. */
export class Cell {
  readonly id: string;
  /** False while the browser's storage lacks the latest edit. */
  isSaved = true;
  readonly #original: string;
  readonly #output: CellOutput;
  readonly #editor: EditorView;
  readonly #runButton = button("Run", () => this.#isRunning ? stop() : this.#run());
  readonly #resetButton = button("Reset", () => this.#setAside(this.isEdited));
  readonly #status = element("span", "note");
  #draft?: Draft;
  #isRunning = false;

  constructor(readonly root: HTMLElement, readonly above: Cell[], readonly onSave: () => void) {
    const listing = root.querySelector("pre")!;
    this.id = root.dataset.cell || `position-${above.length}`;
    this.#original = listing.textContent!;
    this.#output = new CellOutput(root.querySelector(".outputs")!, this.#original);
    this.#editor = new EditorView({
      doc: this.#original,
      extensions: [
        basicSetup,
        javascript({ typescript: true }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": `Code of cell ${above.length + 1}` }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.#keepEdit()),
      ],
    });
    this.#editor.dom.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !event.shiftKey) return;
      event.preventDefault();
      event.stopPropagation();
      if (!this.#isRunning) this.#run();
    }, true);
    this.#runButton.title = "Shift+Enter";
    listing.replaceWith(
      this.#editor.dom,
      element("div", "editor-buttons", this.#runButton, this.#resetButton, this.#status),
    );
    this.#adopt(loadDraft(this.id));
    addEventListener("storage", ({ key }) => {
      if (key === keyOf(this.id) && this.isSaved) this.#adopt(loadDraft(this.id));
    });
  }

  get code(): string {
    return this.#draft && !this.#draft.isSetAside ? this.#draft.code : this.#original;
  }

  get isEdited(): boolean {
    return this.code !== this.#original;
  }

  /** Brings back the starting code. The edit is kept for "Undo reset" until the next one. */
  reset(): void {
    if (this.isEdited) this.#setAside(true);
  }

  #setAside(isSetAside: boolean): void {
    if (this.#isRunning) stop();
    this.#adopt({ ...this.#draft!, isSetAside });
    this.#save();
  }

  /** Shows a draft that was not typed just now. */
  #adopt(draft?: Draft): void {
    this.#draft = draft;
    const { doc } = this.#editor.state;
    if (doc.toString() !== this.code) {
      this.#editor.dispatch({ changes: { from: 0, to: doc.length, insert: this.code } });
    }
    this.#output.forget();
    this.#output.showFor(this.code);
    if (this.isEdited) this.root.querySelector("details")?.setAttribute("open", "");
    this.#showState();
  }

  #keepEdit(): void {
    const code = this.#editor.state.doc.toString();
    if (code === this.code) return;
    this.#draft = code === this.#original ? undefined : { code, original: this.#original };
    this.#output.showFor(code);
    this.#save();
  }

  #save(): void {
    this.isSaved = saveDraft(this.id, this.#draft);
    this.#showState();
    this.onSave();
  }

  #showState(): void {
    const canUndo = this.#draft?.isSetAside === true;
    this.#resetButton.textContent = canUndo ? "Undo reset" : "Reset";
    this.#resetButton.disabled = !canUndo && !this.isEdited;
    const saving = this.isSaved ? "Your edit is saved." : "Your edit is not saved.";
    const isOutdated = this.#draft?.original !== this.#original;
    const age = isOutdated ? " It was made on an earlier version of this cell." : "";
    this.#status.textContent = this.isEdited ? saving + age : "";
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    this.#runButton.textContent = "Stop";
    // The code may be edited while it runs.
    const ran = this.code;
    const outcome = await runLast([...this.above, this].map(({ code }) => code));
    this.#isRunning = false;
    this.#runButton.textContent = "Run";
    this.#output.keep(ran, this.#nodesOf(outcome, ran));
    this.#output.showFor(this.code);
  }

  #nodesOf({ text, markup = "", error, leftOut }: Outcome, ran: string): Node[] {
    const block = (content: string | undefined, attributes: string): string =>
      content ? `<pre ${attributes}>${escapeMarkup(content)}</pre>` : "";
    const shown = element("div", "");
    shown.innerHTML = block(text, 'class="output"') + markup +
      block(error, 'class="output error" role="alert"');
    if (!shown.hasChildNodes()) shown.append(silenceNote(ran, this.#original));
    for (const [position, fault] of leftOut ?? []) {
      const heading = headingAbove(this.above[position].root);
      const place = heading ? `under “${heading}”` : "at the top";
      shown.append(element("p", "note", `This ran without a cell ${place} that ${fault}.`));
    }
    return [...shown.childNodes];
  }
}

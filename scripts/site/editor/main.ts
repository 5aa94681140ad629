// Runs in the browser: turns a lesson's cells into editors.
import { javascript } from "@codemirror/lang-javascript";
import { basicSetup, EditorView } from "codemirror";
import { escapeMarkup } from "../../../lib/view/text.ts";
import type { CellResult } from "./worker.ts";

/** A page opened from a folder may not load a worker's file, so its text comes in a script. */
const workerUrl = URL.createObjectURL(
  new Blob([(globalThis as unknown as { hybridSirWorker: string }).hybridSirWorker], {
    type: "text/javascript",
  }),
);
const sources: (() => string)[] = [];
let worker: Worker | undefined;
let stopRunning: (() => void) | undefined;

function show(output: Element, { text, markup = "", error }: CellResult): void {
  const block = (content: string | undefined, attributes: string): string =>
    content ? `<pre ${attributes}>${escapeMarkup(content)}</pre>` : "";
  output.innerHTML = block(text, 'class="output"') + markup +
    block(error, 'class="output error" role="alert"');
}

function attach(cell: HTMLElement): void {
  const listing = cell.querySelector("pre")!;
  const output = cell.querySelector(".outputs")!;
  const button = document.createElement("button");
  const position = sources.length;
  const finish = (result: CellResult): void => {
    stopRunning = undefined;
    button.textContent = "Run";
    show(output, result);
  };
  const stop = (): void => {
    worker?.terminate();
    worker = undefined;
    finish({ text: "Stopped." });
  };
  const run = (): void => {
    stopRunning?.();
    stopRunning = stop;
    button.textContent = "Stop";
    worker ??= new Worker(workerUrl);
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = ({ message }) => finish({ text: "", error: message });
    worker.postMessage(sources.slice(0, position + 1).map((read) => read()));
  };

  const label = EditorView.contentAttributes.of({ "aria-label": `Code of cell ${position + 1}` });
  const editor = new EditorView({
    doc: listing.textContent!,
    extensions: [basicSetup, javascript({ typescript: true }), label],
  });
  sources.push(() => editor.state.doc.toString());
  editor.dom.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }, true);
  button.textContent = "Run";
  button.title = "Shift+Enter";
  button.addEventListener("click", () => stopRunning === stop ? stop() : run());
  listing.replaceWith(editor.dom, button);
}

document.querySelectorAll<HTMLElement>(".cell.editable").forEach(attach);

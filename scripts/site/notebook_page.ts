import { claims as paperClaims } from "../../lib/mod.ts";
import type { ExhibitRecord } from "../../lib/view/exhibit.ts";
import { htmlPage, scrollable } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import {
  exhibitOf,
  liveMarkupOf,
  type Named,
  type Notebook,
  type NotebookCell,
  type Output,
  svgOf,
  textOf,
  titleOf,
} from "../runner/notebook.ts";
import type { Ran } from "../runner/ran.ts";
import { withRowAnchors } from "./evidence_rows.ts";
import { CODE_STYLE, highlight } from "./highlight.ts";
import { renderMarkdown } from "./markdown.ts";
import { tableBox, TABLES_STYLE } from "./markup.ts";
import { navigation, pageOf } from "./navigation.ts";
import { PANELS_STYLE, wrappingFigure } from "./panels.ts";

/** An exhibit's id as a file name and anchor. A notebook's author may have put anything in it. */
export function slug(id: string): string {
  return id.replace(/[^\w-]/g, "_");
}

const STYLE =
  `<link rel="stylesheet" href="../assets/katex.min.css"><style>${PANELS_STYLE}${TABLES_STYLE}
details.code{border:0;padding:0;margin:6px 0}details.code summary{font-size:13px;color:#555}details.code pre{margin:4px 0}
.parameters details.code{padding:6px 10px;border-left:4px solid #0063a0;background:#eef5fa}.parameters details.code summary{color:#222}.parameters pre{background:#fff}
p .katex{position:relative}.number a{color:inherit;text-decoration:none}.contents a{text-decoration:none}.contents .h3{padding-left:1em;font-size:14px}
.cm-editor{font-size:13px;border:1px solid #ddd;border-radius:4px;margin:4px 0}.contents{columns:2 18em;margin:0;padding:0;list-style:none}
button{font-size:13px;padding:2px 14px}pre.output.drawn{white-space:pre}pre.error{border-color:#d55e00;color:#a13d00}.number{font-weight:bold;margin:18px 0 -12px}
tr:target,tr:target>td{background:#fff4dc!important}tr:target{scroll-margin-top:40vh}
.tip{position:fixed;pointer-events:none;background:#222;color:#fff;font-size:13px;padding:2px 8px;border-radius:4px;white-space:nowrap}
${CODE_STYLE}</style>`;

/** An exhibit under the paper's numbers for it, with its downloads. */
function renderExhibit(
  { id: given, kind, caption, counterparts = [] }: ExhibitRecord,
  output: Output,
): string {
  const id = slug(given);
  const number = counterparts.length
    ? `<p class="number"><a href="../index.html#exhibits">${
      paperClaims.numbersOf(counterparts)
    }</a></p>`
    : "";
  const save = (label: string, path: string): string =>
    `<a href="../${path}" download>${label}</a>`;
  if (kind === "table") {
    const files = `${save("CSV", `tables/${id}.csv`)} or ${save("LaTeX", `tables/${id}.tex`)}`;
    return `<div id="${id}">${number}${
      tableBox(withRowAnchors(textOf(output.data?.["text/html"]), id))
    }<p class="note">Save as ${files}.</p></div>`;
  }
  const live = liveMarkupOf(output);
  const words = live ? "" : `${escapeMarkup(caption)} `;
  return `<div id="${id}">${number}<figure>${live || wrappingFigure(svgOf(output), caption)}` +
    `<figcaption>${words}Save as ${save("SVG", `figures/${id}.svg`)}.</figcaption></figure></div>`;
}

/** Jupyter's own mark for a cell whose code is folded. */
function isFolded({ metadata }: NotebookCell): boolean {
  return (metadata as { jupyter?: { source_hidden?: boolean } }).jupyter?.source_hidden === true;
}

function renderCode(cell: NotebookCell, isEditable: boolean): string {
  const { id = "", source, metadata, outputs = [] } = cell;
  const needsKernel = isEditable && metadata.tags?.includes("needs-kernel");
  const isParameters = metadata.tags?.includes("parameters");
  let label = "Code";
  if (needsKernel) label = "Code that needs the Deno kernel, and cannot run in the browser";
  if (isParameters) label = "Parameters: change them in Jupyter, then run all cells";
  const classes = ["cell", isEditable && !needsKernel && "editable", isParameters && "parameters"];
  const state = isFolded(cell) && !isParameters ? "" : " open";
  return `<div class="${classes.filter(Boolean).join(" ")}" data-cell="${escapeMarkup(id)}">` +
    `<details class="code"${state}><summary>${label}</summary>` +
    `<pre tabindex="0"><code>${highlight(textOf(source))}</code></pre></details>` +
    `<div class="outputs">${outputs.map(renderOutput).join("")}</div></div>`;
}

/** Gives each section an anchor, and lists them before the first. */
function withContents(article: string): string {
  const items: string[] = [];
  const place = [0, 0];
  const anchored = article.replace(/<(h[23])>(.*?)<\/\1>/g, (_, tag, title) => {
    place[0] += Number(tag === "h2");
    place[1] = tag === "h2" ? 0 : place[1] + 1;
    const id = `section-${place[1] ? place.join("-") : place[0]}`;
    items.push(`<li class="${tag}"><a href="#${id}">${title}</a></li>`);
    return `<${tag} id="${id}">${title}</${tag}>`;
  });
  const contents = `<details open><summary>Contents</summary><ul class="contents">${
    items.join("")
  }</ul></details>`;
  return items.length ? anchored.replace("</h1>", () => `</h1>${contents}`) : anchored;
}

function renderOutput(output: Output): string {
  const { data = {}, text } = output;
  const exhibit = exhibitOf(output);
  if (exhibit) {
    return renderExhibit(exhibit, output);
  }
  const markup = data["text/html"] ?? data["image/svg+xml"];
  if (markup) return scrollable(textOf(markup));
  if (data["image/png"]) {
    return `<img alt="Output" src="data:image/png;base64,${
      escapeMarkup(textOf(data["image/png"]))
    }">`;
  }
  if (data["text/markdown"]) return renderMarkdown(textOf(data["text/markdown"]));
  const plain = textOf(text ?? data["text/plain"]);
  // A table drawn with box characters falls apart if its lines wrap.
  const drawn = /[\u2500-\u257f]/.test(plain) ? " drawn" : "";
  return `<pre class="output${drawn}">${escapeMarkup(plain)}</pre>`;
}

export function notRerunNotice(reason: string): string {
  return `<p class="warning"><strong>Not re-run.</strong> These are the committed outputs. ${
    escapeMarkup(reason)
  }</p>`;
}

/** The notebook without its outputs, from which the editor makes a student's download. */
function embeddedSource(notebook: Notebook): string {
  const cells = notebook.cells.map((cell) =>
    cell.cell_type === "code" ? { ...cell, execution_count: null, outputs: [] } : cell
  );
  const json = JSON.stringify({ ...notebook, cells }).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="notebook-source">${json}</script>`;
}

export function notebookPage(ran: Ran, all: Named[]): string {
  const isEditable = ran.notebook.metadata.hybridSir?.isEditable === true;
  const cells = ran.notebook.cells.map((cell) =>
    cell.cell_type === "markdown"
      ? renderMarkdown(textOf(cell.source))
      : renderCode(cell, isEditable)
  );
  const notice = ran.notRerun ? notRerunNotice(ran.notRerun) : "";
  const scripts = ["hover", ...isEditable ? ["worker", "editor"] : []].map((name) =>
    `<script src="../assets/${name}.js"></script>`
  );
  const body = `${navigation(all, pageOf(ran), "../")}<main>${notice}${
    withContents(cells.join("\n"))
  }</main>${isEditable ? embeddedSource(ran.notebook) : ""}${scripts.join("")}`;
  return htmlPage(titleOf(ran), body, STYLE);
}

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
import type { Ran } from "../runner/run.ts";
import { highlight } from "./highlight.ts";
import { renderMarkdown } from "./markdown.ts";

/** An exhibit's id as a file name and anchor. A notebook's author may have put anything in it. */
export function slug(id: string): string {
  return id.replace(/[^\w-]/g, "_");
}

export function pageOf({ name }: Named): string {
  return `notebooks/${encodeURIComponent(name)}.html`;
}

/** Links to every page. `up` leads from the current page to the site's root. */
export function navigation(all: Named[], current: string, up = ""): string {
  const links = [
    ["index.html", "Findings"],
    ...all.map((one) => [pageOf(one), titleOf(one).split(":")[0]]),
    ["explorer.html", "Explorer"],
  ];
  const items = links.map(([path, label]) =>
    `<a href="${up}${path}"${path === current ? ' aria-current="page"' : ""}>${
      escapeMarkup(label)
    }</a>`
  );
  return `<nav>${items.join("")}</nav>`;
}

const STYLE = `<link rel="stylesheet" href="../assets/katex.min.css"><style>
details.code{border:0;padding:0;margin:6px 0}details.code summary{font-size:13px;color:#555}details.code pre{margin:4px 0}
.cm-editor{font-size:13px;border:1px solid #ddd;border-radius:4px;margin:4px 0}.contents{columns:2 18em;margin:0}
button{font-size:13px;padding:2px 14px}pre.error{border-color:#d55e00;color:#a13d00}.number{font-weight:bold;margin:18px 0 -12px}
.tip{position:fixed;pointer-events:none;background:#222;color:#fff;font-size:13px;padding:2px 8px;border-radius:4px;white-space:nowrap}
.tok-keyword{color:#7a2e8e}.tok-string,.tok-string2{color:#0a6640}.tok-number,.tok-bool{color:#a14400}.tok-comment{color:#666}
.tok-definition,.tok-typeName{color:#0057a0}</style>`;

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
      scrollable(textOf(output.data?.["text/html"]))
    }<p class="note">Save as ${files}.</p></div>`;
  }
  // Inline, so that its values can be read on hover. Its title would cover them.
  const picture = svgOf(output).replace(
    / role="img"([^>]*>)<title>.*?<\/title>/s,
    (_, rest) => ` role="img" aria-label="${escapeMarkup(caption)}"${rest}`,
  );
  const live = liveMarkupOf(output);
  const words = live ? "" : `${escapeMarkup(caption)} `;
  return `<div id="${id}">${number}<figure>${live || picture}` +
    `<figcaption>${words}Save as ${save("SVG", `figures/${id}.svg`)}.</figcaption></figure></div>`;
}

function renderCode(cell: NotebookCell, isEditable: boolean): string {
  const { id = "", source, metadata, outputs = [] } = cell;
  const needsKernel = isEditable && metadata.tags?.includes("needs-kernel");
  const label = needsKernel
    ? "Code that needs the Deno kernel, and cannot run in the browser"
    : "Code";
  return `<div class="cell${isEditable && !needsKernel ? " editable" : ""}" data-cell="${
    escapeMarkup(id)
  }"><details class="code" open><summary>${label}</summary>` +
    `<pre tabindex="0"><code>${highlight(textOf(source))}</code></pre></details>` +
    `<div class="outputs">${outputs.map(renderOutput).join("")}</div></div>`;
}

/** Gives each section an anchor, and lists them before the first. */
function withContents(article: string): string {
  const items: string[] = [];
  const anchored = article.replace(/<h2>(.*?)<\/h2>/g, (_, title) => {
    items.push(`<li><a href="#section-${items.length + 1}">${title}</a></li>`);
    return `<h2 id="section-${items.length}">${title}</h2>`;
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
  return `<pre class="output">${escapeMarkup(textOf(text ?? data["text/plain"]))}</pre>`;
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

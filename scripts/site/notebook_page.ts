import { htmlPage, scrollable } from "../../lib/view/page.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { exhibitOf, type Named, type Output, textOf, titleOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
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
  const links = [["index.html", "Verdicts"], ...all.map((one) => [pageOf(one), one.name]), [
    "explorer.html",
    "Explorer",
  ]];
  const items = links.map(([path, label]) =>
    `<a href="${up}${path}"${path === current ? ' aria-current="page"' : ""}>${
      escapeMarkup(label)
    }</a>`
  );
  return `<nav>${items.join("")}</nav>`;
}

function renderOutput(output: Output): string {
  const { data = {}, text } = output;
  const exhibit = exhibitOf(output);
  if (exhibit) {
    const id = slug(exhibit.id);
    const caption = escapeMarkup(exhibit.caption);
    return exhibit.kind === "figure"
      ? `<figure id="${id}"><a href="../figures/${id}.svg"><img src="../figures/${id}.svg" alt="${caption}"></a><figcaption>${caption}</figcaption></figure>`
      : `<div id="${id}">${
        scrollable(textOf(data["text/html"]))
      }<p class="note">Save as <a href="../tables/${id}.csv">CSV</a> or <a href="../tables/${id}.tex">LaTeX</a>.</p></div>`;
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

export function notebookPage(ran: Ran, all: Named[]): string {
  const cells = ran.notebook.cells.map((cell) =>
    cell.cell_type === "markdown"
      ? renderMarkdown(textOf(cell.source))
      : `<pre tabindex="0"><code>${escapeMarkup(textOf(cell.source))}</code></pre>${
        (cell.outputs ?? []).map(renderOutput).join("")
      }`
  );
  const body = `${navigation(all, pageOf(ran), "../")}<main>${
    ran.notRerun ? notRerunNotice(ran.notRerun) : ""
  }${cells.join("\n")}</main>`;
  return htmlPage(titleOf(ran), body, `<link rel="stylesheet" href="../assets/katex.min.css">`);
}

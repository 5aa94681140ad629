import katex from "katex";
import { Marked, type TokenizerAndRendererExtension } from "marked";
import { scrollable } from "../../lib/view/page.ts";
import { highlight } from "./highlight.ts";

/** `$…$` and `$$…$$`, typeset before Markdown can read their underscores. */
const mathematics: TokenizerAndRendererExtension = {
  name: "mathematics",
  level: "inline",
  start: (source) => source.indexOf("$"),
  tokenizer(source) {
    const match = /^\$\$([^$]+)\$\$|^\$([^$]+)\$/.exec(source);
    return match
      ? { type: "mathematics", raw: match[0], tex: match[1] ?? match[2], displayMode: !!match[1] }
      : undefined;
  },
  renderer: ({ tex, displayMode }) =>
    katex.renderToString(tex, { displayMode, throwOnError: false }),
};

const markdown = new Marked({
  extensions: [mathematics],
  renderer: {
    code: ({ text, lang }) =>
      lang === "ts" && `<pre tabindex="0"><code>${highlight(text)}</code></pre>`,
  },
});

/** A notebook links a function to its file. The site has no such files, but it has the reference. */
const LINK_TO_SOURCE = /href="\.\.\/lib\/[\w/]+\.ts"><code>([\w.]+)/g;

export function renderMarkdown(source: string): string {
  return markdown.parse(source, { async: false })
    .replace(/href="([\w-]+)\.ipynb/g, 'href="$1.html')
    .replace(LINK_TO_SOURCE, 'href="../reference.html#$1"><code>$1')
    .replace(/<table>.*?<\/table>/gs, scrollable);
}

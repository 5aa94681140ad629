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

export function renderMarkdown(source: string): string {
  return markdown.parse(source, { async: false }).replace(
    /href="([\w-]+)\.ipynb/g,
    'href="$1.html',
  ).replace(/<table>.*?<\/table>/gs, scrollable);
}

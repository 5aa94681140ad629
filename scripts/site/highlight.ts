import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { escapeMarkup } from "../../lib/view/text.ts";

const typescript = parser.configure({ dialect: "ts" });

/** TypeScript as markup, with a class on each token. */
export function highlight(code: string): string {
  let markup = "";
  highlightCode(
    code,
    typescript.parse(code),
    classHighlighter,
    (text, classes) =>
      markup += classes
        ? `<span class="${classes}">${escapeMarkup(text)}</span>`
        : escapeMarkup(text),
    () => markup += "\n",
  );
  return markup;
}

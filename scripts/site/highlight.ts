import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { escapeMarkup } from "../../lib/view/text.ts";

const typescript = parser.configure({ dialect: "ts" });

/** The colours of the tokens. */
export const CODE_STYLE = `
.tok-keyword{color:#7a2e8e}.tok-string,.tok-string2{color:#0a6640}.tok-number,.tok-bool{color:#a14400}.tok-comment{color:#666}
.tok-definition,.tok-typeName{color:#0057a0}`;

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

// An SVG as an image element. An untrusted JupyterLab hides SVG outputs, but shows this.

import { withShortPaths } from "./short_paths.ts";
import { escapeMarkup } from "./text.ts";

const SOURCE_START = "data:image/svg+xml,";
/** Only what would end or change a URL or an attribute: Base64 would add a third to the size. */
const UNSAFE = /[%#?<>"&\p{Cc}]/gu;

/** It fits its container even where styles are stripped, and otherwise never grows. */
export function pictureMarkup(svg: string, description: string): string {
  const source = SOURCE_START + withShortPaths(svg).replace(UNSAFE, encodeURIComponent);
  const width = /<svg\b[^>]*? width="([\d.]+)"/.exec(svg)?.[1];
  const limit = width ? ` style="max-width:${width}px"` : "";
  return `<img src="${source}" alt="${escapeMarkup(description)}" width="100%"${limit}>`;
}

/** The SVG of the first picture in `markup`, or nothing. */
export function svgInMarkup(markup: string): string {
  const [, source = ""] = markup.split(`<img src="${SOURCE_START}`, 2);
  return decodeURIComponent(source.split('"', 1)[0]);
}

// Elements as strict XML. A document writes HTML, which an image element or a PDF cannot read.

import { escapeMarkup, printable } from "../text.ts";
import { FONT_SIZE } from "../theme.ts";

const TEXT_NODE = 3;
const GEOMETRY = /^(d|transform|c?[xy][12]?|width|height)$/;

/** An estimate in pixels, on the wide side. */
export function textWidth(text: string, fontSize = FONT_SIZE): number {
  return 0.58 * fontSize * text.length;
}

export const textMarkup = (text: string): string => escapeMarkup(printable(text));

/** A tenth of a pixel is enough, and it halves the size of the files. */
const inTenths = (geometry: string): string =>
  geometry.replace(/-?\d+\.\d{2,}(e-\d+)?/g, (word) => String(Math.round(Number(word) * 10) / 10));

/** An element's attributes, each after a space. */
export function attributesMarkup(element: Element, without: readonly string[] = []): string {
  const kept = [...element.attributes].filter(({ name }) => !without.includes(name));
  return kept.map(({ name, value }) => {
    // The variable is set by Plot's style sheet, which is left out.
    const plain = value.replaceAll("var(--plot-background)", "white");
    const short = GEOMETRY.test(name) && !plain.includes("scale(") ? inTenths(plain) : plain;
    return ` ${name.replace("xlink:", "")}="${textMarkup(short)}"`;
  }).join("");
}

/** What is inside an element, without style sheets. */
export function childrenMarkup(parent: Element): string {
  return [...parent.childNodes].map((node) => {
    if (node.nodeType === TEXT_NODE) return textMarkup(node.textContent ?? "");
    const element = node as Element;
    const tag = element.localName;
    if (!element.attributes || tag === "style") return "";
    const inside = childrenMarkup(element);
    return `<${tag}${attributesMarkup(element)}${inside ? `>${inside}</${tag}>` : "/>"}`;
  }).join("");
}

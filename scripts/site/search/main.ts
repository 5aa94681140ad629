// Runs in the browser: lists what matches the search page's query.

import { keepInAddress } from "./address.ts";
import { type Findable, KINDS } from "./findable.ts";
import { hasAll, termsOf } from "./match.ts";

const findables: Findable[] = JSON.parse(document.querySelector("#findables")!.textContent!);
const index = findables.map((one) => ({
  ...one,
  titleTerms: termsOf(one.title),
  terms: termsOf([one.title, one.detail, one.keywords].join(" | ")),
}));
const form = document.querySelector<HTMLFormElement>("main form")!;
const box = form.querySelector("input")!;

function element(tag: string, properties: object, ...children: Node[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function itemOf({ title, detail, link }: Findable): HTMLElement {
  const note = element("span", { className: "note", textContent: detail });
  return element("li", {}, element("a", { href: link, textContent: title }), note);
}

/** First comes what has the query in its title, and the less else the better. */
function search(wanted: string[]): Findable[] {
  const rankOf = ({ title, titleTerms }: typeof index[number]): number =>
    hasAll(titleTerms, wanted) ? 1 / title.length : 0;
  return index.filter(({ terms }) => hasAll(terms, wanted)).sort((a, b) => rankOf(b) - rankOf(a));
}

keepInAddress(form, () => {
  const wanted = termsOf(box.value);
  const found = wanted.length ? search(wanted) : [];
  const sections = KINDS.flatMap((kind) => {
    const items = found.filter((one) => one.kind === kind).map(itemOf);
    const heading = element("h2", { textContent: `${kind} (${items.length})` });
    return items.length ? element("section", {}, heading, element("ul", {}, ...items)) : [];
  });
  document.querySelector("#found")!.replaceChildren(...sections);
  const count = found.length
    ? `${found.length} found.`
    : "Nothing has all of that. Try fewer words.";
  document.querySelector("#count")!.textContent = box.value.trim() && count;
});

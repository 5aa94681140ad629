// Runs in the browser: filters the front page's list of claims.

import { keepInAddress } from "./address.ts";
import { hasAll, termsOf } from "./match.ts";

const form = document.querySelector<HTMLFormElement>("#filters")!;
const rows = [...document.querySelectorAll<HTMLTableRowElement>("#claims tbody tr")];
const terms = rows.map((row) => {
  const pieces = [...row.cells].flatMap((cell) => [...cell.childNodes]);
  return termsOf(pieces.map((piece) => piece.textContent).join(" | "));
});

keepInAddress(form, () => {
  const { verdict, section, words } = Object.fromEntries(new FormData(form));
  const wanted = termsOf(String(words));
  rows.forEach((row, i) => {
    const isChosen = (!verdict || row.dataset.verdict === verdict) &&
      (!section || row.dataset.section === section);
    row.hidden = !(isChosen && hasAll(terms[i], wanted));
  });
  form.querySelector("output")!.value = `${rows.filter((row) => !row.hidden).length} shown`;
});

// A mark leads to its row even if the filter hides that.
addEventListener("hashchange", () => {
  const row = document.querySelector("#claims tr:target[hidden]");
  if (!row) return;
  form.reset();
  form.dispatchEvent(new Event("input"));
  row.scrollIntoView();
});

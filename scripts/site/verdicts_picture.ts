// The front page's picture of the verdicts as one SVG, for the README.

import { claims as paperClaims } from "../../lib/mod.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { type LinkedClaim, type Outcome, OUTCOME_WORDS, outcomeOf, OUTCOMES } from "./claims.ts";
import { OUTCOME_MARKS, type OverviewRow, overviewRows } from "./overview.ts";

/** In pixels. */
const SIZE = {
  width: 1000,
  margin: 12,
  key: 40,
  label: 370,
  mark: 8,
  step: 10,
  gap: 6,
  baseline: 9,
};
/** A generous mean width of a letter, by which the key is spaced. */
const LETTER_WIDTH = 6.6;
const MARKS_PER_LINE = Math.floor((SIZE.width - SIZE.label - SIZE.margin) / SIZE.step);

function markAt(outcome: Outcome, x: number, y: number): string {
  return `<use href="#${outcome}" x="${x}" y="${y}"/>`;
}

function markDefinition(outcome: Outcome): string {
  const { fill, stroke, isRound } = OUTCOME_MARKS[outcome];
  return `<rect id="${outcome}" width="${SIZE.mark}" height="${SIZE.mark}" ` +
    `rx="${isRound ? SIZE.mark / 2 : 0}" fill="${fill}" stroke="${stroke}"/>`;
}

function keyOf(claims: LinkedClaim[]): string {
  const distinct = paperClaims.distinctResults(claims);
  let x = SIZE.margin;
  return OUTCOMES.map((outcome) => {
    const count = distinct.filter((claim) => outcomeOf(claim) === outcome).length;
    const words = `${count} ${OUTCOME_WORDS[outcome]}`;
    const entry = markAt(outcome, x, SIZE.margin) +
      `<text x="${x + 1.5 * SIZE.step}" y="${SIZE.margin + SIZE.baseline}">${words}</text>`;
    x += Math.round(LETTER_WIDTH * words.length) + 3 * SIZE.step;
    return entry;
  }).join("");
}

function rowAt({ name, title, results }: OverviewRow, top: number): string {
  const marks = results.map((claim, i) =>
    markAt(
      outcomeOf(claim),
      SIZE.label + SIZE.step * (i % MARKS_PER_LINE),
      top + SIZE.step * Math.floor(i / MARKS_PER_LINE),
    )
  );
  return `<text x="${SIZE.margin}" y="${top + SIZE.baseline}"><tspan font-weight="bold">` +
    `${escapeMarkup(name)}</tspan> ${escapeMarkup(title)}</text>${marks.join("")}`;
}

export function verdictsPicture(claims: LinkedClaim[]): string {
  let top = SIZE.key;
  const rows = overviewRows(claims).map((row) => {
    const markup = rowAt(row, top);
    top += SIZE.step * Math.ceil(row.results.length / MARKS_PER_LINE) + SIZE.gap;
    return markup;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE.width}" height="${top + SIZE.gap}" ` +
    `viewBox="0 0 ${SIZE.width} ${
      top + SIZE.gap
    }" font-family="Helvetica, Arial, sans-serif" font-size="12">`,
    `<defs>${OUTCOMES.map(markDefinition).join("")}</defs>`,
    `<rect width="100%" height="100%" fill="#fff"/>${keyOf(claims)}`,
    ...rows,
    "</svg>\n",
  ].join("\n");
}

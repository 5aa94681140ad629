// Which column of numbers most likely holds the cases, by its header and its values.
import { InputError } from "../../core/input_error.ts";
import type { Table } from "../table.ts";
import { isDerived, isRolling, speaksOfCases, speaksOfOthers } from "./headers.ts";
import { holds, sampleOf } from "./samples.ts";
import { headerWords, speaksOf } from "./vocabulary.ts";

export interface Candidate {
  index: number;
  /** Whole numbers, under a header that speaks of no rate, share or rolling window. */
  isPlain: boolean;
  namesCases: boolean;
  score: number;
}

const CODE_WORD =
  /\b(id|ids|code|codes|codice|codigo|cod|fips|zip|postcode|plz|ags|geoid|key|uid|nuts\d?|lat|lon|lng)\b/;
/** A fraction, where three digits after the mark may instead be thousands. */
const FRACTION = /^0[.,]\d*[1-9]|[.,](?!\d{3}$)\d*[1-9]\d*$|%/;
const MOST_LISTED = 8;
const speaksOfDenominator = speaksOf("tests", "denominator");
const speaksOfGroup = speaksOf("group");
const speaksOfTotal = speaksOf("total");

export function holdsFractions(table: Table, index: number): boolean {
  return holds(sampleOf(table, index), (text) => FRACTION.test(text));
}

export function isCode(header: string): boolean {
  return CODE_WORD.test(headerWords(header));
}

/** Whether a header names a code, or what the cases are a part of. Neither is ever offered. */
export function isNoCount(header: string): boolean {
  return isCode(header) ||
    speaksOfDenominator(header) && !speaksOfCases(header) && !isDerived(header);
}

export function candidateOf(table: Table, index: number): Candidate {
  const header = table.headers[index];
  const words = headerWords(header);
  const { filled, distinct } = sampleOf(table, index);
  const isPlain = !isDerived(header) && !filled.some((text) => FRACTION.test(text));
  const isOther = speaksOfOthers(header);
  const namesCases = speaksOfCases(header) && !isOther;
  // In order of weight: it varies, it is of cases, it is plain, and it is new or of everybody.
  const score = 16 * Number(distinct > 1) - 8 * Number(isOther) + 4 * Number(namesCases) +
    5 * Number(isPlain) - Number(isRolling(header)) +
    Number(speaksOfTotal(header) || /\b(all|new)\b/.test(words)) -
    Number(speaksOfGroup(header));
  return { index, isPlain, namesCases, score };
}

/** The best first. */
export function rankCandidates(table: Table, indices: number[]): Candidate[] {
  return indices.map((index) => candidateOf(table, index)).sort((a, b) => b.score - a.score);
}

/** Lists the candidates with some values. It suggests `guess`, or else one that stands out. */
export function unclearCases(table: Table, ranked: Candidate[], guess?: string): InputError {
  const listed = ranked.slice(0, MOST_LISTED).map(({ index }) => {
    const values = [...new Set(sampleOf(table, index).filled)].slice(0, 3);
    return `"${table.headers[index].slice(0, 40)}" (${values.join(", ").slice(0, 40)})`;
  });
  const [best, next] = ranked;
  const standsOut = !next || best.score > next.score;
  const choice = guess ?? (standsOut ? table.headers[best.index] : undefined);
  return new InputError(
    `${table.name} has no cases column that is clear. Name it with \`columns.cases\`. ` +
      `It may be ${listed.join("; ")}.`,
    { code: "no-column", suggestion: choice ? { "columns.cases": choice } : undefined },
  );
}

// What a claim is called for a reader, who knows the paper and not our keys.

import type { Claim } from "../../view/exhibit.ts";
import { keyOf } from "./count.ts";

const WORDS: Record<string, string> = {
  infected: "MRPE of I",
  removed: "MRPE of R",
  both: "MRPE of I and R",
  rate: "selection rate",
  sd: "standard deviation",
  nearby: "neighbours by distance",
  similar: "neighbours by similarity",
  low: "95% low",
  high: "95% high",
  p: "p-value",
  alpha: "α",
  stayHome: "stay-at-home order",
  exponentialChangePoints: "change points with the exponential u(t)",
};
const SYMBOLS: Record<string, string> = { beta: "β", gamma: "γ", phi: "φ" };
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** @example partInWords("beta2") // "β₂" */
export function partInWords(part: string): string {
  const [, rate, digits] = /^(beta|gamma|phi)(\d+)$/.exec(part) ?? [];
  if (rate) return SYMBOLS[rate] + digits.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
  return WORDS[part] ?? part.replace(/(?<=[a-z])[A-Z\d]/g, (start) => ` ${start.toLowerCase()}`);
}

/** @example keyInWords("A/8/beta1/mean") // "Scenario A, blocks of 8 · β₁ · mean" */
export function keyInWords(key: string): string {
  return key.replace(/^(\w)\/(\d+)/, "Scenario $1, blocks of $2").split("/").map(partInWords).join(
    " · ",
  );
}

/** A statement's own words, or those of a table's cell. */
export function nameOf(claim: Claim): string {
  return claim.statement ?? keyInWords(keyOf(claim));
}

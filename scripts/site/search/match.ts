// What a query matches. The site's search and the front page's filter share it.

const SYMBOLS: Record<string, string> = { α: "alpha", β: "beta", γ: "gamma", φ: "phi" };

/** A name and its number are one term, so that "Table 1" is neither Table 10 nor any other 1. */
const NUMBERED =
  /\b(?:(tab)(?:le)?|(fig)(?:ure)?|(model|theorem))\.?\s*(s?\d+(?:\.\d+)?)\b|\b(scenario) ([a-z])\b/g;
const TERM =
  /\p{L}+#[\w.]+(?<!\.)|\d{4}-\d\d?(?:-\d\d?)?|(?:\d{1,3}(?:,\d{3})+\b|\d*\.?\d+)(?:e-?\d+)?|\p{L}[\p{L}\d]*/gu;
const IN_FULL: Record<string, string> = { tab: "table", fig: "figure" };

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10 };

/** The journal numbers its tables so. */
function fromRoman(numeral: string): number {
  const values = [...numeral].map((letter) => ROMAN[letter]);
  return values.reduce((total, value, i) => total + (value < values[i + 1] ? -value : value), 0);
}

const numberOf = (term: string): number => Number(term.replaceAll(",", ""));
const isNumber = (term: string): boolean => Number.isFinite(numberOf(term));

/** @example termsOf("Fig. 2: β₁ is 8e-04") // ["figure#2", "beta1", "is", "0.0008"] */
export function termsOf(text: string): string[] {
  const plain = text.normalize("NFKC").toLowerCase()
    .replace(/[αβγφ]/g, (symbol) => SYMBOLS[symbol])
    .replace(/\b(tab(?:le)?\.?\s+)([ivx]+)\b/g, (_, name, numeral) => name + fromRoman(numeral))
    .replace(NUMBERED, (_, ...groups) => {
      const [name, number] = groups.slice(0, 6).filter(Boolean);
      return `${IN_FULL[name] ?? name}#${number}`;
    });
  return (plain.match(TERM) ?? []).map((term) => isNumber(term) ? String(numberOf(term)) : term);
}

/** A number or a single letter must be whole, and a word may be part of one. Model 2 has Model 2.1. */
function isMetBy(wanted: string, term: string): boolean {
  if (wanted.includes("#")) return term === wanted || term.startsWith(`${wanted}.`);
  return wanted.length === 1 || isNumber(wanted) ? term === wanted : term.includes(wanted);
}

export function hasAll(terms: string[], wanted: string[]): boolean {
  return wanted.every((one) => terms.some((term) => isMetBy(one, term)));
}

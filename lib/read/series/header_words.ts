// What the words about a column say of its numbers. They are evidence, and the values may overrule them.
import { kindByHeader, speaksOfRunning } from "../layouts/headers.ts";
import type { Hints } from "../layouts/observations.ts";
import { headerWords, speaksOf } from "../layouts/vocabulary.ts";

const allWords = (hints?: Hints): string =>
  hints ? [hints.header, ...hints.labels].map(headerWords).join(" ; ") : "";

/** What the header says of the counts' kind, or else the labels. */
export function kindByWords(hints?: Hints): "cumulative" | "total" | "daily" | undefined {
  const said = kindByHeader(hints?.header ?? "");
  return said ?? (hints?.labels.some(speaksOfRunning) ? "cumulative" : undefined);
}

const PER_PEOPLE =
  /\b(per|pro|je|por|pour) ?(10{3,}|10{0,2} (k|m|000)|million|thousand|hundred thousand|capita|pop)|\b100 (k|000)\b|\b100000\b/;
/** The CDC's weighted and unweighted ILI are percentages. */
const ILI = /\bw ?ili\b/;
const ENDS_IN_RATE = /(?<!accu|mode|sepa|gene|emi|corpo|governo)rates?\b/;
const COUNTED = /case|count|death|confirm|onset|anzahl|\b(number|num|n|i)\b/;
const SPEAKS_OF = {
  percent: speaksOf("percent"),
  proportion: speaksOf("proportion"),
  rate: speaksOf("rate"),
  incidence: speaksOf("incidence"),
  people: speaksOf("cases", "infected", "deaths", "recovered", "hospital", "modelled"),
  average: speaksOf("average"),
  sum: speaksOf("sum"),
  moving: speaksOf("moving"),
};

/** "Incidence" names new cases as often as a rate. */
export function unitByWords(
  hints?: Hints,
): "percent" | "proportion" | "rate" | "incidence" | "count" | undefined {
  const words = allWords(hints);
  if (PER_PEOPLE.test(words)) return "rate";
  if (SPEAKS_OF.percent(words) || ILI.test(words)) return "percent";
  if (SPEAKS_OF.proportion(words)) return "proportion";
  if (SPEAKS_OF.rate(words) || ENDS_IN_RATE.test(words)) return "rate";
  if (SPEAKS_OF.incidence(words)) return "incidence";
  return SPEAKS_OF.people(words) || COUNTED.test(words) ? "count" : undefined;
}

const DAYS =
  /\b(\d\d?) (?:days?|d|da|dma|tage?n?|t|jours?|j|dias|giorni)\b|\b(?:avg|average|mean|ma|sum|roll|rolling|last|inzidenz|incidence) (\d\d?)$/;
const WEEKS = /\b([2-4]) (weeks?|wk)\b/;
/** Such days define a case, as in "deaths within 28 days", or are an age. */
const NO_WINDOW = /\b(within|aged?|lag|delay|ago|ahead)\b|deaths (28|60) days/;

export interface WindowWords {
  days?: number;
  isMoving: boolean;
  isAverage?: boolean;
  isCentred: boolean;
}

export function windowByWords(hints?: Hints): WindowWords {
  const words = allWords(hints).replace(/\bseven\b/, "7").replace(/\bfourteen\b/, "14");
  const lengths = words.split(" ; ").filter((part) => !NO_WINDOW.test(part)).map((part) => {
    const match = DAYS.exec(part);
    return match ? Number(match[1] ?? match[2]) : 7 * Number(WEEKS.exec(part)?.[1]);
  });
  return {
    days: lengths.find((days) => days > 1 && days <= 31),
    isMoving: SPEAKS_OF.moving(words),
    isAverage: SPEAKS_OF.average(words) || (SPEAKS_OF.sum(words) ? false : undefined),
    isCentred: /cent(e?red|re)\b/.test(words),
  };
}

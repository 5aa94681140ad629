// What the words about a column say of its numbers. They are evidence, and the values may overrule them.
import type { Hints } from "../layouts/observations.ts";

/** Lower-case words with a space between them: "newCases7Day" gives "new cases 7 day". */
function spaced(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/\d+|%/g, " $& ")
    .toLowerCase().replace(/[^\p{L}\p{N}%]+/gu, " ").trim();
}

const allWords = (hints?: Hints): string =>
  hints ? [hints.header, ...hints.labels].map(spaced).join(" ; ") : "";

const RUNNING = /\b[ck]um|cumul|kumul|acumul|\brunning total|\bto date\b|\bytd\b|\bso far\b/;
const NEW =
  /\bnew|new\b|daily|weekly|monthly|^incidence$|\b(inc|incident|neue?|nuevos|nuovi|novos|nouveaux)\b/;
const TOTAL = /total|gesamt/;

/** "Total" may be over time, or over groups or the days of a week. */
export function kindByWords(hints?: Hints): "cumulative" | "total" | "daily" | undefined {
  const header = spaced(hints?.header ?? "");
  if (RUNNING.test(header)) return "cumulative";
  if (NEW.test(header)) return "daily";
  if (TOTAL.test(header)) return "total";
  return RUNNING.test(allWords(hints)) ? "cumulative" : undefined;
}

const PER_PEOPLE =
  /\b(per|pro|je|por|pour) ?(10{3,}|10{0,2} (k|m|000)|million|thousand|hundred thousand|capita|pop)|\b100 (k|000)\b|\b100000\b/;
const PERCENT = /%|percent|per cent\b|\b(pct|perc)\b|prozent|porcent|pourcent|\bw ?ili\b/;
const PROPORTION = /proportion|positivity|positive rate|anteil|\b(prop|share|fraction|frac)\b/;
const RATE = /(?<!accu|mode|sepa|gene|emi|corpo|governo)rates?\b|\b(taux|tasa|tasso|taxa)\b/;
const INCIDENCE = /inciden[cz]|inzidenz/;
const COUNTED =
  /case|count|death|confirm|admi|hosp|infect|onset|falle|fallzahl|anzahl|\b(cas|casos|casi|number|num|n|i)\b|model|expect|fitted|estimat|predict|simul/;

/** "Incidence" names new cases as often as a rate. */
export function unitByWords(
  hints?: Hints,
): "percent" | "proportion" | "rate" | "incidence" | "count" | undefined {
  const words = allWords(hints);
  if (PER_PEOPLE.test(words)) return "rate";
  if (PERCENT.test(words)) return "percent";
  if (PROPORTION.test(words)) return "proportion";
  if (RATE.test(words)) return "rate";
  if (INCIDENCE.test(words)) return "incidence";
  return COUNTED.test(words) ? "count" : undefined;
}

const AVERAGE = /average|mean|smooth|mittel|moyenne|promedio|\b(avg|ave?|s?ma|dma|da|media)\b/;
const SUM = /\b(sum|summe|total)\b/;
const MOVING = /rolling|moving|smoothed|trailing|gleitend|glissant|\b(movil|mobile|roll)\b/;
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
    isMoving: MOVING.test(words),
    isAverage: AVERAGE.test(words) || (SUM.test(words) ? false : undefined),
    isCentred: /cent(e?red|re)\b/.test(words),
  };
}

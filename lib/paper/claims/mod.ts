export { CLAIM_COUNT, EXHIBITS } from "./published.ts";
export { RULES_IN_WORDS, TOO_NOISY } from "./rules.ts";

export { causeOf, CAUSES, RULED_OUT } from "./causes.ts";
export {
  asStatedOn,
  CONCLUSIONS,
  type Extent,
  extentOfCheck,
  holdsOn,
  reproducesOn,
  verdictOn,
} from "./conclusions.ts";
export {
  distinctResults,
  keyOf,
  kindOf,
  matchOf,
  needsDeparture,
  tally,
  VERDICTS,
} from "./count.ts";
export { fooledRates } from "./power.ts";
export { nameOf, partInWords } from "./names.ts";
export { numbersOf } from "./published.ts";
export type { Cause } from "./causes.ts";
export type { Conclusion } from "./conclusions.ts";
export { asVerdicts, type MaybeOnce } from "./awaiting.ts";

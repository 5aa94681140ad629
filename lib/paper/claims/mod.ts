export { EXHIBITS } from "./published.ts";
export { RULES_IN_WORDS } from "./rules.ts";

export { causeOf, CAUSES, RULED_OUT } from "./causes.ts";
export { CONCLUSIONS, type Extent, holdsOn, reproducesOn, verdictOn } from "./conclusions.ts";
export { distinctResults, keyOf, kindOf, needsDeparture, tally, VERDICTS } from "./count.ts";
export { numbersOf } from "./published.ts";
export type { Cause } from "./causes.ts";
export type { Conclusion } from "./conclusions.ts";

export { EXHIBITS } from "./published.ts";
export { RULES_IN_WORDS } from "./rules.ts";

// What the explorer's page needs of the paper when it is built. This is not part of the public API.
export { printedDates, published } from "./paper/claims/published.ts";
export { authorsRun, departureOf } from "./paper/replay.ts";
export { FIVE_STATES, settingsFor, SIX_STATES, TEST_DAYS } from "./paper/settings.ts";

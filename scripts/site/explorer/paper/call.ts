// From the choices to the library's options. The fit and the printed call both come from these.
import type { FitOptions } from "../../../../lib/analysis/fit_options.ts";
import type { ModelName } from "../../../../lib/sir/hybrid.ts";
import { type Choices, type Name, NO_CORRECTION, SEARCHED } from "./choices.ts";
import type { Replay } from "./states.ts";

function underReportingOf({ a, horizon }: Choices): FitOptions["underReporting"] {
  if (a === NO_CORRECTION) return { form: "none" };
  return { form: "quadratic", ...a !== SEARCHED && { a: Number(a) }, horizon: Number(horizon) };
}

/** The options to lay over `authorsRun`. */
export function addedOptions(replay: Replay, choices: Choices): FitOptions {
  const isMoved = (name: Name): boolean => choices[name] !== replay.choices[name];
  return {
    model: choices.model as ModelName,
    ...replay.testDays > 0 && { testDays: replay.testDays },
    ...isMoved("k") && { removedPerDeath: Number(choices.k) },
    ...isMoved("block") && { blockDays: Number(choices.block) },
    ...(isMoved("a") || isMoved("horizon")) && { underReporting: underReportingOf(choices) },
    ...isMoved("seed") && { seed: Number(choices.seed) },
  };
}

function asCode(value: unknown): string {
  if (typeof value !== "object") return JSON.stringify(value);
  const members = Object.entries(value!).map(([name, member]) => `${name}: ${asCode(member)}`);
  return `{ ${members.join(", ")} }`;
}

/** A program that repeats the fit. */
export function libraryCall(state: string, added: FitOptions): string {
  return [
    'import { fitCounts, loadStates, regional } from "hybrid-sir";',
    "",
    "const fit = fitCounts(await loadStates(), {",
    `  ...regional.authorsRun(${asCode(state)}),`,
    ...Object.entries(added).map(([name, value]) => `  ${name}: ${asCode(value)},`),
    "});",
    "console.log(fit.changePoints, fit.spatial?.alpha, fit.test?.errors);",
  ].join("\n");
}

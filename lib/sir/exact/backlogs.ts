import type { Flow } from "../../changepoints/cost.ts";
import type { CleanFlow } from "../../reports/exact_policy.ts";

export type Flows = [beta: CleanFlow, gamma: CleanFlow];

/** An outlier below this share of I cannot pass for a change. */
const VISIBLE_SHARE = 0.05;
/** A change that an outlier causes can be dated this many days early. */
const DATE_SLACK = 14;
const MOST_TRIED = 3;

/** The few outlier days that make up the largest part of I at one of the later `changes`. */
export function influentialOutliers([beta, gamma]: Flows, changes: number[]): number[] {
  const found: { day: number; share: number }[] = [];
  for (let day = 0; day < beta.events.length; day++) {
    const shift = Math.abs(beta.excess[day] - gamma.excess[day]);
    if (shift === 0) continue;
    const later = changes.filter((change) => change > day - DATE_SLACK);
    const share = Math.max(0, ...later.map((change) => shift / gamma.exposure[change]));
    if (share > VISIBLE_SHARE) found.push({ day, share });
  }
  return found.sort((a, b) => b.share - a.share).slice(0, MOST_TRIED).map(({ day }) => day);
}

/** The flows with the exposures of `other`. Undefined if that would empty I. */
export function withExposures(
  [beta, gamma]: Flows,
  other: { beta: Flow; gamma: Flow },
): Flows | undefined {
  const infected = other.gamma.exposure;
  if (infected.some((count, t) => count <= 0 && gamma.exposure[t] > 0)) return undefined;
  return [{ ...beta, exposure: other.beta.exposure }, { ...gamma, exposure: infected }];
}

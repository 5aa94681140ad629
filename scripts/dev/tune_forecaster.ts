// The search behind lib/forecast/projection/settings.ts, from those values. It sees no data after 2020.
import { mean, sum } from "../../lib/core/arrays.ts";
import { dayOfDate, daysBetween } from "../../lib/core/dates.ts";
import { commonGrowth, dailyCases, projectionsOf } from "../../lib/forecast/projection/project.ts";
import { SETTINGS, type Settings } from "../../lib/forecast/projection/settings.ts";
import { trackCases } from "../../lib/forecast/projection/track.ts";
import { loadStates } from "../../lib/mod.ts";
import { countsUntil } from "../../lib/reports/counts.ts";

const regions = (await loadStates()).regions.map((region) => countsUntil(region, "2020-12-31"));

/** Mean log MAE over states, and over the next day, the next week and the week after. */
function loss(settings: Settings): number {
  const growth = commonGrowth(regions, settings);
  return mean(regions.flatMap((counts) => {
    const daily = dailyCases(counts);
    const forecasts = projectionsOf(
      trackCases(daily, settings),
      dayOfDate(counts.start),
      growth,
      settings,
    );
    return [[0, 1], [0, 7], [7, 14]].map(([from, to]) => {
      let total = 0;
      for (
        let origin = daysBetween(counts.start, "2020-07-01");
        origin + to < daily.length;
        origin++
      ) {
        total += Math.abs(
          sum(forecasts(origin), from, to) - sum(daily, origin + from + 1, origin + to + 1),
        );
      }
      return Math.log(total);
    });
  }));
}

let best = { ...SETTINGS };
let lowest = loss(best);
for (const step of [0.2, 0.1, 0.1, 0.05, 0.05]) {
  for (const key of Object.keys(best) as (keyof Settings)[]) {
    const [scale, least, most] = key === "backlogCap" ? [5, 1.5, 5] : [1, 0, 1];
    for (const move of [step * scale, -step * scale]) {
      const trial = { ...best, [key]: Number((best[key] + move).toFixed(2)) };
      const value = trial[key] >= least && trial[key] <= most ? loss(trial) : Infinity;
      if (value < lowest - 1e-4) {
        best = trial;
        lowest = value;
      }
    }
  }
}
console.log(best, lowest);

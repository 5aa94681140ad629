// The search behind lib/forecast/projection/settings.ts, from those values. It sees no data after 2020.
import { mean, sum } from "../../lib/core/arrays.ts";
import { daysBetween } from "../../lib/core/dates.ts";
import { commonGrowth, projectionsOf, trackOf } from "../../lib/forecast/projection/project.ts";
import { SETTINGS, type Settings } from "../../lib/forecast/projection/settings.ts";
import { loadStates } from "../../lib/mod.ts";
import { reportSeriesOf } from "../../lib/reports/case_reports.ts";
import { countsUntil } from "../../lib/reports/counts.ts";
import { countsByDay } from "../../lib/reports/running.ts";

const regions = (await loadStates()).regions.map((region) =>
  reportSeriesOf(countsUntil(region, "2020-12-31"))
);

/** Mean log MAE over states, and over the next day, the next week and the week after. */
function loss(settings: Settings): number {
  const tracks = regions.map((reports) => trackOf(reports, undefined, settings));
  const growth = commonGrowth(tracks);
  return mean(regions.flatMap((reports, i) => {
    const daily = countsByDay(reports);
    const forecasts = projectionsOf(tracks[i], growth, settings);
    return [[0, 1], [0, 7], [7, 14]].map(([from, to]) => {
      let total = 0;
      for (
        let origin = daysBetween(reports.start, "2020-07-01");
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
    for (const move of [step, -step]) {
      const trial = { ...best, [key]: Number((best[key] + move).toFixed(2)) };
      const value = trial[key] >= 0 && trial[key] <= 1 ? loss(trial) : Infinity;
      if (value < lowest - 1e-4) {
        best = trial;
        lowest = value;
      }
    }
  }
}
console.log(best, lowest);

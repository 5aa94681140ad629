import { pairOf, type Series } from "./series.ts";

/** With fewer cases a day than this, a run of empty days may be chance. */
const LEAST_DAILY_CASES = 3;

/** Each pair of report days with silent days between them and a backlog on the second. */
export function reportingGaps({ infected, removed }: Series): [from: number, to: number][] {
  const gaps: [number, number][] = [];
  for (let day = 1, last = 0; day < infected.length; day++) {
    const cases = infected[day] + removed[day] - infected[last] - removed[last];
    if (Math.abs(cases) < 1e-9 * Math.abs(removed[day]) || cases === 0) continue;
    if (day - last > 1 && cases >= LEAST_DAILY_CASES * (day - last)) gaps.push([last, day]);
    last = day;
  }
  return gaps;
}

/** Draws I and R as straight lines through each reporting gap. Report days keep their counts. */
export function fillReportingGaps(series: Series): Series {
  const gaps = reportingGaps(series);
  const filled = pairOf((key) => {
    const values = [...series[key]];
    for (const [from, to] of gaps) {
      const step = (values[to] - values[from]) / (to - from);
      for (let day = from + 1; day < to; day++) values[day] = values[from] + step * (day - from);
    }
    return values;
  });
  return { ...series, ...filled };
}

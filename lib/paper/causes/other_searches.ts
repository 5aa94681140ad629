// Searches that the replay does not cover.

import type { FitOptions } from "../../analysis/fit_options.ts";
import { mean, range } from "../../core/arrays.ts";
import { dateOfDay, dayOfDate } from "../../core/dates.ts";
import { agreement } from "../../sir/detector/agreement.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { printedDates, published } from "../claims/published.ts";
import { fitSir } from "../fits.ts";
import { datesOf, publishedDates } from "../regional/subjects.ts";
import { type PaperData, SIX_STATES } from "../settings.ts";

const foundBy = (data: PaperData, options: FitOptions): number[] =>
  datesOf(fitSir(data, options)).map(dayOfDate);

/** The published dates under random starts from the kit's own stream, with nothing else changed. */
export function randomStartsTable(states: PaperData, seeds = 200): Table {
  const rows = SIX_STATES.map((region) => {
    const printed = publishedDates(region, "changePoints").map(dayOfDate);
    const runs = range(seeds).map((i) =>
      foundBy(states, { region, clustering: "random", seed: i + 1 })
    );
    const share = (test: (days: number[]) => boolean): string =>
      percent(mean(runs.map((days) => Number(test(days)))));
    const exact = `${foundBy(states, { region })}`;
    return [
      region,
      printed.map((day) => `${dateOfDay(day)}: ${share((days) => days.includes(day))}`).join(", "),
      share((days) => `${days}` === `${printed}`),
      share((days) => `${days}` === exact),
      new Set(runs.map(String)).size,
    ];
  });
  return new Table(
    {
      id: "causes-random-starts",
      caption: `Change points under ${seeds} random starts of k-means.`,
    },
    [
      "State",
      "Each published date",
      "The published set",
      "The set of exact k-means",
      "Different sets",
    ],
    rows,
  );
}

/** The exponential u(t), for which the paper gives neither b nor a grid of a. */
export function exponentialSettingsTable(states: PaperData): Table {
  const region = "California";
  const printed = printedDates(published(`${region}/exponentialChangePoints`)).map(dayOfDate);
  const runs = [5, 10, 20].flatMap((b) =>
    [0.01, 0.02, 0.03, 0.05, 0.1].map((a) => ({
      a,
      b,
      days: foundBy(states, { region, underReporting: { form: "exponential", a, b } }),
    }))
  );
  const rows = runs.filter(({ days }) => agreement(days, printed, 0) > 0.6)
    .map((
      { a, b, days },
    ) => [b, a, days.map(dateOfDay).join(", "), `${days}` === `${printed}` ? "yes" : "no"]);
  const caption =
    `California with the exponential u(t): those of ${runs.length} settings that come near the published dates.`;
  return new Table({ id: "causes-exponential", caption }, [
    "b",
    "a",
    "Change points",
    "As published",
  ], rows);
}

// What the paper does not say, and a reader should know. Each table hands the front page a sentence.

import { leastBy, sum } from "../../core/arrays.ts";
import { noticesOf } from "../../core/notice.ts";
import { segmentOfRow } from "../../sir/segment_rates.ts";
import { casesOf } from "../../sir/series.ts";
import { clearWeeks } from "../../sir/trend_check.ts";
import { Table } from "../../view/table.ts";
import { formatNumber } from "../../view/text.ts";
import { fitSir } from "../fits.ts";
import { leftOut } from "../own_run.ts";
import {
  datesOf,
  errorOf,
  fitEveryModel,
  type Forecasted,
  publishedDates,
  type RegionalStudy,
} from "./subjects.ts";
import { neighborNames } from "./tables.ts";

/** What factoextra 1.0.7 seeds the stream with, at the start of each pass of the gap statistic. */
const FACTOEXTRA_SEED = 123;
const LEAST_WEEKLY_CASES = 200;

/** The study's forecasts without the look-ahead. */
export function blindForecasts({ data, forecasted, variants }: RegionalStudy): Forecasted[] {
  return variants?.blind.forecasted ?? forecasted.map((one) => (
    { ...one, models: fitEveryModel(data, { region: one.region, lookAhead: false }) }
  ));
}

export function lookAheadTable(study: RegionalStudy): Table {
  const notices = study.forecasted.flatMap(({ models }) => noticesOf(models["2.3"]));
  if (!notices.some(({ code }) => code === "look-ahead")) {
    return leftOut("states-look-ahead", "This run did not look ahead.");
  }
  const pairs = blindForecasts(study).map((blind, i) => ({ ahead: study.forecasted[i], blind }));
  const error = (one: Forecasted): number => errorOf(one, "2.3", "infected");
  const only = (own: Forecasted, other: Forecasted): string =>
    neighborNames(own.models["2.3"])
      .filter((name) => !neighborNames(other.models["2.3"]).includes(name)).join(", ") || "none";
  const rows = pairs.map(({ ahead, blind }) => [
    ahead.name,
    only(ahead, blind),
    only(blind, ahead),
    ...[ahead, blind].flatMap((one) => [one.models["2.3"].spatial!.alpha.estimate, error(one)]),
    errorOf(ahead, "1", "infected"),
  ]);

  const { ahead, blind } = leastBy(pairs, ({ ahead, blind }) => error(ahead) / error(blind));
  const gain = (one: Forecasted): number =>
    Math.round(100 * (1 - error(one) / errorOf(one, "1", "infected")));
  const text = `Similar states are chosen using the test days. It matters most in ${ahead.name}: ` +
    `without that, Model 2.3's error on I is ${
      formatNumber(error(blind) / error(ahead), 2)
    } times ` +
    `as large, and its gain over Model 1 is ${gain(blind)}% instead of ${gain(ahead)}%.`;
  const chart = {
    axis: "Model 2.3's error without the test days, over its error with them",
    reference: 1,
    rows: pairs.map(({ ahead, blind }) => ({
      label: ahead.name,
      value: error(blind) / error(ahead),
    })),
  };
  return new Table(
    {
      id: "states-look-ahead",
      caption: "Model 2.3 with and without the test days in the similarity score.",
      findings: [{ id: "look-ahead", text, chart }],
    },
    [
      "State",
      "Only with look-ahead",
      "Only without",
      "α with",
      "MRPE(I) with",
      "α without",
      "MRPE(I) without",
      "Model 1's MRPE(I)",
    ],
    rows,
  );
}

/** The replay as the authors' program runs with a later version of one of its packages. */
export function dependencyTable({ data, forecasted }: RegionalStudy): Table {
  const rows = forecasted.map(({ name, region, detected }) => {
    const today = fitSir(data, { region, clustering: "replay", gapSeed: FACTOEXTRA_SEED });
    const isPublished = `${datesOf(today)}` === `${publishedDates(name, "changePoints")}`;
    return { name, before: datesOf(detected), after: datesOf(today), isPublished };
  });
  const missed = rows.filter(({ isPublished }) => !isPublished).length;
  const text = "Version 1.0.7 of the R package factoextra resets the random stream. With it, the " +
    `authors' procedure misses the published dates in ${missed} of ${rows.length} states.`;
  return new Table(
    {
      id: "states-dependency",
      caption: "Change points when the stream is reseeded with 123 before each gap statistic.",
      findings: [{ id: "dependency", text }],
    },
    ["State", "Replay", "Reseeded", "As published"],
    rows.map((
      { name, before, after, isPublished },
    ) => [name, before.join(", "), after.join(", "), isPublished ? "yes" : "no"]),
  );
}

/** Whether β/γ is on the side of 1 that the cases show. */
export function ratioTable({ subjects }: RegionalStudy): Table {
  const rows = subjects.map(({ name, detected: { series, segments, changeRows } }) => {
    const weeks = clearWeeks(casesOf(series), LEAST_WEEKLY_CASES);
    const ratios = (wanted: number): number[] =>
      weeks.filter(({ direction }) => direction === wanted).map(({ day }) =>
        segments[segmentOfRow(changeRows, 2 * day)].reproductionNumber ?? NaN
      );
    return {
      name,
      rising: ratios(1).length,
      above: ratios(1).filter((ratio) => ratio > 1).length,
      falling: ratios(-1).length,
      below: ratios(-1).filter((ratio) => ratio < 1).length,
    };
  });
  const falling = sum(rows.map((row) => row.falling));
  const below = sum(rows.map((row) => row.below));
  const found = below ? `It was in ${below} of` : "It never was, in";
  const text = `When cases fall, β/γ should be below 1. ${found} ${falling} such weeks. ` +
    "The reason is that the removed are counted from the deaths, and not from recoveries. The " +
    "supplement only suggests this ratio, and reports no value of it.";
  return new Table(
    {
      id: "states-ratio",
      caption: "β/γ in weeks between two rises, or two falls, of the weekly cases by a factor of " +
        `over 1.1, with at least ${LEAST_WEEKLY_CASES} cases.`,
      findings: [{ id: "beta-gamma", text }],
    },
    ["State", "Rising weeks", "β/γ above 1", "Falling weeks", "β/γ below 1"],
    rows.map(({ name, rising, above, falling, below }) => [name, rising, above, falling, below]),
  );
}

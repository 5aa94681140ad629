import { addDays } from "../core/dates.ts";
import { isCoarse } from "../renewal/coarse.ts";
import type { DailyR } from "../renewal/estimate.ts";
import type { Renewal } from "../renewal/fit.ts";
import type { Trend } from "../renewal/trend.ts";
import { lagOf } from "../renewal/delay.ts";

/** R counts as unchanged within about 7%, and on the same side of 1 unless both are this far from it. */
const NEAR_LOG_R = 0.07;
const SAME_SIDE = 0.02;
const MONTH_DAYS = 365.25 / 12;
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** Like "3 May", with the year unless it is that of `today`. Day numbers stay. */
function inWords(date: string, today: string): string {
  const [year, month, day] = date.split("-");
  if (date.startsWith("day")) return date;
  return `${Number(day)} ${MONTHS[Number(month) - 1]}${today.startsWith(year) ? "" : ` ${year}`}`;
}

/** What moves, now and in the past. A share of visits or of tests is not a number of cases. */
const SUBJECTS = {
  count: { now: "Cases are", then: "cases were" },
  rate: { now: "The rate is", then: "the rate was" },
  share: { now: "The share is", then: "the share was" },
};

/** Rounded down, so that no chance is stated as certain, or as firmer than its category. */
function percentOf(probability: number): string {
  const percent = Math.floor(100 * probability);
  return percent >= 99 ? "over 99%" : `${percent}%`;
}

/** The pace of a day's growth, if its R is clearly not 1. */
function paceOf({ low, high, doublingTime }: DailyR): string | undefined {
  if (low! <= 1 && high! >= 1) return undefined;
  const days = Math.abs(doublingTime!);
  return `${low! > 1 ? "doubling" : "halving"} every ${days.toFixed(days < 3 ? 1 : 0)} days`;
}

const UNCLEAR = "not clearly rising or falling";

/** The trend's category with its chance. The pace follows only where R agrees with a firm one. */
function inTrendWords({ category, probabilityRising }: Trend, day: DailyR): string {
  const isUp = probabilityRising > 0.5 || category === "unclear";
  const percent = percentOf(isUp ? probabilityRising : 1 - probabilityRising);
  const chance = `${percent} chance that the next 14 days are ${isUp ? "higher" : "lower"}`;
  if (category === "unclear") return `${UNCLEAR} (${chance})`;
  const pace = !category.startsWith("likely") && day.r! > 1 === isUp && paceOf(day);
  return `${category} (${chance})${pace ? `, ${pace}` : ""}`;
}

/** The last growth, where reports are too far apart for R. */
function growthAnswer({ daily, generationTime }: Renewal): string {
  const reason =
    `The reports are too far apart for a generation time of ${generationTime.mean} days, so there is no Rₜ.`;
  const last = daily.findLast(({ growthRate }) => growthRate !== null);
  if (!last) return reason;
  const change = Math.expm1(MONTH_DAYS * last.growthRate!);
  return `Up to ${inWords(last.date, "")}, cases a day ${change < 0 ? "fell" : "rose"} by ${
    Math.round(100 * Math.abs(change))
  }% in a month. ${reason}`;
}

/** The last change dates today's R only if R has been near it since, and on its side of 1. */
function hasStayed({ estimate: { changes, daily } }: Renewal): boolean {
  const today = daily.at(-1)!.r!;
  const isNear = ({ r }: DailyR): boolean =>
    Math.abs(Math.log(r! / today)) <= NEAR_LOG_R && (r! - 1) * (today - 1) >= -(SAME_SIDE ** 2);
  const since = daily.slice(changes.at(-1)?.interval[1] ?? daily.length);
  return since.length > 0 && since.every(isNear);
}

/** The trend and the latest R in one sentence. `local` is the fit with a spatial term, if there is one. */
export function answerOf(whole: Renewal, local: Renewal = whole, trend?: Trend): string {
  const { daily, start, estimate: { changes, endedOn, outbreak } } = local;
  const today = daily.at(-1)!.date;
  if (isCoarse(outbreak)) return growthAnswer(whole);
  if (endedOn !== undefined) {
    return `There have been no cases since ${
      inWords(addDays(start, endedOn - 1), today)
    }; Rₜ fell to near 0.`;
  }
  const day = daily.findLastIndex(({ r }) => r !== null);
  if (day < 0) return "The counts are too few to tell Rₜ.";

  const { date, r, low, high } = daily[day] as Record<keyof DailyR, number> & { date: string };
  const name = local === whole ? "Rₜ" : "Rₜ within the region";
  const value = `${r.toFixed(2)} (${low.toFixed(2)} to ${high.toFixed(2)})`;
  const ofAll = whole.daily[day].r === null ? daily[day] : whole.daily[day];
  const subject = SUBJECTS[outbreak.unit?.measure ?? "count"];
  const now = trend ? inTrendWords(trend, ofAll) : paceOf(ofAll) ?? UNCLEAR;
  if (date !== today) {
    const then = inWords(date, today);
    if (trend) {
      return `${subject.now} ${now}. On ${then}, the last day that the counts speak of, ${name} was ${value}.`;
    }
    const past = `${subject.then} ${now}; ${name} was ${value}`;
    if (outbreak.silentFrom === undefined) {
      return `On ${then}, the last day that the counts speak of, ${past}.`;
    }
    const lastReport = inWords(addDays(start, outbreak.silentFrom - 1), today);
    return `Reporting stopped after ${lastReport}. Until then ${past}.`;
  }
  const since = hasStayed(local)
    ? `, since about ${inWords(addDays(start, changes.at(-1)!.day - lagOf(local)), today)}`
    : "";
  return `${subject.now} ${now}; ${name} is ${value}${since}.`;
}

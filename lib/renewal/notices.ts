import { range, sum } from "../core/arrays.ts";
import { addDays, examples } from "../core/dates.ts";
import { noticeOfDays } from "../core/day_notices.ts";
import { type Notice, notice } from "../core/notice.ts";
import { isCoarse } from "./coarse.ts";
import type { Renewal } from "./fit.ts";
import { generationTimeOf } from "./generation_time.ts";

/** With fewer cases than this, R is mostly its prior. */
const FEW_CASES = 20;

/** The line that states the generation time, where nobody chose it. */
function defaultGenerationTimeNotice(): Notice {
  const { mean, sd } = generationTimeOf();
  return notice(
    "default-generation-time",
    `Rₜ assumes a generation time of ${mean} ± ${sd} days, as for COVID-19. Set it with \`generationTime\`.`,
  );
}

export function incompleteNotice(
  start: string,
  from: number,
  days: number,
  fate = "left out",
): Notice {
  return noticeOfDays(
    "incomplete-reports",
    start,
    range(days - from).map((i) => from + i),
    (dates) =>
      `The reports of ${dates} look incomplete and are ${fate}. Set their number with \`incompleteDays\`.`,
  );
}

/** Says which last days were set aside, unless the user chose them. */
export function lastDaysNotices({ start, options, estimate }: Renewal, fate?: string): Notice[] {
  const { days, incompleteFrom, silentFrom = days } = estimate.outbreak;
  if (incompleteFrom === undefined || options.incompleteDays !== undefined) return [];
  return [incompleteNotice(start, incompleteFrom, silentFrom, fate)];
}

/** From this expected shortfall on, as a log, the last reports are called low. */
export const LOW_REPORTS = 0.1;

function shortfallNotices({ estimate: { path } }: Renewal): Notice[] {
  if (!((path.shortfall?.at(-1) ?? 0) > LOW_REPORTS)) return [];
  return [notice(
    "low-last-reports",
    "The last reports are low for the trend before them. They may be incomplete, or a fall may have " +
      "begun; the last Rₜ weighs both. If they are incomplete, say so with `incompleteDays`.",
  )];
}

/** A step down and one up over the turn of the year are more often a holiday than two changes. */
function yearEndNotices({ start, estimate: { changes, outbreak } }: Renewal): Notice[] {
  const steps = changes.filter(({ shape }) => shape === "step").map(({ day }) =>
    addDays(start, day)
  );
  const dates = steps.filter((date) => /-(12-(19|[23].)|01-0.)$/.test(date));
  if (dates.length < 2 || outbreak.holidays?.length) return [];
  return [notice(
    "holidays-unknown",
    `Rₜ steps on ${
      examples(dates)
    }. If fewer cases are reported over Christmas, name the calendar with \`holidays\`.`,
    dates,
  )];
}

/** What a reader must know before trusting R. */
export function renewalNotices(renewal: Renewal): Notice[] {
  const { start, options, estimate } = renewal;
  const { reports, backlogDays, outlierDays, dips = [], silentFrom, unit } = estimate.outbreak;
  const notices: Notice[] = [];
  const note = (code: string, list: number[], words: (dates: string) => string): void => {
    if (list.length) notices.push(noticeOfDays(code, start, list, words));
  };
  if (options.generationTime === undefined) notices.push(defaultGenerationTimeNotice());
  notices.push(
    ...lastDaysNotices(renewal),
    ...shortfallNotices(renewal),
    ...yearEndNotices(renewal),
  );
  note(
    "reporting-gaps",
    backlogDays,
    (dates) => `No reports, or hardly any cases, on ${dates}. The next report covers those days.`,
  );
  note(
    "outliers",
    outlierDays,
    (dates) => `A backlog or correction on ${dates} is left out of the fit.`,
  );

  const daysOfDips = (isMadeUp: boolean): number[] =>
    dips.filter((dip) => dip.isMadeUp === isMadeUp).flatMap(({ first, last }) =>
      range(last - first + 1).map((i) => first + i)
    );
  note(
    "late-reports",
    daysOfDips(true),
    (dates) => `Reports dip and then catch up on ${dates}. Only their sum is used.`,
  );
  note(
    "reporting-dips",
    daysOfDips(false),
    (dates) =>
      `Reports dip for a few days, or follow a holiday, on ${dates}. They are left out of the fit.`,
  );

  if (silentFrom !== undefined) {
    notices.push(notice(
      "stops-abruptly",
      `No cases are reported from ${addDays(start, silentFrom)} on. That is taken as the end of ` +
        "the reporting, not of the cases, so there is no Rₜ after it.",
    ));
  }
  if (isCoarse(estimate.outbreak)) {
    notices.push(notice(
      "too-coarse",
      `Several generations of ${renewal.generationTime.mean} days pass between two reports, so there is growth but no Rₜ. ` +
        "Give weekly counts, or set `generationTime` if the disease is slower.",
    ));
  }
  if (estimate.outbreak.days < renewal.generationTime.mean) {
    notices.push(notice(
      "under-one-generation",
      `The counts cover less than one generation of ${renewal.generationTime.mean} days, so Rₜ rests on ` +
        "a guess at the cases before them. Trust the growth rate, and not Rₜ.",
    ));
  }
  const known = reports.filter(({ count }) => count >= 0);
  if (!unit && sum(known.map(({ count }) => count)) < FEW_CASES) {
    notices.push(notice("few-cases", `With under ${FEW_CASES} cases, Rₜ is very uncertain.`));
  }
  return notices;
}

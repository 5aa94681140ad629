import type { FitOptions } from "../../analysis/fit_options.ts";
import { range } from "../../core/arrays.ts";
import { addDays, daysBetween } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import { findRegion } from "../../read/regions.ts";
import { lastDate } from "../../reports/counts.ts";
import { firstLines, withSummary } from "../../view/summary.ts";
import { revisedVersions } from "../california.ts";
import { fitSir } from "../fits.ts";
import {
  authorsRun,
  departureOf,
  DETECTOR_AS_DESCRIBED,
  LATER_STAGES_AS_DESCRIBED,
  plainReplay,
} from "../replay.ts";
import { LAST_TRAINING_DAY, NINE_COUNTIES, type PaperData, TEST_DAYS } from "../settings.ts";
import {
  PAPER_REPLICATES,
  type RegionalParameters,
  regionalParameters,
  sharedOptions,
} from "./parameters.ts";
import { storedStudy } from "./stored.ts";
import {
  breaksOf,
  datesOf,
  describeWindow,
  fitEveryModel,
  fitSubject,
  type Forecasted,
  publishedDates,
  type RegionalStudy,
  type Subject,
  type Variants,
} from "./subjects.ts";

/** The seeds that stand for chance, wherever a replay is repeated. */
export const OTHER_SEEDS: readonly number[] = range(PAPER_REPLICATES).map((i) => i + 1);

/** The study with some regions fitted again. `change` gives a region's new options, if it has any. */
function refit(
  { level, data, shortfall, ...study }: RegionalStudy,
  change: (subject: Subject) => FitOptions | undefined,
): RegionalStudy {
  const subjects = study.subjects.map((one) => {
    const options = change(one);
    return options ? fitSubject(data, options) : one;
  });
  const forecasted = study.forecasted.map((before) => {
    const one = subjects.find(({ name }) => name === before.name)!;
    return one.options === before.options
      ? before
      : { ...one, models: fitEveryModel(data, one.options) };
  });
  return { level, data, shortfall, subjects, forecasted };
}

const hasPublishedChanges = ({ name, detected }: Subject): boolean =>
  `${datesOf(detected)}` === `${publishedDates(name, "changePoints")}`;

function withOtherBreaks({ forecasted }: RegionalStudy, name: string): Forecasted | undefined {
  return forecasted.find((one) =>
    one.name === name && `${breaksOf(one)}` !== `${publishedDates(name, "residualBreaks")}`
  );
}

/** The first other seed that gives a region's printed change points and residual breaks. */
function seedAsPrinted({ data }: RegionalStudy, { name, options }: Subject): number | undefined {
  return OTHER_SEEDS.find((seed) => {
    const fit = fitSir(data, { ...options, seed, model: "3", testDays: TEST_DAYS });
    return `${datesOf(fit)}` === `${publishedDates(name, "changePoints")}` &&
      `${fit.autoregression!.halvedBreaks}` === `${publishedDates(name, "residualBreaks")}`;
  });
}

function withRevisions(study: RegionalStudy): RegionalStudy[] {
  if (study.isOwn) return [];
  const isAffected = ({ region }: Subject): boolean => region.endsWith(", California");
  return revisedVersions(study.data).map((data) =>
    refit({ ...study, data }, (one) => isAffected(one) ? { ...one.options } : undefined)
  );
}

function variantsOf(study: RegionalStudy): Variants {
  const describedDates = study.subjects.map(({ options }) =>
    fitSubject(study.data, { ...options, method: "paper", ...DETECTOR_AS_DESCRIBED })
  );
  return {
    plain: refit(study, ({ region }) => departureOf(region) && plainReplay(region)),
    describedDates: { ...study, subjects: describedDates },
    described: refit(study, ({ name, options, detected }) => {
      const { changeRows, underReporting } = study.forecasted.find((one) =>
        one.name === name
      )?.models[1] ?? detected;
      return { ...options, ...LATER_STAGES_AS_DESCRIBED, changeRows, underReporting };
    }),
    blind: refit(study, ({ options }) => ({ ...options, lookAhead: false })),
    revised: withRevisions(study),
    reseeded: study.isOwn ? study : refit(study, (one) => {
      const isOff = !hasPublishedChanges(one) || withOtherBreaks(study, one.name);
      const seed = isOff && !study.shortfall ? seedAsPrinted(study, one) : undefined;
      return seed ? { ...one.options, seed } : undefined;
    }),
  };
}

/** Dates that were found stand, since a date does not say which of its day's two rows changes. */
function withPublishedDates(study: RegionalStudy): RegionalStudy["given"] {
  const changePoints = refit(study, (one) => {
    if (hasPublishedChanges(one)) return undefined;
    const { underReporting } = one.detected;
    return {
      ...one.options,
      underReporting,
      changePoints: publishedDates(one.name, "changePoints"),
    };
  });
  const breaks = refit(changePoints, ({ name, options, detected: { series: { start } } }) => {
    if (study.shortfall || !withOtherBreaks(changePoints, name)) return undefined;
    const residualBreaks = publishedDates(name, "residualBreaks").map((halved) =>
      addDays(start, 2 * daysBetween(start, halved))
    );
    return { ...options, residualBreaks };
  });
  return { changePoints, breaks };
}

function shortfallOf(data: PaperData, region: string): string | undefined {
  const end = lastDate(findRegion(data, region));
  if (end >= addDays(LAST_TRAINING_DAY, TEST_DAYS)) return undefined;
  return `The county data end on ${end}; the paper trains to ${LAST_TRAINING_DAY} and tests on ` +
    `the ${TEST_DAYS} days after.`;
}

/**
 * Replays the authors' run on the paper's six states or nine counties, whichever `data` holds.
 * With other parameters or other data, every region is fitted on their window, and forecast. `study`
 * runs the same engine with every option open.
 */
export function runStudy(data: PaperData, given?: Partial<RegionalParameters>): RegionalStudy {
  try {
    const parameters = regionalParameters(data, given);
    return shown(storedStudy(data, parameters, () => replayStudy(data, parameters)));
  } catch (error) {
    if (data.paper || !(error instanceof InputError)) throw error;
    const advice =
      "This section starts from the paper's `regions`, `from` and `to`. Set those, or " +
      "call study(data), which takes any counts as they are.";
    throw new InputError(`${error.message} ${advice}`, error);
  }
}

function replayStudy(
  data: PaperData,
  { isOwn, ...parameters }: RegionalParameters & { isOwn: boolean },
): RegionalStudy {
  const level = data.paper?.level === "county" ? "counties" : "states";
  const shared = isOwn ? sharedOptions(data, parameters) : {};
  const subjects = parameters.regions.map((region) =>
    fitSubject(data, { ...authorsRun(region), ...shared })
  );
  const forecasted = subjects.filter(({ region }) => isOwn || region !== "Michigan")
    .map((one) => ({ ...one, models: fitEveryModel(data, one.options) }));
  const shortfall = isOwn ? undefined : shortfallOf(data, parameters.regions[0]);
  const study = { level, data, parameters, isOwn, subjects, forecasted, shortfall } as const;
  const withDates = isOwn ? undefined : withPublishedDates(study);
  return { ...study, given: withDates, variants: variantsOf(study) };
}

function shown(study: RegionalStudy): RegionalStudy {
  const lineOf = ({ name, detected }: Subject): string =>
    `  ${name}: ${datesOf(detected).join(", ")}`;
  return withSummary(study, () => [
    describeWindow(study),
    "Change points:",
    ...firstLines(study.subjects.map(lineOf), NINE_COUNTIES.length),
  ]);
}

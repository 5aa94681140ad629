// The settings that ran, in words, and where they differ from the paper's.

import { FIT_OPTIONS, type FitOptions } from "../analysis/fit_options.ts";
import type { PreparedRegion } from "../analysis/prepare_region.ts";
import { noticesOf } from "../core/notice.ts";
import { type Declarations, shown } from "../core/options.ts";
import { isByDistance } from "../sir/hybrid.ts";
import type { Model1 } from "../sir/model1.ts";
import { INFECTIOUS_DAYS, REMOVED_PER_DEATH } from "../sir/options.ts";
import {
  DEFAULT_GRIDS,
  REPORTING_HORIZON,
  type UnderReportingSearch,
  valuesOfA,
} from "../sir/under_reporting.ts";
import type { FittedSubject } from "./fit_subject.ts";
import { eitherOf } from "./subject.ts";

/** The paper's design forecasts this many days. */
export const PAPER_TEST_DAYS = 13;

/** One choice of the design: as it ran, and as the paper makes it. Both follow "This study uses". */
export interface Choice {
  topic: string;
  ran: string;
  inPaper: string;
}

const DETECTORS = {
  "paper": "the paper's detector",
  "exact": "the kit's exact detector",
  "given": "dates that were given",
  "own detector": "your own detector",
};

const KMEANS = {
  exact: "exact k-means",
  random: "k-means from random starts",
  replay: "k-means from the authors' random starts",
};

export function detectorInWords({ datesFrom, method }: Model1): string {
  return DETECTORS[datesFrom ?? method];
}

export function correctionInWords(
  { underReporting: { form } }: Pick<Model1, "underReporting">,
): string {
  if (form === "none") return "no under-reporting";
  return form === "own" ? "your own u(t)" : `the ${form} u(t)`;
}

function searchInWords(search: UnderReportingSearch): string {
  const { share, form, horizon, b } = search;
  const name = correctionInWords({ underReporting: { form: share ? "own" : form } });
  const values = valuesOfA(search);
  const ofA = values.length > 1 ? `a from ${values.join(", ")}` : `a = ${values[0]}`;
  const isBuiltIn = !share && form !== "none";
  const details = [
    values.length > 0 && ofA,
    isBuiltIn && form === "exponential" && b !== undefined && `b = ${b}`,
    isBuiltIn && horizon !== REPORTING_HORIZON && `ending on day ${horizon}`,
  ].filter(Boolean);
  return details.length ? `${name} (${details.join("; ")})` : name;
}

function removedInWords({ removedBy, removal, region }: PreparedRegion): string {
  const { removedPerDeath = REMOVED_PER_DEATH, infectiousDays = INFECTIOUS_DAYS } = removal;
  if (removedBy === "deaths") return `R = ${removedPerDeath} × deaths`;
  if (removedBy === "period") return `R from an infectious period of ${infectiousDays} days`;
  return region.deaths ? "R = recovered + deaths" : "R = recovered";
}

const testDaysInWords = (days: number): string =>
  `${days || "no"} test day${days === 1 ? "" : "s"}`;

function neighborChoices({ options, models }: FittedSubject): Choice[] {
  const fits = Object.values(models).filter(({ spatial }) => spatial);
  if (fits.length === 0) return [];
  const rules = fits.map(({ model }) => isByDistance(model) ? "by distance" : "by similarity");
  const byPaper = `neighbours ${[...new Set(rules)].join(" and ")}`;
  const named = options.neighbors && `the neighbours ${options.neighbors.join("; ")}`;
  const ran = options.weights ? "your own weights" : named ?? byPaper;
  const choice = { topic: "Neighbours", ran, inPaper: byPaper };
  if (options.weights || fits.every(({ model }) => isByDistance(model))) return [choice];

  const withTestDays = "the test days too in choosing similar regions";
  const looksAhead = fits.flatMap(noticesOf).some(({ code }) => code === "look-ahead");
  const days = looksAhead ? withTestDays : "only the training days in choosing similar regions";
  return [choice, { topic: "Similarity", ran: days, inPaper: withTestDays }];
}

/** The options that have a choice of their own above, or that are no choice of the design. */
const WORDED = ("region form model method detector changePoints changeRows clustering " +
  "underReporting removedPerDeath infectiousDays testDays neighbors weights lookAhead population " +
  "generationTime delay incompleteDays").split(" ");

/** Any other option that had an effect, and is not at the paper's value. */
function otherChoices({ options, prepared, models }: FittedSubject): Choice[] {
  const { defaults, model1: { method } } = prepared;
  const situations = Object.keys(models).map((model) => ({ ...options, method, model }));
  const usual: Record<string, unknown> = { criterion: 1, ...defaults };
  return Object.entries(FIT_OPTIONS as Declarations).flatMap(([name, declared]) => {
    const value = options[name as keyof FitOptions];
    const inPaper = usual[name] ?? declared.default;
    const applies = !declared.only || situations.some(declared.only.holds);
    if (WORDED.includes(name) || value === undefined || value === inPaper || !applies) return [];
    const paperWords = inPaper === undefined ? "its own" : `${name} = ${shown(inPaper)}`;
    return { topic: name, ran: `${name} = ${shown(value)}`, inPaper: paperWords };
  });
}

/** Every choice behind one region's fits. Data that carry settings of their own set the paper's side. */
export function choicesOf(subject: FittedSubject): Choice[] {
  const { detected, options, prepared } = subject;
  const { quadraticGrid = DEFAULT_GRIDS.quadratic, removedPerDeath = REMOVED_PER_DEATH } =
    prepared.defaults;
  const quadratic = { form: "quadratic", horizon: REPORTING_HORIZON, grid: quadraticGrid } as const;
  const kmeans = KMEANS[options.clustering ?? "exact"];
  const withPopulation = "S from the population";
  return [
    { topic: "Change points", ran: detectorInWords(detected), inPaper: DETECTORS.paper },
    ...detected.detection?.method === "paper"
      ? [{ topic: "Clustering", ran: kmeans, inPaper: KMEANS.replay }]
      : [],
    {
      topic: "Under-reporting",
      ran: searchInWords(prepared.model1.underReporting!),
      inPaper: searchInWords(quadratic),
    },
    {
      topic: "The removed",
      ran: removedInWords(prepared),
      inPaper: `R = ${removedPerDeath} × deaths`,
    },
    {
      topic: "The susceptible",
      ran: detected.series.population ? withPopulation : "S/N = 1 for lack of a population",
      inPaper: withPopulation,
    },
    ...neighborChoices(subject),
    {
      topic: "Test days",
      ran: testDaysInWords(prepared.testDays),
      inPaper: testDaysInWords(PAPER_TEST_DAYS),
    },
    ...otherChoices(subject),
  ];
}

/** The choices of all regions, one for each topic. `differs` holds if it does in any of them. */
export function mergedChoices(all: readonly Choice[]): (Choice & { differs: boolean })[] {
  return [...new Set(all.map(({ topic }) => topic))].map((topic) => {
    const same = all.filter((choice) => choice.topic === topic);
    return {
      topic,
      // An option that was varied is named once: "k = 9 or 11".
      ran: eitherOf(same.map(({ ran }) => ran)).replaceAll(` or ${topic} = `, " or "),
      inPaper: eitherOf(same.map(({ inPaper }) => inPaper)),
      differs: same.some(({ ran, inPaper }) => ran !== inPaper),
    };
  });
}

/** One sentence on where a study's settings leave the paper's. */
export function differencesInWords(all: readonly Choice[]): string {
  const different = mergedChoices(all).filter(({ differs }) => differs).map(({ ran }) => ran);
  if (different.length === 0) return "This study has the paper's settings.";
  return `Unlike the paper, this study uses ${different.join("; ")}.`;
}

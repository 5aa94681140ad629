// The explorer's controls. A field has the name of the library's option that it sets.
import { NAMED_ROLES } from "../../../lib/read/options.ts";

/** λ by slider position; at 0 it is chosen on held-out rows. */
export const LAMBDA_STOPS = [0, 0.0001, 0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5];

export const SLIDERS = {
  a: {
    label: "Under-reporting a",
    min: 0,
    max: 1,
    step: 0.01,
    show: (a: number): string => a ? String(a) : "none",
  },
  k: { label: "Removed per death, k", min: 1, max: 20, step: 0.5, show: String },
  block: { label: "Block size, days", min: 3, max: 14, step: 1, show: String },
  lambda: {
    label: "Penalty λ",
    min: 0,
    max: LAMBDA_STOPS.length - 1,
    step: 1,
    show: (stop: number): string => stop ? String(LAMBDA_STOPS[stop]) : "automatic",
  },
  generation: { label: "Generation time, days", min: 1, max: 30, step: 0.1, show: String },
  noise: {
    label: "Noise",
    min: 0,
    max: 5,
    step: 0.25,
    show: (times: number): string => `${times} × the scenario's`,
  },
};

export type Slider = keyof typeof SLIDERS;

export const DAY_LABELS = { from: "First day", to: "Last day" };

/** A range of dates, with both ends. */
export type Days = Record<keyof typeof DAY_LABELS, string>;

/** Options of a fit that are typed as on the command line. Empty, they have its defaults. */
export const FIT_FIELDS = {
  sd: "Its standard deviation",
  delay: "Days from infection to report",
  incompleteDays: "Incomplete last days",
  population: "Population",
  infectiousDays: "Infectious days",
  neighbors: "Neighbours, parted by ;",
};

export type FitField = keyof typeof FIT_FIELDS;

/** Every option of the reader. */
export const READ_FIELDS: Record<string, string> = {
  counts: "The file holds",
  measure: "Its numbers are a",
  holidays: "Holidays",
  sheet: "Sheet",
  dateOrder: "Order of dates",
  ...Object.fromEntries(NAMED_ROLES.map((role) => [
    `columns.${role}`,
    `Column of ${role.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`,
  ])),
  where: "Only rows with",
  sumOver: "Add up over",
  lineList: "Each row is a case",
  rolling: "Rolling window, days",
  weeks: "Numbering of weeks",
  weekDate: "A week's date is its",
  asOf: "As known on",
  releases: "Later reports",
  decimal: "Decimal mark",
  encoding: "Encoding",
};

/** Choices that the page words in its own way. */
export const CHOICE_WORDS = new Map([
  ["daily", "new cases"],
  ["cumulative", "running totals"],
  ["true", "yes"],
]);

/** Settings as their controls hold them, by name. One that is absent has its default. */
export type Texts = Record<string, string | undefined>;

export type Settings =
  & Record<Slider, number>
  & Days
  & Partial<Record<FitField, string>>
  & { model: string };

export const MAIN_HEADING = "Rₜ and its changes";

/** The places of the figures. */
export const FIGURE_IDS = ["daily-r", "forecast", "sir-paper-rates", "sir-exact-rates", "steps"];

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
  generation: { label: "Generation time, days", min: 2, max: 20, step: 0.5, show: String },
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
export type Settings = Record<Slider, number> & Days;

export const COUNTS_LABEL = "The file holds";
/** The reader's `counts` option, in the page's words. */
export const COUNT_KINDS = new Map([["daily", "new cases"], ["cumulative", "running totals"]]);

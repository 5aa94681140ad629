import type { Random } from "../core/random.ts";
import type { PaperOptions } from "../sir/detector/paper_detector.ts";
import type { Pair } from "../sir/series.ts";
import type { UnderReportingSearch } from "../sir/under_reporting.ts";

/** An epidemic to simulate, and how to fit it. It runs on counts, with S/N = 1 and R(1) = 0. */
export interface Scenario {
  name: string;
  /** T, the days to fit. */
  days: number;
  /** The days, counted from 1, whose step first has new rates. */
  changeDays: number[];
  /** One per segment. */
  beta: number[];
  gamma: number[];
  /** Default 1. */
  initialInfected?: number;
  /** The log-variance of each day's rates around their median. */
  rateVariance?: number;
  /** A neighbour whose β falls linearly, and the weight α of its increments. */
  spatial?: {
    alpha: number;
    beta: [from: number, to: number];
    gamma: number;
    /** It reports every case and is never corrected. By default it shares the region's u(t). */
    fullyReported?: boolean;
  };
  /** Additive noise on (ΔR, ΔI): white, or a VAR(1) with this matrix. */
  noise?: { variance: number; autoregression?: number[][] };
  /** The true function, and the grid on which the fit searches for a. */
  underReporting?: UnderReportingSearch;
  /** Settings of the paper's detector. */
  detector?: PaperOptions;
  /**
   * A generator of your own. It gives I and R for `days` + 20 days, and with `spatial` a neighbour too.
   * The members above then only state the truth by which it is scored. Draw from `random` alone.
   */
  generate?: (
    scenario: Scenario,
    random: Random,
  ) => Pair<number[]> | { series: Pair<number[]>; neighbor?: Pair<number[]> };
}

export const SIMULATED_START = "2020-03-01";
/** Days simulated after T, to be forecast. */
export const SIMULATED_TEST_DAYS = 20;

const lambdas = [0.01, 0.005, 0.001, 0.0005, 0.0001];
const quadraticGrid = [0.1, 0.25, 0.5, 0.75, 1];

const withNeighbor: Omit<Scenario, "name"> = {
  days: 200,
  changeDays: [100],
  beta: [0.1, 0.05],
  gamma: [0.04, 0.04],
  initialInfected: 10,
  spatial: { alpha: 1, beta: [0.1, 0.05], gamma: 0.04 },
  noise: { variance: 0.1, autoregression: [[0.8, 0], [0.2, 0.7]] },
  detector: { blockDays: 8, lambdas: "from-data", criterion: 10 },
};

const twoChanges: Omit<Scenario, "name"> = {
  days: 250,
  changeDays: [100, 200],
  beta: [0.1, 0.05, 0.1],
  gamma: [0.04, 0.06, 0.04],
  rateVariance: 0.005,
  detector: { blockDays: 8, lambdas, criterion: 10 },
};

const plainBic: PaperOptions = { blockDays: 8, lambdas, criterion: "plain" };

/** The paper's eight scenarios. */
export const SCENARIOS: Record<string, Scenario> = {
  A: { name: "A", ...withNeighbor },
  B: {
    name: "B",
    ...twoChanges,
    underReporting: { form: "exponential", a: 0.05, b: 10, grid: [1, 0.5, 0.1, 0.05, 0.01, 0.005] },
  },
  C: {
    name: "C",
    ...withNeighbor,
    underReporting: { form: "quadratic", a: 0.5, horizon: 220, grid: quadraticGrid },
  },
  D: { name: "D", ...twoChanges, rateVariance: 0.01, detector: plainBic },
  E: { name: "E", ...withNeighbor, noise: { variance: 1 } },
  F: {
    name: "F",
    ...twoChanges,
    underReporting: { form: "quadratic", a: 0.5, horizon: 250, grid: quadraticGrid },
  },
  G: {
    name: "G",
    days: 500,
    changeDays: [200, 300, 400],
    beta: [0.1, 0.06, 0.04, 0.05],
    gamma: [0.04, 0.04, 0.06, 0.04],
    rateVariance: 0.005,
    detector: plainBic,
  },
  H: {
    name: "H",
    days: 500,
    changeDays: [150, 250, 350, 400],
    beta: [0.1, 0.05, 0.04, 0.06, 0.04],
    gamma: [0.04, 0.04, 0.06, 0.04, 0.06],
    rateVariance: 0.005,
    detector: plainBic,
  },
};

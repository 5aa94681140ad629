import { mean, standardDeviation } from "../../core/arrays.ts";
import { relativeErrors } from "../../forecast/scores.ts";
import { type Compartment, COMPARTMENTS } from "../../sir/series.ts";
import { criticalT } from "../../stats/distributions.ts";
import { type Claim, VERDICT_MARKS } from "../../view/exhibit.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { Ledger, statementsTable } from "../claims/ledger.ts";
import { published } from "../claims/published.ts";
import { acrossSeeds, holds, holdsForAll, notCheckable } from "../claims/rules.ts";
import type { Comparison } from "./compare.ts";
import { type BaselineRun, BASELINES } from "./run.ts";

/** Errors are shown in this unit, which is also the last digit that the paper prints. */
export const ERROR_UNIT = 1e-4;

export const methodOf = ({ methods }: Comparison, name: string): BaselineRun =>
  methods.find((method) => method.name === name)!;
export const inUnits = (value: number | null): number =>
  Number(((value ?? NaN) / ERROR_UNIT).toFixed(1));

/** "ours (sd)" and "printed (sd)", in units of 1e-4. */
export function errorCells(
  region: string,
  { name, errors }: Pick<BaselineRun, "name" | "errors">,
  key: Compartment,
  claims: Claim[] = [],
): [string, string | undefined] {
  const keys = [`${region}/${name}/${key}`, `${region}/${name}/${key}/sd`];
  const [mean, sd] = keys.map((one) => {
    const verdict = claims.find(({ id }) => id.endsWith(`/${one}`))?.verdict;
    return `${inUnits(Number(published(one)))}${verdict ? VERDICT_MARKS[verdict] : ""}`;
  });
  const ours = `${inUnits(errors[key].mean)}\u00a0(${inUnits(errors[key].sd)})`;
  return [ours, published(keys[0]) && `${mean}\u00a0(${sd})`];
}

export function comparisonTable(comparisons: Comparison[], key: Compartment): Table {
  const ledger = new Ledger();
  for (const { region, repeats } of comparisons) {
    for (const name of BASELINES) {
      const errors = repeats.filter((run) => run.name === name).map((run) => run.errors[key]);
      ledger.check(
        `${region}/${name}/${key}`,
        acrossSeeds(errors.map((error) => error.mean!), ERROR_UNIT),
      );
      ledger.check(
        `${region}/${name}/${key}/sd`,
        acrossSeeds(errors.map((error) => error.sd!), ERROR_UNIT),
      );
    }
  }
  const rows = comparisons[0].methods.map((
    { name },
  ) => [
    name,
    ...comparisons.flatMap((one) =>
      errorCells(one.region, methodOf(one, name), key, ledger.claims)
    ),
  ]);
  const about = {
    id: `baselines-${key}`,
    caption: `MRPE of ${
      SYMBOLS[key]
    } and, in brackets, its standard deviation over the days, in units of 0.0001.`,
  };
  return ledger.table(about, [
    "Method",
    ...comparisons.flatMap(({ region }) => [region, `Paper: ${region}`]),
  ], rows);
}

export function architectureTable(comparisons: Comparison[], searched: boolean): Table {
  const ledger = new Ledger();
  const rows = comparisons.map(({ region, architecture: { layers, units } }) => {
    const ours = `(${layers},${units})`;
    const rule = searched
      ? holds(ours === published(`${region}/architecture`), `the search chose ${ours}`)
      : notCheckable(
        "The default run takes the published architecture as an input. --full searches for it.",
      );
    return [region, ours, ...ledger.judge(`${region}/architecture`, rule)];
  });
  return ledger.table({ id: "baselines-architectures", caption: "The LSTM's layers and units." }, [
    "State",
    "Used",
    "Paper",
    "Verdict",
  ], rows);
}

/** The mean daily difference between two methods' relative errors, with a paired 95% t interval. */
export function errorDifference(
  a: BaselineRun,
  b: BaselineRun,
  key: Compartment,
): { difference: number; interval: [number, number] } {
  const [first, second] = [a, b].map((run) =>
    relativeErrors(run.predicted[key], run.observed[key])
  );
  const daily = first.map((error, day) => error - second[day]);
  const difference = mean(daily);
  const margin = criticalT(daily.length - 1) * standardDeviation(daily) / Math.sqrt(daily.length);
  return { difference, interval: [difference - margin, difference + margin] };
}

export function seedTable(comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap(({ region, repeats }) =>
    BASELINES.map((name) => {
      const runs = repeats.filter((run) => run.name === name);
      const warnings = [...new Set(runs.flatMap((run) => run.warnings))];
      return [
        region,
        name,
        ...COMPARTMENTS.map((key) => runs.map((run) => inUnits(run.errors[key].mean)).join(", ")),
        warnings.join(" ") || "none",
      ];
    })
  );
  return new Table(
    { id: "baselines-seeds", caption: "MRPE under each seed, in units of 0.0001." },
    ["State", "Method", "I", "R", "Warnings"],
    rows,
  );
}

export function chainTable(comparisons: Comparison[]): Table {
  const rows = comparisons.map((one) => {
    const { diagnostics } = methodOf(one, "eSIR");
    return [
      one.region,
      Math.max(...diagnostics!.map(({ rHat }) => rHat)),
      ...diagnostics!.map(({ effectiveSamples }) => Math.round(effectiveSamples)),
    ];
  });
  const caption =
    "eSIR's first fit: the largest R-hat, and the effective sample size of each parameter and of the last hidden state.";
  return new Table({ id: "baselines-chains", caption }, [
    "State",
    "Largest R-hat",
    "β",
    "γ",
    "κ",
    "λ (I)",
    "λ (R)",
    "I",
    "R",
  ], rows);
}

export function midpointTable(comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap((one) =>
    COMPARTMENTS.map((key) => {
      const { errors, predicted, observed, bands } = methodOf(one, "eSIR");
      const bias = mean(predicted[key].map((value, day) => value / observed[key][day] - 1));
      const reach = mean(
        bands!.map((band, day) => (band[key][1] - band[key][0]) / 2 / observed[key][day]),
      );
      const values = [
        errors[key].mean,
        methodOf(one, "eSIR midpoint").errors[key].mean,
        Number(published(`${one.region}/eSIR/${key}`)),
        bias,
        reach,
      ];
      return [one.region, SYMBOLS[key], ...values.map(inUnits)];
    })
  );
  const headers = [
    "State",
    "Series",
    "MRPE of the median",
    "MRPE of the midpoint",
    "Paper",
    "Signed error of the median",
    "Half the 95% band",
  ];
  return new Table(
    {
      id: "baselines-midpoint",
      caption:
        "Two readings of eSIR's forecast, relative to the observed value, in units of 0.0001.",
    },
    headers,
    rows,
  );
}

export function costTable(comparisons: Comparison[]): Table {
  const rows = ["Model 3", ...BASELINES, "Same weekday"].map((
    name,
  ) => [name, ...comparisons.map((one) => Number(methodOf(one, name).seconds.toPrecision(2)))]);
  const caption =
    "Seconds on one core for all 13 forecasts, while another notebook runs too. The six hybrid models share a fit, as the simple rules share a timing; each shows its share.";
  return new Table({ id: "baselines-cost", caption, timed: true }, [
    "Method",
    ...comparisons.map(({ region }) => region),
  ], rows);
}

export function statements(comparisons: Comparison[]): Table {
  const cases = comparisons.flatMap((one) =>
    COMPARTMENTS.map((key) => ({
      label: `${one.region} ${SYMBOLS[key]}`,
      error: (name: string) => methodOf(one, name).errors[key].mean!,
    }))
  );
  const matched = mean(
    cases.map(({ error }) =>
      Number(error("Model 3") <= 1.5 * Math.min(error("ANN"), error("LSTM")))
    ),
  );
  return statementsTable("baselines-statements", {
    "beats-esir": holdsForAll(
      cases,
      ({ error }) => error("Model 3") < error("eSIR"),
      ({ label }) => label,
    ),
    "matches-networks": holds(matched > 0.5, `true for ${percent(matched)} of the pairs`),
    "architectures-similar": notCheckable(
      "The paper prints no errors for the other architectures and no measure of similarity.",
    ),
  });
}

/** Judges each of our seeds against the others, as the published values are judged against ours. */
export function seedChanceTable(comparisons: Comparison[]): Table {
  const rows = BASELINES.map((name) => {
    const cells = comparisons.flatMap(({ region, repeats }) =>
      COMPARTMENTS.flatMap((key) =>
        (["mean", "sd"] as const).map((part) => ({
          values: repeats.filter((run) => run.name === name).map(({ errors }) =>
            errors[key][part]!
          ),
          printed: published(`${region}/${name}/${key}${part === "sd" ? "/sd" : ""}`),
        }))
      )
    );
    const misses = (values: number[], printed: string): number =>
      Number(acrossSeeds(values, ERROR_UNIT)(printed).verdict !== "reproduced");
    const own = cells.flatMap(({ values }) =>
      values.length < 2
        ? []
        : values.map((value, i) => misses(values.toSpliced(i, 1), value.toFixed(4)))
    );
    const theirs = cells.flatMap(({ values, printed }) => printed ? misses(values, printed) : []);
    return [name, ...[theirs, own].map((all) => all.length ? percent(mean(all)) : null)];
  });
  return new Table(
    {
      id: "baselines-seed-chance",
      caption:
        "The share of errors and standard deviations that lie outside the range of our other seeds.",
    },
    ["Method", "The paper's", "One of our own seeds"],
    rows,
  );
}

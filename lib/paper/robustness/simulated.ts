import { type Outcome, simulate, type SimulationOptions } from "../../analysis/simulate.ts";
import { mean, range } from "../../core/arrays.ts";
import { DEFAULT_SEED, randomStream } from "../../core/random.ts";
import { type Scenario, SCENARIOS } from "../../simulate/scenarios.ts";
import { simulateSurveillance, type Surveillance } from "../../simulate/surveillance.ts";
import { fitModel1, type Method } from "../../sir/model1.ts";
import { METHODS } from "../../sir/options.ts";
import { Table } from "../../view/table.ts";
import { percent } from "../../view/text.ts";
import { published } from "../claims/published.ts";

const REPLICATES = 200;

const likeD = (name: string, changeDays: number[], beta: number[]): Scenario => (
  { ...SCENARIOS.D, name, changeDays, beta, gamma: beta.map(() => 0.04) }
);

/** Series on which a detector should give the right count, each point within five days. */
export const STRESS_SCENARIOS: Scenario[] = [
  likeD("No change in 250 days", [], [0.06]),
  SCENARIOS.D,
  SCENARIOS.H,
  likeD("β 0.14, 0.10, 0.05, changing on days 40 and 150", [40, 150], [0.14, 0.1, 0.05]),
  likeD("β 0.05 to 0.08 on day 235 of 250", [235], [0.05, 0.08]),
  likeD("β 0.06 to 0.052 on day 125", [125], [0.06, 0.052]),
];

/** The share of true changes that lie inside the interval of the nearest detected one. */
export function intervalCoverage({ scenario, replicates }: Outcome): number {
  return mean(
    replicates.flatMap(({ intervals }) =>
      scenario.changeDays.map((day) =>
        Number(intervals!.some(([from, to]) => from <= day && day <= to))
      )
    ),
  );
}

export async function stressTable(options: SimulationOptions = {}): Promise<Table> {
  const { replicates = REPLICATES } = options;
  const designs = STRESS_SCENARIOS.flatMap((scenario) =>
    METHODS.map((method) => ({ scenario, method }))
  );
  const outcomes = await simulate(designs, { ...options, replicates });
  const rows = STRESS_SCENARIOS.map(({ name, changeDays }, i) => {
    const [paper, exact] = outcomes.slice(2 * i);
    const label = name in SCENARIOS ? `Scenario ${name}` : name;
    return [
      label,
      percent(paper.summary.exactRate),
      percent(exact.summary.exactRate),
      changeDays.length ? percent(intervalCoverage(exact)) : null,
    ];
  });
  const caption =
    `The share of ${replicates} replicates with the right number of changes, each within five days.`;
  return new Table({ id: "robustness-simulated", caption }, [
    "Series",
    "Paper's detector",
    "Exact detector",
    "Its 90% intervals cover",
  ], rows);
}

export async function scenarioTable(options: SimulationOptions = {}): Promise<Table> {
  const outcomes = await simulate(
    Object.values(SCENARIOS).map((scenario) => ({ scenario, method: "exact" })),
    options,
  );
  const rows = outcomes.map((outcome) => {
    const { scenario: { name }, summary: { changePoints, falsePoints } } = outcome;
    const printed = changePoints.map((_, j) => published(`${name}/8/change${j + 1}/rate`));
    return [
      name,
      changePoints.map(({ selectionRate }) => selectionRate).join("; "),
      printed.join("; "),
      falsePoints.mean,
      percent(intervalCoverage(outcome)),
    ];
  });
  const headers = [
    "Scenario",
    "Selection rates",
    "Paper's rates",
    "Extra points per run",
    "90% intervals cover",
  ];
  const count = outcomes[0].replicates.length;
  const caption = `The exact detector on ${count} replicates of each of the paper's scenarios.`;
  return new Table({ id: "robustness-scenarios", caption }, headers, rows);
}

const weekday = [1.2, 1.2, 1.15, 1.1, 1.1, 0.7, 0.55];

/** Faults of reporting, laid over 250 days of constant rates and about 100 cases a day. */
export const REPORTING_FAULTS: Record<string, Partial<Surveillance>> = {
  "Poisson counts": {},
  "Weekday effects": { weekday },
  "Overdispersion": { dispersion: 5 },
  "A backlog of ten days' cases": { backlog: { day: 120, times: 10 } },
  "A downward correction": { backlog: { day: 120, times: -6 } },
  "About five cases a day": { initialInfected: 100 },
  "Weekly reports": { reportEvery: 7 },
  "Few cases, weekdays, overdispersion and a backlog": {
    initialInfected: 150,
    weekday,
    dispersion: 5,
    backlog: { day: 100, times: 10 },
  },
};

/** The share of series without a change in which `method` reports one. */
export function falseAlarmRate(fault: string, method: Method, replicates: number): number {
  const setting = {
    days: 250,
    initialInfected: 2000,
    rates: () => ({ beta: 0.05, gamma: 0.05 }),
    ...REPORTING_FAULTS[fault],
  };
  return mean(
    range(replicates).map((replicate) => {
      const series = simulateSurveillance(setting, randomStream(DEFAULT_SEED, fault, replicate));
      return Number(fitModel1(series, { method }).changePoints.length > 0);
    }),
  );
}

export function falseAlarmTable(replicates: number = REPLICATES): Table {
  const rows = Object.keys(REPORTING_FAULTS).map((
    fault,
  ) => [fault, ...METHODS.map((method) => percent(falseAlarmRate(fault, method, replicates)))]);
  const caption = `False alarms in ${replicates} series of whole counts whose rates never change.`;
  return new Table({ id: "robustness-false-alarms", caption }, [
    "Reporting",
    "Paper's detector",
    "Exact detector",
  ], rows);
}

// A user's program, written against release 3. It must not be edited.
// It prints no renewal, nowcast or forecast estimate, since a later release may correct those.
import * as kit from "hybrid-sir";

const rounded = (value: number | null): number => Number(value!.toPrecision(5));
const datesOf = (fit: { changePoints: { date: string }[] }) => fit.changePoints.map((c) => c.date);

const region = "Northfield";
const data = await kit.readCounts(kit.EXAMPLE_FILE);

// Fits of both forms
const asked: kit.SirFitOptions & { form: "sir" } = {
  form: "sir",
  region,
  method: "paper",
  clustering: "replay",
  underReporting: { form: "quadratic", grid: [0.1, 0.3] },
  model: "3",
  testDays: 7,
};
const sir: kit.SirFit = kit.fitCounts(data, asked);
const renewal: kit.RenewalFit = kit.fitCounts(data, { region, form: "renewal" });
const events: kit.DatedEvent[] = [{ date: "2024-02-20", label: "Schools close" }];
const fits = {
  dates: datesOf(sir),
  rows: sir.changeRows,
  a: sir.underReporting.a,
  search: sir.search.map(({ a, error }) => [a, rounded(error)]),
  rates: sir.segments.map(({ beta, gamma }) => [rounded(beta), rounded(gamma)]),
  neighbors: sir.spatial!.neighbors.map(({ series, weight }) => [series.region, rounded(weight)]),
  alpha: rounded(sir.spatial!.alpha.estimate),
  breaks: sir.autoregression!.breaks,
  error: rounded(sir.test!.errors.infected.mean),
  renewal: [renewal.form, typeof renewal.trend?.probabilityRising],
  events: kit.eventsTable(sir, events).headers,
};

// Step by step
const { series, neighbor } = kit.generate(kit.SCENARIOS.A, kit.randomStream("mine"));
const model1 = kit.fitModel1(kit.firstDays(series, 200), { method: "paper", blockDays: 8 });
const exact = kit.fitModel1(kit.firstDays(series, 200), {}, [
  { series: neighbor, distance: 1, weight: 1 },
]);
const model3 = kit.extendModel(model1, "3", { pool: [neighbor] });
const unchanged: kit.Forecaster = {
  name: "Unchanged",
  next: ({ infected, removed }) => ({ infected: infected.at(-1)!, removed: removed.at(-1)! }),
};
const steps = {
  dates: [datesOf(model1), datesOf(exact)],
  kept: model1.detection?.method === "paper" && model1.detection.keptBlocks,
  errors: [kit.hybridForecaster(model3), unchanged]
    .map((forecaster) => rounded(kit.evaluate(forecaster, series, 20).errors.infected.mean)),
};

// A section of the paper with other parameters
const parameters: Partial<kit.simulations.SimulationParameters> = {
  scenarios: ["B"],
  replicates: 3,
};
const outcomes = await kit.simulations.runStudy({ parameters, workers: 1 });
const section = {
  isOwn: outcomes.map(({ isOwn }) => isOwn),
  locations: kit.simulations.locationTable(outcomes).csv,
  parameters: kit.simulations.parameterTable(outcomes, "ABC").headers,
};

// Versions, nowcasts and forecasters of one's own
const versions = await kit.readCounts(kit.EXAMPLE_FILE.replace(".csv", "-versions.csv"));
const nowcast: kit.RegionNowcast = kit.nowcastRegion(versions);
const flat: kit.CaseForecaster = { name: "Flat", forecast: () => () => [new Array(28).fill(100)] };
const periods = [{ from: "2024-05-01", to: "2024-06-01" }];
const [scored] = await kit.backtest(data, { region, periods, every: 14, forecasters: [flat] });
const additions = {
  asOf: nowcast.asOf,
  period: kit.reportSeriesOf(kit.findRegion(data, region)).period,
  isScored: scored.scores.some(({ method }) => method === "Flat"),
  flags: kit.optionTable().fitCounts.find(({ name }) => name === "removedPerDeath")?.flags,
};

console.log(JSON.stringify({ fits, steps, section, additions }));

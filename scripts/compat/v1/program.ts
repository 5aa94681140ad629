// A user's program, written against release 1. It must not be edited.
import * as kit from "hybrid-sir";

const data: kit.Dataset = await kit.readCounts(kit.EXAMPLE_FILE, { counts: "cumulative" });
const region = "Northfield";
const fit: kit.RegionFit = kit.fitRegion(data, { region, model: "3", testDays: 7 });
const method: "paper" | "exact" = kit.summariseFit(fit).method;

const byHand: kit.PaperData = {
  regions: data.regions.map(({ region, start, cases, deaths }) => ({
    region,
    start,
    cases,
    deaths,
  })),
  warnings: ["My own note."],
};
const withK = kit.fitRegion(byHand, { region, removedPerDeath: 50 });
const asInPaper = kit.fitRegion({ ...byHand, paper: { level: "state" } }, {
  region,
  to: "2024-06-01",
});

const series: kit.Series = kit.toSeries(kit.findRegion(data, region), { infectiousDays: 10 });
const model1 = kit.fitModel1(kit.firstDays(series, 170), { method: "paper" });
const mine: kit.Forecaster = { name: "Mine", next: () => ({ infected: 1, removed: 1 }) };
const [outcome] = await kit.simulate([{ scenario: kit.SCENARIOS.D }], { replicates: 3 });

let refusal = "";
try {
  kit.fitRegion(data, { region: "Nowhere" });
} catch (error) {
  if (error instanceof kit.InputError) refusal = error.name;
}

const datesOf = ({ changePoints }: kit.Model1): string[] => changePoints.map(({ date }) => date);
const rounded = (value: number | null): number => Number(value!.toPrecision(5));
console.log(JSON.stringify({
  method,
  dates: [fit, withK, asInPaper, model1].map(datesOf),
  beta: [fit, withK, asInPaper].map(({ segments }) => rounded(segments[0].beta)),
  note: withK.warnings[0],
  a: asInPaper.underReporting.a,
  alpha: rounded(fit.spatial!.alpha.estimate),
  errors: [kit.hybridForecaster(kit.extendModel(model1, "1")), mine].map((forecaster) =>
    rounded(kit.evaluate(forecaster, series, 10).errors.infected.mean)
  ),
  regions: (await kit.fitAll(data, {}, { workers: 2 })).map(({ region }) => region),
  weeks: kit.forecastRegion(data, { region, horizon: 14 }).weeks.map(({ end }) => end),
  hubverse: kit.hubverseCsv([kit.forecastRegion(data, { region })]).split("\n")[0],
  location: outcome.summary.changePoints[0].mean,
  table: kit.segmentsTable(fit).headers,
  figure: kit.fitFigure(fit) instanceof kit.Figure,
  refusal,
  own: new kit.InputError("Mine.", { cause: 1 }).cause,
}));

// A user's program, written against release 2. It must not be edited.
// It prints no renewal or forecast estimate, since a later release may correct those.
import * as kit from "hybrid-sir";

const rounded = (value: number): number => Number(value.toPrecision(5));
const dayOf = (day: number): string => new Date(Date.UTC(2024, 0, 6 + day)).toJSON().slice(0, 10);
const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

function refusalOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
  } catch (error) {
    if (error instanceof kit.InputError) return error.code;
  }
}

// Reading
const region = "Northfield";
const data = await kit.readCounts(kit.EXAMPLE_FILE);
const described: kit.CountsDescription[] = kit.describeCounts(data);
const frame = await kit.countsFrame(data);
const weeklyRows = ["East", "West"].flatMap((place, i) =>
  upTo(30).map((week) => ({
    date: dayOf(7 * week),
    region: place,
    cases: Math.round(300 * (i + 1) * Math.exp(Math.sin(week / 5))),
  }))
);
const weekly = await kit.readCounts(weeklyRows, { counts: "daily" });
const versions = [dayOf(210), dayOf(217)].flatMap((as_of) =>
  weeklyRows.map((row) => ({ ...row, as_of }))
);
const vintages: kit.Vintage[] = await kit.readVintages(versions);
const reading = {
  totals: [...described, ...kit.describeCounts(weekly)].map((one) => (
    [one.region, one.population, one.period, one.total, one.counts.length]
  )),
  frame: [frame.height, frame.getColumn("newCases").sum()],
  vintages: vintages.map(({ asOf }) => asOf),
};

// The renewal form
const counts = kit.findRegion(data, region);
const options: kit.RenewalOptions = { generationTime: { mean: 4, sd: 2 }, delay: 3 };
const estimate: kit.Renewal = kit.estimateR(counts, options);
const fit = kit.fitRegion(data, { region, form: "renewal", changePoints: ["2024-03-01"] });
const summary = kit.summariseFit(fit);
const notices: kit.Notice[] = summary.notices ?? [];
const newCases = described[0].counts.map((count) => count.newCases ?? 0);
const renewal = {
  settings: [estimate.generationTime.mean, estimate.generationTime.sd, estimate.delay?.mean],
  isOrdered: estimate.daily.slice(30, 150).every(({ low, r, high }) => low! <= r! && r! <= high!),
  form: summary.form,
  answer: typeof summary.answer,
  dates: summary.changePoints.map(({ date }) => date),
  segments: summary.segments.length,
  lastDay: summary.daily?.at(-1)?.date,
  hasEveryNotice: notices.length === summary.warnings.length,
  cori: rounded(kit.coriEstimate(newCases, { mean: 5, sd: 2 })[40]),
  figure: kit.reproductionFigure(fit).about.id,
  refusal: refusalOf(() => kit.estimateR(counts, { delay: -1 })),
};

// Forecasts
const forecast: kit.RegionForecast = kit.forecastRegion(data, { region, horizon: 14 });
const byWeek = kit.forecastRegion(weekly, { region: "East", horizon: 28 });
const saturdays = { required: null, optional: upTo(40).map((week) => dayOf(7 * week)) };
const task = {
  task_ids: {
    reference_date: saturdays,
    target: { optional: ["inc"] },
    horizon: { optional: [0, 1] },
    location: { optional: ["East", "West"] },
    target_end_date: saturdays,
  },
  output_type: {
    quantile: { output_type_id: { required: [0.1, 0.5, 0.9] }, value: { minimum: 0 } },
  },
  target_metadata: [{
    target_id: "inc",
    target_keys: { target: "inc" },
    target_units: "count",
    is_step_ahead: true,
    time_unit: "week",
  }],
};
const round = { round_id: "reference_date", round_id_from_variable: true, model_tasks: [task] };
const hub = kit.hubFile(weekly, { hubConfig: { rounds: [round] }, target: "inc" });
const periods = [{ from: "2024-05-01", to: "2024-06-01" }];
const [scored] = await kit.backtest(data, { region, periods, every: 14 });
const forecasts = {
  origin: [forecast.origin, forecast.period, forecast.days.length],
  levels: Object.keys(forecast.days[0].quantiles),
  weeks: [byWeek.period, ...byWeek.weeks.map(({ end }) => end)],
  referenceDate: hub.referenceDate,
  hubRows: hub.csv.trim().split("\n").map((line) => line.split(",").slice(0, -1).join()),
  refusal: refusalOf(() => kit.hubFile(weekly, { hubConfig: {}, target: "inc" })),
};

// The paper's model
const inPaper = kit.fitRegion(data, { region, method: "paper", clustering: "random", seed: 2 });
const paper = {
  dates: inPaper.changePoints.map(({ date }) => date),
  rates: inPaper.segments.map(({ beta, gamma }) => [rounded(beta), rounded(gamma)]),
};

// Tables
const mine = new kit.Table({ id: "mine", caption: "Mine." }, ["Name", "Value"], [["=A1", 2]]);
const tables = {
  csv: mine.csv,
  ids: [kit.forecastTable([forecast]), kit.backtestTable(scored), kit.partsTable(scored)]
    .map(({ about }) => about.id),
  changes: kit.changesTable(inPaper).headers,
  forecast: kit.forecastTable([forecast]).headers,
};

// Claims
const holds: kit.Claim = {
  id: "mine/first",
  source: "Mine",
  published: "1",
  reproduced: 1,
  verdict: "reproduced",
  reason: null,
};
const fails: kit.Claim = { ...holds, id: "mine/second", reproduced: 2, verdict: "differs" };
const unchecked: kit.Claim = {
  ...holds,
  id: "mine/third",
  reproduced: null,
  verdict: "not-checkable",
  reason: "The county data end before the test days.",
};
const input: kit.Claim = { ...fails, id: "mine/A/truth" };
const inherited: kit.Claim = { ...fails, givenDates: { reproduced: 1, verdict: "reproduced" } };
const all = [holds, fails, unchecked, input];
const { CAUSES, CONCLUSIONS, RULED_OUT } = kit.claims;
const claims = {
  causes: [holds, fails, input].map((claim) => kit.claims.causeOf(claim) ?? null),
  explained: CAUSES.some((cause) => cause.explains("first", holds)),
  areCausesWorded: CAUSES.every((one) => one.id && one.title && one.explanation && one.exhibit),
  areTrialsWorded: RULED_OUT.every((one) => one.what && one.tried && one.exhibit),
  hasConsistency: CONCLUSIONS.some(({ statement, keys }) => statement && keys.test("theorem-rate")),
  verdicts: [[holds], [holds, fails], [fails], [inherited], [unchecked]]
    .map((deciding) => /\d of \d|cannot/.exec(kit.claims.verdictOn(deciding))?.[0]),
  keys: all.map((claim) => kit.claims.keyOf(claim)),
  kinds: all.map((claim) => kit.claims.kindOf(claim)),
  tally: kit.claims.tally(kit.claims.distinctResults([...all, holds])),
  order: kit.claims.VERDICTS,
};

// Teaching
const polars = await kit.loadPolars();
const shrink = (jump: number, lambda: number): number =>
  Math.sign(jump) * Math.max(Math.abs(jump) - lambda, 0);
const teaching = {
  right: kit.check("shrink", shrink),
  wrong: kit.check("shrink", () => 0).split(":")[0],
  live: kit.live("changePoint").about.id,
  plot: kit.plot(kit.Plot.lineY([1, 2, 3]), "Mine.", "my-plot").about.id,
  solved: kit.solve(new kit.Matrix([[2, 0], [0, 4]]), kit.Matrix.columnVector([2, 8])).to1DArray(),
  sum: polars.Series("x", [1, 2, 3]).sum(),
};

console.log(JSON.stringify({ reading, renewal, forecasts, paper, tables, claims, teaching }));

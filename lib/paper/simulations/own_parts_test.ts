import { addDays } from "../../core/dates.ts";
import { fitModel1, generate, SCENARIOS, simulate, simulations } from "../../mod.ts";
import { assert, assertNear, exactEpidemic, test } from "../../support_test.ts";

const run = (parameters) =>
  simulations.runStudy({ parameters: { replicates: 3, ...parameters }, workers: 2 });
const column = ({ headers, rows }, name) => rows.map((row) => row[headers.indexOf(name)]);

const steady = {
  name: "Steady",
  days: 120,
  changeDays: [60],
  beta: [0.1, 0.03],
  gamma: [0.04, 0.04],
  generate: ({ days }) => exactEpidemic(days + 20, (day) => [day < 59 ? 0.1 : 0.03, 0.04]),
};

test("the built-in generator and detector, handed in as functions, give the same replicates", async () => {
  const { C } = SCENARIOS;
  const detector = (series, underReporting) =>
    fitModel1(series, { ...C.detector, method: "paper", underReporting });
  const designs = [{ scenario: C }, { scenario: { ...C, generate } }, { scenario: C, detector }];
  const [builtIn, ...own] = await simulate(designs, { replicates: 3, workers: 2 });
  for (const { replicates } of own) assert.deepEqual(replicates, builtIn.replicates);
});

test("any scenarios and detectors are scored in the paper's tables", async () => {
  const oracle = ({ start }) => [addDays(start, 59)];
  const blind = () => [];
  const study = await run({ scenarios: [steady, "G"], detectors: ["exact", oracle, blind] });
  const own = study.filter(({ scenario }) => scenario.name === "Steady");
  const locations = simulations.locationTable(own);
  assert.deepEqual(column(locations, "Detector"), ["exact", "oracle", "blind"]);
  assert.deepEqual(column(locations, "Rate"), [1, 1, 0]);

  const parameters = simulations.parameterTable(study, "Steady");
  const byOracle = parameters.rows.filter((row) => row[1] === "oracle");
  assertNear(column({ ...parameters, rows: byOracle }, "Mean"), [0.1, 0.03, 0.04, 0.04]);
  assert.equal(simulations.forecastTable(study).rows.length, 6);
  for (const make of [simulations.hiddenErrorTable, simulations.detectionsFigure]) {
    assert.doesNotMatch(make(study).html, /undefined|NaN|Paper/);
  }
  const [alone] = await simulate([{ scenario: steady }], { replicates: 2 });
  assert.equal(simulations.parameterTable([alone]).rows.length, 4);
});

test("a generator that fails is named, with its scenario, day and replicate", async () => {
  const spoilt = (scenario) => {
    const series = steady.generate(scenario);
    return { ...series, removed: series.removed.with(9, NaN) };
  };
  const cases = [
    [spoilt, /`generate` failed for Scenario Steady on day 10 \(2020-03-10\).*NaN.*replicate 0/],
    [() => exactEpidemic(120, () => [0.1, 0.04]), /120 days of infected.*140/],
    [() => undefined, /must return { infected, removed }/],
    [() => JSON.parse("{"), /Scenario Steady on days 1 to 140. It threw/],
  ];
  for (const [generate, message] of cases) {
    await assert.rejects(run({ scenarios: [{ ...steady, generate }] }), message);
  }
});

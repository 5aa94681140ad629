import {
  fitRegion,
  heatmaps,
  InputError,
  loadCounties,
  loadStates,
  loadTesting,
  regional,
  simulations,
} from "../mod.ts";
import { assert, HAS_DATA, test, testIf } from "../support_test.ts";
import { chooseParameters } from "./own_run.ts";

function assertSaysNothingOfThePaper({ about, headers = [] }) {
  assert.deepEqual(Object.keys(JSON.parse(JSON.stringify(about))), ["id", "caption"]);
  assert.doesNotMatch(`${headers} ${about.caption}`, /Paper|Verdict|✓/);
}

test("parameters are the paper's until one differs, and a misspelt one is named", () => {
  const paper = { regions: ["A"], seed: 1 };
  assert.equal(chooseParameters(paper, { regions: ["A"], seed: undefined }).isOwn, false);
  assert.deepEqual(chooseParameters(paper, { seed: 2 }), { regions: ["A"], seed: 2, isOwn: true });
  assert.throws(() => chooseParameters(paper, { region: "B" }), /Did you mean "regions"/);
});

testIf(HAS_DATA, "the states' study follows its parameters, and drops the paper", async () => {
  const states = await loadStates();
  const shared = { from: "2020-05-01", to: "2020-12-15", seed: 2, clustering: "random" };
  const regions = ["OH", "Florida", "Alaska"];
  const study = regional.runStudy(states, { ...shared, regions, replicates: 2 });
  const dates = regional.changePointTable(study);
  const direct = fitRegion(states, { ...shared, region: "Ohio" }).changePoints;
  assert.ok(direct.length > 0);
  assert.equal(
    dates.rows[0][dates.headers.indexOf("This run")],
    direct.map(({ date }) => date).join(", "),
  );
  const seeds = await regional.repeatWithSeeds(study, { workers: 1 });
  assert.equal(seeds.length, 6);
  const second = {
    neighborTable: "nearby",
    similarFigure: "infected",
    fittedFigure: "removed",
    testingFigure: await loadTesting(),
  };
  for (const [name, make] of Object.entries(regional)) {
    if (!/(Table|Figure|Statements|Checks)$/.test(name)) continue;
    assertSaysNothingOfThePaper(make(study, second[name] ?? seeds));
  }
  for (const wrong of [{ regions: [] }, { clustering: "best" }, { to: "2021-05-12" }]) {
    assert.throws(() => regional.runStudy(states, wrong), InputError);
  }
});

test("the simulations follow their parameters, and drop the paper", async () => {
  const parameters = { scenarios: ["G"], replicates: 3 };
  const run = (seed) => simulations.runStudy({ parameters: { ...parameters, seed }, workers: 1 });
  const study = await simulations.withCauseRuns(await run(5));
  assert.deepEqual(study.map(({ replicates }) => replicates.length), [3]);
  assert.notDeepEqual((await run(6))[0].replicates, study[0].replicates);
  const table = simulations.parameterTable(study, "GH");
  assert.equal(table.rows.length, 8);
  assertSaysNothingOfThePaper(table);
  assertSaysNothingOfThePaper(simulations.statements(study));
  assertSaysNothingOfThePaper(await simulations.checks({ study }));
});

testIf(HAS_DATA, "another state's counties are mapped, without Florida's statements", async () => {
  const counties = await loadCounties({ countyFile: "pinned" });
  const rates = heatmaps.countyRates(counties, { state: "OH", from: "2020-03-01" });
  assert.equal(rates.length, 88);
  assert.match(heatmaps.mapsFigure(rates).about.caption, /Ohio's counties, 2020-03-01/);
  assertSaysNothingOfThePaper(heatmaps.statements(rates));
  assert.throws(() => heatmaps.countyRates(counties, { state: "Ontario" }), InputError);
});

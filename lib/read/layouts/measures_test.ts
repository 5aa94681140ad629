import { range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { fitRegion, readCounts } from "../../mod.ts";
import { assert, HAS_SHARED, shared, tempFile, test, testIf } from "../../support_test.ts";

const PEOPLE = 100_000;

/** An outbreak in whole people, with β 0.3 and γ 0.1, that peaks near day 40. */
function outbreak(days) {
  const rows = [{ S: PEOPLE - 100, I: 100, R: 0, D: 0, C: 100, new: 100 }];
  while (rows.length < days) {
    const { S, I, R, D, C } = rows.at(-1)!;
    const [ill, well, dead] = [0.3 * S / PEOPLE, 0.09, 0.01].map((rate) => Math.round(rate * I));
    const left = I + ill - well - dead;
    rows.push({ S: S - ill, I: left, R: well + R, D: D + dead, C: C + ill, new: ill });
  }
  return rows;
}
const ROWS = outbreak(70);
const truth = (key, rows = ROWS) => rows.map((row) => row[key]);

function read(header, cells, rows = ROWS, options = {}) {
  const lines = rows.map((row, day) => [addDays("2024-01-01", day), ...cells(row, day)].join());
  return readCounts(tempFile("a.csv", [header, ...lines].join("\n")), options);
}
const stop = (header, cells) => read(header, cells).then(() => assert.fail(header), (e) => e);
const messageOf = ({ notices }, code) => notices.find((one) => one.code === code)?.message;

function assertOutbreak({ regions: [region] }, label, rows = ROWS) {
  assert.deepEqual(
    [region.cases, region.deaths, region.recovered],
    ["C", "D", "R"].map((key) => truth(key, rows)),
    label,
  );
}

test("deaths and recoveries are found in the main languages", async () => {
  for (
    const header of [
      "Date,Confirmed,Deceased,Cured/Discharged/Migrated",
      "date,totalconfirmed,totaldeceased,totalrecovered",
      "date,confirm_total,Fatalities (people),Recovered cases",
      "Datum,Fälle,Todesfälle,Genesene",
      "date,cas_confirmes,deces,gueris",
      "fecha,casos_acumulados,fallecidos,casos_recuperados",
      "data,casosAcumulado,obitosAcumulado,Recuperados",
      "data,casi_totali,deceduti,dimessi_guariti",
      "Дата,Заражений,Смертей,Выздоровлений",
      "日期,累计确诊,累计死亡,累计治愈",
    ]
  ) {
    const data = await read(header, ({ C, D, R }) => [C, D, R]);
    assertOutbreak(data, header);
    assert.equal(messageOf(data, "unused-columns"), undefined, header);
  }
});

test("compartments and active cases give the same running totals", async () => {
  const layouts = {
    "date,S,I,R,D": ({ S, I, R, D }) => [S, I, R, D],
    "date,Susceptible,Infected,Recovered,Fatal": ({ S, I, R, D }) => [S, I, R, D],
    "date,Infected,Removed,Dead": ({ I, R, D }) => [I, R + D, D],
    "fecha,casos_activos,recuperados,muertes": ({ I, R, D }) => [I, R, D],
    "data,totale_positivi,guariti,deceduti": ({ I, R, D }) => [I, R, D],
    "date,confirmed,active,deaths": ({ C, I, D }) => [C, I, D],
    "date,infected,recovered,deaths": ({ C, R, D }) => [C, R, D],
  };
  for (const [header, cells] of Object.entries(layouts)) {
    assertOutbreak(await read(header, cells), header);
  }
  // Before the peak, I rises as cases so far do, and S tells which it is.
  const early = outbreak(20);
  const header = "date,Susceptible,Infected,Recovered,Fatal";
  const data = await read(header, layouts[header], early);
  assertOutbreak(data, header, early);
  assert.equal(data.regions[0].population, PEOPLE);
  const open = await read("date,Infected,Recovered", ({ I, R }) => [I, R], early);
  assert.match(open.warnings.join(), /columns.cases: "Infected\+Recovered"/);
});

test("infected that are new, or totals with one faulty row, are not taken for active", async () => {
  const fresh = await read("date,Infected,Recovered", (row) => [row.new, row.R]);
  assert.deepEqual(fresh.regions[0].cases, truth("C"));
  const faulty = await read("date,Infected,Recovered", ({ C, R }, day) => [day === 50 ? 9 : C, R]);
  assert.equal(faulty.regions[0].cases.at(-1), ROWS.at(-1)!.C);
});

test("S, I and R are fitted as such, and using up S contradicts nothing", async () => {
  const fit = fitRegion(await read("date,S,I,R", ({ S, I, R, D }) => [S, I, R + D]));
  const rates = fit.segments.map(({ beta, gamma }) => [beta.toFixed(2), gamma.toFixed(2)]);
  assert.deepEqual(rates, [["0.30", "0.10"]]);
  assert.equal(messageOf(fit, "not-a-reproduction-number"), undefined);
});

test("active cases alone are not taken for cases, nor a reproduction number for R", async () => {
  assert.match((await stop("date,active_cases", ({ I }) => [I])).message, /ill on each day/);
  const { regions: [region] } = await read("date,I,R", (row) => [row.new, 3 * row.S / PEOPLE]);
  assert.deepEqual([region.cases, region.recovered], [truth("C"), undefined]);
});

test("unused columns are named, and never stop the reading", async () => {
  const data = await read(
    "date,site_id,total_cases,new_cases,deaths_in_hospital,Cured,beds",
    (row, day) => [7, row.C, row.new, row.D, day === 9 ? "see note" : row.R, 50],
  );
  assert.equal(
    messageOf(data, "unused-columns"),
    'a.csv: the numbers in "deaths_in_hospital", "Cured", "beds" are not used. ' +
      'If "deaths_in_hospital" holds the deaths, name it with `columns.deaths`. ' +
      'If "Cured" holds the recovered, name it with `columns.recovered`.',
  );
});

test("a measure is not a region, and a place is not a measure", async () => {
  const pair = (row) => [row.C, 2 * row.C];
  for (const header of ["date,ricoverati,decessi", "date,new,cumulative", "date,Tote,Genesene"]) {
    assert.equal((await stop(header, pair)).code, "no-column", header);
  }
  assert.equal((await stop("date,abc,xyz", ({ C }) => [C, C / 7 + 0.01])).code, "no-column");
  for (const header of ["New York,Nuevo León", "Mobile,Newcastle", "Ward 1,Ward 2", "R1,R2"]) {
    assert.equal((await read(`date,${header}`, pair)).regions.length, 2, header);
  }
  for (const labels of [["casos", "fallecidos"], ["new", "cumulative"]]) {
    const records = range(20).flatMap((day) =>
      labels.map((tipo) => ({ date: addDays("2024-01-01", day), tipo, value: day }))
    );
    const { message, suggestion } = await readCounts(records).catch((error) => error);
    assert.deepEqual(suggestion, { where: `tipo=${labels[0]}` });
    assert.doesNotMatch(message, /sumOver/);
  }
});

test("only columns of one kind are suggested as a sum", async () => {
  const suggested = async (header, cells) =>
    (await stop(header, cells)).suggestion?.["columns.cases"] ?? "";
  const both = (row) => [row.new, row.new];
  assert.equal(await suggested("date,cases_a,cases_b", both), "cases_a+cases_b");
  assert.doesNotMatch(await suggested("date,cases_a,cases_b", (row) => [row.new, row.C]), /\+/);
  assert.doesNotMatch(await suggested("date,cases_a,cases_b_todate", both), /\+/);
});

testIf(HAS_SHARED, "the shared files with other headers have their known answers", async () => {
  const file = (name) => readCounts(shared(`cases/faults/${name}.csv`));
  const rates = ({ segments }) =>
    segments.map(({ beta, gamma }) => `${beta.toFixed(2)} ${gamma.toFixed(2)}`);
  for (const name of ["deaths-as-fatal", "recovered-frozen-midway"]) {
    const fit = fitRegion(await file(name));
    assert.deepEqual(rates(fit), ["0.16 0.10", "0.07 0.10"], name);
    assert.equal(fit.changePoints[0].date, "2024-02-20", name);
  }
  const depleted = fitRegion(await file("sir-depletion"));
  assert.deepEqual([rates(depleted), depleted.warnings], [["0.50 0.20"], []]);
  for (const [name, cases] of [["measures-as-regions", 350_440], ["suggests-a-sum", 5033]]) {
    assert.deepEqual((await file(name)).regions.map((one) => one.cases.at(-1)), [cases], name);
  }
});

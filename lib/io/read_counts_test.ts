import pl from "nodejs-polars";
import { gzipSync } from "node:zlib";
import writeXlsx from "write-excel-file/node";
import { Buffer } from "node:buffer";
import { truncateSync } from "node:fs";
import { accumulate, range } from "../core/arrays.ts";
import { addDays, dayOfDate } from "../core/dates.ts";
import { findRegion, fitRegion, readCounts } from "../mod.ts";
import {
  assert,
  fc,
  HAS_DATA,
  HAS_SHARED,
  shared,
  tempFile,
  test,
  testIf,
} from "../support_test.ts";

const START = "2020-03-01";
const REGION = "Doña Ana";
const CASES = range(40).map((day) => 900 + 700 * day * day);
const DEATHS = range(40).map((day) => 3 * day);
const RECORDS = CASES.map((cases, day) => ({
  date: addDays(START, day),
  region: REGION,
  cases,
  deaths: DEATHS[day],
}));
const HEADER = ["date", "region", "cases", "deaths"];

const csv = (
  { separator = ",", header = HEADER, date = (text) => text, number = String, rows = RECORDS } = {},
) =>
  [
    header,
    ...rows.map((row) => [date(row.date), row.region, number(row.cases), number(row.deaths)]),
  ].map((cells) => cells.join(separator)).join("\n") + "\n";
const spelt = (pattern) =>
  csv({ date: (text) => text.replace(/(\d\d)(\d\d)-(\d\d)-(\d\d)/, pattern) });
const read = (content, options = {}, name = "counts.csv") =>
  readCounts(tempFile(name, content), { offline: true, ...options });
const essence = ({ regions }) =>
  regions.map(({ region, start, cases, deaths }) => ({ region, start, cases, deaths }));
const CLEAN = [{ region: REGION, start: START, cases: CASES, deaths: DEATHS }];

const FORMS = {
  "a byte-order mark and CRLF": "\ufeff" + csv().replaceAll("\n", "\r\n"),
  "UTF-16 LE": Buffer.from("\ufeff" + csv({ separator: "\t" }), "utf16le"),
  "UTF-16 BE without a mark": Buffer.from(csv(), "utf16le").swap16(),
  "Latin-1": Buffer.from(csv(), "latin1"),
  "semicolons with decimal commas": csv({ separator: ";", number: (n) => `${n},0` }),
  "dots for thousands": csv({ separator: ";", number: (n) => n.toLocaleString("de-DE") }),
  "quoted commas for thousands": csv({ number: (n) => `"${n.toLocaleString("en-US")}"` }),
  "thin spaces for thousands": csv({ number: (n) => n.toLocaleString("fr-FR") }),
  "capitals and stray spaces": csv({
    separator: " , ",
    header: ["DATE", "Region", "Total Cases", "Deaths"],
  }),
  "spaces around quotes": csv({ separator: ", ", number: (n) => `"${n.toLocaleString("en-US")}"` }),
  "blank rows": csv().replaceAll("\n", "\n\n,,,\n"),
  "a title": `Cases, deaths and more\nsep=,\n\n${csv()}`,
  "a totals row and a note": `${csv()}Total,,99999999,999\nSource: nobody`,
  "reversed rows": csv({ rows: RECORDS.toReversed() }),
  "day first": spelt("$4.$3.$1$2"),
  "month first, short year": spelt("$3/$4/$2"),
  "compact dates": spelt("$1$2$3$4"),
  "month names": csv({ date: (text) => new Date(text).toUTCString().slice(5, 16) }),
  "times after dates": spelt("$&T23:30:00-05:00"),
  "spreadsheet serials": csv({ date: (text) => dayOfDate(text) + 25_569 }),
  "gzip": gzipSync(csv()),
  "JSON": JSON.stringify(RECORDS),
  "JSON lines": RECORDS.map((record) => JSON.stringify(record)).join("\n"),
  "Parquet": pl.readRecords(RECORDS.map((record) => ({ ...record, date: new Date(record.date) })))
    .writeParquet(),
  "xlsx": await writeXlsx([
    [{ value: "A title" }],
    HEADER.map((value) => ({ value })),
    ...RECORDS.map((
      { date, ...rest },
    ) => [
      { value: new Date(date), format: "dd/mm/yyyy" },
      ...Object.values(rest).map((value) => ({ value })),
    ]),
  ]).toBuffer(),
};

for (const [name, content] of Object.entries(FORMS)) {
  test(`a file with ${name} reads like the clean one`, async () =>
    assert.deepEqual(essence(await read(content)), CLEAN));
}

test("a file that names no region takes the name that it is given", async () => {
  const content = "date,cases\n2020-03-01,1\n";
  assert.equal((await read(content)).regions[0].region, "Unnamed region");
  assert.equal((await read(content, { name: "Home" })).regions[0].region, "Home");
});

test("a file large enough for polars to encode reads the same, blanks included", async () => {
  const rows = range(600).flatMap((i) =>
    RECORDS.map((row, day) => ({ ...row, region: `R${i}`, deaths: day ? row.deaths : "" }))
  );
  assert.deepEqual(
    essence(await read(csv({ rows }))).map((one) => ({ ...one, region: REGION })),
    range(600).map(() => CLEAN[0]),
  );
});

test("records and polars frames read like the file", async () => {
  for (const input of [RECORDS, pl.readRecords(RECORDS)]) {
    assert.deepEqual(essence(await readCounts(input)), CLEAN);
  }
});

test("any counts and names survive a round trip, in any row order and dialect", async () => {
  const name = fc.stringMatching(/^[A-Za-zé<=%][A-Za-z0-9é ,;"'<>&=%_/.-]{0,12}[a-zé>]$/).map((
    text,
  ) => `R${text.replace(/ +/g, " ")}`);
  const region = fc.record({
    name,
    steps: fc.array(fc.nat(1e6), { minLength: 14, maxLength: 25 }),
  });
  await fc.assert(fc.asyncProperty(
    fc.uniqueArray(region, {
      minLength: 1,
      maxLength: 4,
      selector: (one) => one.name.toLowerCase(),
    }),
    fc.constantFrom([",", "en-US"], [";", "de-DE"], ["\t", "de-CH"]),
    fc.constantFrom("utf8", "utf16le", "latin1"),
    fc.boolean(),
    async (regions, [separator, locale], encoding, daily) => {
      const quote = (text) => `"${text.replaceAll('"', '""').replaceAll("’", "'")}"`;
      const rows = regions.flatMap(({ name, steps }) =>
        (daily ? [1, ...steps] : accumulate(1, steps)).map((count, day) =>
          [count.toLocaleString(locale), name, addDays(START, day)].map(quote).join(separator)
        )
      );
      const dataset = await read(
        Buffer.from(
          [[daily ? "new_cases" : "cases", "region", "date"].join(separator), ...rows.sort()].join(
            "\n",
          ),
          encoding,
        ),
      );
      assert.equal(dataset.regions.length, regions.length);
      for (const { name, steps } of regions) {
        assert.deepEqual(findRegion(dataset, name).cases, accumulate(1, steps));
      }
    },
  ));
});

test("Our World in Data's and the ECDC's columns need no flags", async () => {
  const owid = await read(
    "iso_code,continent,location,date,total_cases,new_cases,total_deaths,population\nGEO,Asia,Georgia,2020-03-01,3.0,3.0,,3989175.0\nGEO,Asia,Georgia,2020-03-02,7.0,4.0,1.0,3989175.0\n",
  );
  const ecdc = await read(
    "dateRep,day,month,year,cases,deaths,countriesAndTerritories,geoId,popData2019\n02/03/2020,2,3,2020,4,1,Georgia,GE,3989175\n01/03/2020,1,3,2020,3,0,Georgia,GE,3989175\n",
  );
  for (const dataset of [owid, ecdc]) {
    assert.deepEqual(essence(dataset), [{
      region: "Georgia",
      start: START,
      cases: [3, 7],
      deaths: [0, 1],
    }]);
    assert.equal(dataset.regions[0].population, 3_989_175);
  }
});

test("what is ambiguous names the flag that settles it, and the flag does", async () => {
  const short = "date,cases\n01/03/2020,1\n02/03/2020,2\n";
  const daily = csv({
    rows: RECORDS.map((row, day) => ({ ...row, cases: 50 + day % 2, deaths: 0 })),
  });
  await assert.rejects(read(short), /"01\/03\/2020" are ambiguous.*dateOrder` dmy or mdy/);
  assert.equal((await read(short, { dateOrder: "dmy" })).regions[0].start, START);
  assert.match((await read(daily)).warnings[0], /read as new cases.*counts: "cumulative"/);
  const dipping = range(20).map((i) => `${addDays(START, i)},${100 + 10 * i - (i % 4 ? 0 : 12)}`);
  const unclear = ["date,cases", ...dipping].join("\n");
  await assert.rejects(read(unclear), /may be daily.*counts: "daily"/);
  assert.equal((await read(daily, { counts: "daily" })).regions[0].cases.at(-1), 2020);
  const dotted = "date,cases\n2020-03-01,1.234\n2020-03-02,2.345\n";
  await assert.rejects(read(dotted), /"1.234".*`decimal/);
  assert.deepEqual((await read(dotted, { decimal: "comma" })).regions[0].cases, [1234, 2345]);
  const twins = await read(
    "date,county,state,fips,cases,population\n2020-03-01,Twin,Maryland,24005,1,9\n2020-03-01,Twin,Maryland,24510,2,9\n",
  );
  assert.throws(() => findRegion(twins, "Twin, Maryland"), /fits 2 regions.*`region`.*FIPS/);
  assert.deepEqual(findRegion(twins, "24510").cases, [2]);
  assert.throws(() => findRegion(twins, "Marylnd"), /Did you mean "Maryland"/);
});

testIf(
  HAS_DATA,
  "U.S. places get their population, by name or by a FIPS code without its zero",
  async () => {
    const counties = await read(
      "date,county,state,fips,cases,deaths\n2020-03-01,Riverside,California,6065.0,1,0\n2020-03-01,New York City,New York,,1,0\n",
    );
    assert.deepEqual(
      ["06065", "New York City", "California"].map((name) =>
        findRegion(counties, name).population > 2e6
      ),
      [true, true, true],
    );
    assert.equal(
      (await read("date,region,cases\n2020-03-01,Florida,1\n")).regions[0].population,
      21_477_737,
    );
  },
);

for (
  const [name, content, message] of [
    ["an empty file", "", /is empty/],
    ["a binary file", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]), /is binary/],
    ["a truncated row", csv().slice(0, -8), /row 41: the file ends before column "deaths"/],
    ["a truncated gzip", gzipSync(csv()).subarray(0, 200), /damaged or truncated gzip/],
    ["truncated JSON", FORMS.JSON.slice(0, 300), /damaged or truncated JSON/],
    ["truncated Parquet", FORMS.Parquet.subarray(0, 300), /damaged or truncated Parquet/],
    ["a truncated workbook", FORMS.xlsx.subarray(0, 900), /damaged or truncated xlsx/],
    [
      "a missing column",
      csv({ header: ["date", "region", "ill", "well"] }),
      /no cases column.*columns.cases/,
    ],
    ["text for a count", csv().replace(",1600,", ",many,"), /row 3, column "cases": "many"/],
    [
      "a run of bad dates",
      csv().replace(/2020-03-0[5-9]/g, "2020-03-32"),
      /row 6, column "date": "2020-03-32"/,
    ],
    [
      "unquoted thousands",
      csv({ number: (n) => n.toLocaleString("en-US") }),
      /row 3: it has more cells/,
    ],
    [
      "an unnamed region column",
      csv({
        header: ["date", "kreis", "cases", "deaths"],
        rows: RECORDS.flatMap((row) => [row, { ...row, cases: 1 }]),
      }),
      /columns.region/,
    ],
    [
      "a year mistyped in many rows",
      csv().replace(/2020(?=-03-[12])/g, "2920"),
      /limit of 10,000 days/,
    ],
    [
      "a gzip that unpacks too far",
      Buffer.concat(range(51).fill(gzipSync(Buffer.alloc(1e7, 32)))),
      /limit of 500,000,000 bytes when unpacked/,
    ],
  ]
) {
  test(`${name} is refused with its cause`, () =>
    assert.rejects(read(content), { name: "InputError", message }));
}

test("a file past the size limit is refused before it is read", async () => {
  const path = tempFile("huge.csv", "");
  truncateSync(path, 501e6);
  await assert.rejects(readCounts(path), /limit of 500,000,000 bytes/);
});

testIf(
  HAS_SHARED,
  "the Johns Hopkins and Italian samples give the right totals, and fit",
  async () => {
    const hopkins = (...names) =>
      readCounts(names.map((name) => shared("samples", `time_series_covid19_${name}.csv`)));
    const world = await hopkins("recovered_global", "deaths_global", "confirmed_global");
    const us = await hopkins("confirmed_US", "deaths_US");
    const columns = {
      date: "data",
      cases: "totale_casi",
      deaths: "deceduti",
      recovered: "dimessi_guariti",
      region: "denominazione_regione",
    };
    const italy = await readCounts(shared("samples", "dpc-covid19-ita-regioni.csv"), { columns });
    // Totals by polars alone, without our readers.
    const total = (file, column, name) => {
      const frame = pl.readCSV(shared("samples", `time_series_covid19_${file}.csv`), {
        inferSchemaLength: 5000,
      });
      return frame.filter(pl.col(column).eq(pl.lit(name))).getColumn(frame.columns.at(-1)).sum();
    };
    const last = (dataset, name) =>
      ["cases", "deaths", "recovered"].flatMap((key) =>
        findRegion(dataset, name)[key]?.at(-1) ?? []
      );
    for (const name of ["Germany", "Canada"]) {
      assert.deepEqual(
        last(world, name),
        ["confirmed", "deaths", "recovered"].map((file) =>
          total(`${file}_global`, "Country/Region", name)
        ),
      );
    }
    assert.deepEqual(
      last(us, "Florida"),
      ["confirmed", "deaths"].map((file) => total(`${file}_US`, "Province_State", "Florida")),
    );
    const lombardia = pl.readCSV(shared("samples", "dpc-covid19-ita-regioni.csv"), {
      inferSchemaLength: 5000,
    }).toRecords().findLast((row) => row[columns.region] === "Lombardia");
    assert.deepEqual(last(italy, "Lombardia"), [
      lombardia.totale_casi,
      lombardia.deceduti,
      lombardia.dimessi_guariti,
    ]);
    for (const [dataset, region] of [[world, "Germany"], [world, "Canada"], [italy, "Lombardia"]]) {
      const { changePoints, segments } = fitRegion(dataset, { region, population: 1e7 });
      assert.match(changePoints[0].date, /^2020-0[34]/);
      assert.ok(segments[1].beta < segments[0].beta);
    }
    assert.deepEqual(
      fitRegion(italy, { region: "Lombardia", model: "2.2" }).spatial.neighbors[0].series.region,
      "Liguria",
    );
  },
);

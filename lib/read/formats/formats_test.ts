import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { readCounts } from "../../mod.ts";
import { assert, cliJson, tempFile, test } from "../../support_test.ts";

const read = (content, options) => readCounts(tempFile("counts", content), options);
const essence = ({ regions: [{ start, cases }] }) => ({ start, cases });
const EXPECTED = { start: "2023-01-02", cases: [12, 34, 56] };
const ROWS = [["2023-01-02", 12], ["2023-01-03", 34], ["2023-01-04", 56]];

/** Encodes by looking each letter up among all that one or two bytes decode to. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xfefe; code > 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter)));
}

const NAMES = {
  "windows-1251": ["Москва", "Тверская область"],
  "gbk": ["北京市", "上海市", "广东省"],
  "shift_jis": ["東京都", "大阪府", "さいたま市"],
  "euc-kr": ["서울특별시", "부산광역시"],
};

for (const [encoding, names] of Object.entries(NAMES)) {
  test(`names in ${encoding} are read or refused, never garbled`, async () => {
    for (const some of [names, ...names.map((name) => [name])]) {
      const rows = some.flatMap((name) => ROWS.map((row) => `${name},${row}`));
      const bytes = encode(["region,date,cases", ...rows].join("\n"), encoding);
      const data = await read(bytes).catch((error) => {
        assert.match(error.message, /Set `encoding`/);
        return read(bytes, { encoding });
      });
      assert.deepEqual(data.regions.map(({ region }) => region), some.toSorted());
    }
  });
}

/** A workbook of `sheets`, with `edits` applied to the XML of all its parts. */
function workbook(sheets, edits = [], properties = {}) {
  const book = { ...utils.book_new(), Workbook: properties };
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet([["date", "cases"], ...rows]), name);
  }
  const parts = unzipSync(write(book, { type: "buffer", bookType: "xlsx" }));
  for (const [name, bytes] of Object.entries(parts)) {
    parts[name] = strToU8(edits.reduce((xml, edit) => xml.replace(...edit), strFromU8(bytes)));
  }
  return zipSync(parts);
}

test("a hidden sheet never wins, and the sheet read is named", async () => {
  const sheets = { Old: [["2020-01-01", 1]], Now: ROWS };
  const bytes = workbook(sheets, [], { Sheets: [{ Hidden: 1 }, {}] });
  const data = await read(bytes);
  assert.deepEqual(essence(data), EXPECTED);
  assert.match(data.warnings[0], /sheet "Now", not "Old"/);
  assert.equal(essence(await read(bytes, { sheet: "old" })).start, "2020-01-01");
  await assert.rejects(read(bytes, { sheet: "New" }), /no `sheet` "New".*"Old", "Now"/);
});

test("a workbook's dates may count from 1904, in any format", async () => {
  for (const z of ["yyyy-mm-dd", "yyyymmdd"]) {
    const rows = ROWS.map(([, count], i) => [{ t: "n", v: 43_466 + i, z }, count]);
    const edits = [[/<workbookPr[^>]*>/, '<workbookPr date1904="true"/>']];
    assert.deepEqual(essence(await read(workbook({ Data: rows }, edits))), EXPECTED);
  }
});

test("ISO date cells do not depend on the time zone", async () => {
  const edits = [[/t="str"><v>(2023-\d\d-\d\d)/g, 't="d"><v>$1T00:00:00']];
  const path = tempFile("counts.xlsx", workbook({ Data: ROWS }, edits));
  for (const TZ of ["Europe/Berlin", "America/Los_Angeles"]) {
    const [region] = await cliJson(["data", "--show", path], { env: { TZ } });
    assert.equal(region.counts[0].start, EXPECTED.start);
  }
});

test("a chart sheet is passed over, and a formula without a value is explained", async () => {
  const asChart = [/worksheet(" Target="worksheets\/sheet1)/, "chartsheet$1"];
  assert.deepEqual(essence(await read(workbook({ Chart: [], Data: ROWS }, [asChart]))), EXPECTED);
  const uncomputed = workbook({ Data: ROWS }, [["<v>34</v>", "<f>B2+22</f><v></v>"]]);
  await assert.rejects(read(uncomputed), /row 3, column "cases".*formula without a stored value/);
});

test("a zipped CSV, pandas's split JSON and Parquet's rarer types are read", async () => {
  const csv = Buffer.from(["date,cases", ...ROWS].join("\n"));
  const split = JSON.stringify({ columns: ["date", "cases"], index: [0, 1, 2], data: ROWS });
  for (const content of [zipSync({ "counts.csv": csv }), split]) {
    assert.deepEqual(essence(await read(content)), EXPECTED);
  }
  // Midnights in +05:30, with the cases as Decimal and the deaths as Float16.
  const parquet = await readCounts(join(import.meta.dirname, "zone_decimal_half.parquet"));
  assert.deepEqual(essence(parquet), EXPECTED);
  assert.deepEqual(parquet.regions[0].deaths, [1, 2, 3]);
});

import { EXAMPLE_FILE, fitCounts, frame, readCounts, Table } from "../mod.ts";
import { assert, test } from "../support_test.ts";

const typesOf = ({ schema }) => Object.values(schema).map(({ variant }) => variant);

test("rows keep their types, even where the first ones lack a value", async () => {
  const rows = [{ model: "1", a: null, ok: true }, { model: "2.1", a: 2, late: 0.5 }, {
    a: 0.25,
    ok: false,
  }];
  const made = await frame(rows);
  assert.deepEqual(typesOf(made), ["String", "Float64", "Bool", "Float64"]);
  assert.deepEqual(made.toObject(), {
    model: ["1", "2.1", null],
    a: [null, 2, 0.25],
    ok: [true, null, false],
    late: [null, 0.5, null],
  });
  assert.equal((await frame([])).height, 0);
  await assert.rejects(frame({}), /list of rows/);
});

test("a table's printed numbers become numbers, and its names stay text", async () => {
  const cells = [["1", "0.0004\u202f✓", "95%", "1,250", "none"], [
    "2.1",
    undefined,
    "2.5%",
    3,
    "7",
  ]];
  const made = await frame(
    new Table({ id: "t", caption: "" }, ["Model", "Paper", "Rate", "n", "n"], cells),
  );
  assert.deepEqual(made.toObject(), {
    "Model": ["1", "2.1"],
    "Paper": [0.0004, null],
    "Rate": [0.95, 0.025],
    "n": [1250, 3],
    "n (5)": ["none", "7"],
  });
});

test("a fit's segments have a column for each nested number", async () => {
  const { segments } = fitCounts(await readCounts(EXAMPLE_FILE), { region: "Northfield" });
  const lows = (await frame(segments)).getColumn("uncertainty.beta.interval.0").toArray();
  assert.deepEqual(lows, segments.map(({ uncertainty }) => uncertainty.beta.interval[0]));
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { addDays } from "../../lib/core/dates.ts";
import { sha256 } from "../../lib/io/download.ts";
import { EXAMPLE_FILE } from "../../lib/mod.ts";
import {
  assert,
  assertNear,
  cli,
  cliJson,
  HAS_DATA,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";
import { SORTABLE } from "../../lib/view/sortable.ts";

const northfield = [EXAMPLE_FILE, "--region", "Northfield"];

test("fit finds the example's true changes, in any time zone and locale", async () => {
  const fit = await cliJson([
    "fit",
    ...northfield,
    "--model",
    "3",
    "--test-days",
    "7",
    "--neighbors",
    "Southbank,Westmoor",
  ]);
  assert.deepEqual(
    [fit.region, fit.method, fit.underReporting.a, fit.spatial.neighbors.toSorted()],
    ["Northfield", "exact", null, ["Southbank", "Westmoor"]],
  );
  assertNear(
    fit.changePoints.map(({ date }) => Date.parse(date) / 864e5),
    ["2024-03-01", "2024-05-10"].map((date) => Date.parse(date) / 864e5),
    2,
  );
  assertNear(fit.segments.map(({ beta }) => beta), [0.12, 0.055, 0.09], 0.012);
  assert.ok(
    fit.test.mrpeI < 0.03 && fit.test.mrpeR < 0.03 && fit.segments.at(-1).end === "2024-06-21",
  );
  const [here, there] = await Promise.all(
    [{ TZ: "UTC" }, { TZ: "Pacific/Kiritimati", LC_ALL: "de_DE.UTF-8" }].map(async (env) => {
      const out = tempFolder();
      await cliJson(["fit", ...northfield, "--out", out], { env });
      return readFileSync(join(out, "report.html"), "utf8");
    }),
  );
  assert.equal(there, here);
});

testIf(HAS_DATA, "without a file, fit takes the paper's window and settings", async () => {
  const florida = await cliJson([
    "fit",
    "--region",
    "Florida",
    "--model",
    "2.3",
    "--test-days",
    "13",
  ]);
  assert.deepEqual([florida.underReporting.a, ...florida.changePoints.map(({ date }) => date)], [
    0.1,
    "2020-04-13",
    "2020-06-17",
    "2020-07-25",
  ]);
  assertNear([florida.spatial.alpha, florida.test.mrpeI], [0.8723, 0.002], 5e-5);
  const given = await cliJson([
    "fit",
    "--region",
    "Riverside, California",
    "--change-points",
    "2020-06-12",
    "--under-reporting",
    "exponential:0.05",
    "--to",
    "2020-09-01",
  ]);
  assert.deepEqual([given.underReporting.a, given.segments.map(({ end }) => end)], [0.05, [
    "2020-06-11",
    "2020-09-01",
  ]]);
  assert.match((await cli(["fit", "--region", "Flordia"])).stderr, /Did you mean "Florida"/);
  assert.equal((await cliJson(["fit", "--all", "--level", "states"])).length, 51);
  assert.equal((await cliJson(["data"])).filter(({ path }) => path).length >= 8, true);
  const { models } = await cliJson(["compare", "--region", "Oregon", "--seed", "2"]);
  assert.equal(
    models.filter(({ name, mrpeI, mrpeR }) =>
      ["eSIR", "ANN", "LSTM"].includes(name) && mrpeI > 0 && mrpeR > 0
    ).length,
    3,
  );
});

test("forecast gives days, weeks and hubverse quantiles; backtest and simulate give their scores", async () => {
  const path = join(tempFolder(), "hub.csv");
  const all = await cliJson([
    "forecast",
    EXAMPLE_FILE,
    "--all",
    "--to",
    "2024-06-01",
    "--horizon",
    "10",
    "--hubverse",
    path,
  ]);
  assert.deepEqual([
    all.length,
    all[0].days.length,
    all[0].days[0].date,
    all[0].weeks.map(({ end }) => end),
  ], [3, 10, "2024-06-02", ["2024-06-08"]]);
  const lines = readFileSync(path, "utf8").trim().split("\n");
  assert.equal(lines.length, 1 + 3 * 11 * 23);
  assert.equal(
    lines[12],
    `2024-06-01,day inc case,1,Northfield,2024-06-02,quantile,0.5,${
      Number(all[0].days[0].newCases.toFixed(3))
    }`,
  );
  const { scores } = await cliJson(["backtest", EXAMPLE_FILE, "--all", "--every", "5"]);
  assert.deepEqual([
    scores.length,
    scores.find(({ method }) => method === "Same weekday").relativeMae,
  ], [40, 1]);
  const { changePoints, parameters } = await cliJson([
    "simulate",
    "--scenario",
    "E",
    "--replicates",
    "5",
    "--block-days",
    "12",
  ]);
  assert.deepEqual([
    changePoints[0].truth,
    changePoints[0].selectionRate,
    parameters.map(({ name }) => name).join(),
  ], [0.5, 1, "beta1,beta2,gamma1,gamma2,alpha"]);
});

test("hostile region names stay text in every output and never become a path", async () => {
  const names = ["<script>", "=1+1", "50%_a&b", "../x"];
  const [header, ...rows] = readFileSync(EXAMPLE_FILE, "utf8").split("\n").slice(0, 100);
  const file = tempFile(
    "names.csv",
    [header, ...names.flatMap((name) => rows.map((row) => row.replace("Northfield", name)))].join(
      "\n",
    ),
  );
  await Promise.all(
    [["--all"], ...names.map((name) => ["--region", name, "--model", "2.3"])].map(
      async (choice) => {
        const parent = tempFolder();
        const out = join(parent, "out");
        await cliJson(["fit", file, ...choice, "--out", out]);
        assert.deepEqual(readdirSync(parent), ["out"]);
        assert.doesNotMatch(
          readFileSync(join(out, "report.html"), "utf8").replace(SORTABLE, ""),
          /<script|%3Cscript|a&b|(src|href)="(?!data:)/,
        );
        for (const name of readdirSync(out)) {
          assert.match(name, /^[a-z-]+\.(csv|json|html)$/);
          if (name.endsWith(".csv")) {
            assert.doesNotMatch(readFileSync(join(out, name), "utf8"), /(^|,)"?=/m);
          }
        }
        assert.equal(
          JSON.parse(readFileSync(join(out, "record.json"), "utf8")).inputs[0].sha256,
          sha256(readFileSync(file)),
        );
      },
    ),
  );
});

test("bad usage and bad input exit 2 with the cause, and no stack trace", async () => {
  const cases = [
    [["fitt"], /no command "fitt"/],
    [["fit"], /--region/],
    [["fit", "--regoin", "X"], /Did you mean --region/],
    [["fit", "--region"], /needs a value/],
    [["fit", "nowhere.csv"], /no such file/],
    [["fit", EXAMPLE_FILE], /3 regions.*--region/],
    [["fit", ...northfield, "--model", "4"], /one of 1, 2.1/],
    [["fit", ...northfield, "--to", "June"], /YYYY-MM-DD/],
    [["fit", ...northfield, "--to", "2024-01-10"], /at least 29/],
    [["fit", ...northfield, "--to", "2024-06-25", "--test-days", "9"], /--to 2024-06-19/],
    [["fit", ...northfield, "--population", "100"], /population column or --population/],
    [["fit", ...northfield, "--model", "2.2"], /latitude and longitude/],
    [["fit", ...northfield, "--under-reporting", "quadratic:x"], /parameter a/],
    [["fit", ...northfield, "--out", EXAMPLE_FILE], /Cannot write/],
    [["forecast", ...northfield, "--horizon", "29"], /from 1 to 28/],
    [["simulate", "--scenario", "Z"], /A to H/],
    [["reproduce", "--only", "stats"], /no notebook "stats"/],
  ];
  for (const [args, message] of cases) {
    const { code, stdout, stderr } = await cli(args);
    assert.deepEqual([code, stdout], [2, ""], args.join(" "));
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /\n\s+at /);
  }
  assert.match((await cli(["fit", "--help"])).stdout, /--test-days N/);
});

test("forecast writes no days for weekly counts, and never over its input", async () => {
  const rows = [30, 41, 38, 52, 49, 60].map((count, week) =>
    `${addDays("2025-01-04", 7 * week)},${count}`
  );
  const text = ["date,new_cases", ...rows].join("\n");
  const file = tempFile("weekly.csv", text);
  const refused = await cli(["forecast", file, "--hubverse", file]);
  assert.deepEqual([refused.code, readFileSync(file, "utf8")], [2, text]);
  const out = join(tempFolder(), "out.csv");
  await cli(["forecast", file, "--hubverse", out]);
  const targets = readFileSync(out, "utf8").trim().split("\n").map((line) => line.split(",")[1]);
  assert.deepEqual([...new Set(targets)], ["target", "wk inc case"]);
});

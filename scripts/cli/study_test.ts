import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { EXAMPLE_REGIONS_FILE, readCounts, study } from "../../lib/mod.ts";
import {
  assert,
  cli,
  cliJson,
  HAS_DATA,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";

test("the command gives the library's study, with events by region and populations from files", async () => {
  const events = tempFile(
    "events.csv",
    "date;region;what\n20.02.2024;;Order\n01.05.2024;Cedar;Opening\n",
  );
  const populations = tempFile("sizes.csv", 'name,population\nAlder,"4,000,000"\n');
  const flags =
    "--regions Alder,Cedar --test-days 5 --vary k=60,90 --vary block-days=6 --models 1,3";
  const files = ["--events", events, "--populations", populations];
  const { warnings: _1, notices: _2, ...printed } = await cliJson([
    "study",
    EXAMPLE_REGIONS_FILE,
    ...flags.split(" "),
    ...files,
  ]);
  const { warnings: _3, notices: _4, ...expected } = await study(
    await readCounts(EXAMPLE_REGIONS_FILE),
    {
      regions: ["Alder", "Cedar"],
      testDays: 5,
      models: ["1", "3"],
      vary: { k: [60, 90], blockDays: [6] },
      populations: { Alder: 4e6 },
      events: [{ date: "2024-02-20", label: "Order" }, {
        date: "2024-05-01",
        label: "Opening",
        region: "Cedar",
      }],
    },
  );
  assert.deepEqual(printed, expected);
});

test("the report holds every figure and table, and a user's text stays text", async () => {
  const name = "=<img src=x>&_";
  const file = tempFile(
    "mine.csv",
    readFileSync(EXAMPLE_REGIONS_FILE, "utf8").replaceAll("Alder", name),
  );
  const out = tempFolder();
  const words = [
    "study",
    file,
    "--test-days",
    "5",
    "--under-reporting",
    "exponential:0.5",
    "--out",
    out,
  ];
  const { code, stdout, stderr } = await cli([
    ...words,
    "--events",
    tempFile("e.csv", "2024-02-20,<b>x"),
  ]);
  assert.equal(code, 0, stderr);
  assert.match(stdout, /^Unlike the paper, this study uses .*exponential u\(t\) \(a = 0.5\)/);

  const { document } = parseHTML(readFileSync(join(out, "report.html"), "utf8"));
  const count = (selector) => document.querySelectorAll(selector).length;
  assert.deepEqual([count("figure"), count("img"), count("table"), count("b")], [10, 10, 11, 0]);
  const linked = [...document.querySelectorAll(".note a")].map((link) => link.getAttribute("href"));
  assert.deepEqual(
    readdirSync(out).sort(),
    [...linked, "record.json", "report.html", "study.json"].sort(),
  );
  assert.match(readFileSync(join(out, "study-rates.csv"), "utf8"), /^'=<img/m);
});

test("a slip in the flags exits 2, and names its fix", async () => {
  const cases = {
    "--vary k": /like k=9,11/,
    "--vary k=9,x": /k must be a number above 0, not "x"/,
    "--vary model=1,3": /cannot vary "model"/,
    "--vary k=9 --k 3": /do not go together/,
    "--regions Nowhere": /Nowhere/,
    "--baselines some": /simple, all/,
  };
  for (const [flags, message] of Object.entries(cases)) {
    const { code, stdout, stderr } = await cli([
      "study",
      EXAMPLE_REGIONS_FILE,
      ...flags.split(" "),
    ]);
    assert.deepEqual([code, stdout], [2, ""], flags);
    assert.match(stderr, message);
  }
});

testIf(
  HAS_DATA,
  "without a file, it studies the paper's data with the paper's settings",
  async () => {
    const { windows, alphas } = await cliJson([
      "study",
      "--regions",
      "Hawaii;Ohio",
      "--models",
      "2.1",
    ]);
    assert.deepEqual(windows.map(({ end, a }) => [end, a > 0]), [["2021-03-31", true], [
      "2021-03-31",
      true,
    ]]);
    assert.deepEqual(alphas.map(({ region }) => region), ["Ohio"]);
  },
);

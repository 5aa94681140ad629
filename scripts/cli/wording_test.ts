// What the commands say beside their numbers.
import { csvParse } from "d3-dsv";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { addDays } from "../../lib/core/dates.ts";
import { EXAMPLE_FILE } from "../../lib/mod.ts";
import { assert, assertNear, cli, tempFile, tempFolder, test } from "../../lib/support_test.ts";
import { cliJsonOf, inFlags, suggestedCommand } from "./flag_wording.ts";
import { notice } from "../../lib/core/notice.ts";
import { keepAsTyped } from "../../lib/io/users_text.ts";

const WARD = "Ward `delay`";

function steadyFile(regions, { rows = 60, step = 1 } = {}) {
  const lines = regions.flatMap((region) =>
    Array.from(
      { length: rows },
      (_, i) => `${addDays("2024-01-01", step * i)},${region},${100 + i % 3}`,
    )
  );
  return tempFile("counts.csv", ["date,region,new_cases", ...lines].join("\n"));
}

async function reportOf(...words) {
  const out = tempFolder();
  const result = await cli(["fit", ...words, "--out", out]);
  assert.equal(result.code, 0, result.stderr);
  return { ...result, read: (name) => readFileSync(join(out, name), "utf8") };
}

test("users' text stays as typed, and the library's options become flags", async () => {
  const file = steadyFile([WARD, "East"]);
  const events = tempFile("events.csv", "2024-01-20,Order `to`\n");
  const { stdout, stderr, read } = await reportOf(file, "--region", WARD, "--events", events);
  for (const text of [stdout, read("report.html"), read("forecast.csv"), read("warnings.csv")]) {
    assert.ok(text.includes(WARD) && !text.includes("Ward --delay"), text.slice(0, 300));
  }
  for (const text of [stdout, read("events.csv")]) assert.match(text, /Order `to`/);
  assert.match(stderr, /--generation-time/);

  // The name is not on the command line here, and the file is never read to its end.
  const refusal = await cli(["fit", file, "--where", "region=West"]);
  assert.match(refusal.stderr, /Ward `delay`.*--where/);
});

test("a user's backticks are no notice's option, and a value to type is quoted", () => {
  keepAsTyped([WARD]);
  const { option, message } = JSON.parse(cliJsonOf(notice("a", `${WARD} is short. Set \`to\`.`)));
  assert.deepEqual([option, message], ["--to", `${WARD} is short. Set --to.`]);
  assert.equal(inFlags(`Use \`where: "unit=${WARD}"\`.`), `Use --where 'unit=${WARD}'.`);
  assert.equal(inFlags('Use `where: "cost=$5"`.'), "Use --where 'cost=$5'.");
  assert.equal(suggestedCommand(["fit"], { region: "--all" }), "hybrid-sir fit --region=--all");
});

test("an empty result says why", async () => {
  const { stdout, read } = await reportOf(steadyFile(["East"]));
  for (const text of [stdout, read("report.html")]) assert.match(text, /None: no change was found/);

  const short = await cli(["backtest", steadyFile(["East"], { rows: 30 }), "--from", "2024-01-25"]);
  assert.match(short.stdout, /None: this needs a whole week/);
  assert.match(short.stderr, /trend is not scored: no day/);

  const weekly = steadyFile(["East"], { rows: 12, step: 7 });
  const path = join(tempFolder(), "out.csv");
  const forecast = await cli(["forecast", weekly, "--horizon", "3", "--hubverse", path]);
  assert.match(forecast.stderr, /no rows: .* --horizon must be at least 7/);
});

test("a report states its generation time and its models, and saves β and γ", async () => {
  for (const scope of [["--region", "Northfield"], ["--all"]]) {
    for (const form of ["sir", "renewal"]) {
      const flags = [...scope, "--form", form, "--generation-time", "4,2"];
      const { stdout, read } = await reportOf(EXAMPLE_FILE, ...flags);
      for (const text of [stdout, read("report.html")]) {
        assert.match(text, /renewal model, .* generation time of 4 ± 2 days/);
        assert.equal(/come from the SIR model/.test(text), form === "sir");
      }
      if (form === "sir") continue;
      const segments = csvParse(read("segments.csv"));
      assert.match(segments.columns.join(), /From,To,R,R low,R high,β,/);
      assertNear(Number(segments[0].β), segments[0].R / 4);
      assertNear(Number(segments[0].γ), 1 / 4);
    }
  }
});

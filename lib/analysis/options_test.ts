import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checked, optionNotices } from "../core/options.ts";
import { ROOT } from "../io/files.ts";
import * as kit from "../mod.ts";
import { authorsRun } from "../paper/replay.ts";
import { assert, cli, test } from "../support_test.ts";
import { FIT_OPTIONS } from "./fit_options.ts";

const data = await kit.readCounts(kit.EXAMPLE_FILE);
const region = "Northfield";
const fit = (options) => kit.fitCounts(data, { region, ...options });
const aboutOptions = ({ notices = [] }) => notices.filter(({ code }) => code.endsWith("-option"));
const named = (result) => aboutOptions(result).map(({ code, option }) => `${code} ${option}`);

test("an unknown option gets a warning with the nearest name, from every function", async () => {
  const [scored] = await kit.backtest(data, { region, every: 100, evry: 2, workers: 1 });
  const [outcome] = await kit.simulate([{ scenario: kit.SCENARIOS.D, sead: 2 }], { replicates: 1 });
  const results = [
    [fit({ generationtime: 3 }), "generationTime"],
    [kit.fitRegion(data, { region, neighbours: [] }), "neighbors"],
    [kit.forecastRegion(data, { region, horizont: 7 }), "horizon"],
    [await kit.readCounts(kit.EXAMPLE_FILE, { columns: { case: "x" } }), "columns.cases"],
    [scored, "every"],
    [outcome, "seed"],
  ];
  for (const [result, nearest] of results) {
    const [{ code, message }, ...others] = aboutOptions(result);
    assert.deepEqual([code, others], ["unknown-option", []]);
    assert.ok(message.endsWith(`nearest name is \`${nearest}\`.`), message);
  }
});

test("an idle option gets a warning and changes nothing, whatever its value", () => {
  const cases = [
    [{ form: "renewal" }, { blockDays: 0 }],
    [{ form: "renewal" }, { seed: 4 }],
    [{ method: "paper" }, { gapSeed: 123 }],
    [{ method: "paper" }, { sensitivity: 50 }],
    [{ method: "exact" }, { varLag: 2 }],
    [{ model: "2.3" }, { neighborMiles: 1 }],
    [{ changePoints: ["2024-03-01"] }, { changes: 3 }],
    [{ infectiousDays: 9 }, { removedPerDeath: 3 }],
  ];
  for (const [base, idle] of cases) {
    const [plain, warned] = [fit(base), fit({ ...base, ...idle })];
    assert.deepEqual([named(plain), named(warned)], [[], [`idle-option ${Object.keys(idle)}`]]);
    assert.deepEqual(warned.segments, plain.segments);
  }
  const forecast = kit.forecastRegion(data, { region, generationTime: "measles" });
  assert.deepEqual(named(forecast), ["idle-option generationTime"]);
});

test("options that apply, and switches left as they were, get no warning", () => {
  const switches = { lookAhead: true, detectAgain: true, halveBreakDays: false, other: undefined };
  assert.deepEqual(named(fit(switches)), []);
  assert.deepEqual(named(fit({ ...authorsRun("Texas"), region, method: "paper", model: "3" })), []);
});

test("a wrong value gets an InputError that names its option", () => {
  const wrong = [
    { model: "4" },
    { form: "SIR" },
    { method: "fast" },
    { testDays: 1.5 },
    { delay: { mean: 3, sd: -1 } },
    { underReporting: "quadratic" },
    { method: "paper", clustering: "kmeans" },
    { model: "3", varLag: -1 },
  ];
  for (const options of wrong) {
    const option = Object.keys(options).at(-1);
    assert.throws(() => fit(options), { name: "InputError", code: "out-of-range", option });
  }
  assert.equal(fit({ model: 2.3, population: "500000", to: null }).model, "2.3");
});

test("checking any values gives options that pass as they are, or an InputError", () => {
  const name = fc.constantFrom(...Object.keys(FIT_OPTIONS), "toString", "");
  fc.assert(
    fc.property(name, fc.anything({ withBigInt: true }), (name, value) => {
      optionNotices(FIT_OPTIONS, { [name]: value }, [{}]);
      let options;
      try {
        options = checked(FIT_OPTIONS, { [name]: value });
      } catch (error) {
        return error instanceof kit.InputError;
      }
      return checked(FIT_OPTIONS, options) === options;
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("every option has a description that agrees with its default, and its flags are in the docs", () => {
  const docs = ["cli.md", "data.md"].map((page) => readFileSync(join(ROOT, "docs", page), "utf8"));
  for (const [owner, rows] of Object.entries(kit.optionTable())) {
    assert.equal(typeof kit[owner], "function");
    for (const { name, description, default: usual, flags } of rows) {
      assert.match(description, /^[^*]+\.$/, name);
      const stated = /Default (.+?)(?:[,;]|\.$)/.exec(description)?.[1];
      assert.equal(stated, usual === false ? undefined : usual?.toString(), name);
      const isDocumented = (flag) => new RegExp(`\`${flag}[ \`]`).test(docs.join(""));
      assert.deepEqual(flags.filter((flag) => !isDocumented(flag)), []);
    }
  }
});

test("the CLI warns of each idle flag once, for all regions", async () => {
  const idle = "--all --workers 1 --gap-seed 123 --halve-break-days".split(" ");
  const { code, stderr } = await cli(["fit", kit.EXAMPLE_FILE, ...idle]);
  assert.equal(code, 0);
  assert.deepEqual(stderr.match(/\S+ has no effect here. It applies only with --\w+ \w+/g), [
    "--gap-seed has no effect here. It applies only with --clustering replay",
    "--halve-break-days has no effect here. It applies only with --model 3",
  ]);
});

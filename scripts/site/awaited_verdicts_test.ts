import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assert, tempFolder, test } from "../../lib/support_test.ts";
import { exhibitsOf, readNotebooks } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { withAwaitedVerdicts } from "./awaited_verdicts.ts";
import { Site } from "./build.ts";
import { claimsOf } from "./claims.ts";

const read = () =>
  readNotebooks(NOTEBOOK_FOLDER, ["simulations", "simulation-checks"]).map((named) => ({
    ...named,
    seconds: 0,
  }));
const sectionsOf = (results) => [...new Set(claimsOf(results).map(({ section }) => section))];
const awaitedIn = (results) =>
  results.flatMap(({ notebook }) => exhibitsOf(notebook))
    .filter(({ awaitsVerdicts }) => awaitsVerdicts).map(({ id }) => id);

test("every table that awaits verdicts gets them, and each claim is listed once", () => {
  const all = readNotebooks(NOTEBOOK_FOLDER);
  const settled = withAwaitedVerdicts(all);
  assert.deepEqual([awaitedIn(all).length, awaitedIn(settled)], [8, []]);
  assert.deepEqual(withAwaitedVerdicts(settled), settled);
  const ids = claimsOf(all).map(({ id }) => id);
  assert.equal(new Set(ids).size, ids.length);
  assert.deepEqual(sectionsOf(all).filter((name) => name.includes("checks")), []);
});

test("verdicts on other values, or from a notebook that did not run, stay where they are", () => {
  const changed = read();
  const locations = exhibitsOf(changed[0].notebook).find(({ id }) => id === "simulated-locations");
  locations.csv = locations.csv.replace("0.5", "0.6");
  assert.deepEqual(awaitedIn(withAwaitedVerdicts(changed)), ["simulated-locations"]);

  const [section, checks] = read();
  const failed = [section, { ...checks, notRerun: "It failed.", failure: "oops" }];
  assert.deepEqual(sectionsOf(failed), [checks.name]);
  assert.ok(claimsOf(failed).every(({ verdict }) => verdict === "not-checkable"));
});

test("a section's page and files are written again when its verdicts arrive", async () => {
  const [section, checks] = read();
  const out = tempFolder();
  const site = new Site(out, { offline: true });
  const [later] = readNotebooks(NOTEBOOK_FOLDER, ["theory"]);
  const awaits = () =>
    ["notebooks/01-simulations.html", "tables/simulated-locations.csv"]
      .map((file) => readFileSync(join(out, file), "utf8").includes("sd: pending"));
  assert.deepEqual(await site.show([section], [checks, later]), []);
  assert.deepEqual(awaits(), [true, true]);
  const { unfinished } = JSON.parse(readFileSync(join(out, "record.json"), "utf8"));
  assert.deepEqual(unfinished, [checks.name, later.name]);
  const claims = await site.show([section, checks], [later]);
  assert.deepEqual(awaits(), [false, false]);
  assert.ok(claims.every(({ link }) => link.startsWith("notebooks/01-simulations.html#")));
});

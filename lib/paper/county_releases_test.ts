import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { daysBetween } from "../core/dates.ts";
import { findOnDisk, MANIFEST, sourceNamed } from "../io/sources.ts";
import { findRegion, loadCounties, regional } from "../mod.ts";
import { lastDate } from "../reports/counts.ts";
import { assert, HAS_DATA, tempFolder, testIf } from "../support_test.ts";

/** Cases and deaths in the line of a file that starts with `opening`. */
function inFile(file, opening) {
  const lines = readFileSync(findOnDisk(sourceNamed(file)).path, "utf8").split("\n");
  return lines.find((line) => line.startsWith(opening)).split(",").slice(4, 6).map(Number);
}

testIf(HAS_DATA, "a snapshot gives the day in its name, and the later release wins", async () => {
  const counties = await loadCounties({ countyFile: "pinned" });
  const on = (name, date) => {
    const { start, cases, deaths } = findRegion(counties, name);
    return [cases, deaths].map((totals) => totals[daysBetween(start, date)]);
  };
  assert.deepEqual(
    on("New York City", "2021-01-22"),
    inFile("counties-live-2021-01-22.csv", "2021-01-23,New York City,"),
  );
  const [earlier, later] = ["2021-03-10", "2021-04-01"].map((release) =>
    inFile(`counties-recent-${release}.csv`, "2021-03-05,Glenn,")
  );
  assert.notDeepEqual(earlier, later);
  assert.deepEqual(on("Glenn, California", "2021-03-05"), later);
  for (const county of counties.regions) {
    assert.equal(lastDate(county), "2021-05-15");
    assert.ok([...county.cases, ...county.deaths].every(Number.isFinite), county.region);
  }
});

testIf(
  HAS_DATA,
  "without the later releases the counties load, and say where they end",
  async () => {
    const mirror = tempFolder();
    for (
      const source of MANIFEST.sources.filter((one) => !one.optional && !one.continuesCounties)
    ) {
      cpSync(findOnDisk(source).path, join(mirror, source.file));
    }
    const counties = await loadCounties({ mirror, cache: mirror, offline: true });
    assert.match(counties.warnings[0], /end on 2021-01-19.*counties-live/);
    const { claims } = regional.errorTable(regional.runStudy(counties)).about;
    assert.ok(claims.every(({ verdict }) => verdict === "not-checkable"));
  },
);

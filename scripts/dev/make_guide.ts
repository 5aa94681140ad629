// Writes data/example-versions.csv, a simulated reporting triangle, and the pictures that
// docs/getting-started.md shows of it.
import { join } from "node:path";
import { addDays } from "../../lib/core/dates.ts";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import * as kit from "../../lib/mod.ts";

const { start, versions } = kit.simulateTriangle({ days: 110, sizes: [150], seed: 3 }).regions[0]
  .reports!;
const rows = versions!.counts.flatMap((changes, day) =>
  changes.flatMap((release, i) => {
    const added = changes[i + 1]! - (changes[i - 1] ?? 0);
    return i % 2 || !added ? [] : `${addDays(start, day)},${addDays(start, release!)},${added}`;
  })
);
const file = join(ROOT, "data", "example-versions.csv");
writeSafely(file, ["onset_date,report_date,new_cases", ...rows, ""].join("\n"));

const data = await kit.readCounts(file, { name: "Example" });
const pictures = {
  r: kit.reproductionFigure(kit.fitCounts(data)),
  nowcast: kit.nowcastFigure(kit.nowcastRegion(data)),
  forecast: kit.forecastFigure(kit.findRegion(data), kit.forecastRegion(data)),
};
for (const [name, { svg }] of Object.entries(pictures)) {
  writeSafely(join(ROOT, "docs", `guide-${name}.svg`), svg);
}

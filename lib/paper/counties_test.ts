// The whole path of the authors' county file, on a generated file in its layout and size.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "../core/arrays.ts";
import { addDays, daysBetween } from "../core/dates.ts";
import { ROOT } from "../io/files.ts";
import { findOnDisk, MANIFEST } from "../io/sources.ts";
import { loadCounties } from "../mod.ts";
import { assert, HAS_DATA, run, tempFolder, testIf } from "../support_test.ts";

const LAST_DAY = "2021-05-12";
const BOROUGHS = ["36005", "36047", "36061", "36081", "36085"];

/** The pinned counties, in one file. */
async function generatedFile() {
  const { regions } = await loadCounties({ countyFile: "pinned" });
  const rows = ["date,county,state,fips,cases,deaths"];
  const stateNames = new Set();
  for (const { region, parent, fips = "", start, cases, deaths } of regions) {
    if (BOROUGHS.includes(fips)) continue;
    const dates = range(daysBetween(start, LAST_DAY) + 1).map((day) => addDays(start, day));
    const name = region.slice(0, -parent.length - 2);
    dates.forEach((date, day) => {
      const dead = parent === "Puerto Rico" ? "" : deaths[day];
      if (cases[day] > 0) {
        rows.push([date, name, parent, fips, cases[day], dead].join());
      }
      if (!stateNames.has(parent) && day % 90 > 40) {
        rows.push(`${date},Unknown,${parent},,${day % 90},`);
      }
    });
    stateNames.add(parent);
  }
  assert.ok(rows.length > 1.2e6 && rows.some((row) => row.includes(",New York City,New York,,")));
  return new TextEncoder().encode(rows.join("\n"));
}

testIf(
  HAS_DATA,
  "npm start fetches and checks the authors' county file, or falls back in one line",
  async () => {
    const bytes = await generatedFile();
    let served = bytes.subarray(0, 1000);
    const server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      () => new Response(served),
    );
    const clone = tempFolder();
    for (const name of ["lib", "scripts", "data", "notebooks", "package.json", "deno.json"]) {
      cpSync(join(ROOT, name), join(clone, name), { recursive: true });
    }
    symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"), "junction");
    const cache = tempFolder();
    const sources = MANIFEST.sources.map((source) => {
      if (!source.optional) cpSync(findOnDisk(source).path, join(cache, source.file));
      const gitBlob = createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest(
        "hex",
      );
      return {
        ...source,
        url: `http://127.0.0.1:${server.addr.port}/`,
        ...source.optional && { gitBlob },
      };
    });
    writeFileSync(join(clone, "data", "manifest.json"), JSON.stringify({ ...MANIFEST, sources }));
    const env = { HYBRID_SIR_CACHE: cache, HYBRID_SIR_OFFLINE: "0", HYBRID_SIR_COUNTY_FILE: "" };
    const command = (...words) =>
      run(Deno.execPath(), ["run", "-A", "scripts/cli/main.ts", ...words, "--only", "counties"], {
        cwd: clone,
        env,
      });
    const saysJoined = () =>
      readFileSync(join(clone, "out", "notebooks", "03-counties.html"), "utf8")
        .includes("window. The counts join several releases");

    try {
      const damaged = await command("reproduce");
      assert.equal(
        damaged.stderr.match(/checksum is not the one.*pinned county files are used/g).length,
        1,
      );
      assert.ok(saysJoined());
      served = bytes;
      const { code, stderr } = await command("reproduce");
      assert.equal(code, 0, stderr);
      assert.doesNotMatch(stderr, /pinned/);
      assert.ok(!saysJoined());
    } finally {
      await server.shutdown();
    }
  },
);

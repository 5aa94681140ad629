import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DEFAULT_SEED } from "../../lib/core/random.ts";
import { sha256 } from "../../lib/io/download.ts";
import { readShipped, ROOT, VERSION, writeSafely } from "../../lib/io/files.ts";
import { type DataOptions, findOnDisk, MANIFEST } from "../../lib/io/sources.ts";
import { exhibitOf, outputsOf, serialise, textOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
import { claimsOf, type LinkedClaim } from "./claims.ts";
import { explorerPage } from "./explorer/page.ts";
import { indexPage } from "./index_page.ts";
import { navigation, notebookPage, slug } from "./notebook_page.ts";

function commit(): string {
  if (!existsSync(join(ROOT, ".git"))) return "unknown: not a git checkout";
  const { stdout } = spawnSync("git", [
    "describe",
    "--always",
    "--abbrev=40",
    "--dirty",
    "--exclude=*",
  ], { cwd: ROOT, encoding: "utf8" });
  return stdout?.trim() || "unknown";
}

function recordOf(options: DataOptions & { full?: boolean }): Record<string, string> {
  const { dependencies } = readShipped<{ dependencies: Record<string, string> }>("package.json");
  const checksums = MANIFEST.sources.map((source) => {
    const { path } = findOnDisk(source, options);
    return [source.file, path ? `SHA-256 ${sha256(readFileSync(path))}` : "not present"];
  });
  const countyFile = process.env.HYBRID_SIR_COUNTY_FILE;
  if (countyFile && existsSync(countyFile)) {
    checksums.push(["County file given", `SHA-256 ${sha256(readFileSync(countyFile))}`]);
  }
  return {
    "hybrid-sir": VERSION,
    "Commit": commit(),
    "Seed": String(DEFAULT_SEED),
    "Baseline protocol": options.full ? "full" : "default",
    "Platform": `${process.platform} ${process.arch}`,
    "Libraries": Object.entries(dependencies).map((pair) => pair.join(" ")).join(", "),
    ...Object.fromEntries(checksums),
  };
}

function copyMathematicsAssets(out: string): void {
  const folder = dirname(createRequire(import.meta.url).resolve("katex/dist/katex.min.css"));
  const fonts = readdirSync(join(folder, "fonts")).filter((file) => file.endsWith(".woff2")).map((
    file,
  ) => join("fonts", file));
  for (const file of ["katex.min.css", ...fonts]) {
    writeSafely(join(out, "assets", file), readFileSync(join(folder, file)));
  }
}

/** Writes the pages, figures, tables and claims of a run into `out`. Returns the claims. */
export async function buildSite(
  out: string,
  results: Ran[],
  options: DataOptions & { full?: boolean },
): Promise<LinkedClaim[]> {
  for (const ran of results) {
    writeSafely(join(out, "notebooks", `${ran.name}.ipynb`), serialise(ran.notebook));
    writeSafely(join(out, "notebooks", `${ran.name}.html`), notebookPage(ran, results));
    for (const output of outputsOf(ran.notebook)) {
      const exhibit = exhibitOf(output);
      if (exhibit?.kind === "figure") {
        writeSafely(
          join(out, "figures", `${slug(exhibit.id)}.svg`),
          textOf(output.data!["image/svg+xml"]),
        );
      }
      if (exhibit?.kind !== "table") continue;
      writeSafely(join(out, "tables", `${slug(exhibit.id)}.csv`), exhibit.csv!);
      writeSafely(join(out, "tables", `${slug(exhibit.id)}.tex`), exhibit.latex!);
    }
  }
  const claims = claimsOf(results);
  copyMathematicsAssets(out);
  writeSafely(
    join(out, "explorer.html"),
    await explorerPage(navigation(results, "explorer.html"), options),
  );
  writeSafely(join(out, "claims.json"), JSON.stringify(claims, null, 1) + "\n");
  writeSafely(join(out, "index.html"), indexPage(results, claims, recordOf(options)));
  return claims;
}

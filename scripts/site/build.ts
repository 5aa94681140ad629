import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DEFAULT_SEED } from "../../lib/core/random.ts";
import { bundleForBrowser } from "../../lib/io/bundle.ts";
import { sha256 } from "../../lib/io/download.ts";
import { readShipped, ROOT, VERSION, writeSafely } from "../../lib/io/files.ts";
import { type DataOptions, findOnDisk, MANIFEST } from "../../lib/io/sources.ts";
import { exhibitOf, type Named, outputsOf, serialise, svgOf } from "../runner/notebook.ts";
import { isOfPaper } from "../runner/order.ts";
import type { Ran } from "../runner/run.ts";
import { causesOf, claimsOf, type LinkedClaim } from "./claims.ts";
import { explorerPage } from "./explorer/page.ts";
import { indexPage } from "./index_page.ts";
import { navigation } from "./navigation.ts";
import { notebookPage, slug } from "./notebook_page.ts";
import { printFigures, type Printing } from "./print_figures.ts";
import { refereePage } from "./referee.ts";
import type { Reference } from "./reference/entries.ts";
import { loadReference } from "./reference/load.ts";
import { referencePage } from "./reference/page.ts";
import { findablesOf } from "./search/findables.ts";
import { searchPage } from "./search/page.ts";
import { summarise } from "./summary.ts";

const SCRIPTS = {
  hover: "./hover",
  search: "./search/main",
  claims_filter: "./search/claims_filter",
};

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

async function writeEditor(out: string): Promise<void> {
  const worker = await bundleForBrowser("./editor/worker", import.meta.url, "worker");
  writeSafely(
    join(out, "assets", "worker.js"),
    `globalThis.hybridSirWorker = ${JSON.stringify(worker)};`,
  );
  writeSafely(
    join(out, "assets", "editor.js"),
    await bundleForBrowser("./editor/main", import.meta.url),
  );
}

function writeExhibits(out: string, { notebook }: Ran): void {
  for (const output of outputsOf(notebook)) {
    const exhibit = exhibitOf(output);
    if (!exhibit) continue;
    const name = slug(exhibit.id);
    if (exhibit.kind === "figure") {
      writeSafely(join(out, "figures", `${name}.svg`), svgOf(output));
    } else {
      writeSafely(join(out, "tables", `${name}.csv`), exhibit.csv!);
      writeSafely(join(out, "tables", `${name}.tex`), exhibit.latex!);
    }
  }
}

/** A run's pages, figures, tables and claims, written into `out` as its notebooks end. */
export class Site {
  readonly #written = new Set<string>();
  #record?: Record<string, string>;
  #editor?: Promise<void>;
  #reference?: Reference;

  constructor(
    readonly out: string,
    readonly options: DataOptions & { full?: boolean; printing?: Printing },
  ) {}

  /** Shows the notebooks that have ended, and names the `pending` ones. Returns the claims. */
  async show(results: Ran[], pending: Named[] = []): Promise<LinkedClaim[]> {
    const { out, options } = this;
    const isFirst = this.#record === undefined;
    const isLast = pending.length === 0;
    this.#record ??= recordOf(options);
    if (isFirst) {
      copyMathematicsAssets(out);
      for (const [name, entry] of Object.entries(SCRIPTS)) {
        const script = await bundleForBrowser(entry, import.meta.url);
        writeSafely(join(out, "assets", `${name}.js`), script);
      }
    }
    if (results.some(({ notebook }) => notebook.metadata.hybridSir?.isEditable)) {
      await (this.#editor ??= writeEditor(out));
    }

    for (const ran of results) {
      const isNew = !this.#written.has(ran.name);
      if (isNew) {
        writeExhibits(out, ran);
        if (options.printing) {
          await printFigures(join(out, "figures"), ran.notebook, options.printing);
        }
        writeSafely(join(out, "notebooks", `${ran.name}.ipynb`), serialise(ran.notebook));
        this.#written.add(ran.name);
      }
      // In the end every page gets the whole navigation.
      if (isNew || isLast) {
        writeSafely(join(out, "notebooks", `${ran.name}.html`), notebookPage(ran, results));
      }
    }

    const claims = claimsOf(results);
    writeSafely(join(out, "claims.json"), JSON.stringify(claims, null, 1) + "\n");
    writeSafely(
      join(out, "causes.json"),
      JSON.stringify(causesOf(claims, results), null, 1) + "\n",
    );
    const { conclusions } = summarise(claims, results);
    writeSafely(join(out, "conclusions.json"), JSON.stringify(conclusions, null, 1) + "\n");
    const namesOf = (some: Named[]): string[] => some.map(({ name }) => name);
    const awaited = namesOf(pending.filter(isOfPaper));
    writeSafely(join(out, "referee.html"), refereePage(results, claims, this.#record, awaited));
    writeSafely(
      join(out, "index.html"),
      indexPage(results, claims, this.#record, namesOf(pending)),
    );
    if (isFirst || isLast) {
      const page = await explorerPage(navigation(results, "explorer.html"), options);
      writeSafely(join(out, "explorer.html"), page);
    }
    // A fresh checkout must compile the library for this page, which can wait for the paper's.
    if (isLast || !this.#reference && !results.every(isOfPaper)) {
      this.#reference = await loadReference();
      writeSafely(
        join(out, "reference.html"),
        referencePage(navigation(results, "reference.html"), this.#reference),
      );
    }
    writeSafely(
      join(out, "search.html"),
      searchPage(navigation(results, "search.html"), findablesOf(results, claims, this.#reference)),
    );
    return claims;
  }
}

/** Writes the site of a finished run. Returns the claims. */
export function buildSite(
  out: string,
  results: Ran[],
  options: Site["options"],
): Promise<LinkedClaim[]> {
  return new Site(out, options).show(results);
}

import { createRequire } from "node:module";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundleForBrowser } from "../../lib/io/bundle.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { exhibitOf, type Named, outputsOf, serialise, svgOf } from "../runner/notebook.ts";
import { isOfPaper } from "../runner/order.ts";
import type { Ran } from "../runner/ran.ts";
import { withAwaitedVerdicts } from "./awaited_verdicts.ts";
import { causesOf, claimsOf, type LinkedClaim } from "./claims.ts";
import { explorerBody, explorerPage } from "./explorer/page.ts";
import { indexPage } from "./index_page.ts";
import { navigation } from "./navigation.ts";
import { notebookPage, slug } from "./notebook_page.ts";
import { printFigures, type Printing } from "./print_figures.ts";
import {
  notebookRecord,
  recordInWords,
  recordOf,
  type RunRecord,
  type RunSettings,
} from "./record.ts";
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
  /** For each page so far, whether verdicts had moved to it or from it. */
  readonly #written = new Map<string, boolean>();
  #record?: RunRecord;
  #editor?: Promise<void>;
  #explorer?: string;
  #reference?: Reference;

  constructor(
    readonly out: string,
    readonly options: RunSettings & { printing?: Printing },
  ) {}

  /** Shows the notebooks that have ended, and names the `pending` ones. Returns the claims. */
  async show(ended: Ran[], pending: Named[] = []): Promise<LinkedClaim[]> {
    const { out, options } = this;
    const results = withAwaitedVerdicts(ended);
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
      const hasMoved = !ended.includes(ran);
      const isNew = this.#written.get(ran.name) !== hasMoved;
      if (isNew) {
        writeExhibits(out, ran);
        if (options.printing) {
          await printFigures(join(out, "figures"), ran.notebook, options.printing);
        }
        writeSafely(join(out, "notebooks", `${ran.name}.ipynb`), serialise(ran.notebook));
        this.#written.set(ran.name, hasMoved);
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
    const notebooks = results.map(notebookRecord);
    const record = { ...this.#record, notebooks, unfinished: namesOf(pending) };
    writeSafely(join(out, "record.json"), JSON.stringify(record, null, 1) + "\n");
    const awaited = namesOf(pending.filter(isOfPaper));
    writeSafely(
      join(out, "referee.html"),
      refereePage(results, claims, recordInWords(this.#record), awaited),
    );
    writeSafely(
      join(out, "index.html"),
      indexPage(results, claims, recordInWords(this.#record), namesOf(pending)),
    );
    if (isFirst || isLast) {
      this.#explorer ??= await explorerBody(options);
      const page = explorerPage(navigation(results, "explorer.html"), this.#explorer);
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

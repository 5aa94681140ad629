// What a reader can keep. The report and the tables are those that `fit --out` writes.
import { strToU8, zipSync } from "fflate";
import { orFailure } from "../../../lib/analysis/failure.ts";
import type { Fit } from "../../../lib/analysis/fit_types.ts";
import { type Provenance, writeReport } from "../../../lib/analysis/report/report.ts";
import { METHODS } from "../../../lib/sir/options.ts";
import { FIGURE_WIDTH } from "../../../lib/view/theme.ts";
import { cliJsonOf, inFlags } from "../../cli/flag_wording.ts";
import { recordOf } from "./calls.ts";
import { readInput, written } from "./memory_disk.ts";
import type { Download, DownloadKind } from "./messages.ts";
import { resultsOf } from "./results.ts";
import { FIGURE_IDS, type Settings } from "./settings.ts";
import type { Ahead, Job, Source } from "./sources.ts";

type Inputs = Provenance["inputs"];

const WORDING = { text: inFlags, json: (result: unknown) => cliJsonOf(result, 2) };

/** A browser hashes only for a page from a file or from https. */
async function inputOf(file: string): Promise<Inputs[number]> {
  if (!crypto.subtle) return { file, sha256: "not computed" };
  const digest = await crypto.subtle.digest("SHA-256", readInput(file) as BufferSource);
  const pairs = [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0"));
  return { file, sha256: pairs.join("") };
}

function zipped(name: string, files: [string, string][]): Download {
  const bytes = zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)])));
  return { name, content: new Blob([bytes as BlobPart], { type: "application/zip" }) };
}

function figuresOf(source: Source, settings: Settings): Download {
  const widths = Object.fromEntries(FIGURE_IDS.map((id) => [id, FIGURE_WIDTH]));
  const parts = Object.values(resultsOf(source, settings, widths).parts);
  const figures = parts.flatMap(({ figures }) => Object.entries(figures));
  return zipped("figures.zip", figures.map(([id, svg]) => [`${id}.svg`, svg]));
}

export async function downloadOf(
  kind: DownloadKind,
  source: Source,
  settings: Settings,
  files: string[],
): Promise<Download> {
  if (kind === "figures") return figuresOf(source, settings);
  const inputs = await Promise.all(files.map(inputOf));
  const write = (folder: string, { call, run }: Job<Fit>, ahead?: Ahead): string =>
    writeReport(folder, run(), { options: recordOf(call), inputs }, WORDING, ahead);
  const ahead = orFailure("", source.forecast(settings).run);
  written.clear();
  const page = write("fit", source.main(settings), "error" in ahead ? undefined : ahead);
  if (kind === "report") {
    return { name: "report.html", content: new Blob([written.get(page)!], { type: "text/html" }) };
  }
  // The page says why a detector has no result.
  for (const method of METHODS) {
    orFailure("", () => write(`sir-${method}`, source.sir(method, settings)));
  }
  return zipped("tables.zip", [...written].filter(([path]) => !path.endsWith(".html")));
}

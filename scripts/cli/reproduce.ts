import { readFileSync } from "node:fs";
import process from "node:process";
import { join, resolve } from "node:path";
import { InputError, requirePositive } from "../../lib/core/input_error.ts";
import { finite } from "../../lib/core/option_kinds.ts";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { DATA_OPTIONS } from "../../lib/io/options.ts";
import { fetchAuthorsCounties } from "../../lib/mod.ts";
import { counted } from "../../lib/view/summary.ts";
import { withUsualSeconds } from "../runner/estimate.ts";
import { leftOutLine, readsCounties } from "../runner/lacking_data.ts";
import { readNotebooks, serialise } from "../runner/notebook.ts";
import { checksLeftOut, othersThan, withJudges } from "../runner/order.ts";
import { withParameters } from "../runner/parameters.ts";
import { type Ran, throwFailures } from "../runner/ran.ts";
import { runNotebooks } from "../runner/run.ts";
import { IS_BUILT, NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { Site } from "../site/build.ts";
import { claimsOf, headline } from "../site/claims.ts";
import { PAGES_WITH_BLOCKS, withBlocks } from "../site/doc_blocks.ts";
import { printingOf, printingVariables } from "../site/print_figures.ts";
import { verdictsPicture } from "../site/verdicts_picture.ts";
import type { Arguments, Command, Flags } from "./command.ts";
import { dataOptions } from "./input.ts";

export const RUN_FLAGS: Flags = {
  only: "A,B: These notebooks, named without their number",
  timeout: "SECONDS: For each notebook (default 900; a day with --full)",
};

export function timeoutOf(args: Arguments): number {
  const seconds = args.read("timeout", finite) ?? (args.has("full") ? 86_400 : 900);
  requirePositive("--timeout", seconds);
  return seconds;
}

function refresh(folder: string, results: Ran[], isFull: boolean): void {
  for (const { name, notebook, cellSeconds } of results.filter((ran) => !ran.notRerun)) {
    const timed = isFull ? notebook : withUsualSeconds(notebook, cellSeconds!);
    writeSafely(join(folder, `${name}.ipynb`), serialise(timed));
  }
  if (folder !== NOTEBOOK_FOLDER) return;
  const all = readNotebooks(folder);
  writeSafely(join(ROOT, "docs", "verdicts.svg"), verdictsPicture(claimsOf(all)));
  for (const page of PAGES_WITH_BLOCKS) {
    const path = join(ROOT, page);
    writeSafely(path, withBlocks(readFileSync(path, "utf8"), all));
  }
}

export const command: Command = {
  usage: "[options]",
  flags: {
    ...RUN_FLAGS,
    "out": "DIR: Where to write the site (default out)",
    "set": "NAME=VALUE: Overrides a value of the parameters cell. May be repeated.",
    "fresh": "Use no stored result",
    "formats": "A,B: Also write every figure for a manuscript, as pdf, png or svg",
    "width-mm": "MM: The width of those figures (default 180; one column is about 88)",
    "full": "Run the baselines' whole protocol and take no samples, which takes many times as long",
    "require-data": "Fail if the data are missing",
    "in-place": "Also store the new outputs in the notebooks themselves",
    "notebooks": "DIR: Run the notebooks in this folder, as made by init",
    "county-file": "PATH: One county file in the New York Times layout",
  },
  options: DATA_OPTIONS,
  async run(args) {
    const own = args.has("notebooks") ? resolve(args.text("notebooks")!) : undefined;
    const countyFile = args.text("county-file");
    if (args.has("in-place") && IS_BUILT && !own) {
      throw new InputError(
        "--in-place needs your own notebooks. Run init, then pass --notebooks DIR.",
      );
    }
    const out = resolve(args.text("out") ?? "out");
    // The notebooks keep their cells' usual times, which a stored result would hide.
    const isFresh = args.has("fresh") || args.has("in-place");
    const options = { ...dataOptions(args), full: args.has("full"), isFresh, set: args.all("set") };
    const printing = printingOf(args.list("formats"), args.read("width-mm", finite));
    const named = readNotebooks(own ?? NOTEBOOK_FOLDER, args.list("only"));
    // With other parameters than the paper's, nothing is judged.
    const chosen = args.has("set") ? named : withJudges(named, own ?? NOTEBOOK_FOLDER);
    const notebooks = withParameters(chosen, args.all("set"));
    if (args.has("set") && args.has("in-place")) {
      throw new InputError(
        "--set is for one run, and --in-place would store it. Edit the parameters cell instead.",
      );
    }
    if (join(out, "notebooks") === (own ?? NOTEBOOK_FOLDER)) {
      throw new InputError(
        "--out would overwrite the notebooks. Choose another folder, or use --in-place.",
      );
    }
    if (countyFile) process.env.HYBRID_SIR_COUNTY_FILE = resolve(countyFile);
    // The committed outputs are those of the pinned files.
    else if (args.has("in-place") && !own) process.env.HYBRID_SIR_COUNTY_FILE = "pinned";
    const fallback = notebooks.some(readsCounties) && await fetchAuthorsCounties(options);
    if (fallback) console.error(fallback);
    const site = new Site(out, { ...options, printing });
    const front = join(out, "index.html");
    console.error(
      `Running ${counted(notebooks.length, "notebook")}. Each appears in ${front} as it ends.`,
    );
    for (const { name } of othersThan(named, chosen)) {
      console.error(
        `${name} runs too: it judges the printed values, under the paper's parameters.`,
      );
    }
    const results = await runNotebooks(notebooks, {
      ...options,
      onEnd: (ended, pending) => site.show(ended, pending),
      folder: own,
      requireData: args.has("require-data"),
      timeoutSeconds: timeoutOf(args),
      env: { HYBRID_SIR_FULL: options.full ? "1" : "0", ...printingVariables(printing) },
    });
    if (args.has("in-place")) refresh(own ?? NOTEBOOK_FOLDER, results, options.full);
    const claims = claimsOf(results);
    if (claims.length) console.log(`${headline(claims)}.`);
    const checks = own || args.has("set")
      ? []
      : checksLeftOut(notebooks, readNotebooks(NOTEBOOK_FOLDER));
    if (checks.length) {
      console.log(`For other seeds and the harder tests, add ${checks.join(",")} to --only.`);
    }
    console.log(`Open ${front}`);
    const leftOut = leftOutLine(results, options);
    if (leftOut) console.log(leftOut);
    throwFailures(results);
  },
};

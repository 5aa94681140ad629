import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sum } from "../../lib/core/arrays.ts";
import { ROOT } from "../../lib/io/files.ts";
import { readNotebooks } from "../runner/notebook.ts";
import { isOfPaper } from "../runner/order.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { report } from "./measure.ts";

const POLL_MS = 250;

/** The resident megabytes of a process and all that descend from it. */
async function treeMegabytes(root: number): Promise<number> {
  const { stdout } = await new Deno.Command("ps", { args: ["-Ao", "pid=,ppid=,rss="] }).output();
  const processes = new TextDecoder().decode(stdout).trim().split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytes = (id: number): number =>
    sum(
      processes.map(([pid, parent, own]) => pid === id ? own : parent === id ? kilobytes(pid) : 0),
    );
  return kilobytes(root) / 1024;
}

/** The notebooks that the referee's report draws on. */
const PAPER = readNotebooks(NOTEBOOK_FOLDER).filter(isOfPaper).map(({ name }) => name);

const hasPages = (out: string, names: string[]): boolean =>
  names.every((name) => existsSync(join(out, "notebooks", `${name}.html`)));

/** Times `npm start` in a checkout whose packages are installed. */
async function timeStart(
  label: string,
  checkout: string,
): Promise<{ seconds: number; ofPaper: number }> {
  const out = mkdtempSync(join(tmpdir(), "hybrid-sir-bench-"));
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const child = new Deno.Command("npm", {
    args: ["start", "--", "--require-data", "--out", out],
    cwd: checkout,
    env: { HYBRID_SIR_COUNTY_FILE: "pinned" },
    stdout: "null",
    stderr: "null",
  }).spawn();
  let peak = 0;
  let firstPage: number | undefined;
  let ofPaper: number | undefined;
  const poll = setInterval(async () => {
    if (hasPages(out, ["02-states"])) firstPage ??= elapsed();
    if (hasPages(out, PAPER)) ofPaper ??= elapsed();
    peak = Math.max(await treeMegabytes(child.pid), peak);
  }, POLL_MS);
  const { success } = await child.status;
  const seconds = elapsed();
  clearInterval(poll);
  rmSync(out, { recursive: true });
  if (!success) throw new Error(`npm start failed in ${checkout}. Run it there to see why.`);
  report(`npm start, ${label}`, seconds, "s");
  report("  until the states' page can be opened", firstPage ?? seconds, "s");
  report("  until the paper's sections and the report are complete", ofPaper ?? seconds, "s");
  report("  peak memory of all its processes", peak, "MB");
  return { seconds, ofPaper: ofPaper ?? seconds };
}

/** `HYBRID_SIR_OTHER` names another checkout to compare with. */
export async function notebooks(): Promise<void> {
  const ours = await timeStart("this checkout", ROOT);
  const other = Deno.env.get("HYBRID_SIR_OTHER");
  if (!other) return;
  const theirs = await timeStart("the other checkout", other);
  report("This run over the other's", ours.seconds / theirs.seconds);
  report("  its paper's sections over the other's whole run", ours.ofPaper / theirs.seconds);
}

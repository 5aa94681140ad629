import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sum } from "../../lib/core/arrays.ts";
import { ROOT } from "../../lib/io/files.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { executeNotebook } from "../runner/execute.ts";
import { readNotebooks } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { report, seconds } from "./measure.ts";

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

const PAPER = ["01-simulations", "02-states", "03-counties", "04-florida-heatmaps", "06-theory"];

/** The pages that a reader may be waiting for. */
const STAGES: Record<string, string[]> = {
  "the paper without its baselines": PAPER,
  "all of the paper": [...PAPER, "05-baselines"],
  "every verdict": ["10-causes", "15-referee", "16-simulation-checks", "17-baseline-checks"],
};

interface Timed {
  seconds: number;
  megabytes: number;
  /** When the pages of each stage could be opened. */
  stages: Map<string, number>;
}

/** Times `npm start` in a checkout whose packages are installed. */
async function timeStart(checkout: string, store: string): Promise<Timed> {
  const out = newTempFolder("bench");
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const child = new Deno.Command("npm", {
    args: ["start", "--", "--require-data", "--out", out],
    cwd: checkout,
    env: { HYBRID_SIR_COUNTY_FILE: "pinned", HYBRID_SIR_STORE: store },
    stdout: "null",
    stderr: "null",
  }).spawn();
  let megabytes = 0;
  const stages = new Map<string, number>();
  const poll = setInterval(async () => {
    for (const [stage, names] of Object.entries(STAGES)) {
      const hasPages = names.every((name) => existsSync(join(out, "notebooks", `${name}.html`)));
      if (hasPages && !stages.has(stage)) stages.set(stage, elapsed());
    }
    megabytes = Math.max(await treeMegabytes(child.pid), megabytes);
  }, POLL_MS);
  const { success } = await child.status;
  const seconds = elapsed();
  clearInterval(poll);
  rmSync(out, { recursive: true });
  if (!success) throw new Error(`npm start failed in ${checkout}. Run it there to see why.`);
  return { seconds, megabytes, stages };
}

/** Run All on the states' notebook, with the kernel's start and nothing stored. */
export async function article(): Promise<void> {
  const [states] = readNotebooks(NOTEBOOK_FOLDER, ["states"]);
  const options = { cwd: NOTEBOOK_FOLDER, timeoutSeconds: 300, env: { HYBRID_SIR_STORE: "none" } };
  report("Run All on the states", await seconds(() => executeNotebook(states, options)), "s");
}

/** `HYBRID_SIR_OTHER` names another checkout to compare with. */
export async function notebooks(): Promise<void> {
  const store = newTempFolder("bench");
  const first = await timeStart(ROOT, store);
  const second = await timeStart(ROOT, store);
  rmSync(store, { recursive: true });
  const times: [string, number][] = [
    ...[...first.stages].map(([stage, at]): [string, number] => [`npm start, until ${stage}`, at]),
    ["npm start, the whole first run", first.seconds],
    ["npm start, a second run", second.seconds],
  ];
  for (const [what, time] of times) report(what, time, "s");
  report("Peak memory of all its processes", first.megabytes, "MB");

  const other = Deno.env.get("HYBRID_SIR_OTHER");
  if (!other) return;
  const theirs = await timeStart(other, "none");
  report("npm start in the other checkout", theirs.seconds, "s");
  report("  its peak memory", theirs.megabytes, "MB");
  for (const [what, time] of times) report(`${what}, over that`, time / theirs.seconds);
}

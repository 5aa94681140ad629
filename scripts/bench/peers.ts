import { spawnSync } from "node:child_process";
import process from "node:process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import type { Duration } from "../../lib/renewal/generation_time.ts";
import { type EsirData, PRIORS } from "../../lib/sir/baselines/esir/posterior.ts";

// Other programs that tests and benchmarks compare with, where they are installed.

const succeeds = (program: string, ...args: string[]): boolean =>
  spawnSync(program, args, { stdio: "ignore" }).status === 0;

export function hasRPackage(name: string): boolean {
  return succeeds("Rscript", "-e", `library(${name})`);
}

/** A Python that has the module. Debian's packages serve the system's own, which may not be first. */
export function pythonWith(module: string): string | undefined {
  return ["python3", "/usr/bin/python3"].find((python) =>
    succeeds(python, "-c", `import ${module}`)
  );
}

export function chromiumPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return process.env.CHROMIUM ||
    ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
      folders.map((folder) => join(folder, name))
    ).find(existsSync);
}

/** Runs a script of scripts/bench on rows of numbers, and reads the rows that it prints. */
export function runPeer(
  program: string,
  script: string,
  args: (string | number)[],
  rows: number[][] = [],
): number[][] {
  const input = rows.map((row) => row.join(" ")).join("\n") + "\n";
  const { status, stdout, stderr } = spawnSync(program, [
    join(ROOT, "scripts", "bench", script),
    ...args.map(String),
  ], { input, encoding: "utf8", maxBuffer: 1e9 });
  if (status !== 0) throw new Error(`${script} failed: ${stderr}`);
  return stdout.trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
}

/** Four JAGS chains on the eSIR model. Each draw is β, γ, κ, λ_I, λ_R and the last hidden I and R. */
export function sampleWithJags(
  data: EsirData,
  warmUp: number,
  draws: number,
): { seconds: number; chains: number[][][] } {
  const { gamma, r0, shape, rate } = PRIORS;
  const priors = [gamma.centre, gamma.variance, r0.centre, r0.variance, shape, rate];
  const rows = data.infected.map((
    infected,
    day,
  ) => [infected, data.removed[day], data.modifier[day]]);
  const [[seconds], ...all] = runPeer("Rscript", "esir.R", [warmUp, draws, ...priors], rows);
  return {
    seconds,
    chains: [0, 1, 2, 3].map((chain) => all.slice(chain * draws, (chain + 1) * draws)),
  };
}

/** EpiEstim's R on the 7-day window that is centred on each day; NaN without a whole one. */
export function epiEstim(newCases: number[], imported: number[], { mean, sd }: Duration): number[] {
  // EpiEstim takes the first day's cases as imported.
  const rows = newCases.map((count, day) =>
    day ? [count - (imported[day] ?? 0), imported[day] ?? 0] : [0, count]
  );
  const [byWindow] = runPeer("Rscript", "epiestim.R", [mean, sd], rows);
  return newCases.map((_, day) => byWindow[day - 4] ?? NaN);
}

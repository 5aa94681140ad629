import { cpuUsage } from "node:process";
import { median, range } from "../../lib/core/arrays.ts";
import { formatNumber } from "../../lib/view/text.ts";

export function report(what: string, value: number | string, unit = ""): void {
  const shown = typeof value === "number" ? `${formatNumber(value, 3)} ${unit}` : value;
  console.log(`${what.padEnd(57)} ${shown}`.trimEnd());
}

/** The median milliseconds of `work`, after as many runs to warm up. */
export function warmMs(work: () => unknown, runs: number): number {
  const times = range(2 * runs).map(() => {
    const started = performance.now();
    work();
    return performance.now() - started;
  });
  return median(times.slice(runs));
}

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** The seconds that this process computes for `work`. Other programs hardly change them. */
export async function cpuSeconds(work: () => unknown): Promise<number> {
  const before = cpuUsage();
  await work();
  const after = cpuUsage();
  return (after.user + after.system - before.user - before.system) / 1e6;
}

/** Code that prints its process's peak megabytes. On Linux, maxRSS would include the parent's. */
export const PRINT_PEAK_MEMORY = `console.log((Deno.build.os === "linux"
  ? /VmHWM:\\s*(\\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))[1]
  : (await import("node:process")).default.resourceUsage().maxRSS) / 1024)`;

/** Runs `code` in a new process, with the library as `kit`, so that its peak memory is its own. */
export async function inFreshProcess(
  code: string,
): Promise<{ seconds: number; megabytes: number }> {
  const program = `import * as kit from "${new URL("../../lib/mod.ts", import.meta.url)}";
    const started = performance.now(); ${code}; console.log((performance.now() - started) / 1000); ${PRINT_PEAK_MEMORY}`;
  const { stdout, success } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", program],
    env: { NO_COLOR: "1" },
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`The benchmark failed: ${code}`);
  const [seconds, megabytes] = new TextDecoder().decode(stdout).split("\n").map(Number);
  return { seconds, megabytes };
}

import { mean, range } from "../../lib/core/arrays.ts";
import { randomStream } from "../../lib/core/random.ts";
import { fitAll, fitRegion, loadCounties, loadStates } from "../../lib/mod.ts";
import { simulateSurveillance } from "../../lib/simulate/surveillance.ts";
import { invertBlocks } from "../../lib/sir/detector/authors/ridge.ts";
import { pairSweep } from "../../lib/sir/detector/fast/sweeps.ts";
import { blockSums } from "../../lib/sir/detector/blocks.ts";
import { detectByPaper } from "../../lib/sir/detector/paper_detector.ts";
import { detectExactly } from "../../lib/sir/exact/detector.ts";
import { scaleRows, sirRows } from "../../lib/sir/rows.ts";
import type { Regression } from "../../lib/stats/least_squares.ts";
import { report, seconds, warmMs } from "./measure.ts";
import { hasRPackage, runPeer } from "./peers.ts";

/** A change every 40 days. */
function recurring(days: number): Regression {
  const rates = (day: number) => ({ beta: Math.floor(day / 40) % 2 ? 0.04 : 0.06, gamma: 0.05 });
  return sirRows(
    simulateSurveillance({ days, initialInfected: 1e5, rates }, randomStream("bench")),
    { form: "none" },
  );
}

export function scaling(): void {
  const [short, long] = [400, 4000].map(recurring);
  const [few, many] = [short, long].map((rows) => {
    const sums = blockSums(scaleRows(rows).scaled, 14);
    const sweep = pairSweep(sums, invertBlocks(sums));
    const theta = new Float64Array(2 * sums.blocks);
    return warmMs(() => range(200).forEach(() => sweep(theta, 0.01)), 50);
  });
  report("One sweep, ten times the blocks", many / few, "×");
  const [quick, slow] = [short, long].map((rows) => warmMs(() => detectExactly(rows), 100));
  report("Exact detector, ten times the days", slow / quick, "×");
}

export async function detectors(): Promise<void> {
  const states = await loadStates();
  const { rows } = fitRegion(states, { region: "Florida" });
  const ours = warmMs(() => detectByPaper(rows, { criterion: 5 }), 200);
  report("Paper's detector on Florida, seven λ", ours, "ms");
  if (hasRPackage("strucchange")) {
    const { x, y } = scaleRows(rows).scaled;
    const [[theirs]] = runPeer(
      "Rscript",
      "breakpoints.R",
      [14],
      range(rows.rows).map((row) => [y[row], x[2 * row], x[2 * row + 1]]),
    );
    report("strucchange::breakpoints on the same rows", theirs, "s");
    report("  ratio", 1000 * theirs / ours, "×");
  } else report("strucchange::breakpoints", "not installed");

  const times = states.regions.map(({ region }) => {
    const { series } = fitRegion(states, { region, method: "exact" });
    const data = sirRows(series, { form: "none" });
    return warmMs(() => detectExactly(data, series.population), 20);
  });
  report("Exact detector on one state, mean of 51", mean(times), "ms");
  report("  the slowest state", Math.max(...times), "ms");
  const counties = await loadCounties();
  report(
    "Model 1 on all counties, paper's detector",
    await seconds(() => fitAll(counties)),
    "s",
  );
  report(
    "Model 1 on all counties, exact detector",
    await seconds(() => fitAll(counties, { method: "exact" })),
    "s",
  );
}

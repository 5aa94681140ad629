import { range } from "../../lib/core/arrays.ts";
import { randomStream } from "../../lib/core/random.ts";
import { baselines, fitRegion, loadStates } from "../../lib/mod.ts";
import { esirData } from "../../lib/sir/baselines/esir/forecaster.ts";
import { sampleEsir } from "../../lib/sir/baselines/esir/sample.ts";
import { WINDOW_DAYS } from "../../lib/sir/baselines/neural/lstm.ts";
import { BATCH, LstmNetwork } from "../../lib/sir/baselines/neural/lstm_network.ts";
import { Workspace } from "../../lib/sir/baselines/neural/workspace.ts";
import { diagnoseChains } from "../../lib/stats/chain_diagnostics.ts";
import { report, warmMs } from "./measure.ts";
import { hasRPackage, pythonWith, runPeer, sampleWithJags } from "./peers.ts";

const SHAPES = [[1, 10], [3, 10], [1, 50], [3, 50], [1, 100], [3, 100]];
const STEPS = 40;

export function lstm(): void {
  const random = randomStream("bench");
  const python = pythonWith("torch");
  const day = (): number[] => [random.uniform(), random.uniform()];
  const samples = range(BATCH).map(() => ({ window: range(WINDOW_DAYS).map(day), target: day() }));
  const theirs = python && runPeer(python, "lstm.py", [STEPS], SHAPES);
  SHAPES.forEach(([layers, units], i) => {
    const network = new LstmNetwork(
      new Workspace(),
      { layers, units },
      2,
      WINDOW_DAYS,
      random,
    );
    const ours = warmMs(() => network.train(samples, 1, random), STEPS);
    report(`LSTM training step, ${layers} × ${units}`, ours, "ms");
    report(
      "  against PyTorch on one thread",
      theirs ? ours / theirs[i][0] : "not installed",
      "×",
    );
  });
}

export async function esir(): Promise<void> {
  const { series } = fitRegion(await loadStates(), { region: "Florida" });
  const data = esirData(series, baselines.baselineSettings(series));
  const started = performance.now();
  const { diagnostics } = sampleEsir(data, randomStream("bench"));
  const elapsed = (performance.now() - started) / 1000;
  report(
    "eSIR on Florida: fewest effective samples per second",
    Math.min(...diagnostics.map((one) => one.effectiveSamples)) / elapsed,
    "",
  );
  if (!hasRPackage("rjags")) return report("  JAGS", "not installed");
  const { seconds, chains } = sampleWithJags(data, 1000, 1000);
  const theirs = diagnostics.map((_, column) =>
    diagnoseChains(chains.map((chain) => chain.map((draw) => Math.log(draw[column]))))
  );
  report(
    "  JAGS, 4 chains of 1,000 + 1,000",
    Math.min(...theirs.map((one) => one.effectiveSamples)) / seconds,
  );
  report("  JAGS's largest R-hat", Math.max(...theirs.map((one) => one.rHat)));
}

// `npm run bench [-- NAME…]`
import { cpus } from "node:os";
import { MissingDataError } from "../../lib/io/sources.ts";
import { additions } from "./additions.ts";
import { esir, lstm } from "./baselines.ts";
import { detectors, scaling } from "./detectors.ts";
import { diseases, forecasts, hubs, unseen } from "./forecasts.ts";
import { report } from "./measure.ts";
import { replay } from "./paper_states.ts";
import { outbreaks, renewal, years } from "./renewal.ts";
import { states } from "./study.ts";
import { nowcast, trend } from "./today.ts";
import { explorer, lessons, reading, simulations } from "./whole_jobs.ts";
import { article, notebooks } from "./whole_run.ts";

const BENCHMARKS = [
  detectors,
  states,
  scaling,
  renewal,
  years,
  outbreaks,
  nowcast,
  trend,
  additions,
  unseen,
  hubs,
  diseases,
  forecasts,
  simulations,
  lstm,
  esir,
  reading,
  explorer,
  replay,
  lessons,
  article,
  notebooks,
];
const names = BENCHMARKS.map(({ name }) => name);
const unknown = Deno.args.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose among ${names.join(", ")}.`);
  Deno.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Deno ${Deno.version.deno}`);
for (
  const benchmark of BENCHMARKS.filter(({ name }) =>
    Deno.args.length === 0 || Deno.args.includes(name)
  )
) {
  try {
    await benchmark();
  } catch (error) {
    if (!(error instanceof MissingDataError || String(error).includes(MissingDataError.name))) {
      throw error;
    }
    report(benchmark.name, "skipped for lack of data; run `npm run cli -- data`");
  }
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { mean, median, range } from "../../lib/core/arrays.ts";
import { randomStream } from "../../lib/core/random.ts";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { readCounts } from "../../lib/io/read_counts.ts";
import { backtest, fitAll, fitRegion, loadCounties, loadStates } from "../../lib/mod.ts";
import { estimateR } from "../../lib/renewal/fit.ts";
import { reportsOf } from "../../lib/reports/case_reports.ts";
import { RENEWAL_KINDS, simulateRenewal } from "../../lib/simulate/renewal.ts";
import { figure, type Panel } from "../../lib/view/compose.ts";
import { rPanel } from "../../lib/view/renewal_exhibits.ts";
import { COLORS } from "../../lib/view/theme.ts";
import { cpuSeconds, report, seconds, warmMs } from "./measure.ts";
import { epiEstim, hasRPackage } from "./peers.ts";

const SAMPLES = join(ROOT, "..", "shared", "samples");
const OUTBREAKS = {
  "Influenza, Pennsylvania 2009": ["Flu2009", "influenza"],
  "SARS, Hong Kong 2003": ["SARS2003", "sars"],
  "MERS, Saudi Arabia 2014–15": ["mers_2014_15", "mers"],
  "Ebola, Kikwit 1995": ["ebola_kikwit_1995", "ebola"],
  "Zika, Girardot 2015": ["zika_girardot_2015", "zika"],
  "SARS, Canada 2003": ["sars_canada_2003", "sars"],
  "COVID-19, EpiNow2's example": ["example_confirmed", "covid"],
};
const CANADIAN_COLUMNS = {
  cases: "cases_household+cases_healthcare+cases_other",
  imported: "cases_travel",
};

/** A change every 40 days. */
function recurring(days: number) {
  const r = range(days).map((day) => Math.floor(day / 40) % 2 ? 0.83 : 1.2);
  const random = randomStream("bench");
  return simulateRenewal({ ...RENEWAL_KINDS.Steps(random), r }, random);
}

/** A fit with a delay and a whole backtest, on one year and on ten. */
export async function years(): Promise<void> {
  const [short, long] = [365, 3650].map(recurring);
  const jobs = {
    "Five fits with a delay": (counts: typeof short) =>
      range(5).map(() => estimateR(counts, { delay: { mean: 7, sd: 4 } })),
    "A backtest": (counts: typeof short) =>
      backtest({ regions: [counts], warnings: [] }, { workers: 1 }),
  };
  for (const [name, job] of Object.entries(jobs)) {
    await job(short);
    const one = await cpuSeconds(() => job(short));
    const ten = await cpuSeconds(() => job(long));
    report(`${name}, one year`, one, "s of CPU");
    report("  ten years", ten, "s of CPU");
    report("  ratio", ten / one, "×");
  }
}

export async function renewal(): Promise<void> {
  const [short, long] = [400, 4000].map(recurring).map((counts) =>
    warmMs(() => estimateR(counts), 10)
  );
  report("Renewal form, ten times the days", long / short, "×");
  const states = await loadStates();
  const times = states.regions.map(({ region }) =>
    warmMs(() => fitRegion(states, { region, form: "renewal", to: "2021-05-07" }), 5)
  );
  report("Renewal form on one state, mean of 51", mean(times), "ms");
  const counties = await loadCounties();
  report(
    "Renewal form on all counties",
    await seconds(() => fitAll(counties, { form: "renewal" })),
    "s",
  );
}

/** Redraws docs/outbreaks.svg. */
export async function outbreaks(): Promise<void> {
  if (!hasRPackage("EpiEstim") || !existsSync(SAMPLES)) {
    return report("Outbreaks beside EpiEstim", "needs EpiEstim and the samples");
  }
  const panels: Panel[] = [];
  for (const [title, [file, generationTime]] of Object.entries(OUTBREAKS)) {
    const columns = file === "sars_canada_2003" ? CANADIAN_COLUMNS : undefined;
    const { regions: [counts] } = await readCounts(join(SAMPLES, "outbreaks", `${file}.csv`), {
      columns,
    });
    const ours = estimateR(counts, { generationTime });
    const reports = reportsOf(counts);
    const theirs = epiEstim(
      reports.map(({ count }) => count),
      reports.map(({ imported }) => imported),
      ours.generationTime,
    );
    const shown = theirs.map((r, day) => ours.daily[day].r === null ? NaN : r);
    const gaps = shown.map((r, day) => Math.abs(Math.log(r / ours.daily[day].r!))).filter(
      Number.isFinite,
    );
    report(`${title}: gap to EpiEstim`, median(gaps));
    panels.push(
      rPanel(ours, title, [{
        label: "EpiEstim, 7 days",
        color: COLORS.purple,
        width: 1,
        y: shown,
      }]),
    );
  }
  const caption = "R in seven outbreaks, beside EpiEstim's with the same generation time.";
  writeSafely(
    join(ROOT, "docs", "outbreaks.svg"),
    figure({ id: "outbreaks", caption }, panels, { columns: 2, height: 190 }).svg,
  );
}

import { type CDPSession, chromium } from "playwright-core";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { leastBy, median, sum } from "../../lib/core/arrays.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { loadStates } from "../../lib/mod.ts";
import { htmlPage } from "../../lib/view/page.ts";
import { paperSection } from "../site/explorer/paper/section.ts";
import { paperStates } from "../site/explorer/paper/states.ts";
import { report } from "./measure.ts";
import { chromiumPath } from "./peers.ts";

/** The most that an update should take. */
const TARGET_MS = 300;

/** Each is made from a state's replay. The smallest block is the most work. */
const MOVES = [
  ["k", "8"],
  ["block", "3"],
  ["block", "5"],
  ["block", "10"],
  ["horizon", "200"],
  ["a", "0.25"],
  ["seed", "1"],
  ["model", "3"],
];

/** Runs in the page: the milliseconds from an input to its results, laid out. */
async function timeMove([name, value]: string[]): Promise<number> {
  const results = document.getElementById("replay-results")!;
  const control = document.querySelector<HTMLInputElement>(`[name=paper-${name}]`)!;
  const started = performance.now();
  control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((resolve) =>
    new MutationObserver(resolve).observe(results, { attributeFilter: ["aria-busy"] })
  );
  document.body.getBoundingClientRect();
  return performance.now() - started;
}

/** What the page and its worker have computed so far. Other programs hardly change it. */
async function processorMs(session: CDPSession): Promise<number> {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const pages = processInfo.filter(({ type }) => type === "renderer");
  return 1000 * sum(pages.map(({ cpuTime }) => cpuTime));
}

function reportTimes(title: string, times: Map<string, number>): void {
  const all = [...times.values()];
  const [slowest, most] = leastBy([...times], ([, ms]) => -ms);
  report(`${title}, median of ${all.length}`, median(all), "ms");
  report(`  the slowest (${slowest})`, most, "ms");
  report(`  above ${TARGET_MS} ms`, String(all.filter((ms) => ms > TARGET_MS).length));
}

/** The explorer's section on the paper's states. No fit is timed twice, since the replay has a cache. */
export async function replay(): Promise<void> {
  const executablePath = chromiumPath();
  if (!executablePath) return report("The paper's states in Chromium", "not installed");
  // Without the counts this throws, and the benchmark is skipped.
  await loadStates({ offline: true });
  const folder = newTempFolder("bench");
  const path = join(folder, "states.html");
  writeFileSync(path, htmlPage("", `<main>${await paperSection({})}</main>`));
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(path).href);
    await page.waitForSelector("#replay-results[aria-busy=false]");
    const session = await browser.newBrowserCDPSession();
    const waited = new Map<string, number>();
    const computed = new Map<string, number>();
    const time = async (what: string, move: string[]): Promise<void> => {
      const before = await processorMs(session);
      waited.set(what, await page.evaluate(timeMove, move));
      computed.set(what, await processorMs(session) - before);
    };
    for (const [state, { replay: { choices } }] of Object.entries(paperStates())) {
      await time(state, ["state", state]);
      for (const [name, value] of MOVES) {
        await time(`${state}, ${name} ${value}`, [name, value]);
        await page.evaluate(timeMove, [name, choices[name as keyof typeof choices]]);
      }
    }
    reportTimes("An update of the paper's states", waited);
    reportTimes("Its processor time, on all threads", computed);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

import { chromium } from "playwright-core";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { median, range } from "../../lib/core/arrays.ts";
import { addDays } from "../../lib/core/dates.ts";
import { bundleForBrowser } from "../../lib/io/bundle.ts";
import { newTempFolder } from "../../lib/io/temp_folder.ts";
import { type LessonName, LESSONS } from "../../lib/teach/lessons.ts";
import { live } from "../../lib/teach/live_figure.ts";
import { explorerBody, explorerPage } from "../site/explorer/page.ts";
import { inFreshProcess, report } from "./measure.ts";
import { chromiumPath } from "./peers.ts";

async function withFile(
  name: string,
  content: string,
  use: (path: string) => Promise<void>,
): Promise<void> {
  const folder = newTempFolder("bench");
  try {
    writeFileSync(join(folder, name), content);
    await use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function simulations(): Promise<void> {
  const study = (workers: number, replicates = 100) =>
    inFreshProcess(`await kit.simulations.runStudy(${JSON.stringify({ workers, replicates })})`);
  const pairs = [];
  for (let round = 0; round < 5; round++) pairs.push({ one: await study(1), two: await study(2) });
  report(
    "The simulation study on two workers, median of 5",
    median(pairs.map(({ two }) => two.seconds)),
    "s",
  );
  report("  peak memory", Math.max(...pairs.map(({ two }) => two.megabytes)), "MB");
  report(
    "  speed-up over one worker",
    median(pairs.map(({ one, two }) => one.seconds / two.seconds)),
    "×",
  );
  const [one, two] = [await study(1, 500), await study(2, 500)];
  report("  the same with 500 replicates", one.seconds / two.seconds, "×");
}

export async function reading(): Promise<void> {
  for (const days of [200, 400, 800]) {
    const lines = range(days).map((day) => {
      const date = addDays("2020-03-01", day);
      return range(3125).map((i) =>
        `${date},County ${i},State ${i % 50},${1001 + i},${day * (i + 7)},${(day * i) >> 6}\n`
      ).join("");
    });
    await withFile(
      "counties.csv",
      `date,county,state,fips,cases,deaths\n${lines.join("")}`,
      async (path) => {
        const { seconds, megabytes } = await inFreshProcess(
          `await kit.readCounts(${JSON.stringify(path)}, { offline: true })`,
        );
        report(
          `Reading ${(3125 * days).toLocaleString("en-US")} county rows`,
          seconds,
          "s",
        );
        report("  peak memory", megabytes, "MB");
      },
    );
  }
  const people = range(2_500_000).map((i) =>
    `${i},${addDays("2020-03-01", i % 700)},${addDays("2020-03-01", i % 700 + i % 13)},District ${
      i % 401
    },${i % 90}\n`
  );
  await withFile(
    "people.csv",
    `id,onset,report_date,district,age\n${people.join("")}`,
    async (path) => {
      const { seconds, megabytes } = await inFreshProcess(
        `kit.nowcastRegion(await kit.readCounts(${
          JSON.stringify(path)
        }, { offline: true }), { region: "District 1" })`,
      );
      report("A line list of 2,500,000 rows, read and nowcast", seconds, "s");
      report("  peak memory", megabytes, "MB");
    },
  );
}

export async function explorer(): Promise<void> {
  const executablePath = chromiumPath();
  if (!executablePath) return report("The explorer in Chromium", "not installed");
  await withFile("explorer.html", explorerPage("", await explorerBody({})), async (path) => {
    const browser = await chromium.launch({ executablePath });
    const page = await browser.newPage();
    try {
      await page.goto(pathToFileURL(path).href);
      await page.waitForSelector("#explore[aria-busy=false]");
      // A reader's first look at the page, in which it prepares the gap statistic.
      await page.waitForTimeout(2000);
      const times = await page.evaluate(async () => {
        const slider = document.getElementById("a") as HTMLInputElement;
        const section = document.getElementById("explore")!;
        const times: number[] = [];
        for (let step = 1; step <= 50; step++) {
          const started = performance.now();
          slider.value = String(step / 100);
          slider.dispatchEvent(new Event("input"));
          while (section.ariaBusy === "true") await new Promise((next) => setTimeout(next));
          document.body.getBoundingClientRect();
          times.push(performance.now() - started);
        }
        return times;
      });
      report("Explorer update with layout, median of 50", median(times), "ms");
      report("  the slowest", Math.max(...times), "ms");
    } finally {
      await browser.close();
    }
  });
}

export async function lessons(): Promise<void> {
  const executablePath = chromiumPath();
  if (!executablePath) return report("Live figures in Chromium", "not installed");
  const figures = Object.keys(LESSONS).map((name) => live(name as LessonName).html);
  const script = await bundleForBrowser("../../lib/teach/live_element", import.meta.url);
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.setContent(`${figures.join("")}<script>${script}</script>`);
    for (const name of Object.keys(LESSONS)) {
      const times = await page.locator(`[data-lesson=${name}] input`).first().evaluate((
        slider: HTMLInputElement,
      ) =>
        Array.from({ length: 20 }, (_, step) => {
          const started = performance.now();
          slider.valueAsNumber = Number(slider.min) +
            (Number(slider.max) - Number(slider.min)) * step / 19;
          slider.dispatchEvent(new Event("input", { bubbles: true }));
          document.body.getBoundingClientRect();
          return performance.now() - started;
        })
      );
      report(`Live figure "${name}", slowest of 20 updates`, Math.max(...times), "ms");
    }
  } finally {
    await browser.close();
  }
}

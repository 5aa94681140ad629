import { chromium } from "playwright-core";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { addDays } from "../../../lib/core/dates.ts";
import { EXAMPLE_FILE, fitRegion, readCounts } from "../../../lib/mod.ts";
import {
  assert,
  cliJson,
  HAS_DATA,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../../lib/support_test.ts";
import { formatNumber } from "../../../lib/view/text.ts";
import { chromiumPath } from "../../bench/peers.ts";
import { explorerPage } from "./page.ts";
import { inPageTerms, withRt } from "./wording.ts";

const out = tempFolder();
writeFileSync(join(out, "explorer.html"), await explorerPage("", {}));

function browserTest(name, use, available = true) {
  testIf(chromiumPath() && available, name, async () => {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    const problems = [];
    try {
      const page = await browser.newPage({ viewport: { width: 375, height: 700 }, offline: true });
      page.on("pageerror", (error) => problems.push(error.message)).on(
        "requestfailed",
        (request) => problems.push(request.url()),
      );
      await use(page, (path) => page.goto(new URL(path, pathToFileURL(`${out}/`)).href));
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

browserTest(
  "the explorer follows the keyboard, keeps its view in the address, and reads a file",
  async (page, open) => {
    await open("explorer.html#source=scenario:D");
    assert.equal(await page.innerText("#paper-dates"), "2020-06-08, 2020-09-16");
    const before = await page.innerHTML("#steps");
    await page.press("#block", "ArrowLeft");
    await page.press("#noise", "End");
    const [address, after] = [page.url(), await page.innerHTML("#steps")];
    assert.notEqual(after, before);
    await page.goto("about:blank");
    await page.goto(address);
    assert.deepEqual([await page.inputValue("#block"), await page.innerHTML("#steps")], [
      "7",
      after,
    ]);

    await page.setInputFiles(
      "#file",
      tempFile(
        "mine.csv",
        readFileSync(EXAMPLE_FILE, "utf8").replaceAll("Northfield", "<img src=x>"),
      ),
    );
    await page.waitForFunction(() => location.hash.includes("file"));
    const { changePoints } = fitRegion(await readCounts(EXAMPLE_FILE), { region: "Northfield" });
    assert.deepEqual([await page.innerText("#exact-dates"), await page.locator("img").count()], [
      changePoints.map(({ date }) => date).join(", "),
      0,
    ]);
    await page.setInputFiles(
      "#file",
      tempFile("bad.csv", "date,beds,deaths,icu\n2020-03-01,1,2,3\n"),
    );
    await page.waitForSelector("#message:has-text('no cases column')");
  },
);

browserTest("the explorer finds Florida's published dates", async (page, open) => {
  await open("explorer.html");
  assert.equal(await page.innerText("#paper-dates"), "2020-04-13, 2020-06-17, 2020-07-25");
}, HAS_DATA);

browserTest(
  "the explorer's commands give its results, for a dropped file too",
  async (page, open) => {
    await open(
      "explorer.html#source=file:Southbank&model=3&generation=9&lambda=4&from=2024-01-10&to=2024-05-20",
    );
    await page.setInputFiles("#file", EXAMPLE_FILE);
    await page.waitForSelector("#commands:has-text('Southbank')");
    const [paper, exact, renewal, [forecast]] = await Promise.all(
      (await page.innerText("#commands")).split("\n").map((line) =>
        cliJson(line.split(" ").slice(1), { cwd: dirname(EXAMPLE_FILE) })
      ),
    );
    assert.deepEqual([exact.segments[0].start, renewal.daily.at(-1).date, forecast.origin], [
      "2024-01-10",
      "2024-05-20",
      "2024-05-20",
    ]);
    for (const { method, changePoints, spatial, model } of [paper, exact]) {
      assert.equal(model, "3");
      assert.equal(
        await page.innerText(`#${method}-dates`),
        changePoints.map(({ date }) => date).join(", "),
      );
      assert.ok((await page.innerText(`#${method}-parts`)).includes(formatNumber(spatial.alpha)));
    }
    assert.deepEqual([await page.innerText("#answer"), renewal.generationTime.mean], [
      withRt(renewal.answer),
      9,
    ]);
    assert.ok(
      (await page.innerText("#forecast-note")).includes(
        formatNumber(Math.round(forecast.weeks[0].newCases)),
      ),
    );
  },
);

async function setDay(page, end, value) {
  await page.fill(`#${end}`, value);
  await page.locator(`#${end}`).blur();
}

browserTest("the date range moves every result, and a wrong one is refused", async (page, open) => {
  await open("explorer.html#source=scenario:D");
  await setDay(page, "to", "2020-08-01");
  assert.equal(await page.innerText("#exact-dates"), "2020-06-08");
  assert.match(await page.innerText("#forecast-note"), /after 2020-08-01 \(.*\)\.$/);
  await page.reload();
  for (const wrong of ["2020-09-01", "2019-01-01", ""]) {
    await setDay(page, "from", wrong);
    assert.match(await page.innerText("#days-message"), /results below are for .* to 2020-08-01/);
  }
  await page.click("#defaults");
  await setDay(page, "from", "2020-07-15");
  assert.equal(await page.innerText("#exact-dates"), "2020-09-16");
  assert.equal(await page.isVisible("#days-message"), false);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  const rows = Array.from({ length: 90 }, (_, day) => `${day + 1},${100 + day * day}`);
  await page.setInputFiles("#file", tempFile("days.csv", ["day,total_cases", ...rows].join("\n")));
  await page.waitForSelector("#to[type=number]");
  await setDay(page, "to", "70");
  assert.match(await page.innerText("#forecast-note"), /after day 70 /);
});

browserTest("each result has the CLI's warnings, and none names an option", async (page, open) => {
  // A gap, a backlog and a last day that is far too low, with neither deaths nor a population.
  const faults = { 30: 0, 31: 0, 50: 5000, 89: 3 };
  const rows = Array.from(
    { length: 90 },
    (_, day) => `${addDays("2021-01-01", day)},${faults[day] ?? 200 + day + day * 7 % 11}`,
  );
  const file = tempFile(
    "faults.csv",
    ["region,date,new_cases", ...rows.map((row) => `Town,${row}`)].join("\n"),
  );
  await open("explorer.html#source=scenario:D");
  await page.setInputFiles("#file", file);
  await page.waitForSelector("#commands:has-text('faults.csv')");
  const lines = (await page.innerText("#commands")).split("\n");
  const parts = [["fit", "paper"], ["fit", "exact"], ["daily-r"], ["forecast"]];
  // The fact, without the advice that follows it.
  const factOf = (warning) => warning.replaceAll("Rₜ", "R").split(". ")[0];
  for (const [i, line] of lines.entries()) {
    const [{ warnings }] = [await cliJson(line.split(" ").slice(1), { cwd: dirname(file) })].flat();
    const lists = ["file", ...parts[i]].map((part) => `#${part}-warnings li`);
    const shown = await page.locator(lists.join()).allInnerTexts();
    assert.deepEqual(shown.map(factOf).sort(), warnings.map(factOf).sort(), line);
    assert.doesNotMatch(shown.join(), /`|--/);
  }
  assert.match(await page.innerText("#daily-r-warnings"), /Rₜ assumes .*“Generation time, days”/);
  assert.match(await page.innerText("#fit-warnings"), /Add a population column/);
});

browserTest("the page says how it read a file, and reads it the other way", async (page, open) => {
  const rows = Array.from({ length: 70 }, (_, day) => `${addDays("2021-01-01", day)},${day * day}`);
  await open("explorer.html#source=scenario:D");
  await page.setInputFiles("#file", tempFile("rise.csv", ["date,total_cases", ...rows].join("\n")));
  await page.waitForSelector("#commands:has-text('rise.csv')");
  assert.equal(await page.inputValue("#counts"), "cumulative");
  const asTotals = await page.innerText("#answer");
  await page.selectOption("#counts", "daily");
  await page.waitForSelector("#commands:has-text('--counts daily')");
  assert.notEqual(await page.innerText("#answer"), asTotals);
});

test("advice names the page's controls, and never an option that it lacks", () => {
  const worded = {
    'Use `to: "2020-05-01"` or earlier.': "Use “Last day” 2020-05-01 or earlier.",
    "Change it with `removedPerDeath` or `infectiousDays`.":
      "Change it with “Removed per death, k”.",
    "Write it as YYYY-MM-DD, or set `dateOrder`, `weeks` or `columns.date`.":
      "Write it as YYYY-MM-DD.",
    'St. Louis is odd. Pass `decimal: "comma"`.':
      "St. Louis is odd. Only the command line has a setting for this.",
  };
  for (const [message, expected] of Object.entries(worded)) {
    assert.equal(inPageTerms(message), expected);
  }
});

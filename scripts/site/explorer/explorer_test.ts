import { utils, write } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { chromium } from "playwright-core";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { addDays } from "../../../lib/core/dates.ts";
import { ROOT } from "../../../lib/io/files.ts";
import { EXAMPLE_FILE } from "../../../lib/mod.ts";
import { READ_OPTIONS } from "../../../lib/read/options.ts";
import {
  assert,
  cli,
  cliJson,
  HAS_DATA,
  HAS_SHARED,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../../lib/support_test.ts";
import { formatNumber } from "../../../lib/view/text.ts";
import { chromiumPath } from "../../bench/peers.ts";
import { explorerBody, explorerPage } from "./page.ts";
import { READ_FIELDS } from "./settings.ts";
import { inPageTerms } from "./wording.ts";

const PAGE = join(tempFolder(), "explorer.html");
writeFileSync(PAGE, explorerPage("", await explorerBody({})));

const shared = (path) => join(ROOT, "..", "shared", path);
const settle = (page) => page.waitForSelector("#explore[aria-busy=false]");

function browserTest(name, use, available = true) {
  testIf(chromiumPath() && available, name, async () => {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    const problems = [];
    try {
      const page = await browser.newPage({ viewport: { width: 375, height: 700 }, offline: true });
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("requestfailed", (request) => problems.push(request.url()));
      await use(page);
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

async function open(page, hash) {
  await page.goto("about:blank");
  await page.goto(pathToFileURL(PAGE).href + hash);
  await settle(page);
}

async function openFiles(page, ...paths) {
  await page.setInputFiles("#file", paths);
  await settle(page);
}

async function type(page, id, value) {
  await page.fill(`[id="${id}"]`, value);
  await page.locator(`[id="${id}"]`).blur();
  await settle(page);
}

async function pick(page, id, value) {
  await page.selectOption(`#${id}`, value);
  await settle(page);
}

const valuesOf = (page, ...ids) => Promise.all(ids.map((id) => page.inputValue(`#${id}`)));
const datesOf = ({ changePoints }) =>
  changePoints.map(({ date, shape }) => shape === "gradual" ? `${date} (gradually)` : date).join(
    ", ",
  );
const daily = (header, days, cells) =>
  [header, ...Array.from({ length: days }, (_, day) => cells(addDays("2021-01-01", day), day))]
    .join("\n");

/** The parts of the page, in the order of their commands. */
const PARTS = ["main", "forecast", "sir-paper", "sir-exact"];

async function commandsOf(page) {
  const lines = (await page.innerText("#commands")).split("\n");
  const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  return lines.map((line) => wordsOf(line).slice(1));
}

/** Runs the page's first `count` commands, and expects their results and warnings on the page. */
async function compareWithCommands(page, cwd, count = 2) {
  const commands = (await commandsOf(page)).slice(0, count);
  const outputs = await Promise.all(commands.map((words) => cliJson(words, { cwd })));
  const results = outputs.flat();
  const [fit, { weeks, origin, measure }, ...detectors] = results;
  assert.equal(await page.innerText("#main-text"), fit.answer);
  assert.equal(/ on (.*)\./.exec(await page.innerText("#main-note"))?.[1] ?? "", datesOf(fit));
  const [low, middle, high] = [0.05, 0.5, 0.95].map((level) => weeks[0].quantiles[level])
    .map((value) => formatNumber(measure ? value : Math.round(value)));
  assert.match(
    await page.innerText("#forecast-text"),
    new RegExp(` ${middle} .* ${origin} \\(90%: ${low} to ${high}\\)`),
  );
  for (const sir of detectors) {
    assert.equal(
      await page.innerText(`#sir-${sir.method}-text`),
      datesOf(sir) || "No change found.",
    );
  }
  // The page and the command word their advice differently, so this is what comes before it.
  const factOf = (warning) => warning.split(/\. |--|“/)[0];
  for (const [i, { warnings }] of results.entries()) {
    const lists = ["file", PARTS[i], ...i > 1 ? ["sir"] : []].map((id) => `#${id}-warnings li`);
    const shown = await page.locator(lists.join()).allInnerTexts();
    const expected = [
      ...warnings,
      ...i > 1 ? fit.warnings.filter((one) => /holidays of/.test(one)) : [],
    ];
    assert.deepEqual(shown.map(factOf).sort(), expected.map(factOf).sort(), commands[i].join(" "));
    assert.doesNotMatch(shown.join(), /`/);
  }
  return results;
}

browserTest("a state near a holiday has the answer of its command", async (page) => {
  await open(page, "");
  assert.equal(await page.innerText("#sir-paper-text"), "2020-04-13, 2020-06-17, 2020-07-25");
  await type(page, "to", "2020-12-28");
  await compareWithCommands(page, ROOT, 4);
}, HAS_DATA);

browserTest(
  "a hub's state has the forecast of its command, and alone loads a calendar",
  async (page) => {
    const file = shared("samples/flusight/target-hospital-admissions.csv");
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        globalThis.hasCalendar ||= message.kind === "calendar";
        postMessage.call(this, message);
      };
    });
    await open(page, "#source=state:Texas");
    await openFiles(page, EXAMPLE_FILE);
    assert.equal(await page.evaluate(() => globalThis.hasCalendar), false);
    await page.evaluate(() => {
      location.hash =
        "source=file:Texas&file=target-hospital-admissions.csv&from=2024-09-01&to=2025-01-04&generation=3";
    });
    await page.waitForSelector("#message:has-text('This link needs')");
    await openFiles(page, file);
    assert.equal(await page.evaluate(() => globalThis.hasCalendar), true);
    const [fit, forecast] = await compareWithCommands(page, dirname(file));
    assert.deepEqual([fit.region, fit.generationTime.mean, forecast.origin], [
      "Texas",
      3,
      "2025-01-04",
    ]);
  },
  HAS_SHARED && HAS_DATA,
);

browserTest(
  "a file with deaths has the changes of a plain fit, and a share stays one",
  async (page) => {
    await open(page, "#source=scenario:D");
    await openFiles(page, shared("cases/with-deaths.csv"));
    const plain = await cliJson(["fit", shared("cases/with-deaths.csv")]);
    assert.equal(await page.innerText("#main-note"), `Rₜ changes on ${datesOf(plain)}.`);
    await openFiles(page, shared("cases/meaning/percent-weekly.csv"));
    assert.match(await page.innerText("#forecast-text"), /^A share of \d\.\d+ in /);
    await compareWithCommands(page, shared("cases/meaning"));
    await openFiles(page, shared("cases/today/linelist-truncated.csv"));
    await compareWithCommands(page, shared("cases/today"));
  },
  HAS_SHARED,
);

browserTest("settings outlast a change of region, and the commands follow them", async (page) => {
  await open(page, "#source=file:Northfield&model=3&lambda=4");
  await openFiles(page, EXAMPLE_FILE);
  await pick(page, "disease", "influenza");
  assert.match(await page.innerText("#commands"), /--generation-time influenza/);
  await type(page, "sd", "1.2");
  await type(page, "from", "2024-01-10");
  await type(page, "to", "2024-05-20");
  await pick(page, "source", "file:Southbank");
  const ids = ["generation", "sd", "from", "to", "model"];
  assert.deepEqual(await valuesOf(page, ...ids), ["2.6", "1.2", "2024-01-10", "2024-05-20", "3"]);
  const [fit, , , exact] = await compareWithCommands(page, dirname(EXAMPLE_FILE), 4);
  assert.deepEqual([fit.region, fit.generationTime], ["Southbank", { mean: 2.6, sd: 1.2 }]);
  assert.deepEqual([exact.segments[0].start, fit.daily.at(-1).date], ["2024-01-10", "2024-05-20"]);
  assert.ok((await page.innerText("#sir-exact-note")).includes(formatNumber(exact.spatial.alpha)));
  await pick(page, "source", "scenario:D");
  assert.match(await page.innerText("#message"), /“First day” is 2020-03-01 instead of 2024-01-10/);
});

browserTest("a refused file shows its error alone, and the page can answer it", async (page) => {
  await open(page, "#source=scenario:D");
  const marked = readFileSync(EXAMPLE_FILE, "utf8").replaceAll("Northfield", "<img src=x>");
  await openFiles(page, tempFile("mine.csv", marked));
  await pick(page, "source", "file:<img src=x>");
  assert.equal(await page.locator("#explore img").count(), 0);

  const rows = daily("date,beds,deaths,icu", 70, (date, day) => `${date},${90 + day % 9},2,3`);
  await openFiles(page, tempFile("bad.csv", rows));
  assert.match(await page.innerText("#message"), /no cases column.*“Column of cases”/);
  assert.equal(await page.isVisible("#results"), false);
  assert.doesNotMatch(await page.innerText("#explore"), /mine\.csv|<img/);
  await page.click("#suggestion");
  await settle(page);
  assert.equal(await page.isVisible("#results"), true);
  await type(page, "columns.cases", "icu");
  assert.match(await page.innerText("#commands"), /bad\.csv --cases-column icu/);

  const book = utils.book_new();
  for (const [name, level] of [["North", 50], ["South", 5000]]) {
    const cells = Array.from(
      { length: 60 },
      (_, day) => [addDays("2021-01-01", day), level + day % 5],
    );
    utils.book_append_sheet(book, utils.aoa_to_sheet([["date", "new_cases"], ...cells]), name);
  }
  await openFiles(page, tempFile("book.xlsx", write(book, { type: "buffer", bookType: "xlsx" })));
  assert.match(await page.innerText("#forecast-text"), /^About 3\d\d cases/);
  await type(page, "sheet", "South");
  assert.match(await page.innerText("#forecast-text"), /^About 3\d,\d{3} cases/);

  const firsts = Array.from({ length: 12 }, (_, i) => `${i + 1}/${i + 1}/2021,${5 + i % 3}`);
  await openFiles(
    page,
    tempFile("odd.csv", ["date,new_cases", "1/2/2021,4", ...firsts].join("\n")),
  );
  await pick(page, "dateOrder", "mdy");
  assert.match(await page.innerText("#commands"), /odd\.csv --date-order mdy/);
});

browserTest("a link names its files, waits for them, and gives the same result", async (page) => {
  const totals = (region) =>
    daily("region,date,total_cases", 70, (date, day) => `${region},${date},${day * day}`);
  const files = [
    tempFile("north.csv", totals("North")),
    tempFile("south.csv.gz", gzipSync(totals("South"))),
  ];
  await open(page, "#source=scenario:D&elsewhere=1");
  await openFiles(page, ...files);
  await pick(page, "source", "file:South");
  assert.equal(await page.textContent("#counts option:checked"), "automatic: running totals");
  const asTotals = await page.innerText("#main-text");
  await page.click("#reading summary");
  await pick(page, "counts", "daily");
  const [answer, { hash }] = [await page.innerText("#main-text"), new URL(page.url())];
  assert.notEqual(answer, asTotals);
  assert.match(hash, /elsewhere=1/);

  await open(page, hash);
  assert.match(await page.innerText("#message"), /needs north\.csv and south\.csv\.gz/);
  assert.equal(await page.isVisible("#results"), false);
  assert.ok(page.url().includes(hash.slice(hash.indexOf("source="))));
  await openFiles(page, ...files);
  assert.equal(await page.innerText("#main-text"), answer);
  assert.deepEqual(await valuesOf(page, "source", "counts"), ["file:South", "daily"]);
});

browserTest("the downloads are the files that the command writes", async (page) => {
  const saved = async (kind) => {
    const downloading = page.waitForEvent("download");
    await page.click(`#download-${kind}`);
    return readFileSync(await (await downloading).path());
  };
  await open(page, "#source=file:Southbank&generation=4");
  await openFiles(page, EXAMPLE_FILE);
  const out = tempFolder();
  const [command] = await commandsOf(page);
  await cli([...command, "--out", out], { cwd: dirname(EXAMPLE_FILE) });
  const own = (name) => readFileSync(join(out, name), "utf8");
  const tables = unzipSync(await saved("tables"));
  for (const name of ["segments.csv", "forecast.csv"]) {
    // Two engines may differ in a number's last bits.
    const rounded = (csv) => csv.replace(/\d+\.\d{5,}/g, (text) => Number(text).toPrecision(5));
    assert.equal(rounded(strFromU8(tables[`fit/${name}`])), rounded(own(name)));
  }
  assert.ok("sir-exact/segments.csv" in tables);
  const report = (await saved("report")).toString();
  const { inputs: [{ file, sha256 }] } = JSON.parse(own("record.json"));
  assert.equal(file, basename(EXAMPLE_FILE));
  assert.ok(report.includes(sha256) && report.includes(await page.innerText("#main-text")));
  const figures = Object.values(unzipSync(await saved("figures")));
  assert.deepEqual(figures.map((svg) => strFromU8(svg).slice(0, 4)), Array(5).fill("<svg"));
});

browserTest("the keyboard and the dates move the results, off the page's thread", async (page) => {
  await open(page, "#source=scenario:D");
  assert.equal(await page.innerText("#sir-paper-text"), "2020-06-08, 2020-09-16");
  const before = await page.innerHTML("#steps");
  const untilReply = await page.evaluate(() => {
    const slider = Object.assign(document.getElementById("noise"), { value: "5" });
    slider.dispatchEvent(new Event("input"));
    return document.getElementById("steps").innerHTML;
  });
  assert.equal(untilReply, before);
  await page.press("#block", "ArrowLeft");
  await settle(page);
  const after = await page.innerHTML("#steps");
  assert.notEqual(after, before);
  await open(page, new URL(page.url()).hash);
  assert.deepEqual([await page.inputValue("#block"), await page.innerHTML("#steps")], ["7", after]);
  assert.ok(Math.abs((await page.locator("#explore").boundingBox()).y) < 100);

  await page.click("#defaults");
  await settle(page);
  await type(page, "to", "2020-08-01");
  assert.equal(await page.innerText("#sir-exact-text"), "2020-06-08");
  assert.match(await page.innerText("#forecast-text"), /after 2020-08-01 \(.*\)\.$/);
  for (const wrong of ["2020-09-01", "2019-01-01", ""]) {
    await type(page, "from", wrong);
    assert.match(await page.innerText("#days-message"), /results below are for .* to 2020-08-01/);
  }
  await page.click("#defaults");
  await settle(page);
  await type(page, "from", "2020-07-15");
  assert.equal(await page.innerText("#sir-exact-text"), "2020-09-16");
  assert.equal(await page.isVisible("#days-message"), false);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  const rows = daily("day,total_cases", 90, (_, day) => `${day + 1},${100 + day * day}`);
  await openFiles(page, tempFile("days.csv", rows));
  await type(page, "to", "70");
  assert.match(await page.innerText("#forecast-text"), /after day 70 /);
});

test("every option of the reader has a control", () => {
  const names = Object.entries(READ_OPTIONS).filter(([, { flag }]) => flag !== false)
    .flatMap(([name, { members }]) => members?.map((member) => `${name}.${member}`) ?? name);
  assert.deepEqual(Object.keys(READ_FIELDS).sort(), names.sort());
});

test("advice names the page's controls, or else the flag", () => {
  const worded = {
    'Use `to: "2020-05-01"` or earlier.': "Use “Last day” 2020-05-01 or earlier.",
    'Pass `counts: "daily"` or `columns.date`.':
      "Pass “The file holds” new cases or “Column of date”.",
    "Lower `shortestSegment`.": "Lower --shortest-segment (on the command line).",
  };
  for (const [message, expected] of Object.entries(worded)) {
    assert.equal(inPageTerms(message), expected);
  }
});

import { chromium } from "playwright-core";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import * as kit from "../../../../lib/mod.ts";
import { fitEveryModel, fitSubject } from "../../../../lib/paper/regional/subjects.ts";
import { assert, HAS_DATA, tempFolder, test, testIf } from "../../../../lib/support_test.ts";
import { chromiumPath } from "../../../bench/peers.ts";
import { explorerBody, explorerPage } from "../page.ts";
import { withChoices } from "./choices.ts";
import { compare } from "./comparison.ts";
import { latestOnly } from "./latest_only.ts";
import { paperSection } from "./section.ts";
import { paperStates } from "./states.ts";

const data = HAS_DATA && await kit.loadStates();
const datesOf = (fit) => fit.changePoints.map(({ date }) => date).join("\n");
const numbersOf = ({ spatial, test }) =>
  [spatial.alpha.estimate, test.errors.infected.mean, test.errors.removed.mean]
    .map((value) => value.toFixed(4));
const NUMBERS = ["α", "Error in I", "Error in R"];
const column = (rows, at) => Object.fromEntries(rows.map((row) => [row[0], row[at]]));

test("of the requests that come during a fit, only the last is worked on and shown", async () => {
  const worked = [];
  const shown = [];
  const work = (request) => Promise.resolve(worked.push(request) && request);
  const ask = latestOnly(work, (reply) => shown.push(reply));
  await Promise.all([1, 2, 3, 4].map(ask));
  await ask(5);
  assert.deepEqual([worked, shown], [[1, 4, 5], [4, 5]]);
});

test("the link keeps the parameters of the rest of the page as they were written", () => {
  assert.equal(
    withChoices("#source=state:New%20York&paper-k=3&k=9", { state: "New York" }),
    "#source=state:New%20York&k=9&paper-state=New+York",
  );
});

test("without the counts, the section says how to get them", async () => {
  const { HYBRID_SIR_DATA } = process.env;
  delete process.env.HYBRID_SIR_DATA;
  const section = await paperSection({ cache: tempFolder(), mirror: tempFolder() })
    .finally(() => Object.assign(process.env, HYBRID_SIR_DATA && { HYBRID_SIR_DATA }));
  assert.match(section, /New York Times.*hybrid-sir data/);
  assert.doesNotMatch(section, /<form|<script/);
});

testIf(HAS_DATA, "each state opens on the notebook's fit, and no printed value enters it", () => {
  for (const [name, { replay, printed }] of Object.entries(paperStates())) {
    const state = { replay, printed: { ...printed, dates: ["2020-05-05"] } };
    const request = { state, choices: replay.choices, width: 400 };
    const ours = column(compare(kit.withPaperDefaults(data), request).rows, 1);
    const options = kit.regional.authorsRun(name);
    assert.equal(ours["Change points"], datesOf(fitSubject(data, options).detected));
    assert.equal(ours["Change points"], printed.dates.join("\n"));
    if (name === "Michigan") continue;
    assert.deepEqual(NUMBERS.map((row) => ours[row]), numbersOf(fitEveryModel(data, options)[2.3]));
  }
});

/** Runs the program that the page prints. */
function runCall(call) {
  const body = call.replace(/^import (.*) from .*/, "const $1 = kit;")
    .replace(/console\.log.*/, "return fit;");
  const run = new Function("kit", `return (async () => {${body}})()`);
  return run({ ...kit, loadStates: () => data });
}

testIf(HAS_DATA && chromiumPath(), "the paper's states in a browser, by file://", async () => {
  const path = join(tempFolder(), "explorer.html");
  writeFileSync(path, explorerPage("", await explorerBody({})));
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage({ viewport: { width: 375, height: 700 }, offline: true });
    const problems = [];
    page.on("pageerror", ({ message }) => problems.push(message));
    const open = async (hash) => {
      await page.goto("about:blank");
      await page.goto(pathToFileURL(path).href + hash);
    };
    const rows = async () => {
      await page.waitForSelector("#replay-results[aria-busy=false]");
      return page.$$eval(
        "#replay-rows tr",
        (all) => all.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
      );
    };

    // It opens on the replay, and fits the screen.
    await open("");
    const first = await rows();
    const floridas = "2020-04-13\n2020-06-17\n2020-07-25";
    assert.deepEqual(first[0], ["Change points", floridas, floridas]);
    assert.equal(column(first, 2)["α"], "0.8723");
    assert.match(
      await page.innerText("#replay-standing"),
      /is the replay.*no inferred.*looks ahead/,
    );
    assert.ok(await page.$eval("#replay", (box) => box.scrollWidth <= box.clientWidth));

    // Every setting reaches the fit, and stays when the state changes.
    await page.fill("[name=paper-k]", "8");
    await page.fill("[name=paper-block]", "9");
    await page.fill("[name=paper-horizon]", "200");
    await page.fill("[name=paper-seed]", "7");
    await page.selectOption("[name=paper-a]", "0.25");
    await page.selectOption("[name=paper-model]", "3");
    await page.selectOption("[name=paper-state]", "Texas");
    const moved = await rows();
    const expected = kit.fitCounts(data, {
      ...kit.regional.authorsRun("Texas"),
      removedPerDeath: 8,
      blockDays: 9,
      underReporting: { form: "quadratic", a: 0.25, horizon: 200 },
      seed: 7,
      model: "3",
      testDays: 13,
    });
    const call = await page.innerText("#replay-call");
    assert.match(call, /seed: 7/);
    for (const fit of [expected, await runCall(call)]) {
      const shown = ["Change points", ...NUMBERS].map((row) => column(moved, 1)[row]);
      assert.deepEqual(shown, [datesOf(fit), ...numbersOf(fit)]);
    }
    assert.match(await page.innerText("#replay-standing"), /differ from.*inferred.*one pass/);

    // The link repeats it, and a bad value in it is named.
    await open(new URL(page.url()).hash);
    assert.deepEqual(await rows(), moved);
    await open("#paper-state=Oregon&paper-k=99");
    assert.match(await page.innerText("#replay-message"), /paper-k=99/);
    assert.equal(await page.inputValue("[name=paper-k]"), "11");

    // A link to the rest of the page opens on that.
    await open("#source=scenario:D");
    assert.equal(await page.isVisible("#replay-controls"), false);
    assert.doesNotMatch(page.url(), /paper-/);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
  }
});

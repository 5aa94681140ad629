// The lessons' pages as a student meets them: verdicts under edited code, and sliders on a phone.
import { chromium } from "playwright-core";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assert, tempFolder, testIf } from "../../../lib/support_test.ts";
import { chromiumPath } from "../../bench/peers.ts";
import { executeNotebook } from "../../runner/execute.ts";
import { readNotebooks, textOf } from "../../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../../runner/workspace.ts";
import { buildSite } from "../build.ts";

const UPRIGHT = { width: 375, height: 667 };
const TURNED = { width: 667, height: 375 };
const SOLUTION = "const doubling = (b, g) => Math.LN2 / Math.log(1 + b - g);";
const CHECK = 'console.log(check("doubling", doubling));';

/** The lessons with the sliders' script as it is now, and not as it was stored. */
async function buildLessons(out) {
  const lessons = readNotebooks(NOTEBOOK_FOLDER, ["tutorial", "exercises"]);
  const { notebook } = lessons[0];
  const cells = notebook.cells.filter(({ source }) => /liveRuntime[,(]/.test(textOf(source)));
  const ran = await executeNotebook({ name: "script", notebook: { ...notebook, cells } }, {
    cwd: NOTEBOOK_FOLDER,
    timeoutSeconds: 120,
  });
  cells.at(-1).outputs = ran.cells.at(-1).outputs;
  await buildSite(out, lessons.map((named) => ({ ...named, seconds: 0 })), {});
}

function firstExercise(page) {
  const cell = page.locator(".cell.editable").nth(1);
  const shown = () => cell.locator(".outputs").innerText();
  const write = async (code) => {
    await cell.locator(".cm-content").fill(code);
    await cell.getByText("Your edit is saved.").waitFor();
    return await shown();
  };
  const run = async (code) => {
    await write(code);
    await cell.getByRole("button", { name: "Run" }).click();
    await cell.getByRole("button", { name: "Run" }).waitFor();
    return await shown();
  };
  return { write, run };
}

const EXERCISE_STEPS = {
  async "an undeclared variable is an error, as in the kernel"({ run }) {
    assert.match(await run(`for (i = 0; i < 1; i++);${SOLUTION}${CHECK}`), /i is not defined/);
  },
  async "an edit takes “Correct.” away, and keeps a hint marked as earlier"({ run, write }) {
    assert.match(await run(SOLUTION + CHECK), /^Correct\./);
    assert.doesNotMatch(await write(`const doubling = () => 2;${CHECK}`), /Correct/);
    await run(`const doubling = () => 3;${CHECK}`);
    assert.match(await write(SOLUTION + CHECK), /Before it, the cell gave:\s+Not yet/);
  },
  async "a solution without its check is told the missing line"({ run }) {
    assert.ok((await run(SOLUTION)).includes(CHECK));
  },
  async "values are printed as they are"({ run }) {
    const shown = await run("console.log([NaN, undefined], { most: Infinity })");
    assert.equal(shown.trim(), "[ NaN, undefined ] { most: Infinity }");
  },
};

/** Moves a finger from the middle of the change point's first panel, and gives the day after. */
async function swipe(page, sideways, down) {
  const figure = page.locator('[data-lesson="changePoint"]');
  await figure.locator("input").fill("20");
  await figure.evaluate((element) => element.scrollIntoView());
  const box = await figure.locator("svg").boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 3];
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const share of [0.05, 0.3, 0.6, 1, 1]) {
    await touch("touchMove", { x: x + share * sideways, y: y + share * down });
  }
  await touch("touchEnd");
  // For a tap's click to arrive, and a scroll to end.
  await page.waitForTimeout(700);
  return Number(await figure.locator("input").inputValue());
}

async function assertFitsScreen(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll("[data-lesson]")].every((figure) =>
      Number(figure.shadowRoot?.querySelector("svg").getAttribute("width")) === figure.clientWidth
    )
  );
  const tooHigh = await page.locator("[data-lesson]").evaluateAll((figures) =>
    figures.filter(({ offsetHeight }) => offsetHeight > innerHeight)
      .map(({ dataset, offsetHeight }) => `${dataset.lesson}: ${offsetHeight} px`)
  );
  assert.deepEqual(tooHigh, []);
}

const PHONE_STEPS = {
  "each figure shares one screen with its sliders": assertFitsScreen,
  async "a tap or a sideways drag moves the change point, and a scroll does not"(page) {
    const tapped = await swipe(page, 0, 0);
    assert.ok(tapped > 50, `day ${tapped}`);
    assert.ok(await swipe(page, 80, 3) > tapped + 20);
    assert.equal(await swipe(page, 4, -100), 20);
  },
  async "a slider keeps the arrow keys, and lets Ctrl+S through"(page) {
    await page.evaluate("heard = []; addEventListener('keydown', ({ key }) => heard.push(key))");
    const slider = page.locator("[data-lesson] input").first();
    await slider.press("ArrowRight");
    await slider.press("Control+s");
    assert.deepEqual(await page.evaluate("heard"), ["Control", "s"]);
  },
  async "turning the phone redraws each figure for the new screen"(page) {
    await page.setViewportSize(TURNED);
    await assertFitsScreen(page);
  },
};

testIf(chromiumPath(), "on a phone", async (t) => {
  const out = tempFolder();
  await buildLessons(out);
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage({ viewport: UPRIGHT, hasTouch: true, isMobile: true });
    const open = (name) => page.goto(pathToFileURL(join(out, "notebooks", `${name}.html`)).href);
    await open("11-exercises");
    for (const [name, step] of Object.entries(EXERCISE_STEPS)) {
      await t.step(name, () => step(firstExercise(page)));
    }
    await open("00-tutorial");
    for (const [name, step] of Object.entries(PHONE_STEPS)) await t.step(name, () => step(page));
  } finally {
    await browser.close();
  }
});

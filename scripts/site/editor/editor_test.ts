import { chromium } from "playwright-core";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assert, tempFolder, test, testIf } from "../../../lib/support_test.ts";
import { chromiumPath } from "../../bench/peers.ts";
import { executeNotebook } from "../../runner/execute.ts";
import { readNotebooks, textOf } from "../../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../../runner/workspace.ts";
import { buildSite } from "../build.ts";
import { programOf } from "./program.ts";

const out = tempFolder();
const lessons = readNotebooks(NOTEBOOK_FOLDER, ["tutorial", "exercises"]).map((named) => ({
  ...named,
  seconds: 0,
}));
let built;
const DOUBLING =
  'console.log(check("doubling", (b, g) => Math.LN2 / Math.log(1 + b - g))); // </script> β';
const SLOPE = `const dot = (a: number[], b: number[]) => a.reduce((sum, v, i) => sum + v * b[i], 0);
console.log(check("slope", (x, y) => dot(x, y) / dot(x, x)));`;

function browserTest(name, use) {
  testIf(chromiumPath(), name, async () => {
    await (built ??= buildSite(out, lessons, {}));
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    const problems = [];
    try {
      const context = await browser.newContext({
        viewport: { width: 375, height: 700 },
        offline: true,
      });
      context.on("weberror", (fault) => problems.push(fault.error().message));
      await use(async (name = "11-exercises") => {
        const page = await context.newPage();
        await page.goto(pathToFileURL(join(out, "notebooks", `${name}.html`)).href);
        return page;
      }, context);
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

const press = (place, name) => place.getByRole("button", { name, exact: true }).first().click();

function exercise(page, number) {
  const cell = page.locator(".cell.editable").nth(number);
  const write = (code) => cell.locator(".cm-content").fill(code);
  const run = async (code) => {
    if (code) await write(code);
    await press(cell, "Run");
    await cell.getByRole("button", { name: "Run" }).waitFor();
    return await cell.locator(".outputs").innerText();
  };
  return { cell, write, run, code: () => cell.locator(".cm-content").innerText() };
}

test("a cell sees those above it, may declare a name again, and returns its last value", () => {
  const program = programOf([
    'import { days as all } from "hybrid-sir"; const a: number = 1',
    "const a = all\na + 1",
  ]);
  assert.equal(new Function("kit", "startShowing", program)({ days: 250 }, () => {}), 251);
  assert.throws(
    () => programOf(['import pl from "nodejs-polars"']),
    /cannot be imported in the browser/,
  );
});

browserTest(
  "an error stays in its own exercise, be it of syntax, at run time or a loop",
  async (open) => {
    const page = await open();
    const [first, second] = [1, 2].map((number) => exercise(page, number));
    assert.match(
      await first.run('check("doubling", (b, g) => Math.LN2 / (b - g))'),
      /continuous time/,
    );
    assert.match(await first.run('"<img src=x>"'), /<img src=x>/);
    const faults = {
      "function f( {": /SyntaxError/,
      "export const a = 1": /SyntaxError/,
      "missing(1)": /missing is not/,
    };
    for (const [code, error] of Object.entries(faults)) {
      assert.match(await first.run(code), error);
      assert.match(
        await second.run(SLOPE),
        /^Correct\.\s+This ran without .*1\. Doubling time” that fails\.$/,
      );
    }
    await first.write("while (true) console.log(1);");
    await press(first.cell, "Run");
    await press(first.cell, "Stop");
    await first.cell.getByText("Stopped.").waitFor();
    assert.match(await second.run(), /^Correct\.\s+This ran without .* does not end\.$/);
    assert.equal((await first.run(DOUBLING)).trim(), "Correct.");
    assert.equal((await second.run()).trim(), "Correct.");
  },
);

browserTest(
  "edits survive a reload and a second tab, and every reset can be undone",
  async (open) => {
    const page = await open();
    const [first, second] = [1, 2].map((number) => exercise(page, number));
    const starts = [await first.code(), await second.code()];
    const codes = async () => [await first.code(), await second.code()];
    const otherTab = await open();
    await first.write("1 + 1");
    await exercise(otherTab, 2).write("2 + 2");
    await second.cell.getByText("Your edit is saved.").waitFor();
    await page.reload();
    assert.deepEqual(await codes(), ["1 + 1", "2 + 2"]);
    assert.match(await first.cell.locator(".outputs").innerText(), /^Run the cell/);

    await press(first.cell, "Reset");
    await page.reload();
    assert.deepEqual(await codes(), [starts[0], "2 + 2"]);
    await press(first.cell, "Undo reset");
    page.once("dialog", (dialog) => dialog.dismiss());
    await press(page, "Reset all cells");
    assert.deepEqual(await codes(), ["1 + 1", "2 + 2"]);
    page.once("dialog", (dialog) => dialog.accept());
    await press(page, "Reset all cells");
    assert.deepEqual(await codes(), starts);
    await press(second.cell, "Undo reset");
    assert.deepEqual(await codes(), [starts[0], "2 + 2"]);
    assert.equal(await page.isVisible(".unsaved"), false);
  },
);

browserTest(
  "where storage is refused the page says so, and its download runs in the kernel",
  async (open, context) => {
    await context.addInitScript(() =>
      Object.defineProperty(globalThis, "localStorage", {
        get() {
          throw new DOMException("Refused", "SecurityError");
        },
      })
    );
    const page = await open();
    assert.match(await page.locator(".unsaved:visible").innerText(), /refuses to store/);
    await exercise(page, 1).write(DOUBLING);
    await exercise(page, 2).write(SLOPE);
    assert.equal(await page.getByText("Your edit is not saved.").count(), 2);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press(page, "Download my notebook"),
    ]);
    assert.equal(download.suggestedFilename(), "11-exercises-mine.ipynb");
    const notebook = JSON.parse(readFileSync(await download.path(), "utf8"));
    const { cells } = await executeNotebook({ name: "mine", notebook }, {
      cwd: NOTEBOOK_FOLDER,
      timeoutSeconds: 120,
    });
    const verdicts = cells.flatMap(({ outputs = [] }) => outputs).map(({ text }) =>
      textOf(text).slice(0, 7)
    );
    assert.deepEqual(verdicts, ["Correct", "Correct", ...Array(6).fill("Not yet")]);
  },
);

browserTest(
  "the tutorial's cells print in the browser what they print in the kernel",
  async (open) => {
    const page = await open("00-tutorial");
    await page.evaluate(() =>
      document.querySelectorAll(".cell details").forEach((one) => one.open = true)
    );
    const count = await page.locator(".cell.editable").count();
    assert.ok(count > 0);
    for (let number = 0; number < count; number++) {
      const { cell, run } = exercise(page, number);
      const printed = async () =>
        (await cell.locator(".outputs pre").allInnerTexts()).join("").trim();
      const before = await printed();
      assert.doesNotMatch(await run(), /This ran without/);
      assert.equal(await printed(), before);
    }
  },
);

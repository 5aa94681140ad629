import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assert, cli, tempFolder, test, testIf } from "../../lib/support_test.ts";
import { chromiumPath } from "../bench/peers.ts";
import { findJupyterLab } from "../runner/jupyter_lab.ts";
import { exhibitsOf, readNotebooks, serialise } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { buildSite } from "../site/build.ts";
import { runAll, withLab } from "./lab_session.ts";

const committed = readNotebooks(NOTEBOOK_FOLDER);
const notebookOf = (wanted) => committed.find(({ name }) => name === wanted).notebook;

test("each committed notebook is under 2 MB", () => {
  for (const { name } of committed) {
    const { size } = statSync(join(NOTEBOOK_FOLDER, `${name}.ipynb`));
    assert.ok(size < 2e6, `${name} has ${size} bytes`);
  }
});

test("without JupyterLab, `lab` prints the line that installs it", async () => {
  const { code, stderr } = await cli(["lab"], { env: { PATH: tempFolder() } });
  assert.equal(code, 2);
  assert.match(stderr, /^ +pip install jupyterlab$/m);
});

async function seesUntrustedFigures({ page, open }) {
  await open("02-states");
  assert.equal(await page.locator(".jp-OutputArea-output.jp-mod-trusted").count(), 0);
  const captions = exhibitsOf(notebookOf("02-states")).filter(({ kind }) => kind === "figure")
    .map(({ caption }) => caption);
  const figures = page.locator(".jp-OutputArea-output figure");
  await figures.nth(captions.length - 1).waitFor();
  assert.deepEqual(await figures.locator("figcaption").allTextContents(), captions);
  const widths = await figures.locator("img").evaluateAll((images) =>
    Promise.all(images.map(async (image) => {
      image.scrollIntoView();
      await image.decode();
      return [image.clientWidth, image.closest(".jp-OutputArea-output").clientWidth];
    }))
  );
  assert.equal(widths.length, captions.length);
  for (const [shown, room] of widths) assert.ok(shown > 300 && shown <= room, `${shown}/${room}`);
}

async function movesSlider(lab) {
  const { page, open } = lab;
  await open("00-tutorial");
  const notes = page.getByText("run all cells to get its sliders");
  await notes.first().waitFor();
  assert.doesNotMatch(await page.locator(".jp-Notebook").textContent(), /customElements/);

  await runAll(lab);
  const figure = page.locator("[data-lesson]").first();
  const before = await figure.locator("svg").first().innerHTML();
  await figure.locator("input").first().press("ArrowRight");
  assert.notEqual(await figure.locator("svg").first().innerHTML(), before);
  assert.equal(await notes.filter({ visible: true }).count(), 0);

  const isDirty = "jupyterapp.shell.currentWidget.model.dirty";
  assert.ok(await page.evaluate(isDirty));
  await figure.locator("input").first().press("Control+s");
  await page.waitForFunction(`!${isDirty}`, undefined, { timeout: 15_000 });
}

function writeNotebook(path, sources) {
  const cells = sources.map((source, i) => (
    { cell_type: "code", id: `c${i}`, metadata: {}, source, outputs: [], execution_count: null }
  ));
  writeFileSync(path, serialise({ ...notebookOf("11-exercises"), cells }));
}

const printed = (page) =>
  page.evaluate(`jupyterapp.shell.currentWidget.model.toJSON().cells
    .flatMap((cell) => cell.outputs ?? []).flatMap((output) => output.text ?? [])`);

/** Solves the first exercise on the site, and saves its download in `folder`. */
async function downloadFromSite(browser, folder) {
  const out = tempFolder();
  await buildSite(
    out,
    [{ name: "11-exercises", notebook: notebookOf("11-exercises"), seconds: 0 }],
    {},
  );
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(out, "notebooks", "11-exercises.html")).href);
  const solution = await page.locator("details pre").filter({ hasText: "Math.LN2" }).textContent();
  await page.locator(".cm-content").nth(1).fill(solution);
  await page.getByText("Your edit is saved.").waitFor();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download my notebook" }).first().click(),
  ]);
  await download.saveAs(join(folder, download.suggestedFilename()));
  await page.close();
}

async function runsDownload(lab) {
  const { page, folder, open } = lab;
  await downloadFromSite(page.context().browser(), folder);
  const movedKit = { imports: { "hybrid-sir": "file:///moved/lib/mod.ts" } };
  writeFileSync(join(folder, "deno.json"), JSON.stringify(movedKit));
  await open("11-exercises-mine");
  await runAll(lab);
  await page.getByText("Not yet").nth(6).waitFor({ state: "attached" });
  const verdicts = (await printed(page)).map((text) => text.slice(0, 7));
  assert.deepEqual(verdicts, ["Correct", ...Array(7).fill("Not yet")]);
}

async function stopsAtError(lab) {
  const { page, folder, open } = lab;
  writeNotebook(join(folder, "stops.ipynb"), ["missing()", "console.log('too far')"]);
  await open("stops");
  await assert.rejects(runAll(lab), /missing is not defined/);
  const later = await page.evaluate(`jupyterapp.shell.currentWidget.sessionContext.session.kernel
    .requestExecute({ code: "1" }).done.then((reply) => reply.content.execution_count)`);
  assert.equal(later, 2);
  assert.deepEqual(await printed(page), []);
}

async function hearsOfFailures({ page, folder, open, command }) {
  const sources = [
    "const kept = 6 * 7;\nconst broken = (1 +;",
    "const kept = 6 * 7;\nconsole.log('defined');\nawait new Promise((go) => setTimeout(go, 50));",
    "while (true);",
    "`still ${kept}`",
    "console.log('waiting');\nawait new Promise((go) => setTimeout(go, 1e6));",
  ];
  writeNotebook(join(folder, "failures.ipynb"), sources);
  await open("failures");
  const shows = (text) => page.locator(".jp-OutputArea-output", { hasText: text }).waitFor();
  const runNext = () => command("notebook:run-cell-and-select-next");

  await runNext();
  await shows(/SyntaxError: .*\(line 2\)/);
  await runNext();
  await shows("defined");
  const untilKernelIs = (status) =>
    page.waitForFunction(
      `jupyterapp.shell.currentWidget.sessionContext.session.kernel.status === "${status}"`,
    );
  await untilKernelIs("idle");
  await runNext();
  await untilKernelIs("busy");
  // The kernel is busy a moment before the loop starts.
  await page.waitForTimeout(500);
  await command("notebook:interrupt-kernel");
  await shows("The cell was stopped.");
  await runNext();
  await shows("still 42");
  await runNext();
  await shows("waiting");
  await command("notebook:interrupt-kernel");
  await shows("the kernel restarts");
}

testIf(findJupyterLab() && chromiumPath(), "in JupyterLab", (t) =>
  withLab(async (lab) => {
    await t.step("untrusted figures show with their captions", () => seesUntrustedFigures(lab));
    await t.step("the tutorial runs, and a slider redraws and saves", () => movesSlider(lab));
    await t.step("the site's download runs, though the kit has moved", () => runsDownload(lab));
    await t.step("Run All stops at an error", () => stopsAtError(lab));
    await t.step("syntax errors and interrupts are reported", () => hearsOfFailures(lab));
  }));

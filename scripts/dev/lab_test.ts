import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assert, cli, tempFolder, test, testIf } from "../../lib/support_test.ts";
import { chromiumPath } from "../bench/peers.ts";
import { findJupyterLab } from "../runner/jupyter_lab.ts";
import { exhibitsOf, readNotebooks, serialise } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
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
}

async function hearsOfFailures({ page, folder, open, command }) {
  const sources = [
    "const kept = 6 * 7;\nconst broken = (1 +;",
    "const kept = 6 * 7;\nconsole.log('defined');\nawait new Promise((go) => setTimeout(go, 50));",
    "while (true);",
    "`still ${kept}`",
    "console.log('waiting');\nawait new Promise((go) => setTimeout(go, 1e6));",
  ];
  const cells = sources.map((source, i) => (
    { cell_type: "code", id: `c${i}`, metadata: {}, source, outputs: [], execution_count: null }
  ));
  writeFileSync(join(folder, "failures.ipynb"), serialise({ ...notebookOf("02-states"), cells }));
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
    await t.step("the tutorial runs, and a slider redraws its figure", () => movesSlider(lab));
    await t.step("syntax errors and interrupts are reported", () => hearsOfFailures(lab));
  }));

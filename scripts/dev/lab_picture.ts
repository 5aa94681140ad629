// Takes docs/lab.png: the tutorial at work in JupyterLab. An argument names the live figure to show.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { ROOT } from "../../lib/io/files.ts";
import { runAll, withLab } from "./lab_session.ts";

const MOST_BYTES = 150_000;
const [lesson = "changePoint"] = process.argv.slice(2);

await withLab(async (lab) => {
  await lab.open("00-tutorial");
  await runAll(lab);
  const figure = lab.page.locator(`[data-lesson="${lesson}"]`).first();
  await figure.locator("input").first().click({ trial: true });
  await figure.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const picture = await lab.page.screenshot({ animations: "disabled" });
  if (picture.length > MOST_BYTES) {
    throw new Error(`The picture has ${picture.length} bytes. Name a plainer live figure.`);
  }
  writeFileSync(join(ROOT, "docs", "lab.png"), picture);
});

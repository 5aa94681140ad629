import { chromium } from "playwright-core";
import { pathToFileURL } from "node:url";
import { writeReport } from "../../lib/analysis/report/report.ts";
import { EXAMPLE_FILE, fitCounts, readCounts } from "../../lib/mod.ts";
import { assert, tempFolder, testIf } from "../../lib/support_test.ts";
import { chromiumPath } from "../bench/peers.ts";

testIf(chromiumPath(), "on a phone, a report's charts open on their latest days", async () => {
  const data = await readCounts(EXAMPLE_FILE);
  const fit = fitCounts(data, { region: data.regions[0].region, form: "renewal" });
  const wording = { text: String, json: JSON.stringify };
  const path = writeReport(tempFolder(), fit, { options: {}, inputs: [] }, wording);
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage({ viewport: { width: 375, height: 700 }, offline: true });
    await page.goto(pathToFileURL(path).href);
    const chart = await page.locator("figure img").first().boundingBox();
    const caption = await page.locator("figcaption").first().boundingBox();
    assert.ok(chart.x < 0 && chart.x + chart.width <= 375, JSON.stringify(chart));
    assert.ok(caption.x >= 0 && caption.x + caption.width <= 375, JSON.stringify(caption));
  } finally {
    await browser.close();
  }
});

// What a site leaves with its readers: the explorer's links, edits in the browser, and downloads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { chromiumPath } from "../bench/peers.ts";

/** The page whose cells a student edits. */
const LESSON = "notebooks/11-exercises.html";

/** An address of the explorer, and the value of each control that it sets. */
export interface Link {
  hash: string;
  controls: Record<string, string>;
}

export async function inBrowser<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    return await use(await browser.newPage({ offline: true }));
  } finally {
    await browser.close();
  }
}

const addressOf = (site: string, path: string): string => pathToFileURL(join(site, path)).href;

/** Opens the explorer at `hash`, and gives the link that the page then offers. */
export async function followLink(page: Page, site: string, hash: string): Promise<Link> {
  await page.goto("about:blank");
  await page.goto(addressOf(site, "explorer.html") + hash);
  await page.waitForFunction(() => location.hash.includes("to="));
  const offered = new URL(page.url()).hash;
  const controls: Link["controls"] = {};
  for (const name of new URLSearchParams(offered.slice(1)).keys()) {
    controls[name] = await page.inputValue(`#${name}`);
  }
  return { hash: offered, controls };
}

const editorsOf = (page: Page) => page.locator(".cell.editable .cm-content");

/** Writes `code` into the lesson's second exercise. The storage's keys lose the site's own path. */
export async function editLesson(
  page: Page,
  site: string,
  code: string,
): Promise<{ storage: Record<string, string>; download: string }> {
  await page.goto(addressOf(site, LESSON));
  await editorsOf(page).nth(2).fill(code);
  await page.getByText("Your edit is saved.").first().waitFor();
  const entries = await page.evaluate(() =>
    Object.entries(localStorage).map((
      [key, value],
    ) => [key.replace(location.pathname, "PAGE"), value])
  );
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: /^Download/ }).first().click();
  const download = readFileSync(await (await downloading).path(), "utf8");
  return { storage: Object.fromEntries(entries), download };
}

/** The code in the lesson's editors, in a browser that holds `storage`. */
export async function reopenLesson(
  page: Page,
  site: string,
  storage: Record<string, string>,
): Promise<string[]> {
  await page.goto(addressOf(site, LESSON));
  await page.evaluate((entries) => {
    for (const [key, value] of entries) {
      localStorage.setItem(key.replace("PAGE", location.pathname), value);
    }
  }, Object.entries(storage));
  await page.reload();
  return await editorsOf(page).allInnerTexts();
}

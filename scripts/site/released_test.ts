// What readers kept from a released site still opens in today's.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import { assert, cli, HAS_DATA, tempFolder, test, testIf } from "../../lib/support_test.ts";
import { chromiumPath } from "../bench/peers.ts";
import { followLink, inBrowser, reopenLesson } from "../compat/browser.ts";
import { RECORD_FOLDER } from "../compat/surface.ts";
import { executeNotebook } from "../runner/execute.ts";
import { outputsOf, readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";

const RECORDS = join(ROOT, "scripts", "compat");

for (const version of readdirSync(RECORDS).filter((name) => RECORD_FOLDER.test(name))) {
  const { browser } = JSON.parse(readFileSync(join(RECORDS, version, "record.json"), "utf8"));
  if (!browser) continue;

  testIf(chromiumPath() && HAS_DATA, `${version}: links and edits open as they were`, async () => {
    const site = tempFolder();
    const { code, stderr } = await cli(["reproduce", "--only", "exercises", "--out", site]);
    assert.equal(code, 0, stderr);
    await inBrowser(async (page) => {
      for (const { hash, controls } of browser.links) {
        const now = (await followLink(page, site, hash)).controls;
        assert.deepEqual({ ...now, ...controls }, now, hash);
      }
      assert.ok((await reopenLesson(page, site, browser.storage)).includes(browser.edit));
    });
  });

  test(`${version}: a downloaded notebook runs, with its edit`, async () => {
    const [downloaded] = readNotebooks(join(RECORDS, version, "downloaded"));
    const notebook = await executeNotebook(downloaded, {
      cwd: NOTEBOOK_FOLDER,
      timeoutSeconds: 120,
    });
    const printed = outputsOf(notebook).map(({ text }) => textOf(text).trim());
    assert.ok(printed.includes("My own edit"), printed.join("\n"));
  });
}

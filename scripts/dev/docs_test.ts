import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import * as kit from "../../lib/mod.ts";
import {
  assert,
  CLI,
  cli,
  HAS_DATA,
  isOnPath,
  run,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";
import { readNotebooks } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER, prepareFolder } from "../runner/workspace.ts";
import { claimsOf } from "../site/claims.ts";
import { PAGES_WITH_BLOCKS, withBlocks } from "../site/doc_blocks.ts";
import { verdictsPicture } from "../site/verdicts_picture.ts";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md")).map((name) =>
    `docs/${name}`
  ),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp("```" + language + "\\n([^]*?)```", "g"))].map(([, code]) =>
    code
  );

for (const page of pages.filter((page) => blocks(page, "(?:sh|ts)").length)) {
  testIf(HAS_DATA && isOnPath("sh"), `the examples in ${page} run`, async () => {
    const cwd = tempFolder();
    cpSync(join(ROOT, "data"), join(cwd, "data"), { recursive: true });
    prepareFolder(cwd);
    for (const code of blocks(page, "json")) writeFileSync(join(cwd, "scenario.json"), code);
    // `npm start`, `npm test` and the installs have tests of their own.
    const commands = blocks(page, "sh").join("").replaceAll("\\\n", "").split("\n").filter((line) =>
      /^(npm run -s cli "?--"?|hybrid-sir) /.test(line)
    );
    for (const command of commands) {
      const { code, stderr } = await run("sh", [
        "-c",
        command.replace(/^(npm run -s cli "?--"?|hybrid-sir)/, '"$@"'),
        "sh",
        Deno.execPath(),
        ...CLI,
      ], { cwd });
      assert.equal(code, 0, `${command}\n${stderr}`);
    }
    for (const source of blocks(page, "ts")) {
      writeFileSync(
        join(cwd, "example.ts"),
        source.replace('"hybrid-sir"', `"${new URL("../../lib/mod.ts", import.meta.url)}"`),
      );
      const { code, stderr } = await run(Deno.execPath(), [
        "run",
        "-A",
        "--check",
        "--config",
        join(ROOT, "deno.json"),
        "example.ts",
      ], { cwd });
      assert.equal(code, 0, `${source}\n${stderr}`);
    }
  });
}

test("the docs' links resolve", () => {
  for (const page of pages) {
    for (const [, link] of read(page).matchAll(/\]\(([^)#:]+)[)#]/g)) {
      assert.ok(existsSync(join(ROOT, dirname(page), link)), `${page}: ${link}`);
    }
  }
});

test("the README's and the findings' figures are those of the committed run's claims", () => {
  const committed = readNotebooks(NOTEBOOK_FOLDER);
  assert.equal(read("docs/verdicts.svg"), verdictsPicture(claimsOf(committed)));
  for (const page of PAGES_WITH_BLOCKS) {
    const text = read(page);
    assert.equal(withBlocks(text, committed), text, `${page}: run npm start -- --in-place`);
    assert.notEqual(withBlocks(text, committed.slice(3)), text, `${page} has no computed block`);
    // A count of results anywhere else could go stale.
    const prose = text.replace(/<!-- ([\w-]+) -->[^]*?<!-- \/\1 -->/g, "");
    assert.doesNotMatch(prose, /\d+ (results|reproduce|differ|close|conclusions)/, page);
  }
});

test("the docs name every export and every flag", async () => {
  assert.deepEqual(
    Object.keys(kit).filter((name) => !new RegExp(`\`${name}\\b`).test(read("docs/api.md"))),
    [],
  );
  const reference = read("docs/cli.md") + read("docs/data.md");
  for (const [command] of (await cli(["--help"])).stdout.matchAll(/(?<=^ {2})\w+/gm)) {
    const flags = (await cli([command, "--help"])).stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
    assert.deepEqual(flags.filter((flag) => !reference.includes(`\`${flag}`)), [], command);
  }
});

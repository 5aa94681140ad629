import {
  copyFileSync,
  linkSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { EXAMPLE_FILE } from "../../lib/mod.ts";
import { assert, cli, IS_WINDOWS, tempFolder, test } from "../../lib/support_test.ts";

const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
const runIn = (cwd, line) => cli(line.split(" "), { cwd });

function folderWith(name) {
  const folder = tempFolder();
  copyFileSync(EXAMPLE_FILE, join(folder, name));
  return folder;
}

test("no command writes over an input, by any name, or over a file that it did not write", async () => {
  const folder = folderWith("daily.csv");
  writeFileSync(join(folder, "events.csv"), "2024-02-20,Order\n");
  linkSync(join(folder, "daily.csv"), join(folder, "hard.csv"));
  // On Windows, only an administrator may make a symbolic link to a file.
  const link = IS_WINDOWS ? linkSync : symlinkSync;
  link(join(folder, "daily.csv"), join(folder, "soft.csv"));
  const before = contentsOf(folder);
  const cases = {
    "fit daily.csv --region Northfield --events events.csv --out .": /overwrite the input/,
    "fit hard.csv --region Northfield --out ./": /overwrite the input/,
    "forecast soft.csv --all --hubverse daily.csv": /overwrite the input/,
    "forecast daily.csv --all --hubverse hard.csv": /overwrite the input/,
    [`fit ${EXAMPLE_FILE} --region Northfield --out .`]: /daily.csv exists, and is no part/,
  };
  for (const [line, message] of Object.entries(cases)) {
    const { code, stderr } = await runIn(folder, line);
    assert.equal(code, 2, line);
    assert.match(stderr, message);
    assert.deepEqual(contentsOf(folder), before, line);
  }
});

test("a second report replaces the first, and leaves what the user added or edited", async () => {
  const folder = folderWith("counts.csv");
  const fresh = folderWith("counts.csv");
  await runIn(folder, "study counts.csv --out .");
  writeFileSync(join(folder, "notes.txt"), "mine");
  writeFileSync(join(folder, "study-alphas.tex"), "edited");
  for (const cwd of [folder, fresh]) {
    assert.equal((await runIn(cwd, "fit counts.csv --all --out .")).code, 0);
  }
  assert.deepEqual(contentsOf(folder), {
    ...contentsOf(fresh),
    "notes.txt": "mine",
    "study-alphas.tex": "edited",
  });
});

test("a path through a folder that is yet to be made does not reach an input", async () => {
  const folder = folderWith("counts.csv");
  const { stderr } = await runIn(folder, "forecast counts.csv --all --hubverse new/../counts.csv");
  assert.match(stderr, /overwrite the input/);
  assert.deepEqual(readFileSync(join(folder, "counts.csv")), readFileSync(EXAMPLE_FILE));
});

test("a user's file in the place of an earlier report's is not replaced", async () => {
  const folder = folderWith("counts.csv");
  await runIn(folder, "fit counts.csv --all --out .");
  writeFileSync(join(folder, "segments.csv"), "mine");
  const before = contentsOf(folder);
  assert.equal((await runIn(folder, "fit counts.csv --all --out .")).code, 2);
  assert.deepEqual(contentsOf(folder), before);
});

test("a report of an earlier release, whose record lists no files, can be written again", async () => {
  const folder = folderWith("counts.csv");
  writeFileSync(join(folder, "record.json"), '{"version":"0.1.0","options":{},"inputs":[]}');
  writeFileSync(join(folder, "segments.csv"), "old");
  assert.equal((await runIn(folder, "fit counts.csv --all --out .")).code, 0);
  assert.match(contentsOf(folder)["segments.csv"], /^Region/);
});

import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { assert, run, tempFolder, test } from "../support_test.ts";
import { newTempFolder } from "./temp_folder.ts";

test("a run removes the old folders of killed runs, and no others", async () => {
  const parent = tempFolder();
  const killed = await run(Deno.execPath(), [
    "eval",
    `import { newTempFolder } from "${import.meta.resolve("./temp_folder.ts")}";
    for (const purpose of ["old", "recent"]) newTempFolder(purpose, Deno.args[0]);
    Deno.kill(Deno.pid, "SIGKILL");`,
    parent,
  ]);
  const [old, recent] = readdirSync(parent).sort();
  assert.ok(recent, killed.stderr);
  writeFileSync(join(parent, old, "result.json"), "{}");
  const others = [`hybrid-sir-run-pid${Deno.pid}-alive`, "hybrid-sir-main"];
  for (const name of others) mkdirSync(join(parent, name));
  for (const name of [old, ...others]) utimesSync(join(parent, name), 1, 1);

  const own = basename(newTempFolder("run", parent));
  assert.deepEqual(readdirSync(parent).sort(), [own, recent, ...others].sort());
});

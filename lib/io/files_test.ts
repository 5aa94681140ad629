import { readFileSync, renameSync } from "node:fs";
import { assert, tempFile, test } from "../support_test.ts";
import { replaceFile } from "./files.ts";

/** Renames as Windows does while another program has the target open. */
function refusing(times, code) {
  return (from, to) => {
    if (times-- > 0) throw Object.assign(new Error(code), { code });
    renameSync(from, to);
  };
}

test("a file that is held for a moment is replaced, and one that stays open is named", () => {
  for (const code of ["EPERM", "EBUSY", "EACCES"]) {
    const path = tempFile("daily.csv", "old");
    replaceFile(tempFile("new", "new"), path, refusing(2, code));
    assert.equal(readFileSync(path, "utf8"), "new");
  }
  const path = tempFile("daily.csv", "old");
  const replace = (rename) => () => replaceFile(tempFile("new", "new"), path, rename);
  assert.throws(replace(refusing(Infinity, "EPERM")), /daily\.csv.*Excel.*Close it/);
  assert.throws(replace(refusing(1, "ENOSPC")), /ENOSPC/);
  assert.equal(readFileSync(path, "utf8"), "old");
});

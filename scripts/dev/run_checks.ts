// `npm test`: format, lint, types and all tests. Arguments go to `deno test` and skip the first three.
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { RECORD_FOLDER } from "../compat/surface.ts";
import { readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";

const scratch = join(ROOT, ".cache", "test");
const report = join(scratch, "junit.xml");
const counts = { passed: 0, failed: 0, skipped: 0 };

function deno(...args: string[]): boolean {
  // Tests download from their own local servers only.
  const env = {
    HYBRID_SIR_OFFLINE: "1",
    HYBRID_SIR_COUNTY_FILE: "pinned",
    DENO_NO_UPDATE_CHECK: "1",
    RUST_BACKTRACE: "0",
  };
  return new Deno.Command(Deno.execPath(), {
    args,
    cwd: ROOT,
    env,
    stdout: "inherit",
    stderr: "inherit",
  }).outputSync().success;
}

function sourceFiles(folder: string): string[] {
  return [...Deno.readDirSync(join(ROOT, folder))].flatMap(({ name, isDirectory }) =>
    isDirectory && !RECORD_FOLDER.test(name)
      ? sourceFiles(join(folder, name))
      : /(?<!_test)\.ts$/.test(name)
      ? join(folder, name)
      : []
  );
}

/** Each notebook's code cells as one module beside it, so that its imports resolve. */
function cellModules(): string[] {
  const withCode = readNotebooks(NOTEBOOK_FOLDER).filter(({ notebook }) =>
    notebook.cells.some((cell) => cell.cell_type === "code")
  );
  return withCode.map(({ name, notebook }) => {
    const path = join(NOTEBOOK_FOLDER, `${name}.cells.ts`);
    writeSafely(
      path,
      notebook.cells.filter((cell) => cell.cell_type === "code").map((cell) => textOf(cell.source))
        .join("\n") + "\n",
    );
    return path;
  });
}

function staticChecks(): boolean[] {
  const cells = cellModules();
  try {
    return [
      deno("fmt", "--check"),
      deno("lint"),
      deno("check", "--quiet", ...sourceFiles("lib"), ...sourceFiles("scripts"), ...cells),
    ];
  } finally {
    for (const path of cells) rmSync(path);
  }
}

rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
for (const passed of Deno.args.length ? [] : staticChecks()) counts[passed ? "passed" : "failed"]++;
const succeeded = deno("test", "-A", "--no-check", `--junit-path=${report}`, ...Deno.args);
const cases = (existsSync(report) ? readFileSync(report, "utf8") : "").split("<testcase ").slice(1);
const failures = cases.filter((one) => /<(failure|error)\b/.test(one)).length;
const skips = cases.filter((one) => one.includes("<skipped")).length;
counts.passed += cases.length - failures - skips;
counts.failed += failures || Number(!succeeded);
counts.skipped += skips;
console.log(
  `${counts.passed} passed, ${counts.failed} failed${
    counts.skipped ? `, ${counts.skipped} skipped` : ""
  }`,
);
Deno.exit(counts.failed ? 1 : 0);

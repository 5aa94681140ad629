// `npm test`: format, lint, types and the quick tests; with `--all`, or where CI is set, the slow ones
// too. Other arguments go to `deno test`, and skip the first three.
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, writeSafely } from "../../lib/io/files.ts";
import { RECORD_FOLDER } from "../compat/surface.ts";
import { readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { SLOW_TESTS } from "./slow_tests.ts";

const scratch = join(ROOT, ".cache", "test");
const counts = { passed: 0, failed: 0, skipped: 0 };

/** These run side by side, and take about as long as each other. */
const LANES = [
  ["lib", "scripts/bench", "scripts/cli"],
  ["scripts/compat", "scripts/dev/docs_test.ts", "scripts/dev/package_test.ts"],
];

// Tests download from their own local servers only.
const env = {
  HYBRID_SIR_OFFLINE: "1",
  HYBRID_SIR_COUNTY_FILE: "pinned",
  // Tests neither read a user's stored results nor add to them.
  HYBRID_SIR_STORE: join(scratch, "results"),
  DENO_NO_UPDATE_CHECK: "1",
  RUST_BACKTRACE: "0",
};

function deno(...args: string[]): boolean {
  const options = { args, cwd: ROOT, env, stdout: "inherit", stderr: "inherit" } as const;
  return new Deno.Command(Deno.execPath(), options).outputSync().success;
}

/** Runs and counts some tests. If `isHeld`, their output waits for their end. */
async function runTests(name: string, chosen: string[], isHeld = false): Promise<void> {
  const report = join(scratch, `${name}.xml`);
  const ended = await new Deno.Command(Deno.execPath(), {
    args: ["test", "-A", "--no-check", `--junit-path=${report}`, ...chosen],
    cwd: ROOT,
    env,
    stdout: isHeld ? "piped" : "inherit",
    stderr: "inherit",
  }).output();
  if (isHeld) console.log(new TextDecoder().decode(ended.stdout));
  const xml = existsSync(report) ? readFileSync(report, "utf8") : "";
  const cases = xml.split("<testcase ").slice(1);
  const failures = cases.filter((one) => /<(failure|error)\b/.test(one)).length;
  const skips = cases.filter((one) => one.includes("<skipped")).length;
  counts.passed += cases.length - failures - skips;
  counts.failed += failures || Number(!ended.success);
  counts.skipped += skips;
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

async function runAll(): Promise<void> {
  await Promise.all(LANES.map((paths, i) => runTests(`lane-${i}`, paths, i > 0)));
  // The rest drive browsers and kernels, which a busy machine would time out.
  await runTests("rest", [`--ignore=${LANES.flat().join(",")}`, "scripts"]);
}

async function runQuick(): Promise<void> {
  const ignored = `--ignore=${Object.values(SLOW_TESTS).flat().join(",")}`;
  await Promise.all(
    ["lib", "scripts"].map((folder, i) => runTests(folder, [ignored, folder], i > 0)),
  );
  console.log('These slow tests were left out. `npm test "--" --all` runs them too:');
  for (const [what, paths] of Object.entries(SLOW_TESTS)) {
    console.log(`  ${what} (${paths.join(", ")})`);
  }
}

rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
const chosen = Deno.args.filter((word) => word !== "--all");
if (chosen.length) await runTests("chosen", chosen);
else {
  for (const passed of staticChecks()) counts[passed ? "passed" : "failed"]++;
  await (Deno.args.includes("--all") || Deno.env.get("CI") ? runAll() : runQuick());
}
if (counts.skipped) {
  console.log('The tests marked "ignored" need data or a program that this machine lacks.');
}
console.log(
  `${counts.passed} passed, ${counts.failed} failed${
    counts.skipped ? `, ${counts.skipped} skipped` : ""
  }`,
);
Deno.exit(counts.failed ? 1 : 0);

// Compiles the package into dist/, since Deno refuses TypeScript under node_modules.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = join(root, "dist");

const entries = [
  "lib/mod.ts",
  "lib/io/pool_worker.ts",
  "scripts/cli/main.ts",
  "scripts/site/explorer/main.ts",
  "scripts/site/explorer/worker.ts",
  "scripts/site/explorer/calendar.ts",
  "scripts/site/explorer/paper/main.ts",
  "scripts/site/explorer/paper/worker.ts",
  "scripts/site/editor/main.ts",
  "scripts/site/editor/worker.ts",
  "scripts/site/hover.ts",
  "scripts/site/search/main.ts",
  "scripts/site/search/claims_filter.ts",
  "scripts/site/reference/extract.ts",
  "lib/teach/live_element.ts",
];

rmSync(dist, { recursive: true, force: true });
const { emitSkipped, diagnostics } = ts.createProgram(entries.map((entry) => join(root, entry)), {
  rootDir: root,
  outDir: dist,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  allowJs: true,
  declaration: true,
  strict: true,
  // `deno check` checks the types.
  noCheck: true,
  rewriteRelativeImportExtensions: true,
}).emit();
if (emitSkipped) {
  console.error(
    diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")).join(
      "\n",
    ),
  );
  process.exit(1);
}

// The compiler rewrites extensions in JavaScript but not in declarations.
for (
  const file of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".d.ts"))
) {
  const path = join(dist, file);
  writeFileSync(path, readFileSync(path, "utf8").replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
}
chmodSync(join(dist, "scripts", "cli", "main.js"), 0o755);

// An installed package has neither the sources nor the compiler to read its reference from.
const { extractReference } = await import("../../dist/scripts/site/reference/extract.js");
const reference = extractReference(join(root, "lib", "mod.ts"));
writeFileSync(join(dist, "reference.json"), JSON.stringify(reference));

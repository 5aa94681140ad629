// The one script that Node runs in a checkout: it installs what is missing, then hands over to Deno.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { advice, passingSettings, swallowedFlags } from "./swallowed_flags.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

function isInstalled() {
  const { dependencies, devDependencies } = readJson("package.json");
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) =>
    existsSync(join(root, "node_modules", name, "package.json")) &&
    readJson("node_modules", name, "package.json").version === version
  );
}

if (!isInstalled()) {
  console.error("Installing the dependencies, Deno included …");
  // Standard output belongs to the command, which may be asked for JSON.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    console.error("The installation failed. Check the network, then run `npm ci` to see why.");
    process.exit(1);
  }
}

const { denoPath } = await import("../runner/deno_path.js");
const [task, ...rest] = process.argv.slice(2);
const words = readJson("deno.json").tasks[task].split(" ").slice(1);
const args = words.map((word) => word.endsWith(".ts") ? join(root, word) : word);

/** The flags of what is about to run. */
function knownFlags() {
  if (task === "test") return ["--all", "--filter"];
  if (!words.includes("scripts/cli/main.ts")) return [];
  const help = spawnSync(denoPath(), [...args, ...rest, "--help"], { encoding: "utf8" });
  return help.stdout?.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
}

// If one flag has arrived, so has the `--`.
const hasFlags = rest.some((word) => word.startsWith("--"));
const settings = hasFlags ? [] : passingSettings(process.env, root);
const swallowed = settings.length ? swallowedFlags(knownFlags(), settings) : [];
if (swallowed.length) console.error(advice(task, swallowed));
// --offline may well be meant for npm, so it stops nothing.
if (swallowed.some((flag) => flag !== "--offline")) process.exit(2);

// As in scripts/cli/main.ts, which is too late if Deno's check for updates makes the first request.
process.env.DENO_TLS_CA_STORE ||= "mozilla,system";

// npm moves to the package's folder, but a user's paths are relative to where they typed.
const child = spawn(denoPath(), [...args, ...rest], {
  cwd: ["cli", "lab"].includes(task) ? process.env.INIT_CWD : root,
  stdio: "inherit",
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(code ?? (signal === "SIGINT" ? 130 : 1)));

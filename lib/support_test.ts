// Helpers for the tests.
import fc from "fast-check";
import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "./io/files.ts";
import { findOnDisk, MANIFEST } from "./io/sources.ts";
import { newTempFolder } from "./io/temp_folder.ts";

export { assert, fc };
fc.configureGlobal({ seed: 1, numRuns: 60 });

export const shared = (...path) => join(ROOT, "..", "shared", ...path);
export const HAS_DATA = MANIFEST.sources.every((source) =>
  source.optional || findOnDisk(source).path
);
export const HAS_SHARED = HAS_DATA &&
  ["reference", "samples", "paper.tex"].every((name) => existsSync(shared(name)));

export const IS_WINDOWS = Deno.build.os === "windows";

export function isOnPath(program) {
  const file = IS_WINDOWS ? `${program}.exe` : program;
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  return folders.some((folder) => existsSync(join(folder, file)));
}

/** A test that is skipped where what it needs is missing, except in CI. */
export function testIf(available, name, fn) {
  Deno.test({
    name,
    fn,
    ignore: !available && !Deno.env.get("CI"),
    sanitizeOps: false,
    sanitizeResources: false,
  });
}

export const test = (name, fn) => testIf(true, name, fn);

export function reference(state) {
  return JSON.parse(
    readFileSync(shared("reference", `${state.toLowerCase().replace(" ", "-")}.json`), "utf8"),
  );
}

/** Numbers or nested lists of them, within an absolute tolerance. */
export function assertNear(actual, expected, tolerance = 1e-9) {
  const [a, b] = [actual, expected].map((value) =>
    [ArrayBuffer.isView(value) ? [...value] : value].flat(9)
  );
  assert.equal(a.length, b.length);
  a.forEach((value, i) =>
    assert.ok(
      Math.abs(value - b[i]) <= tolerance,
      `entry ${i}: ${value} is not within ${tolerance} of ${b[i]}`,
    )
  );
}

export function assertRelative(actual, expected, tolerance) {
  const [a, b] = [[actual].flat(9), [expected].flat(9)];
  assertNear(a.map((value, i) => value / b[i]), b.map(() => 1), tolerance);
}

const folders = [];
addEventListener(
  "unload",
  () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

export function tempFolder() {
  folders.push(newTempFolder("test"));
  return folders.at(-1);
}

export function tempFile(name, content) {
  const path = join(tempFolder(), name);
  writeFileSync(path, content);
  return path;
}

export async function run(program, args, options = {}) {
  // On Windows, npm and the programs that it installs are batch files.
  if (IS_WINDOWS && /^npm$|[\\/]\.bin[\\/]/.test(program)) {
    return await run("cmd", ["/d", "/c", "call", program, ...args], options);
  }
  const { code, stdout, stderr } = await new Deno.Command(program, {
    args,
    ...options,
    env: { NO_COLOR: "1", HYBRID_SIR_OFFLINE: "1", ...options.env },
  }).output();
  return {
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  };
}

export const CLI = ["run", "-A", join(ROOT, "scripts", "cli", "main.ts")];
export const cli = (args, options = {}) => run(Deno.execPath(), [...CLI, ...args], options);

export async function cliJson(args, options = {}) {
  const { code, stdout, stderr } = await cli([...args, "--json"], options);
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

/** Fails on NaN or an infinity anywhere in `value`. */
export function assertFinite(value) {
  JSON.stringify(value, (key, entry) => {
    assert.ok(typeof entry !== "number" || Number.isFinite(entry), `${key} is ${entry}`);
    return entry;
  });
}

/** A noiseless SIR epidemic, stepped by its definition. */
export function exactEpidemic(days, ratesOn, population = undefined) {
  const infected = [100];
  const removed = [0];
  for (let day = 0; day < days - 1; day++) {
    const [beta, gamma] = ratesOn(day);
    const i = infected[day];
    const r = removed[day];
    infected.push(i + beta * (population ? 1 - (i + 0.995 * r) / population : 1) * i - gamma * i);
    removed.push(r + gamma * i);
  }
  return { region: "Exact", start: "2020-03-01", infected, removed, population };
}

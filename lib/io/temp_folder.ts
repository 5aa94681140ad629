import { lstatSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const OWNED_NAME = /^hybrid-sir-[a-z]+-pid(\d+)-\w+$/;

/** A day, longer than any run: one in another container shares the folder, but cannot be seen. */
const GRACE_MS = 24 * 60 * 60 * 1000;

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === "ESRCH";
  }
}

function removeAbandoned(parent: string): void {
  for (const name of readdirSync(parent)) {
    const owner = OWNED_NAME.exec(name)?.[1];
    if (!owner) continue;
    const path = join(parent, name);
    try {
      const isOld = Date.now() - lstatSync(path).mtimeMs > GRACE_MS;
      if (isOld && hasEnded(Number(owner))) rmSync(path, { recursive: true });
    } catch {
      // It is another user's, or another run has just removed it.
    }
  }
}

const swept = new Set<string>();

/** A new folder, which the caller removes. If the caller is killed first, a later run removes it. */
export function newTempFolder(purpose: string, parent: string = tmpdir()): string {
  const folder = mkdtempSync(join(parent, `hybrid-sir-${purpose}-pid${process.pid}-`));
  if (swept.has(parent)) return folder;
  swept.add(parent);
  try {
    removeAbandoned(parent);
  } catch {
    // Some shared machines let nobody list their temporary folder.
  }
  return folder;
}

import { type ChildProcess, spawn } from "node:child_process";
import { tmpdir } from "node:os";
import { denoPath } from "./deno_path.js";

// Its input is a pipe from the runner, which closes however the runner ends.
const PROGRAM = `
  await new Response(Deno.stdin.readable).arrayBuffer();
  try { Deno.kill(Number(Deno.args[0]), "SIGKILL"); }
  finally { Deno.removeSync(Deno.args[1], { recursive: true }); }`;

/** Starts a process that kills `pid` and removes `folder` if this process is killed first. */
export function guard(pid: number, folder: string): ChildProcess {
  return spawn(denoPath(), ["eval", "--no-config", PROGRAM, String(pid), folder], {
    cwd: tmpdir(),
    stdio: ["pipe", "ignore", "ignore"],
  });
}

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import {
  assert,
  isOnPath,
  run,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";

testIf(
  existsSync(join(ROOT, ".git")),
  "a clone with Git's Windows default has no CRLF",
  async () => {
    const clone = tempFolder();
    const cloned = await run("git", ["clone", "--shared", "-c", "core.autocrlf=true", ROOT, clone]);
    assert.equal(cloned.code, 0, cloned.stderr);
    const { stdout } = await run("git", ["ls-files", "--eol"], { cwd: clone });
    assert.match(stdout, /w\/lf.*README\.md/);
    assert.doesNotMatch(stdout, /w\/(crlf|mixed)/);
    const picture = (folder) => readFileSync(join(folder, "docs", "lab.png"));
    assert.ok(picture(clone).equals(picture(ROOT)));
  },
);

testIf(isOnPath("actionlint"), "the workflow passes actionlint", async () => {
  const workflow = join(ROOT, ".github", "workflows", "test.yml");
  const { code, stdout, stderr } = await run("actionlint", [workflow], { cwd: ROOT });
  assert.equal(code, 0, stdout + stderr);
});

const FIT = "fit data/example.csv --region=Northfield --json";

testIf(
  isOnPath("pwsh"),
  "flags that PowerShell loses stop the command, and the advice works",
  async () => {
    // The npm.ps1 of Node 20 hands on its arguments in this way.
    const shim = "function npm { & @(Get-Command npm -CommandType Application)[0] $args }";
    const type = (line) =>
      run("pwsh", [
        "-NoProfile",
        "-File",
        tempFile("a.ps1", `${shim}\n${line}\nexit $LASTEXITCODE`),
      ], {
        cwd: ROOT,
        env: { POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" },
      });
    const lost = await type(`npm run -s cli -- ${FIT} --generation-time=influenza`);
    assert.equal(lost.code, 2, lost.stderr);
    assert.match(lost.stderr, /--generation-time[^]*npm run -s cli "--"/);
    const quoted = await type(`npm run -s cli "--" ${FIT}`);
    assert.equal(quoted.code, 0, quoted.stderr);
    assert.equal(JSON.parse(quoted.stdout).region, "Northfield");
  },
);

test("a flag that npm took stops the command, and npm's own settings do not", async () => {
  const launch = (env) =>
    run("node", [join(ROOT, "scripts", "dev", "launch.js"), "cli", "data", "data/example.csv"], {
      cwd: ROOT,
      env: { INIT_CWD: ROOT, npm_config_json: "true", ...env },
    });
  const taken = await launch({});
  assert.equal(taken.code, 2);
  assert.match(taken.stderr, /npm kept --json for itself/);
  const standing = await launch({
    npm_config_userconfig: tempFile("npmrc", "json=true\n"),
    npm_config_fund: "",
    npm_config_offline: "true",
  });
  assert.doesNotMatch(standing.stderr, /kept.*--json/);
  // This is the command's own answer, so it ran.
  assert.match(standing.stderr, /add --show/);
});

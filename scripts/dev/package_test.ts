import { cpSync, existsSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../lib/io/files.ts";
import { assert, IS_WINDOWS, run, tempFolder, testIf } from "../../lib/support_test.ts";

const NEWEST_LTS = 26;

async function must(cwd, program, ...args) {
  const { code, stdout, stderr } = await run(program, args, { cwd });
  assert.equal(code, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** A repository with the working tree's files, committed or not. */
async function repository() {
  const folder = tempFolder();
  for (
    const file of (await must(ROOT, "git", "ls-files", "-co", "--exclude-standard")).trim().split(
      "\n",
    )
  ) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  await must(folder, "git", "init", "-q");
  await must(folder, "git", "add", "-A");
  await must(folder, "git", ...author, "commit", "-qm", "test");
  return folder;
}

const SOURCES = {
  async "npm pack"() {
    const folder = tempFolder();
    return join(
      folder,
      (await must(ROOT, "npm", "pack", "--silent", "--pack-destination", folder)).trim().split("\n")
        .at(-1),
    );
  },
  "a git URL": async () => `git+${pathToFileURL(await repository())}`,
};

const PROGRAM = `import { EXAMPLE_FILE, fitAll, fitRegion, readCounts } from "hybrid-sir";
const data = await readCounts(EXAMPLE_FILE);
console.log(fitRegion(data, { region: "Northfield" }).changePoints[0].date, (await fitAll(data, {}, { workers: 2 })).length);
// @ts-expect-error: the types know the models.
const unused = () => fitRegion(data, { model: "9" });
`;

/** The library, the CLI and a notebook on the newest long-term release of Node, which npm supplies. */
async function runOnNewestNode(folder, example) {
  const home = tempFolder();
  const system = IS_WINDOWS ? "win" : Deno.build.os;
  const platform = `${system}-${Deno.build.arch === "x86_64" ? "x64" : "arm64"}`;
  const binary = platform === "darwin-arm64" ? `node-bin-${platform}` : `node-${platform}`;
  await must(
    home,
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefix",
    home,
    `${binary}@${NEWEST_LTS}`,
  );
  const node = join(home, "node_modules", binary, "bin", IS_WINDOWS ? "node.exe" : "node");
  const bin = join("node_modules", "hybrid-sir", "dist", "scripts", "cli", "main.js");
  assert.match(await must(folder, node, "--version"), new RegExp(`^v${NEWEST_LTS}\\.`));
  assert.equal(await must(folder, node, "use.js"), "2024-03-01 3\n");
  const forecasts = await must(
    folder,
    node,
    bin,
    "forecast",
    example,
    "--all",
    "--workers",
    "2",
    "--json",
  );
  assert.equal(JSON.parse(forecasts).length, 3);
  await must(folder, node, bin, "reproduce", "--only", "your-data", "--out", "newest");
}

for (const [name, source] of Object.entries(SOURCES)) {
  testIf(
    existsSync(join(ROOT, ".git")),
    `installed from ${name}, the commands work and the library has types`,
    async () => {
      const folder = tempFolder();
      const bin = join(folder, "node_modules", ".bin", "hybrid-sir");
      writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
      await must(
        folder,
        "npm",
        "install",
        "--prefer-offline",
        "--no-audit",
        "--no-fund",
        await source(),
      );
      const example = join("node_modules", "hybrid-sir", "data", "example.csv");
      assert.equal(
        JSON.parse(await must(folder, bin, "fit", example, "--all", "--json"))[0].changePoints[0]
          .date,
        "2024-03-01",
      );

      // The simulations show that a kernel's workers load. Both sources build the same files.
      const simulations = ["simulations,theory,your-data", "--set", "scenarios=D"];
      const chosen = name === "npm pack" ? simulations : ["theory,your-data"];
      await must(folder, bin, "reproduce", "--only", ...chosen);
      assert.ok(
        JSON.parse(readFileSync(join(folder, "out", "claims.json"), "utf8")).some(({ verdict }) =>
          verdict === "reproduced"
        ),
      );
      assert.match(readFileSync(join(folder, "out", "reference.html"), "utf8"), /id="fitCounts"/);
      await must(folder, bin, "init", "mine");
      assert.equal((await run(bin, ["init", "mine"], { cwd: folder })).code, 2);
      // As after a move of the install, the folder's link leads nowhere.
      const link = join(folder, "mine", "node_modules", "hybrid-sir");
      unlinkSync(link);
      symlinkSync(join(folder, "moved"), link, "junction");
      const edited = join(folder, "mine", "08-your-data.ipynb");
      writeFileSync(
        edited,
        readFileSync(edited, "utf8").replace('region: \\"Northfield', 'region: \\"Westmoor'),
      );
      await must(
        folder,
        bin,
        "reproduce",
        "--notebooks",
        "mine",
        "--only",
        "your-data",
        "--out",
        "edited",
      );
      assert.match(
        readFileSync(join(folder, "edited", "figures", "your-fit.svg"), "utf8"),
        /Westmoor/,
      );

      for (const extension of ["js", "ts"]) {
        writeFileSync(join(folder, `use.${extension}`), PROGRAM);
      }
      assert.equal(await must(folder, "node", "use.js"), "2024-03-01 3\n");
      if (name === "npm pack") await runOnNewestNode(folder, example);
      assert.equal(
        await must(folder, Deno.execPath(), "run", "-A", "--check", "use.ts"),
        "2024-03-01 3\n",
      );
      await must(
        folder,
        join(ROOT, "node_modules", ".bin", "tsc"),
        "--noEmit",
        "--strict",
        "--skipLibCheck",
        "--module",
        "nodenext",
        "--target",
        "es2022",
        "use.ts",
      );
    },
  );
}

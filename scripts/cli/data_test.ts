import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { sha256 } from "../../lib/io/download.ts";
import { ROOT } from "../../lib/io/files.ts";
import { assert, run, tempFolder, test, testIf } from "../../lib/support_test.ts";

const CONTENT = "date,cases\n2020-03-01,1\n";

/** A copy of the kit whose manifest has two small files, and a way to run it with an empty cache. */
function smallKit(url = "http://127.0.0.1/") {
  const kit = tempFolder();
  for (const name of ["lib", "data", "package.json", "deno.json"]) {
    cpSync(join(ROOT, name), join(kit, name), { recursive: true });
  }
  const filter = (path) => !path.startsWith(join(ROOT, "scripts", "compat"));
  cpSync(join(ROOT, "scripts"), join(kit, "scripts"), { recursive: true, filter });
  symlinkSync(join(ROOT, "node_modules"), join(kit, "node_modules"), "junction");
  const sources = ["a.csv", "b.csv"]
    .map((file) => ({ file, url, holds: "Counts", credit: "A paper", sha256: sha256(CONTENT) }));
  writeFileSync(join(kit, "data", "manifest.json"), JSON.stringify({ mirror: "none", sources }));
  const command = (words, env = {}) =>
    run(Deno.execPath(), ["run", "-A", "scripts/cli/main.ts", ...words], {
      cwd: kit,
      env: { HYBRID_SIR_CACHE: tempFolder(), HYBRID_SIR_DATA: "", HYBRID_SIR_OFFLINE: "1", ...env },
    });
  return { kit, command };
}

test("data packs all files with their credits, or none, and --data takes the archive", async () => {
  const { kit, command } = smallKit();
  const folder = tempFolder();
  const archive = join(kit, "class.zip");
  const pack = () => command(["data", "--data", folder, "--pack", archive]);
  writeFileSync(join(folder, "a.csv"), CONTENT);
  assert.match((await pack()).stderr, /b\.csv is not on disk[^]*class\.zip is not written/);
  assert.ok(!existsSync(archive));
  writeFileSync(join(folder, "b.csv"), CONTENT);
  assert.equal((await pack()).code, 0);
  const credits = strFromU8(unzipSync(readFileSync(archive))["CREDITS.txt"]);
  assert.equal(credits, "a.csv: A paper\nb.csv: A paper\n");
  const { stdout } = await command(["data", "--data", archive, "--json"]);
  const copies = JSON.parse(stdout).map(({ path }) => readFileSync(path, "utf8"));
  assert.deepEqual(copies, [CONTENT, CONTENT]);
});

const HAS_OPENSSL = spawnSync("openssl", ["version"]).status === 0;

testIf(
  HAS_OPENSSL,
  "the system's certificates are trusted, and a refused one is named",
  async () => {
    const folder = tempFolder();
    const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=mock " +
      "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
    spawnSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert]);
    const server = createServer(
      { key: readFileSync(key), cert: readFileSync(cert) },
      (_, response) => response.end(CONTENT),
    );
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { command } = smallKit(`https://127.0.0.1:${server.address().port}/`);
    // Deno takes this file for the system's store.
    const env = {
      SSL_CERT_FILE: cert,
      HYBRID_SIR_OFFLINE: "0",
      DENO_NO_UPDATE_CHECK: "1",
      NO_PROXY: "127.0.0.1",
    };
    try {
      const usual = await command(["data"], { ...env, DENO_TLS_CA_STORE: "" });
      assert.equal(usual.code, 0, usual.stderr);
      const { stderr } = await command(["data"], { ...env, DENO_TLS_CA_STORE: "mozilla" });
      assert.match(stderr, /certificate is not trusted \(.*UnknownIssuer.*DENO_CERT/);
    } finally {
      server.close().closeAllConnections();
    }
  },
);

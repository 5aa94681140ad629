import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { assert, run, tempFolder, test, testIf } from "../support_test.ts";
import { download, sha256 } from "./download.ts";
import { proxyFor } from "./proxy.ts";

const CONTENT = "date,cases\n".repeat(100);
const sourceAt = (url) => ({ file: "a.csv", url, sha256: sha256(Buffer.from(CONTENT)) });
const listen = (server) =>
  new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(server.address().port)));
const close = (server) => server.close().closeAllConnections();

test("NO_PROXY exempts hosts, their subdomains and single ports", () => {
  const isProxied = (NO_PROXY) =>
    !!proxyFor(new URL("https://data.example.test/a"), { https_proxy: "127.0.0.1:9", NO_PROXY });
  for (const list of ["*", "a, .example.test", "example.test:443"]) assert.ok(!isProxied(list));
  for (const list of ["", "ample.test", "example.test:80"]) assert.ok(isProxied(list));
});

test("a Retry-After that is a date is waited for", async () => {
  const due = 1000 * Math.ceil(Date.now() / 1000 + 0.3);
  const server = createServer((_, response) =>
    Date.now() >= due - 20
      ? response.end(CONTENT)
      : response.writeHead(429, { "retry-after": new Date(due).toUTCString() }).end()
  );
  const source = sourceAt(`http://127.0.0.1:${await listen(server)}/`);
  const bytes = await download(source, { attempts: 2, pauseMs: 1 }).finally(() => close(server));
  assert.equal(bytes.length, CONTENT.length);
});

const HAS_OPENSSL = spawnSync("openssl", ["version"]).status === 0;

testIf(HAS_OPENSSL, "Node and Deno download through the proxy, unless told not to", async () => {
  const folder = tempFolder();
  const [key, cert, program] = ["key.pem", "cert.pem", "get.mjs"].map((name) => join(folder, name));
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=mock " +
    "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
  spawnSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert]);
  buildSync({
    stdin: {
      contents: `import { download } from "./download.ts"; import { argv } from "node:process";
        for (const one of JSON.parse(argv[2])) console.log((await download(one)).length);`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    platform: "node",
    format: "esm",
    outfile: program,
  });

  const serve = ({ url }, response) =>
    url.endsWith("/old") ? response.writeHead(302, { location: "/" }).end() : response.end(CONTENT);
  const seen = new Set();
  const plain = createServer(serve);
  const secure = createSecureServer({ key: readFileSync(key), cert: readFileSync(cert) }, serve);
  const [plainPort, securePort] = [await listen(plain), await listen(secure)];
  const proxy = createServer((request, response) => {
    seen.add("GET");
    serve(request, response);
  }).on("connect", (_, client) => {
    seen.add("CONNECT");
    const server = connect(securePort, "127.0.0.1", () => {
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      client.pipe(server).pipe(client);
    });
    for (const end of [client, server]) end.on("error", () => {});
    client.on("close", () => server.destroy());
  });
  const address = `http://127.0.0.1:${await listen(proxy)}`;
  const sources = [`http://127.0.0.1:${plainPort}/old`, `https://127.0.0.1:${securePort}/old`];
  try {
    for (const [runtime, ...flags] of [["node"], [Deno.execPath(), "run", "-A", "--no-config"]]) {
      for (const [exempt, methods] of [["other.test", ["GET", "CONNECT"]], ["127.0.0.1", []]]) {
        const env = { NODE_EXTRA_CA_CERTS: cert, DENO_CERT: cert, DENO_NO_UPDATE_CHECK: "1" };
        const variables = { http_proxy: address, https_proxy: address, no_proxy: exempt };
        for (const [name, value] of Object.entries(variables)) {
          env[name] = env[name.toUpperCase()] = value;
        }
        seen.clear();
        const args = [...flags, program, JSON.stringify(sources.map(sourceAt))];
        const { stdout, stderr } = await run(runtime, args, { env: { ...env, NO_COLOR: "1" } });
        assert.equal(stdout, `${CONTENT.length}\n`.repeat(2), stderr);
        assert.deepEqual([...seen], methods, runtime);
      }
    }
  } finally {
    [plain, secure, proxy].forEach(close);
  }
});

test("engines names the least Node version that every dependency accepts", () => {
  const json = (name) =>
    JSON.parse(readFileSync(new URL(`../../${name}`, import.meta.url), "utf8"));
  const least = (range) => {
    const [major, minor = 0, patch = 0] = (range.match(/\d+(\.\d+)*/)?.[0] ?? "0").split(".");
    return major * 1e6 + minor * 1e3 + Number(patch);
  };
  const needs = Object.entries(json("package-lock.json").packages)
    .flatMap(([path, { engines }]) => path && engines?.node ? [least(engines.node)] : []);
  assert.equal(least(json("package.json").engines.node), Math.max(...needs));
});

import { createServer } from "node:http";
import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { assert, tempFolder, test } from "../support_test.ts";
import { matchesChecksum, sha256 } from "./download.ts";
import { obtain } from "./sources.ts";

const CONTENT = Buffer.from("date,cases\n".repeat(2000));
const ok = (response) => response.end(CONTENT);
const status = (code) => (response) => response.writeHead(code, { "retry-after": "0" }).end();
const cut = (response) =>
  response.writeHead(200, { "content-length": CONTENT.length }).write(
    CONTENT.subarray(0, 500),
    () => setTimeout(() => response.destroy(), 20),
  );

/** Serves `answers` in turn on the loopback interface, and repeats the last. */
async function withServer(answers, use) {
  let requests = 0;
  const server = createServer((_, response) =>
    answers[Math.min(requests++, answers.length - 1)](response)
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const source = {
    file: "served.csv",
    url: `http://127.0.0.1:${server.address().port}/served.csv`,
    bytes: CONTENT.length,
    sha256: sha256(CONTENT),
  };
  try {
    await use(source, {
      cache: tempFolder(),
      mirror: tempFolder(),
      offline: false,
      pauseMs: 1,
      timeoutMs: 1000,
    }, () => requests);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

for (
  const [name, answer, message, tries] of [
    ["a cut connection", cut, /connection was cut/, 3],
    [
      "a wrong checksum",
      (response) => response.end("other"),
      /checksum is not the one in the manifest/,
      1,
    ],
    ["a 404", status(404), /404, not found/, 1],
    ["a 429", status(429), /429, too many requests/, 3],
    ["silence", () => {}, /timed out/, 3],
  ]
) {
  test(`${name} gives a clear message and leaves the cache empty`, () =>
    withServer([answer], async (source, options, requests) => {
      await assert.rejects(
        obtain(source, options),
        (error) => message.test(error.message) && /served\.csv.*data: "DIR"/.test(error.message),
      );
      assert.deepEqual([readdirSync(options.cache), requests()], [[], tries]);
    }));
}

test("a download retries, reports progress, replaces a bad copy and is then cached", () =>
  withServer([status(429), cut, ok], async (source, options, requests) => {
    const received = [];
    writeFileSync(join(options.cache, source.file), "spoilt");
    const path = await obtain(source, {
      ...options,
      onProgress: (_, bytes) => received.push(bytes),
    });
    assert.deepEqual([
      readFileSync(path),
      received.at(-1),
      await obtain(source, options),
      requests(),
    ], [CONTENT, CONTENT.length, path, 3]);
  }));

test("the data folder comes before the cache and the mirror, if its copy is right", () =>
  withServer([ok], async (source, options, requests) => {
    const data = tempFolder();
    const place = (folder, content) => writeFileSync(join(folder, source.file), content);
    place(data, "spoilt");
    await assert.rejects(
      obtain(source, { ...options, data, offline: true }),
      /wrong checksum at .*downloads are off/,
    );
    for (const folder of [options.mirror, options.cache, data]) {
      place(folder, CONTENT);
      assert.equal(await obtain(source, { ...options, data }), join(folder, source.file));
    }
    assert.equal(requests(), 0);
  }));

test("a git blob id is checked as git computes it", () => {
  const source = { gitBlob: "ce013625030ba8dba906f756967f9e9ca394464a" };
  assert.deepEqual(["hello\n", "hello"].map((text) => matchesChecksum(source, Buffer.from(text))), [
    true,
    false,
  ]);
});

test("addresses are tried in turn under one checksum, before any is tried again", () =>
  withServer(
    [status(404), (response) => response.end("other"), status(503), ok],
    async (source, options, requests) => {
      const preferredUrls = ["a", "b", "c"].map((name) => new URL(name, source.url).href);
      const path = await obtain({ ...source, preferredUrls }, { ...options, attempts: 1 });
      assert.deepEqual([readFileSync(path), requests()], [CONTENT, 4]);
    },
  ));

test("if every address fails, each has its cause, and only a passing fault is retried", () =>
  withServer([status(404), status(503)], async (source, options, requests) => {
    await assert.rejects(
      obtain({ ...source, preferredUrls: [new URL("first", source.url).href] }, options),
      /404, not found \(\S+first\); the server answered 503 \(\S+served\.csv\)/,
    );
    assert.equal(requests(), 1 + 3);
  }));

test("an archive serves as the data folder, if its copy is right", async () => {
  const source = { file: "a.csv", url: "http://127.0.0.1/", sha256: sha256(CONTENT) };
  const data = join(tempFolder(), "data.zip");
  const options = { data, cache: tempFolder(), mirror: tempFolder(), offline: true };
  const whole = zipSync({ "by hand/a.csv": CONTENT, "../b.csv": CONTENT });
  writeFileSync(data, whole.subarray(0, -30));
  await assert.rejects(obtain(source, options), /neither a folder nor a whole ZIP archive/);
  writeFileSync(data, zipSync({ "a.csv": Buffer.from("spoilt") }));
  await assert.rejects(obtain(source, options), /wrong checksum at .*data\.zip/);
  writeFileSync(data, whole);
  assert.deepEqual(readFileSync(await obtain(source, options)), CONTENT);
  assert.deepEqual(readdirSync(options.cache), ["a.csv"]);
});
